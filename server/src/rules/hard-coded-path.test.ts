import { casesOf } from '../testing/rule-cases';
import { hardCodedPath } from './hard-coded-path';

const ps = String.raw;

describe('hard-coded-path', () => {
  const { finds, silent, fixes } = casesOf(hardCodedPath, {
    targets: ['pwsh-windows'],
    files: ['Widget.psm1', 'lib/tools/Main.ps1'],
  });

  finds(
    "the author's checkout",
    ps`
Import-Module 'E:\repos\widget\Widget.psm1'
#             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ hard-coded-path warning if other-machine`,
  );
  finds(
    'a checkout in the profile',
    ps`
. "$env:USERPROFILE\git\widget\lib\tools\Main.ps1"
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ hard-coded-path warning if other-machine`,
  );
  finds(
    "a named user's profile, where it is written",
    ps`
$d = 'C:\Users\sam\data'; gc $d\a.txt; gc $d\b.txt
#    ^^^^^^^^^^^^^^^^^^^ hard-coded-path warning if other-machine`,
  );
  finds(
    'the folders of Windows',
    ps`
& 'C:\Program Files (x86)\Tool\a.exe'; gc C:\Windows\win.ini
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ hard-coded-path if other-machine
#                                         ^^^^^^^^^^^^^^^^^^ hard-coded-path if other-machine`,
  );
  finds(
    'a further drive',
    ps`
dir D:\data
#   ^^^^^^^ hard-coded-path if other-machine`,
  );
  silent(
    'a copy that the script installs',
    ps`Copy-Item $PSScriptRoot\* C:\Tools\W -Recurse; Import-Module C:\Tools\W\Widget.psm1`,
  );
  silent('an installed module', ps`Import-Module $HOME\Documents\PowerShell\Modules\Widget\Widget.psm1`);
  silent('a path that is tested for', ps`if (Test-Path D:\data) { dir D:\data }`);
  silent("any user's profile", ps`param($User) dir C:\Users\$User\Desktop`);
  fixes('a checkout', ps`. D:\w\lib\tools\Main.ps1`, ps`. "$PSScriptRoot\lib\tools\Main.ps1"`);
  fixes('a string with a variable', ps`param($n) gc "C:\ProgramData\$n"`, ps`param($n) gc "$env:ProgramData\$n"`);
  finds(
    'a place where a few files are put, held back',
    ps`
. C:\k\Main.ps1
# ^^^^^^^^^^^^^ hard-coded-path if other-machine`,
    { name: 'lib/tools/run.ps1' },
  );

  finds(
    'a folder at the root, once',
    ps`
  & C:\tools\nuget.exe; gc C:\tools\a.txt
#   ^^^^^^^^^^^^^^^^^^ hard-coded-path if other-machine`,
    { message: /lacks that folder/ },
  );
  silent('a folder at the root that the script creates', ps`mkdir C:\tools -Force; gc C:\tools\a.txt`);
  finds(
    'a path that reaches no command',
    ps`
  $hosts = 'C:\Windows\System32\drivers\etc\hosts'
#          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ hard-coded-path if other-machine`,
  );
  finds(
    "a program's version",
    ps`
  $bin = Join-Path $env:ProgramFiles 'WiX Toolset v3.10\bin'; Test-Path $bin
#                                    ^^^^^^^^^^^^^^^^^^^^^^^ hard-coded-path if other-machine`,
    { message: /another version than WiX Toolset v3.10/ },
  );
  silent('a pattern for any version', ps`Test-Path (Join-Path $env:ProgramFiles 'WiX Toolset *\bin')`);

  finds(
    '(x86) put after the variable',
    ps`
  & "$env:ProgramFiles (x86)\Tool\a.exe"
#                     ^^^^^^^^^^^^^^^^^ hard-coded-path if other-machine`,
  );
  silent('the variable for it', ps`& "$([Environment]::GetFolderPath("ProgramFilesX86"))\Tool\a.exe"`);

  finds(
    "a table's path",
    ps`
  $setup = @{ File = 'C:\Program Files\Tool\a.exe' }
#                    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ hard-coded-path if other-machine`,
  );

  silent("Windows' own folders on another machine", "Invoke-Command -ComputerName a { dir 'C:\\Program Files\\App' }");

  silent('a folder that is only handed on', ps`$to = 'C:\tools'; Install-It $to`);
  finds(
    'a file that is handed on',
    ps`
$to = 'C:\tools\a.xlsx'; Install-It $to
#     ^^^^^^^^^^^^^^^^^ hard-coded-path if other-machine`,
  );

  silent('a folder that is listed in silence', ps`dir C:\vcpkg\packages -ErrorAction Ignore`);
  finds(
    'a folder that is listed',
    ps`
dir C:\vcpkg\packages
#   ^^^^^^^^^^^^^^^^^ hard-coded-path if other-machine`,
  );

  silent('a folder that is cleared away in silence', ps`rm C:\media -Recurse -ErrorAction Ignore`);

  silent('a folder of another machine', ps`Invoke-Command -ComputerName a { Get-Content C:\run\a.txt }`);
  silent(
    'a function that a remote block defines',
    ps`Invoke-Command -ComputerName a { function f { Get-Content C:\Windows\a.txt }; Get-Date }`,
  );
  finds(
    'a function that is defined here',
    ps`
function f { Get-Content C:\Windows\a.txt }
#                        ^^^^^^^^^^^^^^^^ hard-coded-path if other-machine`,
    { message: /does not lead into \$env:SystemRoot\.$/ },
  );
});
