// An item where its name is meant, which PowerShell 7 turns into its full path.
import type { Analysis, Join, Moment, Operation } from '../../evaluate/facts/facts';
import { beforeSmallEdit, type ItemProvenance, stringified, turnsIntoName } from '../../evaluate/facts/items';
import { callsOf, joinsAt, select } from '../../evaluate/facts/selection';
import { constantOf, stringsOf } from '../../values/as-text';
import { samePath } from '../../values/path-facts';
import { flatten, slice, textFrom } from '../../values/text';
import { optionsOf, type Piece, type Text } from '../../values/value';
import type { RuleContext } from '../rule';
import { show } from '../support/wording';
import { reportItem } from './item-reports';

const isUrl = ({ pieces: [first, more] }: Text): boolean =>
  more !== undefined && first?.kind === 'literal' && /^(https?|ftp):\/\/\S*$/i.test(first.text);

const pathsAndUrls = select('joins', ({ by, result }) => (by === 'text' ? stringsOf(result).some(isUrl) : by !== 'GetFullPath'));
const comparisons = select(
  'operations',
  ({ left, right }) => right.kind === 'item' || optionsOf(left).some(({ kind }) => kind === 'item'),
);

export function checkNames(context: RuleContext): void {
  const { analysis } = context;
  for (const join of pathsAndUrls(analysis)) {
    if (join.by !== 'text') checkChildren(context, join);
    else for (const url of stringsOf(join.result)) checkAsName(context, url, join.at, true);
  }
  // A new name may be a full path in the same folder, but nothing may come before it.
  for (const { binding, at } of callsOf(analysis, 'rename-item', 'new-item')) {
    const given = (binding?.bound.get('newname') ?? binding?.bound.get('name'))?.value;
    const computed = given?.kind === 'code' ? given.body.endBlock?.statements.at(-1) : undefined;
    const names = computed ? joinsAt(analysis, computed).map(({ result }) => result) : given ? [given] : [];
    for (const name of names.flatMap(stringsOf)) checkAsName(context, name, at, false);
  }
  for (const operation of comparisons(analysis)) checkComparison(context, operation);
}

function itemBehind(analysis: Analysis, piece: Piece | undefined): ItemProvenance | undefined {
  return (
    stringified(piece?.kind === 'hole' && piece.source ? beforeSmallEdit(analysis, textFrom(piece)).pieces[0] : piece) ??
    stringified(piece)
  );
}

export function checkAsName(context: RuleContext, path: Text, at: Moment, isForProgram: boolean): void {
  for (const [index, piece] of path.pieces.entries()) {
    const via = index > 0 ? itemBehind(context.analysis, piece) : undefined;
    const before = via ? flatten(textFrom(...path.pieces.slice(0, index))) : '';
    // After `/out:`, a quote or a prefix such as `file:///`, the full path is what is wanted.
    if (!via || (isForProgram && !/[\\/]$/.test(before)) || /::$|^\\\\[?.]\\$|file:\/*$|["'\s,;]$/i.test(before)) continue;
    reportItem(context, via, at, `this gives ${show(context.analysis, path)}`, 'name');
  }
}

function checkChildren(context: RuleContext, { parts: [base, ...children], by, at, result }: Join): void {
  for (const child of children.flatMap(({ value }) => stringsOf(value))) {
    const via = itemBehind(context.analysis, child.pieces[0]);
    if (!via || !base) continue;
    // `Combine($folder, $item)` gives the item's own path on both hosts if it was listed there.
    const { listedIn, recursive } = via.of;
    if (by === 'Combine' && listedIn && !recursive && stringsOf(base.value).some((folder) => endsLike(listedIn, folder)))
      continue;
    const [joined] = stringsOf(result);
    const given = joined ? show(context.analysis, joined) : 'a path with two roots';
    reportItem(context, via, at, by === 'Combine' ? 'Combine drops what comes before it' : `${by} gives ${given}`, 'name');
  }
}

/** Whether a full path is what was made of `written` by resolving it. */
function endsLike(full: Text, written: Text): boolean {
  return samePath(slice(full, Math.max(flatten(full).length - flatten(written).length, 0)), written);
}

/** A pattern for the start of a name never matches a full path, and no full path is among a list of names. */
function checkComparison(context: RuleContext, { node, left, right, at }: Operation): void {
  const operator = node.kind === 'binary' ? /^-c?(?:not)?(like|match|in|contains)$/.exec(node.operator)?.[1] : undefined;
  if (node.kind !== 'binary' || !operator) return;
  const [subject, other, holder] = operator === 'contains' ? [right, left, node.right] : [left, right, node.left];
  const pattern = constantOf(other) ?? '';
  const isPattern = operator === 'like' || operator === 'match';
  const isForNames = isPattern
    ? (operator === 'match' ? /^\^(\w\w|\\d)[^:/|]*$/ : /^\w[\w .*?-]+$/).test(pattern)
    : other.kind === 'list' && other.items.length > 0 && other.items.every((name) => /^[^\\/]+$/.test(constantOf(name) ?? ''));
  const outcome = isPattern ? `it never matches '${pattern}'` : 'it never equals one of these names';
  for (const item of isForNames ? optionsOf(subject) : [])
    if (item.kind === 'item' && turnsIntoName(item))
      reportItem(context, { as: 'string', of: item, at: holder }, at, outcome, 'name');
}
