import { casesOf } from '../testing/rule-cases';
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
  finds(
    'a file given to a program',
    String.raw`
msiexec /i .\app.msi /qn
#          ^^^^^^^^^ location-dependent
`,
    { targets: ['powershell-5.1'], files: ['app.msi'] },
  );
  silent('an anchored file given to a program', String.raw`msiexec /i "$PSScriptRoot\app.msi" /qn`, {
    targets: ['powershell-5.1'],
    files: ['app.msi'],
  });
  finds(
    'a pattern in a folder beside the script',
    String.raw`
Copy-Item .\files\* C:\App -Recurse
#         ^^^^^^^^^ location-dependent
`,
    { targets: ['powershell-5.1'], files: ['files/a.txt'] },
  );
  silent('an anchored pattern', String.raw`Copy-Item $PSScriptRoot\files\* C:\App -Recurse`, {
    targets: ['powershell-5.1'],
    files: ['files/a.txt'],
  });
  finds(
    'a folder that is copied',
    String.raw`
Copy-Item .\files C:\App -Recurse
#         ^^^^^^^ location-dependent
`,
    { targets: ['powershell-5.1'], files: ['files/a.txt'] },
  );
  silent('an anchored folder', String.raw`Copy-Item $PSScriptRoot\files C:\App -Recurse`, {
    targets: ['powershell-5.1'],
    files: ['files/a.txt'],
  });
  finds(
    'a file that is resolved first',
    String.raw`
$s = Get-Content (Resolve-Path .\settings.json) -Raw
#                              ^^^^^^^^^^^^^^^ location-dependent
`,
    { files: ['settings.json'] },
  );
  silent('an anchored file that is resolved', String.raw`$s = Get-Content (Resolve-Path $PSScriptRoot\settings.json) -Raw`, {
    files: ['settings.json'],
  });
  finds(
    'the resolved location',
    String.raw`
$here = (Resolve-Path .).Path
. "$here\lib.ps1"
# ^^^^^^^^^^^^^^^ location-dependent
`,
    { files: ['lib.ps1'] },
  );
  silent(
    'a root kept in a variable',
    String.raw`
$here = $PSScriptRoot
. "$here\lib.ps1"
`,
    { files: ['lib.ps1'] },
  );
  finds(
    'a file that is read and then written',
    String.raw`
$s = Get-Content settings.json
#                ^^^^^^^^^^^^^ location-dependent
$s | Set-Content settings.json
`,
    { files: ['settings.json'] },
  );
  silent(
    'a pushed location',
    String.raw`
Push-Location $PSScriptRoot
$s = Get-Content settings.json
$s | Set-Content settings.json
Pop-Location
`,
    { files: ['settings.json'] },
  );
});
