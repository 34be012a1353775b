// Edits around a whole command.
import type { Access } from '../../evaluate/facts/facts';
import { hasWildcards } from '../../paths/wildcards';
import { textOf } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { flatten } from '../../values/text';
import type { Edit, Fix } from '../rule';
import { ancestorsOf, argumentOf, fix, insertAt } from './edits';

/** Adds parameters after the last that a command has. */
export function addParameters(node: Node, code: string): Edit | undefined {
  if (node.kind !== 'command' || node.elements.some((one) => one.kind === 'variable' && one.splatted)) return undefined;
  return insertAt(node, (node.elements.at(-1) ?? node.name).end, ` ${code}`);
}

/** An access's path as an argument for another command, if it is one path that can be computed twice. */
export function pathArgumentOf(script: Script, { node, site, value, piped, bound, command }: Access): string | undefined {
  if (value.kind === 'list' || piped || node.source !== script.source || ancestorsOf(script, node)[0]?.kind === 'array')
    return undefined;
  const given = [...bound.values()].find((one) => one.node === node);
  const name = command === 'New-Item' && given?.parameter.key === 'path' ? bound.get('name') : undefined;
  const [own, child] = [given ?? { node, namedBy: undefined, parameter: undefined }, name].map((one) => {
    if (one?.namedBy?.kind === 'variable') return `$${one.namedBy.name}.${one.parameter?.name}`;
    return one && (one.node.kind === 'string' && site.kind === 'command' ? textOf(one.node) : argumentOf(one.node));
  });
  return name ? own && child && `(Join-Path ${own} ${child})` : own;
}

/** Whether a node around the command only throws its output away. */
function discards(node: Node): boolean {
  switch (node.kind) {
    case 'parentheses':
      return true;
    case 'cast':
      return node.type.key === 'void';
    case 'assignment':
      return node.left.kind === 'variable' && node.left.key === 'null';
    case 'pipeline':
      return node.stages.length === 2 && node.stages[1]?.kind === 'command' && node.stages[1].key === 'out-null';
    default:
      return false;
  }
}

export function createOnlyIfMissing(script: Script, access: Access): Fix | undefined {
  return underTest(script, access, 'Create it only if it is missing', (path) => `-not (Test-Path -LiteralPath ${path})`);
}

export function removeOnlyIfThere(script: Script, access: Access): Fix | undefined {
  const isPattern = access.wildcards && access.paths.some((path) => hasWildcards(flatten(path)));
  return underTest(
    script,
    access,
    'Remove it only if it is there',
    (path) => `Test-Path -${isPattern ? '' : 'Literal'}Path ${path}`,
  );
}

function underTest(script: Script, access: Access, title: string, test: (path: string) => string): Fix | undefined {
  const path = pathArgumentOf(script, access);
  const ancestors = ancestorsOf(script, access.site);
  const wrappers = ancestors.slice(
    0,
    ancestors.findIndex(({ kind }) => kind === 'block'),
  );
  if (!path || !wrappers.every(discards)) return undefined;
  const statement = wrappers.at(-1) ?? access.site;
  return fix(
    title,
    false,
    insertAt(statement, statement.start, `if (${test(path)}) { `),
    insertAt(statement, statement.end, ' }'),
  );
}
