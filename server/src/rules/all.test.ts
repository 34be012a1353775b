import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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
  const rows = ['rules', 'reports', 'variations'].flatMap((name) =>
    readJsonLines(join(root, `test-fixtures/cases/${name}.jsonl`)),
  );
  for (const { id, rules: expected, targets, files, bad, good } of rows) {
    it(id, () => {
      const alarms = findingsIn(good, { targets, files }).filter(
        ({ rule, severity, heldBack }) => !heldBack && (severity !== 'information' || expected.includes(rule)),
      );
      assert.deepEqual(
        alarms.map(({ message }) => message),
        [],
      );
      const findings = bad ? findingsIn(bad, { targets, files }) : [];
      assert.equal(
        findings.some(({ rule }) => expected.includes(rule)),
        bad !== undefined,
      );
      for (const finding of findings) assertFixesWork(bad, finding, { targets, files });
    });
  }
});
