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
    'a path under $PWD',
    String.raw`
    Get-Content "$PWD\config.json"
    #           ^^^^^^^^^^^^^^^^^^ location-dependent warning if elsewhere`,
  );

  silent('a script that sets its location', String.raw`Set-Location $PSScriptRoot; . .\lib.ps1`);
  silent('an anchored path', String.raw`. $PSScriptRoot\lib.ps1`);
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

  finds(
    'a relative write among paths that start at the script',
    ps`
Import-Csv $PSScriptRoot\in.csv | Export-Clixml result.xml
#                                               ^^^^^^^^^^ location-dependent if elsewhere
`,
  );

  finds(
    'a path where it is written',
    ps`
  $file = '.\config.json'
#         ^^^^^^^^^^^^^^^ location-dependent warning if elsewhere
  gc -Raw $file`,
  );
  finds(
    "a parameter's default",
    ps`
  param($Config = 'config.json')
#                 ^^^^^^^^^^^^^ location-dependent warning if elsewhere
  Get-Content $Config`,
  );
  finds(
    'the location where it is kept',
    ps`
  $here = (Resolve-Path .).Path
#         ^^^^^^^^^^^^^^^^^^^^^ location-dependent warning if elsewhere
  . "$here\lib.ps1"`,
  );
  fixes(
    'the location where it is kept',
    ps`$root = Get-Location; gc (Join-Path $root config.json)`,
    ps`$root = $PSScriptRoot; gc (Join-Path $root config.json)`,
  );
  finds(
    'the parent of the location',
    ps`
  $root = Split-Path $PWD
#         ^^^^^^^^^^^^^^^ location-dependent warning if elsewhere
  gc "$root\config.json"
  Set-Location ..
#              ^^ location-dependent if elsewhere`,
    { name: 'build/run.ps1' },
  );
  silent('the location itself', ps`Get-ChildItem .; Get-ChildItem *.json; Get-Item $PWD`);
  finds(
    'a file that the script writes, once',
    ps`
  Set-Content config.json 1; Get-Content config.json
#             ^^^^^^^^^^^ location-dependent if elsewhere`,
    { message: /Set-Content writes 'config.json' there/ },
  );
  finds(
    'a folder and all in it, once',
    ps`
  mkdir out; gc out\a.txt; Remove-Item out\b.txt
#       ^^^ location-dependent if elsewhere`,
  );
  finds(
    'a test alone',
    ps`
  if (Test-Path config.json) { 'found' }
#               ^^^^^^^^^^^ location-dependent if elsewhere`,
  );
  finds(
    "the workspace's files given to a program and to an unknown command",
    ps`
  nuget restore Tools/Tools.psd1; Invoke-Check .\lib.ps1
#               ^^^^^^^^^^^^^^^^ location-dependent if elsewhere
#                                              ^^^^^^^^^ location-dependent if elsewhere`,
  );
  silent('words that name nothing in the workspace', ps`nuget restore a/b.config; Invoke-Check .\other.ps1; Invoke-Check Tools`);
  silent("the script's own name", ps`Write-Banner (Split-Path -Leaf $PSCommandPath)`);
  silent('a module that is looked for on PSModulePath', ps`Import-Module Tools/Tools.psd1`);
  finds(
    'git and a listing in a script that loads its library',
    ps`
  . $PSScriptRoot/lib.ps1; git describe; Get-ChildItem -Recurse
#                          ^^^^^^^^^^^^ location-dependent if elsewhere
#                                        ^^^^^^^^^^^^^^^^^^^^^^ location-dependent if elsewhere`,
  );
  silent('git in a script that works only on the location', ps`git describe`);
  finds(
    "a caller's path after a move, where the workspace is the caller",
    ps`
  param($List) Push-Location $PSScriptRoot; Get-Content $List
#                                                       ^^^^^ location-dependent if elsewhere`,
    { files: { 'run.ps1': '& $PSScriptRoot/script.ps1 $PSScriptRoot/a.txt' } },
  );

  silent("a package's name that a folder has too", ps`Install-Thing vlc.portable`, { files: ['vlc.portable/a.txt'] });

  fixes(
    'a path that is kept',
    ps`$file = Join-Path $PWD config.json; gc $file`,
    ps`$file = Join-Path $PSScriptRoot config.json; gc $file`,
  );

  finds(
    'a test that loads from the top of the workspace',
    ps`
  Import-Module ./Tools/Tools.psd1
#               ^^^^^^^^^^^^^^^^^^ location-dependent warning if elsewhere`,
    { name: 'tests/a.Tests.ps1' },
  );

  finds(
    'less where the scripts of a folder all load a file so',
    ps`
  . ./lib.ps1
#   ^^^^^^^^^ location-dependent if elsewhere`,
    { files: { 'lib.ps1': '', 'b.ps1': '. ./lib.ps1', 'c.ps1': '. ./lib.ps1' } },
  );
  finds(
    'that load in a script which knows its folder',
    ps`
  . ./lib.ps1; dir $PSScriptRoot
#   ^^^^^^^^^ location-dependent warning if elsewhere`,
    { files: { 'lib.ps1': '', 'b.ps1': '. ./lib.ps1', 'c.ps1': '. ./lib.ps1' } },
  );

  silent('a file that a program may have left in the location', ps`dotnet restore a -bl; Copy-Item msbuild.binlog C:\logs`);
  finds(
    'that file with no program before it',
    ps`
Copy-Item msbuild.binlog C:\logs
#         ^^^^^^^^^^^^^^ location-dependent if elsewhere`,
  );
});
