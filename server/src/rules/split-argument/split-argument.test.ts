import { casesOf } from '../../testing/rule-cases';
import { splitArgument } from './split-argument';

const ps = String.raw;

describe('split-argument', () => {
  const { finds, silent, fixes } = casesOf(splitArgument, {
    targets: ['powershell-5.1', 'pwsh-windows'],
    files: ['a.txt', 'a.psm1', 'a.ps1'],
  });

  finds(
    'a sum',
    ps`
Test-Path $a + '\x'
#         ^^^^^^^^^ split-argument`,
    { message: /is 3 arguments\.$/ },
  );
  finds(
    'a plus that is kept',
    ps`
Test-Path $a+'\'+$b
#         ^^^^^^^^^ split-argument
Get-Content -Path $a+$b -Raw
#                 ^^^^^ split-argument
Get-Content "$a"+'\x'
#           ^^^^^^^^^ split-argument
Get-Content $f.DirectoryName+'\x'
#           ^^^^^^^^^^^^^^^^^^^^^ split-argument`,
    { message: /keeps the \+ in the path\.$/ },
  );
  finds(
    'a sum after another argument',
    ps`
Copy-Item a.txt -Destination $a + '\' + $b -Force
#                            ^^^^^^^^^^^^^ split-argument
Join-Path $a $b + '.txt'
#            ^^^^^^^^^^^ split-argument`,
  );
  finds(
    'a sum given to a function',
    ps`
function Read-It($Path) { Get-Content $Path }
Read-It $PSScriptRoot + '\a.txt'
#       ^^^^^^^^^^^^^^^^^^^^^^^^ split-argument`,
  );
  finds(
    'a word that ends with its value',
    ps`
Get-Item $PWD.Path\x
#        ^^^^^^^^^^^ split-argument
Copy-Item "$a"\x D:\
#         ^^^^^^ split-argument
gci $(Get-Location)\src
#   ^^^^^^^^^^^^^^^^^^^ split-argument
robocopy $f.FullName\sub D:\out
#        ^^^^^^^^^^^^^^^ split-argument`,
  );
  finds(
    'a space',
    ps`
cd C:\Program Files
#  ^^^^^^^^^^^^^^^^ split-argument
Get-ChildItem C:\Program Files (x86)\Tool -Recurse
#             ^^^^^^^^^^^^^^^^^^^^^^^^^^^ split-argument
Copy-Item C:\My Old Docs\a.txt D:\out
#         ^^^^^^^^^^^^^^^^^^^^ split-argument
Get-Content $HOME\My Notes\a.txt
#           ^^^^^^^^^^^^^^^^^^^^ split-argument`,
  );
  finds(
    "a space in a program's path",
    ps`
  C:\Program Files\Tool\tool.exe run
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ split-argument`,
  );
  finds(
    'what is not evaluated',
    ps`
Test-Path [IO.Path]::Combine($a, 'b')
#         ^^^^^^^^^^^^^^^^^^^^^^^^^^^ split-argument
Test-Path Join-Path $a b
#         ^^^^^^^^^^^^^^ split-argument
Test-Path '{0}\x' -f $a
#         ^^^^^^^^^^^^^ split-argument`,
  );
  finds(
    'a sum in other places',
    ps`
Import-Module $PSScriptRoot + '\a.psm1'
#             ^^^^^^^^^^^^^^^^^^^^^^^^^ split-argument
. $PSScriptRoot + '\a.ps1'
# ^^^^^^^^^^^^^^^^^^^^^^^^ split-argument
'text' > $dir+'\a.txt'
#        ^^^^^^^^^^^^^ split-argument
Get-Content $env:TEMP+\a.txt
#           ^^^^^^^^^^^^^^^^ split-argument
'text' | Out-File $dir"\"+$name
#                 ^^^^^^^^^^^^^ split-argument`,
  );
  finds(
    'a name after a quoted folder, and a folder taken for a filter',
    ps`
Get-Content 'C:\a\'$name
#           ^^^^^^^^^^^^ split-argument
Get-ChildItem D:\My Projects\app
#             ^^^^^^^^^^^^^^^^^^ split-argument`,
  );
  finds(
    "a function's name where its result is meant",
    ps`
function Get-Root { $PSScriptRoot }
Join-Path Get-Root a.txt
#         ^^^^^^^^ split-argument
$file = Get-Root + '\a.txt'
#       ^^^^^^^^^^^^^^^^^^^ split-argument`,
  );
  silent("a child with a function's name", ps`function Get-Root { 1 }; Join-Path $HOME Get-Root; Test-Path Get-Other`);
  silent('one word', ps`Test-Path $a\x; Test-Path $a\$b.txt; Test-Path ($a + '\x'); Test-Path "$a+$b"`);
  silent('a plus in a name', ps`Test-Path $a\c++; Test-Path $a\g++$v; Test-Path C:\a+b; cmd /c copy $a+$b c`);
  silent('text that is no path', ps`Write-Host $a + '\x'; expr 1 + 2; Set-Content a.txt $a+$b`);
  silent('two arguments', ps`Copy-Item C:\a\b backup; Get-ChildItem C:\logs app.log; Rename-Item C:\a\b c; git mv src/a b`);
  silent('a child that Join-Path puts back', ps`Join-Path $PWD.Path\x`);
  silent('text after --%', ps`icacls --% C:\Program Files`);
  fixes('a sum', ps`Test-Path $a + '\x' -PathType Leaf`, ps`Test-Path ($a + '\x') -PathType Leaf`, { safe: true });
  fixes('a sum with a bare word', ps`Test-Path $a + \x`, ps`Test-Path ($a + '\x')`);
  fixes('a kept plus', ps`Test-Path $a+'\'+$b`, ps`Test-Path ($a+'\'+$b)`, { safe: false });
  fixes('a property', ps`Get-Item $PWD.Path\x`, ps`Get-Item "$($PWD.Path)\x"`);
  fixes('a space', ps`Copy-Item C:\Program Files (x86)\a.txt backup`, ps`Copy-Item 'C:\Program Files (x86)\a.txt' backup`);
  fixes('a program', ps`C:\Program Files\a.exe run`, ps`& 'C:\Program Files\a.exe' run`);

  finds(
    'a sum after a redirection',
    ps`
$d = 'C:\r'
Get-Date > $d + '\a.txt'
#          ^^^^^^^^^^^^^ split-argument`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a sum after a redirection, once mended',
    ps`
$d = 'C:\r'
Get-Date > ($d + '\a.txt')`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'text after parentheses in a dot-source',
    ps`
. (Split-Path $PSScriptRoot)\a.ps1
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ split-argument`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'text after parentheses in a dot-source, once mended',
    ps`
. "$(Split-Path $PSScriptRoot)\a.ps1"`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    "a lone dash in a folder's name",
    ps`
cd $HOME\OneDrive - Contoso\Docs
#  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ split-argument`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    "a lone dash in a folder's name, once mended",
    ps`
cd "$HOME\OneDrive - Contoso\Docs"`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'parentheses in a name',
    ps`
Remove-Item C:\a\report(1).txt
#           ^^^^^^^^^^^^^^^^^^ split-argument`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'parentheses in a name, once mended',
    ps`
Remove-Item 'C:\a\report(1).txt'`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a command glued into a name',
    ps`
Start-Transcript C:\logs\(Get-Date -f yyyyMMdd).log
#                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ split-argument`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a command glued into a name, once mended',
    ps`
Start-Transcript C:\logs\$(Get-Date -f yyyyMMdd).log`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a sum for a constructor',
    ps`
$w = New-Object IO.StreamWriter $PSScriptRoot + '\a.txt'
#                               ^^^^^^^^^^^^^^^^^^^^^^^^ split-argument`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a sum for a constructor, once mended',
    ps`
$w = New-Object IO.StreamWriter ($PSScriptRoot + '\a.txt')`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'Get-Location as a word',
    ps`
Join-Path Get-Location 'a.txt'
#         ^^^^^^^^^^^^ split-argument`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'Get-Location as a word, once mended',
    ps`
Join-Path (Get-Location) 'a.txt'`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a well-known name whose end becomes a filter',
    ps`
Get-ChildItem D:\My Music -Recurse
#             ^^^^^^^^^^^ split-argument`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a well-known name whose end becomes a filter, once mended',
    ps`
Get-ChildItem 'D:\My Music' -Recurse`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'an installer that reads the rest of its line',
    ps`
& C:\setup.exe /S /D=C:\Program Files\Tool`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'two dots right after a variable',
    ps`
openssl -keyout $PSScriptRoot..\a.pem
#               ^^^^^^^^^^^^^^^^^^^^^ split-argument`,
  );

  finds(
    'a division of a folder',
    ps`
param($Name) $out = $PSScriptRoot/$Name
#                   ^^^^^^^^^^^^^^^^^^^ split-argument`,
  );
  finds(
    'a division that is used as a path',
    ps`
param($Root, $Job) $out = $Root/$($Job.Id)/$($Job.Name); New-Item $out
#                         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ split-argument`,
  );
  silent('a division of numbers, and one in a name', ps`param($Size, $Unit) $Size/$Unit; New-Item "$($Size/$Unit).txt"`);
});
