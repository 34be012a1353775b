// Running a function in isolation changes no variable. So what it gave can be used again, on the other Windows target or after an edit
// elsewhere, as long as the few things that it took from earlier isolated runs are the same.
import type { Target } from '../../paths/target';
import type { Script, ScriptBlock } from '../../syntax/tree';
import { addFacts, countFacts, factsAfter } from '../facts/fact-lists';
import type { Facts } from '../facts/facts';
import { noteScript } from '../state/budget';
import { paysFor } from '../calls/following';
import { successorOf } from '../loading/reparse';
import { Machine, type Pending } from '../state/machine';
import { maxUses } from '../calls/uses';
import { restoreKeepingCosts, save } from '../state/snapshot';
import type { Visit } from '../state/visits';
import { givesSameValues } from './adoption';

/** What decides how a body is run. */
export interface Plan {
  readonly pending: Pending;
  /** Whether callers that the analysis cannot see may call it. */
  readonly exposed: boolean;
  /** Whether a caller may have moved the location first. */
  readonly isLost: boolean;
}

export interface IsolatedRun {
  readonly plan: Plan;
  /** Absent if both Windows targets go through it alike. */
  readonly onlyOn: Target | undefined;
  readonly isRepeatable: boolean;
  readonly visitsBefore: ReadonlyMap<ScriptBlock, Visit>;
  readonly visitsAfter: ReadonlyMap<ScriptBlock, Visit>;
  /** The names that it looked up outside itself. Filled for an open script. */
  readonly lookups: ReadonlySet<string>;
  readonly allowanceBefore: number;
  readonly allowanceSpent: number;
  readonly steps: number;
  readonly firstOrder: number;
  readonly nextOrder: number;
  readonly facts: Facts;
  readonly values: Machine['values'];
  /** The functions and blocks that it met. */
  readonly pending: ReadonlyMap<ScriptBlock, Pending>;
  /** The other files that it ran, and the modules that it borrowed. */
  readonly scripts: readonly Script[];
  readonly borrowed: Machine['borrowed'];
  readonly sawUnreadCode: boolean;
}

export type IsolatedRuns = ReadonlyMap<ScriptBlock, IsolatedRun>;

/** Room in the order of facts before each isolated run, so that the one before it can grow without displacing it. */
const orderGap = 4096;

const noValues: Machine['values'] = new Map();

/** Takes over the first of the earlier isolated runs that still holds, or else calls `run`. */
export function runOrReuse(m: Machine, plan: Plan, earlier: readonly IsolatedRun[] | undefined, run: () => void): IsolatedRun {
  const kept = earlier?.find((one) => stillHolds(m, plan, one));
  if (kept) replay(m, kept);
  else if (!earlier) m.order += orderGap;
  else if (earlier[0]) m.order = Math.max(m.order, earlier[0].firstOrder);
  const isolated = kept ?? record(m, plan, run);
  for (const [body, pending] of isolated.pending) m.pending.set(body, pending);
  for (const module of isolated.borrowed) m.borrowed.add(module);
  m.dependsOnEdition ||= isolated.onlyOn !== undefined;
  m.sawUnreadCode ||= isolated.sawUnreadCode;
  return isolated;
}

function stillHolds(m: Machine, { pending, exposed, isLost }: Plan, earlier: IsolatedRun): boolean {
  const { plan, onlyOn = m.host, allowanceBefore, allowanceSpent } = earlier;
  if (!earlier.isRepeatable || onlyOn !== m.host || earlier.firstOrder < m.order) return false;
  if (!isSamePending(plan.pending, pending) || plan.exposed !== exposed || plan.isLost !== isLost) return false;
  if (m.steps + earlier.steps > m.stepLimit || m.facts.uses.length + earlier.facts.uses.length >= maxUses) return false;
  const allowances = [allowanceBefore, allowanceBefore - allowanceSpent, m.callAllowance - allowanceSpent];
  if (m.callAllowance !== allowanceBefore && allowances.some((one) => paysFor(one) !== paysFor(m.callAllowance))) return false;
  for (const [body, { reached, followed }] of earlier.visitsBefore) {
    const visit = m.visits.peek(successorOf(body) ?? body);
    if (visit.reached !== reached || visit.followed !== followed) return false;
    // A body that an edit has replaced still points to the text that it came from.
    const isRead = !m.observed || earlier.visitsAfter.get(body)?.isRead !== false;
    if (!givesSameValues(m.project, { body, isRead })) return false;
  }
  return true;
}

/** A clean-up block also depends on what the whole script changes. */
function isSamePending(one: Pending, other: Pending): boolean {
  if (one === other || one.isCleanUp || other.isCleanUp) return one === other;
  return one.definition === other.definition && one.scope === other.scope && one.guards === other.guards;
}

function replay(m: Machine, isolated: IsolatedRun): void {
  for (const [body, visit] of isolated.visitsAfter) m.visits.set(successorOf(body) ?? body, visit);
  for (const script of isolated.scripts) noteScript(m, script);
  addFacts(m.facts, isolated.facts);
  m.callAllowance -= isolated.allowanceSpent;
  m.steps += isolated.steps;
  m.order = isolated.nextOrder;
}

function record(m: Machine, plan: Plan, run: () => void): IsolatedRun {
  const snapshot = save(m, plan.pending.scope);
  const { callAllowance, steps, order } = snapshot.progress;
  const [loads, counts] = [m.loads, countFacts(m.facts)];
  const visitsBefore = (m.visits.journal = new Map<ScriptBlock, Visit>());
  const lookups = (m.lookups = new Set<string>());
  m.pending = new Map();
  m.borrowed = new Set();
  if (m.observed) m.values = new Map();
  m.dependsOnEdition = m.sawUnreadCode = false;
  run();
  const visitsAfter = new Map<ScriptBlock, Visit>();
  for (const body of visitsBefore.keys()) visitsAfter.set(body, m.visits.peek(body));
  const isolated = {
    plan,
    onlyOn: m.dependsOnEdition ? m.host : undefined,
    isRepeatable: m.stops.length === snapshot.stops,
    scripts: m.loads === loads ? [] : [...m.scripts.values()].filter(({ body }) => visitsBefore.has(body)),
    borrowed: m.borrowed,
    visitsBefore,
    visitsAfter,
    lookups,
    allowanceBefore: callAllowance,
    allowanceSpent: callAllowance - m.callAllowance,
    steps: m.steps - steps,
    firstOrder: order,
    nextOrder: m.order,
    facts: factsAfter(m.facts, counts),
    values: m.observed ? m.values : noValues,
    pending: m.pending,
    sawUnreadCode: m.sawUnreadCode,
  };
  m.visits.journal = m.lookups = undefined;
  restoreKeepingCosts(m, snapshot);
  return isolated;
}
