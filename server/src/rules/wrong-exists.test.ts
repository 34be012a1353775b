import { casesOf } from '../testing/rule-cases';
import { wrongExists } from './wrong-exists';

const ps = String.raw;

describe('wrong-exists', () => {
  const { finds, silent, fixes } = casesOf(wrongExists, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    "the script's folder",
    ps`
[IO.File]::Exists($PSScriptRoot)
#                 ^^^^^^^^^^^^^ wrong-exists
`,
    { message: /^<script folder> is a folder, so \[IO\.File\]::Exists is always false/ },
  );
  finds(
    'the script itself',
    ps`
using namespace System.IO
[Directory]::Exists($PSCommandPath)
#                   ^^^^^^^^^^^^^^ wrong-exists
`,
  );
  finds(
    'a folder of the workspace',
    ps`
[IO.File]::Exists("$PSScriptRoot\lib")
#                 ^^^^^^^^^^^^^^^^^^^ wrong-exists
`,
    { files: ['lib/a.ps1'] },
  );
  finds(
    'what is then made a folder',
    ps`
$d = 'C:\out'; if (-not [IO.File]::Exists($d)) { mkdir $d }
#                                         ^^ wrong-exists
`,
  );
  finds(
    'a listed folder',
    ps`
Get-ChildItem C:\a -Directory | ForEach-Object { [IO.File]::Exists($_.FullName) }
#                                                                  ^^^^^^^^^^^ wrong-exists
`,
  );
  finds(
    "a file's name",
    ps`
[IO.Directory]::Exists('C:\a\settings.json')
#                      ^^^^^^^^^^^^^^^^^^^^ wrong-exists
`,
  );
  finds(
    'a wildcard',
    ps`
[IO.File]::Exists('C:\in\*.csv')
#                 ^^^^^^^^^^^^^ wrong-exists
`,
  );
  finds(
    "a caller's argument",
    ps`
function Test-It($p) { [IO.File]::Exists($p) }
Test-It $HOME
#       ^^^^^ wrong-exists
`,
  );
  finds(
    '-PathType',
    ps`
Test-Path $PSScriptRoot -PathType Leaf
#         ^^^^^^^^^^^^^ wrong-exists
`,
  );
  finds(
    'a FileInfo',
    ps`
([IO.FileInfo]$PSScriptRoot).Exists
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ wrong-exists
`,
  );
  finds(
    'a folder that the script made',
    ps`
mkdir C:\a; if (![IO.File]::Exists('C:\a')) { throw 'gone' }
#                                  ^^^^^^ wrong-exists
`,
  );
  silent('the right member', ps`[IO.Directory]::Exists($PSScriptRoot); [IO.File]::Exists($PSCommandPath)`);
  silent(
    'both questions',
    ps`
function Test-It($p) { [IO.File]::Exists($p) -or [IO.Directory]::Exists($p) }
Test-It $PSScriptRoot
`,
  );
  silent('an unknown path', ps`param($p) [IO.File]::Exists($p); [IO.File]::Exists('C:\a\LICENSE')`);
  silent('a folder with a dot in its name', ps`[IO.Directory]::Exists('C:\src\Demo.Tests'); [IO.Directory]::Exists('C:\a\.git')`);
  silent(
    'a check that the name is free',
    ps`$d = 'C:\out'; if ([IO.File]::Exists($d)) { throw 'A file is in the way.' }; mkdir $d`,
  );
  fixes('the member', ps`[System.IO.File]::Exists($HOME)`, ps`[System.IO.Directory]::Exists($HOME)`);
  fixes('a wildcard', ps`-not [IO.File]::Exists('C:\*.csv')`, ps`-not (Test-Path -Path 'C:\*.csv' -PathType Leaf)`);
  finds(
    'a question mark',
    ps`
if ([IO.File]::Exists("C:\in\report_??.csv")) { 1 }
#                     ^^^^^^^^^^^^^^^^^^^^^ wrong-exists
`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a container that is then read',
    ps`
if (Test-Path C:\app\settings.json -PathType Container) { Get-Content C:\app\settings.json }
#             ^^^^^^^^^^^^^^^^^^^^ wrong-exists
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a leaf that is then read',
    ps`if (Test-Path C:\app\settings.json -PathType Leaf) { Get-Content C:\app\settings.json }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a folder of the system',
    ps`
if ([IO.File]::Exists('C:\Program Files')) { 1 }
#                     ^^^^^^^^^^^^^^^^^^ wrong-exists
`,
    { targets: ['powershell-5.1'] },
  );
  silent('a folder of the system tested as one', ps`if ([IO.Directory]::Exists('C:\Program Files')) { 1 }`, {
    targets: ['powershell-5.1'],
  });
  silent(
    'a test that sorts files from folders',
    ps`
param($Path)
if ([IO.File]::Exists($Path)) { $logs = @($Path) } else { $logs = [IO.Directory]::GetFiles($Path) }`,
  );
  finds(
    "a caller's folder that passes for a file",
    ps`
param($p) if (Test-Path $p) { Get-Content $p }
#             ^^^^^^^^^^^^ wrong-exists if odd-name`,
  );
  silent("a caller's file that is tested as one", ps`param($p) if (Test-Path $p -PathType Leaf) { Get-Content $p }`);

  finds(
    'a listing whose folders are read as files',
    ps`
  foreach ($one in Get-ChildItem C:\in) { Get-Content $one.FullName }
#                  ^^^^^^^^^^^^^^^^^^^ wrong-exists if odd-name`,
  );
  silent('a listing of files', ps`foreach ($one in Get-ChildItem C:\in -File) { Get-Content $one.FullName }`);
  silent(
    'a listing that is sorted by kind',
    ps`foreach ($one in Get-ChildItem C:\in) { if (-not $one.PSIsContainer) { Get-Content $one.FullName } }`,
  );

  finds(
    'an open test before a move',
    ps`
  param($Dir) if (Test-Path $Dir) { Set-Location $Dir }
#                 ^^^^^^^^^^^^^^ wrong-exists if odd-name`,
  );
});
