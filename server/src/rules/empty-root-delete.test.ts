import { casesOf } from '../testing/rule-cases';
import { emptyRootDelete } from './empty-root-delete';

const ps = String.raw;

describe('empty-root-delete', () => {
  const { finds, silent, fixes } = casesOf(emptyRootDelete, { targets: ['pwsh-windows'] });

  finds(
    'an optional parameter',
    ps`
param($Dir) Remove-Item "$Dir\*" -Recurse
#                       ^^^^^^^^ empty-root-delete warning if empty
`,
    { message: /^If \$Dir is left out, Remove-Item deletes \\\*, at the drive's root\.$/ },
  );
  finds(
    'a path built earlier',
    ps`
param([string] $Dir) $bin = $Dir + '\bin'; rm $bin -Recurse
#                                             ^^^^ empty-root-delete warning if empty
`,
  );
  finds(
    'an optional last part',
    ps`
param($Name) Remove-Item (Join-Path C:\builds $Name) -Recurse
#                        ^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-root-delete warning if empty
`,
  );
  finds(
    "a function's optional last part, held back",
    ps`
function Reset-It($Name) { Remove-Item "C:\work\$Name" -Recurse }
#                                      ^^^^^^^^^^^^^^^ empty-root-delete if empty
`,
  );
  finds(
    'a listing',
    ps`
param($Dir) Get-ChildItem $Dir | Where-Object Length -gt 0 | Remove-Item
#                         ^^^^ empty-root-delete warning if empty
`,
  );
  finds(
    'a listing in a loop',
    ps`
param($Dir) foreach ($f in Get-ChildItem $Dir) { Remove-Item -LiteralPath $f.FullName }
#                                        ^^^^ empty-root-delete warning if empty
`,
  );
  finds(
    'a misspelt name',
    ps`
$buildDir = 'C:\b'; Remove-Item "$bulidDir\*"
#                               ^^^^^^^^^^^^^ empty-root-delete
`,
  );
  finds(
    'a branch that sets nothing',
    ps`
param($Ci) if ($Ci) { $out = 'C:\ci' }; Remove-Item "$out\*"
#                                                   ^^^^^^^^ empty-root-delete warning if empty
`,
  );
  finds(
    'a branch that leaves it empty',
    ps`
param($Ci) $out = ''; if ($Ci) { $out = 'C:\ci' }; Remove-Item "$out\*"
#                                                              ^^^^^^^^ empty-root-delete warning if empty
`,
  );
  finds(
    'a call that leaves it out',
    ps`
function Clear-It($Dir) { Remove-Item "$Dir\*" }
#                                     ^^^^^^^^ empty-root-delete
Clear-It
`,
  );
  finds(
    'a test of the whole path',
    ps`
param($Dir) if (Test-Path "$Dir\*") { Remove-Item "$Dir\*" }
#                                                 ^^^^^^^^ empty-root-delete warning if empty
`,
  );
  finds(
    'a misspelt argument',
    ps`
function Clear-It($d) { Remove-Item "$d\*" }
$outDir = "C:\o"; Clear-It $outDri
#                          ^^^^^^^ empty-root-delete
`,
  );
  finds(
    'a variable that a function set for itself',
    ps`
function Set-Dir { $d = "C:\a" }
Set-Dir; Remove-Item "$d\*"
#                    ^^^^^^ empty-root-delete
`,
  );
  finds(
    'rm',
    ps`
param($Dir) rm -rf "$Dir/"
#                  ^^^^^^^ empty-root-delete warning if empty
`,
    { targets: ['pwsh-unix'] },
  );
  silent(
    'a test in a helper',
    ps`param($Dir) function Test-It($d) { if (-not $d) { throw } }; Test-It $Dir; Remove-Item "$Dir\*"`,
  );
  silent('a default given with ??=', ps`param($Dir) $Dir ??= "C:\a"; Remove-Item "$Dir\*"`);
  silent(
    'a switch over a validated set',
    ps`
param([ValidateSet("a", "b")] $Mode) switch ($Mode) { a { $d = "C:\a" } b { $d = "C:\b" } }
Remove-Item "$d\*"
`,
  );
  silent('a mandatory parameter', ps`param([Parameter(Mandatory)] $Dir) Remove-Item "$Dir\*"`);
  silent(
    'a validated parameter, and a default',
    ps`param([ValidateNotNullOrEmpty()] $A, $B = 'C:\b') Remove-Item "$A\*", "$B\*"`,
  );
  silent('a tested value', ps`param($Dir) $all = "$Dir\*"; if ([string]::IsNullOrEmpty($Dir)) { return }; Remove-Item $all`);
  silent('a test that it exists', ps`param($Dir) if (Test-Path $Dir) { Get-ChildItem $Dir | Remove-Item }`);
  silent(
    'commands that refuse an empty string',
    ps`
param($Dir) Remove-Item (Join-Path $Dir *); Get-ChildItem -LiteralPath $Dir | Remove-Item; rm $Dir -r
`,
  );
  silent(
    'a parameter that every caller gives',
    ps`
function Clear-It($Dir) { Remove-Item "$Dir\*" }
Clear-It C:\a
`,
  );
  silent('the same condition twice', ps`param($Ci) if ($Ci) { $out = 'C:\ci' }; if ($Ci) { Remove-Item "$out\*" }`);
  silent('one file', ps`param($Dir) Remove-Item "$Dir\a.tmp"`);
  fixes(
    'with a guard',
    ps`param($Dir)
Remove-Item "$Dir\*"`,
    ps`param($Dir)
if (-not $Dir) { throw 'Dir is empty.' }
Remove-Item "$Dir\*"`,
    { safe: false },
  );
  fixes('the name', ps`$outDir = 'C:\b'; dir $outFolder | rm`, ps`$outDir = 'C:\b'; dir $outDir | rm`);
  silent('a name that another file sets', ps`$cache = $true; Remove-Item "$cachedir\*"`, {
    files: { 'lib.ps1': '$cachedir = 1; . $PSScriptRoot/script.ps1' },
  });
  silent(
    'a property of an object that was tested',
    ps`$m = if (Test-X) { Get-X } else { $null }; if (!$m.module) { return }; $n = $m.module.name; Remove-Item "C:\m\$n" -Recurse`,
  );
  finds(
    'what a function may or may not give',
    ps`
function Get-D { if (Test-X) { 'C:\d' } }; $d = Get-D
Get-ChildItem $d | Remove-Item
#             ^^ empty-root-delete if empty`,
  );
  finds(
    'a key that the table lacks',
    ps`
$cfg = @{ OutputDir = 'C:\out' }
Remove-Item "$($cfg.OutDir)\*" -Recurse
#              ^^^^^^^^^^^ empty-root-delete
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a key that the table has',
    ps`
$cfg = @{ OutputDir = 'C:\out' }
Remove-Item "$($cfg.OutputDir)\*" -Recurse
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'an answer that is not checked',
    ps`
$user = Read-Host 'User'
Remove-Item "D:\Profiles\$user" -Recurse -Force
#           ^^^^^^^^^^^^^^^^^^^ empty-root-delete warning if empty
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'an answer that is checked',
    ps`
$user = Read-Host 'User'
if (-not $user) { return }
Remove-Item "D:\Profiles\$user" -Recurse -Force
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'an argument that is not checked',
    ps`
$d = $args[0]
Remove-Item "$d\*" -Recurse -Force
#           ^^^^^^ empty-root-delete warning if empty
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'an argument that is checked',
    ps`
$d = $args[0]
if (-not $d) { throw 'usage' }
Remove-Item "$d\*" -Recurse -Force
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'rd in cmd',
    ps`
param($Dir)
cmd /c rd /s /q "$Dir\"
#               ^^^^^^^ empty-root-delete warning if empty
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'the destination of a mirror',
    ps`
param($Site)
robocopy C:\new "D:\sites\$Site" /MIR
#               ^^^^^^^^^^^^^^^^ empty-root-delete warning if empty
`,
    { targets: ['powershell-5.1'] },
  );
  silent('the destination of a plain copy', ps`param($Site) robocopy C:\new "D:\sites\$Site" /E`, {
    targets: ['powershell-5.1'],
  });
  silent(
    'rd with a mandatory folder',
    ps`
param([Parameter(Mandatory)]$Dir)
cmd /c rd /s /q "$Dir\"
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a silenced lookup in the registry',
    ps`
$d = (Get-ItemProperty HKLM:\Software\App -ErrorAction SilentlyContinue).InstallDir
Remove-Item "$d\*" -Recurse -Force
#           ^^^^^^ empty-root-delete warning if empty
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a lookup that is checked',
    ps`
$d = (Get-ItemProperty HKLM:\Software\App -ErrorAction SilentlyContinue).InstallDir
if (-not $d) { return }
Remove-Item "$d\*" -Recurse -Force
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a long path at the root',
    ps`
param($Build)
Remove-Item "$Build\Browser\updater" -Recurse
#           ^^^^^^^^^^^^^^^^^^^^^^^^ empty-root-delete if empty
`,
  );
  silent(
    'a value that fails earlier in the same try',
    ps`
param([string] $Path)
try { New-Item $Path -ItemType Directory -Force; Remove-Item "$Path\Run" -Recurse } catch { throw }`,
  );

  finds(
    'a guard that is turned round',
    ps`
param([string] $Dir) if (-not $Dir) { Remove-Item "$Dir\*" -Recurse }
#                                                 ^^^^^^^^ empty-root-delete`,
  );
  finds(
    'a variable that nothing sets',
    ps`
Get-ChildItem $staging | Remove-Item -Recurse
#             ^^^^^^^^ empty-root-delete`,
    {
      files: { 'other.ps1': '# $staging = 1' },
      message: /^Nothing sets \$staging, so Remove-Item deletes what is in the current location\.$/,
    },
  );
  finds(
    'properties of outside data',
    ps`
$cfg = Get-Content C:\a.json | ConvertFrom-Json
Remove-Item "$($cfg.Temp)\*"
#           ^^^^^^^^^^^^^^^^ empty-root-delete warning if empty
Import-Csv C:\a.csv | % { Remove-Item "D:\homes\$($_.User)" -Recurse }
#                                     ^^^^^^^^^^^^^^^^^^^^^ empty-root-delete warning if empty
[xml] $xml = Get-Content C:\a.xml
Remove-Item "$($xml.app.cache)\*"
#           ^^^^^^^^^^^^^^^^^^^^^ empty-root-delete warning if empty`,
  );
  silent(
    'a property that is tested',
    ps`$cfg = Get-Content C:\a.json | ConvertFrom-Json; if (-not $cfg.Temp) { throw }; Remove-Item "$($cfg.Temp)\*"`,
  );
  finds(
    'an environment variable',
    ps`
Remove-Item "$env:STAGE\*"
#           ^^^^^^^^^^^^^^ empty-root-delete warning if empty`,
  );
  silent('environment variables that are set', ps`Remove-Item "$env:TEMP\*", "$env:RUNNER_TEMP\*", "$env:STAGE\*"`, {
    files: { 'init.ps1': "$env:STAGE = 'C:\\s'" },
  });
  silent(
    'a flag that is set with the variable',
    ps`param($Ci) if ($Ci) { $out = 'C:\ci'; $ok = Test-It }; if ($ok) { rm "$out\*" }`,
  );
  finds(
    'a move that may fail',
    ps`
# $ErrorActionPreference is left as it is.
Set-Location C:\out; Remove-Item * -Recurse
#                                ^ empty-root-delete warning if first-run`,
  );
  silent(
    'a move whose failure stops the script',
    ps`$ErrorActionPreference = 'Stop'; Set-Location C:\out; Remove-Item * -Recurse`,
  );
  silent('a move into a folder that is there', ps`if (Test-Path C:\out) { Set-Location C:\out; Remove-Item * -Recurse }`);
});
