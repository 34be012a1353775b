import { casesOf } from '../../testing/rule-cases';
import { locationDependent } from './location-dependent';

describe('location-dependent', () => {
  const { finds, silent, fixes } = casesOf(locationDependent, {
    targets: ['pwsh-windows'],
    files: ['lib.ps1', 'config.json', 'Tools/Tools.psd1'],
  });

  finds(
    'a dot-source, an import and a read',
    String.raw`
    . .\lib.ps1
    # ^^^^^^^^^ location-dependent
    Import-Module ./tools
    #             ^^^^^^^ location-dependent
    Get-Content config.json
    #           ^^^^^^^^^^^ location-dependent`,
  );
  finds(
    'a path through a variable',
    String.raw`
    $file = '.\config.json'
    gc -Raw $file
    #       ^^^^^ location-dependent`,
  );
  finds(
    'a path under $PWD',
    String.raw`
    Get-Content "$PWD\config.json"
    #           ^^^^^^^^^^^^^^^^^^ location-dependent`,
  );
  finds(
    "a parameter's default",
    `
    param($Config = 'config.json')
    Get-Content $Config
    #           ^^^^^^^ location-dependent`,
  );

  silent('a script that sets its location', String.raw`Set-Location $PSScriptRoot; . .\lib.ps1`);
  silent('a file that is not beside the script', `Get-Content other.json; Get-ChildItem .; Get-ChildItem Tools`);
  silent('an anchored path', String.raw`. $PSScriptRoot\lib.ps1`);
  silent('a file that the script writes', `Set-Content config.json '{}'; Get-Content config.json`);
  silent('a build file', String.raw`task Build { . .\lib.ps1 }`);

  fixes('a dot-source', `. ./lib.ps1`, `. "$PSScriptRoot/lib.ps1"`, { safe: false });
  fixes(
    'a read together with its test',
    `if (Test-Path config.json) { gc config.json }`,
    String.raw`if (Test-Path "$PSScriptRoot\config.json") { gc "$PSScriptRoot\config.json" }`,
  );
});
