import { describeFixes } from '../../testing/run-fixes';

const script = { 'script/lib/Helpers.ps1': "'loaded'" };

describeFixes('the fixes of the rules on existence', [
  {
    title: 'an assignment',
    rule: 'resolve-missing',
    script: '$out = Resolve-Path out.txt; Set-Content $out x; Get-ChildItem -Name',
    before: /^error: PathNotFound/,
    after: 'out.txt',
  },
  {
    title: 'inside a string',
    rule: 'resolve-missing',
    script: '(New-Item "$((Resolve-Path out.txt).Path)").FullName',
    before: /^error: PathNotFound/,
    after: '<root>/location/out.txt',
  },
  {
    title: 'a method argument',
    rule: 'resolve-missing',
    script: "[IO.File]::WriteAllText((Convert-Path out.txt), 'x'); Get-ChildItem -Name",
    before: /^error: PathNotFound/,
    after: 'out.txt',
  },
  {
    title: 'a parameter default',
    rule: 'resolve-missing',
    script: 'param($Out = (Resolve-Path out.txt)) (New-Item $Out).FullName',
    before: /NullNotAllowed/,
    after: '<root>/location/out.txt',
  },
  {
    title: 'a splat',
    rule: 'resolve-missing',
    script: "$new = @{ Path = Join-Path $PSScriptRoot logs -Resolve; ItemType = 'Directory' }; (New-Item @new).FullName",
    before: /^error: PathNotFound/,
    after: '<root>/script/logs',
  },
  {
    title: '-and',
    rule: 'test-path-misuse',
    script: "if (Test-Path . -and Test-Path ..) { 'both' }",
    before: 'error: NamedParameterNotFound',
    after: 'both',
  },
  { title: 'a glued !', rule: 'test-path-misuse', script: "if (!Test-Path a) { 'none' }", before: 'error: CommandNotFoundException', after: 'none' },
  { title: 'a negated input', rule: 'test-path-misuse', script: "$p = 'a'; -not $p | Test-Path", before: 'False', after: 'True' },
  { title: '||', rule: 'test-path-misuse', script: "Test-Path a || Write-Output 'none'", before: 'False', after: 'none' },
  { title: 'two paths', rule: 'test-path-misuse', script: "if (Test-Path a, b) { 'both' } else { 'no' }", before: 'both', after: 'no' },
  { title: 'a string for false', rule: 'test-path-misuse', script: "(Test-Path a) -eq 'False'", before: 'False', after: 'True' },
  { title: 'a script block', rule: 'test-path-misuse', script: "if ({ Test-Path a }) { 'yes' } else { 'no' }", before: 'yes', after: 'no' },
  { title: 'the other member', rule: 'wrong-exists', script: '[IO.File]::Exists($PSScriptRoot)', before: 'False', after: 'True' },
  { title: 'Test-Path in a string', rule: 'wrong-exists', script: '"$([IO.File]::Exists($PSScriptRoot))"', fix: 1, before: 'False', after: 'True' },
  { title: 'a wildcard', rule: 'wrong-exists', script: '[IO.File]::Exists("$PSScriptRoot/*.ps1")', before: 'False', after: 'True' },
  {
    title: 'a log',
    rule: 'force-overwrites',
    script: 'New-Item a.log -Force | Out-Null; Add-Content a.log new; Get-Content a.log',
    files: { 'location/a.log': 'old\n' },
    before: 'new',
    after: 'old\nnew',
  },
  {
    title: 'a splat',
    rule: 'force-overwrites',
    script: "$new = @{ Path = 'a.txt'; Force = $true }; [void](New-Item @new); Get-Content a.txt",
    files: { 'location/a.txt': 'old' },
    before: '',
    after: 'old',
  },
  { title: 'a registry key', rule: 'force-overwrites', script: 'ni HKCU:\\Software -Name Demo -Force > $null', targets: ['powershell-5.1'] },
  { title: 'a name', rule: 'missing-file', script: '. $PSScriptRoot/lib/Helper.ps1', files: script, before: /CommandNotFound/, after: 'loaded' },
  { title: 'a folder', rule: 'missing-file', script: '& "$PSScriptRoot/Helpers.ps1"', files: script, before: /CommandNotFound/, after: 'loaded' },
  {
    title: 'both names',
    rule: 'wrong-case',
    script: '. (Join-Path $PSScriptRoot LIB helpers.ps1)',
    files: script,
    // macOS usually ignores case.
    ...(process.platform === 'linux' && { before: /CommandNotFound/, after: 'loaded' }),
  },
]);
