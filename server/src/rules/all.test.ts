import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { conditions } from '../evaluate/facts/conditions';
import { readJsonLines } from '../testing/json-lines';
import { assertFixesWork, findingsIn } from '../testing/rule-cases';
import { rules } from './all';
import { ruleIndex, rulePage } from './page';

const root = join(__dirname, '../../..');

describe("the rules' pages", () => {
  for (const rule of rules) {
    const { wrong, right, targets, files, fileName } = rule.docs;
    // A suppression is only judged unused when no flag has narrowed the targets.
    const options = {
      // Nothing is held back for these two.
      assume: rule.docs.conditions?.filter((condition) => condition === 'system' || condition === 'piped'),
      files,
      name: fileName,
      targets: rule.id === 'unused-ignore' ? undefined : rule.id === 'link-target' ? targets : targets.slice(0, 1),
    };
    it(`${rule.id} shows a wrong and a right example`, () => {
      const finding = findingsIn(wrong, options).find((one) => one.rule === rule.id);
      assert.ok(finding, 'the wrong example gives no finding');
      assertFixesWork(wrong, finding, options);
      assert.deepEqual(
        findingsIn(right, options)
          .filter((one) => !one.heldBack || one.rule === rule.id)
          .map(({ message }) => message),
        [],
      );
    });
  }

  it('are current in docs/rules (npm run docs writes them)', () => {
    const folder = join(root, 'docs/rules');
    const written = Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
    assert.deepEqual(
      written,
      Object.fromEntries([['README.md', ruleIndex()], ...rules.map((rule) => [`${rule.id}.md`, rulePage(rule)])]),
    );
  });
});

describe('the sample bugs', () => {
  const rows = ['rules', 'reports', 'variations', 'conditions', 'evidence', 'launches'].flatMap((name) =>
    readJsonLines(join(root, `test-fixtures/cases/${name}.jsonl`)),
  );
  for (const { id, rules: expected, level, targets, files, file: name, bad, good } of rows) {
    const options = { targets, files, name };
    const shownIn = (script, assume) => findingsIn(script, { ...options, assume }).filter(({ heldBack }) => !heldBack);

    /** Where a row names no rules, any counts that its twin does not draw. */
    function isFound(assume) {
      const inTwin = ['unparsed-code', ...shownIn(good, assume).map(({ rule }) => rule)];
      return shownIn(bad, assume).some(
        ({ rule, severity }) =>
          (level !== 'warning' || severity !== 'information') && (expected?.includes(rule) ?? !inTwin.includes(rule)),
      );
    }

    it(id, () => {
      const alarms = shownIn(good, undefined).filter(
        ({ rule, severity }) => severity !== 'information' || rule === 'unparsed-code' || expected?.includes(rule),
      );
      assert.deepEqual(
        alarms.map(({ message }) => message),
        [],
      );
      if (bad === undefined) return;
      // A row with a level must be found unasked.
      assert.ok(isFound(undefined) || (!level && isFound(conditions)), 'the bug is missed');
      for (const finding of findingsIn(bad, options)) assertFixesWork(bad, finding, options);
    });
  }
});
