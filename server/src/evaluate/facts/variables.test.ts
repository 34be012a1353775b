import assert from 'node:assert/strict';
import { check } from '../../service/check';
import { workspaceWith } from '../../testing/analysis-cases';
import { maxOccurrences } from './variables';

describe('a fix that renames a variable', () => {
  const editsFor = (mentions) => {
    const script = `$home = 'C:\\sandbox'\n${'Get-Content $home\\a\n'.repeat(mentions - 1)}`;
    const findings = check(workspaceWith({ 'a.ps1': script }), '/repo/a.ps1');
    return findings.find(({ rule }) => rule === 'reserved-path-variable').fixes.map(({ edits }) => edits.length);
  };

  it('takes every mention up to the limit', () => assert.deepEqual(editsFor(maxOccurrences), [maxOccurrences]));
  it('is not offered past it, where it would leave some out', () => assert.deepEqual(editsFor(maxOccurrences + 1), []));
});
