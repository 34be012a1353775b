import assert from 'node:assert/strict';
import { parse } from 'yaml';
import { inDocument, textOf } from '../syntax/positions';
import { openCiFile } from '../testing/ci-files';
import { dice } from '../testing/fuzz-inputs';
import { offsetInUnit } from '../units/unit';
import { applied } from './scalar-edits';

const words = [
  'Get-Item',
  'a\\b',
  "'c d'",
  '"$e"',
  '|',
  '#f',
  'g:',
  '-h',
  '{',
  '}',
  '[i]',
  'j,k',
  'é😀',
  '$(Build.Id)',
  '&',
  '*',
  '%',
];
const gaps = [' ', ' ', ' ', '  ', '\n', '\n', '\n  ', '\n\n', '\t'];

/** Ways to write a value. Not each can hold every value; the library tells which do. */
const styles = {
  plain: (value, pad) => value.replaceAll('\n', `\n\n${pad}`),
  wrapped: (value, pad) => value.replaceAll('\n', `\n\n${pad}`).replace(/(?<=\S) (?=\S)/g, ` \n${pad}`),
  single: (value, pad) =>
    `'${value
      .replaceAll("'", "''")
      .replaceAll('\n', `\n\n${pad}`)
      .replace(/(?<=\S) (?=\S)/, `\n${pad}`)}'`,
  double: (value, pad) => JSON.stringify(value).replace('é', '\\xe9').replace('😀', '\\U0001F600').replace(' -', ` \\\n${pad}-`),
  literal: (value, pad) => `|${value.length % 4 ? '' : ' # note'}\n${pad}${value.replaceAll('\n', `\n${pad}`)}`,
  indented: (value, pad) => `|2-\n${pad}  ${value.replaceAll('\n', `\n${pad}`)}`,
  folded: (value, pad) => `>\n${pad}${value.replaceAll('\n', `\n\n${pad}`).replace(/(?<=\S) (?=\S)/g, `\n${pad}`)}`,
};

const frames = [
  (scalar) => `steps:\n- pwsh: ${scalar}\n  name: a\n- script: b\n`,
  (scalar) => `steps:\n- name: a\n  pwsh: &same ${scalar}`,
  (scalar) => `steps:\n- pwsh: ${scalar} # why\n`,
  (scalar) => `steps:\n- { pwsh: ${scalar}, name: a }\n`,
];

function meaningOf(text) {
  try {
    return parse(text, { schema: 'failsafe', logLevel: 'error' });
  } catch {
    return undefined;
  }
}

function* samples(seed, write) {
  const draw = dice(seed);
  const pick = (list) => list[draw(list.length)];
  for (let round = 0; round < 120; round++) {
    const value = Array.from({ length: draw(6) }, () => pick(gaps) + pick(words)).join('');
    const text = pick(frames)(write(`Start${value}`, '    ')).replaceAll('\n', pick(['\n', '\r\n']));
    const meaning = meaningOf(text);
    if (typeof meaning?.steps[0].pwsh === 'string') yield { text, meaning, unit: openCiFile(text).units[0].source, draw, pick };
  }
}

for (const [style, write] of Object.entries(styles)) {
  describe(`a step written as a ${style} scalar`, () => {
    it('has each character where the file shows it', () => {
      let count = 0;
      for (const { text, meaning, unit } of samples(1, write)) {
        assert.equal(unit.text, meaning.steps[0].pwsh);
        for (const { 0: word, index } of unit.text.matchAll(/[!#-&(-[\]-~]+/g)) {
          const span = inDocument({ source: unit, start: index, end: index + word.length });
          assert.equal(textOf(span), word, text);
          assert.equal(offsetInUnit(unit, span.start), index, text);
          count++;
        }
      }
      assert.ok(count > 50);
    });

    it('takes a change, which alters nothing else in the file', () => {
      let [tried, written] = [0, 0];
      for (const { text, meaning, unit, draw, pick } of samples(2, write)) {
        const edges = [0, ...[...unit.text.matchAll(/\s|$/g)].flatMap(({ 0: gap, index }) => [index, index + gap.length])];
        const [start, end] = [pick(edges), pick(edges)].sort((a, b) => a - b);
        const change = { start, end: draw(2) ? start : end, text: pick(words) + pick(['', ' ', ': ', ' #', '\n']) };
        const changes = unit.rewrite([change]);
        tried++;
        if (!changes) continue;
        written++;
        meaning.steps[0].pwsh = applied(unit.text, [change]);
        const after = applied(text, changes);
        assert.deepEqual(meaningOf(after), meaning, `${text}\n${JSON.stringify(change)}\n${after}`);
        if (text.includes('\r\n')) assert.doesNotMatch(after, /(?<!\r)\n/);
      }
      assert.ok(written > 0.7 * tried, `only ${written} of ${tried} changes were written`);
    });
  });
}

describe('a change to a step', () => {
  const rewritten = (text, from, put) => {
    const { source } = openCiFile(text).units[0];
    const start = source.text.indexOf(from);
    const changes = source.rewrite([{ start, end: start + from.length, text: put }]);
    return changes && applied(text, changes);
  };

  it('keeps the style where that can hold it', () =>
    assert.equal(rewritten("steps:\n- pwsh: 'gc a'", 'a', "'b'"), "steps:\n- pwsh: 'gc ''b'''"));

  it('turns a plain scalar into a block where not', () =>
    assert.equal(rewritten('steps:\n- pwsh: a b', 'a', '& "a"'), 'steps:\n- pwsh: |-\n    & "a" b'));

  it('makes no macro, and escapes none', () => {
    const text = 'steps:\n- pwsh: gc $(A) b';
    assert.equal(rewritten(text, '$(A)', '"$(A)"'), 'steps:\n- pwsh: gc "$(A)" b');
    assert.equal(rewritten(text, '$(A)', '"`$(A)"'), undefined);
    assert.equal(rewritten(text, 'b', '$(B)'), undefined);
  });

  it("stays within a task's own inputs", () => {
    const text = 'steps:\n- task: PowerShell@2\n  inputs: {filePath: a.ps1}';
    assert.equal(rewritten(text, 'a.ps1', 'b.ps1'), text.replace('a.ps1', 'b.ps1'));
    assert.equal(rewritten(text, "a.ps1'", "b.ps1' -Fast"), undefined);
  });
});
