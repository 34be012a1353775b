// How two moments lie to each other on the ways through a script.
import { countWhile } from '../../syntax/bisect';
import type { Branch, Frame, Guard, Moment } from './facts';

/** What two chains of guards or branches share. */
export function sharedStart<T extends { readonly outer: T | undefined; readonly depth: number }>(
  left: T | undefined,
  right: T | undefined,
): T | undefined {
  while (left && right && left !== right) {
    if (left.depth >= right.depth) left = left.outer;
    else right = right.outer;
  }
  return left && right;
}

/** The frame and its callers, the innermost first. */
export function framesAt({ frame }: Moment): Frame[] {
  const frames: Frame[] = [];
  for (let one: Frame | undefined = frame; one; one = one.parent) frames.push(one);
  return frames;
}

/** The script, function or block that the run began with. */
export function entryOf(frame: Frame): Frame {
  return frame.parent ? entryOf(frame.parent) : frame;
}

/** The job, `-Parallel` block or remote block that the code runs in, if any. */
export function sessionOf(from: Frame): Frame | undefined {
  for (let frame: Frame | undefined = from; frame; frame = frame.parent) {
    if (frame.kind !== 'script' && frame.kind !== 'function' && frame.kind !== 'block') return frame;
  }
  return undefined;
}

/** Whether one run can pass both moments: they start from one entry point, and lie on no two sides of a fork. */
export function onOneRun(a: Moment, b: Moment): boolean {
  if (entryOf(a.frame) !== entryOf(b.frame)) return false;
  const shared = sharedStart(a.branch, b.branch);
  const [one, other] = [firstAfter(shared, a.branch), firstAfter(shared, b.branch)];
  return !(one && one.fork === other?.fork) && !contradict(a.guards, b.guards);
}

/** Whether some run passes `a` and later `b`. */
export function mayPrecede(a: Moment, b: Moment): boolean {
  return a.order < b.order && onOneRun(a, b);
}

const maxBetween = 100;

/** Whether some run may pass one of these facts, which are in order, between two moments. */
export function mayLieBetween(facts: readonly { readonly at: Moment }[], a: Moment, b: Moment): boolean {
  const [start, end] = [countWhile(facts, ({ at }) => at.order <= a.order), countWhile(facts, ({ at }) => at.order < b.order)];
  return end - start > maxBetween || facts.slice(start, end).some(({ at }) => onOneRun(a, at) && onOneRun(at, b));
}

/** Whether one of the last of these facts, which are in order, fits and may precede a moment. */
export function someBefore<T extends { readonly at: Moment }>(
  facts: readonly T[],
  b: Moment,
  fits: (fact: T) => boolean,
): boolean {
  const end = countWhile(facts, ({ at }) => at.order < b.order);
  return facts.slice(Math.max(end - maxBetween, 0), end).some((fact) => fits(fact) && onOneRun(fact.at, b));
}

/** Whether every run that gets to `b` has passed `a`. */
export function alwaysPrecedes(a: Moment, b: Moment): boolean {
  if (!mayPrecede(a, b)) return false;
  const shared = sharedStart(a.branch, b.branch);
  if (shared === a.branch) return true;
  // A branch is also behind us if all its siblings have left, and its condition so still holds.
  const held = sharedStart(a.guards, b.guards) === a.guards;
  return held && a.guards !== undefined && a.guards.branch === a.branch;
}

/** Whether the code runs only on some of the ways through its script or function. */
export function isConditional({ branch, guards }: Moment): boolean {
  return branch !== undefined || guards !== undefined;
}

function firstAfter(shared: Branch | undefined, last: Branch | undefined): Branch | undefined {
  let branch = last;
  while (branch && branch !== shared && branch.outer !== shared) branch = branch.outer;
  return branch === shared ? undefined : branch;
}

/** A guard outlives its branch where the other one returns. */
function contradict(a: Guard | undefined, b: Guard | undefined): boolean {
  const shared = sharedStart(a, b);
  for (let guard = a; guard && guard !== shared; guard = guard.outer) {
    for (let other = b; other && other !== shared; other = other.outer)
      if (other.condition === guard.condition && other.holds !== guard.holds) return true;
  }
  return false;
}
