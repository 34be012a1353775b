import type { Analysis } from '../../evaluate/facts/facts';
import { contains } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { flatten, writtenSpan } from '../../values/text';
import type { Piece } from '../../values/value';
import { argumentOf, escapeInQuotes, fix, isOnlyFor, replaceNode } from '../fixing/edits';
import { hasAlwaysFailed } from '../fixing/safety';
import type { Edit, Fix } from '../rule';
import { automaticAt, resolveFix } from '../fixing/anchors';
import type { Blame } from '../support/blame';
import { holderOf, readProperty, swapProperty } from '../fixing/items';
import type { OutsidePath } from './outside-paths';

const otherProviders = /^(hk\w+|cert|env|wsman|variable|function|alias|testregistry):|(registry|certificate)::/i;

export function translationFixes(analysis: Analysis, outside: OutsidePath, { node, value }: Blame): (Fix | undefined)[] {
  const { script } = analysis;
  const { path, use, isAlone } = outside;
  const [first] = path.pieces;
  if (!first || otherProviders.test(flatten(path))) return [];
  // A test answers False, and a program may go on with the text as it is.
  const isSafe = use?.effect === 'read' && hasAlwaysFailed(analysis, use);
  const isOnePath = isAlone && value?.kind !== 'table' && value?.kind !== 'list';
  const translation = { effect: node === use?.node ? use.effect : undefined, command: outside.taker };
  return [
    providerPathFix(analysis, [outside]),
    fix('Use $HOME', isSafe, homeEdit(script, first, node)),
    isOnePath && argumentOf(node) ? resolveFix(script, translation, node, 'Translate the path', isSafe) : undefined,
  ];
}

/** Asks the object that each text came from for its path in the file system. */
export function providerPathFix({ script }: Analysis, all: readonly OutsidePath[]): Fix | undefined {
  const vias = new Map(all.flatMap(({ path }) => path.pieces[0]?.via ?? []).map((via) => [holderOf(via.at), via]));
  const edits = [...vias].map(([holder, { as, of }]): Edit | undefined => {
    const key = holder.kind === 'member' ? holder.key : undefined;
    if (as === 'psPath') return key === 'pspath' ? swapProperty(holder, 'FullName') : undefined;
    if (of.kind !== 'pathInfo' || holder.source !== script.source) return undefined;
    return key === 'path'
      ? swapProperty(holder, 'ProviderPath')
      : isSelection(holder)
        ? undefined
        : readProperty(script, holder, 'ProviderPath');
  });
  const isSafe = [...vias.keys()].every(
    (holder) => isSurelyPathInfo(holder) && all.some(({ use, node }) => use?.effect === 'read' && contains(node, holder)),
  );
  return fix([...vias.values()].some(({ as }) => as === 'psPath') ? 'Use .FullName' : 'Use .ProviderPath', isSafe, ...edits);
}

/** `Select-Object -ExpandProperty Path` has made a string already. */
function isSelection(node: Node): boolean {
  return node.kind === 'command' && /^select/.test(node.key ?? '');
}

/** A variable may hold a string on another run, which has no `ProviderPath`. */
function isSurelyPathInfo(node: Node): boolean {
  if (node.kind === 'member') return node.key === 'path' && isSurelyPathInfo(node.receiver);
  if (node.kind === 'parentheses') return isSurelyPathInfo(node.inner);
  return node.kind === 'variable'
    ? node.key === 'pwd'
    : node.kind === 'command' && /^(resolve-path|get-location)$/.test(node.key ?? '');
}

function homeEdit(script: Script, first: Piece, node: Node): Edit | undefined {
  if (first.kind !== 'literal' || !first.text.startsWith('~') || !first.origin || !isOnlyFor(script, first, node))
    return undefined;
  const { origin } = first;
  const home = automaticAt(script, origin, 'HOME');
  if (origin.kind === 'string')
    return first.offset === 0
      ? replaceNode(script, origin, `"${home}${escapeInQuotes(origin.value.slice(1))}"`, 'value')
      : undefined;
  const span = writtenSpan(first, 1);
  return span && { span, text: home };
}
