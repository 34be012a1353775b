// Which listing gave the item that a command works on, and whether all of that listing gets there.
import { type Item, optionsOf, type Value } from '../../values/value';
import { consumerOf, consumersOf } from './dataflow';
import type { Analysis, CommandCall, PathUse } from './facts';
import { someConditionReads } from './knowledge';
import { callsAt } from './selection';
import { countWhile } from '../../syntax/bisect';
import type { Node } from '../../syntax/tree';

export interface Listing {
  readonly item: Item;
  readonly call: CommandCall;
  /** No filter and no condition lies between the listing and the use. */
  readonly isComplete: boolean;
}

/** The file object that a value is, or that it was read from. */
export function itemBehind(value: Value): Item | undefined {
  for (const option of optionsOf(value)) {
    for (const one of option.kind === 'list' ? option.items : [option]) {
      const behind = one.kind === 'text' ? one.pieces[0]?.via?.of : one;
      if (behind?.kind === 'item') return behind;
    }
  }
  return undefined;
}

/** The same, if the use takes that very item and nothing under it. */
export function itemTakenBy({ value, paths }: PathUse): Item | undefined {
  const item = itemBehind(value);
  return item && paths.every(({ pieces }) => pieces.length <= item.path.pieces.length) ? item : undefined;
}

const passers = new Set<string | undefined>(['foreach-object', 'foreach', '%', 'sort-object', 'sort']);

export function listingOf(analysis: Analysis, { value, site, paths, at }: PathUse): Listing | undefined {
  const item = itemBehind(value);
  const isItself = item && paths.every(({ pieces }) => pieces.at(-1)?.kind === item.path.pieces.at(-1)?.kind);
  const calls = isItself && item.listedIn ? callsAt(analysis, item.origin) : [];
  const call = calls[countWhile(calls, (one) => one.at.order <= at.order) - 1];
  if (!item || call?.key !== 'get-childitem') return undefined;
  const isFiltered = consumersOf(analysis, call.node).some(
    ({ kind, node, name }) => kind === 'unknown' || name === 'where' || (kind === 'piped' && node !== site && !passers.has(name)),
  );
  const isPicked = someConditionReads(at, (read) => itemBehind(read.value)?.origin === item.origin);
  return { item, call, isComplete: !isFiltered && !isPicked };
}

/** Whether a condition on a listing is true where that is empty, or false; undefined if it asks something else. */
function holdsIfEmpty(condition: Node): boolean | undefined {
  if (condition.kind === 'parentheses') return holdsIfEmpty(condition.inner);
  if (condition.kind === 'member') return condition.key === 'count' || condition.key === 'length' ? false : undefined;
  if (condition.kind !== 'binary') return condition.kind === 'command' || condition.kind === 'variable' ? false : undefined;
  const isNothing = (side: Node): boolean =>
    (side.kind === 'number' && side.value === 0) || (side.kind === 'variable' && side.key === 'null');
  if (!isNothing(condition.left) && !isNothing(condition.right)) return undefined;
  return { '-eq': true, '-le': true, '-ne': false, '-gt': false }[condition.operator as string];
}

/** Whether a use is reached only because a listing gave nothing: under a condition, or behind a `Where-Object`. */
export function isFoundEmpty(analysis: Analysis, listing: Node, { at, piped }: PathUse): boolean {
  for (let guard = at.guards; guard; guard = guard.outer) {
    if (guard.reads.some(({ node, value }) => node === listing || itemBehind(value)?.origin === listing))
      return holdsIfEmpty(guard.condition) === guard.holds;
  }
  let consumer = consumerOf(analysis, listing);
  if (consumer.kind === 'member') consumer = consumerOf(analysis, consumer.node);
  return piped && (consumer.name === '-not' || consumer.name === '!' || holdsIfEmpty(consumer.node) === true);
}
