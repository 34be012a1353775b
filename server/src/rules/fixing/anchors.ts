import type { PathUse } from '../../evaluate/facts/facts';
import { sessionOf } from '../../evaluate/facts/sequence';
import { contains } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { flatten } from '../../values/text';
import type { Text } from '../../values/value';
import { ancestorsOf, argumentOf, escapeInQuotes, fix, isOnlyFor, operandOf, replaceNode } from './edits';
import { interpolate } from './rewriting';
import type { Edit, Fix, RuleContext, Wording } from '../rule';

/** An automatic variable as it must be spelt at a node: a class's method sees it only with its scope. */
export function automaticAt(script: Script, node: Node, name: string): Wording {
  return ancestorsOf(script, node).some(({ kind }) => kind === 'class') ? `$global:${name}` : `$${name}`;
}

/** Lets PowerShell turn a path into a full one of the file system. `Convert-Path` needs an item that exists. */
export function resolveFix(
  script: Script,
  { effect, command }: Pick<PathUse, 'effect' | 'command'>,
  node: Node,
  title: string,
  safe: boolean,
): Fix | undefined {
  const mayCreate = /(::Open|::OpenHandle|FileStream\]::new|Package\]::Open|OpenTextFile|OpenDatabase)$/.test(command);
  if (!mayCreate && (effect === 'read' || effect === 'run' || effect === 'enter')) {
    const argument = argumentOf(node);
    return fix(
      `${title} with Convert-Path`,
      safe,
      replaceNode(script, node, argument && `Convert-Path -LiteralPath ${argument}`, 'command'),
    );
  }
  const operand = operandOf(node);
  const paths = `${automaticAt(script, node, 'ExecutionContext')}.SessionState.Path`;
  return fix(
    title,
    safe,
    replaceNode(script, node, operand && `${paths}.GetUnresolvedProviderPathFromPSPath(${operand})`, 'value'),
  );
}

/**
 * Puts `$PSScriptRoot` and a route from there before the relative path that `node` holds. Where the node may also hold another
 * path, only the literal is anchored; but not in the script's `param`, where 5.1 may have no `$PSScriptRoot`.
 */
export function anchorEdit(
  { analysis: { script }, choice }: RuleContext,
  use: PathUse,
  node: Node,
  path: Text,
  route = '',
): Edit | undefined {
  const [first] = path.pieces;
  const origin =
    first?.kind === 'literal' && first.origin?.kind === 'string' && isOnlyFor(script, first, node) ? first.origin : undefined;
  const place = use.paths.length === 1 || node.kind === 'string' || node.kind === 'template' ? node : origin;
  const { paramBlock } = script.body;
  if (!place || sessionOf(use.at.frame) || (paramBlock && contains(paramBlock, place))) return undefined;
  const separator = /[\\/]/.exec(flatten(path))?.[0] ?? (choice.targets.includes('pwsh-unix') ? '/' : '\\');
  const folder = route
    .split('/')
    .filter(Boolean)
    .map((name) => separator + name)
    .join('');
  const [lead, ...rest] = place.kind === 'template' ? place.parts : [place];
  if (lead?.kind === 'string' || lead?.kind === 'templateText') {
    const code = interpolate([folder + separator + lead.value.replace(/^\.[\\/]/, ''), ...rest]);
    return replaceNode(script, place, `"$PSScriptRoot${code.slice(1)}`, 'value');
  }
  const argument = argumentOf(place);
  const base = folder ? `"$PSScriptRoot${escapeInQuotes(folder)}"` : '$PSScriptRoot';
  return replaceNode(script, place, argument && `Join-Path ${base} ${argument}`, 'command');
}

/** Puts `$PSScriptRoot` in a node's place; a variable needs no `$( )` in a string. */
export function scriptRootEdit(script: Script, node: Node): Edit | undefined {
  const isPlain =
    (node.kind === 'variable' || node.kind === 'subexpression') && !/[\w:?]/.test(node.source.text.charAt(node.end));
  return isPlain ? { span: node, text: '$PSScriptRoot' } : replaceNode(script, node, '$PSScriptRoot', 'value');
}
