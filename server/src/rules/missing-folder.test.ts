import { casesOf } from '../testing/rule-cases';
import { missingFolder } from './missing-folder';

const ps = String.raw;

describe('missing-folder', () => {
  const { finds, silent, fixes } = casesOf(missingFolder, { targets: ['pwsh-windows'] });

  finds(
    'a file in a folder that nothing creates, once',
    ps`
Add-Content $env:ProgramData\Widget\a.log 1; Add-Content $env:ProgramData\Widget\b.log 1
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
    { message: /Widget is not there yet, Add-Content fails/ },
  );
  finds(
    'a folder on a drive with an unknown letter, and not its root',
    ps`
$d = Get-Letter; Set-Content "$($d):\a.txt" 1; Set-Content "$($d):\logs\a.txt" 1
#                                              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
  );
  finds(
    'a folder that another branch creates',
    ps`
param($d, $Full) if ($Full) { mkdir $d\logs } else { Set-Content $d\logs\a.txt 1 }
#                                                    ^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder warning if first-run`,
  );
  finds(
    'a folder that is created too late',
    ps`
[IO.File]::WriteAllText('C:\Logs\a.txt', 'x'); mkdir C:\Logs -Force
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder warning if first-run`,
  );
  finds(
    'a folder that was removed',
    ps`
param($d) Remove-Item $d -Recurse; Copy-Item a.txt $d\a.txt
#                                  ^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder`,
  );
  finds(
    'a folder that was found missing',
    ps`
param($d) if (!(Test-Path $d)) { New-Item $d\a.txt }
#                                ^^^^^^^^^^^^^^^^^ missing-folder warning if first-run`,
  );
  finds(
    'several items copied to a name',
    ps`
Copy-Item C:\drop\* C:\site -Recurse
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
    { message: /gives that name to the first item/ },
  );
  finds(
    'a policy key',
    ps`
Set-ItemProperty HKLM:\Software\Policies\Microsoft\Edge A 1
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder warning if first-run`,
  );
  finds(
    'a key below one that may be missing',
    ps`
New-Item HKCU:\Software\Contoso\Tool
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
  );
  finds(
    'the profile',
    ps`
Add-Content $PROFILE 'Set-Alias a b'
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder warning if first-run`,
  );
  silent('a folder that is created first', ps`if (!(Test-Path C:\Logs)) { mkdir C:\Logs }; Set-Content C:\Logs\a.txt 1`);
  silent(
    'a folder that is created under the same condition',
    ps`param($Log) if ($Log) { mkdir C:\Logs }; if ($Log) { Set-Content C:\Logs\a.txt 1 }`,
  );
  silent('a folder that other code is given', ps`Initialize-Folder C:\Logs; Set-Content C:\Logs\a.txt 1`);
  silent('a folder of the workspace', ps`Set-Content $PSScriptRoot\docs\a.md 1`, { files: ['docs/b.md'] });
  silent(
    'commands that create the folder',
    ps`New-Item C:\A\a.txt -Force; Start-Transcript C:\B\a.txt; Expand-Archive a.zip C:\C\d; Copy-Item src C:\D\e -Recurse`,
  );
  fixes(
    'a folder',
    ps`Set-Content C:\Logs\a.txt 1`,
    ps`$null = New-Item -ItemType Directory -Path (Split-Path C:\Logs\a.txt) -Force
Set-Content C:\Logs\a.txt 1`,
  );
  silent('a relative folder that lies beside the script', ps`Set-Content docs\a.md 1`, { files: ['docs/b.md'] });

  finds(
    'a folder that another function creates',
    ps`
  function Start-Log { mkdir C:\Logs -Force }; function Add-Log { Add-Content C:\Logs\a.txt 1 }
#                                                                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
  );
  silent(
    'the folders of every machine',
    ps`1 > $env:TEMP\a; 1 > C:\Windows\Temp\a; 1 > $HOME\Desktop\a; 1 > a; sp HKLM:\SYSTEM\CurrentControlSet\Control\Lsa A 1`,
  );
  finds(
    "a caller's folder, once",
    ps`
  param($Dir, $Name) Set-Content $Dir\$Name.txt 1; Set-Content $Dir\b.txt 1
#                    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
    { message: /^If <\$Dir> is not/ },
  );
  finds(
    "the folder of a caller's file",
    ps`
  param($File) Out-File $File
#              ^^^^^^^^^^^^^^ missing-folder if first-run`,
    { message: /^If the folder of <\$File> is not/ },
  );
  silent("a caller's folder that is tested", ps`param($Dir) if (Test-Path $Dir) { Set-Content $Dir\a.txt 1 }`);
  finds(
    'a file that is copied to a missing folder',
    ps`
  Copy-Item C:\a.txt C:\app\conf
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
    { message: /gives that name to the first item/ },
  );
  finds(
    "a program's own folder",
    ps`
  Copy-Item C:\a.dll $env:ProgramFiles\Tool\a.dll
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
  );
  silent('a file that is renamed in its folder', ps`Move-Item C:\app\a.conf C:\app\a.conf.bak`);

  silent(
    'a property that is read again after the folder is made',
    ps`$c = Get-Config; mkdir $c.Dir -Force; Set-Content "$($c.Dir)\a.txt" 1`,
  );

  finds(
    'a profile that is tested and then added to',
    ps`
  if (Test-Path $PROFILE) { Get-Content $PROFILE }; Add-Content $PROFILE a
#                                                   ^^^^^^^^^^^^^^^^^^^^^^ missing-folder warning if first-run`,
  );
  finds(
    'a write deep under one try',
    ps`
  function Main { 1; 2; 3; 4; 5; Set-Content C:\Logs\a.txt 1 }; try { Main } catch { Send-Alert }
#                                ^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
  );

  finds(
    'a deep key of Windows',
    ps`
  sp HKCU:\Software\Microsoft\Windows\CurrentVersion\Explorer\Advanced\People A 0
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
  );
  silent('the key above it', ps`sp HKCU:\Software\Microsoft\Windows\CurrentVersion\Explorer\Advanced A 0`);

  silent(
    'a file whose own object gives the folder to create',
    ps`$file = [IO.FileInfo]"C:\out\$(Get-Name)"; mkdir $file.Directory -Force; Set-Content $file.FullName 1`,
  );

  silent(
    'a folder that the script makes for its functions',
    ps`mkdir C:\Logs -Force; function Add-Log { Add-Content C:\Logs\a.txt 1 }`,
  );

  finds(
    'less of one that Windows may bring',
    ps`
  Set-ItemProperty HKLM:\SOFTWARE\Policies\Microsoft\Windows\DataCollection Mode 1
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
  );
  finds(
    'a folder that this run has named',
    ps`
  $dir = Join-Path $env:TEMP ([guid]::NewGuid())
  Set-Content $dir\a.txt 1
# ^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder warning if first-run`,
  );
  silent('one that it has also created', '$dir = Join-Path $env:TEMP ([guid]::NewGuid()); mkdir $dir; Set-Content $dir\\a.txt 1');

  silent(
    'alternatives that are each made on their branch',
    "if ($args) { $dir = 'C:\\a\\b'; mkdir $dir } else { $dir = 'C:\\c\\d'; mkdir $dir }; Set-Content $dir\\a.txt 1",
  );
  finds(
    'alternatives that nothing makes',
    ps`
  if ($args) { $dir = 'C:\a\b' } else { $dir = 'C:\c\d' }; Set-Content $dir\a.txt 1
#                                                          ^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
  );
  silent("an object's own folder", '$order = Get-Order; Set-Content "$($order.Folder)\\a.txt" 1');
  silent('another machine, in the run for Unix', 'Invoke-Command -ComputerName a { Set-Content /srv/app/logs/a.txt 1 }', {
    targets: ['pwsh-unix'],
  });
  finds(
    'that write on this machine',
    ps`
  Set-Content /srv/app/logs/a.txt 1
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
    { targets: ['pwsh-unix'] },
  );

  silent('an unknown tree that is copied to a new name', ps`$tree = Install-Tool; Copy-Item $tree $HOME\bin -Recurse`);

  finds(
    'an unknown file that is copied to a folder',
    ps`
$exe = Install-Tool; $bin = "$HOME\bin"; Copy-Item $exe $bin; Join-Path $bin a
#                                        ^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
    { message: /gives that name to the first item/ },
  );
  silent('an unknown file that is copied to a new name', ps`$exe = Install-Tool; Copy-Item $exe $HOME\postinst`);

  finds(
    'either profile, where a test has found the file',
    ps`
param([switch] $All) $p = if ($All) { $PROFILE.CurrentUserAllHosts } else { $PROFILE }; if (Test-Path $p) { 'old' }; Add-Content $p a
#                                                                                                                    ^^^^^^^^^^^^^^^^ missing-folder warning if first-run`,
  );
  silent('a store of certificates', ps`param($Store) Import-Certificate C:\Windows\a.cer -CertStoreLocation $Store`);

  finds(
    'a download whose catch tidies up and ends the script',
    ps`
try { iwr $args[0] -OutFile C:\tools\a.exe } catch { $ProgressPreference = 'Continue'; exit 1 }
#     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
  );
  silent(
    'a download whose catch goes on',
    ps`try { iwr $args[0] -OutFile C:\tools\a.exe } catch { $ProgressPreference = 'Continue' }`,
  );

  finds(
    "a program's log",
    ps`
  msiexec /i a.msi /l*v "$env:TEMP\logs\a.log"
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
  );
  silent(
    "a program's log in a folder that is made first",
    ps`$null = mkdir "$env:TEMP\logs" -Force; msiexec /i a.msi /l*v "$env:TEMP\logs\a.log"`,
  );
  finds(
    'a download by curl',
    ps`
  curl.exe -o "$env:TEMP\tools\a.zip" https://example.com/a.zip
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-folder if first-run`,
  );
  silent('curl with --create-dirs', ps`curl.exe --create-dirs -o "$env:TEMP\tools\a.zip" https://example.com/a.zip`);
  silent('7z, which creates the folder', ps`7z a "$env:TEMP\out\a.7z" $PSScriptRoot`);

  silent('a setting of the Linux kernel', ps`Set-Content /proc/sys/kernel/core_pattern core`, { targets: ['pwsh-unix'] });
});
