import { casesOf } from '../../testing/rule-cases';
import { wildcardPath } from './wildcard-path';

const ps = String.raw;
const tick = '`';

describe('wildcard-path', () => {
  const { finds, silent, fixes } = casesOf(wildcardPath, { targets: ['pwsh-windows'] });

  finds(
    'a year',
    ps`
Get-Content 'C:\Live [2019]\a.txt'
#           ^^^^^^^^^^^^^^^^^^^^^^ wildcard-path
`,
    { message: /reads \[2019\] as a pattern/ },
  );
  finds(
    'a number, through a function',
    ps`
function Test-It($p) { Test-Path $p }
Test-It 'C:\a\report[1].pdf'
#       ^^^^^^^^^^^^^^^^^^^^ wildcard-path
`,
  );
  finds(
    'a folder above a pattern',
    ps`
Get-ChildItem 'C:\app\[id]\*.tsx'
#             ^^^^^^^^^^^^^^^^^^^ wildcard-path
`,
  );
  finds(
    'a redirection',
    ps`
'x' > 'C:\out [draft].txt'
#     ^^^^^^^^^^^^^^^^^^^^ wildcard-path
`,
  );
  finds(
    'a splat',
    ps`
$copy = @{ Path = 'C:\a [old].txt'; Destination = 'D:\' }; Copy-Item @copy
#                 ^^^^^^^^^^^^^^^^ wildcard-path
`,
  );
  finds(
    'a star for -LiteralPath',
    ps`
Remove-Item -LiteralPath "$env:TEMP\*.tmp"
#                        ^^^^^^^^^^^^^^^^^ wildcard-path
`,
  );
  finds(
    'a listed item, once a listing',
    ps`
Get-ChildItem C:\a | ForEach-Object { Get-Content $_.FullName; Get-Item $_.FullName }
#                                                 ^^^^^^^^^^^ wildcard-path if bracket
`,
  );
  finds(
    'a range in -Filter',
    ps`
Get-ChildItem C:\a -Filter 'log[0-9].txt'
#                          ^^^^^^^^^^^^^^ wildcard-path
`,
  );
  finds(
    'a listed name',
    ps`
Get-ChildItem C:\a | % { Test-Path (Join-Path D:\b $_.Name) }
#                                  ^^^^^^^^^^^^^^^^^^^^^^^^ wildcard-path if bracket
`,
  );
  finds(
    'what .NET listed',
    ps`
[IO.Directory]::GetFiles('C:\a') | % { Get-Content $_ }
#                                                  ^^ wildcard-path if bracket
`,
  );
  silent('patterns', ps`Get-ChildItem 'log[0-9]*.txt', '[Dd]ebug', '*.[ch]', 'file[123].txt', '[a-f]'`);
  silent(
    '-LiteralPath',
    ps`Get-Content -LiteralPath 'C:\Live [2019]\a.txt'; Get-ChildItem | % { Get-Item -LiteralPath $_.FullName }`,
  );
  silent(
    'escapes',
    ps`Get-Content 'C:\Live ${tick}[2019${tick}]\a.txt'; Get-Content ([WildcardPattern]::Escape('C:\a [1].txt'))`,
  );
  silent('parameters that take a name', ps`New-Item 'C:\a [1].txt'; Copy-Item a.txt 'C:\Live [2019]'; Join-Path 'C:\a [1]' b`);
  silent('piped items', ps`Get-ChildItem C:\a | Get-Content`);
  fixes('a position', ps`Copy-Item 'a [1].txt' b`, ps`Copy-Item -LiteralPath 'a [1].txt' b`);
  fixes('a name', ps`'x' | Out-File -FilePath 'a [1].txt'`, ps`'x' | Out-File -LiteralPath 'a [1].txt'`);
  fixes('a pattern', ps`Get-Item "C:\a [1]\*.txt"`, ps`Get-Item "C:\a ${tick}${tick}[1${tick}${tick}]\*.txt"`);
  finds(
    'a question mark in a literal path',
    ps`
Get-ChildItem -LiteralPath 'C:\t\log-????.txt'
#                          ^^^^^^^^^^^^^^^^^^^ wildcard-path
`,
  );
  silent('the registry key named *', ps`Get-Item -LiteralPath 'HKLM:\Software\Classes\*\shell'`);
  silent('a question mark in a pattern', ps`Get-ChildItem -Path 'C:\t\log-????.txt'`);
  finds(
    'the key named *',
    ps`
Get-ItemProperty 'HKLM:\Software\Classes\*\shell'
#                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ wildcard-path
`,
    { targets: ['powershell-5.1'] },
  );
  silent('the key named * as a literal path', ps`Get-ItemProperty -LiteralPath 'HKLM:\Software\Classes\*\shell'`, {
    targets: ['powershell-5.1'],
  });
  finds(
    'a bracket that is not closed',
    ps`
Get-Content 'C:\a\file[.txt'
#           ^^^^^^^^^^^^^^^^ wildcard-path
`,
  );
  silent('an open bracket in a literal path', ps`Get-Content -LiteralPath 'C:\a\file[.txt'`);
  finds(
    'a listing of downloaded programs',
    ps`
Get-ChildItem D:\dl -Filter *.exe | % { Unblock-File -Path $_.FullName }
#                                                          ^^^^^^^^^^^ wildcard-path if bracket
`,
  );
  finds(
    'a folder that looks empty, and is deleted',
    ps`
gci D:\a -Directory | ? { -not (gci $_.FullName) } | Remove-Item -Recurse
#                                   ^^^^^^^^^^^ wildcard-path warning if bracket`,
    { message: /misses the item, which Remove-Item then deletes all the same/ },
  );
  finds(
    'a file that seems gone from the source, and is deleted from the copy',
    ps`
foreach ($f in gci D:\copy) { if (-not (Test-Path "C:\src\$($f.Name)")) { $f.Delete() } }
#                                                 ^^^^^^^^^^^^^^^^^^^ wildcard-path warning if bracket`,
  );
  finds(
    'a copy that copies nothing before a delete',
    ps`
param($From) Copy-Item $From D:\safe; Remove-Item -LiteralPath $From
#                      ^^^^^ wildcard-path warning if bracket`,
  );
  finds(
    'a test that only spares the item',
    ps`
gci D:\a | % { if (Test-Path $_.FullName) { $_.Delete() } }
#                            ^^^^^^^^^^^ wildcard-path if bracket`,
  );
  finds(
    "a caller's path, once",
    ps`
param($File) Test-Path $File; Get-Content $File
#                      ^^^^^ wildcard-path if bracket`,
    { message: /^If \$File holds \[ \], Test-Path reads C:\\Files \[2024\] as a pattern/ },
  );
  finds(
    "a caller's path that is then used as a name",
    ps`
param($File) if (Test-Path $File) { Get-Content -LiteralPath $File }
#                          ^^^^^ wildcard-path if bracket`,
  );
  silent('a parameter that is meant as a pattern', ps`param([SupportsWildcards()] $File) Get-Content $File`);
  silent("a caller's path that is escaped", ps`param($File) Get-Content ([WildcardPattern]::Escape($File))`);
  finds(
    "the script's folder, once",
    ps`
Push-Location $PSScriptRoot; Test-Path $PSScriptRoot\a.txt
#             ^^^^^^^^^^^^^ wildcard-path if bracket`,
  );
  silent('a listing of a folder of the system', ps`Get-ChildItem $env:windir\Logs | % { Remove-Item $_.FullName }`);
  silent("a caller's version inside a path", ps`param($V) Test-Path "C:\tools\app-$V\a.exe"`);
  silent('the temporary folder', ps`Test-Path $env:TEMP\a.txt`);
  fixes(
    'a pattern in a folder',
    ps`gci -Path "$PSScriptRoot\lib\*.dll" -File`,
    ps`gci -LiteralPath "$PSScriptRoot\lib" -Filter *.dll -File`,
  );

  finds(
    'a path that a command gave',
    ps`
  Remove-Item (Get-Download).Path
#             ^^^^^^^^^^^^^^^^^^^ wildcard-path if bracket`,
  );
  silent("a caller's word in a folder's name", ps`param($Arch) Test-Path C:\build\$Arch`);
  finds(
    "a caller's word in a file's name",
    ps`
  param($Title) Test-Path C:\build\$Title.txt
#                         ^^^^^^^^^^^^^^^^^^^ wildcard-path if bracket`,
  );
  finds(
    'a test of a listed item, beside a delete of another',
    ps`
  foreach ($one in dir C:\in) { if (Test-Path $one.FullName) { Remove-Item -LiteralPath "$($one.FullName).old" } }
#                                             ^^^^^^^^^^^^^ wildcard-path if bracket`,
  );

  finds(
    "the script's folder once for each function that builds on it",
    ps`
  $log = "$PSScriptRoot\a.log"
  function A { Add-Content $log 1 }; function B { Add-Content $log 2 }
#                          ^^^^ wildcard-path if bracket
  function C { Test-Path $PSScriptRoot\b.txt }
#                        ^^^^^^^^^^^^^^^^^^^ wildcard-path if bracket`,
  );

  finds(
    'less where the delete is on another machine',
    ps`
  param($File) Copy-Item $File C:\b; Invoke-Command -ComputerName a { rm -LiteralPath $using:File }
#                        ^^^^^ wildcard-path if bracket`,
  );

  silent('a folder that another file has resolved as a pattern', ps`. $PSScriptRoot\lib.ps1; Get-ChildItem $root`, {
    files: { 'lib.ps1': '$root = Resolve-Path $PSScriptRoot' },
  });
  finds(
    'a folder that another file has resolved as a name',
    ps`
. $PSScriptRoot\lib.ps1; Get-ChildItem $root
#                                      ^^^^^ wildcard-path if bracket`,
    { files: { 'lib.ps1': '$root = Resolve-Path -LiteralPath $PSScriptRoot' } },
  );

  finds(
    'a string that is piped',
    ps`
"$PSScriptRoot\.." | Convert-Path
#^^^^^^^^^^^^^^^^^ wildcard-path if bracket`,
  );
  silent('an item that is piped', ps`Get-Item -LiteralPath $PSScriptRoot | Remove-Item`);
  finds(
    "the script's folder once, where its own statements miss it",
    ps`
Get-ChildItem $PSScriptRoot\a.psm1
#             ^^^^^^^^^^^^^^^^^^^^ wildcard-path if bracket
function Copy-It { Copy-Item $PSScriptRoot\b C:\out }`,
  );
  silent("a function's result that the workspace defines", ps`Test-Path (Find-Tool)`, {
    files: { 'lib.ps1': 'function Find-Tool { }' },
  });
  finds(
    'the result of a command from outside',
    ps`
Test-Path (Find-Tool)
#         ^^^^^^^^^^^ wildcard-path if bracket`,
  );

  finds(
    'brackets that stay after a climb',
    ps`
Get-Content $PSScriptRoot\..\a.txt
#           ^^^^^^^^^^^^^^^^^^^^^^ wildcard-path if bracket`,
    { message: /reads C:\\Scripts \[2024\]\\a\\\.\.\\a\.txt as/ },
  );

  silent(
    'a rename on 7, which falls back to the name',
    ps`param($File) Rename-Item $File b.txt; Rename-Item 'C:\Live [2019]' b`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a rename on 5.1',
    ps`
param($File) Rename-Item $File b.txt
#                        ^^^^^ wildcard-path if bracket`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a write',
    ps`
param($File) 1 | Out-File $File
#                         ^^^^^ wildcard-path if bracket`,
    { message: /as a pattern and cannot write there/ },
  );
  finds(
    "the script's folder once for a function and its helper",
    ps`
function B { Get-Content $PSScriptRoot\b.txt }
function A { if (Test-Path $PSScriptRoot\a.txt) { B } }
#                          ^^^^^^^^^^^^^^^^^^^ wildcard-path if bracket`,
  );
  silent("a certificate's path", ps`$old = Get-ChildItem Cert:\LocalMachine\My; Remove-Item $old.PSPath`);
  finds(
    "another provider's path",
    ps`
$old = Get-Thing; Remove-Item $old.PSPath
#                             ^^^^^^^^^^^ wildcard-path if bracket`,
  );
  silent('a listing of a written folder of the system', ps`Get-ChildItem 'C:\Program Files\App' | % { Remove-Item $_.FullName }`);
  silent("a path that another file's function has tested", ps`. $PSScriptRoot\lib.ps1; Get-Content (Find-It)`, {
    files: { 'lib.ps1': ps`function Find-It { $p = (Get-App).Path; if ($env:A) { if (Test-Path $p) { $p } } }` },
  });
  finds(
    "a path that another file's function only hands on",
    ps`
. $PSScriptRoot\lib.ps1; Get-Content (Find-It)
#                                    ^^^^^^^^^ wildcard-path if bracket`,
    { files: { 'lib.ps1': ps`function Find-It { (Get-App).Path }` } },
  );
  finds(
    "a module's folder once, where its own statements miss it",
    ps`
$root = Resolve-Path $PSScriptRoot
#                    ^^^^^^^^^^^^^ wildcard-path if bracket
function Copy-It { Copy-Item $root\b C:\out }`,
    { name: 'm.psm1', files: { 'm.psd1': "@{ RootModule = 'm.psm1' }" } },
  );
});
