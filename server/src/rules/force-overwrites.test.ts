import { casesOf } from '../testing/rule-cases';
import { forceOverwrites } from './force-overwrites';

const ps = String.raw;

describe('force-overwrites', () => {
  const { finds, silent, fixes } = casesOf(forceOverwrites, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a registry key',
    ps`
New-Item HKLM:\Policies\Demo -Force; Set-ItemProperty HKLM:\Policies\Demo A 1
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ force-overwrites warning if rerun
`,
    { message: /all its values and subkeys are lost/ },
  );
  finds(
    'a key through a function',
    ps`
function Set-It($Key) { ni $Key -Force | Out-Null; sp $Key A 1 }
#                       ^^^^^^^^^^^^^^ force-overwrites warning if rerun
Set-It 'Registry::HKEY_USERS\Demo'
`,
  );
  finds(
    'a key that is not used again, through a splat',
    ps`
$key = @{ Path = 'HKCU:\Software'; Name = 'Demo'; Force = $true }
New-Item @key
#^^^^^^^^^^^^ force-overwrites if rerun
`,
  );
  finds(
    'a key after a test for one value',
    ps`
$k = 'HKCU:\Software\Policies\Demo'
if (-not (Get-ItemProperty $k -Name A -EA 0)) { New-Item $k -Force; sp $k A 1 }
#                                               ^^^^^^^^^^^^^^^^^^ force-overwrites warning if rerun
`,
  );
  finds(
    'a helper in another file',
    ps`
. $PSScriptRoot\lib.ps1
Set-It HKCU:\Demo
#      ^^^^^^^^^^ force-overwrites warning if rerun
`,
    { files: { 'lib.ps1': 'function Set-It($Key) { New-Item $Key -Force; sp $Key A 1 }' } },
  );
  finds(
    'the profile',
    ps`
New-Item $PROFILE -ItemType File -Force
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ force-overwrites warning if rerun
`,
  );
  finds(
    'a log that is emptied for each line',
    ps`
function Say($m) { New-Item C:\a.log -Force; Add-Content C:\a.log $m }
#                  ^^^^^^^^^^^^^^^^^^^^^^^^ force-overwrites warning if rerun
Say a; Say b
`,
  );
  finds(
    'the same function with no call in sight, which may be a reset',
    ps`
function Say($m) { New-Item C:\a.log -Force; Add-Content C:\a.log $m }
#                  ^^^^^^^^^^^^^^^^^^^^^^^^ force-overwrites if rerun
`,
  );
  finds(
    'a profile that is appended to',
    ps`
New-Item $PROFILE -Force; Add-Content $PROFILE 'Set-Alias a b'
#^^^^^^^^^^^^^^^^^^^^^^^ force-overwrites warning if rerun
`,
  );
  silent('a filter for missing keys', ps`'HKCU:\A' | ? { -not (Test-Path $_) } | % { New-Item $_ -Force; sp $_ A 1 }`);
  silent('a folder', ps`New-Item C:\a -ItemType Directory -Force; Get-ChildItem C:\a`);
  silent('a guard', ps`$k = 'HKCU:\Demo'; if (!(Test-Path $k)) { New-Item $k -Force }`);
  silent(
    'an early return',
    ps`
function Add-Key($k) { if (Test-Path $k) { return }; New-Item $k -Force }
Add-Key HKCU:\Demo
`,
  );
  silent('a guard with Get-Item', ps`$k = 'HKCU:\Demo'; if ($null -eq (Get-Item $k -EA 0)) { New-Item $k -Force }`);
  silent(
    'a guard in a larger condition',
    ps`
param($Reset) $k = 'HKCU:\Demo'; if ($Reset -or -not (Test-Path $k)) { New-Item $k -Force }
`,
  );
  silent('a key that was removed', ps`Remove-Item HKCU:\Demo -Recurse; New-Item HKCU:\Demo\Sub -Force`);
  silent('a profile that is replaced', ps`New-Item $PROFILE -Force; Copy-Item a.ps1 $PROFILE`);
  silent('a value', ps`New-Item C:\a.log -Value x -Force; Add-Content C:\a.log y`);
  silent('a file that is written anew', ps`New-Item C:\a.txt -Force; Set-Content C:\a.txt x; Get-Content C:\a.txt`);
  silent('a name that is new on each run', ps`$l = "C:\$(Get-Date -f yyyyMMddHHmmss).log"; New-Item $l -Force; Add-Content $l x`);
  fixes(
    'a discarded result',
    ps`$null = New-Item HKCU:\A -Force`,
    ps`if (-not (Test-Path -LiteralPath HKCU:\A)) { $null = New-Item HKCU:\A -Force }`,
  );
  silent("the script's own test", ps`$k = 'HKCU:\A'; if (-not (Test-Key $k)) { New-Item $k -Force }; sp $k A 1`);
  finds(
    'a helper for any key',
    ps`
function Set-Reg { param($Path, $Name, $Value) New-Item -Path $Path -Force | Out-Null; New-ItemProperty -Path $Path -Name $Name -Value $Value -PropertyType DWord -Force }
#                                              ^^^^^^^^^^^^^^^^^^^^^^^^^^^ force-overwrites warning if rerun
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a helper for any key that tests first',
    ps`function Set-Reg { param($Path, $Name, $Value) if (-not (Test-Path $Path)) { New-Item -Path $Path -Force | Out-Null }; New-ItemProperty -Path $Path -Name $Name -Value $Value -PropertyType DWord -Force }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "a vendor's key",
    ps`
New-Item HKCU:\Software\Contoso\Tool -Force
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ force-overwrites if rerun
Set-ItemProperty HKCU:\Software\Contoso\Tool Level 1
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'an uninstall entry',
    ps`
New-Item HKLM:\Software\Microsoft\Windows\CurrentVersion\Uninstall\Tool -Force
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ force-overwrites if rerun
Set-ItemProperty HKLM:\Software\Microsoft\Windows\CurrentVersion\Uninstall\Tool DisplayName Tool
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a key that was written to before',
    ps`
Set-ItemProperty HKCU:\Software\Tool First 1
New-Item HKCU:\Software\Tool -Force
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ force-overwrites warning if rerun
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a policy that the script defines whole',
    ps`
$k = 'HKLM:\Software\Policies\Demo'
New-Item $k -Force
#^^^^^^^^^^^^^^^^^ force-overwrites if rerun
sp $k A 1; sp $k B 2; sp $k C 3; sp $k D 4
`,
  );
  finds(
    'a numbered entry, which its author writes whole',
    ps`
$key = 'HKLM:\SOFTWARE\Microsoft\Windows NT\CurrentVersion\UnattendSettings\DriverPaths\1'
  New-Item $key -Force
# ^^^^^^^^^^^^^^^^^^^^ force-overwrites if rerun
Set-ItemProperty $key Path C:\Drivers`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "one program's entry",
    ps`
$key = 'HKLM:\SOFTWARE\Microsoft\Windows\Windows Error Reporting\LocalDumps\app.exe'
  New-Item $key -Force
# ^^^^^^^^^^^^^^^^^^^^ force-overwrites if rerun
Set-ItemProperty $key DumpType 2`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a file that is read',
    ps`
param($State) New-Item $State -Type File -Force; Get-Content $State
#             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ force-overwrites warning if rerun`,
  );
  finds(
    'only the upper of two keys',
    ps`
New-Item HKLM:\Software\Policies\A -Force
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ force-overwrites warning if rerun
New-Item HKLM:\Software\Policies\A\B -Force; sp HKLM:\Software\Policies\A\B On 1`,
  );
  silent(
    'a file that is emptied once and then filled',
    ps`New-Item C:\a.log -Type File -Force; dir C:\in | % { Add-Content C:\a.log $_ }`,
  );
});
