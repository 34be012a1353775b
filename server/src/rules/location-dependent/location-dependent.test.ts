import { casesOf } from '../../testing/rule-cases';
import { locationDependent } from './location-dependent';

const ps = String.raw;

describe('location-dependent', () => {
  const { finds, silent, fixes } = casesOf(locationDependent, {
    targets: ['pwsh-windows'],
    files: ['lib.ps1', 'config.json', 'Tools/Tools.psd1'],
  });

  finds(
    'a dot-source, an import and a read',
    String.raw`
    . .\lib.ps1
    # ^^^^^^^^^ location-dependent warning if elsewhere
    Import-Module ./tools
    #             ^^^^^^^ location-dependent warning if elsewhere
    Get-Content config.json
    #           ^^^^^^^^^^^ location-dependent warning if elsewhere`,
  );
  finds(
    'a path through a variable',
    String.raw`
    $file = '.\config.json'
    gc -Raw $file
    #       ^^^^^ location-dependent warning if elsewhere`,
  );
  finds(
    'a path under $PWD',
    String.raw`
    Get-Content "$PWD\config.json"
    #           ^^^^^^^^^^^^^^^^^^ location-dependent warning if elsewhere`,
  );
  finds(
    "a parameter's default",
    `
    param($Config = 'config.json')
    Get-Content $Config
    #           ^^^^^^^ location-dependent warning if elsewhere`,
  );

  silent('a script that sets its location', String.raw`Set-Location $PSScriptRoot; . .\lib.ps1`);
  silent('the location itself', `Get-ChildItem .; Get-ChildItem *.json; Get-Item ..`);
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
#          ^^^^^^^^^ location-dependent warning if elsewhere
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
#         ^^^^^^^^^ location-dependent warning if elsewhere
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
#         ^^^^^^^ location-dependent warning if elsewhere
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
#                              ^^^^^^^^^^^^^^^ location-dependent warning if elsewhere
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
# ^^^^^^^^^^^^^^^ location-dependent warning if elsewhere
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
#                ^^^^^^^^^^^^^ location-dependent warning if elsewhere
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

  fixes(
    'a path with a variable in it',
    String.raw`param($Name) gc ".\Tools\$Name.psd1"`,
    String.raw`param($Name) gc "$PSScriptRoot\Tools\$Name.psd1"`,
  );
  finds(
    'an item further up in the workspace, and one that is nowhere',
    `
Get-Content config.json, other.json
#           ^^^^^^^^^^^ location-dependent if elsewhere
#                        ^^^^^^^^^^ location-dependent if elsewhere`,
    { name: 'build/run.ps1' },
  );
  fixes(
    'all the files that it dot-sources, at once',
    `. ./lib.ps1; . ./b.ps1`,
    `. "$PSScriptRoot/lib.ps1"; . "$PSScriptRoot/b.ps1"`,
    { files: ['lib.ps1', 'b.ps1'] },
  );
  silent("a drive's root and a module's command", String.raw`New-PSDrive HKCR Registry HKEY_CLASSES_ROOT; Tools\Install`);
  fixes('an item further up', `gc ./config.json`, `gc "$PSScriptRoot/../config.json"`, { name: 'build/run.ps1' });
  silent('what a program may have made', `git clone $args[0] app; Get-Content app/other.json`);
  finds(
    'a bare name given to Start-Process',
    `
Start-Process setup.exe; Start-Process notepad.exe
#             ^^^^^^^^^ location-dependent warning if elsewhere`,
    { files: ['setup.exe'] },
  );

  finds(
    'a tool beside the script, by its bare name',
    `
  agent /quiet; git pull; . lib.ps1
# ^^^^^ location-dependent warning if other-machine
#                           ^^^^^^^ location-dependent warning if other-machine`,
    { files: ['agent.exe', 'lib.ps1'] },
  );
  silent('a tool whose folder is put on PATH', `$env:PATH += ";$PSScriptRoot"; agent /quiet`, { files: ['agent.exe'] });

  finds(
    "a caller's path after a move",
    `
param($List) Push-Location $PSScriptRoot; Get-Content $List; Remove-Item $List
#                                                     ^^^^^ location-dependent warning if elsewhere`,
  );
  finds(
    'a folder that is entered and then named again',
    `
param($Dir) Set-Location $Dir; Get-ChildItem $Dir
#                                            ^^^^ location-dependent warning if elsewhere`,
  );
  finds(
    'a path that may be meant from another parameter',
    `
param($Repo, $Project) Set-Location $Repo; Get-Item $Project
#                                                   ^^^^^^^^ location-dependent if elsewhere`,
  );
  silent('a path that is resolved first', `param($List) $List = Convert-Path $List; Push-Location $PSScriptRoot; gc $List`);
  silent('a path after the way back', `param($List) Push-Location $PSScriptRoot; git pull; Pop-Location; gc $List`);
  silent('a path with a relative default', `param($List = 'a.txt') Set-Location $PSScriptRoot; gc $List`);

  finds(
    'git in a script that works on its own folder',
    `
  git describe > "$PSScriptRoot/version.txt"
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ location-dependent if elsewhere`,
  );
  silent('git in a script that works on the location', `. $PSScriptRoot/lib.ps1; git describe`);

  finds(
    'a relative write among paths that start at the script',
    ps`
Import-Csv $PSScriptRoot\in.csv | Export-Clixml result.xml
#                                               ^^^^^^^^^^ location-dependent if elsewhere
`,
  );
  silent('a relative write in a script that works only on the location', `Get-Process | Export-Clixml result.xml`);
});
