import { casesOf } from '../testing/rule-cases';
import { notADirectory } from './not-a-directory';

describe('not-a-directory', () => {
  const { finds, silent, fixes } = casesOf(notADirectory, { targets: ['pwsh-windows'], files: ['a.txt', 'b.txt', 'a.json'] });

  finds(
    'a move to the script',
    `
    Set-Location $MyInvocation.MyCommand.Path
    #            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ not-a-directory`,
    { message: /is the file .*script\.ps1, not a folder, so Set-Location fails/ },
  );
  finds(
    'a parent, through a variable',
    String.raw`
    $here = $MyInvocation.MyCommand.Definition
    Get-Content (Join-Path $here a.txt), "$PSCommandPath\b.txt"
    #                      ^^^^^ not-a-directory
    #                                     ^^^^^^^^^^^^^^ not-a-directory`,
  );
  finds(
    "a program's full path",
    String.raw`
    $setup = 'C:\in\setup.exe'
    Set-Location $setup
    #            ^^^^^^ not-a-directory`,
  );
  finds(
    'the profile and a listed file',
    String.raw`
    Join-Path $PROFILE Modules
    #         ^^^^^^^^ not-a-directory
    dir C:\in -File | % { Push-Location $_.FullName }
    #                                   ^^^^^^^^^^^ not-a-directory`,
  );
  finds(
    "a caller's argument",
    `
    function Get-Config($Root) { Get-Content (Join-Path $Root a.json) }
    Get-Config $PSCommandPath
    #          ^^^^^^^^^^^^^^ not-a-directory`,
  );

  silent('a child that steps out', String.raw`Join-Path $PSCommandPath ..\a.txt; Get-Item "$PSCommandPath\..\a.txt"`);
  silent(
    'folders',
    String.raw`cd $PSScriptRoot; cd (Split-Path $PSCommandPath); dir C:\in -Filter *.app | % { Join-Path $_.FullName Contents }`,
  );
  silent('a registry key named after a program', String.raw`Join-Path 'HKLM:\Software\App Paths\app.exe' Options`);
  silent('a sibling', `Get-Item "$PSCommandPath.log"`);
  silent(
    'a temporary file that becomes a folder',
    `$temp = New-TemporaryFile; Remove-Item $temp; mkdir $temp; Join-Path $temp a.txt`,
  );
  silent(
    'a helper that asks first',
    `function Find($In) { if (Test-Path $In -PathType Container) { Join-Path $In a } }; Find $PSCommandPath`,
  );

  fixes('a move', `cd $MyInvocation.MyCommand.Path`, `cd $PSScriptRoot`, { safe: true });
  fixes('a string', String.raw`Get-Item "$PROFILE\Modules"`, String.raw`Get-Item "$(Split-Path $PROFILE)\Modules"`, {
    safe: false,
  });
  silent("a drive's root", 'if (-not (Test-Path C:\\)) { New-Item C:\\ }; New-Item C:\\a.txt');
  silent('a test of the refusal', 'It refuses { Assert-Fails { Publish-Module -Path $PSCommandPath } }');
  finds(
    'a temporary file as a destination folder',
    String.raw`
$t = New-TemporaryFile
Expand-Archive C:\a.zip -DestinationPath $t
#                                        ^^ not-a-directory
`,
  );
  silent(
    'a new name in the temporary folder',
    String.raw`
$t = Join-Path $env:TEMP (New-Guid)
Expand-Archive C:\a.zip -DestinationPath $t
`,
  );
  finds(
    "a module's file",
    String.raw`
$base = (Get-Module Foo).Path
Get-Content (Join-Path $base 'data.json')
#                      ^^^^^ not-a-directory
`,
  );
  silent(
    "a module's folder",
    String.raw`
$base = (Get-Module Foo).ModuleBase
Get-Content (Join-Path $base 'data.json')
`,
  );
  silent('a temporary file that is removed first', String.raw`$t = New-TemporaryFile; Remove-Item $t; Expand-Archive a.zip $t`);
  finds(
    "an untyped New-Item on a caller's folder",
    String.raw`
param($d) if (!(Test-Path $d)) { New-Item $d }; Set-Content (Join-Path $d a.txt) 1
#                                ^^^^^^^^^^^ not-a-directory`,
  );
  silent("an untyped New-Item on a caller's key", String.raw`param($k) New-Item $k; New-Item $k\Sub`);

  silent(
    'a temporary file that is removed and then tested',
    String.raw`$p = [IO.Path]::GetTempFileName(); Remove-Item $p; Test-Path $p; Join-Path $p a.ps1`,
  );

  finds(
    "a manifest given for a module's folder",
    String.raw`
  param($Out) Publish-Module -Path $Out\M\M.psd1
#                                  ^^^^^^^^^^^^^ not-a-directory`,
  );

  finds(
    "a wildcard as robocopy's source",
    String.raw`
robocopy "$PSScriptRoot\*.dll" D:\out
#        ^^^^^^^^^^^^^^^^^^^^^ not-a-directory`,
  );
  silent("a wildcard after robocopy's folders", String.raw`robocopy $PSScriptRoot D:\out *.dll`);
});
