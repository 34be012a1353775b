import { casesOf } from '../../testing/rule-cases';
import { pathAsText } from './path-as-text';

const ps = String.raw;

describe('path-as-text', () => {
  const { finds, silent, fixes } = casesOf(pathAsText, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'an extension that is trimmed',
    ps`
param($Name) $Name.TrimEnd('.txt')
#            ^^^^^^^^^^^^^^^^^^^^^ path-as-text
`,
    { message: /any run of the characters in '\.txt'/ },
  );
  finds(
    'a root that is trimmed',
    ps`
function Show($Root) { Get-ChildItem $Root -Recurse | % { $_.FullName.TrimStart($Root) } }
#                                                         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text
`,
  );
  finds(
    "an item's own extension",
    ps`
Get-ChildItem -File | % { $_.Name.TrimEnd($_.Extension) }
#                         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text
`,
  );
  finds(
    'a path as a pattern',
    ps`
param($p) $p -replace 'C:\Users', 'D:\Home'
#                     ^^^^^^^^^^ path-as-text
`,
  );
  finds(
    'a folder in a pattern',
    ps`
param($p) $p -match "^$PSScriptRoot"
#                   ^^^^^^^^^^^^^^^^ path-as-text
`,
  );
  finds(
    "a parameter that is the path's start",
    ps`
function Show($From, $To) { Get-ChildItem $From | % { $_.FullName -replace $From, $To } }
#                                                                          ^^^^^ path-as-text
`,
  );
  finds(
    'a lone backslash',
    ps`
param($p) $p -split '\'
#                   ^^^ path-as-text
`,
  );
  finds(
    'a relative path as a pattern',
    ps`
Get-ChildItem | Where-Object { $_.FullName -notmatch '\node_modules' }
#                                                    ^^^^^^^^^^^^^^^ path-as-text
`,
  );
  finds(
    '[regex]',
    ps`
param($p) [regex]::Replace($p, $env:USERPROFILE, '~')
#                              ^^^^^^^^^^^^^^^^ path-as-text
`,
  );
  finds(
    'an extension without its dot',
    ps`
Get-ChildItem | Where-Object { $_.Extension -in 'jpg', 'png' }
#                                               ^^^^^^^^^^^^ path-as-text
`,
  );
  finds(
    'the short form of Where-Object',
    ps`
Get-ChildItem | Where-Object Extension -eq bak
#                                          ^^^ path-as-text
`,
  );
  finds(
    'a switch',
    ps`
foreach ($f in Get-ChildItem) { switch ($f.Extension) { 'zip' { 1 } } }
#                                                       ^^^^^ path-as-text
`,
  );
  finds(
    'GetExtension',
    ps`
param($p) [IO.Path]::GetExtension($p).ToLower() -ne '*.csv'
#                                                   ^^^^^^^ path-as-text
`,
  );
  finds(
    'a length plus one',
    ps`
Get-ChildItem -Recurse | % { $_.FullName.Substring($PWD.Path.Length + 1) }
#                                                  ^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name
`,
  );
  finds(
    'a name split on dots',
    ps`
Get-ChildItem -File | % { $_.Name.Split('.')[0] }
#                         ^^^^^^^^^^^^^^^^^^ path-as-text if odd-name
`,
  );
  finds(
    'an index into what may be one string',
    ps`
$all = (Get-ChildItem C:\a).FullName; $all[0]
#                                     ^^^^^^^ path-as-text
`,
  );
  finds(
    'a pattern for Where-Object',
    ps`
Get-ChildItem | Where-Object FullName -match 'C:\Windows'
#                                            ^^^^^^^^^^^^ path-as-text
`,
  );
  finds(
    'a pattern for Select-String',
    ps`
Select-String $PSScriptRoot a.txt
#             ^^^^^^^^^^^^^ path-as-text
`,
  );
  finds(
    'an extension as a pattern',
    ps`
Get-ChildItem -File | % { $_.Name -replace '.txt', '.bak' }
#                                          ^^^^^^ path-as-text if odd-name
`,
  );
  finds(
    'a parameter that is a folder elsewhere',
    ps`
param($From, $File) $File -replace $From; Set-Location $From
#                                  ^^^^^ path-as-text if elsewhere
`,
  );
  finds(
    'a dot that belongs to the name',
    ps`
'.\.config\a.txt'.TrimStart('.\')
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text
`,
  );
  silent(
    'a value that is an extension on one branch only',
    ps`
dir -File | % { $type = if ($args) { $_.Extension } else { 'report' }; $type -eq 'report' }
`,
  );
  silent('an extension whose dot was trimmed', ps`Get-ChildItem | % { $e = $_.Extension.TrimStart('.'); $e -eq 'bak' }`);
  silent('trimmed separators', ps`$PSScriptRoot.TrimEnd('\/'); $PSScriptRoot.TrimEnd('\', '/'); '.\a'.TrimStart('.\')`);
  silent(
    'text that is no path',
    ps`param($v) $v.TrimStart('v'); $v.TrimEnd('.0'); $v.TrimEnd('ms'); 'a.example.com'.Split('.')[0]`,
  );
  silent('an escaped path', ps`param($p) $p -replace [regex]::Escape($PSScriptRoot); $p -match "^$([regex]::Escape($HOME))\\"`);
  silent(
    'real patterns',
    ps`
$PWD -match '^[A-Z]:\\'; $PWD -match 'C:\\Users'; $PWD -split '\\'; $PWD -match '\bsrc\b'; $PWD -match 'a:\s+b'
`,
  );
  silent('slashes that were doubled', ps`param($p) $p -replace $PSScriptRoot.Replace('\', '\\')`);
  silent('a path as the replacement', ps`param($t) $t -replace 'ROOT', $PSScriptRoot`);
  silent(
    'an extension with its dot',
    ps`
Get-ChildItem | ? { $_.Extension -eq '.bak' -or $_.Extension -like '*bak' -or $_.Extension -eq '' }
`,
  );
  silent('another kind of extension', ps`param($Phone) $Phone.Extension -eq 'none'`);
  silent('the last part', ps`Get-ChildItem -File | % { $_.Name.Split('.')[-1] }`);
  silent('an array', ps`$all = @((Get-ChildItem C:\a).FullName); $all[0]; (Get-ChildItem C:\a)[0]`);
  fixes('an index into a result', ps`((gci C:\a).FullName)[0]`, ps`@((gci C:\a).FullName)[0]`, { safe: true });
  fixes('an index into a variable', ps`$v = (gci C:\a).FullName; $v[0]`, ps`$v = (gci C:\a).FullName; @($v)[0]`, { safe: false });
  fixes('a trim', ps`param($n) $n.TrimEnd('.txt') + '.bak'`, ps`param($n) ($n -replace '\.txt$') + '.bak'`, { fix: 1 });
  fixes('a folder in a pattern', ps`$args[0] -match "^$HOME"`, ps`$args[0] -match "^$([regex]::Escape($HOME))"`);
  fixes('extensions', ps`Get-ChildItem | ? Extension -in jpg, "png"`, ps`Get-ChildItem | ? Extension -in '.jpg', ".png"`);
  finds(
    'a share as a pattern',
    ps`
$p = '\\srv\share\a.txt' -replace '\\srv\share', 'S:'
#                                 ^^^^^^^^^^^^^ path-as-text
`,
    { targets: ['powershell-5.1'] },
  );
  silent('an escaped share', ps`$p = '\\srv\share\a.txt' -replace '\\\\srv\\share', 'S:'`, { targets: ['powershell-5.1'] });
  finds(
    'paths as alternatives',
    ps`
$ex = 'C:\Windows', 'C:\Temp'
$re = $ex -join '|'
gci C:\ -Recurse | ? { $_.FullName -notmatch $re }
#                                            ^^^ path-as-text
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'escaped alternatives',
    ps`
$ex = 'C:\Windows', 'C:\Temp'
$re = ($ex | % { [regex]::Escape($_) }) -join '|'
gci C:\ -Recurse | ? { $_.FullName -notmatch $re }
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a wildcard as a pattern',
    ps`
gci C:\a | ? { $_.Name -match '*.txt' }
#                             ^^^^^^^ path-as-text
`,
    { targets: ['powershell-5.1'] },
  );
  silent('a wildcard given to -like', ps`gci C:\a | ? { $_.Name -like '*.txt' }`, { targets: ['powershell-5.1'] });
  finds(
    'an extension that is replaced everywhere',
    ps`
foreach ($f in gci C:\a -File) { $n = $f.Name.Replace($f.Extension, '') }
#                                     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a name that is cut at its first dot',
    ps`
foreach ($f in gci C:\a -File) { $n = $f.Name.Substring(0, $f.Name.IndexOf('.')) }
#                                                          ^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a path in switch -Regex',
    ps`
switch -regex ($PWD.Path) { 'C:\Users' { 1 } }
#                           ^^^^^^^^^^ path-as-text
`,
    { targets: ['powershell-5.1'] },
  );
  silent('an escaped path in switch -Regex', ps`switch -regex ($PWD.Path) { 'C:\\Users' { 1 } }`, {
    targets: ['powershell-5.1'],
  });
  finds(
    'parentheses in a pattern',
    ps`
$d = 'C:\Program Files (x86)\App' -replace 'Program Files (x86)', 'Program Files'
#                                          ^^^^^^^^^^^^^^^^^^^^^ path-as-text
`,
    { targets: ['powershell-5.1'] },
  );
  silent('escaped parentheses', ps`$d = 'C:\Program Files (x86)\App' -replace 'Program Files \(x86\)', 'Program Files'`, {
    targets: ['powershell-5.1'],
  });
  silent('a whole name, which the separator before it guards', ps`Get-ChildItem C:\a -File | % { $_.FullName.TrimEnd($_.Name) }`);
  finds(
    'an answer that may be a bare name',
    ps`
$project = Read-Host 'Folder'
Get-ChildItem $project | % { $_.FullName -split $project }
#                                               ^^^^^^^^ path-as-text if elsewhere
`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a pair of separators where 7 is only assumed',
    ps`
$url.Split('\/')[-1]
#          ^^^^ path-as-text information
`,
    { targets: undefined },
  );
  silent(
    'a lone dot as the default of a filter',
    ps`
param($Pattern = '.')
foreach ($file in Get-ChildItem C:\logs -File) { if ($file.Name -match $Pattern) { 1 } }`,
  );

  finds(
    'a search for one folder in the whole of PATH',
    `
if ($env:PATH -notcontains $PSScriptRoot) { 'add it' }
#   ^^^^^^^^^ path-as-text
if ($PSScriptRoot -in $env:PSModulePath) { 'there' }
#                     ^^^^^^^^^^^^^^^^^ path-as-text
`,
  );
  silent('a search in its folders', `if ($env:PATH -split ';' -notcontains $PSScriptRoot) { 'add it' }`);
  finds(
    'a folder that is told by its lack of an extension',
    `
param($Target)
if (-not [IO.Path]::HasExtension($Target)) { New-Item $Target -ItemType Directory -Force }
#        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name
`,
  );
  finds(
    'the same with file objects',
    `
$item = [IO.FileInfo]::new("$PSScriptRoot/$args")
if (!$item.Extension) { $item = New-Object IO.DirectoryInfo($item.FullName) }
#    ^^^^^^^^^^^^^^^ path-as-text if odd-name
`,
  );
  silent(
    'an extension that is added where it lacks',
    `param($Target) if (-not [IO.Path]::HasExtension($Target)) { $Target += '.log' }`,
  );

  finds(
    'endings with unescaped dots',
    String.raw`
gci C:\in | Where-Object Extension -Match '.7z$|.zip$'
#                                         ^^^^^^^^^^^^ path-as-text if odd-name`,
    { message: /^If a name ends in \.x7z, / },
  );
  finds(
    'a group of endings after an unescaped dot',
    String.raw`
gci C:\in | ? { $_.Name -match '.(zip|rar)$' }
#                              ^^^^^^^^^^^^^ path-as-text if odd-name`,
  );
  silent('endings with escaped dots', String.raw`gci C:\in | ? { $_.Name -match '\.7z$|\.zip$' }`);
  finds(
    'a full name that is to start with $env:TEMP',
    String.raw`
gci C:\in | ? { $_.FullName -like "$env:TEMP\out\*" }
#                                 ^^^^^^^^^^^^^^^^^ path-as-text if other-machine`,
    { message: /short name such as RUNNER~1/ },
  );
  finds(
    'a full name cut by the length of a folder in $env:TEMP',
    String.raw`
$d = "$env:TEMP\x"; gci $d -Recurse | % { $_.FullName.Substring($d.Length) }
#                                                               ^^^^^^^^^ path-as-text if other-machine`,
  );
  finds(
    '$env:TEMP taken out of a full name',
    String.raw`
$d = Join-Path $env:TEMP x; gci $d -Recurse | % { $_.FullName.Replace($d, '') }
#                                                                     ^^ path-as-text if other-machine`,
  );
  silent(
    'a full name cut by the length of another',
    String.raw`$d = (gi "$env:TEMP\x").FullName; gci $d -Recurse | % { $_.FullName.Substring($d.Length) }`,
  );

  finds(
    'an escape that .NET refuses',
    ps`
param($Key) $Key -replace '^Core\Registry::HKEY_USERS\\'
#                         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text`,
  );
  silent('the same with its backslash doubled', ps`param($Key) $Key -replace '^Core\\Registry::HKEY_USERS\\'`);
  finds(
    'a search in PATH after code that is not followed',
    ps`
param($Dir) iex $Dir; $env:PATH.Contains($Dir)
#                     ^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name`,
  );

  finds(
    'a search in a copy of PATH that the script has added to',
    ps`
param($Dir) $env:PATH += ";C:\a"; $all = $env:PATH; $all.ToLower().Contains($Dir)
#                                                   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name`,
  );

  finds(
    'the first dot in the last name of an unknown',
    ps`
$name = Split-Path (Get-Asset).Url -Leaf; $name.Split('.')[0]
#                                         ^^^^^^^^^^^^^^^^ path-as-text if odd-name`,
  );
  finds(
    'the first dot in the name of an unknown file',
    ps`
$f = Get-Package; $f.FullName; $f.Name.Split('.')[0]
#                              ^^^^^^^^^^^^^^^^^^ path-as-text if odd-name`,
  );
  silent('the first dot in the name of an unknown that may be a host', ps`$f = Get-Server; $f.Address; $f.Name.Split('.')[0]`);
  finds(
    'an extension anywhere in the name of an unknown file',
    ps`
$f = Get-Download; $f.FullName; $f.Name -match '.msp'
#                                              ^^^^^^ path-as-text if odd-name`,
  );

  silent('a search in a text that is made of itself', ps`param($Dir, $All) $All = $All.ToLower(); $All.Contains($Dir)`);
});
