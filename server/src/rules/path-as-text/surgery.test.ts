import { casesOf } from '../../testing/rule-cases';
import { pathAsText } from './path-as-text';

const ps = String.raw;

describe('path-as-text, on cuts and extensions', () => {
  const { finds, silent, fixes } = casesOf(pathAsText, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'an extension tested by case',
    ps`
dir -File | ? { $_.Name.EndsWith('.msi') }
#               ^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name
`,
  );
  silent(
    'a name in one letter case',
    ps`dir -File | % { $n = $_.Name.ToLower(); $n.EndsWith('.msi'); $_.Name.EndsWith('.msi', 'OrdinalIgnoreCase') }`,
  );
  finds(
    'a list of extensions searched by case',
    ps`
$kinds = '.jpg', '.png'; dir -File | ? { $kinds.Contains($_.Extension) }
#                                        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name
`,
  );
  silent('the operator, which ignores case', ps`$kinds = '.jpg', '.png'; dir -File | ? { $kinds -contains $_.Extension }`);
  finds(
    'an extension with no anchor',
    ps`
dir -File | ? { $_.Name -match '\.log' }
#                              ^^^^^^^ path-as-text if odd-name
`,
  );
  silent('an anchored extension', ps`dir -File | ? { $_.Name -match '\.log$' }`);
  finds(
    'an extension that is only contained',
    ps`
param($File) $File.Contains('.zip')
#                           ^^^^^^ path-as-text if odd-name
`,
  );
  silent('a part of a host name', ps`param($Server) $Server.Contains('.corp')`);
  finds(
    'a file compared with an extension',
    ps`
dir -File | ? { $_ -eq '.log' }
#               ^^ path-as-text
`,
  );
  silent('its extension compared', ps`dir -File | ? { $_.Extension -eq '.log' }`);
  finds(
    'an extension as a child',
    ps`
param($Stem) Join-Path $Stem '.zip'
#                            ^^^^^^ path-as-text
`,
  );
  silent('a dot folder', ps`param($Stem) Join-Path $Stem '.config'`);
  finds(
    'a second dot',
    ps`
dir -File | % { "copy.$($_.Extension)" }
#               ^^^^^^^^^^^^^^^^^^^^^^ path-as-text
`,
  );
  silent('one dot', ps`dir -File | % { "copy$($_.Extension)" }`);
  finds(
    'a null that becomes a string',
    ps`
param($p) [IO.Path]::ChangeExtension($p, $null)
#                                        ^^^^^ path-as-text
`,
  );
  silent('a dot that is trimmed', ps`param($p) [IO.Path]::ChangeExtension($p, $null).TrimEnd('.')`);
  finds(
    'a fixed length of extension',
    ps`
dir -File | % { $_.Name.Substring(0, $_.Name.Length - 4) }
#               ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name
`,
  );
  silent('a length that the filter settles', ps`dir -Filter *.txt | % { $_.Name.Substring(0, $_.Name.Length - 4) }`);
  finds(
    'a fixed length of folder',
    ps`
dir $PSScriptRoot | % { $_.FullName.Substring(12) }
#                       ^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if other-machine
`,
  );
  silent('a measured length', ps`dir $PSScriptRoot | % { $_.FullName.Substring($PSScriptRoot.Length) }`);
  finds(
    'a drive cut from a path',
    ps`
$drive = $PSScriptRoot.Substring(0, 2)
#        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if share
`,
  );
  silent('the drive of Windows', ps`$drive = $env:windir.Substring(0, 2)`);
  finds(
    "dots trimmed from a caller's path",
    ps`
param($To) $To = $To.TrimStart('.'); mkdir $To
#                ^^^^^^^^^^^^^^^^^^ path-as-text warning if odd-name
`,
  );
  silent('a dot trimmed from an extension', ps`param($Kind) $Kind = $Kind.TrimStart('.'); dir "*.$Kind"`);
  finds(
    'dots and slashes trimmed',
    ps`
git ls-files | % { $_.TrimStart('.', '/') }
#                  ^^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name
`,
  );
  silent('slashes trimmed', ps`git ls-files | % { $_.TrimStart('\', '/') }`);
  finds(
    'a name replaced in a whole path',
    ps`
dir -File | % { $_.FullName.Replace($_.BaseName, 'new') }
#               ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name
`,
  );
  silent('a replacement in the name alone', ps`dir -File | % { $_.Name.Replace('draft', 'final') }`);
  finds(
    'a prefix with no boundary',
    ps`
param($Path) $Path -like "$PSScriptRoot*"
#                        ^^^^^^^^^^^^^^^^ path-as-text if odd-name
`,
  );
  silent('a prefix with its separator', ps`param($Path) $Path -like "$PSScriptRoot\*"`);
  finds(
    'a folder replaced with no boundary',
    ps`
param($Path) $Path.Replace($HOME, '~')
#                          ^^^^^ path-as-text if odd-name
`,
  );
  silent('a folder that the path was listed in', ps`dir $HOME | % { $_.FullName.Replace($HOME, '~') }`);
  finds(
    'a separator added to any root',
    ps`
param($Root, $Path) $Path.StartsWith($Root + '\')
#                                    ^^^^^^^^^^^ path-as-text if odd-name
`,
  );
  silent(
    'a separator added where it lacks',
    ps`param($Root, $Path) if (-not $Root.EndsWith('\')) { $Root += '\' }; $Path.StartsWith($Root)`,
  );
  finds(
    "a caller's root cut from full paths",
    ps`
param($Root) dir $Root | % { $_.FullName.Substring($Root.Length) }
#                                                  ^^^^^^^^^^^^ path-as-text if elsewhere
`,
  );
  silent(
    'a root that was resolved',
    ps`param($Root) $Root = Convert-Path $Root; dir $Root | % { $_.FullName.Substring($Root.Length) }`,
  );
  finds(
    'a path split from a line at spaces',
    ps`
param($Line) Get-Item $Line.Split(' ')[1]
#                     ^^^^^^^^^^^^^^^^ path-as-text if space
`,
  );
  silent('a word split from a line', ps`param($Line) Write-Host $Line.Split(' ')[1]`);
  fixes('an extension as a child', ps`param($Stem) Join-Path $Stem '.zip'`, ps`param($Stem) "$Stem.zip"`);
  fixes('an added separator', ps`param($a, $b) $b -like "$a\*"`, ps`param($a, $b) $b -like "$($a.TrimEnd('\', '/'))\*"`);
  silent('a separator that Join-Path adds', ps`param($Root, $Path) $Path.StartsWith((Join-Path $Root '\'))`);
  finds(
    'a root whose default is relative',
    ps`
param($Root = '.') dir $Root | % { $_.FullName.Substring($Root.Length) }
#                                                        ^^^^^^^^^^^^ path-as-text warning if elsewhere
`,
  );
  finds(
    'the name of the temporary folder',
    ps`
[IO.Path]::GetTempFileName() -replace 'tmp', 'csv'
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text
`,
    { targets: ['pwsh-unix'] },
  );
  silent('its extension alone', ps`[IO.Path]::GetTempFileName() -replace '\.tmp$', '.csv'`, { targets: ['pwsh-unix'] });
  silent('an owner before a slash', ps`param($Owner, $Repository) $Repository -like "$Owner/*"`);
  silent('a variable that is made from itself', ps`param($Kind) $Kind = $Kind.ToLower(); $Kind -eq 'zip'`);
  silent('a host before a slash', ps`param($Server, $Url) Get-Item $Url; $Url.StartsWith("https://$Server/")`);
  silent('a server before a backslash', ps`param($Server, $Path) $Path.Replace("\\$Server\", '')`);
  silent("a folder's name that is meant", ps`$PSHOME.Replace('System32', 'SysWOW64')`);
  finds(
    'a full name that is compared with a bare one',
    ps`
dir C:\a | ? { $_.FullName -eq '_manifest' }
#              ^^^^^^^^^^^ path-as-text`,
  );
  finds(
    'a name that is matched with a folder',
    ps`
dir C:\a | ? { $_.Name -like '*\bin\*' }
#              ^^^^^^^ path-as-text`,
  );
  silent('each compared with its like', ps`dir C:\a | ? { $_.Name -eq '_manifest' -or $_.FullName -like '*\bin\*' }`);
  finds(
    'a search that heeds letter case',
    ps`
dir C:\a | ? { $_.FullName.Contains('.Tests.') }
#              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name`,
  );
  silent('a search after ToLower', ps`dir C:\a | ? { $_.FullName.ToLower().Contains('.tests.') }`);
  finds(
    'a folder that is searched for in the PATH',
    ps`
if ($env:PATH -notlike "*$PSScriptRoot*") { 1 }
#   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name`,
  );
  finds(
    "a caller's folder that is compared as text",
    ps`
param($Folder) if ($Folder -eq $PWD.Path) { 1 }
#                  ^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name`,
  );
  silent('a resolved folder that is compared', ps`param($Folder) if ((Convert-Path $Folder) -eq $PWD.Path) { 1 }`);
  finds(
    'an environment variable as a pattern for a path',
    ps`
dir C:\a | ? { $_.FullName -match $env:TOOLS }
#                                 ^^^^^^^^^^ path-as-text warning if elsewhere`,
  );
  silent('a path whose slashes were turned, as a pattern', ps`param($Url) $Url -match ($HOME -replace '\\', '/')`);
  finds(
    'an extension that is replaced everywhere',
    ps`
dir C:\a | % { $_.FullName.Replace('.md', '.html') }
#                                  ^^^^^ path-as-text if odd-name`,
  );
  finds(
    "the name of a caller's folder",
    ps`
param($Folder) dir $Folder
[IO.Path]::GetFileName($Folder)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name`,
  );
  finds(
    "the last part of a caller's folder",
    ps`
param($Folder) dir $Folder
$Folder.Split('\')[-1]
#^^^^^^^^^^^^^^^^^ path-as-text if odd-name`,
  );
  silent('the name of a folder that was trimmed', ps`param($Folder) dir $Folder; [IO.Path]::GetFileName($Folder.TrimEnd('\'))`);
  finds(
    'doubled separators that are halved',
    ps`
param($Folder) dir "$Folder\bin".Replace('\\', '\')
#                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if share`,
  );
  finds(
    "the drive of a caller's path",
    ps`
param($Folder) dir $Folder
Get-Volume $Folder.Substring(0, 1)
#          ^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if share`,
  );
  silent("a look at how a caller's path starts", ps`param($Folder) dir $Folder; if ($Folder.Substring(0, 2) -eq '\\') { 1 }`);
  finds(
    'a word that a folder above may hold',
    ps`
dir $PSScriptRoot -Recurse | ? { $_.FullName -notmatch 'test' }
#                                                      ^^^^^^ path-as-text if odd-name`,
  );
  silent('a word in the name alone', ps`dir $PSScriptRoot -Recurse | ? { $_.Name -notmatch 'test' }`);
  finds(
    'a folder that is glued to the PATH',
    ps`
$env:PATH = "$env:PATH$PSScriptRoot\bin"
#           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text warning if other-machine`,
  );
  silent('a folder that is added to the PATH', ps`$env:PATH += ";$PSScriptRoot\bin"`);
  finds(
    "a caller's name that is swapped all through a path",
    ps`
param($File, $Old, $New) Get-Item $File
$File -replace $Old, $New
#^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text if odd-name`,
  );
  silent('an extension in a path that is the same everywhere', ps`"$env:windir\a\web.config".Replace('.config', '.bak')`);
});
