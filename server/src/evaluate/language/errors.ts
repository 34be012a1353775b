// `try`, `catch`, `finally` and `trap`.
import { isExceptionOfType, runtimeException } from '../../catalog/exceptions';
import type { Block, Node, Section, Try, TypeName } from '../../syntax/tree';
import { unknown } from '../../values/holes';
import { type Hole, instance, type Value } from '../../values/value';
import { payForItems } from '../state/costs';
import { type Catch, Machine, type Unwind } from '../state/machine';
import { newScope } from '../state/scope';
import { arrive, type Changes } from '../state/state';
import { stop } from './expressions';
import { withBreak } from './loops';
import { executeAll, executeBlock } from './statements';

/** What the script's handlers see of an error: `$_`. */
export function errorRecord(thrown: Value | undefined, node: Node): Value {
  if (thrown?.kind === 'instance' && thrown.type === 'errorrecord') return thrown;
  if (thrown?.kind !== 'text' && !(thrown?.kind === 'instance' && thrown.type.endsWith('exception')))
    return unknown('input', node);
  const exception = thrown.kind === 'text' ? instance(runtimeException, node, { message: thrown }) : thrown;
  const message = exception.properties?.get('message') ?? unknown('input', node);
  return instance('errorrecord', node, { exception, 'tostring()': message });
}

function nearestCatch({ unwind }: Machine): Catch | undefined {
  while (unwind && unwind.kind !== 'catch') unwind = unwind.outer;
  return unwind;
}

/** Takes the present way to the nearest handler, through the `finally` blocks before it. With none, the run ends at `node`. */
export function throwError(m: Machine, error: Value, node: Node): void {
  const goal = nearestCatch(m);
  if (goal && !(m.state.isUnreachable && goal.errors.length > 0)) goal.errors.push(error);
  if (!m.caught) m.failures.push({ node, message: 'The script throws an error here.', certain: m.doubt === 0, doubt: m.doubt });
  if (!runFinallyBlocks(m, goal)) return;
  if (node.kind === 'jump') m.facts.exits.push({ node, leaves: !goal, at: m.now() });
  if (goal) m.state.jumpTo(goal.landing);
  else m.state.alive = false;
}

/** Runs those that lie between here and the goal of a jump, and tells whether the jump goes on. */
export function runFinallyBlocks(m: Machine, goal: Unwind | undefined): boolean {
  for (let entry = m.unwind; entry && entry !== goal && m.state.alive; entry = entry.outer)
    if (entry.kind === 'finally') entry.run();
  return m.state.alive;
}

/**
 * The latest failure ends its statement, so a handler takes over. What follows it is still checked, as unreachable code. A failure
 * on only some ways through the `try` stays a risk.
 */
export function raiseFailure(m: Machine): void {
  const { state } = m;
  const failure = m.failures.at(-1);
  const goal = nearestCatch(m);
  if (!failure || !goal || failure.doubt !== goal.doubt || !state.alive || state.isUnreachable) return;
  if (--m.risks > goal.risks) arrive(goal.landing, state.anyMomentSince(goal.landing.mark));
  const mark = state.mark();
  throwError(m, unknown('input', failure.node), failure.node as Node);
  state.undoTo(mark);
  state.goOnUnreachable();
}

export function raiseIfFailed(m: Machine, result: Value): void {
  if (result === m.failures.at(-1)?.value) raiseFailure(m);
}

/** For a failure of the language or of .NET, which no `-ErrorAction` softens. */
export function failAndRaise(m: Machine, node: Node, message: string): Hole {
  const value = m.fail(node, message);
  raiseFailure(m);
  return value;
}

export function executeTry(m: Machine, node: Try): void {
  const outer = m.context();
  const runFinally = (): void => {
    const inside = m.context();
    m.enter(outer);
    executeBlock(m, node.finallyBlock);
    m.enter(inside);
  };
  if (node.finallyBlock) m.unwind = { kind: 'finally', run: runFinally, outer: m.unwind };
  if (node.catches.length > 0)
    executeGuarded(
      m,
      node,
      () => executeBlock(m, node.body),
      node.catches.map(({ types, body }) => ({ types, body, run: () => executeBlock(m, body) })),
    );
  else m.handle({ unwinds: true }, () => executeBlock(m, node.body));
  m.unwind = outer.unwind;
  if (m.state.alive) executeBlock(m, node.finallyBlock);
}

export function isTrap(node: Node): node is Section {
  return node.kind === 'section' && node.keyword === 'trap';
}

export function executeWithTraps(m: Machine, { statements }: Block): void {
  const trap = statements.filter(isTrap).find(resumes);
  if (!trap) return m.handle({ unwinds: true }, () => executeAll(m, statements));
  const handler = { types: [], body: trap.body, run: () => runTrap(m, trap) };
  for (const statement of statements) if (m.state.alive) executeGuarded(m, trap, () => executeAll(m, [statement]), [handler]);
}

/** After such a trap, the block goes on with the statement that follows the one that failed. */
function resumes(trap: Section): boolean {
  const last = trap.body.statements.at(-1);
  return last?.kind !== 'jump' || last.keyword === 'continue' || last.keyword === 'return';
}

function runTrap(m: Machine, trap: Section): void {
  const { scope } = m;
  m.scope = newScope(m.state, scope, 'local');
  withBreak(m, undefined, (round) => round(() => executeBlock(m, trap.body)));
  m.scope = scope;
}

interface Handler {
  readonly types: readonly TypeName[];
  readonly body: Block;
  readonly run: () => void;
}

function executeGuarded(m: Machine, catcher: Try | Section, runBody: () => void, handlers: readonly Handler[]): void {
  const { state, unwind, current, risks, doubt } = m;
  const wasUnreachable = state.isUnreachable;
  const landing = state.landing();
  const errors: Value[] = [];
  m.unwind = { kind: 'catch', landing, errors, risks, doubt, outer: unwind };
  m.handle({ catcher }, runBody);
  m.unwind = unwind;
  // Nothing more runs once checking has stopped, and each `try` around that place would merge all that came before.
  if (m.steps > m.stepLimit && m.stops.length > 0) return;
  const hasFailed = state.isUnreachable && !wasUnreachable;
  const isRisky = m.risks > risks && !hasFailed;
  m.risks = risks;
  if (!isRisky && landing.arrivals.length === 0) {
    m.pruned++;
    if (catcher.kind === 'try') for (const handler of handlers) checkIdleHandler(m, handler);
    return;
  }

  const ends = state.alive ? [state.changesSince(landing.mark)] : [];
  const isSure = hasFailed || (!isRisky && !state.alive && landing.arrivals.length === 1);
  if (isRisky) {
    // Whatever failed may have done so anywhere in the body, with any of the values that it had by then.
    arrive(landing, catcher.kind === 'try' ? state.anyMomentSince(landing.mark) : state.changesSince(landing.mark));
    errors.push(unknown('input', handlers[0]?.body));
  }
  state.undoTo(landing.mark);
  const failed = [state.mergeEnds(landing.arrivals)];
  const error = errors.length === 1 && landing.arrivals.length === 1 ? errors[0] : undefined;
  const take = (run: () => void): void => {
    state.merge(failed);
    payForItems(m, state.mark() - landing.mark, 'read');
    run();
    if (state.alive) ends.push(state.changesSince(landing.mark));
    state.undoTo(landing.mark);
  };

  const fits = handlers.map(({ types }) => catches(types, error));
  const last = fits.indexOf(true);
  if (!isSure || fits.includes(undefined)) m.doubt++;
  for (const [index, handler] of handlers.entries()) {
    if (m.steps > m.stepLimit) {
      stop(m, handler.body);
      break;
    }
    m.current = error ?? unknown('input', handler.body);
    if (fits[index] === false || (last >= 0 && index > last)) checkIdleHandler(m, handler, failed);
    else take(() => m.inBranch(landing, handler.run));
  }
  if (last < 0 && isRisky) m.risks++;
  else if (last < 0) take(() => throwError(m, error ?? unknown('input', catcher), catcher));
  m.doubt = doubt;
  m.current = current;
  state.merge(ends);
}

/** A handler that nothing is seen to enter is checked all the same. */
function checkIdleHandler(m: Machine, { body, run }: Handler, arrivals?: readonly Changes[]): void {
  m.speculate(() => {
    if (arrivals) m.state.merge(arrivals);
    m.current = unknown('input', body);
    m.inBranch(body, run);
  });
}

function catches(types: readonly TypeName[], error: Value | undefined): boolean | undefined {
  const exception = error?.kind === 'instance' ? error.properties?.get('exception') : undefined;
  const answers = types.map((type) => isExceptionOfType(exception?.kind === 'instance' ? exception.type : undefined, type.key));
  return types.length === 0 || answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}
