import { casesOf } from '../../testing/rule-cases';
import { stringifiedItem } from './stringified-item';

const ps = String.raw;

describe('stringified-item, on the ways of a listed item', () => {
  const { finds, silent } = casesOf(stringifiedItem, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'the items of GetFiles',
    ps`
foreach ($f in (Get-Item C:\in).GetFiles()) { Get-Content $f }
#                                                         ^^ stringified-item`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'the items of GetFiles, once mended',
    ps`
foreach ($f in (Get-Item C:\in).GetFiles()) { Get-Content $f.FullName }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a function that calls itself for each child',
    ps`
function Walk($p) { foreach ($c in gci $p -Directory) { Walk $c } }
#                                                            ^^ stringified-item
Walk C:\data`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a function that calls itself for each child, once mended',
    ps`
function Walk($p) { foreach ($c in gci $p -Directory) { Walk $c.FullName } }
Walk C:\data`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "a path for another module's command",
    ps`
foreach ($f in gci C:\sql -Filter *.sql) { Invoke-Sqlcmd -InputFile $f }
#                                                                   ^^ stringified-item`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "a path for another module's command, once mended",
    ps`
foreach ($f in gci C:\sql -Filter *.sql) { Invoke-Sqlcmd -InputFile $f.FullName }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'attachments',
    ps`
$a = gci C:\r -Filter *.pdf
Send-MailMessage -To a@b -From c@d -Subject x -Attachments $a
#                                                          ^^ stringified-item`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'attachments, once mended',
    ps`
$a = gci C:\r -Filter *.pdf
Send-MailMessage -To a@b -From c@d -Subject x -Attachments $a.FullName`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'an item compared with a name',
    ps`
gci C:\a | ? { $_ -ne 'keep.txt' } | Remove-Item
#              ^^ stringified-item`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'an item compared with a name, once mended',
    ps`
gci C:\a | ? { $_.Name -ne 'keep.txt' } | Remove-Item`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a folder that the user types',
    ps`
$dir = Read-Host 'Folder'
foreach ($f in Get-ChildItem $dir) { Get-Content $f }
#                                                ^^ stringified-item`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a folder that the user types, once mended',
    ps`
$dir = Read-Host 'Folder'
foreach ($f in Get-ChildItem $dir) { Get-Content $f.FullName }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'the members of a group',
    ps`
gci D:\a -File | group Extension | % { $_.Group | % { Remove-Item -LiteralPath $_ } }
#                                                                              ^^ stringified-item`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'the members of a group, once mended',
    ps`
gci D:\a -File | group Extension | % { $_.Group | % { Remove-Item -LiteralPath $_.FullName } }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'an item picked at random',
    ps`
$p = gci D:\a -File | Get-Random
Copy-Item -LiteralPath $p D:\b
#                      ^^ stringified-item`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'an item picked at random, once mended',
    ps`
$p = gci D:\a -File | Get-Random
Copy-Item -LiteralPath $p.FullName D:\b`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'an item with its spaces replaced',
    ps`
gci C:\a -File | % { Copy-Item -LiteralPath $_.FullName (Join-Path D:\b ($_ -replace ' ', '_')) }
#                                                                        ^^ stringified-item`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'an item with its spaces replaced, once mended',
    ps`
gci C:\a -File | % { Copy-Item -LiteralPath $_.FullName (Join-Path D:\b ($_.Name -replace ' ', '_')) }`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a variable that is given its own FullName',
    ps`
$p = Get-ChildItem C:\in | Select-Object -First 1
if ($p -ne '') { $p = $p.FullName }
Test-Path "$p"`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a parameter for several files',
    ps`
param([string[]] $Path)
foreach ($file in Get-ChildItem -Path $Path) { Test-Path $file }`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'what follows a look for FullName',
    ps`
function Read-It($In) {
    $fullName = $In.PSObject.Properties['FullName']
    if ($fullName) { return Get-Content $fullName.Value }
    Get-Content ([string]$In)
}
Get-ChildItem C:\in -File | ForEach-Object { Read-It $_ }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'an item in a script that needs 7 anyway',
    ps`
$log = Join-Path $PSScriptRoot a b; $in = 'C:\in'
foreach ($file in dir $in) { Get-Content $file }
#                                        ^^^^^ stringified-item information`,
    { targets: [] },
  );
  finds(
    'an item for the folder parameter of another module',
    ps`
foreach ($one in dir C:\src) { Build-It -ProjectDir $one }
#                                                   ^^^^ stringified-item`,
  );
  finds(
    'a path on an item that is handed on',
    ps`
foreach ($one in dir C:\src) { Build-It "$one\a.proj" }
#                                        ^^^^ stringified-item`,
  );
  finds(
    'an item that is added to the PATH',
    ps`
foreach ($one in dir C:\sdk) { $env:PATH += ";$one\bin" }
#                                             ^^^^ stringified-item`,
  );
  silent('a path on an item that is only shown', ps`foreach ($one in dir C:\src) { Write-Host "$one\a.proj" }`);
});
