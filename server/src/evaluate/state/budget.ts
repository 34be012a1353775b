import type { Script } from '../../syntax/tree';
import { effectsOf } from '../../syntax/effects';
import type { Machine } from './machine';

interface Budget {
  readonly own: number;
  readonly calls: number;
}

/** An edit may change a script's body in place, and its earlier text keeps the budget that it had. */
const budgets = new WeakMap<Script, Budget>();

/** The steps that a script of this size earns: for its own code, and for the calls that it makes. */
export function stepsFor(script: Script): Budget {
  let budget = budgets.get(script);
  if (!budget) {
    // Rounded, so that few edits change it.
    const size = Math.round(effectsOf(script.body).size / 400) * 400;
    budgets.set(script, (budget = { own: Math.min(20_000 + 40 * size, 400_000), calls: Math.min(6000 + 3 * size, 100_000) }));
  }
  return budget;
}

/** Makes another file part of the run, with the steps that it earns. */
export function noteScript(m: Machine, script: Script): void {
  if (!m.scripts.has(script.source)) m.stepLimit += stepsFor(script).own;
  m.scripts.set(script.source, script);
}
