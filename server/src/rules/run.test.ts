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
