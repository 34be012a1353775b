import type { ForEach, Loop, Statement } from '../../syntax/tree';
import { namedAfter } from '../../values/naming';
import { openList, sameValue, unionOf, widen } from '../../values/choice';
import type { Field, List, Value } from '../../values/value';
import { assume, bareVerdict, branch, judge, opposite, type Verdict } from './conditions';
import { asList } from './conversions';
import { evaluate, observe } from './expressions';
import type { Machine } from '../state/machine';
import { repeated, type Written } from '../state/output';
import { findVariable, isField } from '../state/scope';
import type { Landing } from '../state/state';
import { execute, executeBlock } from './statements';
import { writeVariable } from './variables';

/** A loop is followed round by round only this far, in rounds and in steps. */
const maxRounds = 128;
const maxUnrolledSteps = 1000;
const maxLoopSteps = 4000;

/** Under a branch that may not be taken, no result is known exactly anyway. */
function unrollingLimit(m: Machine): number {
  return Math.min(m.loopLimit, m.steps + (m.doubt > 0 ? maxUnrolledSteps / 4 : maxUnrolledSteps));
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
export function iterate(m: Machine, { items, open }: List, round: (item: Value) => void): void {
  if (items.length === 0) m.pruned++;
  inLoop(m, () => {
    let done = 0;
    const limit = unrollingLimit(m);
    for (const item of open ? [] : items) {
      if (!m.state.alive || (done < items.length - 1 && (done >= maxRounds || m.steps > limit))) break;
      round(item);
      done++;
    }
    if (done < items.length) repeat(m, () => round(unionOf(items.slice(done))));
  });
}

/** Runs code that may run any number of times: once as things are, and again if that changed what it may read. */
function repeat(m: Machine, round: () => void): void {
  const mark = m.state.mark();
  const before = m.output?.value;
  const reads = m.readInLoop.length;
  // A variable that each round sets before reading it hands nothing on to the next.
  const mayBeRead = (field: Field, value: Value): boolean =>
    m.readInLoop.includes(value, reads) || findVariable(m.scope, field.name.toLowerCase()) !== field;
  m.maybe(round);
  if (!m.state.alive) return;
  let again = false;
  const history = m.state.historySince(mark);
  for (const [cell, [first]] of history) {
    if (cell.owner && history.has(cell.owner as typeof cell)) continue;
    if (isField(cell) && first && cell.value && !sameValue(first as Value, cell.value)) {
      const widened = widen(first as Value, cell.value);
      again ||= !isUnknown(first as Value) && !sameValue(first as Value, widened) && mayBeRead(cell, first as Value);
      m.state.set(cell, widened);
    }
    again ||= cell === m.location && first !== cell.value;
  }
  if (again && (m.steps <= m.loopLimit || (m.observed && m.steps <= m.loopLimit + 4 * maxLoopSteps))) m.maybe(round);
  if (m.output && m.output.value !== before) m.state.set<Written | undefined>(m.output, repeated(before, m.output.value));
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
  withBreak(m, node.label, (round) =>
    iterate(m, itemsOf(collection), (item) => {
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
      const limit = unrollingLimit(m);
      for (let rounds = 0; m.state.alive; rounds++) {
        const verdict = test();
        if (verdict.truth === false) return;
        if (verdict.truth === undefined || rounds >= maxRounds || m.steps > limit || onBreak.arrivals.length > 0) break;
        once();
      }
      repeat(m, () => branch(m, test(), once));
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
