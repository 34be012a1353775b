import type { ForEach, Loop, Statement } from '../../syntax/tree';
import { namedAfter } from '../../values/naming';
import { blur, openList, sameValue, unionOf, widen } from '../../values/choice';
import { type Cell, type Field, type List, optionsOf, singlesIn, type Value } from '../../values/value';
import { effectsOf } from '../../syntax/effects';
import { forgetVariable } from '../calls/escapes';
import { payForItems } from '../state/costs';
import { isLaterFormOf } from './arrays';
import { assume, bareVerdict, branch, judge, opposite, type Verdict } from './conditions';
import { asList } from './conversions';
import { evaluate, observe } from './expressions';
import type { Machine } from '../state/machine';
import { repeated, type Written } from '../state/output';
import { findVariable, isField } from '../state/scope';
import type { Landing } from '../state/state';
import { inSomeOrder } from './sorting';
import { execute, executeBlock } from './statements';
import { fieldOf, writeVariable } from './variables';

/** A loop is followed round by round only this far, in rounds and in steps. */
export const maxRounds = 1024;
const maxUnrolledSteps = 1000;
const maxLoopSteps = 4000;
/** Rounds that take no more steps than this go on for as long as `maxLoopSteps` allow. */
const cheapRound = 16;
/** How often code that may run any number of times is run, at most, until it changes nothing more. */
const maxPasses = 5;

/** Under a branch that may not be taken, no result is known exactly anyway. */
function unrollingLimit(m: Machine): number {
  return Math.min(m.loopLimit, m.steps + (m.doubt > 0 ? maxUnrolledSteps / 4 : maxUnrolledSteps));
}

function mayGoOn(m: Machine, rounds: number, start: number, limit: number): boolean {
  const isCheap = m.doubt === 0 && m.steps - start <= rounds * cheapRound && m.steps <= m.loopLimit && m.steps < m.stepLimit / 2;
  return rounds < maxRounds && (m.steps <= limit || isCheap);
}

/** Nested loops multiply, so all those inside the outermost share `maxLoopSteps`. Past that, each runs once. */
function inLoop(m: Machine, run: () => void): void {
  if (m.loopLimit < Infinity) return run();
  m.loopLimit = m.steps + (m.callLimit > 0 && m.doubt > 0 ? maxLoopSteps / 10 : maxLoopSteps);
  run();
  m.loopLimit = Infinity;
  m.readInLoop.length = 0;
}

/** The items that a value gives to a loop or a pipeline. */
export function itemsOf(value: Value): List {
  if (value.kind !== 'choice') return asList(value);
  const lists = value.options.map((option) => (option.kind === 'null' ? openList([]) : asList(option)));
  const isSingle = lists.every(({ open, items }) => !open && items.length === 1);
  return isSingle
    ? { kind: 'list', items: [value], open: false, unwrapped: false }
    : openList(lists.flatMap(({ items }) => items));
}

/** Runs `round` for each item, or, where their number is not known or too great, for one that stands for them all. */
export function iterate(m: Machine, { items, open }: List, round: (item: Value, index?: number) => void): void {
  if (items.length === 0) m.pruned++;
  inLoop(m, () => {
    let done = 0;
    const [start, limit] = [m.steps, unrollingLimit(m)];
    for (const item of open ? [] : items) {
      if (!m.state.alive || (done < items.length - 1 && !mayGoOn(m, done, start, limit))) break;
      round(item, done++);
    }
    const isCut = !open || items.some((item) => item.kind === 'hole' && item.reason === 'limit');
    if (done < items.length) repeat(m, () => round(unionOf(items.slice(done))), isCut);
  });
}

/**
 * Runs code that may run any number of times: once as things are, and again while that changes what it may read. Where a limit
 * `isCut` rounds that are sure to run, what the variables held before them is no alternative afterwards.
 */
function repeat(m: Machine, round: () => void, isCut: boolean): void {
  const start = m.state.mark();
  const before = m.output?.value;
  const widened = new Set<Cell<unknown>>();
  const unread = new Map<Field, Value>();
  for (let pass = 1; ; pass++) {
    const [mark, reads, pruned, thinned] = [m.state.mark(), m.readInLoop.length, m.pruned, m.thinned];
    const outer = m.round;
    const own: Machine['round'] = { isOver: false };
    m.round = own;
    m.maybe(round);
    [own.isOver, m.round] = [true, outer];
    if (!m.state.alive) return;
    // A branch that was left out may be taken now, and change what no pass has changed yet.
    const mayTakeOtherWay = m.pruned > pruned;
    const hasChanged = widenChanges(m, mark, reads, widened, unread);
    // What the first round's way ruled out may be there in a later one.
    if (!hasChanged && (pass > 1 || m.thinned === thinned)) break;
    if (pass < maxPasses && m.steps <= m.loopLimit + (m.observed || mayTakeOtherWay ? maxLoopSteps : 0)) continue;
    for (const [field, first] of unread) m.state.set<Value | undefined>(field, widen(first, field.value ?? first));
    if (mayTakeOtherWay) forgetReassigned(m);
    break;
  }
  if (m.output && m.output.value !== before) m.state.set<Written | undefined>(m.output, repeated(before, m.output.value));
  for (const cell of isCut ? m.state.historySince(start).keys() : []) {
    if (
      isField(cell) &&
      (widened.has(cell) || unread.has(cell)) &&
      cell.value?.kind === 'choice' &&
      singlesIn(cell.value).every(({ kind }) => kind !== 'table' && kind !== 'item')
    )
      m.state.set<Value | undefined>(cell, blur(cell.value.options, 'limit'));
  }
}

/**
 * Widens what a pass has changed, and tells whether the next pass may read something that was not `widened` before.
 * A text that no round reads from the last cannot grow, so it is left `unread` with its first value: the next pass covers it.
 */
function widenChanges(m: Machine, mark: number, reads: number, widened: Set<Cell<unknown>>, unread: Map<Field, Value>): boolean {
  // A variable that each round sets before reading it hands nothing on to the next.
  const mayBeRead = (field: Field, value: Value): boolean =>
    findVariable(m.scope, field.name.toLowerCase()) !== field ||
    m.readInLoop.some((read, at) => at >= reads && read.cell === field && sharesOption(read.value, value));
  let again = false;
  const history = m.state.historySince(mark);
  for (const [cell, [earliest]] of history) {
    if (widened.has(cell) || (cell.owner && history.has(cell.owner as typeof cell))) continue;
    const first = earliest as Value | undefined;
    if (cell === m.location) {
      again ||= earliest !== cell.value;
      widened.add(cell);
    }
    if (!isField(cell)) continue;
    if (!first) {
      again ||= cell.value !== undefined && findVariable(m.scope, cell.name.toLowerCase()) !== cell;
      continue;
    }
    const last = cell.value && !sameValue(first, cell.value) ? cell.value : undefined;
    // The same alternatives may now come from more ways.
    const hasMoreWays = first.kind === 'choice' && first.sides !== undefined && first !== cell.value;
    const isRead = (hasMoreWays || last !== undefined) && mayBeRead(cell, first);
    again ||= hasMoreWays && isRead;
    if (!last) continue;
    if (!isRead && optionsOf(last).some(({ kind }) => kind === 'text')) {
      if (!unread.has(cell)) unread.set(cell, first);
      continue;
    }
    const wider = widen(first, last);
    again ||= isRead && !isUnknown(first) && !sameValue(first, wider);
    m.state.set(cell, wider);
    widened.add(cell);
  }
  return again;
}

function sharesOption(a: Value, b: Value): boolean {
  return a === b || optionsOf(a).some((one) => optionsOf(b).some((other) => sameValue(one, other)));
}

/** For when the passes run out. */
function forgetReassigned(m: Machine): void {
  const { reassigned } = effectsOf(m.frame.body);
  payForItems(m, reassigned.size, 'copy');
  for (const key of reassigned) forgetVariable(m, key, [m.scope], undefined);
}

function isUnknown(value: Value): boolean {
  return value.kind === 'choice' ? value.options.some(isUnknown) : value.kind === 'hole';
}

/** Runs a loop or `switch`. It gets the function that runs one round of a body, with `continue` landing after it. */
export function withBreak(
  m: Machine,
  label: string | undefined,
  loop: (round: (body: () => void) => void, onBreak: Landing) => void,
): void {
  const onBreak = m.state.landing();
  loop((body) => {
    const outer = m.unwind;
    const onContinue = m.state.landing();
    m.unwind = { kind: 'loop', label, onBreak, onContinue, outer };
    body();
    m.unwind = outer;
    m.state.land(onContinue);
  }, onBreak);
  m.state.land(onBreak);
}

export function executeForEach(m: Machine, node: ForEach): void {
  const collection = evaluate(m, node.collection);
  if (collection.kind === 'null') {
    m.pruned++;
    return;
  }
  // The body may skip items through `$foreach`.
  const { assigned, mutates } = effectsOf(m.frame.body);
  const items = assigned.has('foreach')
    ? openList(itemsOf(collection).items)
    : inSomeOrder(itemsOf(collection), node.body, node.variable.key);
  // A .NET collection refuses to go on once it has been changed.
  if (mutates && (collection.kind === 'instance' || node.collection.kind === 'member')) m.risks++;
  const holder = node.collection.kind === 'variable' ? fieldOf(m, node.collection, node.collection) : undefined;
  withBreak(m, node.label, (round) =>
    iterate(m, items, (first, index) => {
      const item =
        (index !== undefined && isLaterFormOf(holder?.value, collection) && !holder.value.open && holder.value.items[index]) ||
        first;
      observe(m, node.variable, writeVariable(m, node.variable, namedAfter(item, node.variable, node), node.collection));
      round(() => executeBlock(m, node.body));
    }),
  );
}

export function executeLoop(m: Machine, node: Loop): void {
  const discard = (statement: Statement | undefined): void => {
    if (statement && m.state.alive) m.capture(() => execute(m, statement));
  };
  const test = (): Verdict => {
    const verdict = node.condition ? judge(m, node.condition) : bareVerdict(true);
    return node.form === 'doUntil' ? opposite(verdict) : verdict;
  };
  discard(node.initializer);
  inLoop(m, () =>
    withBreak(m, node.label, (round, onBreak) => {
      const once = (): void => {
        round(() => executeBlock(m, node.body));
        discard(node.iterator);
      };
      if (node.form === 'doWhile' || node.form === 'doUntil') once();
      const [start, limit] = [m.steps, unrollingLimit(m)];
      let isCut = false;
      for (let rounds = 0; m.state.alive; rounds++) {
        const { truth } = test();
        if (truth === false) return;
        if (truth === undefined || onBreak.arrivals.length > 0 || (isCut = !mayGoOn(m, rounds, start, limit))) break;
        once();
      }
      repeat(m, () => branch(m, test(), once), isCut);
      if (!m.state.alive) return;
      const last = test();
      if (last.truth && (!node.condition || node.condition.kind === 'variable' || node.condition.kind === 'number'))
        m.state.alive = false;
      else assume(m, last.whenFalse);
    }),
  );
}

/** Runs code for the one alternative that there is, or as a branch for each. */
export function forEachOption<T>(m: Machine, options: readonly T[], run: (option: T) => void): void {
  if (options.length === 1) run(options[0] as T);
  else m.fork(options, run);
}
