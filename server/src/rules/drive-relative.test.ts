import { casesOf } from '../testing/rule-cases';
import { driveRelative } from './drive-relative';

describe('drive-relative', () => {
  const { finds, silent, fixes } = casesOf(driveRelative, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a literal',
    String.raw`
    Get-Content C:tools\a.txt
    #           ^^^^^^^^^^^^^ drive-relative`,
    { message: /C:tools\\a\.txt has no \\ after the drive/ },
  );
  finds(
    'a drive glued to a name',
    `
    $name = 'tools'
    Test-Path "$env:SystemDrive$name"
    #         ^^^^^^^^^^^^^^^^^^^^^^^ drive-relative
    $drive = 'D:'
    mkdir ($drive + 'data')
    #      ^^^^^^^^^^^^^^^ drive-relative`,
  );
  finds(
    'a letter in a variable, and a name in a parameter',
    `
    param($FolderName)
    $letter = 'D'
    Get-Item "\${letter}:tools", "$env:SystemDrive$FolderName"
    #        ^^^^^^^^^^^^^^^^^ drive-relative
    #                           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ drive-relative if elsewhere`,
  );
  finds(
    'Combine on 5.1',
    `
    Get-Item ([IO.Path]::Combine('C:', 'tools'))
    #                            ^^^^ drive-relative
    Get-Item ([IO.Path]::Combine($env:SystemDrive, 'tools'))
    #                            ^^^^^^^^^^^^^^^^ drive-relative`,
  );
  finds(
    'a listing of the bare system drive',
    `
    Get-ChildItem C: -Recurse
    #             ^^ drive-relative`,
  );

  finds(
    'a bare drive that is resolved, or copied to',
    `
    Resolve-Path C:
    #            ^^ drive-relative
    Copy-Item a.txt D:
    #               ^^ drive-relative if elsewhere`,
  );
  silent('a bare drive that a test tries', `It 'copies' { Copy-Item a.txt C: }`);
  silent('a stream', 'param($File) Get-Item $File; Get-Content "${File}:notes.txt", "${File}:Zone.Identifier"');
  silent('Combine on 7', `Get-Item ([IO.Path]::Combine('C:', 'tools'))`, { targets: ['pwsh-windows'] });
  silent('other providers', `Get-Item Env:PATH, HKLM:Software`);
  silent(
    'a separator that is there, or may be',
    String.raw`Get-Item "$env:SystemDrive\a", "$env:HOMEDRIVE$env:HOMEPATH", (Join-Path C: a)`,
  );
  silent('a change of drive', `Set-Location D:; Test-Path E:`);
  silent('text that is no path', `$label = 'a:' + 'b'; Write-Host "C:drive"; git show a:b.txt`);
  silent('Unix', `Get-Content C:tools`, { targets: ['pwsh-unix'] });

  fixes('a literal', String.raw`Get-Content 'C:tools\a.txt'`, String.raw`Get-Content 'C:\tools\a.txt'`, { safe: false });
  fixes('a string', `Test-Path "\${env:SystemDrive}tools"`, `Test-Path "\${env:SystemDrive}\\tools"`);
  finds(
    "a volume's letter",
    String.raw`
foreach ($v in Get-Volume) { Test-Path "$($v.DriveLetter):Windows" }
#                                      ^^^^^^^^^^^^^^^^^^^^^^^^^^^ drive-relative if elsewhere
`,
    { targets: ['powershell-5.1'] },
  );
  silent("a volume's root", String.raw`foreach ($v in Get-Volume) { Test-Path "$($v.DriveLetter):\Windows" }`, {
    targets: ['powershell-5.1'],
  });
  finds(
    'a qualifier',
    `
$q = Split-Path $PSScriptRoot -Qualifier
Get-ChildItem "\${q}tools"
#             ^^^^^^^^^^^ drive-relative
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a qualifier with its separator',
    `
$q = Split-Path $PSScriptRoot -Qualifier
Get-ChildItem "\${q}\\tools"
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'an operand of robocopy',
    String.raw`
robocopy C:\data D:backup /E
#                ^^^^^^^^ drive-relative
`,
    { targets: ['powershell-5.1'] },
  );
  silent('a rooted operand of robocopy', String.raw`robocopy C:\data D:\backup /E`, { targets: ['powershell-5.1'] });
  finds(
    'a listing of a DeviceID',
    String.raw`
Get-CimInstance Win32_LogicalDisk | % { Get-ChildItem $_.DeviceID -Recurse -Filter *.pst }
#                                                     ^^^^^^^^^^^ drive-relative
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "a listing of a disk's root",
    String.raw`Get-CimInstance Win32_LogicalDisk | % { Get-ChildItem "$($_.DeviceID)\" -Recurse -Filter *.pst }`,
    { targets: ['powershell-5.1'] },
  );
  silent('the options of robocopy', String.raw`robocopy C:\a D:\b /R:3 /XF A:b`);
});
