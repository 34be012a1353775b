import assert from 'node:assert/strict';
import { readsIn, workspaceWith } from '../../testing/analysis-cases';

const ps = String.raw;

function reads(title, script, expected, options?) {
  it(title, () => assert.deepEqual(readsIn(script, options), expected));
}

describe('following a path within a file', () => {
  reads('keeps the script folder as a symbol', ps`gc (Join-Path $PSScriptRoot 'a/b.txt')`, [ps`<script folder>\a\b.txt`]);
  reads('takes parents of a symbol', ps`gc "$(Split-Path $PSScriptRoot)\..\x"`, [ps`<script folder>\..\..\x`]);
  reads('starts a relative path at the location', ps`cd $env:TEMP; cd sub; gc .\a`, [ps`<$env:TEMP>\sub\a`]);
  reads('gives an alternative for each branch', ps`$n = if ($args) { 'a' } else { 'b' }; gc C:\$n`, [ps`C:\a`, ps`C:\b`]);
  reads(
    'keeps what too many branches share',
    `$p = 'C:/d/'; ${'if (Test-X) { $p += "a" } else { $p += "b" }; '.repeat(4)} gc $p`,
    [ps`C:\d\<unknown>`],
  );
  reads("counts a parameter's default as one caller", ps`param($Dir = 'C:\a') gc $Dir\x`, [
    ps`C:\a\x`,
    ps`<full path of $Dir>\x`,
  ]);
  reads(
    'follows a table, a splat and a function',
    ps`
    function Read-It($From) { $p = @{ LiteralPath = Join-Path $From.Dir x }; Get-Content @p }
    Read-It @{ Dir = "$HOME\d" }`,
    [ps`<home>\d\x`],
  );
  reads('sees through a wrapper', ps`function show { Get-Content @args }; show -LiteralPath C:\a`, [ps`C:\a`]);
  reads('does not take a function for the cmdlet that it hides', ps`function Get-Content($Path) { }; Get-Content C:\a`, []);
  reads(
    'sees through a steppable pipeline',
    ps`
    function Read-It {
      [CmdletBinding()] param($Path)
      begin {
        $wrapped = $ExecutionContext.InvokeCommand.GetCommand('Microsoft.PowerShell.Management\Get-Content', 'Cmdlet')
        $pipeline = { & $wrapped @PSBoundParameters }.GetSteppablePipeline($MyInvocation.CommandOrigin)
        $pipeline.Begin($PSCmdlet)
      }
      process { $pipeline.Process($_) }
      end { $pipeline.End() }
    }
    Read-It C:\a`,
    // A function that splats $PSBoundParameters is also run as any caller might.
    [ps`C:\a`, '<full path of $Path>'],
  );
  reads("keeps a function's move", ps`function Enter-It { Set-Location C:\w }; Enter-It; gc a`, [ps`C:\w\a`]);
  reads(
    'runs finally on the way out',
    ps`
    Set-Location C:\start
    function Use-It { Push-Location C:\w; try { if (Test-X) { return } } finally { Pop-Location } }
    Use-It; gc a`,
    [ps`C:\start\a`],
  );
  const afterBranch = (pops) =>
    ps`cd C:\start; ${'pushd C:\\a; '.repeat(40)}if (Test-X) { pushd C:\a }; ${'popd; '.repeat(pops)}gc x`;
  reads('merges the tops of two deep stacks', afterBranch(30), [ps`C:\a\x`]);
  reads('forgets the bottoms of two deep stacks that differ', afterBranch(35), [ps`<changed location>\x`]);
  reads('lists items by pattern', ps`gci C:\in -Filter *.log -Recurse | % { gc $_.FullName }`, [ps`C:\in\<subfolders><*.log>`]);
  reads('gives only the name on 5.1', ps`gci C:\in | % { gc $_ }`, [ps`<location>\<name>`], { target: 'powershell-5.1' });
  reads('binds a piped item by its full path on 5.1', ps`gci C:\in | gc`, [ps`C:\in\<name>`], { target: 'powershell-5.1' });
  reads('filters each alternative', ps`$a = if (Test-X) { 'C:\a' } else { $null }; $a, 'C:\b' | ? { $_ } | % { gc "$_\x" }`, [
    ps`C:\a\x`,
    ps`C:\b\x`,
  ]);
  reads(
    'narrows by a whole condition',
    ps`foreach ($p in @('a') + (Get-X)) { if ($p -and $p -notlike 'http*') { $p = "C:\$p" }; gc $p }`,
    [ps`C:\a`, ps`C:\<unknown>`, '<unknown>'],
  );
  reads('drops an empty setting', ps`$c = if (Test-X) { Get-X } else { $null }; $c.Root | ? { $_ } | % { gc "$_\x" }`, [
    ps`<unknown>\x`,
  ]);
  reads('looks into ValidateScript', ps`param([ValidateScript({ gc $_ })] $File)`, ['<full path of $File>']);
  reads('knows that a program lies somewhere', ps`gc (Get-Command git).Source`, ['<path of git>']);
  reads("does not take $script:PSScriptRoot for a function's own folder", ps`function f { gc $script:PSScriptRoot\a }`, [
    ps`<unknown>\a`,
  ]);
  reads(
    'keeps what an outer test ruled out',
    ps`
    $p = switch (Get-X) { 1 { 'a' } 2 { 'C:\b' } default { 'C:\c' } }
    if ($p -ne 'a') { if ($p -eq 'C:\b') { Write-Host b }; gc $p }`,
    [ps`C:\b`, ps`C:\c`],
  );
  reads('binds nothing by position after an array of unknown length', ps`function f($a, $b) { gc $a }; Get-X | % { f @_ C:\b }`, [
    '<unknown>',
  ]);
  reads('knows that a listing which is false is empty', ps`$f = gci C:\a; if ($f) { $f = 'C:\b' }; gc $f`, [
    ps`C:\b`,
    '<location>',
  ]);
  reads('passes using: into a job', ps`$d = 'C:\a'; Start-Job { gc "$using:d\x" }`, [ps`C:\a\x`]);
  reads('starts a job in Documents on 5.1', ps`cd C:\a; Start-Job { gc x }`, [ps`<home>\Documents\x`], {
    target: 'powershell-5.1',
  });
  reads("shares Pester's BeforeAll", ps`Describe d { BeforeAll { $f = Join-Path TestDrive: a }; It i { gc $f } }`, [
    ps`<TestDrive>\a`,
  ]);
  reads(
    "does not give a clean-up block the value of a later block's test",
    ps`Context a { AfterEach { gc $script:p }; It i { $script:p = 'C:\a' } }; Context b { It j { $script:p = 'C:\b' } }`,
    ['<unknown>'],
  );
  reads(
    'gives a clean-up block a value that is set once',
    ps`Describe d { BeforeAll { $script:p = 'C:\a' }; AfterAll { gc $script:p } }`,
    [ps`C:\a`],
  );
  reads('leaves out a skipped test', ps`Describe d { It i -Skip:$IsWindows { gc C:\a } }`, []);
  reads('treats cat as a program on Unix', 'cat /a', [], { target: 'pwsh-unix' });
});

describe('what could change a value unseen', () => {
  for (const change of [
    'Invoke-Expression $code',
    '. $other',
    'Set-Variable $name 1',
    'Use-It ([ref] $p)',
    'Get-It -OutVariable p',
  ]) {
    reads(change, ps`$p = 'C:\a'; ${change}; gc $p`, ['<unknown>']);
  }
  reads('what one round leaves for the next', ps`$p = 'C:\a'; while (Test-X) { gc $p; $p = 'C:\b' }`, [
    ps`C:\a`,
    ps`C:\b`,
    ps`C:\<unknown>`,
  ]);
  reads('nothing from a round before, once it is set', ps`$p = 'C:\a'; while (Test-X) { $p = 'C:\b'; gc $p }`, [ps`C:\b`]);
  reads('a loop of unknown length', ps`$p = 'C:\a'; while (Test-X) { $p = Get-X }; gc $p`, ['<unknown>', ps`C:\a`]);
  reads('another function, for one that is isolated alone', ps`$p = 'C:\a'; function f { gc $p }; function g { $script:p = 1 }`, [
    ps`C:\a`,
    '<unknown>',
  ]);
});

describe('guards', () => {
  const readsOn = (script) =>
    ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'].filter((target) => readsIn(script, { target }).length > 0);
  const guards = [
    ['if ($IsWindows) { gc a }', ['pwsh-windows']],
    ['if ($IsLinux -or $IsMacOS) { return }; gc a', ['powershell-5.1', 'pwsh-windows']],
    ['if ($PSVersionTable.PSVersion.Major -lt 6) { throw "old" }; gc a', ['pwsh-windows', 'pwsh-unix']],
    ["if ($PSVersionTable.PSVersion -ge [version] '6.0') { exit }; gc a", ['powershell-5.1']],
    [
      "if ($PSVersionTable.PSEdition -eq 'Desktop') { $IsWindows = $true }; if ($IsWindows) { gc a }",
      ['powershell-5.1', 'pwsh-windows'],
    ],
    ['if (-not (Test-Path variable:IsWindows) -or $IsWindows) { gc a }', ['powershell-5.1', 'pwsh-windows']],
    ["if ($env:OS -ne 'Windows_NT') { gc a }", ['pwsh-unix']],
    ['function Use-Unix { gc a }; if ($IsLinux) { Use-Unix }', ['pwsh-unix']],
  ];
  for (const [script, targets] of guards) it(script, () => assert.deepEqual(readsOn(script), targets));
});

describe('the two Windows targets', () => {
  const analysesOf = (script) => workspaceWith({ 'a.ps1': script }, ['powershell-5.1', 'pwsh-windows']).analyse('/repo/a.ps1');
  it('share one run while they agree', () => {
    const [desktop, modern] = analysesOf('gc (Join-Path a b)');
    assert.equal(desktop.uses, modern.uses);
  });
  it('part where they differ', () => {
    const [desktop, modern] = analysesOf('gc (Join-Path a b c)');
    assert.notDeepEqual(desktop.uses.at(-1).paths, modern.uses.at(-1).paths);
  });
});

describe('properties that hold a path', () => {
  const usesIn = (script) =>
    workspaceWith({ 'a.ps1': script })
      .analyse('/repo/a.ps1')[0]
      .uses.map(({ command }) => command);
  const start = '$start = [Diagnostics.ProcessStartInfo]::new(); $start.FileName = ';
  it('are uses', () => assert.deepEqual(usesIn(ps`${start}'.\tool.exe'`), ['ProcessStartInfo.FileName']));
  it('are none for a bare program name', () => assert.deepEqual(usesIn(`${start}'git'`), []));
});
