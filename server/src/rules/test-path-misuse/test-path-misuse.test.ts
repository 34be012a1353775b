import { casesOf } from '../../testing/rule-cases';
import { testPathMisuse } from './test-path-misuse';

const ps = String.raw;

describe('test-path-misuse', () => {
  const { finds, silent, fixes } = casesOf(testPathMisuse, {
    targets: ['pwsh-windows'],
    files: { 'caller.ps1': '$a = $b = $path = Get-It; . $PSScriptRoot/script.ps1' },
  });

  finds(
    'an operator',
    ps`
if (Test-Path $a -and $b) { }
#                ^^^^ test-path-misuse
`,
    { message: /^-and is passed to Test-Path/ },
  );
  finds(
    'a comparison',
    ps`
if (Test-Path $a -eq $false) { }
#                ^^^ test-path-misuse
`,
  );
  finds(
    'a negated input',
    ps`
if (!$path | Test-Path) { }
#   ^^^^^^^^^^^^^^^^^^ test-path-misuse
`,
  );
  finds(
    'a chain',
    ps`
Test-Path $a && Get-Content $a
#^^^^^^^^^^^ test-path-misuse
`,
    { message: /always runs/ },
  );
  finds(
    'several paths, through a variable',
    ps`
$all = 'a', 'b'
if (-not (Test-Path $all)) { }
#         ^^^^^^^^^^^^^^ test-path-misuse
`,
  );
  finds(
    'several piped paths',
    ps`
while ('a', 'b' | Test-Path) { break }
#      ^^^^^^^^^^^^^^^^^^^^ test-path-misuse
`,
  );
  finds(
    'a string for false',
    ps`
if ((Test-Path $a) -eq 'False') { }
#                      ^^^^^^^ test-path-misuse
`,
  );
  finds(
    'a script block',
    ps`
if ({ Test-Path $a }) { }
#   ^^^^^^^^^^^^^^^^ test-path-misuse
`,
  );
  finds(
    'a negation that is glued on',
    ps`
if (!Test-Path $a) { }
#   ^^^^^^^^^^ test-path-misuse
`,
  );
  finds(
    'answers kept in a variable',
    ps`
$ok = Test-Path a, b; if ($ok) { }
#     ^^^^^^^^^^^^^^ test-path-misuse
`,
  );
  finds(
    'answers that a function returns',
    ps`
function Test-All { Test-Path a, b }; if (Test-All) { }
#                   ^^^^^^^^^^^^^^ test-path-misuse
`,
  );
  finds(
    'answers filtered with -eq',
    ps`
if ((Test-Path a, b) -eq $false) { }
#   ^^^^^^^^^^^^^^^^^^^^^^^^^^^ test-path-misuse
`,
  );
  finds(
    'a comparison with $null',
    ps`
if ($null -ne (Test-Path a)) { }
#   ^^^^^^^^^^^^^^^^^^^^^^^ test-path-misuse
`,
  );
  finds(
    'the status',
    ps`
Test-Path a | Out-Null; if ($?) { }
#                           ^^ test-path-misuse
`,
  );
  finds(
    '-Not',
    ps`
if (Test-Path -Not $a) { }
#             ^^^^ test-path-misuse
`,
  );
  finds(
    'paths that are combined first',
    ps`
if (Test-Path ($a -and $b)) { }
#             ^^^^^^^^^^^^ test-path-misuse
`,
  );
  silent('parentheses', ps`if ((Test-Path $a) -and -not (Test-Path $b)) { }`);
  silent('answers that are looked at', ps`if ((Test-Path a, b) -contains $false) { }; $each = Test-Path a, b`);
  silent('-NewerThan', ps`Test-Path $a -ne $date`);
  silent('the end of a chain', ps`git pull && Test-Path a`);
  silent('a filter', ps`'a', 'b' | Where-Object { Test-Path $_ }`);
  silent('an unknown number of paths', ps`param($Path) if (Test-Path $Path) { }`);
  fixes(
    'two tests',
    ps`if (Test-Path a -or Test-Path b -PathType Leaf) { }`,
    ps`if ((Test-Path a) -or (Test-Path b -PathType Leaf)) { }`,
    { safe: true },
  );
  fixes('a chain with both outcomes', ps`Test-Path a && 'yes' || 'no'`, ps`if (Test-Path a) { 'yes' } else { 'no' }`, {
    safe: false,
  });
  fixes('several paths', ps`if (Test-Path a, b) { }`, ps`if ((Test-Path a, b) -contains $true) { }`, { fix: 1 });
  finds(
    'a parameter that takes several paths',
    ps`
param([string[]]$Paths)
if (-not (Test-Path $Paths)) { throw 'missing' }
#         ^^^^^^^^^^^^^^^^ test-path-misuse if odd-name
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a parameter whose answers are all looked at',
    ps`
param([string[]]$Paths)
if ((Test-Path $Paths) -contains $false) { throw 'missing' }
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    '-IsValid before a read',
    ps`
if (Test-Path C:\logs\a.txt -IsValid) { Get-Content C:\logs\a.txt }
#                           ^^^^^^^^ test-path-misuse warning if first-run
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a catch that is to create the item',
    ps`
try { Test-Path C:\a -ErrorAction Stop } catch { mkdir C:\a }
#     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ test-path-misuse
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'an answer that is kept and compared with a string',
    ps`
$ok = Test-Path C:\a
if ($ok -eq 'False') { mkdir C:\a }
#           ^^^^^^^ test-path-misuse
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a kept answer compared with $false',
    ps`
$ok = Test-Path C:\a
if ($ok -eq $false) { mkdir C:\a }
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    '-IsValid as a check of the spelling',
    ps`
param($Name)
if (-not (Test-Path $Name -IsValid)) { throw 'A malformed path.' }
Get-Content $Name
`,
  );

  finds(
    'a list parameter that is given one path so far',
    `
function Confirm-Folder([string[]] $Folder) { if (!(Test-Path $Folder)) { mkdir $Folder } }
#                                                   ^^^^^^^^^^^^^^^^^ test-path-misuse if odd-name
if ($args) { Confirm-Folder out }`,
  );
  silent(
    'a parameter for one path',
    `function Confirm-Folder([string] $Folder) { if (!(Test-Path $Folder)) { mkdir $Folder } }; Confirm-Folder out`,
  );

  finds(
    'an output that must exist',
    ps`
  param([ValidateScript({ Test-Path $_ })] [string] $Out) 1 | Out-File $Out
#                         ^^^^^^^^^^^^ test-path-misuse warning if first-run`,
  );
  silent(
    'a file that is read and then written',
    'param([ValidateScript({ Test-Path $_ })] [string] $File) (gc $File) | Out-File $File',
  );
  silent(
    'an output whose folder must exist, or that must not',
    'param([ValidateScript({ Test-Path (Split-Path $_) })] [string] $A, [ValidateScript({ -not (Test-Path $_) })] [string] $B) 1 > $A; 1 > $B',
  );
  finds(
    'a download only where the file is there',
    ps`
  if (Test-Path C:\a.zip) { iwr $args[0] -OutFile C:\a.zip }
#     ^^^^^^^^^^^^^^^^^^ test-path-misuse warning if first-run`,
  );
  silent('one where it is missing', 'if (-not (Test-Path C:\\a.zip)) { iwr $args[0] -OutFile C:\\a.zip }');
  silent(
    'one that replaces a stale copy',
    'if (Test-Path C:\\a.zip) { if ((gi C:\\a.zip).Length -eq 0) { iwr $args[0] -OutFile C:\\a.zip } }',
  );

  silent(
    'an update with another way for a missing file',
    "if (Test-Path C:\\a.zip) { iwr $args[0] -OutFile C:\\a.zip } else { 'not installed' }",
  );
});
