import assert from 'node:assert/strict';
import { readsIn } from '../../testing/analysis-cases';
import { costlyScripts, hardScripts } from '../../testing/hard-scripts';
import { findingsIn } from '../../testing/rule-cases';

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
      ['rooted-child', 'missing-item', 'unparsed-code'],
    );
    assert.match(findings[2].message, /more than 25,000 uses of paths/);
  }).timeout(20_000);

  for (const { title, text } of costlyScripts) {
    it(`stops at ${title}, which count as many steps`, () => {
      const findings = findingsIn(`${bug}\n${text}`, { targets: ['pwsh-windows'] });
      assert.equal(findings[0].rule, 'rooted-child');
      assert.match(findings.at(-1).message, /takes more than [\d,]+ steps/);
    }).timeout(20_000);
  }

  for (const odd of [0, 49, 50, 99]) {
    it(`keeps the value from clause ${odd} of 100, and the one from before them`, () => {
      const clauses = Array.from({ length: 100 }, (_, index) => `a${index} { ${index === odd ? "$p = 'b'" : `$q = ${index}`} }`);
      const script = `$p = 'a'\nswitch (Get-X) {\n${clauses.join('\n')}\n}\nGet-Content "C:\\$p"`;
      assert.deepEqual(readsIn(script).sort(), ['C:\\a', 'C:\\b']);
    });
  }

  it('knows the properties of a class with 31 ancestors, and doubts those of one with more', () => {
    const classes = Array.from({ length: 32 }, (_, index) => `class C${index + 1} : C${index} {}`).join('\n');
    const readOf = (name) => readsIn(`class C0 { $Path = 'C:\\a' }\n${classes}\nGet-Content ([${name}]::new()).Path`);
    assert.deepEqual(readOf('C31'), ['C:\\a']);
    assert.match(readOf('C32').join(), /^<.*>$/);
  });

  it('stops at files that load each other too deep', () => {
    const files = Object.fromEntries(
      Array.from({ length: 40 }, (_, index) => [`f${index}.ps1`, `. $PSScriptRoot/f${index + 1}.ps1`]),
    );
    const messages = findingsIn('. $PSScriptRoot/f0.ps1', { files }).map(({ message }) => message);
    assert.match(messages.join('\n'), /more than 16 deep/);
  });
});
