import { casesOf } from '../testing/rule-cases';
import { nameForPath } from './name-for-path';

const ps = String.raw;

describe('name-for-path', () => {
  const { finds, silent, fixes } = casesOf(nameForPath, { targets: ['pwsh-windows'] });

  finds(
    'a recursive listing',
    String.raw`
    Get-ChildItem C:\data -Recurse -File | ForEach-Object { Get-FileHash -LiteralPath $_.Name }
    #                                                                                 ^^^^^^^ name-for-path`,
    { message: /Get-FileHash looks in the current location, not in the folders under C:\\data/ },
  );
  finds(
    'the item to rename',
    String.raw`
    foreach ($file in dir C:\in) { Rename-Item $file.Name "$($file.BaseName).old" }
    #                                          ^^^^^^^^^^ name-for-path`,
  );
  finds(
    'a name through a variable',
    String.raw`
    foreach ($file in dir C:\in) { $name = $file.Name; Remove-Item $name }
    #                                                              ^^^^^ name-for-path`,
  );
  finds(
    "a function's argument",
    String.raw`
    function Read-Head($Path) { Get-Content -LiteralPath $Path }
    dir C:\in | % { Read-Head $_.Name }
    #                         ^^^^^^^ name-for-path`,
  );
  finds(
    "a folder's name before a child",
    String.raw`
    dir C:\src -Directory | % { Get-Content "$($_.Name)\readme.md" }
    #                                          ^^^^^^^ name-for-path`,
  );
  finds(
    'the names of Get-ChildItem -Name',
    String.raw`
    foreach ($name in Get-ChildItem C:\logs -Name) { Get-Content $name }
    #                                                            ^^^^^ name-for-path`,
  );
  finds(
    'an item of Get-Item',
    String.raw`
    $file = Get-Item C:\in\a.txt
    Get-Content $file.Name
    #           ^^^^^^^^^^ name-for-path`,
  );
  finds(
    'a file for a program',
    String.raw`
    dir C:\in -Filter *.zip | % { 7z x $_.Name }
    #                                  ^^^^^^^ name-for-path`,
  );

  silent(
    'items of the location',
    `dir -File | % { Get-Content $_.Name }; dir *.log -Name | % { Get-Content $_ }; dir . -Recurse -Name | % { Get-Item $_ }`,
  );
  silent(
    'a child, a new name and a destination',
    String.raw`dir C:\in | % { Copy-Item $_.FullName $_.Name; Get-Item (Join-Path C:\in $_.Name); mkdir $_.Name }`,
  );
  silent('a copy in the location', String.raw`dir C:\in -File | % { Copy-Item $_.FullName .; Get-Content $_.Name }`);
  silent(
    'a test for a namesake',
    String.raw`dir C:\in -File | % { if (-not (Test-Path $_.Name)) { $_ | Copy-Item -Destination . } }`,
  );
  silent(
    'a comparison with a namesake',
    String.raw`dir C:\in -File | % { (Get-FileHash $_.FullName).Hash -eq (Get-FileHash $_.Name).Hash }`,
  );
  fixes(
    'a name that is joined to the root of a recursive listing',
    ps`param([string[]] $Root) dir $Root -Recurse -File | % { $path = Join-Path $Root $_.Name; gc $path }`,
    ps`param([string[]] $Root) dir $Root -Recurse -File | % { $path = Join-Path $Root $_.Name; gc -LiteralPath $_.FullName }`,
  );
  silent('a namesake that makes way', ps`dir C:\in | % { if (Test-Path $_.Name) { rm $_.Name }; Copy-Item $_.FullName . }`);
  silent('a new folder in the location', `$folder = mkdir out; cd $folder.Name`);
  silent('another name', String.raw`dir C:\in | % { Get-Content "$($_.Name).sig" }`);
  silent(
    'a move into the folder',
    String.raw`dir C:\in -Recurse -File | % { Set-Location $_.DirectoryName; Get-Content $_.Name }`,
  );
  silent("a folder's name as a label", String.raw`dir C:\src -Directory | % { docker build -t $_.Name . }`);
  silent("a module's name", String.raw`dir C:\modules -Directory | % { Import-Module $_.Name }`);

  fixes(
    'a read',
    String.raw`dir C:\in | % { Get-Content $_.Name }`,
    String.raw`dir C:\in | % { Get-Content -LiteralPath $_.FullName }`,
    { safe: false },
  );
  fixes(
    'a deletion, but not safely',
    String.raw`dir C:\in | % { $name = $_.Name; Remove-Item -LiteralPath $name; "Removed $name" }`,
    String.raw`dir C:\in | % { $name = $_.Name; Remove-Item -LiteralPath $_.FullName; "Removed $name" }`,
    { safe: false },
  );

  finds(
    'a name after a dot',
    ps`
gci "$PSScriptRoot\fn" | % { . ".\$($_.Name)" }
#                                   ^^^^^^^ name-for-path`,
  );
  silent(
    'a name after a dot, once mended',
    ps`
gci "$PSScriptRoot\fn" | % { . $_.FullName }`,
  );

  silent(
    'the names of the drive functions',
    ps`
$free = Get-ChildItem function:[d-z]: -Name | Where-Object { -not (Test-Path $_) }`,
    { targets: ['powershell-5.1'] },
  );

  finds(
    "the name of a caller's file object",
    ps`
param([Parameter(ValueFromPipeline)] [IO.FileInfo] $File) Get-Content $File.Name
#                                                                     ^^^^^^^^^^ name-for-path`,
  );
  silent("the full name of a caller's file object", ps`param([IO.FileInfo] $File) Get-Content $File.FullName; $File.Name`);
});
