import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { applyEdits } from '../service/fixes';
import { parse } from '../syntax/parse';
import { seed } from '../testing/ask-pwsh';
import { dice } from '../testing/fuzz-inputs';
import { readJsonLines } from '../testing/json-lines';
import { addComments, changeLayout, rename, unrelatedFiles } from '../testing/neutral-edits';
import { findingsIn } from '../testing/rule-cases';
import { rules } from './all';

const folder = join(__dirname, '../../../test-fixtures/cases');

const samples = [
  ...rules.flatMap(({ docs: { wrong, right, targets, files, fileName } }) =>
    [wrong, right].map((text) => ({ text, targets, files, name: fileName })),
  ),
  ...readdirSync(folder)
    .flatMap((name) => readJsonLines(join(folder, name)))
    .flatMap(({ bad, good, targets, files, file }) => [bad, good].map((text) => ({ text, targets, files, name: file }))),
]
  // Pathwise's own comments do bear on findings.
  .filter(({ text, name = 'a.ps1' }) => text && /\.psm?1$/.test(name) && !/#\s*pathwise-/.test(text))
  .map((sample) => ({ ...sample, script: parse({ path: '/repo/a.ps1', text: sample.text }), files: textsOf(sample.files) }))
  .filter(({ script }) => script.problems.length === 0);

function textsOf(files = []) {
  return Array.isArray(files) ? Object.fromEntries(files.map((name) => [name, ''])) : files;
}

function verdictsOn(text, options) {
  return findingsIn(text, options).map(({ rule, severity, heldBack, when, targets }) =>
    [rule, severity, heldBack, when, targets].join(' '),
  );
}

const changes = {
  'adding comments': ({ script, text }, pick) => ({ text: applyEdits(text, addComments(script, pick)) }),
  'changing the layout': ({ script, text }, pick) => ({ text: applyEdits(text, changeLayout(script, pick)) }),
  'renaming functions and variables': ({ script, text, files }, pick) => ({
    text: applyEdits(text, rename(script, pick, Object.values(files))),
  }),
  'adding unrelated files': ({ script, files }, pick) => ({ files: { ...files, ...unrelatedFiles(script, pick) } }),
};

describe("the findings on the rules' examples and the sample bugs", () => {
  let expected;
  before(() => (expected = samples.map((sample) => verdictsOn(sample.text, sample))));

  for (const [title, change] of Object.entries(changes)) {
    it(`stay the same after ${title}`, () => {
      const below = dice(seed);
      const pick = (options) => options[below(options.length)];
      const changed = samples.map((sample) => ({ ...sample, ...change(sample, pick) }));
      const count = changed.filter(
        ({ text, files }, index) => text !== samples[index].text || files !== samples[index].files,
      ).length;
      assert.ok(count > samples.length / 3, `Only ${count} of ${samples.length} samples were changed.`);
      const faults = changed.flatMap((sample, index) => {
        const [before, after] = [expected[index], verdictsOn(sample.text, sample)].map((verdicts) => verdicts.join('; '));
        return before === after
          ? []
          : `${sample.text.replace(/(.{1,25}?)\1{9,}/g, '$1…')}\n  before: ${before}\n  after:  ${after}`;
      });
      assert.ok(faults.length === 0, `${faults.length} of ${samples.length} differ:\n\n${faults.join('\n\n')}`);
    });
  }
});
