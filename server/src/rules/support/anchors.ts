import type { PathUse } from '../../evaluate/facts/facts';
import type { FileSystem } from '../../paths/file-system';
import { childOf, parentOf } from '../../paths/workspace-path';
import { contains } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { flatten, known } from '../../values/text';
import type { Text } from '../../values/value';
import type { Edit, Fix } from '../rule';
import { ancestorsOf, argumentOf, fix, isOnlyFor, operandOf, quote, replaceNode } from '../fixing/edits';

/** An automatic variable as it must be spelt at a node: a class's method sees it only with its scope. */
export function automaticAt(script: Script, node: Node, name: string): string {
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
 * Puts `$PSScriptRoot` before the relative path that `node` holds. Where the node may also hold another path, only the
 * literal is anchored; but not in the script's `param`, where 5.1 may have no `$PSScriptRoot`.
 */
export function anchorEdit(script: Script, use: PathUse, node: Node, path: Text): Edit | undefined {
  const [first] = path.pieces;
  const origin =
    first?.kind === 'literal' && first.origin?.kind === 'string' && isOnlyFor(script, first, node) ? first.origin : undefined;
  const place = use.paths.length === 1 || node.kind === 'string' ? node : origin;
  const { paramBlock } = script.body;
  if (!place || (paramBlock && contains(paramBlock, place))) return undefined;
  const argument = place.kind === 'string' ? quote(withoutDot(place.value)) : argumentOf(place);
  return replaceNode(script, place, argument && `Join-Path $PSScriptRoot ${argument}`, 'command');
}

/** Puts `$PSScriptRoot` in a node's place; a variable needs no `$( )` in a string. */
export function scriptRootEdit(script: Script, node: Node): Edit | undefined {
  const isPlain =
    (node.kind === 'variable' || node.kind === 'subexpression') && !/[\w:?]/.test(node.source.text.charAt(node.end));
  return isPlain ? { span: node, text: '$PSScriptRoot' } : replaceNode(script, node, '$PSScriptRoot', 'value');
}

/** A known path, without a leading `.\`. */
export function plainText(path: Text): string | undefined {
  const whole = known(path);
  return whole && withoutDot(whole);
}

function withoutDot(path: string): string {
  return path.replace(/^\.[\\/](?=.)/, '');
}

/** What lies at a path from the script's folder, in any letter case, as Windows finds it. */
export function kindBeside(files: FileSystem, script: Script, relative: string): 'file' | 'folder' | undefined {
  let place = parentOf(script.source.path);
  if (place === undefined) return undefined;
  for (const segment of relative.split(/[\\/]/)) {
    const name: string | undefined = /^\.*$/.test(segment)
      ? segment
      : files.list(place).find((entry) => entry.name.toLowerCase() === segment.toLowerCase())?.name;
    if (name === undefined) return undefined;
    place = childOf(place, name);
  }
  return files.kindOf(place);
}

/** A blank to fill in, an unexpanded variable, or a message or status that a function returned in a path's place. */
export function isStandIn(path: Text): boolean {
  return /^[\s<%$]|^\{\w+\}|\n|^(\w+ ){2,}\w+\.?$|^(-?[01]|True|False)$/.test(flatten(path));
}
