import { casesOf } from '../testing/rule-cases';
import { emptyPath } from './empty-path';

const ps = String.raw;

describe('empty-path', () => {
  const { finds, silent, fixes } = casesOf(emptyPath, { targets: ['powershell-5.1'] });

  finds(
    'an optional parameter, once',
    ps`
param([string] $Config) if (Test-Path $Config) { 1 }; Split-Path $Config
#                                     ^^^^^^^ empty-path if empty`,
    { message: /^If \$Config is left out, Test-Path fails on an empty path\.$/ },
  );
  silent('an empty string given to Test-Path on 7', ps`param([string] $Config) Test-Path $Config`, { targets: ['pwsh-windows'] });
  finds(
    '$null given to Test-Path on 7',
    ps`
param($Config) Test-Path $Config
#                        ^^^^^^^ empty-path if empty`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a parameter that is tested too late',
    ps`
param($Log) $folder = Split-Path $Log; if ($Log) { $folder }
#                                ^^^^ empty-path warning if empty`,
  );
  finds(
    'a guard that is turned round',
    ps`
param($Log) if (-not $Log) { Get-Item $Log }
#                                     ^^^^ empty-path`,
  );
  finds(
    'the start of a longer path',
    ps`
Set-Content "$env:DROP\a.txt" 1
#           ^^^^^^^^^^^^^^^^^ empty-path if empty`,
    { message: /^If \$env:DROP is not set, Set-Content gets \\a\.txt, which starts at the root\.$/ },
  );
  finds(
    'a silenced lookup',
    ps`
Join-Path (Get-ItemProperty HKLM:\Software\App -ErrorAction Ignore).Home bin
#         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-path if empty`,
  );
  finds(
    'a variable that only one branch sets',
    ps`
if (Test-Fast) { $cache = 'C:\a' }; Get-Item $cache
#                                            ^^^^^^ empty-path if empty`,
  );
  silent('a tested parameter', ps`param($A, $B) if ($A) { gi $A }; if ($PSBoundParameters.ContainsKey('B')) { gi $B }`);
  silent('a mandatory parameter, and a default', ps`param([Parameter(Mandatory)] $A, $B = 'C:\b') gi $A, $B`);
  silent('a default for an environment variable', ps`$dir = if ($env:DROP) { $env:DROP } else { 'C:\a' }; gi $dir`);
  silent('a default in the body', ps`param($A) if (-not $A) { $A = 'C:\a' }; gi $A`);
  silent("a simple function's parameter", ps`function Show-It($Path) { Get-Item $Path }`);
  silent('a failure that is caught', ps`param($A) try { gi $A } catch { 'none' }`);
  silent('what Windows sets', ps`Join-Path $env:TEMP a; Join-Path $env:ProgramFiles b`);
  fixes('with a guard', ps`param($A) gi $A`, ps`param($A) if (-not $A) { throw 'A is empty.' }; gi $A`, { safe: false });

  finds(
    "a program's output in a test",
    ps`
$root = git rev-parse --show-toplevel
if (Test-Path $root) { 'found' }
#             ^^^^^ empty-path if empty
`,
  );
  silent(
    'such output once it is known to be there',
    ps`$root = git rev-parse --show-toplevel; if ($root -and (Test-Path $root)) { 'found' }`,
  );
  finds(
    'a value that the test before has found empty',
    ps`
$place = Get-Place
if (!$place -and (Test-Path $place)) { return }
#                           ^^^^^^ empty-path`,
  );
  silent('a value that the test before has found filled', ps`$place = Get-Place; if ($place -and (Test-Path $place)) { return }`);
  finds(
    'an if with no else',
    ps`
param([switch] $All) $to = if ($All) { "C:\all" }
Join-Path $to a
#         ^^^ empty-path warning if empty`,
  );
  finds(
    'a line of a file',
    ps`
foreach ($name in Get-Content C:\list.txt) { Remove-Item $name }
#                                                        ^^^^^ empty-path if empty`,
  );
  silent(
    'a line that has passed a filter',
    ps`Get-Content C:\list.txt | Where-Object { $_ } | ForEach-Object { Remove-Item $_ }`,
  );
  finds(
    'an entry of the PATH',
    ps`
foreach ($folder in $env:PATH -split ';') { Join-Path $folder git.exe }
#                                                     ^^^^^^^ empty-path if empty`,
  );
  finds(
    'a registry value for Test-Path',
    ps`
$home2 = (Get-ItemProperty HKLM:\Software\Demo).Folder
Test-Path $home2
#         ^^^^^^ empty-path if empty`,
  );
  silent(
    'an optional list that is looped over',
    ps`[CmdletBinding()] param([string[]] $Files) foreach ($file in $Files) { Get-Content $file }`,
  );
  silent(
    'a parameter that a helper is asked about',
    ps`[CmdletBinding()] param([string] $File) if (Test-Bound File) { Get-Content $File }`,
  );
  silent('an environment variable that Test-Path has found', ps`if (Test-Path Env:\TOOL) { Split-Path $env:TOOL }`);
  silent(
    'a loop over what only some branches set',
    ps`param($All) if ($All) { $files = Get-Files }; foreach ($file in $files) { Get-Item $file }`,
  );

  finds(
    'a search given to Test-Path',
    String.raw`
$bat = (gci C:\vs -Filter a.bat -Recurse | select -First 1).FullName; if (-not (Test-Path $bat)) { throw 'no' }
#                                                                                         ^^^^ empty-path warning if empty`,
    { targets: ['pwsh-windows'], message: /^If gci finds nothing, Test-Path fails on an empty path\.$/ },
  );
  finds(
    'a search on one branch',
    String.raw`
$a = 'C:\vs\a.bat'; if (!(Test-Path $a)) { $a = (gci C:\vs -Recurse -Filter a.bat).FullName }; Test-Path $a
#                                                                                                        ^^ empty-path warning if empty`,
  );
  finds(
    'a search given to Join-Path, once',
    String.raw`
$sdk = gci C:\sdk | ? Name -like '8.*' | sort Name; Join-Path $sdk.FullName bin; Split-Path $sdk.FullName
#                                                             ^^^^^^^^^^^^^ empty-path if empty`,
  );
  finds(
    'a silenced Get-Item',
    String.raw`
$f = (Get-Item C:\a\b.txt -ErrorAction Ignore).FullName; Test-Path $f
#                                                                  ^^ empty-path warning if empty`,
  );
  silent(
    'a search whose result is tested',
    String.raw`$f = gci C:\a\*.msi; if (-not $f) { throw 'no' }; $p = $f.FullName; Test-Path $p`,
  );
  silent(
    'a search whose result is counted',
    String.raw`$f = gci C:\a\*.msi; if ($f.Count -ne 1) { exit 1 }; Split-Path $f.FullName`,
  );
  silent('a search that is tested in the same condition', String.raw`$f = gci C:\a\*.msi; if ($f -and (Test-Path $f)) { 1 }`);
  silent(
    'a search that is looped over or piped',
    String.raw`foreach ($f in gci C:\a\*.msi) { Test-Path $f.FullName }; $all = gci C:\a\*.msi; $all | Remove-Item`,
  );
  finds(
    "a user's special folder",
    String.raw`
$d = [Environment]::GetFolderPath('Desktop'); Join-Path $d a.lnk
#                                                       ^^ empty-path if empty`,
    { message: /^If the account lacks this folder/ },
  );
  silent(
    'special folders that are always given',
    String.raw`Join-Path ([Environment]::GetFolderPath('Desktop', 'Create')) a; Join-Path ([Environment]::GetFolderPath([Environment+SpecialFolder]::System)) a`,
  );

  silent('a search that is assigned in a condition', String.raw`if ($old = gci C:\a\*.nupkg) { Remove-Item $old }`);
  silent(
    'a search that is tested before a second use',
    String.raw`$d = gi C:\a\m*; if ([string]::IsNullOrWhiteSpace($d)) { Write-Error no -ea Stop }; Remove-Item $d`,
  );

  finds(
    'a silenced Get-Item of a path that is only known to be set',
    String.raw`
$p = Get-Root a; if ($p) { $p = (gi $p -ea Ignore).FullName }; Test-Path $p
#                                                                        ^^ empty-path warning if empty`,
  );
  silent(
    'a silenced Get-Item of a path that is there',
    String.raw`$p = Get-Root a; if (Test-Path $p) { $f = (gi $p -ea Ignore).FullName; Split-Path $f }`,
  );

  silent(
    'a search for a pattern that has been tested',
    String.raw`param($D = 'C:\a') if (Test-Path "$D\*.txt") { $f = Resolve-Path "$D\*.txt" | select -First 1; Test-Path $f }`,
  );

  finds(
    'a default that is empty',
    ps`
param([string] $Boot = $null) Test-Path $Boot
#                                       ^^^^^ empty-path if empty`,
  );
  silent('a default that is empty, and is tested', ps`param([string] $Boot = $null) $Boot -and (Test-Path $Boot)`);
  finds(
    'a setting that goes to Test-Path',
    ps`
param([Parameter(Mandatory)] $Config) Test-Path $Config.Image
#                                               ^^^^^^^^^^^^^ empty-path if empty`,
  );
  finds(
    'a setting of an unknown object',
    ps`
$readme = (Get-Latest).Readme; Test-Path $readme
#                                        ^^^^^^^ empty-path if empty`,
  );
  silent(
    'a setting that is tested first, and a full name',
    ps`param([Parameter(Mandatory)] $C) $C.Image -and (Test-Path $C.Image); Test-Path $C.FullName`,
  );
  finds(
    'an entry of PATH in the filter itself',
    ps`
$env:PATH -split ';' | Where-Object { Test-Path $_ }
#                                               ^^ empty-path if empty`,
  );
  silent('an entry of PATH behind a filter', ps`$env:PATH -split ';' | Where-Object { $_ } | Where-Object { Test-Path $_ }`);
  finds(
    'a program that is not found, where the script goes on to ask',
    ps`
$bin = Split-Path (Get-Command a.exe -ErrorAction Ignore).Path; if (-not $bin) { return }
#                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-path warning if empty`,
  );
  finds(
    'a program that is not found, where the script needs it',
    ps`
$bin = Split-Path (Get-Command a.exe -ErrorAction Ignore).Path; $bin
#                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-path if empty`,
  );
  silent(
    'a parameter that gets a value where it is not bound',
    ps`param($Out) if (Test-Bound -Not Out) { $Out = 'C:\a' }; Set-Content $Out 1`,
  );
  finds(
    'a parameter that gets a value on another condition',
    ps`
param($Out) if (Test-Fast) { $Out = 'C:\a' }; Set-Content $Out 1
#                                                         ^^^^ empty-path if empty`,
  );

  finds(
    'an optional parameter beside a mandatory one',
    ps`
function Show-It([Parameter(Mandatory)] $Name, [string] $Path) { Test-Path $Path }
#                                                                          ^^^^^ empty-path if empty`,
  );
  silent('a parameter of a function that declares nothing', ps`function Show-It($Name, [string] $Path) { Test-Path $Path }`);
  silent(
    'an empty default that is replaced',
    ps`param([string] $Boot = '') if ($Boot -eq '') { $Boot = 'C:\a' }; Test-Path $Boot`,
  );

  silent(
    'a variable that only the branch for Linux sets',
    ps`$dir = ''; if ($IsLinux) { $dir = '/tmp/a' }; if (-not $IsMacOS) { New-Item $dir }`,
    { targets: ['pwsh-unix'] },
  );
  finds(
    'a variable that only another branch sets',
    ps`
$dir = ''; if (Test-Fast) { $dir = '/tmp/a' }; if (-not $IsMacOS) { New-Item $dir }
#                                                                            ^^^^ empty-path if empty`,
    { targets: ['pwsh-unix'] },
  );

  finds(
    'a variable that only Linux sets, and every Unix uses',
    ps`
$dir = ''; if ($IsLinux) { $dir = '/tmp/a' }; New-Item $dir
#                                                      ^^^^ empty-path if empty`,
    { targets: ['pwsh-unix'] },
  );

  silent('a property that the script has set', ps`$c = Get-Context; $c.Icon = Find-Icon; Test-Path $c.Icon`);
  finds(
    'a property that it has not',
    ps`
$c = Get-Context; $c.Logo = Find-Icon; Test-Path $c.Icon
#                                                ^^^^^^^ empty-path if empty`,
  );

  const copied = '[CmdletBinding()] param([string] $Root = $null, $File) $p = $Root; if ($File) { $p = Find-It }';
  silent(
    'a copy that is replaced where it is empty',
    `${copied}; if ([string]::IsNullOrEmpty($p)) { $p = $PWD.Path }; Test-Path $p`,
  );
  finds(
    'a copy that is replaced where it is not',
    `${copied}
if (-not [string]::IsNullOrEmpty($p)) { $p = $PWD.Path }; Test-Path $p
#                                                                   ^^ empty-path if empty`,
  );
});
