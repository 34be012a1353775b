import assert from 'node:assert/strict';
import { findingsIn } from '../testing/rule-cases';
import { rules } from './all';

describe('running the rules', () => {
  const script = "[IO.Path]::Combine($PSScriptRoot, '\\logs')\n[IO.File]::ReadAllText('a.txt')";

  it('reports a finding once, with the targets that it holds on', () => {
    const findings = findingsIn(script, { targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'] }).filter(
      ({ rule }) => rule === 'rooted-child',
    );
    assert.deepEqual(
      findings.map(({ targets }) => targets),
      [['powershell-5.1', 'pwsh-windows']],
    );
  });

  it('keeps one of two findings that would give way to each other', () => {
    const found = findingsIn(`New-Item -ItemType File -Path "$PSScriptRoot/a.txt" ''`, { assume: ['rerun'] });
    assert.deepEqual(
      found.map(({ rule }) => rule),
      ['invalid-argument'],
    );
  });

  it('keeps two findings on one path whose conditions have nothing in common, unless one is only a hint', () => {
    const rulesUnder = (assume) =>
      findingsIn("param([Parameter(Mandatory)][string]$File) [IO.File]::WriteAllText($File, 'a')", { assume }).map(
        ({ rule }) => rule,
      );
    assert.deepEqual(rulesUnder(['elsewhere', 'first-run']), ['missing-folder', 'process-directory']);
    assert.deepEqual(rulesUnder(['elsewhere']), ['process-directory']);
  });

  it('loses only the rule that fails, and says so', () => {
    const rule = rules.find(({ id }) => id === 'rooted-child');
    const { check } = rule;
    rule.check = () => {
      throw new Error('broken');
    };
    try {
      const [fault, other] = findingsIn(script);
      assert.match(fault.message, /rooted-child failed on this file.*broken/);
      assert.equal(other.rule, 'process-directory');
    } finally {
      rule.check = check;
    }
  });
});
