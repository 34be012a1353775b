import { casesOf } from '../../testing/rule-cases';
import { unavailableOnTarget } from './unavailable-on-target';

const ps = String.raw;

describe('unavailable-on-target', () => {
  const { finds, silent, fixes } = casesOf(unavailableOnTarget, { targets: ['powershell-5.1'] });

  finds(
    'more than one child',
    ps`
$a = Join-Path $PSScriptRoot bin tool.exe
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unavailable-on-target
$b = Join-Path -Path $a -ChildPath b -AdditionalChildPath c, d
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unavailable-on-target
$c = Join-Path $a b, c
#    ^^^^^^^^^^^^^^^^^ unavailable-on-target`,
    { message: /only one child/ },
  );
  finds(
    'newer parameters',
    ps`
Split-Path $p -LeafBase
#             ^^^^^^^^^ unavailable-on-target
Split-Path -Ext $p
#          ^^^^ unavailable-on-target
Resolve-Path $p -Relative -RelativeBasePath $root
#                         ^^^^^^^^^^^^^^^^^ unavailable-on-target
'a' | Out-File -Path a.txt
#              ^^^^^ unavailable-on-target
Get-Item -lp a.txt
#        ^^^ unavailable-on-target`,
    { message: /^Split-Path has no -LeafBase / },
  );
  finds(
    'a splat',
    ps`
$options = @{ Path = $p; LeafBase = $true }
Split-Path @options
#          ^^^^^^^^ unavailable-on-target`,
  );
  finds(
    'newer methods',
    ps`using namespace System.IO
$a = [Path]::Join($root, 'a', $b)
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unavailable-on-target
$r = [Path]::GetRelativePath($root, $p)
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unavailable-on-target
$c = [Path]::GetFullPath($p, $root)
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unavailable-on-target
$d = [Path]::Exists($p)
#    ^^^^^^^^^^^^^^^^^^ unavailable-on-target
$e = [File]::Move($p, $q, $true)
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^ unavailable-on-target`,
  );
  finds(
    'the Temp: drive and the history',
    ps`
Set-Content Temp:\a.txt done
#           ^^^^^^^^^^^ unavailable-on-target
  cd -
# ^^^^ unavailable-on-target`,
  );
  finds(
    'a bare test of $IsWindows',
    ps`
$a = if ($IsWindows) { $env:APPDATA } else { "$HOME/.config" }
#        ^^^^^^^^^^ unavailable-on-target
if (-not $IsWindows) { $b = '/usr/local/bin' }
#        ^^^^^^^^^^ unavailable-on-target`,
    { message: /takes the path that is meant for Unix/ },
  );
  finds(
    'one place a file where 5.1 is assumed',
    ps`
$a = Join-Path a b c
#    ^^^^^^^^^^^^^^^ unavailable-on-target information
$b = Join-Path d e f`,
    { targets: undefined, message: /One more place needs 7/ },
  );
  finds(
    'what 7 has lost',
    ps`
Get-Content $PSCommandPath -Encoding Byte
#                                    ^^^^ unavailable-on-target
Test-Path HKCU:\a -UseTransaction
#                 ^^^^^^^^^^^^^^^ unavailable-on-target
$acl = (Get-Item C:\a).GetAccessControl()
#      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unavailable-on-target`,
    { targets: ['pwsh-windows'], message: /-AsByteStream in place of -Encoding Byte/ },
  );
  silent('what 7 has lost, on 5.1', ps`gc $p -Encoding Byte; Test-Path HKCU:\a -UseTransaction; (gi C:\a).GetAccessControl()`);
  silent('an encoding for each version', ps`if ($PSEdition -eq 'Core') { gc $p -AsByteStream } else { gc $p -Encoding Byte }`, {
    targets: ['powershell-5.1', 'pwsh-windows'],
  });
  finds(
    'an encoding that 5.1 lacks, in a script that needs 5.1',
    ps`
Get-EventLog System | Out-File a.txt -Encoding utf8NoBOM
#                                              ^^^^^^^^^ unavailable-on-target`,
    { targets: undefined },
  );
  silent('such an encoding where 5.1 is assumed', ps`1 | Out-File a.txt -Encoding utf8NoBOM`, { targets: undefined });
  silent('a test where 5.1 is assumed', ps`It 'joins' { Join-Path a b c }`, { targets: undefined });
  silent('a block for pwsh', ps`pwsh -Command { Join-Path a b c }`);
  silent('a test for the method', ps`if ([IO.Path]::GetRelativePath) { [IO.Path]::GetRelativePath($a, $b) }`);
  silent('a splat that is filled on a branch', ps`$o = @{ Path = 'a' }; if (Test-Core) { $o.AsByteStream = $true }; gc @o`);
  silent(
    'what 5.1 has',
    ps`Join-Path a b; Join-Path a, b c; Split-Path $p -Leaf; [IO.Path]::GetFullPath($p); [IO.File]::Move($a, $b)`,
  );
  silent('7', ps`Join-Path a b c`, { targets: ['pwsh-windows'] });
  silent('#Requires', `#Requires -Version 7\nJoin-Path a b c`, { targets: undefined });
  silent(
    'a test of the version',
    ps`if ($PSVersionTable.PSVersion.Major -ge 6) { Join-Path a b c }; if ($IsCoreCLR) { Join-Path a b c }`,
  );
  silent('a test that cannot be decided', ps`if (Test-IsCore) { Join-Path a b c }`);
  silent('a fallback', ps`try { [IO.Path]::GetRelativePath($a, $b) } catch { $b.Substring($a.Length) }`);
  silent(
    'a test that allows for 5.1',
    ps`if ($IsWindows -or $env:OS) { 'C:\a' } else { '/usr/a' }; if ($IsWindows -eq $false) { '/usr/a' }`,
  );
  silent('a test that chooses no path', ps`if ($IsWindows) { 'yes' } else { 'no' }`);
  silent('a sum that falls apart', ps`Join-Path $a $b + '.txt'`);
  fixes('by nesting', ps`Join-Path $a b 'c' $d -Resolve`, ps`Join-Path (Join-Path (Join-Path $a b) 'c') $d -Resolve`, {
    safe: true,
  });
  fixes('-LeafBase', ps`$n = Split-Path $p -LeafBase`, ps`$n = [IO.Path]::GetFileNameWithoutExtension($p)`);
  fixes('an alias of a parameter', ps`1 | Out-File -Path a`, ps`1 | Out-File -FilePath a`);
  fixes('$IsWindows', ps`if (!$IsWindows) { '/tmp' }`, ps`if (!($env:OS -eq 'Windows_NT')) { '/tmp' }`);
  fixes('with #Requires', `Join-Path a b c\r\n`, `#Requires -Version 7\r\n\r\nJoin-Path a b c\r\n`, {
    targets: undefined,
    fix: 1,
  });
  silent('a function that needs Unix', 'function New-Launcher($p) { 1 | Out-File -Path $p; Invoke-Native { chmod 755 $p } }', {
    targets: ['powershell-5.1'],
  });

  finds(
    '-FollowSymlink',
    ps`
gci C:\x -Recurse -FollowSymlink
#                 ^^^^^^^^^^^^^^ unavailable-on-target`,
  );
  silent(
    '-FollowSymlink behind a test of the version',
    ps`
if ($PSVersionTable.PSVersion.Major -ge 6) { gci C:\x -Recurse -FollowSymlink }`,
  );
  finds(
    'EnumerationOptions',
    ps`
[IO.Directory]::GetFiles('C:\a', '*', [IO.EnumerationOptions]::new())
#                                     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unavailable-on-target`,
  );
  silent(
    'EnumerationOptions, once mended',
    ps`
[IO.Directory]::GetFiles('C:\a', '*', 'AllDirectories')`,
  );
  finds(
    'LinkTarget',
    ps`
$t = (Get-Item C:\link).LinkTarget
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unavailable-on-target
Get-ChildItem $t`,
  );
  silent(
    'LinkTarget, once mended',
    ps`
$t = (Get-Item C:\link).Target
Get-ChildItem $t`,
  );
  finds(
    'ExtractToDirectory that overwrites',
    ps`
[IO.Compression.ZipFile]::ExtractToDirectory('C:\a.zip', 'C:\b', $true)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unavailable-on-target`,
  );
  silent(
    'ExtractToDirectory that overwrites, once mended',
    ps`
[IO.Compression.ZipFile]::ExtractToDirectory('C:\a.zip', 'C:\b')`,
  );
  finds(
    '$IsWindows beside another test',
    ps`
if ($IsWindows -and (Test-Path 'C:\tools')) { $bin = 'C:\tools' } else { $bin = '/usr/local/bin' }
#   ^^^^^^^^^^ unavailable-on-target
& "$bin/x"`,
  );
  silent(
    '$IsWindows beside another test, once mended',
    ps`
if ($env:OS -and (Test-Path 'C:\tools')) { $bin = 'C:\tools' } else { $bin = '/usr/local/bin' }
& "$bin/x"`,
  );
  finds(
    '$IsWindows in a switch',
    ps`
switch ($true) { $IsWindows { $d = "$env:APPDATA\x" } default { $d = "$HOME/.config/x" } }
#                ^^^^^^^^^^ unavailable-on-target
mkdir $d`,
  );
  silent(
    '$IsWindows in a switch, once mended',
    ps`
switch ($true) { ($env:OS -eq 'Windows_NT') { $d = "$env:APPDATA\x" } default { $d = "$HOME/.config/x" } }
mkdir $d`,
  );
  finds(
    '$IsWindows compared with $true',
    ps`
if ($IsWindows -ne $true) { $d = '/tmp/x' } else { $d = "$env:TEMP\x" }
#   ^^^^^^^^^^ unavailable-on-target
mkdir $d`,
  );
  silent(
    '$IsWindows compared with $true, once mended',
    ps`
if ($IsWindows -eq $false) { $d = '/tmp/x' } else { $d = "$env:TEMP\x" }
mkdir $d`,
  );
  finds(
    'a dot folder that is joined to $HOME',
    ps`
$d = if ($IsWindows) { [Environment]::GetFolderPath('ApplicationData') } else { Join-Path $HOME '.config' }
#        ^^^^^^^^^^ unavailable-on-target
mkdir "$d/x"`,
  );
  silent(
    'a dot folder that is joined to $HOME, once mended',
    ps`
$d = if ($env:windir) { [Environment]::GetFolderPath('ApplicationData') } else { Join-Path $HOME '.config' }
mkdir "$d/x"`,
  );
  finds(
    'a call after a look for an unrelated tool',
    ps`
if (-not (Get-Command packer)) { throw }
$a = Join-Path a b c
#    ^^^^^^^^^^^^^^^ unavailable-on-target`,
  );
  silent(
    'a newer cmdlet that is given no path',
    ps`#Requires -Version 6.0
'a' | ConvertFrom-Markdown`,
    { targets: ['pwsh-windows'] },
  );
});
