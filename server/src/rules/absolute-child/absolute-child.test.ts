import { casesOf } from '../../testing/rule-cases';
import { absoluteChild } from './absolute-child';

const ps = String.raw;

describe('absolute-child', () => {
  const { finds, silent, fixes } = casesOf(absoluteChild, {
    targets: ['powershell-5.1', 'pwsh-windows'],
    files: ['app.json', 'a'],
  });

  finds(
    "an item's full name",
    ps`
Get-ChildItem C:\in -File | % { Join-Path C:\out $_.FullName }
#                                                ^^^^^^^^^^^ absolute-child`,
    { message: /gives C:\\out\\C:\\in\\<name>\.$/ },
  );
  finds(
    'a path built on the script folder',
    ps`
$config = Join-Path $PSScriptRoot app.json
Set-Content (Join-Path (Resolve-Path .) $config) done
#                                       ^^^^^^^ absolute-child`,
    { targets: ['pwsh-unix'] },
  );
  finds(
    'a template, a sum and a format',
    ps`
param($Target, $File)
$full = Resolve-Path $File
$a = "$Target\$full"
#             ^^^^^ absolute-child
$b = $Target + '\' + $full
#                    ^^^^^ absolute-child
$c = '{0}\{1}' -f $Target, $full
#                          ^^^^^ absolute-child
$d = $PSScriptRoot + $full
#                    ^^^^^ absolute-child`,
  );
  finds(
    "a caller's argument",
    ps`
function Get-Out($Name) { Join-Path $PSScriptRoot $Name }
Get-Out 'C:\data\a.txt'
#       ^^^^^^^^^^^^^^^ absolute-child
Get-Out 'a.txt'`,
  );
  finds(
    "a parameter's default",
    ps`
param($Log = "$env:TEMP\a.log")
Join-Path $PSScriptRoot $Log
#                       ^^^^ absolute-child`,
  );
  finds(
    'a splat',
    ps`
$parts = @{ Path = 'D:\out'; ChildPath = $PSCommandPath }
#                                        ^^^^^^^^^^^^^^ absolute-child
Join-Path @parts`,
  );
  finds(
    'a repeated folder on Unix',
    ps`
$root = '/srv/app'; $log = "$root/log"
Join-Path $root $log
#               ^^^^ absolute-child`,
    { targets: ['pwsh-unix'] },
  );
  silent('the rest of a path on Unix', ps`$r = (Resolve-Path /srv/a).Path; Join-Path /mnt $r.Substring(4)`, {
    targets: ['pwsh-unix'],
  });
  silent(
    'a stored test for a root',
    ps`param($P = "$HOME\a") $abs = Split-Path $P -IsAbsolute; if (-not $abs) { Join-Path $PWD $P }`,
  );
  silent('a child with a leading separator', ps`Join-Path $a '\b'; Join-Path $a '/b'; Join-Path $a '\\b\\c'`);
  silent('a leading slash on Unix', ps`Join-Path $PSScriptRoot '/usr/bin'`, { targets: ['pwsh-unix'] });
  finds(
    "a caller's path that is always joined",
    ps`
param($Output, $Config = '.\app.json', $Name)
$Output = Join-Path $PSScriptRoot $Output
#                                 ^^^^^^^ absolute-child warning if elsewhere
Get-Content "$PWD\$Config"
#                 ^^^^^^^ absolute-child warning if elsewhere
Join-Path $PSScriptRoot $Name
#                       ^^^^^ absolute-child if elsewhere`,
    { message: /^If \$Output is an absolute path such as D:\\data, .* gives <script folder>\\D:\\data\.$/ },
  );
  silent('a parameter below a subfolder', ps`param($Name) Join-Path "$PSScriptRoot\out" $Name; gc "$PSScriptRoot\$Name.txt"`);
  silent('a parameter with a set of values', ps`param([ValidateSet('a', 'b')] $Kind) Join-Path $PSScriptRoot $Kind`);
  silent(
    'a parameter that is joined if relative',
    ps`param($P) if (-not [IO.Path]::IsPathRooted($P)) { $P = Join-Path $PWD $P }`,
  );
  silent('a parameter that is looked for first', ps`param($P) if (-not (Test-Path $P)) { $P = Join-Path $PSScriptRoot $P }`);
  fixes('a text with Combine', ps`param($P) gc "$PSScriptRoot\$P"`, ps`param($P) gc ([IO.Path]::Combine($PSScriptRoot, $P))`);
  silent('prefixes', ps`"\\?\$PSScriptRoot"; "file:///$PSScriptRoot"; "FileSystem::$PSScriptRoot"; "$env:PATH;$PSScriptRoot"`);
  silent('display text', ps`"$env:COMPUTERNAME\$PSScriptRoot"; "input/$PSScriptRoot"; "$HOME and $PSScriptRoot"`);
  silent('a fallback', ps`function Find($P) { if (Test-Path $P) { $P } else { Join-Path $HOME $P } }; Find "$PSScriptRoot\a"`);
  silent(
    'a path that is full on one branch only',
    ps`$p = 'a'; if ($x) { $p = $PSScriptRoot }; if (-not $x) { Join-Path $HOME $p }`,
  );
  silent('a registry key named after a path', ps`Join-Path HKCU:\Software\Paths $PSScriptRoot`);
  silent('a doubled separator', ps`New-Item "$PSScriptRoot\\sub\a.txt"`);
  fixes('with the name', ps`dir C:\in | % { "D:\out\$($_.FullName)" }`, ps`dir C:\in | % { "D:\out\$($_.Name)" }`);
  fixes('with the child alone', ps`$c = "$PSScriptRoot\a"; gc (Join-Path $PSScriptRoot $c)`, ps`$c = "$PSScriptRoot\a"; gc ($c)`);
  fixes('with Combine', ps`param($P = 'C:\a') Join-Path $HOME $P`, ps`param($P = 'C:\a') [IO.Path]::Combine($HOME, $P)`);
  silent(
    'a path that is joined only if it has no drive',
    '$p = $PSScriptRoot; $d = Split-Path -Qualifier $p; if (-not $d) { gc (Join-Path $PWD $p) }',
    { targets: ['pwsh-windows'] },
  );

  finds(
    'a path that the user picked',
    ps`
$d = New-Object System.Windows.Forms.OpenFileDialog
$null = $d.ShowDialog()
Copy-Item $d.FileName (Join-Path 'D:\in' $d.FileName)
#                                        ^^^^^^^^^^^ absolute-child`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a path that the user picked, once mended',
    ps`
$d = New-Object System.Windows.Forms.OpenFileDialog
$null = $d.ShowDialog()
Copy-Item $d.FileName (Join-Path 'D:\in' $d.SafeFileName)`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a full path with another extension',
    ps`
gci C:\a -Filter *.md | % { Set-Content (Join-Path D:\o ($_.FullName -replace '\.md$', '.html')) 1 }
#                                                       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ absolute-child`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a full path with another extension, once mended',
    ps`
gci C:\a -Filter *.md | % { Set-Content (Join-Path D:\o ($_.Name -replace '\.md$', '.html')) 1 }`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'text for the screen',
    ps`
$f = Join-Path $PWD 'fix.ps1'
Write-Host ".\$f"`,
    { targets: ['powershell-5.1'] },
  );

  silent(
    'a value that a loop replaces',
    ps`
$last = $PSScriptRoot
foreach ($line in Get-Content C:\tree.txt) {
    if ($line.StartsWith(' ')) { Push-Location (Join-Path (Get-Location) $last) }
    $last = $line.Trim()
}`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a drive as the name of a share',
    ps`
param($Computer)
Get-ChildItem "\\$Computer\C:\logs"
#             ^^^^^^^^^^^^^^^^^^^^^ absolute-child`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a drive as the name of a share, once mended',
    ps`
param($Computer)
Get-ChildItem "\\$Computer\C$\logs"`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a full path that then becomes an administrative share',
    ps`
param($Computer)
$log = 'C:\Windows\a.log'
$share = "\\$Computer\$log"
Get-Content ($share -replace ':', '$'), ("\\$Computer\" + $log).Replace(':', '$')`,
    { targets: ['powershell-5.1'] },
  );

  finds(
    'a name whose default is a name',
    ps`
  param($Name = "$(Get-Date)_a") gc (Join-Path $PWD $Name)
#                                                   ^^^^^ absolute-child if elsewhere`,
  );

  finds(
    'a parameter whose default is one name',
    ps`
  param($Log = 'a.log') $Log = Join-Path $PSScriptRoot $Log
#                                                      ^^^^ absolute-child if elsewhere`,
  );

  finds(
    'a child that is then made full',
    ps`
param($Path, $Root) [IO.Path]::GetFullPath((Join-Path $Root $Path))
#                                                           ^^^^^ absolute-child if elsewhere`,
  );
  silent('a child that may be a name', ps`param($Path, $Root) Get-Item (Join-Path $Root $Path)`);
});
