// A list is a value that never changes, but an array changes in place. So a change puts a new list wherever the old one is held.
import { unionOf } from '../../values/choice';
import type { Cell, List, Value } from '../../values/value';
import { payForItems } from '../state/costs';
import { Machine } from '../state/machine';
import type { Scope } from '../state/scope';

const predecessors = new WeakMap<List, List>();

export function replaceList(m: Machine, before: List, after: List): void {
  predecessors.set(after, before);
  const replaced = new Map<Value, Value>([[before, after]]);
  const swapIn = (cell: Cell<Value | undefined>): void => {
    m.steps++;
    if (cell.value) m.state.set(cell, swap(cell.value));
  };
  const swap = (value: Value): Value => {
    if (value.kind !== 'choice' && value.kind !== 'list' && value.kind !== 'table' && value.kind !== 'instance') return value;
    const known = replaced.get(value);
    if (known) return known;
    replaced.set(value, value);
    if (value.kind === 'table') value.fields.forEach(swapIn);
    else if (value.kind === 'instance') {
      if (value.content) swapIn(value.content);
    } else {
      const parts = value.kind === 'list' ? value.items : value.options;
      payForItems(m, parts.length, 'skim');
      const swapped = parts.map(swap);
      if (swapped.some((part, index) => part !== parts[index]))
        replaced.set(value, value.kind === 'list' ? { ...value, items: swapped } : unionOf(swapped));
    }
    return replaced.get(value) ?? value;
  };
  for (let scope: Scope | undefined = m.scope; scope; scope = scope.parent) scope.variables.forEach(swapIn);
}

/** Whether the value is the array `earlier` after some changes in place. */
export function isLaterFormOf(value: Value | undefined, earlier: Value): value is List {
  let list = value?.kind === 'list' ? predecessors.get(value) : undefined;
  while (list && list !== earlier) list = predecessors.get(list);
  return list !== undefined;
}
