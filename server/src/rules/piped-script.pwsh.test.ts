import assert from 'node:assert/strict';
import { describeWithPwsh, runPwsh } from '../testing/pwsh';

describeWithPwsh('a piped script in PowerShell', () => {
  it('has neither the folder nor the file that it has when it is run', () => {
    const { stdout } = runPwsh(`
      Set-Content it.ps1 '($PSScriptRoot, $PSCommandPath, $MyInvocation.MyCommand.Path | ForEach-Object { [bool]$_ }) -join " "'
      $pwsh = (Get-Process -Id $PID).Path
      & $pwsh -NoProfile -File it.ps1
      & $pwsh -NoProfile -Command 'Get-Content it.ps1 -Raw | Invoke-Expression'`);
    assert.deepEqual(stdout.trim().split(/\r?\n/), ['True True True', 'False False False']);
  });

  it('does not run if a parameter refuses its empty value, or with two named blocks', () => {
    const { stdout } = runPwsh(`
      'param([ValidateSet("a")] $x) "ran"', 'param([ValidateSet("a")] $x = "a") "ran"', 'process { } end { "ran" }' |
        ForEach-Object { $code = $_; try { & { $code | Invoke-Expression } } catch { 'refused' } }`);
    assert.deepEqual(stdout.trim().split(/\r?\n/), ['refused', 'ran', 'refused']);
  });
});
