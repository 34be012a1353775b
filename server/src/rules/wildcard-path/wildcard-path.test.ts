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
#                                                 ^^^^^^^^^^^ wildcard-path information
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
#                                  ^^^^^^^^^^^^^^^^^^^^^^^^ wildcard-path information
`,
  );
  finds(
    'what .NET listed',
    ps`
[IO.Directory]::GetFiles('C:\a') | % { Get-Content $_ }
#                                                  ^^ wildcard-path information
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
#                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ wildcard-path information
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
#           ^^^^^^^^^^^^^^^^ wildcard-path information
`,
  );
  silent('an open bracket in a literal path', ps`Get-Content -LiteralPath 'C:\a\file[.txt'`);
  finds(
    'a listing of downloaded programs',
    ps`
Get-ChildItem D:\dl -Filter *.exe | % { Unblock-File -Path $_.FullName }
#                                                          ^^^^^^^^^^^ wildcard-path information
`,
  );
  silent("a listing of the script's own packages", ps`Get-ChildItem $PSScriptRoot\*.msi | % { Remove-Item $_.FullName }`);
  silent('a listing of a folder of the system', ps`Get-ChildItem $env:windir\Logs | % { Remove-Item $_.FullName }`);
});
