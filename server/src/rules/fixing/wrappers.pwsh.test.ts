import { describeFixes } from '../../testing/run-fixes';

// Stops a recursion long before PowerShell would.
const limit = "if (++$script:depth -gt 5) { Write-Error 'deep' -ErrorId Recursion -ErrorAction Stop }";

describeFixes('the fixes of the rules on wrappers', [
  {
    title: 'a name',
    rule: 'proxy-recursion',
    script: `function Test-Path { ${limit}; Test-Path @args }; Test-Path .`,
    before: 'error: Recursion',
    after: 'True',
  },
  {
    title: 'a lookup',
    rule: 'proxy-recursion',
    script: `function Test-Path { ${limit}; & (Get-Command Test-Path) @args }; Test-Path .`,
    before: 'error: Recursion',
    after: 'True',
  },
  {
    title: 'a switch',
    rule: 'proxy-extra-parameter',
    script: 'function Test-Item($Path, [switch] $Not) { $Not -xor (Test-Path @PSBoundParameters) }; Test-Item a -Not',
    before: 'error: NamedParameterNotFound',
    after: 'True',
  },
  {
    title: 'a steppable pipeline',
    rule: 'proxy-extra-parameter',
    script: `function Test-Item {
  [CmdletBinding()] param($Path, $Label)
  begin { $steps = { Test-Path @PSBoundParameters }.GetSteppablePipeline(); $steps.Begin($PSCmdlet) }
  process { $steps.Process() }
  end { $steps.End() }
}
Test-Item . -Label here`,
    before: /^error: NamedParameterNotFound/,
    after: 'True',
  },
  {
    title: 'a string',
    rule: 'alias-with-arguments',
    script: "Set-Alias isFolder 'Test-Path -PathType Container'; isFolder .",
    before: 'error: CommandNotFoundException',
    after: 'True',
  },
  {
    title: 'a script block',
    rule: 'alias-with-arguments',
    script: 'Set-Alias leaf { Split-Path -Leaf }; leaf a/b',
    before: /^error: ScriptBlockArgumentNoInput/,
    after: 'b',
  },
  {
    title: 'the name of a built-in alias',
    rule: 'alias-with-arguments',
    script: "Set-Alias gci 'Split-Path -Leaf' -Force -Option AllScope; gci a/b",
    before: 'error: CommandNotFoundException',
    after: 'b',
  },
]);
