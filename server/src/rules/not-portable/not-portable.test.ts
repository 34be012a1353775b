import { casesOf } from '../../testing/rule-cases';
import { notPortable } from './not-portable';

const ps = String.raw;

describe('not-portable', () => {
  const { finds, silent, fixes } = casesOf(notPortable, { targets: ['pwsh-windows', 'pwsh-unix'] });

  finds(
    'a backslash for .NET',
    ps`
[IO.File]::ReadAllText("$PSScriptRoot\a.txt")
#                      ^^^^^^^^^^^^^^^^^^^^^ not-portable
`,
    { message: /takes \\ for part of a name/ },
  );
  finds(
    'a backslash through Combine and a variable',
    ps`
$p = [IO.Path]::Combine($HOME, 'a\b.txt'); [IO.File]::Exists($p)
#                              ^^^^^^^^^ not-portable
`,
  );
  finds(
    'a backslash for a program',
    ps`
git add .\src\a.txt
#       ^^^^^^^^^^^ not-portable
`,
  );
  finds(
    'a variable of Windows, once',
    ps`
$dir = "$env:TEMP\a"; New-Item $dir; Get-Item $dir
#       ^^^^^^^^^ not-portable
`,
  );
  finds(
    'a default',
    ps`
param($Root = $env:USERPROFILE) Join-Path $Root a
#             ^^^^^^^^^^^^^^^^ not-portable
`,
  );
  finds(
    'a drive letter',
    ps`
Get-Content C:\a.txt
#           ^^^^^^^^ not-portable
`,
  );
  finds(
    'a list that is split',
    ps`
$env:PATH.Split(';')
#               ^^^ not-portable
`,
  );
  finds(
    'a list that is added to',
    ps`
$env:PATH = "$PSScriptRoot;$env:PATH"
#           ^^^^^^^^^^^^^^^^^^^^^^^^^ not-portable
`,
  );
  finds(
    'an assumed target, as information',
    ps`
$IsLinux
Join-Path $env:TEMP a
#         ^^^^^^^^^ not-portable information
`,
    { targets: undefined },
  );
  finds(
    'a split at backslashes',
    ps`
$PWD.Path -split '\\'
#                ^^^^ not-portable
`,
  );
  finds(
    'a pattern with backslashes',
    ps`
Get-ChildItem -Recurse | ? { $_.FullName -notlike '*\bin\*' }
#                                                 ^^^^^^^^^ not-portable
`,
  );
  finds(
    "a variable's letter case",
    ps`
$env:Path -split [IO.Path]::PathSeparator
#^^^^^^^^ not-portable
`,
  );
  finds(
    'Combine',
    ps`
[IO.Path]::Combine($env:USERPROFILE, '.ssh')
#                  ^^^^^^^^^^^^^^^^ not-portable
`,
  );
  finds(
    'a path that .NET takes apart',
    ps`
[IO.Path]::GetFileName('logs\a.txt')
#                      ^^^^^^^^^^^^ not-portable
`,
  );
  silent('a drive of another machine', ps`Copy-Item a.txt C:\in -ToSession $session`);
  silent('patterns that take either separator', ps`$PWD.Path -split '[\\/]'; $PWD.Path -match '[\\/]bin'; $PWD.Path -like '\\*'`);
  silent('Windows', ps`[IO.File]::ReadAllText("$env:TEMP\a.txt")`, { targets: ['pwsh-windows'] });
  silent(
    'a backslash for a cmdlet',
    ps`
Get-Content "$PSScriptRoot\a.txt"; [IO.File]::ReadAllText((Join-Path $PSScriptRoot 'a\b.txt'))
`,
  );
  silent('guarded code', ps`if ($IsWindows) { Get-Item C:\a }; if ($env:OS -eq 'Windows_NT') { Get-Item $env:TEMP }`);
  silent("a script's own test of the platform", ps`if ((Get-Platform).IsWindows) { Get-Item C:\a }`);
  silent('a tested variable', ps`if ($env:TEMP) { Join-Path $env:TEMP a }`);
  silent('a fallback', ps`$t = $env:TEMP ?? '/tmp'; Join-Path $t a`);
  silent('a variable that the script sets', ps`if ($IsLinux -or $IsMacOS) { $env:TEMP = '/tmp' }; Join-Path $env:TEMP a`);
  silent('a probe', ps`if (Test-Path C:\tools) { Get-ChildItem C:\tools }`);
  silent('a pattern for a program', ps`grep 'a\.txt' b.txt; sed 's/a\b/c/' b.txt`);
  fixes('slashes', ps`[IO.File]::ReadAllText("$HOME\a\b.txt")`, ps`[IO.File]::ReadAllText("$HOME/a/b.txt")`, { safe: true });
  fixes('a variable in a string', ps`Get-Item "$env:USERPROFILE/a"`, ps`Get-Item "$HOME/a"`);
  fixes('a list', ps`$env:PATH -split ';'`, ps`$env:PATH -split [IO.Path]::PathSeparator`);
  finds(
    'a search for a backslash',
    ps`
$name = $PSCommandPath.Substring($PSCommandPath.LastIndexOf('\') + 1)
#                                                           ^^^ not-portable
`,
    { targets: ['pwsh-unix'] },
  );
  silent(
    "a search for the system's separator",
    ps`$name = $PSCommandPath.Substring($PSCommandPath.LastIndexOf([IO.Path]::DirectorySeparatorChar) + 1)`,
    { targets: ['pwsh-unix'] },
  );
  finds(
    'a root that ends in a backslash',
    ps`
$rel = $PSCommandPath.Replace("$PSScriptRoot\", '')
#                             ^^^^^^^^^^^^^^^^ not-portable
`,
    { targets: ['pwsh-unix'] },
  );
  silent('a root that ends in a slash', ps`$rel = $PSCommandPath.Replace("$PSScriptRoot/", '')`, { targets: ['pwsh-unix'] });
  finds(
    'a backslash in Start-Process',
    ps`
Start-Process python3 -ArgumentList 'tools\gen.py'
#                                   ^^^^^^^^^^^^^^ not-portable
`,
    { targets: ['pwsh-unix'] },
  );
  silent('a slash in Start-Process', ps`Start-Process python3 -ArgumentList 'tools/gen.py'`, { targets: ['pwsh-unix'] });
  finds(
    'backslashes around a variable',
    ps`
param($Skip) dir -Recurse | ? { $_.FullName -notlike "*\$Skip\*" }
#                                                    ^^^^^^^^^^^ not-portable
`,
  );
  finds(
    'what may be a path of another machine',
    ps`
param($Skip, $Remote)
$Remote -notlike "*\$Skip\*"
#                ^^^^^^^^^^^ not-portable if other-machine`,
  );
  silent('an account', ps`param($User) $User.Split('\')[1]; $User -match '^\w+\\\w+$'`);
  finds(
    'backslashes in Where-Object',
    ps`
dir -Recurse | Where-Object FullName -NotMatch '\\obj\\'
#                                              ^^^^^^^^^ not-portable
`,
  );
  silent('a share that is looked for', ps`dir -Recurse | Where-Object FullName -NotMatch '^\\\\'`);
  finds(
    "a final backslash of a caller's folder",
    ps`
param($Dir) dir $Dir; $Dir.EndsWith('\')
#                                   ^^^ not-portable
`,
  );
  silent('a test for both slashes', ps`param($Dir) dir $Dir; $Dir.EndsWith('\') -or $Dir.EndsWith('/')`);
  finds(
    'a comparison with a mixed path',
    ps`
param($All) $All -contains "$PSScriptRoot\a.txt"
#                          ^^^^^^^^^^^^^^^^^^^^^ not-portable
`,
  );
  silent('a comparison with a joined path', ps`param($All) $All -contains (Join-Path $PSScriptRoot 'b\a.txt')`);
  finds(
    'backslashes that are replaced by dots',
    ps`
$PSCommandPath.Replace('\', '.')
#                      ^^^ not-portable
`,
  );
  silent('backslashes that are turned', ps`$PSCommandPath.Replace('\', '/'); $PSCommandPath.Replace('/', '\') -like '*\bin\*'`);
  finds(
    'a backslash for a library',
    ps`
New-Object Acme.Reader("$PSScriptRoot\a.json")
#                     ^^^^^^^^^^^^^^^^^^^^^^^^ not-portable
`,
  );
  silent('an account for a library', ps`New-Object Acme.Login('corp\ann')`);
  finds(
    'a program of Windows, once',
    ps`
robocopy a b
#^^^^^^^ not-portable
robocopy c d
`,
  );
  silent('a program that was looked for', ps`if (Get-Command robocopy -ErrorAction Ignore) { robocopy a b }`);
  finds(
    'an .exe',
    ps`
param($Dir) & "$Dir/shim.exe"
#             ^^^^^^^^^^^^^^^ not-portable
`,
  );
  silent('a name that is chosen by the system', ps`$tool = if ($IsWindows) { 'shim.exe' } else { 'shim' }; & $tool`);
  finds(
    'a cmdlet of Windows',
    ps`
function Read-Rights($p) { Get-Acl $p }
#                          ^^^^^^^ not-portable
`,
  );
  silent('a function that only Windows calls', ps`function Read-Rights($p) { Get-Acl $p }; if ($IsWindows) { Read-Rights a }`);
  finds(
    'a function of any name',
    ps`
function Get-ItemSize { Get-Item $env:TEMP }
#                                ^^^^^^^^^ not-portable
`,
  );
  finds(
    'a test that must pass',
    ps`
if (-not (Test-Path "$env:SystemDrive\kit")) { throw 'none' }
#                    ^^^^^^^^^^^^^^^^ not-portable
`,
  );
  silent('a test that may fail', ps`if (-not (Test-Path "$env:SystemDrive\kit")) { 'none' }`);
  finds(
    'a dot file',
    ps`
Get-Item ~/.profile
#        ^^^^^^^^^^ not-portable
`,
  );
  silent('a dot file with -Force', ps`Get-Item ~/.profile -Force`);
  finds(
    '$env:HOME on Windows',
    ps`
Get-Content "$env:HOME/a"
#            ^^^^^^^^^ not-portable
`,
  );
  silent('$env:HOME on Unix only', ps`if (-not $IsWindows) { Get-Content "$env:HOME/a" }`);
  finds(
    '$env:HOME where Windows is only assumed',
    ps`
Get-Content "$env:HOME/a"
#            ^^^^^^^^^ not-portable if empty
`,
    { targets: undefined },
  );
  silent('$HOME', ps`Get-Content "$HOME/a"`, { targets: undefined });
  finds(
    '$env:HOME before a backslash',
    ps`
Get-Content "$env:HOME\a"
#            ^^^^^^^^^ not-portable
`,
    { targets: undefined },
  );
  finds(
    'a slip in a script that may run on Unix',
    ps`
$IsLinux
function Save { Get-Item $env:TEMP }
#                        ^^^^^^^^^ not-portable information
`,
    { targets: undefined },
  );
  silent(
    'a function that needs Windows anyway',
    ps`$IsLinux
function Save { Get-Item $env:TEMP; Get-Service; robocopy a b }`,
    { targets: undefined },
  );
  finds(
    '$env:HOME on one of several branches',
    ps`
$dir = if ($args) { $HOME } else { "$env:HOME\a" }; Get-Item $dir
#                                   ^^^^^^^^^ not-portable
`,
  );
  finds(
    '$env:HOME with slashes that Join-Path turns',
    ps`
Get-Item (Join-Path $env:HOME 'a/b')
#                   ^^^^^^^^^ not-portable if empty
`,
    { targets: undefined },
  );
  finds(
    'a block that the script runs',
    ps`
$IsLinux
$work = { Get-Item $env:TEMP }; & $work
#                  ^^^^^^^^^ not-portable information
`,
    { targets: undefined },
  );
  silent(
    'a block that may be sent away',
    ps`$IsLinux
$work = { Get-Item $env:TEMP }; Invoke-There $work`,
    { targets: undefined },
  );
  fixes(
    'all backslashes after one folder',
    ps`[IO.File]::Exists("$HOME\a"); [IO.File]::Exists("$HOME\b")`,
    ps`[IO.File]::Exists("$HOME/a"); [IO.File]::Exists("$HOME/b")`,
  );
  silent(
    'code behind a probe for a folder of Windows',
    ps`$d = "$env:USERPROFILE\AppData\Local\a"; if (Test-Path $d) { $env:PATH += ";$d" }`,
  );

  finds(
    "a backslash in a program's option inside code",
    ps`
Invoke-Expression "fetch --list='$PSScriptRoot\urls.txt'"
#                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ not-portable
`,
    { targets: ['pwsh-unix'] },
  );
  silent("a backslash in a cmdlet's path inside code", ps`Invoke-Expression "Get-Item '$PSScriptRoot\urls.txt'"`, {
    targets: ['pwsh-unix'],
  });
  finds(
    'a path on $env:TEMP that is only returned',
    ps`
function Get-Scratch { "$env:TEMP\demo" }
#                       ^^^^^^^^^ not-portable`,
  );
  finds(
    '$env:TEMP for an unknown command',
    ps`
Invoke-Build -Out $env:TEMP
#                 ^^^^^^^^^ not-portable`,
  );
  finds(
    '$env:Home, which Unix spells in capitals',
    ps`
Get-Content (Join-Path $env:Home .demo)
#                      ^^^^^^^^^ not-portable`,
    { targets: ['pwsh-unix'] },
  );
  finds(
    'a drive as the sign of a full path',
    ps`
param($Path) Get-Item $Path
if ($Path -match '^[a-z]:') { 1 }
#   ^^^^^^^^^^^^^^^^^^^^^^ not-portable if elsewhere`,
  );
  finds(
    'slashes that are turned for .NET',
    ps`
param($Path) [IO.File]::ReadAllText($Path.Replace('/', '\'))
#                                   ^^^^^^^^^^^^^^^^^^^^^^^ not-portable`,
  );
  silent('slashes that are turned for a cmdlet', ps`param($Path) Get-Content $Path.Replace('/', '\')`);
  finds(
    'a slash in a pattern for a full name on Windows',
    ps`
dir -Recurse | ? { $_.FullName -like '*/bin/*' }
#                                    ^^^^^^^^^ not-portable`,
  );
  silent('a pattern with either slash', ps`dir -Recurse | ? { $_.FullName -match '[\\/]bin[\\/]' }`);
  finds(
    'a leading backslash that is trimmed',
    ps`
dir $PSScriptRoot -Recurse | % { $_.FullName.Substring($PSScriptRoot.Length).TrimStart('\') }
#                                                                                      ^^^ not-portable`,
  );
  silent(
    'both slashes trimmed',
    ps`dir $PSScriptRoot -Recurse | % { $_.FullName.Substring($PSScriptRoot.Length).TrimStart('\', '/') }`,
  );
  finds(
    'a backslash in a variable for programs',
    ps`
$env:TOOL_HOME = "$PSScriptRoot\tools"
#                ^^^^^^^^^^^^^^^^^^^^^ not-portable`,
  );
  silent('a backslash in a variable that a cmdlet takes', ps`$env:TOOL_HOME = "$PSScriptRoot\tools"; dir $env:TOOL_HOME`);
  finds(
    'code behind a test of which nothing is known',
    ps`
if (Test-Ready) { dir $env:TEMP }
#                     ^^^^^^^^^ not-portable if other-machine`,
  );

  finds(
    'a tested folder with no other to fall back on',
    String.raw`
$d = "$env:USERPROFILE\Desktop"; if (-not (Test-Path $d)) { 'none' }
#     ^^^^^^^^^^^^^^^^ not-portable`,
  );
  silent(
    'a tested folder that another replaces',
    String.raw`$d = "$env:USERPROFILE\Desktop"; if (-not (Test-Path $d)) { $d = $HOME }`,
  );
  silent(
    'one of several candidates',
    String.raw`foreach ($d in [IO.Path]::Combine($env:TEMP, 'a'), "$PSScriptRoot/a") { if (Test-Path $d) { break } }`,
  );
  finds(
    'a function that may be for any system',
    String.raw`
function Get-Tool { Set-Content "$env:TEMP\a" $IsLinux }
#                                ^^^^^^^^^ not-portable information`,
    { targets: [] },
  );
  silent(
    'a function that looks for a program of Windows',
    String.raw`$IsLinux; function Get-Tool { if (Test-Path C:\tools\a.exe) { return }; Set-Content "$env:TEMP\a" 1 }`,
    { targets: [] },
  );
  silent(
    "a function that reads the machine's variables",
    String.raw`$IsLinux; function Get-Tool { Set-Content "$env:TEMP\a" ([Environment]::GetEnvironmentVariable('A', 'Machine')) }`,
    { targets: [] },
  );

  finds(
    "another machine's path that .NET takes apart",
    String.raw`
param($Db, $To) $To.Replace('\', '/'); [IO.Path]::GetFileName($Db.Location)
#                                                             ^^^^^^^^^^^^ not-portable if other-machine`,
  );
  silent(
    "another machine's path that Split-Path takes apart",
    String.raw`param($Db, $To) $To.Replace('\', '/'); Split-Path $Db.Location -Leaf`,
  );
  silent('a property in a script that meets no backslash', String.raw`param($Db) [IO.Path]::GetFileName($Db.Location)`);

  finds(
    'a variable of Windows that is kept and handed on',
    ps`
$dir = $env:TEMP; Save-It $dir
#      ^^^^^^^^^ not-portable`,
  );
  finds(
    'a variable of Windows for Join',
    ps`
[IO.Path]::Join($env:TEMP, 'a.sock')
#               ^^^^^^^^^ not-portable`,
  );
  finds(
    'folders that are joined with a semicolon',
    ps`
param($Folders) $env:PSModulePath = $Folders -join ';'
#                                                  ^^^ not-portable`,
  );
  silent('a semicolon in another variable', ps`param($Folders) $env:NAMES = $Folders -join ';'`);

  silent('the home of Unix in a script for Unix', ps`Import-Module "$env:HOME/lib/a.psm1"; brew install a`, { targets: [] });
  finds(
    'the home of Unix in a script that names a program of Windows',
    ps`
Import-Module "$env:HOME/lib/a.psm1"; a.exe; $env:APPDATA
#              ^^^^^^^^^ not-portable if empty`,
    { targets: [] },
  );
  silent(
    'the home of Unix on a branch that only 5.1 takes by mistake',
    ps`if ($IsWindows) { $env:APPDATA } else { Join-Path $env:HOME a }`,
    { targets: [] },
  );

  silent(
    '$env:HOME from a branch for Unix that 5.1 takes, in a later call',
    ps`$d = if ($IsWindows) { $env:TEMP } else { $env:HOME }; function f { Get-Item $d }; f`,
    { targets: [] },
  );
});
