import type { Block, If, Jump, Section, Statement, Try } from '../../syntax/tree';
import { unionOf } from '../../values/choice';
import { unknown } from '../../values/holes';
import type { Value } from '../../values/value';
import { defineClass } from '../calls/classes';
import { branch, judge } from './conditions';
import { payForItems } from '../state/costs';
import { evaluate, observe, stop } from './expressions';
import { defineFunction } from '../calls/functions';
import { executeForEach, executeLoop } from './loops';
import type { Machine, Unwind } from '../state/machine';
import { runPipeline, runStage } from './pipelines';
import { isField } from '../state/scope';
import { arrive, mergeChanges } from '../state/state';
import { toKnownString } from './strings';
import { executeSwitch } from './switches';
import { writeVariable } from './variables';

export function executeAll(m: Machine, statements: readonly Statement[]): void {
  for (const statement of statements) {
    if (!m.state.alive) return;
    if (statement === m.lastStatement && m.output) {
      m.state.set(m.output, undefined);
      if (statement.kind === 'assignment') return m.emit(evaluate(m, statement));
    }
    const isSpent = m.steps > m.stepLimit;
    execute(m, statement);
    if (isSpent) return;
  }
}

export function executeBlock(m: Machine, block: Block | undefined): void {
  if (!block) return;
  if (!block.statements.some(isTrap)) return executeAll(m, block.statements);
  const catcher = block.statements.filter(isTrap).find(resumes);
  if (!catcher) return m.handle({ unwinds: true }, () => executeAll(m, block.statements));
  const { state, unwind } = m;
  for (const statement of block.statements) {
    const thrown = state.landing();
    m.unwind = { kind: 'catch', landing: thrown, outer: unwind };
    m.handle({ catcher }, () => executeAll(m, [statement]));
    m.unwind = unwind;
    state.land(thrown);
    // What the trap writes is not followed.
    if (thrown.arrivals.length > 0) m.emit(unknown('branches', statement));
  }
}

function isTrap(node: Statement): node is Section {
  return node.kind === 'section' && node.keyword === 'trap';
}

/** After such a trap, the block goes on with the statement that follows the one that failed. */
function resumes(trap: Section): boolean {
  const last = trap.body.statements.at(-1);
  return last?.kind !== 'jump' || last.keyword === 'continue' || last.keyword === 'return';
}

/** Runs a statement, whose output goes to the present pipeline. */
export function execute(m: Machine, node: Statement, isObserved = false): void {
  if (++m.steps > m.stepLimit) {
    m.emit(stop(m, node));
    return;
  }
  m.depth++;
  if (m.observed && node.source === m.observed && !isObserved && (node.kind === 'command' || node.kind === 'pipeline')) {
    const failures = m.failures.length;
    const value = m.capture(() => run(m, node));
    observe(m, node, value, failures);
    m.emit(value);
  } else {
    run(m, node);
  }
  m.depth--;
}

function run(m: Machine, node: Statement): void {
  switch (node.kind) {
    case 'command':
    case 'redirected':
      return m.state.alive ? runStage(m, node, undefined, false) : undefined;
    case 'pipeline':
      if (!node.background) return runPipeline(m, node.stages, undefined);
      m.aside(() => runPipeline(m, node.stages, undefined));
      return m.emit(unknown('command', node));
    case 'chain': {
      const { risks } = m;
      execute(m, node.left);
      if (m.risks > risks || node.operator === '||') return m.maybe(() => execute(m, node.right));
      return m.state.alive ? execute(m, node.right) : undefined;
    }
    case 'assignment':
      return void evaluate(m, node);
    case 'if':
      return executeIf(m, node, 0);
    case 'switch':
      return executeSwitch(m, node);
    case 'foreach':
      return executeForEach(m, node);
    case 'loop':
      return executeLoop(m, node);
    case 'try':
      return executeTry(m, node);
    case 'jump':
      return executeJump(m, node);
    case 'function':
      return defineFunction(m, node);
    case 'class':
      return defineClass(m, node);
    case 'enum':
      return undefined;
    case 'section':
      if (node.keyword === 'trap') return m.aside(() => executeBlock(m, node.body));
      if (!node.variable) return executeBlock(m, node.body);
      return void writeVariable(
        m,
        { scope: undefined, name: node.variable.text, key: node.variable.key },
        m.capture(() => executeBlock(m, node.body)),
        node,
      );
    default: {
      const value = evaluate(m, node);
      if (node.kind !== 'unary' || (node.operator !== '++' && node.operator !== '--')) m.emit(value);
    }
  }
}

function executeIf(m: Machine, node: If, index: number): void {
  const clause = node.clauses[index];
  if (!clause) return executeBlock(m, node.otherwise);
  if (m.depth > 400) return m.emit(stop(m, clause.condition));
  const hasMore = index + 1 < node.clauses.length || node.otherwise !== undefined;
  m.depth++;
  branch(
    m,
    judge(m, clause.condition),
    () => executeBlock(m, clause.body),
    hasMore ? () => executeIf(m, node, index + 1) : undefined,
  );
  m.depth--;
}

function executeTry(m: Machine, node: Try): void {
  const { unwind, scope, frame, output, current } = m;
  const runFinally = (): void => {
    const inside = { unwind: m.unwind, scope: m.scope, frame: m.frame, output: m.output, current: m.current };
    Object.assign(m, { unwind, scope, frame, output, current });
    executeBlock(m, node.finallyBlock);
    Object.assign(m, inside);
  };
  if (node.finallyBlock) m.unwind = { kind: 'finally', run: runFinally, outer: unwind };
  if (node.catches.length > 0) executeGuarded(m, node);
  else m.handle({ unwinds: true }, () => executeBlock(m, node.body));
  m.unwind = unwind;
  if (m.state.alive) executeBlock(m, node.finallyBlock);
}

function executeGuarded(m: Machine, node: Try): void {
  const { state, unwind, current, risks } = m;
  const thrown = state.landing();
  m.unwind = { kind: 'catch', landing: thrown, outer: unwind };
  m.handle({ catcher: node }, () => executeBlock(m, node.body));
  m.unwind = unwind;
  if (m.risks === risks && thrown.arrivals.length === 0) {
    m.pruned++;
    return;
  }
  // Nothing more runs once checking has stopped, and each `try` around that place would merge all that came before.
  if (m.steps > m.stepLimit && m.stops.length > 0) return;
  const ends = state.alive ? [state.changesSince(thrown.mark)] : [];
  // Whatever failed may have done so anywhere in the body, with any of the values that it had by then.
  if (m.risks > risks) arrive(thrown, state.anyMomentSince(thrown.mark));
  state.undoTo(thrown.mark);
  const failed = [mergeChanges(thrown.arrivals)];
  m.doubt++;
  for (const handler of node.catches) {
    if (m.steps > m.stepLimit) {
      stop(m, handler.body);
      break;
    }
    state.merge(failed);
    payForItems(m, state.mark() - thrown.mark, 'read');
    m.current = unknown('input', handler.body);
    m.inBranch(thrown, () => executeBlock(m, handler.body));
    if (state.alive) ends.push(state.changesSince(thrown.mark));
    state.undoTo(thrown.mark);
  }
  m.doubt--;
  m.current = current;
  state.merge(ends);
}

/** Lets each variable that was assigned several times since the mark be any of those values. */
export function blurRepeatedWrites(m: Machine, mark: number): void {
  for (const [cell, earlier] of m.state.historySince(mark)) {
    if (earlier.length > 1 && isField(cell))
      m.state.set(cell, unionOf([...earlier.slice(1), cell.value].filter(Boolean) as Value[]));
  }
}

function executeJump(m: Machine, node: Jump): void {
  const { keyword } = node;
  if (keyword === 'return' && node.value) {
    const { output, methodOutput } = m;
    if (methodOutput?.body === m.frame.body) m.output = methodOutput.output;
    execute(m, node.value);
    m.output = output;
  }
  const value = node.value && keyword !== 'return' ? evaluate(m, node.value) : undefined;
  if (!m.state.alive) return;
  // A `return` that ends the body goes where the body would go anyway.
  if (keyword === 'return' && node === m.frame.body.endBlock?.statements.at(-1)) return;
  if (keyword === 'throw' && !m.caught)
    m.failures.push({ node, message: 'The script throws an error here.', certain: m.doubt === 0 });
  const label = keyword === 'break' || keyword === 'continue' ? toKnownString(m, value, node)?.toLowerCase() : undefined;
  jump(m, node, (entry) => {
    if (entry.kind === 'loop')
      return (keyword === 'break' || keyword === 'continue') && (!label || entry.label?.toLowerCase() === label);
    return entry.kind === (keyword === 'throw' ? 'catch' : keyword) || (keyword === 'return' && entry.kind === 'exit');
  });
}

function jump(m: Machine, node: Jump, isGoal: (entry: Unwind) => boolean): void {
  let entry = m.unwind;
  let leavesFrame = node.keyword === 'exit' || node.keyword === 'throw';
  for (; entry && !isGoal(entry); entry = entry.outer) {
    if (entry.kind === 'finally') entry.run();
    if (!m.state.alive) return;
  }
  if (entry?.kind === 'catch') leavesFrame = false;
  m.facts.exits.push({ node, leaves: leavesFrame || (node.keyword === 'return' && m.frame.kind !== 'block'), at: m.now() });
  if (!entry || entry.kind === 'finally') m.state.alive = false;
  else m.state.jumpTo(entry.kind !== 'loop' ? entry.landing : node.keyword === 'break' ? entry.onBreak : entry.onContinue);
}
