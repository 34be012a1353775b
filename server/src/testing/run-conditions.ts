import assert from 'node:assert/strict';
import type { Condition } from '../evaluate/facts/conditions';
import { localPwsh } from './pwsh';
import { findingsIn } from './rule-cases';
import { assertPrints, type FixCase, fixedText, runAll, type Setting } from './run-fixes';

export interface ConditionCase extends Omit<FixCase, 'before' | 'after'> {
  readonly when: Condition;
  /** How the run differs from the case's own setting, with the condition false and with it true. */
  readonly usual?: Setting;
  readonly unusual: Setting;
  /** The script as a person mends it, where the rule has no fix that is harmless to run and goes on. */
  readonly mended?: string;
  /** What a run prints when it works, and what the script prints under the condition. */
  readonly works: string | RegExp;
  readonly breaks: string | RegExp;
}

function checkedMend({ rule, when, script, mended = '' }: ConditionCase, host): string {
  const isFound = (text: string): boolean =>
    findingsIn(text, { targets: [host.target] }).some((one) => one.rule === rule && one.when.includes(when));
  assert.deepEqual([script, mended].map(isFound), [true, false], `${rule} must speak on the script, and not once it is mended`);
  return mended;
}

/** Each script works while its condition is false and breaks when it is true; fixed, it works in both. */
export function describeConditions(title: string, cases: readonly ConditionCase[], host = localPwsh): void {
  host.describe(title, () => {
    let fixed, outcomes;
    before(function () {
      if (process.platform === 'win32') this.skip();
      fixed = cases.map((one) => (one.mended ? checkedMend(one, host) : fixedText({ targets: [host.target], ...one }, one.when)));
      const runsOf = (one: ConditionCase, text: string) =>
        [one.usual, one.unusual].map((setting) => ({
          text,
          runs: true,
          setting: { args: one.args, ...setting, files: { ...one.files, ...setting?.files } },
        }));
      outcomes = runAll(
        cases.flatMap((one, index) => [one.script, fixed[index]].flatMap((text) => runsOf(one, text))),
        host,
      );
    });
    for (const [index, one] of cases.entries()) {
      it(`${one.rule}, if ${one.when}: ${one.title}`, () => {
        const [usual, unusual, ...mended] = outcomes.slice(4 * index, 4 * index + 4);
        assertPrints(usual, one.works, 'with the condition false');
        assertPrints(unusual, one.breaks, 'with the condition true');
        assert.throws(() => assertPrints(unusual, one.works, ''), 'the condition makes no difference');
        for (const outcome of mended) assertPrints(outcome, one.works, `after the fix:\n${fixed[index]}`);
      });
    }
  });
}
