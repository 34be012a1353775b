import { casesOf } from '../../testing/rule-cases';
import { unquotedNativePath } from './unquoted-native-path';

const ps = String.raw;
const tick = '`';

describe('unquoted-native-path', () => {
  const { finds, silent, fixes } = casesOf(unquotedNativePath, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'an element',
    ps`
Start-Process msiexec -ArgumentList '/i', 'C:\My Apps\a.msi'
#                                         ^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
    { message: /^C:\\My Apps\\a\.msi holds a space/ },
  );
  finds(
    'a space in the last name',
    ps`
Start-Process app.exe '-o', 'C:\out\my report.txt'
#                           ^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
  );
  finds(
    'one string',
    ps`
$msi = "$env:ProgramFiles\a.msi"; saps msiexec "/i $msi /qn"
#                                              ^^^^^^^^^^^^^ unquoted-native-path
`,
  );
  finds(
    'a value with a space in one string',
    ps`
$f = 'C:\out\my report.txt'; Start-Process app.exe "-o $f"
#                                                  ^^^^^^^ unquoted-native-path
`,
  );
  finds(
    'a list in a variable',
    ps`
$list = @('-File', "$PSScriptRoot\a.ps1"); Start-Process pwsh $list
#                  ^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space
`,
  );
  finds(
    'single quotes, which a program does not know',
    ps`
Start-Process msiexec "/i 'C:\My Apps\a.msi'"
#                     ^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
  );
  finds(
    'Invoke-Expression',
    ps`
Invoke-Expression "$env:ProgramFiles\a\b.exe -x"
#                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
  );
  finds(
    'piped code',
    ps`
'C:\My Apps\a.exe -x' | iex
#^^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
  );
  finds(
    'cmd',
    ps`
cmd /c "$env:ProgramFiles\a.exe /s"
#      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
  );
  finds(
    'an apostrophe',
    ps`
[scriptblock]::Create("Set-Location '$PSScriptRoot'")
#                     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path if space
`,
  );
  finds(
    'a final backslash',
    ps`
robocopy C:\a 'D:\Web Root\'
#             ^^^^^^^^^^^^^^ unquoted-native-path
`,
  );
  finds(
    'a command for another shell',
    ps`
powershell -Command "& $PSScriptRoot\a.ps1"
#                   ^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space
`,
  );
  finds(
    'a service',
    ps`
New-Service Demo -BinaryPathName "$env:ProgramFiles\a.exe -run"
#                                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
  );
  finds(
    'a final backslash in an option',
    ps`
msbuild "/p:OutDir=C:\My Out\"
#       ^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
  );
  finds(
    'a parameter that is a path elsewhere',
    ps`
param($Msi) if (Test-Path $Msi) { Start-Process msiexec "/i $Msi /qn" }
#                                                       ^^^^^^^^^^^^^ unquoted-native-path warning if space
`,
  );
  silent('the doubled quotes of cmd', ps`Start-Process cmd "/c ${tick}"${tick}"$env:ProgramFiles\a.exe${tick}" /s${tick}""`);
  silent(
    'quotes',
    ps`
Start-Process msiexec '/i', '"C:\My Apps\a.msi"'; Start-Process msiexec "/i ${tick}"$PSScriptRoot\a.msi${tick}" /qn"
`,
  );
  silent(
    'a direct call',
    ps`
& "$env:ProgramFiles\a.exe" 'C:\My Apps\a.msi'; cmd /c dir 'C:\My Apps'; cmd /c "$env:ProgramFiles\a.cmd"
`,
  );
  silent("the program's own path", ps`Start-Process "$env:ProgramFiles\a.exe" -ArgumentList '/s' -WorkingDirectory 'C:\My Apps'`);
  silent(
    'paths without a space',
    ps`
Start-Process robocopy "C:\a D:\b /E"; Start-Process app.exe "/i C:\a.msi QUIET=1 $env:windir\b"
`,
  );
  silent('a word after a path', ps`Start-Process git '-C C:\src status'; iex 'C:\tools\a.exe build src\b'`);
  silent('an unknown', ps`param($p) Start-Process app.exe $p`);
  silent('a final backslash on 7', ps`robocopy C:\a 'D:\Web Root\'`, { targets: ['pwsh-windows'] });
  fixes('a variable', ps`$p = 'C:\A B\c'; saps app.exe '/i', $p`, ps`$p = 'C:\A B\c'; saps app.exe '/i', "${tick}"$p${tick}""`, {
    safe: true,
  });
  fixes(
    'inside a string',
    ps`saps app.exe "/i $PSScriptRoot\a.msi /qn"`,
    ps`saps app.exe "/i ${tick}"$PSScriptRoot\a.msi${tick}" /qn"`,
  );
  fixes('a command in code', ps`iex "$env:ProgramFiles\a.exe -x"`, ps`iex "& ${tick}"$env:ProgramFiles\a.exe${tick}" -x"`);
  fixes('a lone path as code', ps`iex "$PSScriptRoot\a.ps1"`, ps`& "$PSScriptRoot\a.ps1"`);
  finds(
    'the Arguments property',
    ps`
$psi = New-Object Diagnostics.ProcessStartInfo 'git'
$psi.Arguments = "-C $env:ProgramFiles\App status"
#                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a quoted Arguments property',
    `
$psi = New-Object Diagnostics.ProcessStartInfo 'git'
$psi.Arguments = "-C \`"$env:ProgramFiles\\App\`" status"
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a final backslash inside quotes',
    `
$d = 'C:\\My Data\\'
Start-Process robocopy -ArgumentList "\`"$($d)\`" D:\\b /E"
#                                    ^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a trimmed path inside quotes',
    `
$d = 'C:\\My Data\\'
Start-Process robocopy -ArgumentList "\`"$($d.TrimEnd('\\'))\`" D:\\b /E"
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'schtasks',
    ps`
schtasks /create /tn T /sc daily /tr "powershell -File C:\My Scripts\a.ps1"
#                                    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a quoted path for schtasks',
    `schtasks /create /tn T /sc daily /tr "powershell -File \\\`"C:\\My Scripts\\a.ps1\\\`""`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a command line for WMI',
    ps`
Invoke-CimMethod Win32_Process -MethodName Create -Arguments @{ CommandLine = 'msiexec /i C:\My Apps\a.msi' }
#                                                                             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a quoted command line for WMI',
    ps`Invoke-CimMethod Win32_Process -MethodName Create -Arguments @{ CommandLine = 'msiexec /i "C:\My Apps\a.msi"' }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a Run key',
    ps`
Set-ItemProperty HKCU:\Software\Microsoft\Windows\CurrentVersion\Run App "powershell -File $env:ProgramFiles\App\a.ps1"
#                                                                        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a quoted path in a Run key',
    `Set-ItemProperty HKCU:\\Software\\Microsoft\\Windows\\CurrentVersion\\Run App "powershell -File \`"$env:ProgramFiles\\App\\a.ps1\`""`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'double quotes after -Command',
    `
Start-Process powershell -ArgumentList "-Command & \`"C:\\My Scripts\\a.ps1\`""
#                                      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
    { targets: ['powershell-5.1'] },
  );
  silent('single quotes after -Command', ps`Start-Process powershell -ArgumentList "-Command & 'C:\My Scripts\a.ps1'"`, {
    targets: ['powershell-5.1'],
  });
  finds(
    'WScript.Shell',
    ps`
$sh = New-Object -ComObject WScript.Shell
$sh.Run("$env:ProgramFiles\App\a.exe /s")
#       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path
`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a quoted program for WScript.Shell',
    `
$sh = New-Object -ComObject WScript.Shell
$sh.Run("\`"$env:ProgramFiles\\App\\a.exe\`" /s")
`,
    { targets: ['pwsh-windows'] },
  );
  silent('a final backslash for a program that knows no escape', ps`xcopy C:\src 'D:\My Backup\' /E`);

  finds(
    'a list of options for a command that is defined elsewhere',
    ps`
$options = @('--quiet', "--root $PSScriptRoot\app")
#                       ^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space
$package = @{ Name = 'demo'; Options = $options }
Install-Demo @package`,
  );
  silent('such a list with the path as an item of its own', ps`Install-Demo -Options @('--root', "$PSScriptRoot\app")`);
  finds(
    'a whole command line that is stored in the registry',
    ps`
$line = "powershell.exe -NoProfile -File $PSScriptRoot\a.ps1 -Quiet"
#       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space
Set-ItemProperty HKLM:\Software\Demo Debugger $line`,
  );
  finds(
    'a whole command line for a command that is defined elsewhere',
    ps`
Register-Demo -Run "pwsh -File $PSScriptRoot\a.ps1"
#                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space
`,
  );
  silent('a command line that is only shown', ps`Write-Host "powershell.exe -NoProfile -File $PSScriptRoot\a.ps1"`);
  finds(
    'a line that is only returned',
    ps`
function Get-Line { "/i $PSScriptRoot\a.msi /qn" }
#                   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );
  silent('a line that is only shown', ps`Write-Host "/i $PSScriptRoot\a.msi /qn"`);
  silent('a sentence that starts with a switch', ps`function Get-Text { "-Path $PSScriptRoot\a.msi is not there" }`);
  silent('one argument of a program', ps`$one = "-o $PSScriptRoot\a"; & tool.exe $one`);
  finds(
    'a line for the profile',
    ps`
Add-Content $PROFILE ". $PSScriptRoot\more.ps1"
#                    ^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );
  silent('a line for a text file', ps`Add-Content C:\notes.txt "Installed in $PSScriptRoot\tools"`);
  finds(
    'a parameter after an option for a folder',
    ps`
param($To) saps tool.exe "--output-dir $To"
#                        ^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );
  finds(
    'a parameter after an option that may take anything',
    ps`
param($To) saps tool.exe "-o $To"
#                        ^^^^^^^^ unquoted-native-path if space`,
  );
  silent('a parameter after any other option', ps`param($To) saps tool.exe "--profile $To --urlpath $To"`);
  finds(
    "an operand that the program's row knows",
    ps`
param($Url, $To) iex "git clone $Url $To"
#                    ^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );
  finds(
    "a cmdlet's path",
    ps`
param($From) iex "Get-ChildItem $From -Recurse"
#                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );
  silent("a product's code", ps`$key = Get-Key; saps msiexec "/x $($key.PSChildName) /qn"`);
  finds(
    'arguments beside a program, for a wrapper',
    ps`
param($File, $More) Test-Path $File
Start-Elevated "$File $More" "$env:windir\wusa.exe"
#              ^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );
  silent('the path of a driver', ps`sc.exe create demo type= kernel binpath= $PSScriptRoot\demo.sys`);
  finds(
    "a caller's folder before a closing quote",
    ps`
param($From)
saps robocopy "${'`'}"$From${'`'}" C:\to /e"
#             ^^^^^^^^^^^^^^^^^^^^ unquoted-native-path if odd-name`,
  );
  finds(
    'quotes inside an argument on 7',
    ps`
& reg.exe import "${'`'}"$PSScriptRoot\a.reg${'`'}""
#                ^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path`,
    { targets: ['pwsh-windows'] },
  );
  silent('quotes inside an argument on 5.1', ps`& reg.exe import "${'`'}"$PSScriptRoot\a.reg${'`'}""`, {
    targets: ['powershell-5.1'],
  });
  silent('quotes inside an argument of a batch file', ps`& .\run.cmd "${'`'}"$PSScriptRoot\a.reg${'`'}""`, {
    targets: ['pwsh-windows'],
  });
  finds(
    'a line once, however often it is added to',
    ps`
function Get-Line($Quiet) {
$line = "/i $PSScriptRoot\a.msi"
#       ^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space
if ($Quiet) { $line += ' /qn' }; $line }`,
  );
  silent('an unknown that is all of the arguments', ps`param($Line) saps powershell $Line`);
  silent('a script block that is made anew from its text', ps`param($Block) & $Block; [scriptblock]::Create("$Block")`);
  finds(
    "a known program's line for an unknown command",
    ps`
Invoke-Logged "dotnet build $PSScriptRoot\a.sln"
#             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );
  silent('a message that starts with a program', ps`Send-Note "git could not clone into $PSScriptRoot\a"`);
  finds(
    "an unknown command's -Arguments",
    ps`
Invoke-Tool -Arguments "install $env:TEMP\a.pkg"
#                      ^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );
  finds(
    "a caller's path for a Unix shell",
    ps`
param($File) Get-Item $File
iex "sudo chmod +x $File"
#   ^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path if space`,
  );

  finds(
    'a path in a line that is redirected to a batch file',
    String.raw`
$n = 1; "type $PSScriptRoot\a.txt" > C:\bin\a.cmd
#       ^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );
  silent('the same line in a text file', String.raw`"type $PSScriptRoot\a.txt" > C:\bin\a.txt`);
  finds(
    "a program in a stub's Invoke-Expression",
    String.raw`
function Add-Stub($Exe) { gi $Exe; echo "iex ""$Exe -v""" >> C:\bin\a.ps1 }
#                                       ^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );
  silent(
    "a quoted program in a stub's Invoke-Expression",
    String.raw`function Add-Stub($Exe) { gi $Exe; echo "iex ""& '$env:windir\a.exe' -v""" >> C:\bin\a.ps1 }`,
  );
  finds(
    "a caller's path in a script for Unix, held back",
    String.raw`
param($Root) gi $Root, /Applications/a; iex "$Root/usr/bin/tool -v"
#                                           ^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path if space`,
  );
  finds(
    "a caller's path in a script for any system",
    String.raw`
param($Root) gi $Root; iex "$Root/usr/bin/tool -v"
#                          ^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );

  finds(
    'an installed program',
    ps`
  $git = (Get-Command git).Source; iex "$git status"
#                                      ^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );
  finds(
    'less on the branch that 5.1 takes for Unix',
    ps`
  if (-not $IsWindows) { iex "$HOME/bin/tool -v" }
#                            ^^^^^^^^^^^^^^^^^^^ unquoted-native-path if space`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'that line outside the branch',
    ps`
  iex "$HOME/bin/tool -v"
#     ^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
    { targets: ['powershell-5.1'] },
  );

  silent(
    'a quoted path after an unknown that may close a quote',
    'param($Rest) iex ("Import-Module \'$($Rest.Trim()) " + "\'" + $PSScriptRoot + "\'")',
  );
  silent(
    "an unknown object's path whose apostrophes are doubled",
    'iex "Invoke-It -Directory \'$($script:Config.Paths.Root.Replace("\'", "\'\'"))\'"',
  );
  finds(
    'that path as it is',
    ps`
  iex "Invoke-It -Directory '$($script:Config.Paths.Root)'"
#     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path if space`,
  );

  finds(
    'a batch file that only its first line shows',
    ps`
param($Out) $text = "@echo off & "; $text += "$PSScriptRoot\a.exe %*"; $text | Out-File $Out
#                                            ^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );
  silent(
    'another text for a file that is not known',
    ps`param($Shim) $text = "notes & "; $text += "$PSScriptRoot\a.exe %*"; $text | Out-File $Shim`,
  );
  finds(
    'a list for a command that is not known',
    ps`
Install-It -InstallArgs '/S', "/DIR=$PSScriptRoot\a"
#                             ^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path if space`,
  );
  finds(
    'a bare path before a quoted one',
    ps`
Start-AsAdmin "$PSScriptRoot\a.ahk ""$PSScriptRoot\b""" AutoHotkey.exe
#             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );
  finds(
    'a folder before a colon',
    ps`
Start-Process docker "run -v $($PSScriptRoot):/src a"
#                    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning if space`,
  );

  silent("a list for an unknown command's -Arguments", ps`Invoke-Tool -Arguments install, "$env:TEMP\a.pkg"`);

  const onUnix = { targets: ['pwsh-unix'] };
  silent('an argument after a program of Unix', ps`$line = '/usr/bin/pgrep oahd'; bash -c "$line 2>&1"`, onUnix);
  finds(
    'a space in the folder of a program of Unix',
    ps`
$line = '/opt/My Tools/pgrep'; bash -c "$line 2>&1"
#                                      ^^^^^^^^^^^^ unquoted-native-path`,
    onUnix,
  );

  finds(
    "a final backslash in an argument's own quotes",
    ps`
$out = "$PSScriptRoot\out\"; msbuild a.sln ('/p:OutDir="' + $out + '"')
#                                          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-native-path warning`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "a doubled backslash in an argument's own quotes",
    ps`$out = "$PSScriptRoot\out\\"; msbuild a.sln ('/p:OutDir="' + $out + '"')`,
    { targets: ['powershell-5.1'] },
  );
});
