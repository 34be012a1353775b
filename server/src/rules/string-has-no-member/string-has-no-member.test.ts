import { casesOf } from '../../testing/rule-cases';
import { stringHasNoMember } from './string-has-no-member';

const ps = String.raw;

describe('string-has-no-member', () => {
  const { finds, silent, fixes } = casesOf(stringHasNoMember, { targets: ['pwsh-windows'] });

  finds(
    'a typed parameter that was assigned an item',
    `
    param([string] $Path)
    $Path = Get-Item -LiteralPath $Path
    Write-Output $Path.FullName $Path.Name
    #            ^^^^^^^^^^^^^^ string-has-no-member
    #                           ^^^^^^^^^^ string-has-no-member`,
    { message: /\$Path is a string, not a file object, so its \.FullName is \$null/ },
  );
  finds(
    'a string parameter that is used as a path',
    `
    param([string] $Path)
    Write-Host $Path.Name; Get-Content $Path
    #          ^^^^^^^^^^ string-has-no-member`,
  );
  finds(
    'a PathInfo',
    `
    $root = (Resolve-Path ..).FullName; $name = $PWD.Name
    #       ^^^^^^^^^^^^^^^^^^^^^^^^^^ string-has-no-member
    #                                           ^^^^^^^^^ string-has-no-member`,
  );
  finds(
    'the names of Get-ChildItem -Name',
    String.raw`
    Get-ChildItem C:\in -Name | Where-Object { $_.Extension -eq '.log' }
    #                                          ^^^^^^^^^^^^ string-has-no-member`,
  );
  finds(
    'a joined path',
    `
    $log = Join-Path $HOME a.log
    Write-Host $log.LastWriteTime
    #          ^^^^^^^^^^^^^^^^^^ string-has-no-member
    if ($log.Exists) { 'there' }
    #   ^^^^^^^^^^^ string-has-no-member`,
  );
  finds(
    'the strings of GetFiles',
    String.raw`
    foreach ($file in [IO.Directory]::GetFiles('C:\in')) { Write-Host "$($file.BaseName)" }
    #                                                                    ^^^^^^^^^^^^^^ string-has-no-member`,
  );
  finds(
    'an item that a parameter turns into a string',
    String.raw`
    function Get-Kind([string] $File) { $File.Extension }
    #                                   ^^^^^^^^^^^^^^^ string-has-no-member
    Get-Kind (Get-Item C:\a.txt)`,
  );
  finds(
    'the one caller that passes a string',
    String.raw`
    function Get-Kind($File) { $File.Extension }
    Get-Kind (Get-Item C:\a.txt)
    Get-Kind C:\b.txt
    #        ^^^^^^^^ string-has-no-member`,
  );

  silent('items and unknowns', `param($File) $File.FullName; (Get-Item a).FullName; (Get-Thing).Name`);
  silent('what a PathInfo has', `$PWD.Path; (Resolve-Path .).ProviderPath; $PWD.Drive.Name`);
  silent(
    'a test of the type',
    `function Get-Path($Item) { if ($Item -is [IO.FileInfo]) { $Item.FullName } else { $Item } }; Get-Path a.txt`,
  );
  silent(
    'a test of the property',
    `function Get-Path($Item) { if ($Item.FullName) { $Item.FullName } else { $Item } }; Get-Path a.txt`,
  );
  silent('a string that is no path', `$user = 'ann'; $user.Name`);
  silent('an added member', String.raw`$path = 'a.txt' | Add-Member FullName 'C:\a.txt' -PassThru; $path.FullName`);
  silent('$TestDrive', `It 'works' { $TestDrive.FullName }`);

  fixes('a PathInfo', `(Resolve-Path x).FullName`, `(Resolve-Path x).ProviderPath`, { safe: true });
  fixes('a name in an argument', `Write-Host $PSCommandPath.Name`, `Write-Host (Split-Path $PSCommandPath -Leaf)`);
  fixes('a time', `$PSCommandPath.LastWriteTime`, `(Get-Item -LiteralPath $PSCommandPath).LastWriteTime`);

  finds(
    'the lines of a file',
    ps`
foreach ($f in Get-Content C:\list.txt) { Remove-Item $f.FullName }
#                                                     ^^^^^^^^^^^ string-has-no-member`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'the lines of a file, once mended',
    ps`
foreach ($f in Get-Content C:\list.txt) { Remove-Item $f }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a property that Where-Object names',
    ps`
gci C:\in -Name | Where-Object Extension -eq '.txt'
#                              ^^^^^^^^^ string-has-no-member`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a property that Where-Object names, once mended',
    ps`
gci C:\in  | Where-Object Extension -eq '.txt'`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a property that Sort-Object names',
    ps`
(gci C:\a).FullName | Sort-Object LastWriteTime | select -Last 1
#                                 ^^^^^^^^^^^^^ string-has-no-member`,
  );
  silent(
    'a property that Sort-Object names, once mended',
    ps`
(gci C:\a) | Sort-Object LastWriteTime | select -Last 1`,
  );
  finds(
    'Path on a string',
    ps`
$d = (Convert-Path .).Path
#    ^^^^^^^^^^^^^^^^^^^^^ string-has-no-member`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'Path on a PathInfo',
    ps`
$d = (Resolve-Path .).Path`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a property that Select-Object dropped',
    ps`
gci C:\in | select Name, Length | % { Remove-Item $_.FullName }
#                                                 ^^^^^^^^^^^ string-has-no-member`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a property that Select-Object dropped, once mended',
    ps`
gci C:\in | select Name, Length, FullName | % { Remove-Item $_.FullName }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "an item's method on a string",
    ps`
$p = 'C:\in\a.txt'
$p.Delete()
#^^^^^^^^^^ string-has-no-member`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "an item's method on a string, once mended",
    ps`
$p = 'C:\in\a.txt'
Remove-Item $p`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "a path's length taken for a size",
    ps`
$p = Join-Path $env:TEMP 'a.log'
if ($p.Length -gt 10MB) { Remove-Item $p }
#   ^^^^^^^^^ string-has-no-member`,
  );
  silent(
    "a path's length taken for a size, once mended",
    ps`
$p = Join-Path $env:TEMP 'a.log'
if ((Get-Item $p).Length -gt 10MB) { Remove-Item $p }`,
  );
  finds(
    'formatted items',
    ps`
gci C:\a | Format-Table | % { Remove-Item -LiteralPath $_.FullName }
#                                                      ^^^^^^^^^^^ string-has-no-member`,
  );
  silent(
    'items that are formatted only afterwards',
    ps`
gci C:\a | % { Get-Item -LiteralPath $_.FullName } | Format-Table`,
  );
  finds(
    'Parent on a file',
    ps`
$d = (Get-Item $PSCommandPath).Parent.FullName
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ string-has-no-member`,
  );
  silent(
    'Parent on a file, once mended',
    ps`
$d = (Get-Item $PSCommandPath).Directory.FullName`,
  );
  finds(
    'FullPath on an item',
    ps`
gci C:\a | % { Remove-Item -LiteralPath $_.FullPath }
#                                       ^^^^^^^^^^^ string-has-no-member`,
  );
  silent(
    'FullPath on an item, once mended',
    ps`
gci C:\a | % { Remove-Item -LiteralPath $_.FullName }`,
  );
  finds(
    'a copy without -PassThru',
    ps`
$c = Copy-Item C:\a.txt D:\b 
Get-Content $c.FullName
#           ^^^^^^^^^^^ string-has-no-member`,
  );
  silent(
    'a copy without -PassThru, once mended',
    ps`
$c = Copy-Item C:\a.txt D:\b -PassThru
Get-Content $c.FullName`,
  );
  silent(
    'a sentence in place of objects',
    ps`
function Get-Big { if ($env:A) { return 'No folders' }; [pscustomobject]@{ LastWriteTime = 1 } }
Get-Big | Where-Object { $_.LastWriteTime -lt 2 }`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'lines that a typed variable converts',
    ps`
foreach ($line in Get-Content C:\list.txt) { [IO.FileInfo] $file = $line; Remove-Item $file.FullName }`,
    { targets: ['powershell-5.1'] },
  );

  finds(
    'text added to a location',
    ps`
Set-Content ((Get-Location) + '\a.txt') 1
#            ^^^^^^^^^^^^^^ string-has-no-member`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'text added to a location, once mended',
    ps`
Set-Content ((Get-Location).Path + '\a.txt') 1`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'text added to an item',
    ps`
Get-ChildItem C:\in -File | ForEach-Object { $copy = $_ + '.bak' }
#                                                    ^^ string-has-no-member`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'text added to an item, once mended',
    ps`
Get-ChildItem C:\in -File | ForEach-Object { $copy = $_.FullName + '.bak' }`,
    { targets: ['powershell-5.1'] },
  );

  finds(
    '$_ in a catch',
    ps`
  dir | % { try { Read-It $_ } catch { Move-Item $_.FullName C:\bad } }
#                                                ^^^^^^^^^^^ string-has-no-member`,
  );
  finds(
    '$_ in a foreach statement',
    ps`
  foreach ($file in dir) { Remove-Item $_.FullName }
#                                      ^^^^^^^^^^^ string-has-no-member`,
  );
  silent(
    '$_ in a pipeline inside those',
    'foreach ($one in 1, 2) { try { Read-It } catch { Get-It | % { Remove-Item $_.FullName } } }',
  );
  silent('$_ in a loop of a process block', 'function f { process { foreach ($to in $args) { Copy-Item $_.FullName $to } } }');
  finds(
    'the list inside the loop over it',
    ps`
  param([string[]] $Path) foreach ($one in $Path) { Test-Path "$Path\a" }
#                                                              ^^^^^ string-has-no-member`,
  );
  silent("the loop's item", 'param([string[]] $Path) foreach ($one in $Path) { Test-Path "$one\\a"; Write-Host "in $Path" }');
});
