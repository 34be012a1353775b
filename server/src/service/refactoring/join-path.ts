import type { Analysis } from '../../evaluate/facts/facts';
import type { Edit, Fix } from '../../rules/rule';
import { fix, replaceNode } from '../../rules/fixing/edits';
import { textOf } from '../../syntax/positions';
import type { Command, Node, Script } from '../../syntax/tree';
import { flatten } from '../../values/text';
import { isPath } from '../support/is-path';
import { valuesSeenAt } from '../support/sightings';
import { argumentFrom, type Part, partsOf } from './parts';

export function toJoinPath(analyses: readonly Analysis[], script: Script, node: Node): Fix | undefined {
  const parts = partsOf(node).filter((part) => part !== '');
  // The first separator that stands beside an expression.
  const index = parts.findIndex(
    (part, at) =>
      typeof part === 'string' && (at > 0 ? /^[\\/](?![\\/])/.test(part) : /[^\\/:][\\/]$/.test(part) && parts.length > 1),
  );
  const split = parts[index];
  if (typeof split !== 'string' || !isPath(analyses, node)) return undefined;
  const parent = index === 0 ? [split.slice(0, -1)] : parts.slice(0, index);
  const child = (index === 0 ? parts.slice(1) : [split.slice(1), ...parts.slice(index + 1)]).filter((part) => part !== '');
  // Join-Path joins each item of a list and refuses an empty parent, where a string would do neither.
  const isUnlike = (part: Part): boolean =>
    typeof part !== 'string' &&
    valuesSeenAt(analyses, part).some(
      (single) =>
        (single.kind === 'list' && !single.unwrapped) ||
        (part === parent[0] && (single.kind === 'null' || (single.kind === 'text' && flatten(single) === ''))),
    );
  // It also turns every slash, which would spoil a list of paths or a command line.
  const isMore = parts.some((part) => typeof part === 'string' && /[;|<>"\r\n]| [-/]/.test(part));
  const isServer = typeof parent[0] === 'string' && /^[\\/]{2}[^\\/]*$/.test(parent[0]);
  if (
    child.length === 0 ||
    isServer ||
    parts.some(isUnlike) ||
    isMore ||
    !valuesSeenAt(analyses, node).every(({ kind }) => kind === 'text' || kind === 'hole')
  )
    return undefined;
  const [left, right] = [argumentFrom(parent), argumentFrom(child)];
  return fix('Use Join-Path', false, replaceNode(script, node, left && right && `Join-Path ${left} ${right}`, 'command'));
}

/** The parent and children of a Join-Path that has nothing else. */
function joinedBy(analyses: readonly Analysis[], node: Node): { parts: Node[]; isNamed: boolean } | undefined {
  if (node.kind !== 'command' || node.redirections.length > 0) return undefined;
  const [call] = analyses.flatMap(({ commands }) => commands.find((one) => one.node === node) ?? []);
  if (call?.key !== 'join-path' || call.callee !== 'cmdlet' || call.input) return undefined;
  const slots: Node[][] = [[], [], []];
  const positional: Node[] = [];
  for (let index = 0; index < node.elements.length; index++) {
    const element = node.elements[index];
    if (element?.kind !== 'commandParameter') {
      if (element) positional.push(element);
      continue;
    }
    const slot =
      slots[
        ['path', 'childpath', 'additionalchildpath'].findIndex((name) => element.key.length > 1 && name.startsWith(element.key))
      ];
    const argument = element.argument ?? node.elements[++index];
    if (!slot || !argument || slot.length > 0) return undefined;
    slot.push(...(slot === slots[2] && argument.kind === 'array' ? argument.elements : [argument]));
  }
  const isNamed = slots.some((slot) => slot.length > 0);
  const parts = slots.flatMap((slot, index) => (slot.length > 0 ? slot : positional.splice(0, index === 2 ? Infinity : 1)));
  const isList = (part: Node): boolean =>
    part.kind === 'commandParameter' ||
    (part.kind === 'variable' && part.splatted) ||
    valuesSeenAt(analyses, part).some(({ kind }) => kind === 'list' || kind === 'null');
  return parts.length >= 2 && positional.length === 0 && !parts.some(isList) ? { parts, isNamed } : undefined;
}

function joinCommand({ name }: Command, [parent, child, ...more]: readonly string[], isNamed: boolean): string {
  if (!isNamed) return [textOf(name), parent, child, ...more].join(' ');
  return `${textOf(name)} -Path ${parent} -ChildPath ${child}${more.length > 0 ? ` -AdditionalChildPath ${more.join(', ')}` : ''}`;
}

function replaceCommand(node: Command, code: string): Edit {
  return { span: { source: node.source, start: node.name.start, end: node.end }, text: code };
}

export function flattenJoins(analyses: readonly Analysis[], node: Command): Fix | undefined {
  // Windows PowerShell 5.1 takes only one child.
  if (analyses.some(({ target, values }) => target === 'powershell-5.1' && values.has(node))) return undefined;
  const outer = joinedBy(analyses, node);
  const spread = (part: Node): Node[] =>
    (part.kind === 'parentheses' ? joinedBy(analyses, part.inner)?.parts.flatMap(spread) : undefined) ?? [part];
  const parts = outer?.parts.flatMap(spread) ?? [];
  if (!outer || parts.length === outer.parts.length) return undefined;
  return fix('Flatten into one Join-Path', true, replaceCommand(node, joinCommand(node, parts.map(textOf), outer.isNamed)));
}

export function nestJoins(analyses: readonly Analysis[], node: Command): Fix | undefined {
  const found = joinedBy(analyses, node);
  const [parent, first, ...more] = found?.parts.map(textOf) ?? [];
  if (!found || parent === undefined || first === undefined || more.length === 0) return undefined;
  const code = more.reduce(
    (inner, child) => joinCommand(node, [`(${inner})`, child], found.isNamed),
    joinCommand(node, [parent, first], found.isNamed),
  );
  return fix('Nest Join-Path, as Windows PowerShell 5.1 needs', true, replaceCommand(node, code));
}
