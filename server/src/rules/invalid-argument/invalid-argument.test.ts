import { casesOf } from '../../testing/rule-cases';
import { invalidArgument } from './invalid-argument';

const ps = String.raw;

describe('invalid-argument', () => {
  const { finds, silent, fixes } = casesOf(invalidArgument, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'parameters that exclude each other',
    ps`
Split-Path -LiteralPath $p -Parent
#                          ^^^^^^^ invalid-argument
Split-Path $p -Leaf -Parent
#                   ^^^^^^^ invalid-argument`,
    { message: /^Split-Path cannot take -LiteralPath together with -Parent/ },
  );
  finds(
    'a parameter that the cmdlet lacks',
    ps`
New-Item -LiteralPath $p
#        ^^^^^^^^^^^^ invalid-argument
Get-Item $p -Recurse
#           ^^^^^^^^ invalid-argument
Copy-Item $a -Destinaton $b
#            ^^^^^^^^^^^ invalid-argument
Expand-Archive $a -OutputPath $b
#                 ^^^^^^^^^^^ invalid-argument
$options = @{ Path = 'C:\a'; Deep = $true }
gci @options
#   ^^^^^^^^ invalid-argument`,
  );
  finds(
    'too many and too few arguments',
    ps`
Remove-Item a.txt b.txt
#                 ^^^^^ invalid-argument
$a = Join-Path($root, 'a')
#    ^^^^^^^^^^^^^^^^^^^^^ invalid-argument
Get-ChildItem C:\a -Filter *.a, *.b
#                          ^^^^^^^^ invalid-argument
Get-ChildItem -Path -Recurse
#             ^^^^^ invalid-argument`,
  );
  finds(
    'the wrong word for a type',
    ps`
Test-Path $p -PathType Directory
#                      ^^^^^^^^^ invalid-argument
New-Item C:\a -ItemType 'Folder'
#                       ^^^^^^^^ invalid-argument`,
  );
  finds(
    'a new name in another folder',
    ps`
param($File, $From, $Archive)
Rename-Item C:\in\a.txt -NewName C:\out\b.txt
#                                ^^^^^^^^^^^^ invalid-argument
Rename-Item $File old\a.txt
#                 ^^^^^^^^^ invalid-argument
ren "$PSScriptRoot\a.txt" "$PSScriptRoot\old\b.txt"
#                         ^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-argument
foreach ($f in Get-ChildItem $From) { Rename-Item $f.FullName (Join-Path $Archive $f.Name) }
#                                                             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-argument`,
  );
  finds(
    'a redirection to a command',
    ps`
Get-Date > Out-Null
#        ^^^^^^^^^^ invalid-argument
git status 2> null
#          ^^^^^^^ invalid-argument`,
    { message: /writes a file called Out-Null/ },
  );
  finds(
    'a parameter that a shadowing function lacks',
    ps`
function Set-Location([string] $Path) { Microsoft.PowerShell.Management\Set-Location -Path $Path }
cd -LiteralPath $PSScriptRoot
#  ^^^^^^^^^^^^ invalid-argument`,
  );
  finds(
    'an archive that is not called .zip',
    ps`
$download = [IO.Path]::GetTempFileName()
Expand-Archive $download C:\out
#              ^^^^^^^^^ invalid-argument
Expand-Archive -Path "$name.nupkg" -DestinationPath C:\out.d
#                    ^^^^^^^^^^^^^ invalid-argument
$file = New-TemporaryFile
Expand-Archive $file C:\out
#              ^^^^^ invalid-argument`,
  );
  finds(
    '-Include beside -LiteralPath',
    ps`
Get-ChildItem -LiteralPath $p -Recurse -Include *.tmp
#                                      ^^^^^^^^ invalid-argument`,
  );
  finds(
    'a name that Join-Path takes for a child',
    ps`
Join-Path -LiteralPath C:\a -ChildPath b
#         ^^^^^^^^^^^^ invalid-argument`,
  );
  finds(
    'a new name that a block computes',
    ps`
Get-ChildItem C:\a | Rename-Item -NewName { Join-Path C:\b $_.Name }
#                                         ^^^^^^^^^^^^^^^^^^^^^^^^^^ invalid-argument`,
  );
  finds(
    'an archive with no extension',
    ps`
Expand-Archive C:\temp\download C:\out
#              ^^^^^^^^^^^^^^^^ invalid-argument`,
  );
  silent('a change of case', ps`gci C:\a -Recurse -File | % { ren $_.FullName (Join-Path $_.DirectoryName $_.Name.ToLower()) }`);
  silent('what only 5.1 refuses, on 7', ps`Expand-Archive a.nupkg b; gci -LiteralPath $p -Include *.a`, {
    targets: ['pwsh-windows'],
  });
  silent('newer parameters, which have their own rule', ps`Split-Path $p -LeafBase; Join-Path a b c`);
  silent(
    "a provider's parameters",
    ps`New-Item IIS:\Sites\a -Bindings $b; New-Item $site -PhysicalPath $p; gci Cert:\ -CodeSigningCert`,
  );
  silent('a splat that is not known', ps`param($More) Join-Path a @More; Split-Path @More -Leaf`);
  silent(
    'a splat that is filled on either branch',
    ps`$o = @{}; if ($x) { $o.Path = 'a' } else { $o.LiteralPath = 'a' }; Get-Item @o`,
  );
  silent(
    'a new name in the same folder',
    ps`Rename-Item C:\a\b C:\a\c; Rename-Item $p .\c; Rename-Item a "$PWD\b"; ren "$d\a" "$d\b"`,
  );
  silent(
    'folders that may be the same',
    ps`Rename-Item $p "$d\b"; Rename-Item C:\a\b "$d\c"; Rename-Item a C:\x\b; Rename-Item HKCU:\a b/c`,
  );
  silent('a function that reads $args', ps`function Set-Location($Path) { $args }; Set-Location -LiteralPath a`);
  silent('a call that is expected to throw', ps`It 'fails' { { Split-Path a -Leaf -Parent } | Should -Throw }`);
  silent('a Unix command where Windows is only assumed', ps`rm -rf /tmp/a`, { targets: undefined });
  silent('a Unix command where Unix is a target too', ps`cp -P a b`, { targets: ['powershell-5.1', 'pwsh-unix'] });
  silent('a parameter of a later version', ps`Join-Path a b -Extension .log`, { targets: ['pwsh-windows'] });
  silent('a test that catches the error', ps`It 'fails' { try { Get-Item C:\a -NoSuchName 1 } catch { $e = $_ } }`);
  finds(
    'the empty parent of a bare name',
    ps`
param($Out)
Join-Path (Split-Path a.txt) c
#         ^^^^^^^^^^^^^^^^^^ invalid-argument warning
$folder = Split-Path $Out
New-Item $folder -ItemType Directory -Force
#        ^^^^^^^ invalid-argument warning if elsewhere`,
    { message: /^a.txt has no folder in it/ },
  );
  silent('a parent that is tested', ps`param($Out) $folder = Split-Path $Out; if ($folder) { mkdir $folder -Force }`);
  finds(
    'a misspelt type',
    ps`
param($Path)
Test-Path $Path -PathType Contaner
#                         ^^^^^^^^ invalid-argument
New-Item $Path -ItemType Diretory
#                        ^^^^^^^^ invalid-argument`,
    { message: /PowerShell calls it Container/ },
  );
  silent("the start of a type, and another provider's", ps`Test-Path $p -PathType Cont; ni a -Type Dir; ni $p -Type Site`);
  finds(
    'the drive of a folder that may be on a share',
    ps`
Split-Path $PSScriptRoot -Qualifier
#          ^^^^^^^^^^^^^ invalid-argument if share`,
  );
  fixes('-Parent', ps`Split-Path -LiteralPath $p -Parent`, ps`Split-Path -LiteralPath $p`, { safe: true });
  fixes('-Leaf', ps`Split-Path -LiteralPath $p -Leaf`, ps`Split-Path -Path $p -Leaf`);
  fixes('a list of parents', ps`Join-Path($a, 'b')`, ps`Join-Path $a 'b'`);
  fixes('a move', ps`Rename-Item C:\a\x -NewName C:\b\x`, ps`Move-Item C:\a\x -Destination C:\b\x`);
  fixes('a redirection', ps`Get-Date > Out-Null`, ps`Get-Date | Out-Null`);
  silent("a provider's own parameter", 'New-PSDrive -Name DS -PSProvider MDTProvider -Root C:\\share -NetworkPath x');
  silent('a key that may have been removed', '$p = @{ Path = 1; Own = 2 }; foreach ($k in Get-X) { $p.Remove($k) }; Get-Item @p');
  silent(
    'an archive that a helper may unpack in another way',
    ps`
function Expand-It($Path) { if (Get-Command 7z) { 7z x $Path } else { Expand-Archive $Path C:\out } }
Expand-It C:\in\a.app`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'folders and files from one list',
    ps`
$all = foreach ($entry in Get-Entries) { [pscustomobject]@{ Name = $entry.Name; IsFolder = $entry.A; IsFile = $entry.B } }
$all | Where-Object IsFolder | ForEach-Object { mkdir "C:\out\$($_.Name)" }
$all | Where-Object IsFile | ForEach-Object { Set-Content "C:\out\$($_.Name)" 1 }`,
  );
  silent(
    'a module file on a search path that the script sets',
    ps`
$env:PSModulePath += ";$PSScriptRoot"
Import-Module Tool.psm1`,
    { files: { 'Tool.psm1': '' } },
  );
  silent('a block that a test hands to a helper', ps`It 'fails' { Get-Thrown { Get-Item a -NoSuch 1 } }`);
  finds(
    "a module's relative path with no dot before it",
    ps`
Import-Module lib\Tool.psm1
#             ^^^^^^^^^^^^^ invalid-argument warning`,
    { files: ['lib/Tool.psm1'] },
  );
  silent('a value for a mocked command', ps`It 'works' { Mock New-Item { 1 }; New-Item a -Type nic }`);
  finds(
    'the parent of a path that is no folder',
    ps`
function Copy-It($From) { if (-not (Test-Path $From -PathType Container)) {
Resolve-Path (Split-Path $From) } }
#            ^^^^^^^^^^^^^^^^^^ invalid-argument if elsewhere`,
  );

  finds(
    'a file that was created as a folder',
    ps`
  if (-not (Test-Path C:\a.log)) { New-Item C:\a.log -ItemType Directory }
  Add-Content C:\a.log 1
#             ^^^^^^^^ invalid-argument`,
  );
  silent(
    'one that was created as a file',
    'if (-not (Test-Path C:\\a.log)) { New-Item C:\\a.log -ItemType File }; Add-Content C:\\a.log 1',
  );

  finds(
    "the parent of a caller's bare name, for Test-Path",
    ps`
param($Out) Test-Path (Split-Path $Out)
#                     ^^^^^^^^^^^^^^^^^ invalid-argument if elsewhere`,
  );
  silent('the parent of a full path, for Test-Path', ps`param($Out) Test-Path (Split-Path (Convert-Path $Out))`);
});
