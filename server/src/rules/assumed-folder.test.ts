import { casesOf } from '../testing/rule-cases';
import { assumedFolder } from './assumed-folder';

describe('assumed-folder', () => {
  const { finds, silent, fixes } = casesOf(assumedFolder, { targets: ['pwsh-windows'] });

  finds(
    'a folder once, where it is put together',
    `
    $documents = Join-Path $HOME Documents
    #            ^^^^^^^^^^^^^^^^^^^^^^^^^ assumed-folder
    Get-Content (Join-Path $documents a.txt)`,
  );
  finds(
    'each way to spell the profile',
    String.raw`
    Get-Item "$env:USERPROFILE\Desktop\$name.lnk"
    #        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ assumed-folder
    Get-Item ~\Pictures
    #        ^^^^^^^^^^ assumed-folder
    Get-Item "C:\Users\$env:USERNAME\.ssh"
    #        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ assumed-folder
    Get-Item ('C:\Users\' + $env:USERNAME + '\Desktop')
    #         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ assumed-folder`,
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
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ assumed-folder
gci $d
`,
    { targets: ['powershell-5.1'] },
  );
});
