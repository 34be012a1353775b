import { casesOf } from '../testing/rule-cases';
import { assumedFolder } from './assumed-folder';

describe('assumed-folder', () => {
  const { finds, silent, fixes } = casesOf(assumedFolder, { targets: ['pwsh-windows'] });

  finds(
    'a folder once, where it is put together',
    `
    $documents = Join-Path $HOME Documents
    #            ^^^^^^^^^^^^^^^^^^^^^^^^^ assumed-folder warning if other-machine
    Get-Content (Join-Path $documents a.txt)`,
  );
  finds(
    'each way to spell the profile',
    String.raw`
    Get-Item "$env:USERPROFILE\Desktop\$name.lnk"
    #        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ assumed-folder warning if other-machine
    Get-Item ~\Pictures
    #        ^^^^^^^^^^ assumed-folder if other-machine
    Get-Item "C:\Users\$env:USERNAME\.ssh"
    #        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ assumed-folder if other-machine
    Get-Item ('C:\Users\' + $env:USERNAME + '\Desktop')
    #         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ assumed-folder warning if other-machine`,
  );

  silent('Unix', `Get-Item "$HOME/Documents"`, { targets: ['pwsh-unix'] });
  silent('other folders', String.raw`Get-Item "$HOME\.ssh", "$HOME\DocumentsOld", "$env:PUBLIC\Desktop", C:\Users\Public`);
  silent(
    'a fallback',
    String.raw`$desktop = [Environment]::GetFolderPath('Desktop'); if (-not $desktop) { $desktop = "$HOME\Desktop" }`,
  );

  fixes(
    'the start of a string',
    String.raw`Get-Item "$HOME\Desktop\$name.lnk"`,
    String.raw`Get-Item "$([Environment]::GetFolderPath('Desktop'))\$name.lnk"`,
    { safe: false },
  );
  fixes(
    'a join',
    String.raw`$file = Join-Path $HOME 'Documents\a.txt'`,
    `$file = Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'a.txt'`,
  );
  finds(
    'a profile named after the user',
    String.raw`
$d = "C:\Users\$([Environment]::UserName)\Pictures"
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ assumed-folder if other-machine
gci $d
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "PowerShell's own folder",
    String.raw`
$to = "$HOME\Documents\PowerShell\Modules"
#     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ assumed-folder warning if other-machine`,
  );
  finds(
    'Downloads',
    String.raw`
dir "$env:USERPROFILE\Downloads"
#   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ assumed-folder if other-machine`,
  );

  finds(
    'a default, and local application data',
    String.raw`
  param($Log = "$HOME\Desktop\a.log") gi "$HOME\AppData\Local\a"
#              ^^^^^^^^^^^^^^^^^^^^^ assumed-folder if other-machine
#                                        ^^^^^^^^^^^^^^^^^^^^^^^ assumed-folder if other-machine`,
  );

  finds(
    'a part of the variable that is written again',
    String.raw`
  dir $env:APPDATA\Roaming\App
#     ^^^^^^^^^^^^ assumed-folder`,
  );
  finds(
    "the user's name for the profile",
    String.raw`
  dir $env:USERNAME\Desktop
#     ^^^^^^^^^^^^^ assumed-folder`,
  );
  finds(
    'HOMEPATH without its drive',
    String.raw`
  dir $env:HOMEPATH\.ssh
#     ^^^^^^^^^^^^^ assumed-folder warning if elsewhere`,
  );
  silent(
    'those variables as they are meant',
    'dir $env:APPDATA\\App, $env:APPDATA\\..\\Local, "$env:HOMEDRIVE$env:HOMEPATH\\.ssh"',
  );

  silent('HOMEPATH after a move to its drive', 'Set-Location $env:HOMEDRIVE; dir $env:HOMEPATH\\.ssh');
});
