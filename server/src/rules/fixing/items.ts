// Edits that read the right property of a file object.
import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { callsAt } from '../../evaluate/facts/selection';
import { contains } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { flatten } from '../../values/text';
import type { Edit, Fix } from '../rule';
import { bindTo } from './argument-edits';
import { appendMember, fix } from './edits';

/** The expression that held an object when it became a string; a typed variable converts at its assignment. */
export function holderOf(node: Node): Node {
  if (node.kind === 'assignment') return node.right;
  if (node.kind === 'cast' && /^(system\.)?string(\[\])?$/.test(node.type.key)) return node.operand;
  return node;
}

/** Reads a property of the object that a node holds, inside the `$( )` that the node may be. */
export function readProperty(script: Script, node: Node, name: string): Edit | undefined {
  const [only, other] = node.kind === 'subexpression' ? node.statements : [];
  return appendMember(script, only && !other ? only : node, name);
}

/** Reads another property in place of the one written. */
export function swapProperty(node: Node, name: string): Edit | undefined {
  return node.kind === 'member' && node.member.kind === 'string' ? { span: node.member, text: name } : undefined;
}

/** The fix that gives an item's full path to a use. A cmdlet gets it as `-LiteralPath`, since brackets in it are no pattern. */
export function fullNameFix(
  analysis: Analysis,
  use: PathUse | undefined,
  edit: Edit | undefined,
  safe: boolean,
): Fix | undefined {
  const literal = use && edit && contains(use.node, edit.span) ? toLiteralPath(analysis, use) : undefined;
  if (!literal || !edit) return fix('Use .FullName', safe, edit);
  const title = 'Use .FullName with -LiteralPath';
  return literal.span.start === edit.span.start
    ? fix(title, safe, { span: edit.span, text: literal.text + edit.text })
    : fix(title, safe, literal, edit);
}

function toLiteralPath(analysis: Analysis, { site, node, parameter, wildcards, paths }: PathUse): Edit | undefined {
  if (!wildcards || !parameter || !/^(file)?path$/.test(parameter.key) || paths.some((path) => /[*?]/.test(flatten(path))))
    return undefined;
  const [call] = callsAt(analysis, site);
  const bound = call?.binding?.bound;
  const given = bound?.get(parameter.key);
  // 5.1 ignores -Include and -Exclude beside -LiteralPath.
  if (!bound || given?.node !== node || !contains(site, node) || bound.has('include') || bound.has('exclude')) return undefined;
  return call?.cmdlet?.parameters.some(({ key }) => key === 'literalpath')
    ? bindTo(analysis.script, given, 'LiteralPath')
    : undefined;
}
