import { casesOf } from '../../testing/rule-cases';
import { missingSeparator } from './missing-separator';

const ps = String.raw;

describe('missing-separator', () => {
  const { finds, silent, fixes } = casesOf(missingSeparator, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a sum',
    ps`
$out = $PSScriptRoot + 'x.txt'
#      ^^^^^^^^^^^^^^^^^^^^^^^ missing-separator`,
    { message: /^\$PSScriptRoot does not end in a separator, so this gives <script folder>x\.txt,/ },
  );
  finds(
    "an item's folder",
    ps`
param($Folder)
foreach ($f in Get-ChildItem $Folder -File -Recurse) {
  $name = 'copy.txt'
  $a = "$($f.DirectoryName)$name"
#       ^^^^^^^^^^^^^^^^^^^^^^^^ missing-separator
  $b = $f.DirectoryName + $f.BaseName + '.bak'
#      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-separator
}`,
  );
  finds(
    'well-known folders',
    ps`
$a = $env:TEMP + 'cache'
#    ^^^^^^^^^^^^^^^^^^^ missing-separator
$b = "$HOME.gitconfig"
#     ^^^^^^^^^^^^^^^ missing-separator
$c = (Get-Location).Path + '..\lib'
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-separator
$d = (Split-Path $PSCommandPath) + 'a.csv'
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-separator
$e = '{0}{1}' -f $env:APPDATA, 'a.log'
#                ^^^^^^^^^^^^^^^^^^^^^ missing-separator`,
  );
  finds(
    'a written folder',
    ps`
$dir = 'C:\logs'
$a = $dir + 'run.log'
#    ^^^^^^^^^^^^^^^^ missing-separator
Get-ChildItem C:\in | % { $to = $dir + $_.Name }
#                               ^^^^^^^^^^^^^^ missing-separator`,
  );
  finds(
    'a folder given to a function',
    ps`
function Get-Log($Folder) { $Folder + 'run.log' }
#                           ^^^^^^^^^^^^^^^^^^^ missing-separator
Get-Log $PSScriptRoot`,
  );
  finds(
    'an appended name',
    ps`
$p = $PSScriptRoot
$p += 'a.txt'
#^^^^^^^^^^^^ missing-separator`,
  );
  finds(
    'a date after a folder that the script makes, and -join',
    ps`
$dir = 'C:\logs'; mkdir $dir; $day = Get-Date -Format yyyyMMdd
$a = $dir + $day + '.txt'
#    ^^^^^^^^^^^ missing-separator
$b = -join ($PSScriptRoot, 'a.txt')
#           ^^^^^^^^^^^^^^^^^^^^^^ missing-separator`,
  );
  silent('siblings', ps`$d = $PSScriptRoot; $d + '_old'; "$d.zip"; "$d-copy"; $d + '2'; "$d*"; "$HOME.bak"`);
  silent('an unknown side', ps`param($Dir, $Name) $PSScriptRoot + $Name; $Dir + 'a.txt'`);
  silent('a folder that ends in a separator', ps`[IO.Path]::GetTempPath() + 'a.txt'; $d = 'C:\logs\'; $d + 'a.txt'`);
  silent(
    'a separator that is added where it lacks',
    ps`$d = $PSScriptRoot; if (-not $d.EndsWith('\')) { $d += '\' }; $d + 'a.txt'`,
  );
  silent('a prefix for names', ps`$p = 'C:\logs\run'; $p + '1.log'; $p + '*.log'; dir C:\in | % { "C:\out\old$($_.Name)" }`);
  silent('sentences and URLs', ps`"Look in $PSScriptRoot. Then stop"; $u = 'https://example.org/v'; $u + 'a.zip'`);
  silent('the rest of a path', ps`dir $PSScriptRoot -Recurse | % { $HOME + $_.FullName.Substring($PSScriptRoot.Length) }`);
  fixes('a literal', ps`$PSScriptRoot + 'x.txt'`, ps`$PSScriptRoot + '\x.txt'`, { safe: false });
  fixes('a shared name, for Unix', ps`$n = 'x.txt'; $HOME + $n`, ps`$n = 'x.txt'; $HOME + '/' + $n`, { targets: ['pwsh-unix'] });
  fixes('a template', ps`$n = 'x.txt'; "$HOME$n"`, ps`$n = 'x.txt'; "$HOME\$n"`);
  fixes('with Join-Path', ps`[IO.File]::Exists($HOME + 'x.txt')`, ps`[IO.File]::Exists((Join-Path $HOME 'x.txt'))`, { fix: 1 });
  silent('a path inside a document', '$xml = "<a to=`"$($PSScriptRoot)b.txt`"/>"');

  finds(
    "a computer's name after a share",
    ps`
$share = '\\srv\inventory'
Get-Service | Export-Csv "$share$env:COMPUTERNAME.csv"
#                         ^^^^^^^^^^^^^^^^^^^^^^^ missing-separator`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "a computer's name after a share, once mended",
    ps`
$share = '\\srv\inventory'
Get-Service | Export-Csv "$share\$env:COMPUTERNAME.csv"`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a folder that the user picked',
    ps`
$d = New-Object System.Windows.Forms.FolderBrowserDialog
$null = $d.ShowDialog()
Set-Content ($d.SelectedPath + 'out.txt') 1
#            ^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-separator`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a folder that the user picked, once mended',
    ps`
$d = New-Object System.Windows.Forms.FolderBrowserDialog
$null = $d.ShowDialog()
Set-Content ($d.SelectedPath + '\out.txt') 1`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "a prefixed name after a file's folder",
    ps`
gci C:\a -File | % { Copy-Item -LiteralPath $_.FullName "$($_.Directory)copy_$($_.Name)" }
#                                                        ^^^^^^^^^^^^^^^^^^^^ missing-separator`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    "a prefixed name after a file's folder, once mended",
    ps`
gci C:\a -File | % { Copy-Item -LiteralPath $_.FullName "$($_.Directory)\copy_$($_.Name)" }`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a branch that has asked for the separator',
    ps`
$d = 'C:\Windows\System32'
if ($d[$d.Count - 1] -eq '\') { $f = $d + 'a.exe' }`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'text that only starts with a folder',
    ps`
$id = $PSScriptRoot + $env:COMPUTERNAME + (Get-Random)`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a dated archive beside its folder',
    ps`
$d = Join-Path $PSScriptRoot 'out'
mkdir $d
Compress-Archive $d "$d$(Get-Date -f yyMMdd).zip"`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "a caller's folder",
    ps`
param($Dir) dir $Dir; Get-Content ($Dir + 'a.txt')
#                                  ^^^^^^^^^^^^^^ missing-separator warning if odd-name
`,
  );
  silent(
    "a caller's folder that gets its separator",
    ps`param($Dir) dir $Dir; if (-not $Dir.EndsWith('\')) { $Dir += '\' }; Get-Content ($Dir + 'a.txt')`,
  );
  finds(
    "a caller's folder whose default has a separator",
    ps`
param($Dir = 'C:\in\') dir $Dir; Get-Content ($Dir + 'a.txt')
#                                             ^^^^^^^^^^^^^^ missing-separator if odd-name
`,
  );
  finds(
    'a folder under any name',
    ps`
$prefix = 'C:\logs'; $prefix + 'run.log'
#                    ^^^^^^^^^^^^^^^^^^^ missing-separator
`,
  );
  finds(
    'a name after an environment variable',
    ps`
Get-Content ($env:TOOLS + 'bin\a.txt')
#            ^^^^^^^^^^^^^^^^^^^^^^^^ missing-separator if odd-name`,
  );
  silent('an ending after a given name', ps`param($Folder, $Name) Get-Content ((Join-Path $Folder $Name) + 'Install.txt')`);
  silent(
    'a parameter inside a pattern',
    ps`param($Name) if (Test-Path $Name) { dir $Name } else { dir "C:\tests\*$Name*.Tests.ps1" }`,
  );

  finds(
    'a name that starts with a number',
    ps`
  $n = 1; Set-Content "$PSScriptRoot$n-a.sql" 1
#                      ^^^^^^^^^^^^^^^ missing-separator`,
  );

  finds(
    'the parent of an unknown',
    ps`
$dir = Split-Path (Get-Tool).Path; Get-Item ($dir + 'a.dll')
#                                            ^^^^^^^^^^^^^^ missing-separator`,
  );
  silent('an unknown that may end in a separator', ps`$dir = (Get-Tool).Path; Get-Item ($dir + 'a.dll')`);
});
