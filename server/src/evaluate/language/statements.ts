import type { Block, If, Jump, Statement } from '../../syntax/tree';
import { unknown } from '../../values/holes';
import { defineClass } from '../calls/classes';
import { assume, branch, judge } from './conditions';
import { errorRecord, executeTry, executeWithTraps, isTrap, runFinallyBlocks, throwError } from './errors';
import { evaluate, observe, stop } from './expressions';
import { defineFunction } from '../calls/functions';
import { executeForEach, executeLoop } from './loops';
import type { Machine, Unwind } from '../state/machine';
import { runPipeline, runStage } from './pipelines';
import { noteSetting, withOtherSettings } from './settings';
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
    if (statement.kind === 'if' && !isSpent) executeIf(m, statement, 0, statements);
    else execute(m, statement);
    if (isSpent) return;
    if (statements === (m.frame.body.beginBlock ?? m.frame.body.endBlock)?.statements) noteSetting(m, statement);
  }
}

export function executeBlock(m: Machine, block: Block | undefined): void {
  if (!block) return;
  if (block.statements.some(isTrap)) executeWithTraps(m, block);
  else executeAll(m, block.statements);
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
      m.speculate(() => runPipeline(m, node.stages, undefined));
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
      if (node.keyword === 'trap') return m.speculate(() => executeBlock(m, node.body));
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

/** `siblings` are the statements that it stands among. */
function executeIf(m: Machine, node: If, index: number, siblings: readonly Statement[] = []): void {
  const clause = node.clauses[index];
  if (!clause) return executeBlock(m, node.otherwise);
  if (m.depth > 400 || ++m.steps > m.stepLimit) return m.emit(stop(m, clause.condition));
  const hasMore = index + 1 < node.clauses.length || node.otherwise !== undefined;
  m.depth++;
  const verdict = judge(m, clause.condition);
  const whenTrue = (): void => executeBlock(m, clause.body);
  const whenFalse = hasMore ? () => executeIf(m, node, index + 1, siblings) : undefined;
  const taken = verdict.truth ? clause.body : node.otherwise;
  const leaves = taken?.statements.at(-1)?.kind === 'jump';
  if (verdict.truth === false || (verdict.truth && (hasMore || leaves))) {
    withOtherSettings(m, clause.condition, () => {
      const other = judge(m, clause.condition);
      if (other.truth === verdict.truth) return;
      m.inBranch(clause, () => {
        assume(m, verdict.truth ? other.whenFalse : other.whenTrue);
        (verdict.truth ? whenFalse : whenTrue)?.();
        if (leaves) executeAll(m, siblings.slice(siblings.indexOf(node) + 1));
      });
    });
  }
  branch(m, verdict, whenTrue, whenFalse);
  m.depth--;
}

function executeJump(m: Machine, node: Jump): void {
  const { keyword } = node;
  if (keyword === 'return' && node.value) {
    const { output, methodOutput } = m;
    if (methodOutput?.body === m.frame.body) m.output = methodOutput.output;
    // An assignment writes nothing as a statement, but here it gives its value.
    if (node.value.kind === 'assignment') m.emit(evaluate(m, node.value));
    else execute(m, node.value);
    m.output = output;
  }
  const value = node.value && keyword !== 'return' ? evaluate(m, node.value) : undefined;
  if (!m.state.alive) return;
  // A `return` that ends the body goes where the body would go anyway.
  if (keyword === 'return' && node === m.frame.body.endBlock?.statements.at(-1)) return;
  if (keyword === 'throw') return throwError(m, errorRecord(value ?? m.current, node), node);
  const label = keyword === 'break' || keyword === 'continue' ? toKnownString(m, value, node)?.toLowerCase() : undefined;
  const isGoal = (entry: Unwind): boolean =>
    entry.kind === 'loop'
      ? (keyword === 'break' || keyword === 'continue') && (!label || entry.label?.toLowerCase() === label)
      : entry.kind === keyword || (keyword === 'return' && entry.kind === 'exit');
  let goal = m.unwind;
  while (goal && !isGoal(goal)) goal = goal.outer;
  if (!runFinallyBlocks(m, goal)) return;
  m.facts.exits.push({ node, leaves: keyword === 'exit' || (keyword === 'return' && m.frame.kind !== 'block'), at: m.now() });
  if (!goal || goal.kind === 'finally') m.state.alive = false;
  else m.state.jumpTo(goal.kind !== 'loop' ? goal.landing : keyword === 'break' ? goal.onBreak : goal.onContinue);
}
