import assert from 'node:assert/strict';
import { hardScripts } from '../testing/hard-scripts';
import { findingsIn } from '../testing/rule-cases';

const bug = "[IO.Path]::Combine($PSScriptRoot, '\\logs')";

describe('limits', () => {
  for (const { title, text, limit } of hardScripts) {
    it(`gets past ${title}${limit ? ', and says so' : ''}`, () => {
      const findings = findingsIn(`${text}\n${bug}`, { targets: ['pwsh-windows'] });
      const notes = findings.filter(({ rule }) => rule === 'unparsed-code').map(({ message }) => message);
      if (limit) assert.match(notes.join('\n'), limit);
      else assert.deepEqual(notes, []);
      assert.ok(
        findings.some(({ rule }) => rule === 'rooted-child'),
        'the rest of the script is checked',
      );
    });
  }

  it('stops at too many uses of paths, and keeps what it found before', () => {
    const findings = findingsIn(`${bug}\n${'gc a, b, c, d, e, f, g, h, i, j\n'.repeat(2600)}`, { targets: ['pwsh-windows'] });
    assert.deepEqual(
      findings.map(({ rule }) => rule),
      ['rooted-child', 'unparsed-code'],
    );
    assert.match(findings[1].message, /more than 25,000 uses of paths/);
  }).timeout(20_000);

  for (const [title, line] of [
    ['patterns that backtrack without end', `$r = '${'a'.repeat(40)}!' -replace '^(a+)+$'`],
    ['operators on a long string', "$r = $long -like '*a*b'"],
    ['methods of a long string', "$r = $long.Split('\\')"],
    ['switches on a long string', "switch -Wildcard ($long) { '*a*b' { 1 } }"],
    ['uses of a long path', 'Set-Location $long'],
  ]) {
    it(`stops at a hundred ${title}, which count as many steps`, () => {
      const findings = findingsIn(`${bug}\n$long = 'ab\\' * 20000\n${`${line}\n`.repeat(100)}`, { targets: ['pwsh-windows'] });
      assert.equal(findings[0].rule, 'rooted-child');
      assert.match(findings.at(-1).message, /takes more than [\d,]+ steps/);
    });
  }

  it('stops at files that load each other too deep', () => {
    const files = Object.fromEntries(
      Array.from({ length: 40 }, (_, index) => [`f${index}.ps1`, `. $PSScriptRoot/f${index + 1}.ps1`]),
    );
    const messages = findingsIn('. $PSScriptRoot/f0.ps1', { files }).map(({ message }) => message);
    assert.match(messages.join('\n'), /more than 16 deep/);
  });
});
