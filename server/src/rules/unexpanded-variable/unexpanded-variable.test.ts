import { casesOf } from '../../testing/rule-cases';
import { unexpandedVariable } from './unexpanded-variable';

const ps = String.raw;

describe('unexpanded-variable', () => {
  const { finds, silent, fixes } = casesOf(unexpandedVariable, {
    targets: ['powershell-5.1', 'pwsh-windows'],
    files: ['a.txt', 'lib.psm1'],
  });

  finds(
    'single quotes',
    ps`
param($Name)
$dir = 'C:\data'
Get-Content '$dir\x'
#           ^^^^^^^^ unexpanded-variable
$log = '$env:TEMP\a.log'
#      ^^^^^^^^^^^^^^^^^ unexpanded-variable
Add-Content $log started
Test-Path 'C:\out\$Name.txt'
#         ^^^^^^^^^^^^^^^^^^ unexpanded-variable
$p = Join-Path '$PSScriptRoot' lib
#              ^^^^^^^^^^^^^^^ unexpanded-variable`,
    { message: /^Single quotes do not expand \$dir, so the path is \$dir\\x,/ },
  );
  finds(
    'percent signs',
    ps`
$settings = @{ Report = 'C:\Users\%USERNAME%\a.txt' }
#                       ^^^^^^^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable
Set-Content -LiteralPath $settings.Report -Value done
cd %TEMP%
#  ^^^^^^ unexpanded-variable
& '%ProgramFiles(x86)%\a.exe'
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable
[IO.File]::ReadAllText('%~dp0a.txt')
#                      ^^^^^^^^^^^^ unexpanded-variable`,
  );
  finds(
    '(x86)',
    ps`
$a = "$env:ProgramFiles(x86)\Tool"
#     ^^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable
Test-Path $env:ProgramFiles(x86)\Tool
#         ^^^^^^^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable`,
  );
  finds(
    'a property in a string',
    ps`
param($Entry)
$config = @{ Root = 'C:\a' }
foreach ($file in Get-ChildItem C:\in) {
  Get-Content "$file.FullName"
#              ^^^^^^^^^^^^^^ unexpanded-variable
  Copy-Item $file.FullName "D:\out\$file.BaseName.bak"
#                                  ^^^^^^^^^^^^^^ unexpanded-variable
}
Test-Path "$config.Root\x"
#          ^^^^^^^^^^^^ unexpanded-variable
Test-Path "$Entry.FullName\x"
#          ^^^^^^^^^^^^^^^ unexpanded-variable
Test-Path "$PWD.Path\x"
#          ^^^^^^^^^ unexpanded-variable`,
  );
  finds(
    'a field of a record or a date, and a module',
    ps`
foreach ($user in Import-Csv C:\u.csv) { mkdir "D:\home\$user.SamAccountName" }
#                                                       ^^^^^^^^^^^^^^^^^^^^ unexpanded-variable
$now = Get-Date
Set-Content "C:\logs\$now.Year.log" done
#                    ^^^^^^^^^ unexpanded-variable
Import-Module '$PSScriptRoot\lib.psm1'
#             ^^^^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable`,
  );
  silent(
    'names with a dollar sign',
    ps`gci '\\server\C$\logs', 'C:\$Recycle.Bin', 'C:\$Windows.~BT', 'C:\a\~$doc.xlsx', 'D:\MSSQL$One'`,
  );
  silent('text that is expanded later', ps`$p = Join-Path '%TEMP%' a; gc ([Environment]::ExpandEnvironmentVariables($p))`);
  silent(
    'text for cmd and the registry',
    ps`cmd /c dir '%TEMP%\a.txt'; Set-ItemProperty HKCU:\a b '%TEMP%\x'; gi 'HKCU:\Console\%SystemRoot%_a'`,
  );
  silent('text for a shell', ps`ssh host ls '$HOME/a.txt'`);
  silent('escapes of a URL', ps`Get-Content 'a%20b%20c.txt', 'caf%C3%A9.txt'`);
  silent('an extension after a variable', ps`param([string] $Stem, $Other) gc "$Stem.Name"; gc "$Other.txt"; gc "$Other.path"`);
  silent('display text', ps`gci C:\in | % { Write-Host "Reading $_.FullName" }; '$env:TEMP\a'`);
  silent('the form with a space', ps`Test-Path "$env:ProgramFiles (x86)\Tool"`);
  silent('dotted names of projects', ps`param($Name) gc "$Name.Tests.ps1"; gci "src\$Name.Core\bin"`);
  fixes('quotes', ps`gc '$HOME\a'`, ps`gc "$HOME\a"`);
  fixes('percent signs', ps`gc '%TEMP%\%USERNAME%_$1'`, 'gc "$env:TEMP\\${env:USERNAME}_`$1"');
  fixes('a shared literal, for all its uses', ps`$p = '%TEMP%'; $p; gi $p`, ps`$p = "$env:TEMP"; $p; gi $p`);
  fixes('(x86)', ps`"$env:ProgramFiles(x86)\a"`, '"${env:ProgramFiles(x86)}\\a"');
  fixes('properties', ps`gci | % { gi "$_.Directory.Name.txt" }`, ps`gci | % { gi "$($_.Directory.Name).txt" }`);
  silent('an extension after an item of a listing that is not known', 'gci $dir\\$name | % { Set-Content "$_.ignore" 1 }', {
    targets: ['powershell-5.1'],
  });
  fixes(
    'an item of a list',
    ps`foreach ($p in '%SystemRoot%\Temp', 'D:\t') { if (Test-Path $p) { gci $p } }`,
    ps`foreach ($p in "$env:SystemRoot\Temp", 'D:\t') { if (Test-Path $p) { gci $p } }`,
  );
  finds(
    "a pipeline's macro",
    ps`
Import-Module '$(Build.Root)\tools\a.psm1'
#             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable`,
    { message: /^Nothing expands \$\(Build\.Root\) here/ },
  );
  finds(
    "a variable glued to a program's option",
    ps`
$to = "$HOME\out"; 7z x a.7z -o$to
#                            ^^^^^ unexpanded-variable`,
  );
  silent('a glued variable that is expanded', ps`$to = "$HOME\out"; 7z x a.7z "-o$to" -o"$to" --out=$to -o:$to /o:$to`);
  fixes('a glued variable', ps`7z x a.7z -o$env:TEMP\a -y`, ps`7z x a.7z "-o$env:TEMP\a" -y`);
  silent('a macro that is written into a file', ps`Set-Content a.txt '$(Build.Root)\tools\a.psm1'`);

  finds(
    "single quotes around an installer's switches",
    ps`
Install-Demo -Switches '/SILENT /LOG="$($env:TEMP)\demo.log"'
#                      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable
`,
  );
  silent('switches that hold code for PowerShell', ps`Start-Process schtasks '/Create /TR "powershell $env:TEMP\a.ps1"'`);
  finds(
    'a property in a path for an unknown command',
    ps`
param($Config) Build-It "$Config.Root\a.proj"
#                        ^^^^^^^^^^^^ unexpanded-variable`,
  );
  finds(
    'single quotes around a path for an unknown command',
    ps`
Install-It -Path '$env:ProgramFiles\Tool'
#                ^^^^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable`,
  );
  silent('single quotes around code for an unknown command', ps`Install-It -Command '$env:ProgramFiles\Tool'`);

  finds(
    'a property that is a path elsewhere',
    ps`
param($Config) Get-ChildItem $Config.drivers; dism /Driver:$Config.drivers
#                                                          ^^^^^^^^^^^^^^^ unexpanded-variable`,
  );
  silent('a property that is read nowhere else', ps`param($Config) dism /Driver:$Config.drivers`);

  finds(
    'a property of an unknown that has others',
    ps`
$acct = Get-Account; $acct.status; Get-Content "C:\data\$acct.key\a.json"
#                                                       ^^^^^^^^^ unexpanded-variable`,
  );
  silent(
    'that text after an unknown that may be a string',
    ps`$acct = Get-Account; $acct.Length; Get-Content "C:\data\$acct.key\a.json"`,
  );
  silent(
    'that text after an unknown that only names a property of another',
    ps`$acct = Get-Account; $all."$acct"; $all.$acct; Get-Content "C:\data\$acct.key\a.json"`,
  );
  silent('an extension after an unknown that has properties', ps`$log = Get-Log; $log.Size; Get-Content "C:\data\$log.bak"`);

  finds(
    "a site's folder",
    ps`
$folder = (Get-Website Shop).physicalPath; Get-ChildItem $folder
#                                                        ^^^^^^^ unexpanded-variable warning if other-machine`,
  );
  finds(
    "each site's logs",
    ps`
foreach ($site in Get-Website) { Get-ChildItem "$($site.logFile.directory)\W3SVC1" }
#                                              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unexpanded-variable warning if other-machine`,
  );
  silent(
    "a site's folder that is expanded",
    ps`$folder = [Environment]::ExpandEnvironmentVariables((Get-Website Shop).physicalPath); Get-ChildItem $folder`,
  );
  silent(
    "a site's folder in which the drive is replaced",
    ps`$folder = (Get-Website Shop).physicalPath -replace '%SystemDrive%', $env:SystemDrive; Get-ChildItem $folder`,
  );
  silent("another object's property of that name", ps`$folder = (Get-Volume).physicalPath; Get-ChildItem $folder`);

  silent(
    "a site's folder that is mended on a branch",
    ps`$folder = (Get-Website Shop).physicalPath; if ($folder -like '%*') { $folder = $folder -replace '%SystemDrive%', 'C:' }; Get-ChildItem $folder`,
  );
});
