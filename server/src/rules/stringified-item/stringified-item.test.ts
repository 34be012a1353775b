import { casesOf } from '../../testing/rule-cases';
import { stringifiedItem } from './stringified-item';

describe('stringified-item', () => {
  const { finds, silent, fixes } = casesOf(stringifiedItem, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'an argument',
    String.raw`
    foreach ($file in Get-ChildItem C:\logs -Filter *.log) { Get-Content $file }
    #                                                                    ^^^^^ stringified-item`,
    { message: /5\.1 \$file turns into only its name, so Get-Content looks in the current location, not in C:\\logs\.$/ },
  );
  finds(
    'assumed targets, and says how to declare them',
    String.raw`
    gci C:\logs | % { Remove-Item $_ }
    #                             ^^ stringified-item`,
    { targets: undefined, message: /# pathwise-target/ },
  );
  finds(
    'a recursive listing of the location',
    `
    dir -Recurse -File | % { Get-FileHash $_ }
    #                                     ^^ stringified-item`,
  );
  finds(
    'a recursive listing after a move to an unknown place',
    `
    Set-Location (Get-Root)
    dir -Recurse -File | % { Get-FileHash $_ }
    #                                     ^^ stringified-item`,
  );
  finds(
    'a whole listing as one argument',
    String.raw`
    $old = Get-ChildItem C:\logs -File | Where-Object Length -gt 1MB
    Copy-Item -Path $old -Destination D:\archive
    #               ^^^^ stringified-item`,
  );
  finds(
    'the start of a string',
    String.raw`
    foreach ($user in Get-ChildItem C:\Users -Directory) { Test-Path "$user\AppData" }
    #                                                                 ^^^^^ stringified-item`,
  );
  finds(
    'the parent of Join-Path',
    String.raw`
    foreach ($project in Get-ChildItem C:\src -Directory) { Invoke-Build (Join-Path $project build.ps1) }
    #                                                                               ^^^^^^^^ stringified-item`,
  );
  finds(
    '.Parent',
    String.raw`
    $root = (Get-Item $PSScriptRoot).Parent
    Import-Module "$root\Tools.psd1"
    #              ^^^^^ stringified-item`,
  );
  finds(
    'a script that is dot-sourced',
    String.raw`
    Get-ChildItem $PSScriptRoot\Public -Filter *.ps1 | ForEach-Object { . $_ }
    #                                                                     ^^ stringified-item`,
  );
  finds(
    '.NET, even in the location',
    `
    Get-ChildItem -File | ForEach-Object { [IO.File]::ReadAllText($_) }
    #                                                             ^^ stringified-item`,
  );
  finds(
    "a program's argument",
    String.raw`
    Get-ChildItem C:\in -Filter *.zip | ForEach-Object { 7z x $_ }
    #                                                         ^^ stringified-item`,
  );
  finds(
    'the arguments of Start-Process',
    String.raw`
    $msi = Get-ChildItem C:\in -Filter *.msi | Select-Object -First 1
    Start-Process msiexec -ArgumentList "/i $msi /qn"
    #                                       ^^^^ stringified-item
    Start-Process msiexec -ArgumentList '/i', $msi
    #                                         ^^^^ stringified-item`,
  );
  finds(
    'a line for a wrapper of a program',
    `
    foreach ($file in dir C:/in -File) { Invoke-Setup wusa.exe "\`"$file\`" /quiet" }
    #                                                             ^^^^^ stringified-item`,
  );
  finds(
    'a typed variable',
    String.raw`
    [string] $newest = Get-ChildItem C:\logs -File | Select-Object -Last 1
    #                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ stringified-item
    Get-Content -LiteralPath $newest`,
  );
  finds(
    'a cast and ToString',
    String.raw`
    dir C:\logs -File | % { Get-Content -LiteralPath ([string] $_); Test-Path -LiteralPath $_.ToString() }
    #                                                          ^^ stringified-item
    #                                                                                      ^^ stringified-item`,
  );
  finds(
    "a function's argument",
    `
    function Read-Head([string] $Path) { Get-Content -LiteralPath $Path -TotalCount 1 }
    dir $PSScriptRoot -Recurse -File | % { Read-Head $_ }
    #                                                ^^ stringified-item`,
  );
  finds(
    'the mistake inside a function that needs the item',
    String.raw`
    function Show-File($File) { $File.Length; Get-Content $File }
    #                                                     ^^^^^ stringified-item
    dir C:\logs -File | % { Show-File $_ }`,
  );
  finds(
    "a splat's entry",
    String.raw`
    foreach ($file in dir C:\logs -File) { $options = @{ LiteralPath = $file }; Get-Content @options }
    #                                                                  ^^^^^ stringified-item`,
  );
  finds(
    'a call into another file',
    String.raw`
    . $PSScriptRoot\lib.ps1
    dir C:\logs -File | % { Read-Head $_ }
    #                                 ^^ stringified-item`,
    { files: { 'lib.ps1': 'function Read-Head($Path) { Get-Content -LiteralPath $Path }' } },
  );
  finds(
    'a listing of a parameter',
    `
    param($Folder)
    foreach ($file in Get-ChildItem $Folder) { Get-Content $file }
    #                                                      ^^^^^ stringified-item`,
  );
  finds(
    'a child of Join-Path',
    String.raw`
    dir C:\in -File | % { $_ | Copy-Item -Destination (Join-Path D:\out $_) }
    #                                                                   ^^ stringified-item`,
    { message: /On PowerShell 7 \$_ turns into its full path, not its name, so this gives D:\\out\\C:\\in/ },
  );
  finds(
    'a name inside a string, even from the location',
    String.raw`
    dir -File | % { $_.CopyTo("C:\out\$_") }
    #                                 ^^ stringified-item`,
  );
  finds(
    'a child of Combine',
    String.raw`
    dir C:\in -File | % { $_.CopyTo([IO.Path]::Combine('D:\out', $_)) }
    #                                                            ^^ stringified-item`,
  );
  finds(
    'a new name with a prefix',
    String.raw`
    dir C:\in -File | % { Rename-Item -LiteralPath $_.FullName -NewName "old_$_" }
    #                                                                        ^^ stringified-item`,
  );
  finds(
    'a new name from a script block',
    String.raw`
    dir C:\in -File | Rename-Item -NewName { "old_$_" }
    #                                             ^^ stringified-item`,
  );
  finds(
    'a name with another extension',
    String.raw`
    dir C:\in -File | % { $name = $_ -replace '\.txt$', '.bak'; $_.CopyTo("D:\out\$name") }
    #                             ^^ stringified-item`,
  );
  finds(
    'the end of a URL',
    String.raw`
    dir C:\in -File | % { Invoke-WebRequest "https://example.com/files/$_" }
    #                                                                  ^^ stringified-item`,
  );
  finds(
    'a pattern for the start of a name',
    String.raw`
    dir C:\in | Where-Object { $_ -like 'report*' }
    #                          ^^ stringified-item`,
  );

  silent('piped items', String.raw`Get-ChildItem C:\logs | Remove-Item; dir C:\logs | % { $_ | Get-Content }`);
  silent('a property that a string fails to expand', String.raw`dir C:\in | % { $_.CopyTo("D:\out\$_.Name") }`);
  silent('text for display', String.raw`dir C:\logs | % { Write-Host "Reading $_"; "Done with $_" | Out-File C:\done.txt }`);
  silent(
    'listings that give full paths',
    String.raw`
    foreach ($file in dir C:\logs\*.log) { Get-Content $file }
    foreach ($file in dir C:\logs -Recurse -Include *.log) { Get-Content $file }
    Get-Content (Get-Item C:\logs\a.log)`,
  );
  silent(
    'a parameter that takes a pattern',
    `param([SupportsWildcards()] $FilePattern) foreach ($file in Get-ChildItem $FilePattern) { Get-Content $file }`,
  );
  silent('items of the location', `foreach ($file in Get-ChildItem -File) { Get-Content $file }`);
  silent(
    'items of the folder that the script moved to',
    `param($Folder) Push-Location $Folder; foreach ($file in Get-ChildItem -File) { Get-Content $file }`,
  );
  silent(
    'a move into the listed folder',
    String.raw`$files = dir C:\logs -File; cd C:\logs; foreach ($file in $files) { Get-Content $file }`,
  );
  silent(
    "a move into each item's folder",
    String.raw`dir C:\src -Recurse -File | % { Push-Location $_.DirectoryName; Get-Content $_; Pop-Location }`,
  );
  silent('a path, on 7 alone', String.raw`dir C:\logs -File | % { Get-Content $_ }`, { targets: ['pwsh-windows'] });
  silent(
    'a name, on 5.1 alone',
    String.raw`dir C:\in -Directory | % { mkdir (Join-Path D:\out (Join-Path $_ bin)); Test-Path "C:\in\$_" }`,
    { targets: ['powershell-5.1'] },
  );
  silent('explicit properties', String.raw`dir C:\in -File | % { Copy-Item $_.FullName (Join-Path D:\out $_.Name) }`);
  silent('Split-Path -Leaf', String.raw`dir C:\in | % { Split-Path $_ -Leaf }`);
  silent(
    'Combine with the listed folder',
    `param($Folder) dir $Folder -File | % { Get-Content ([IO.Path]::Combine($Folder, $_)) }`,
  );
  silent(
    'a parameter that keeps the item',
    String.raw`function Read-Head([IO.FileInfo] $File) { Get-Content $File.FullName }; dir C:\in -File | % { Read-Head $_ }`,
  );
  silent('a pattern for the end of a name', String.raw`dir C:\in | Where-Object { $_ -like '*.log' -or $_ -match '\.txt$' }`);
  silent(
    'a program that starts in the listed folder',
    String.raw`dir C:\in -File | % { Start-Process tool.exe -ArgumentList $_ -WorkingDirectory C:\in }`,
  );

  fixes(
    'a positional argument',
    String.raw`dir C:\in -File | % { Copy-Item $_ D:\out }`,
    String.raw`dir C:\in -File | % { Copy-Item -LiteralPath $_.FullName D:\out }`,
    { safe: true },
  );
  fixes(
    'a named argument',
    String.raw`dir C:\in -File | % { Get-Content -Path:$_ }`,
    String.raw`dir C:\in -File | % { Get-Content -LiteralPath:$_.FullName }`,
  );
  fixes(
    'an argument of Start-Process, with quotes',
    String.raw`dir C:\in -File | % { Start-Process msiexec "/i $_" }`,
    `dir C:\\in -File | % { Start-Process msiexec "/i \`"$($_.FullName)\`"" }`,
  );
  fixes(
    'the start of a pattern',
    String.raw`dir C:\in -Directory | % { Remove-Item $_\*.tmp }`,
    String.raw`dir C:\in -Directory | % { Remove-Item "$($_.FullName)\*.tmp" }`,
  );
  fixes(
    'a name in a subexpression',
    String.raw`dir C:\in -File | % { $_.CopyTo("D:\out\$($_)") }`,
    String.raw`dir C:\in -File | % { $_.CopyTo("D:\out\$($_.Name)") }`,
    { safe: true },
  );

  finds(
    'an item in a script among others for 7, as information',
    String.raw`
foreach ($file in gci C:\logs -Filter *.log) { Get-Content $file }
#                                                          ^^^^^ stringified-item information`,
    { targets: [], files: { 'a.ps1': '#Requires -Version 7' } },
  );
  finds(
    'an item in a script among others for either',
    String.raw`
foreach ($file in gci C:\logs -Filter *.log) { Get-Content $file }
#                                                          ^^^^^ stringified-item`,
    { targets: [], files: { 'a.ps1': '#Requires -Version 7', 'b.ps1': '#Requires -Version 5' } },
  );
});
