import { casesOf } from '../../testing/rule-cases';
import { stringHasNoMember } from './string-has-no-member';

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
});
