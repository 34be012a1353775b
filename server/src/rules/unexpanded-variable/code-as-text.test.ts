import { casesOf } from '../../testing/rule-cases';
import { unexpandedVariable } from './unexpanded-variable';

const ps = String.raw;

describe('unexpanded-variable', () => {
  const { finds, silent } = casesOf(unexpandedVariable, {
    targets: ['powershell-5.1', 'pwsh-windows'],
    files: ['a.txt', 'lib.psm1'],
  });

  finds(
    'a command without its dollar sign',
    ps`
mkdir "C:\logs\(Get-Date -f yyyyMMdd)"
#     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a command without its dollar sign, once mended',
    ps`
mkdir "C:\logs\$(Get-Date -f yyyyMMdd)"`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "a batch file's folder before a program",
    ps`
Start-Process '%~dp0setup.exe'
#             ^^^^^^^^^^^^^^^^ unexpanded-variable`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "a batch file's folder before a program, once mended",
    ps`
Start-Process "$PSScriptRoot\setup.exe"`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a dot after $env',
    ps`
Get-Content "$env.TEMP\a.txt"
#            ^^^^^ unexpanded-variable`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a dot after $env, once mended',
    ps`
Get-Content "$env:TEMP\a.txt"`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a pattern that nothing fills in',
    ps`
$n = 'a'
Set-Content 'C:\logs\{0}.log' 1
#           ^^^^^^^^^^^^^^^^^ unexpanded-variable`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a pattern that nothing fills in, once mended',
    ps`
$n = 'a'
Set-Content ('C:\logs\{0}.log' -f $n) 1`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'single quotes for a program',
    ps`
$dst = 'D:\x'
robocopy C:\a '$dst\a' /E
#             ^^^^^^^^ unexpanded-variable`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'single quotes for a program, once mended',
    ps`
$dst = 'D:\x'
robocopy C:\a "$dst\a" /E`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'env: without its dollar sign',
    ps`
Get-ChildItem "env:TEMP\logs"
#             ^^^^^^^^^^^^^^^ unexpanded-variable`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'env: without its dollar sign, once mended',
    ps`
Get-ChildItem "$env:TEMP\logs"`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a key after a table',
    ps`
$c = @{ Logs = 'C:\l' }
gci "$c['Logs']\a"
#    ^^^^^^^^^^ unexpanded-variable`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a key after a table, once mended',
    ps`
$c = @{ Logs = 'C:\l' }
gci "$($c['Logs'])\a"`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a backtick before a variable',
    'param($n) Set-Content "C:\\a\\`$n.txt" 1\n#                     ^^^^^^^^^^^^^^ unexpanded-variable',
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a backtick before a variable, once mended',
    ps`
param($n) Set-Content "C:\a\$n.txt" 1`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a static call in a string',
    ps`
gci "[Environment]::GetFolderPath('Desktop')\a"
#   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a static call in a string, once mended',
    ps`
gci "$([Environment]::GetFolderPath('Desktop'))\a"`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'single quotes around a registry key',
    ps`
param($sid) Get-Item 'HKLM:\Software\Profiles\$sid'
#                    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'single quotes around a registry key, once mended',
    ps`
param($sid) Get-Item "HKLM:\Software\Profiles\$sid"`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    '(x86) added to the folder',
    ps`
$p = $env:ProgramFiles + '(x86)\a'
#                        ^^^^^^^^^ unexpanded-variable
Test-Path $p`,
    { targets: ['powershell-5.1'] },
  );
  silent('(x86) added to the folder, once mended', "$p = ${env:ProgramFiles(x86)} + '\\a'\nTest-Path $p", {
    targets: ['powershell-5.1'],
  });
  finds(
    'a date of an item',
    ps`
gci C:\a | % { mkdir "D:\b\$_.LastWriteTime.Year" }
#                          ^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a date of an item, once mended',
    ps`
gci C:\a | % { mkdir "D:\b\$($_.LastWriteTime.Year)" }`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    "single quotes around an installer's arguments",
    ps`
Start-Process msiexec -ArgumentList '/i "$PSScriptRoot\a.msi" /qn'
#                                   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "single quotes around an installer's arguments, once mended",
    'Start-Process msiexec -ArgumentList "/i `"$PSScriptRoot\\a.msi`" /qn"',
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a pattern that is filled in on some branches',
    ps`
$name = "C:\out\tool-{0}.zip"
if ($env:A) { $name = $name -f 'a' } elseif ($env:B) { $name = $name -f 'b' }
Set-Content $name 1`,
    { targets: ['powershell-5.1'] },
  );
});
