import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { optionsOf, type Item, type Piece, type Provenance, type Text, type Value } from '../../values/value';
import type { Edit, Fix } from '../rule';
import { appendMember, fix, insertAt } from '../fixing/edits';
import { callsAt } from './selection';

export type ItemProvenance = Provenance & { readonly of: Item };

/** Whether the hosts make different strings of an item: its name on 5.1, its full path on 7. */
export function turnsIntoName(item: Item): boolean {
  return item.desktopString === 'name' && !item.written;
}

/** The provenance of a piece that such an item became, unasked. */
export function stringified(piece: Piece | undefined): ItemProvenance | undefined {
  const via = piece?.via;
  return via?.as === 'string' && via.of.kind === 'item' && turnsIntoName(via.of) ? { ...via, of: via.of } : undefined;
}

/** What an unknown was made of by replacing an extension, a word or a space, which leaves a full path as full as it was. */
export function beforeSmallEdit(piece: Piece | undefined): Text | undefined {
  if (piece?.kind !== 'hole' || !piece.source?.pieces[0]?.via || !piece.origin) return undefined;
  return /replace[\s(]+(['"])(\\?\.\w+\$?|[ _-]|\w{2,})\1(?!.*replace)/i.test(textOf(piece.origin)) ? piece.source : undefined;
}

/** The items among a value's alternatives and elements. */
export function itemsIn(value: Value): Item[] {
  if (value.kind !== 'choice' && value.kind !== 'list') return value.kind === 'item' ? [value] : [];
  const singles = optionsOf(value).flatMap((option) => (option.kind === 'list' ? option.items.flatMap(optionsOf) : [option]));
  return singles.filter((single) => single.kind === 'item');
}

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

function toLiteralPath(analysis: Analysis, { site, node, parameter, wildcards }: PathUse): Edit | undefined {
  if (!wildcards || !parameter || !/^(file)?path$/.test(parameter.key) || /[*?]/.test(textOf(node))) return undefined;
  const [call] = callsAt(analysis, site);
  const bound = call?.binding?.bound;
  const given = bound?.get(parameter.key);
  // 5.1 ignores -Include and -Exclude beside -LiteralPath.
  if (!bound || given?.node !== node || !contains(site, node) || bound.has('include') || bound.has('exclude')) return undefined;
  if (!call?.cmdlet?.parameters.some(({ key }) => key === 'literalpath')) return undefined;
  if (given.how === 'position') return insertAt(node, node.start, '-LiteralPath ');
  const { namedBy } = given;
  if (namedBy?.kind !== 'commandParameter') return undefined;
  return {
    span: { source: namedBy.source, start: namedBy.start, end: namedBy.start + 1 + namedBy.name.length },
    text: '-LiteralPath',
  };
}
