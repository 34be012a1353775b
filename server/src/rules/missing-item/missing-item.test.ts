import { casesOf } from '../../testing/rule-cases';
import { missingItem } from './missing-item';

const ps = String.raw;

describe('missing-item', () => {
  const { finds, silent, fixes } = casesOf(missingItem, { targets: ['pwsh-windows'] });

  finds(
    'a folder that is cleared away and then created',
    ps`
  Remove-Item C:\stage -Recurse; mkdir C:\stage
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-item warning if first-run`,
  );
  finds(
    'a delete, a listing and a key',
    ps`
  Remove-Item $env:TEMP\a.zip; dir C:\Logs; gp HKLM:\SOFTWARE\Vendor
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-item if first-run
#                              ^^^^^^^^^^^ missing-item if first-run
#                                           ^^^^^^^^^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );
  finds(
    "a pattern's folder",
    ps`
  param($Dir) Get-ChildItem $Dir\*.nupkg
#             ^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-item if first-run`,
    { message: /^If <\$Dir> is not there yet/ },
  );
  finds(
    'an item once',
    ps`
  gc C:\app\a.json; gc C:\app\a.json
# ^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );
  finds(
    "a caller's output path that is resolved",
    ps`
  param($Out) dotnet publish -o (Convert-Path $Out)
#                                ^^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );
  silent("a caller's input file", ps`param($In) Get-Content (Convert-Path $In)`);
  silent('a tested item', ps`if (Test-Path C:\stage) { Remove-Item C:\stage }`);
  silent('a handled error', ps`Remove-Item C:\a -ErrorAction Ignore; try { gc C:\b -ErrorAction Stop } catch { 'none' }`);
  silent('what the script or a program has made', ps`Set-Content C:\a.txt 1; Remove-Item C:\a.txt; make; Remove-Item b.obj`);
  silent('what every machine has', ps`dir $env:TEMP; Remove-Item $env:TEMP\*.tmp; gc $env:windir\win.ini`);
  silent('a listed item', ps`foreach ($one in dir $env:TEMP) { Remove-Item $one.FullName }`);
  silent('an item of the workspace', ps`gc $PSScriptRoot\a.json`, { files: ['a.json'] });
  silent('a recursive listing, which searches for its last name', ps`dir C:\Logs -Recurse`);
  fixes('a delete', ps`Remove-Item C:\a.txt`, ps`if (Test-Path -LiteralPath C:\a.txt) { Remove-Item C:\a.txt }`, { safe: false });
  fixes('a delete by pattern', ps`Remove-Item C:\out\*`, ps`if (Test-Path -Path C:\out\*) { Remove-Item C:\out\* }`);

  silent('a property that is read again after its test', ps`$c = Get-Config; if (Test-Path $c.Dir) { Remove-Item $c.Dir }`);
  finds(
    'a property that is not tested',
    ps`
  $c = Get-Config; Remove-Item $c.Dir
#                  ^^^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );

  finds(
    'a value',
    ps`
  Remove-ItemProperty HKCU:\Environment Tool
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );
  silent('a value that is read first', ps`if (gp HKCU:\Environment Tool -ea 0) { Remove-ItemProperty HKCU:\Environment Tool }`);
  finds(
    'a script in the profile',
    ps`
  . $HOME\local.ps1
# ^^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );
  silent('the one source of a copy', ps`Copy-Item C:\app\a.txt $env:TEMP`);

  silent('a script on a share', ps`. \\server\share\lib.ps1`);

  finds(
    'a delete that stops on an error',
    ps`
cd C:\; Remove-Item C:\stage -Recurse -ErrorAction Stop
#       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );
  silent('a read that stops on an error', ps`Get-ChildItem C:\stage -ErrorAction Stop`);
  finds(
    'a folder that is cleared and filled after a program has run',
    ps`
param($Root) git pull; Remove-Item $Root\out -Recurse; Expand-Archive C:\Windows\a.zip $Root\out
#                      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-item warning if first-run`,
  );
  silent('a folder that is only cleared after a program has run', ps`param($Root) git pull; Remove-Item $Root\out -Recurse`);
  finds(
    'a registry value whose error is silenced in vain',
    ps`
$v = Get-ItemPropertyValue HKCU:\Environment -Name Proxy -ErrorAction SilentlyContinue
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-item warning if first-run`,
    { message: /-ErrorAction does not hide that/ },
  );
  silent(
    'a registry value whose error is caught',
    ps`try { Get-ItemPropertyValue HKCU:\Environment -Name Proxy -ErrorAction SilentlyContinue } catch { }`,
  );
  silent('a path that a command gives', ps`Get-Item (Save-Download a)`);
  finds(
    'a name below a path that a command gives',
    ps`
$d = Save-Download a; Get-Item $d\bin
#                     ^^^^^^^^^^^^^^^ missing-item if first-run`,
  );

  silent('a whole path that an object gives', ps`param($Account) Get-ChildItem $Account.Folder`);
  finds(
    'a whole path that a caller gives',
    ps`
param($Folder) Remove-Item $Folder
#              ^^^^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );

  silent('a file that a method has got', ps`$chart = Get-Chart; $chart.Export('C:\out\a.png'); Get-Item C:\out\a.png`);
  finds(
    'a file beside one that a method has got',
    ps`
$chart = Get-Chart; $chart.Export('C:\out\a.png'); Get-Item C:\out\b.png
#                                                  ^^^^^^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );
  silent('a file in a folder that a command gives', ps`$d = Save-Download a; Get-Content $d\manifest.json`);
  finds(
    'a file in a folder from the registry',
    ps`
$d = (Get-ItemProperty HKLM:\Software).Dir; Get-Content $d\manifest.json
#                                           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );
  silent('a delete of what a command gives', ps`$file = Save-Download a; Remove-Item $file`);
  silent("a caller's folder that the workspace has", ps`param($Root) Get-ChildItem $Root\private\tasks`, {
    files: ['private/tasks/a.txt'],
  });
  finds(
    "a caller's folder that the workspace lacks",
    ps`
param($Root) Get-ChildItem $Root\private\tasks
#            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );
  silent('a folder in a build task', ps`task Pack Build, { Get-ChildItem C:\stage\libs }`);
  finds(
    'a folder in another block',
    ps`
Register-Job Pack { Get-ChildItem C:\stage\libs }
#                   ^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );
  silent('a search on another machine', ps`Invoke-Command -ComputerName a { Get-Item C:\App\*\bin }`);
  finds(
    'a search on this machine',
    ps`
  Get-Item C:\App\*\bin
# ^^^^^^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );
});
