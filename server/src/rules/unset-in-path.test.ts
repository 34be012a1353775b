import { casesOf } from '../testing/rule-cases';
import { unsetInPath } from './unset-in-path';

const ps = String.raw;

describe('unset-in-path', () => {
  const { finds, silent, fixes } = casesOf(unsetInPath, {
    targets: ['powershell-5.1', 'pwsh-windows'],
    files: ['a.txt'],
  });

  finds(
    'an underscore in a filter',
    ps`
param($Prefix)
$mask = "$Prefix_*.log"
#        ^^^^^^^^ unset-in-path
Get-ChildItem C:\logs -Filter $mask`,
    { message: /^Nothing sets \$Prefix_, so this is \*\.log\. The underscore belongs to the name\.$/ },
  );
  finds(
    'an underscore between names',
    ps`
$name = 'a'; $date = '1'
Set-Content "C:\out\$name_$date.txt" done
#                   ^^^^^^ unset-in-path
Set-Content "C:\out\$name_backup.txt" done
#                   ^^^^^^^^^^^^ unset-in-path
Set-Content "C:\out\$env:COMPUTERNAME_log.txt" done
#                   ^^^^^^^^^^^^^^^^^^^^^ unset-in-path`,
  );
  finds(
    'a misspelling',
    ps`
$outputFolder = 'C:\out'
Set-Content (Join-Path $ouptutFolder a.txt) done
#                      ^^^^^^^^^^^^^ unset-in-path
Get-Content "$outputDir\a.txt"
#            ^^^^^^^^^^ unset-in-path
Get-Content "$PSScriptRot\a.txt"
#            ^^^^^^^^^^^^ unset-in-path
Get-Content "$USERPROFILE\a.txt"
#            ^^^^^^^^^^^^ unset-in-path`,
    { message: /Did you mean \$outputFolder\?$/ },
  );
  finds(
    'a value passed to a function',
    ps`
function Read-It($Path) { Get-Content $Path }
$report = 'report.txt'
Read-It $reprot
#       ^^^^^^^ unset-in-path`,
  );
  finds(
    'a pattern for -like',
    ps`
$app = 'a'
Get-ChildItem | Where-Object { $_.Name -like "$app_*.log" }
#                                             ^^^^^ unset-in-path
Get-ChildItem | Where-Object Name -like "$app_x*.txt"
#                                        ^^^^^^ unset-in-path`,
  );
  finds(
    "a list, without offering the loop's own variable",
    ps`
foreach ($file in $files) { gc $file }
#                 ^^^^^^ unset-in-path`,
    { message: /the path is empty\.$/ },
  );
  silent('a name that is set', ps`param($a_b, $a) gc "$a_b.txt"; function F { gc $later }; $later = 1; $latter = 2`);
  finds(
    'a name with nothing near, once',
    ps`
Get-Content "$root\a.txt", "$root\b.txt"
#            ^^^^^ unset-in-path`,
    { files: { 'other.ps1': '# $root = 1' } },
  );
  finds(
    "another function's parameter",
    ps`
function Read-It($File) { Get-Content $Path }
#                                     ^^^^^ unset-in-path`,
    { files: { 'other.ps1': 'function Save-It($Path) { Set-Content $Path 1 }' }, message: /set only inside another function/ },
  );
  silent("a caller's parameter in another file", ps`function Read-It($File) { Get-Content $Path }`, {
    files: { 'a.ps1': 'function Load-It { Read-It }', 'b.ps1': 'function Start-It($Path) { Load-It }' },
  });
  finds(
    'a function that is called before the variable is set',
    ps`
function Write-Log { Add-Content $log 1 }
#                                ^^^^ unset-in-path
Write-Log; $log = 'C:\a.log'`,
    { message: /^\$log is set only later/ },
  );
  silent('a name that another file sets', ps`$logDirs = 1; gc "$logDir\a"`, {
    files: { 'main.ps1': '$logDir = 1; & $PSScriptRoot/script.ps1' },
  });
  finds(
    'a name that an unrelated script sets',
    ps`
gc "$logDir\a"
#   ^^^^^^^ unset-in-path`,
    { files: { 'main.ps1': '$logDir = 1' } },
  );
  finds(
    'a name that its caller sets only afterwards',
    ps`
gc "$logDir\a"
#   ^^^^^^^ unset-in-path`,
    {
      files: { 'main.ps1': '& $PSScriptRoot/script.ps1; $logDir = 1' },
    },
  );
  silent("a test's helper, whose name the test sets", ps`function Read-Mock { gc "$script:root\a" }`, {
    files: { 'a.Tests.ps1': '$script:root = 1; . $PSScriptRoot/script.ps1' },
  });
  silent('a name from a library whose functions it calls', ps`Write-Log; gc "$logDir\a"`, {
    files: { 'lib.ps1': '$logDir = 1; function Write-Log {}' },
  });
  finds(
    'a name that unread code may set',
    ps`
. (Get-Library); gc "$logDir\a"
#                    ^^^^^^^ unset-in-path if empty`,
  );
  silent('a name that is tested', ps`$logDirs = 1; if ($logDir) { gc "$logDir\a" }`);
  silent('text that is no path', ps`$name = 'a'; Write-Host "$name_b"`);
  fixes('with braces', ps`$a = 1; gc "$a_b.txt"`, '$a = 1; gc "${a}_b.txt"', { safe: false });
  fixes('with the near name', ps`$folder = 1; gc $fodler\a`, ps`$folder = 1; gc $folder\a`);

  finds(
    'a word that runs on from a name',
    ps`
$env1 = 'prod'; $app = 'shop'
Get-Content "C:\cfg\$appConfig.json"
#                   ^^^^^^^^^^ unset-in-path`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a word that runs on from a name, once mended',
    "$env1 = 'prod'; $app = 'shop'\nGet-Content \"C:\\cfg\\${app}Config.json\"",
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a misspelt environment variable',
    ps`
Get-ChildItem "$env:USERPOFILE\x"
#              ^^^^^^^^^^^^^^^ unset-in-path`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a misspelt environment variable, once mended',
    ps`
Get-ChildItem "$env:USERPROFILE\x"`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'text that runs on from $_',
    ps`
'a','b' | % { New-Item "C:\x\$_old.txt" }
#                            ^^^^^ unset-in-path`,
    { targets: ['powershell-5.1'] },
  );
  silent('text that runs on from $_, once mended', "'a','b' | % { New-Item \"C:\\x\\${_}_old.txt\" }", {
    targets: ['powershell-5.1'],
  });
  finds(
    'a shortened name',
    ps`
function Export-It { param([string]$OutputPath) Get-Process | Export-Csv -Path $OutPath }
#                                                                              ^^^^^^^^ unset-in-path`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a shortened name, once mended',
    ps`
function Export-It { param([string]$OutputPath) Get-Process | Export-Csv -Path $OutputPath }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a variable of another function',
    ps`
function Init { $logDir = 'C:\l' }
function Log($m) { Add-Content "$logDir\a.log" $m }
#                               ^^^^^^^ unset-in-path
Init; Log 1`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a variable of another function, once mended',
    ps`
function Init { $script:logDir = 'C:\l' }
function Log($m) { Add-Content "$logDir\a.log" $m }
Init; Log 1`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'an environment variable without env:',
    ps`
$env:BUILD_DIR = 'C:\b'
gci "$BUILD_DIR\a"
#    ^^^^^^^^^^ unset-in-path`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'an environment variable without env:, once mended',
    ps`
$env:BUILD_DIR = 'C:\b'
gci "$env:BUILD_DIR\a"`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a property of a misspelt name',
    ps`
foreach ($file in gci C:\a) { Copy-Item -LiteralPath $flie.FullName D:\b }
#                                                    ^^^^^ unset-in-path`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a property of a misspelt name, once mended',
    ps`
foreach ($file in gci C:\a) { Copy-Item -LiteralPath $file.FullName D:\b }`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a misspelt name for a program',
    ps`
$target = 'D:\b'
robocopy C:\a $traget /MIR
#             ^^^^^^^ unset-in-path`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a misspelt name for a program, once mended',
    ps`
$target = 'D:\b'
robocopy C:\a $target /MIR`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a name without its last word',
    ps`
$outputFile = 'C:\a.txt'
1 | Out-File $output
#            ^^^^^^^ unset-in-path`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a name without its last word, once mended',
    ps`
$outputFile = 'C:\a.txt'
1 | Out-File $outputFile`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'rare variables that Windows does set',
    ps`
Get-ChildItem "\\srv\$env:USERDOMAIN_ROAMINGPROFILE"`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a variable of the calling function',
    ps`
function Write-It { Add-Content "$logDir\a.log" 1 }
function Start-It { $logDir = 'C:\l'; Write-It }`,
    { targets: ['powershell-5.1'] },
  );

  silent(
    'a name from a family that shares its start',
    ps`
$cfg = 1; $cfg_root = 'C:\a'
Get-ChildItem "$cfg_root\$cfg_spool"`,
    { files: { 'settings.ps1': '$cfg_spool = 1; . $PSScriptRoot/script.ps1' } },
  );
  silent(
    'a variable of the same function, read with $using:',
    ps`
function Send-It($Session) {
  try { if (Test-Remote) { $copy = 'C:\a.req' } }
  finally { Invoke-Command -Session $Session { Remove-Item $using:copy } }
}`,
  );

  finds(
    'a parameter that is read by its alias',
    ps`
function Clear-Log([Alias('Path')] $LiteralPath) { Clear-Content -LiteralPath $Path }
#                                                                             ^^^^^ unset-in-path
function Get-Log($Path) { $Path }`,
    { message: /only an alias.*Did you mean \$LiteralPath/ },
  );
  silent(
    'an alias that the function sets itself',
    ps`function Clear-Log([Alias('Path')] $Name) { $Path = "$Name.log"; Clear-Content $Path }`,
  );
  finds(
    'a parameter inside its own ValidateScript',
    ps`
param([ValidateScript({ Test-Path $Path })] $Path)
#                                 ^^^^^ unset-in-path
`,
  );
  finds(
    'the same in a .NET call',
    ps`
function New-Link { param([ValidateScript({ [IO.Path]::GetExtension($Path) -eq '.lnk' })] $Path) }
#                                                                   ^^^^^ unset-in-path
`,
  );
  silent('the value that ValidateScript is given', ps`param([ValidateScript({ Test-Path $_ })] $Path)`);
  finds(
    'a variable in a path that is only returned',
    ps`
function Get-AppFolder($Name) { "$base\apps\$Name" }
#                                ^^^^^ unset-in-path`,
  );
  finds(
    'a variable for the path parameter of an unknown command',
    ps`
Expand-Tool -DestinationPath $target
#                            ^^^^^^^ unset-in-path`,
  );
  silent('a variable for another parameter of it', ps`Expand-Tool -Level $target`);
  finds(
    'a global variable',
    ps`
Get-Content $global:settings
#           ^^^^^^^^^^^^^^^^ unset-in-path if empty`,
  );
  silent('a global variable that another file sets', ps`Get-Content $global:settings`, {
    files: { 'other.ps1': '$global:settings = 1' },
  });
  finds(
    "a variable that only another function's parameter of that name is tested for",
    ps`
function Test-One($Path) { if ($Path) { 1 } }
function Read-Two { Get-Content $Path }
#                               ^^^^^ unset-in-path`,
  );
  silent("a module's variable in a file below it", ps`Get-Content "$script:root\a.txt"`, {
    name: 'lib/part.ps1',
    files: { 'Demo.psm1': '$script:root = $PSScriptRoot' },
  });
  finds(
    'a variable that a session may hold',
    ps`
param($Session)
Invoke-Command -Session $Session { Get-Content "$site\web.config" }
#                                               ^^^^^ unset-in-path if empty`,
  );
  finds(
    'a variable after code that is run in this scope',
    ps`
param($Code) Invoke-Command $Code -NoNewScope
Get-Content $site
#           ^^^^^ unset-in-path if empty`,
  );
  finds(
    'an object that another function makes',
    ps`
function Start-Server { $context = @{ Root = $PWD } }
function Get-Page { Get-Content (Join-Path $context.Root a) }
#                                          ^^^^^^^^ unset-in-path if empty`,
  );

  finds(
    'a folder in a line for a helper',
    String.raw`
$toolsPath = $PSScriptRoot; Start-Elevated "certutil -addstore Root '$tools\a.cer'"
#                                                                    ^^^^^^ unset-in-path`,
    { message: /Did you mean \$toolsPath\?$/ },
  );
  finds(
    'a folder in a line for cmd',
    String.raw`
cmd /c "type $logs\a.txt"
#            ^^^^^ unset-in-path`,
  );
  silent('a folder in a line that is set', String.raw`$logs = 'C:\a'; cmd /c "type $logs\a.txt"`);

  finds(
    'an automatic variable that is sought in the environment',
    ps`
  dir "$env:PSScriptRoot\lib"
#      ^^^^^^^^^^^^^^^^^ unset-in-path`,
    { message: /Did you mean \$PSScriptRoot/ },
  );
  silent('one that the workspace puts there', 'dir "$env:PSScriptRoot\\lib"', {
    files: { 'set.ps1': '$env:PSScriptRoot = $PSScriptRoot' },
  });
});
