import { casesOf } from '../../testing/rule-cases';
import { invalidName } from './invalid-name';

const ps = String.raw;
const tick = '`';

describe('invalid-name', () => {
  const { finds, silent, fixes } = casesOf(invalidName, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a date as it is',
    ps`
Set-Content "C:\$(Get-Date).log" x
#               ^^^^^^^^^^^ invalid-name
`,
    { message: /12\/25\/2025 22:41:53/ },
  );
  finds(
    'a time, once for all its uses',
    ps`
$t = Get-Date -Format 'HH:mm'; "At $t"; $log = "C:\a $t.log"; 'x' > $log; 'y' >> $log
#                                                    ^^ invalid-name
`,
  );
  finds(
    'a time where it enters the name, and not where another time enters a like text',
    ps`
$note = "a $(Get-Date -Format 'HH:mm')"; 'x' > "C:\a $(Get-Date -Format 'HH:mm').log"
#                                                    ^^^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-name
`,
  );
  finds(
    "a short date in a folder's name",
    ps`
mkdir (Join-Path C:\a (Get-Date).ToShortDateString())
#                     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-name
`,
  );
  finds(
    '-UFormat',
    ps`
Start-Transcript "C:\a_$(Get-Date -UFormat %D).txt"
#                      ^^^^^^^^^^^^^^^^^^^^^^^ invalid-name
`,
  );
  finds(
    'a composite format',
    ps`
Export-Csv ('C:\a_{0:MM/dd}.csv' -f (Get-Date))
#                                   ^^^^^^^^^^ invalid-name
`,
  );
  finds(
    'a new name',
    ps`
Rename-Item a.log "a_$(Get-Date -Format s).log"
#                    ^^^^^^^^^^^^^^^^^^^^^ invalid-name
`,
  );
  finds(
    'the 12-hour clock',
    ps`
New-Item "C:\$(Get-Date -f yyyyMMdd_hhmm).log"
#            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-name if rerun
`,
  );
  finds(
    'minutes for the month',
    ps`
New-Item "C:\$(Get-Date -f yyyy-mm-dd).log"
#            ^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-name
`,
  );
  finds(
    'a character',
    ps`
New-Item 'C:\a\what?.txt'
#        ^^^^^^^^^^^^^^^^ invalid-name
`,
  );
  finds(
    'a wildcard in a destination',
    ps`
Copy-Item C:\a\*.txt C:\b\*.bak
#                    ^^^^^^^^^^ invalid-name
`,
  );
  finds(
    'a device',
    ps`
Set-Content C:\a\con.txt x
#           ^^^^^^^^^^^^ invalid-name
`,
  );
  finds(
    'an escape',
    ps`
Set-Content "C:\a${tick}temp\b.txt" x
#           ^^^^^^^^^^^^^^^^^ invalid-name
`,
  );
  finds(
    'a time that is written out',
    ps`
New-Item 'C:\a\run 10:30.txt'
#        ^^^^^^^^^^^^^^^^^^^^ invalid-name
`,
  );
  finds(
    'a whole path',
    ps`
Set-Content "C:\logs\run-$PSCommandPath.log" x
#           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-name
`,
  );
  finds(
    'a new name from a block',
    ps`
dir -File | Rename-Item -NewName { $_.BaseName + $_.LastWriteTime.ToString('g') }
#                                                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-name
`,
  );
  finds(
    'quotes around a path that is read',
    ps`
$p = '"C:\My Files\a.txt"'; Get-Content $p
#                                       ^^ invalid-name
`,
  );
  finds(
    'a colon from a variable',
    ps`
$server = 'db:1433'; Set-Content "C:\a\$server.log" x
#                                ^^^^^^^^^^^^^^^^^^ invalid-name
`,
  );
  silent(
    'a sortable format',
    ps`
New-Item "C:\$(Get-Date -f yyyy-MM-dd_HH-mm).log", "C:\$(Get-Date -f FileDateTime).log", "C:\$(Get-Date -f 'hh-mm tt')"
`,
  );
  silent('folders by year and month', ps`mkdir "C:\a\$(Get-Date -f yyyy/MM)"; Set-Content "C:\a\$(Get-Date -f yyyy/MM)\b.log" x`);
  silent('what Unix allows', ps`New-Item "/a/$(Get-Date -f HH:mm).log", '/a/what?', /a/con`, { targets: ['pwsh-unix'] });
  silent(
    'a date that was cleaned',
    ps`
New-Item "C:\$((Get-Date -f s) -replace ':', '-').log", "C:\$((Get-Date -f s).Replace(':', '')).log"
`,
  );
  silent('a date in the content', ps`Add-Content C:\a.log "$(Get-Date) started"`);
  silent('a stream, a pattern and a registry key', ps`Set-Content C:\a.txt:tag x; Clear-Content C:\*.log; New-Item 'HKCU:\a<b>'`);
  fixes('a missing format', ps`New-Item "a $(Get-Date).log"`, ps`New-Item "a $(Get-Date -Format 'yyyy-MM-dd_HH-mm-ss').log"`);
  fixes(
    'a variable that holds a date',
    ps`$d = Get-Date; New-Item "a $d.log"`,
    ps`$d = Get-Date; New-Item "a $($d.ToString('yyyy-MM-dd_HH-mm-ss')).log"`,
  );
  fixes(
    'a format where it is written',
    ps`$t = Get-Date -f 'HH:mm'; New-Item "$t.log"`,
    ps`$t = Get-Date -f 'HH-mm'; New-Item "$t.log"`,
  );
  fixes(
    'a shared format at its use',
    ps`$t = Get-Date -f HH:mm; $t; New-Item "$t.log"`,
    ps`$t = Get-Date -f HH:mm; $t; New-Item "$($t -replace '[/:]', '-').log"`,
  );
  silent(
    'a pattern that picks the folder',
    'Move-Item a.pem C:\\curl*\\bin\\b.crt; New-Item C:\\Users\\*\\AppData -Name x -Type Directory',
  );
  finds(
    'a date given to an unknown exporter',
    ps`
$d = Get-Date -UFormat %D
Get-Process | Export-Excel "C:\r\proc_$d.xlsx"
#                                     ^^ invalid-name
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a plain date given to an unknown exporter',
    ps`
$d = Get-Date -UFormat %Y%m%d
Get-Process | Export-Excel "C:\r\proc_$d.xlsx"
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "a date in a program's option",
    ps`
$d = Get-Date -Format o
robocopy C:\a D:\b /E "/LOG:C:\logs\$d.log"
#                     ^^^^^^^^^^^^^^^^^^^^^ invalid-name
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "a plain date in a program's option",
    ps`
$d = Get-Date -Format FileDateTime
robocopy C:\a D:\b /E "/LOG:C:\logs\$d.log"
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "an account's name",
    ps`
$who = [Security.Principal.WindowsIdentity]::GetCurrent().Name
Set-Content "C:\logs\logon_$who.txt" x
#           ^^^^^^^^^^^^^^^^^^^^^^^^ invalid-name
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "a user's name",
    ps`
$who = $env:USERNAME
Set-Content "C:\logs\logon_$who.txt" x
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'the time of day',
    ps`
$t = (Get-Date).TimeOfDay
Set-Content "C:\logs\$t.txt" x
#           ^^^^^^^^^^^^^^^^ invalid-name
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'ticks',
    ps`
$t = (Get-Date).Ticks
Set-Content "C:\logs\$t.txt" x
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'capitals that are no part of a date',
    ps`
$f = 'C:\logs\' + (Get-Date -Format 'YYYY-MM-DD') + '.log'
#                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-name
Add-Content $f x
`,
    { targets: ['powershell-5.1'] },
  );
  silent('a blank to fill in', ps`Set-Content 'C:\logs\<server>\run.log' started`);
  finds(
    'a line end',
    ps`
$p = Get-Location | Out-String; Get-Item $p
#                   ^^^^^^^^^^ invalid-name
`,
  );
  silent('a line end that was trimmed', ps`$p = (Get-Location | Out-String).Trim(); Get-Item $p`);
  fixes(
    'a date that is a string already',
    ps`[string]$d = Get-Date; New-Item "a $d.log"`,
    ps`[string]$d = Get-Date; New-Item "a $($d -replace '[/:]', '-').log"`,
  );
  silent(
    'another property of the account',
    ps`$id = [Security.Principal.WindowsIdentity]::GetCurrent().User.Value; Set-Content "C:\logs\$id.txt" x`,
  );
  silent("an account's name without its domain", ps`$name = (whoami).Split('\')[1]; Set-Content "C:\logs\$name.txt" x`);

  finds(
    "a branch in a file's name",
    String.raw`
Set-Content "C:\out\app-$env:APPVEYOR_REPO_BRANCH.txt" x
#           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-name if odd-name`,
  );
  finds(
    "a pull request's branch in a file's name",
    String.raw`
Compress-Archive C:\a "C:\out\$env:GITHUB_HEAD_REF.zip"
#                     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-name warning if odd-name`,
  );
  finds(
    'a branch that git names',
    String.raw`
$b = git rev-parse --abbrev-ref HEAD; Set-Content "C:\out\$b.txt" x
#                                                 ^^^^^^^^^^^^^^^ invalid-name if odd-name`,
  );
  silent('a commit that git names', String.raw`$b = git rev-parse HEAD; Set-Content "C:\out\$b.txt" x`);
  silent(
    'a branch whose slashes are replaced',
    String.raw`$b = $env:GITHUB_HEAD_REF -replace '/', '-'; Set-Content "C:\out\$b.txt" x`,
  );
  silent('a branch as a folder', String.raw`mkdir "C:\out\$env:GITHUB_HEAD_REF"`);

  finds(
    "a slash in a key's name",
    ps`
New-Item 'HKLM:\SYSTEM\Ciphers\RC4 128/128' -Force
#        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-name`,
  );
  silent('a key that is written with slashes', ps`New-Item 'HKLM:/SYSTEM/Ciphers/RC4' -Force`);
  silent("a slash in a folder's path", ps`New-Item 'C:\Ciphers\RC4 128/128' -Force`);

  silent('a slash that joins a key and its child', ps`$key = 'HKCU:\Software\Shop'; New-Item "$key/Cache" -Force`);
  finds(
    'a slash in a name from a list',
    ps`
foreach ($name in 'RC4 128/128') { New-Item "HKLM:\SYSTEM\Ciphers\$name" -Force }
#                                           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-name`,
  );
});
