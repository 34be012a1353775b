// An item where its name is meant, which PowerShell 7 turns into its full path.
import type { CommandCall, Join, Moment, Operation } from '../../evaluate/facts/facts';
import { contains } from '../../syntax/positions';
import { samePath } from '../../values/path-facts';
import { flatten, known, slice, textFrom } from '../../values/text';
import { optionsOf, type Piece, type Text } from '../../values/value';
import type { RuleContext } from '../rule';
import { beforeSmallEdit, type ItemProvenance, stringified, turnsIntoName } from '../support/item-strings';
import { callsOf, select } from '../support/selection';
import { constantOf } from '../support/text-evidence';
import { someText, textsOf } from '../support/values';
import { show } from '../support/wording';
import { reportName } from './item-reports';

const joinsOfItems = select('joins', ({ by, parts, result }) =>
  by === 'text' ? someText(result, isUrl) : by !== 'GetFullPath' && parts.some(({ value }) => someText(value, startsWithItem)),
);
const comparisonsOfItems = select(
  'operations',
  ({ left, right }) => right.kind === 'item' || optionsOf(left).some(({ kind }) => kind === 'item'),
);

export function checkNames(context: RuleContext): void {
  const { analysis } = context;
  for (const join of joinsOfItems(analysis)) {
    if (join.by !== 'text') checkChildren(context, join);
    else for (const url of textsOf(join.result).filter(isUrl)) checkAsName(context, url, join.at, true);
  }
  for (const call of callsOf(analysis, 'rename-item', 'new-item')) checkNewName(context, call);
  for (const operation of comparisonsOfItems(analysis)) {
    checkPattern(context, operation);
    checkMembership(context, operation);
  }
}

export function textBefore({ pieces }: Text, index: number): string {
  return flatten(textFrom(...pieces.slice(0, index)));
}

function isUrl({ pieces }: Text): boolean {
  const first = pieces[0];
  return pieces.length > 1 && first?.kind === 'literal' && /^(https?|ftp):\/\/\S*$/i.test(first.text);
}

function itemBehind(piece: Piece | undefined): ItemProvenance | undefined {
  return stringified(beforeSmallEdit(piece)?.pieces[0] ?? piece);
}

export function checkAsName(context: RuleContext, path: Text, at: Moment, isForProgram: boolean): void {
  for (let index = 1; index < path.pieces.length; index++) {
    const via = itemBehind(path.pieces[index]);
    if (!via) continue;
    const before = textBefore(path, index);
    // After `/out:`, a quote or a prefix such as `file:///`, the full path is what is wanted.
    if ((isForProgram && !/[\\/]$/.test(before)) || /::$|^\\\\[?.]\\$|file:\/*$|["'\s,;]$/i.test(before)) continue;
    reportName(context, via, at, `this gives ${show(context.analysis, path)}`);
  }
}

function startsWithItem({ pieces }: Text): boolean {
  return itemBehind(pieces[0]) !== undefined;
}

function checkChildren(context: RuleContext, { parts, by, at, result }: Join): void {
  for (const child of parts.slice(1).flatMap(({ value }) => textsOf(value))) {
    const via = itemBehind(child.pieces[0]);
    if (!via) continue;
    const { listedIn, recursive } = via.of;
    // `Combine($folder, $item)` gives the item's own path on both hosts if it was listed there.
    const bases = parts[0] ? textsOf(parts[0].value) : [];
    if (
      by === 'Combine' &&
      listedIn &&
      !recursive &&
      bases.some((base) => samePath(base, listedIn) || isWrittenAs(listedIn, base))
    )
      continue;
    const [joined] = textsOf(result);
    const given = joined ? show(context.analysis, joined) : 'a path with two roots';
    reportName(context, via, at, by === 'Combine' ? 'Combine drops what comes before it' : `${by} gives ${given}`);
  }
}

/** Whether a full path is what was made of `written` by resolving it. */
function isWrittenAs(full: Text, written: Text): boolean {
  return samePath(slice(full, Math.max(flatten(full).length - flatten(written).length, 0)), written);
}

/** A new name may be a full path in the same folder, but nothing may come before it. */
function checkNewName(context: RuleContext, { binding, at }: CommandCall): void {
  const given = binding?.bound.get('newname') ?? binding?.bound.get('name');
  if (!given) return;
  // A script block there is run for each piped item.
  const values =
    given.value.kind === 'code'
      ? context.analysis.joins.filter(({ node }) => contains(given.node, node)).map(({ result }) => result)
      : [given.value];
  for (const name of values.flatMap(textsOf)) checkAsName(context, name, at, false);
}

/** A pattern for the start of a name never matches a full path. */
function checkPattern(context: RuleContext, { node, left, right, at }: Operation): void {
  if (node.kind !== 'binary' || !/^-c?(not)?(like|match)$/.test(node.operator)) return;
  const pattern = constantOf(right) ?? '';
  if (!(node.operator.endsWith('match') ? /^\^(\w\w|\\d)[^:/|]*$/ : /^\w[\w .*?-]+$/).test(pattern)) return;
  for (const option of optionsOf(left)) {
    if (option.kind !== 'item' || !turnsIntoName(option)) continue;
    reportName(context, { as: 'string', of: option, at: node.left }, at, `it never matches '${pattern}'`);
  }
}

/** An item that is looked for among names is compared as a string. */
function checkMembership(context: RuleContext, { node, left, right, at }: Operation): void {
  if (node.kind !== 'binary' || !/^-c?(not)?(in|contains)$/.test(node.operator)) return;
  const [item, names, holder] = node.operator.endsWith('in') ? [left, right, node.left] : [right, left, node.right];
  if (item.kind !== 'item' || !turnsIntoName(item) || names.kind !== 'list' || names.items.length === 0) return;
  if (!names.items.every((name) => name.kind === 'text' && /^[^\\/]+$/.test(known(name) ?? ''))) return;
  reportName(context, { as: 'string', of: item, at: holder }, at, 'it never equals one of these names');
}
