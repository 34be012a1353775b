import { casesOf } from '../../testing/rule-cases';
import { invalidArgument } from './invalid-argument';

const ps = String.raw;

describe('invalid-argument, on arguments in the wrong place', () => {
  const { finds, silent } = casesOf(invalidArgument, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    '-Directory on the registry',
    ps`
Get-ChildItem HKLM:\Software -Directory
#                            ^^^^^^^^^^ invalid-argument`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    '-Directory on the registry, once mended',
    ps`
Get-ChildItem HKLM:\Software `,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a destination that is taken for the path',
    ps`
gci C:\in | Copy-Item 'D:\out'
#                     ^^^^^^^^ invalid-argument`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a destination that is taken for the path, once mended',
    ps`
gci C:\in | Copy-Item -Destination 'D:\out'`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a full path as the name of a new item',
    ps`
New-Item -Path C:\x -Name 'C:\x\a.txt' -ItemType File
#                         ^^^^^^^^^^^^ invalid-argument`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a full path as the name of a new item, once mended',
    ps`
New-Item -Path C:\x -Name 'a.txt' -ItemType File`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a long name for a mapped drive',
    ps`
New-PSDrive -Name Data -PSProvider FileSystem -Root \\a\b -Persist
#                 ^^^^ invalid-argument`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a long name for a mapped drive, once mended',
    ps`
New-PSDrive -Name Z -PSProvider FileSystem -Root \\a\b -Persist`,
    { targets: ['powershell-5.1'] },
  );
  silent('the real name for the destination of an archive', ps`Expand-Archive -Path C:\a.zip -DestinationPath C:\b`, {
    targets: ['pwsh-windows'],
  });
  finds(
    'reading a folder',
    ps`
Get-Content $PSScriptRoot
#           ^^^^^^^^^^^^^ invalid-argument`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'reading a folder, once mended',
    ps`
Get-Content $PSCommandPath`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    '-Path on a web request',
    ps`
Invoke-WebRequest https://x.example/a -Path C:\a
#                                     ^^^^^ invalid-argument`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    '-Path on a web request, once mended',
    ps`
Invoke-WebRequest https://x.example/a -OutFile C:\a`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a path as the encoding',
    ps`
Out-File 'text' C:\a.txt
#               ^^^^^^^^ invalid-argument`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a path as the encoding, once mended',
    ps`
'text' | Out-File C:\a.txt`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a redirection to a cmdlet',
    ps`
Get-Process > Export-Csv C:\a.csv
#           ^^^^^^^^^^^^ invalid-argument`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a redirection to a cmdlet, once mended',
    ps`
Get-Process | Export-Csv C:\a.csv`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'the same name in another folder',
    ps`
param($File, $Archive)
Rename-Item $File (Join-Path $Archive (Split-Path $File -Leaf))
#                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-argument`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'the same name in another folder, once mended',
    ps`
param($File, $Archive)
Move-Item $File (Join-Path $Archive (Split-Path $File -Leaf))`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'listed packages for Expand-Archive',
    ps`
gci C:\p -Filter *.nupkg | % { Expand-Archive -LiteralPath $_.FullName D:\o }
#                                                          ^^^^^^^^^^^ invalid-argument`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'listed packages for Expand-Archive, once mended',
    ps`
gci C:\p -Filter *.zip | % { Expand-Archive -LiteralPath $_.FullName D:\o }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a random name for Expand-Archive',
    ps`
$f = Join-Path $env:TEMP ([IO.Path]::GetRandomFileName())
iwr https://x.example -OutFile $f
Expand-Archive $f D:\o
#              ^^ invalid-argument`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a random name for Expand-Archive, once mended',
    ps`
$f = Join-Path $env:TEMP ([IO.Path]::GetRandomFileName() + '.zip')
iwr https://x.example -OutFile $f
Expand-Archive $f D:\o`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    '-Include beside -LiteralPath in a delete',
    ps`
Remove-Item -LiteralPath C:\a -Include *.tmp -Recurse
#                             ^^^^^^^^ invalid-argument warning`,
    { targets: ['powershell-5.1', 'pwsh-windows'], message: /removes nothing inside a folder/ },
  );
  finds(
    '-Exclude beside -LiteralPath in a delete',
    ps`
Remove-Item -LiteralPath $Folder -Exclude *.log, *.md -Recurse
#                                ^^^^^^^^ invalid-argument warning`,
  );
  silent('-Include beside the literal path of a file', ps`Remove-Item -LiteralPath C:\a.tmp -Include *.tmp -Recurse`);
  silent(
    '-Include beside -LiteralPath in a delete, once mended',
    ps`
Remove-Item -Path C:\a\* -Include *.tmp -Recurse`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a placeholder',
    ps`
Copy-Item -Path \\srv\share\<name of file> -Destination C:\in`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "a module's file that is not beside the script",
    ps`
Import-Module Tool.psd1`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'the clipboard',
    ps`
'a' | Set-Clipboard -AsHtml`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a named destination, and a folder in -Filter',
    ps`
Get-ChildItem C:\in | Copy-Item -Destination D:\out
Get-ChildItem C:\in -Filter 'logs\*.txt' -Exclude '*.a', '*.b'`,
    { targets: ['powershell-5.1'] },
  );

  finds(
    'a special folder that .NET lacks',
    ps`
$folder = [Environment]::GetFolderPath('Documents')
#                                      ^^^^^^^^^^^ invalid-argument`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a special folder that .NET lacks, once mended',
    ps`
$folder = [Environment]::GetFolderPath('MyDocuments')`,
    { targets: ['powershell-5.1'] },
  );

  finds(
    'a temporary file as a script',
    ps`
$file = New-TemporaryFile; Set-Content $file 'exit'; powershell -File $file
#                                                                     ^^^^^ invalid-argument`,
  );
  finds(
    'a temporary file as a module',
    ps`
$file = [IO.Path]::GetTempFileName(); Import-Module $file
#                                                   ^^^^^ invalid-argument`,
  );
  silent(
    'a temporary name with the extension of a script',
    ps`$file = [IO.Path]::GetTempFileName() + '.ps1'; Set-Content $file 'exit'; powershell -File $file`,
  );
  silent('any name for pwsh on Unix', ps`$file = New-TemporaryFile; Set-Content $file 'exit'; pwsh -File $file`, {
    targets: ['pwsh-unix'],
  });
});
