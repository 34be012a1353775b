import type { Block, Node, Statement } from '../../syntax/tree';
import { list, openList, sameValue } from '../../values/choice';
import type { List, Value } from '../../values/value';
import { orderOf } from './comparisons';

/** The items in the order of their rows of keys, if that is known. Which of two items with equal keys comes first is not. */
export function sorted(
  items: readonly Value[],
  keys: readonly (readonly Value[])[] = items.map((item) => [item]),
): Value[] | undefined {
  let isKnown = true;
  const compareAt = (one: number, other: number): number => {
    const orders = (keys[one] ?? []).map((key, column) => orderOfKeys(key, keys[other]?.[column] ?? key));
    const index = orders.findIndex((order) => order !== 0);
    if (index < 0 ? !sameValue(items[one] as Value, items[other] as Value) : orders[index] === undefined) isKnown = false;
    return orders[index] ?? 0;
  };
  const order = [...items.keys()].sort(compareAt);
  return isKnown ? order.flatMap((index) => items[index] ?? []) : undefined;
}

function orderOfKeys(one: Value, other: Value): number | undefined {
  return one.kind === 'choice' || other.kind !== one.kind ? undefined : orderOf(one, other);
}

const unordered = new WeakMap<List, readonly Value[]>();

/** A list whose items are all known, but not their order, as a hashtable's keys are. */
export function inAnyOrder(items: readonly Value[]): List {
  const samples = openList(items);
  unordered.set(samples, items);
  return samples;
}

/** The items in one order, if all that a loop's body does is to store something under each item's own key. */
export function inSomeOrder(items: List, body: Block | undefined, variable: string): List {
  const all = unordered.get(items);
  const storesByKey = (statement: Statement): boolean => {
    const target = statement.kind === 'assignment' ? statement.left : undefined;
    let key: Node | undefined = target?.kind === 'index' ? target.index : target?.kind === 'member' ? target.member : undefined;
    if (key?.kind === 'member' && (key.key === 'key' || key.key === 'name')) key = key.receiver;
    return key?.kind === 'variable' && key.key === variable;
  };
  return all && body?.statements.every(storesByKey) ? list(all) : items;
}

/** Each item once, for work in which their order does not matter. */
export function allItemsOf(items: List): readonly Value[] | undefined {
  return items.open ? unordered.get(items) : items.items;
}
