import { casesOf } from '../testing/rule-cases';
import { powershellOnlyPath } from './powershell-only-path';

describe('powershell-only-path', () => {
  const { finds, silent, fixes } = casesOf(powershellOnlyPath, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'TestDrive',
    String.raw`
    It 'reads' { [IO.File]::ReadAllText('TestDrive:\a.txt') }
    #                                   ^^^^^^^^^^^^^^^^^^ powershell-only-path`,
    { message: /only PowerShell knows the drive TestDrive:/ },
  );
  finds(
    'a path joined to TestDrive',
    `
    It 'reads' { $file = Join-Path TestDrive: a.txt; [IO.File]::ReadAllText($file) }
    #                                                                       ^^^^^ powershell-only-path`,
  );
  finds(
    'the location on a mounted drive',
    String.raw`
    New-PSDrive Data FileSystem C:\data; cd Data:\
    [IO.File]::ReadAllText("$PWD\a.txt")
    #                      ^^^^^^^^^^^^ powershell-only-path`,
  );
  finds(
    'a mounted letter for a program',
    String.raw`
    New-PSDrive -Name S -PSProvider FileSystem -Root \\server\share
    robocopy C:\out S:\in
    #               ^^^^^ powershell-only-path`,
  );
  finds(
    'a tilde through a variable',
    `
    $store = '~/prefs.xml'
    ([xml] '<a/>').Save($store)
    #                   ^^^^^^ powershell-only-path`,
  );
  finds(
    'a tilde for a program on 5.1',
    String.raw`
    git clone $url ~\src
    #              ^^^^^ powershell-only-path`,
  );
  finds(
    'a quoted tilde for a program on 7',
    `
    tar -xf '~/a.tar'
    #       ^^^^^^^^^ powershell-only-path`,
    { targets: ['pwsh-unix'] },
  );
  finds(
    'PSPath',
    String.raw`
    dir C:\in -File | % { [IO.File]::ReadAllText($_.PSPath) }
    #                                            ^^^^^^^^^ powershell-only-path`,
  );
  finds(
    'Resolve-Path on a share',
    String.raw`
    $file = Resolve-Path \\server\share\a.bin
    [IO.File]::ReadAllBytes($file)
    #                       ^^^^^ powershell-only-path`,
  );
  finds(
    'a registry drive for reg.exe',
    String.raw`
    reg export HKLM:\Software\App C:\app.reg
    #          ^^^^^^^^^^^^^^^^^^ powershell-only-path`,
  );
  finds(
    "a caller's argument",
    String.raw`
    function Read-Text($Path) { [IO.File]::ReadAllText($Path) }
    Read-Text ~\a.txt
    #         ^^^^^^^ powershell-only-path`,
  );

  silent('cmdlets', String.raw`Get-Content ~\a.txt, TestDrive:\a.txt`);
  silent('a persistent drive', String.raw`New-PSDrive S FileSystem \\server\share -Persist; robocopy C:\out S:\in`);
  silent('a tilde that 7 expands', `tar -xf ~/a.tar`, { targets: ['pwsh-unix'] });
  silent('programs that read a tilde', `ssh -i ~/.ssh/key host; git config core.excludesfile ~/.ignore`);
  silent('hosts and revisions', `scp a.txt host:/tmp/a.txt; git show HEAD:src/a.txt`);
  silent(
    'translated paths',
    String.raw`[IO.File]::Copy((Convert-Path TestDrive:\a), (Resolve-Path \\server\share\a).ProviderPath)`,
  );
  silent('Resolve-Path on a local disk', String.raw`[IO.File]::ReadAllText((Resolve-Path ~\a.txt))`);

  fixes('a tilde', String.raw`[IO.File]::ReadAllText('~\$a.txt')`, `[IO.File]::ReadAllText("$HOME\\\`$a.txt")`, { safe: true });
  fixes(
    'a shared literal at its use',
    String.raw`$p = '~\a'; Get-Item $p; [IO.File]::ReadAllText($p)`,
    String.raw`$p = '~\a'; Get-Item $p; [IO.File]::ReadAllText((Convert-Path -LiteralPath $p))`,
  );
  fixes(
    '.Path on a share',
    String.raw`[IO.File]::ReadAllText((Resolve-Path \\server\share\a).Path)`,
    String.raw`[IO.File]::ReadAllText((Resolve-Path \\server\share\a).ProviderPath)`,
  );
  finds(
    'a mounted drive given to a program',
    String.raw`
New-PSDrive -Name Data -PSProvider FileSystem -Root \\srv\data | Out-Null
robocopy C:\out Data:\in /E
#               ^^^^^^^^ powershell-only-path
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a share given to a program',
    String.raw`
New-PSDrive -Name Data -PSProvider FileSystem -Root \\srv\data | Out-Null
robocopy C:\out \\srv\data\in /E
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a mounted drive in Start-Process',
    String.raw`
$p = @{ Name = 'S'; PSProvider = 'FileSystem'; Root = '\\srv\apps' }
New-PSDrive @p
Start-Process msiexec.exe -ArgumentList '/i S:\app.msi /qn' -Wait
#                                       ^^^^^^^^^^^^^^^^^^^ powershell-only-path
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a persistent drive in Start-Process',
    String.raw`
$p = @{ Name = 'S'; PSProvider = 'FileSystem'; Root = '\\srv\apps'; Persist = $true }
New-PSDrive @p
Start-Process msiexec.exe -ArgumentList '/i S:\app.msi /qn' -Wait
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a tilde in Start-Process',
    String.raw`
Start-Process notepad.exe -ArgumentList '~\notes.txt'
#                                       ^^^^^^^^^^^^^ powershell-only-path
`,
    { targets: ['powershell-5.1'] },
  );
  silent('$HOME in Start-Process', `Start-Process notepad.exe -ArgumentList "\`"$HOME\\notes.txt\`""`, {
    targets: ['powershell-5.1'],
  });
  finds(
    'a registry drive given to .NET',
    String.raw`
[Microsoft.Win32.Registry]::GetValue('HKLM:\SOFTWARE\Contoso', 'A', $null)
#                                    ^^^^^^^^^^^^^^^^^^^^^^^^ powershell-only-path
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "a hive's full name",
    String.raw`[Microsoft.Win32.Registry]::GetValue('HKEY_LOCAL_MACHINE\SOFTWARE\Contoso', 'A', $null)`,
    { targets: ['powershell-5.1'] },
  );
  silent('a lone tilde in Start-Process', String.raw`Start-Process cmd -ArgumentList '/c echo ~'`);
  silent(
    'the first step of a walk down a key',
    String.raw`
foreach ($part in 'HKLM:\Software\Tool' -split '\\') { if (Test-Missing $part) { $parent.OpenSubKey($part, $true) } }`,
    { targets: ['powershell-5.1'] },
  );
});
