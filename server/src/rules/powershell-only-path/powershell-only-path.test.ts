import { casesOf } from '../../testing/rule-cases';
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
  finds(
    "a caller's resolved path, once, where it is made",
    String.raw`
param($In) $full = (Resolve-Path $In).Path; [IO.File]::ReadAllText($full); robocopy $full D:\b
#                  ^^^^^^^^^^^^^^^^^^^^^^^ powershell-only-path warning if share`,
    {
      message: /^If \$In is on a share, \[IO.File\]::ReadAllText gets 'Microsoft.PowerShell.Core\\FileSystem::\\\\server\\share'/,
    },
  );
  finds(
    'the object itself, for a library',
    String.raw`
param($In) $full = Resolve-Path $In; New-Object Contoso.Reader $full
#                  ^^^^^^^^^^^^^^^^ powershell-only-path warning if share`,
  );
  finds(
    'a resolved path in a command line',
    String.raw`
param($In) Start-Process tool.exe ('/in:"{0}"' -f (Resolve-Path $In).Path)
#                                                 ^^^^^^^^^^^^^^^^^^^^^^^ powershell-only-path warning if share`,
  );
  finds(
    'the location for .NET',
    String.raw`
[Environment]::CurrentDirectory = $PWD
#                                 ^^^^ powershell-only-path warning if share`,
  );
  finds(
    "the location in a program's option",
    String.raw`
dotnet build "--output=$PWD\out"
#                      ^^^^ powershell-only-path if share`,
  );
  silent('the location for another PowerShell', String.raw`pwsh -Command "Set-Location '$PWD'"`);
  silent('a prefix that is taken off', String.raw`param($In) robocopy ((Resolve-Path $In).Path -replace '^.*::') D:\b`);
  silent('a share on Unix', `param($In) tar -xf (Resolve-Path $In).Path`, { targets: ['pwsh-unix'] });
  finds(
    "a caller's path for a cmdlet and for a program",
    String.raw`
param($In) if (Test-Path $In) { tar -xf $In }
#                                       ^^^ powershell-only-path if share`,
  );
  silent("a caller's text for a program alone", `param($In) tar -xf $In`);
  finds(
    'a test for a root',
    String.raw`
param($In) [IO.Path]::IsPathRooted($In)
#          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ powershell-only-path if share`,
  );
  finds(
    'a tilde in a batch file',
    String.raw`
$tool = '~\bin\a.exe'; ('"{0}" %*' -f $tool) | Out-File run.cmd
#                      ^^^^^^^^^^^^^^^^^^^^^ powershell-only-path`,
  );
  fixes(
    'every use of a resolved object',
    String.raw`param($In) $r = Resolve-Path $In; tar -xf $r; git add "$r\a"`,
    String.raw`param($In) $r = Resolve-Path $In; tar -xf $r.ProviderPath; git add "$($r.ProviderPath)\a"`,
    { safe: false },
  );

  finds(
    "the location as an unknown process's folder",
    String.raw`
  $p = New-Object Diagnostics.Process; $p.StartInfo.WorkingDirectory = Get-Location
#                                                                      ^^^^^^^^^^^^ powershell-only-path warning if share`,
  );
  silent(
    'its provider path there',
    String.raw`$p = New-Object Diagnostics.Process; $p.StartInfo.WorkingDirectory = $PWD.ProviderPath`,
  );

  finds(
    "the file system's location, for a process",
    String.raw`
$p = [Diagnostics.Process]::new(); $p.StartInfo.WorkingDirectory = Get-Location -PSProvider FileSystem
#                                                                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ powershell-only-path warning if share`,
  );
  silent(
    "another provider's location",
    String.raw`$p = [Diagnostics.Process]::new(); $p.StartInfo.WorkingDirectory = Get-Location -PSProvider Registry`,
  );

  finds(
    "a caller's path once, however many programs get it",
    String.raw`
param($Dir) Test-Path $Dir; git -C $Dir status
#                                  ^^^^ powershell-only-path if share
git -C $Dir log`,
  );
  finds(
    'less for Docker',
    String.raw`
param($Dir) $full = Resolve-Path $Dir; docker run -v $full image
#                   ^^^^^^^^^^^^^^^^^ powershell-only-path if share`,
  );
  finds(
    'more for another program',
    String.raw`
param($Dir) $full = Resolve-Path $Dir; git -C $full status
#                   ^^^^^^^^^^^^^^^^^ powershell-only-path warning if share`,
  );
  silent(
    'the location in a function that a remote block defines',
    String.raw`Invoke-Command -ComputerName a { function f { [IO.Directory]::GetFiles((Get-Location)) }; Get-Date }`,
  );
  finds(
    'the location in a function that is defined here',
    String.raw`
function f { [IO.Directory]::GetFiles((Get-Location)) }
#                                     ^^^^^^^^^^^^^^ powershell-only-path warning if share`,
  );
  const translated = '$ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Dir)';
  fixes(
    "a caller's path for each program",
    'param($Dir) Test-Path $Dir; git -C $Dir status; git -C $Dir log',
    `param($Dir) Test-Path $Dir; git -C ${translated} status; git -C ${translated} log`,
  );
});
