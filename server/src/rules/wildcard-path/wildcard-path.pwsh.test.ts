import assert from 'node:assert/strict';
import { describeWithPwsh, runPwsh } from '../../testing/pwsh';

describeWithPwsh('a name with brackets in PowerShell 7', () => {
  it('is missed by Copy-Item, and found by Rename-Item', () => {
    const { stdout } = runPwsh(`
      Set-Content -LiteralPath 'a [1].txt' 1
      Copy-Item 'a [1].txt' copied.txt
      Rename-Item 'a [1].txt' renamed.txt
      Test-Path copied.txt, renamed.txt`);
    assert.deepEqual(stdout.trim().split(/\r?\n/), ['False', 'True']);
  });
});
