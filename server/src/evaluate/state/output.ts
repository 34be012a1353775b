import { list, maxListLength, openList, union } from '../../values/choice';
import { type Cell, noOutput, optionsOf, type Value } from '../../values/value';
import { newCell } from './state';

/** What has been written to a pipeline so far, the latest first. */
export interface Written {
  readonly value: Value;
  readonly count: 'one' | 'optional' | 'many';
  readonly length: number;
  readonly before: Written | undefined;
}

export type Output = Cell<Written | undefined>;

export function newOutput(owner: Cell<boolean>): Output {
  return newCell(undefined, mergeWritten, owner);
}

/** Adds a value as a statement writes it: a list goes item by item. */
export function written(before: Written | undefined, value: Value): Written | undefined {
  switch (value.kind) {
    case 'choice':
      if (value.options.every((option) => !isSpread(option))) return push(before, value, 'one');
      return value.options.map((option) => written(before, option)).reduce(mergeWritten);
    case 'list':
      return value.items.reduce<Written | undefined>((last, item) => push(last, item, value.open ? 'many' : 'one'), before);
    case 'hole':
      return push(before, value, value.test ? 'one' : 'many');
    case 'instance': {
      const content = value.content?.value;
      return content && isSpread(value) ? written(before, content) : push(before, value, 'one');
    }
    default:
      return value === noOutput ? before : push(before, value, 'one');
  }
}

/** What assigning the output gives: nothing, the one item, or an array. */
export function collect(last: Written | undefined): Value {
  if (!last) return noOutput;
  // An unknown already stands for an array too.
  if (!last.before && (last.count === 'one' || optionsOf(last.value).some(({ kind }) => kind === 'hole'))) return last.value;
  if (!last.before && last.count === 'optional') return union(last.value, noOutput);
  const all = collectArray(last);
  return all.open ? { kind: 'list', items: all.items, open: true, unwrapped: true } : all;
}

/** What `@( )` gives. */
export function collectArray(last: Written | undefined): Value & { kind: 'list' } {
  const entries = entriesAfter(last, undefined);
  const items = entries.map((entry) => entry.value);
  return entries.every((entry) => entry.count === 'one') ? list(items) : openList(items);
}

/** The output if what was written after `before` may be written any number of times. */
export function repeated(before: Written | undefined, after: Written | undefined): Written | undefined {
  const base = commonStart(before, after);
  return entriesAfter(after, base).reduce<Written | undefined>((last, entry) => push(last, entry.value, 'many'), base);
}

function isSpread(value: Value): boolean {
  if (value.kind === 'instance') return value.content !== undefined && value.type.startsWith('system.collections.');
  return value.kind === 'list' || value.kind === 'hole' || value === noOutput;
}

function push(before: Written | undefined, value: Value, count: Written['count']): Written {
  if (before && before.length >= maxListLength) return push(before.before, union(before.value, value), 'many');
  return { value, count, length: (before?.length ?? 0) + 1, before };
}

function mergeWritten(left: Written | undefined, right: Written | undefined): Written | undefined {
  const base = commonStart(left, right);
  const [own, others] = [entriesAfter(left, base), entriesAfter(right, base)];
  const shorter = own.length <= others.length ? own : others;
  const longer = shorter === own ? others : own;
  if (shorter.length === longer.length) {
    return longer.reduce<Written | undefined>((last, entry, index) => {
      const other = shorter[index] ?? entry;
      const count = entry.count === 'one' || other.count === 'many' ? other.count : entry.count;
      return push(last, union(other.value, entry.value), count);
    }, base);
  }
  const [only] = longer;
  if (only && longer.length === 1) return push(base, only.value, only.count === 'many' ? 'many' : 'optional');
  return [...shorter, ...longer].reduce<Written | undefined>((last, entry) => push(last, entry.value, 'many'), base);
}

function commonStart(left: Written | undefined, right: Written | undefined): Written | undefined {
  while (left && right && left !== right) {
    if (left.length >= right.length) left = left.before;
    else right = right.before;
  }
  return left && right;
}

function entriesAfter(last: Written | undefined, base: Written | undefined): Written[] {
  const entries: Written[] = [];
  for (let entry = last; entry && entry !== base; entry = entry.before) entries.push(entry);
  return entries.reverse();
}
