import { casesOf } from '../../testing/rule-cases';
import { missingDrive } from './missing-drive';

const ps = String.raw;

describe('missing-drive', () => {
  const { finds, silent, fixes } = casesOf(missingDrive, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a drive that is mounted later',
    ps`
$target = Join-Path 'U:\backup' today
#                   ^^^^^^^^^^^ missing-drive
New-PSDrive -Name U -PSProvider FileSystem -Root \\server\share -Persist`,
    { message: /only mounted on line 4/ },
  );
  finds(
    'a drive that net use mounts later',
    ps`
$root = 'U:\backup'
$target = Join-Path $root today
#                   ^^^^^ missing-drive
net use U: \\server\share`,
  );
  finds(
    'a drive that is tested for afterwards',
    ps`
$target = Join-Path 'U:\backup' today
#                   ^^^^^^^^^^^ missing-drive warning if other-machine
if (-not (Test-Path U:\)) { return }`,
  );
  finds(
    'hives that are no drives',
    ps`
Get-ItemProperty 'HKCR:\.txt'
#                ^^^^^^^^^^^^ missing-drive
Test-Path HKU:\.DEFAULT\Software
#         ^^^^^^^^^^^^^^^^^^^^^^ missing-drive
Get-ItemProperty 'HKEY_LOCAL_MACHINE\Software\Demo'
#                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-drive
Test-Path HKLM\Software\Demo
#         ^^^^^^^^^^^^^^^^^^ missing-drive`,
  );
  finds(
    'a drive that ended with its function',
    ps`
function Mount-Data { New-PSDrive Data FileSystem C:\data }
Mount-Data
Get-Content Data:\a.txt
#           ^^^^^^^^^^^ missing-drive`,
    { message: /ended when Mount-Data returned/ },
  );
  finds(
    'a path for another computer',
    ps`
$log = Join-Path E:\logs a.log
#      ^^^^^^^^^^^^^^^^^^^^^^^ missing-drive warning if other-machine
Invoke-Command -ComputerName web { Get-Content $using:log }
$share = Get-CimInstance Win32_Share -ComputerName web
$file = Join-Path $share.Path a.txt
#       ^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-drive if other-machine`,
  );
  silent('a path for both computers', ps`$p = Join-Path E:\a b; gc $p; icm -ComputerName web { gc $using:p }`);
  silent("this computer's share", ps`Join-Path (Get-CimInstance Win32_Share).Path a.txt`);
  silent('other drives', ps`$p = Join-Path D:\a b; Test-Path $p; Get-Item HKLM:\Software, Env:PATH, Cert:\, IIS:\Sites`);
  silent('a drive that is mounted first', ps`New-PSDrive U FileSystem \\a\b; Join-Path U:\a b`);
  silent(
    'a drive that is mounted if it lacks',
    ps`if (-not (Test-Path HKCR:)) { New-PSDrive HKCR Registry HKEY_CLASSES_ROOT }; gi HKCR:\a`,
  );
  silent('a drive that is tested for first', ps`if (Test-Path U:\) { Join-Path U:\a b }; Test-Path U:\ `);
  silent('a drive with a scope', ps`function M { New-PSDrive HKU Registry HKEY_USERS -Scope Global }; M; gci HKU:\a`);
  silent(
    'a drive used inside its function',
    ps`function Read { gci HKU:\a }; function M { New-PSDrive HKU Registry HKEY_USERS; Read }; M; M`,
  );
  silent('a drive that another file mounts', ps`gi HKCR:\a`, {
    files: { 'setup.ps1': 'New-PSDrive -Name HKCR -PSProvider Registry -Root x' },
  });
  silent('keys for other tools', ps`reg query HKLM\Software; gi Registry::HKEY_USERS\a; Join-Path HKLM\Software a`);
  fixes('with the provider', ps`gi 'HKCR:\.txt'`, ps`gi 'Registry::HKEY_CLASSES_ROOT\.txt'`);
  fixes('with Combine', ps`$p = Join-Path U:\a b; subst U: C:\x`, ps`$p = [IO.Path]::Combine('U:\a', 'b'); subst U: C:\x`);
  fixes(
    'with a scope',
    ps`function M { ndr D1 FileSystem C:\a }; M; gi D1:\a`,
    ps`function M { ndr D1 FileSystem C:\a -Scope Script }; M; gi D1:\a`,
  );
  silent('a drive that is put together', "$hive = 'hkcu'; Test-Path ($hive + ':' + '\\Software')");

  finds(
    'a drive that was removed',
    ps`
New-PSDrive -Name Dep -PSProvider FileSystem -Root \\srv\s
Remove-PSDrive Dep
Copy-Item C:\a.txt Dep:\in
#                  ^^^^^^^ missing-drive`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a drive that was removed, once mended',
    ps`
New-PSDrive -Name Dep -PSProvider FileSystem -Root \\srv\s
Copy-Item C:\a.txt Dep:\in`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a key as regedit shows it',
    ps`
Get-ItemProperty 'Computer\HKEY_LOCAL_MACHINE\SOFTWARE\X'
#                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-drive`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a key as regedit shows it, once mended',
    ps`
Get-ItemProperty 'HKLM:\SOFTWARE\X'`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "the script's drive in a job",
    ps`
New-PSDrive -Name Data -PSProvider FileSystem -Root \\srv\d
Start-Job { Get-ChildItem Data:\in }
#                         ^^^^^^^^ missing-drive`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "the script's drive in a job, once mended",
    ps`
New-PSDrive -Name Data -PSProvider FileSystem -Root \\srv\d
Start-Job { Get-ChildItem \\srv\d\in }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "the script's drive in a remote block",
    ps`
New-PSDrive HKCR Registry HKEY_CLASSES_ROOT
Invoke-Command -ComputerName a { Get-Item HKCR:\x }
#                                         ^^^^^^^ missing-drive`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "the script's drive in a remote block, once mended",
    ps`
New-PSDrive HKCR Registry HKEY_CLASSES_ROOT
Invoke-Command -ComputerName a { Get-Item Registry::HKEY_CLASSES_ROOT\x }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'the provider with one colon',
    ps`
Get-Item 'Registry:HKEY_USERS\x'
#        ^^^^^^^^^^^^^^^^^^^^^^^ missing-drive`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'the provider with one colon, once mended',
    ps`
Get-Item 'Registry::HKEY_USERS\x'`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a hive after a module of Windows is imported',
    ps`
Import-Module ActiveDirectory
Get-Item HKCR:\x
#        ^^^^^^^ missing-drive`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a hive after a module of Windows is imported, once mended',
    ps`
Import-Module ActiveDirectory
Get-Item Registry::HKEY_CLASSES_ROOT\x`,
    { targets: ['powershell-5.1'] },
  );
});
