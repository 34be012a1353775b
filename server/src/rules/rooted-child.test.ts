import { casesOf } from '../testing/rule-cases';
import { rootedChild } from './rooted-child';

const ps = String.raw;

describe('rooted-child', () => {
  const { finds, silent, fixes } = casesOf(rootedChild, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a literal',
    ps`
$log = [IO.Path]::Combine($PSScriptRoot, '\logs')
#                                        ^^^^^^^ rooted-child
`,
    { message: /^'\\logs' is rooted, so Combine drops \$PSScriptRoot and returns \\logs\.$/ },
  );
  finds(
    "a caller's argument, at the call",
    ps`
function Get-OutFile($Name) { [IO.Path]::Combine($PSScriptRoot, 'out', $Name) }
Get-OutFile '/report.txt'
#           ^^^^^^^^^^^^^ rooted-child
Get-OutFile 'report.txt'
`,
    { targets: ['pwsh-unix'] },
  );
  finds(
    'what Substring leaves',
    ps`
param($Source)
foreach ($file in Get-ChildItem $Source -Recurse) {
  [IO.Path]::Combine('D:\out', $file.FullName.Substring($Source.Length))
  #                            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ rooted-child
}
`,
  );
  finds(
    'a full path that is the only value',
    ps`
$file = 'C:\in\a.txt'
[IO.Path]::Combine('D:\out', $file)
#                            ^^^^^ rooted-child
Get-ChildItem C:\in | % { [IO.Path]::Combine('D:\out', $_.FullName.Substring(2)) }
#                                                      ^^^^^^^^^^^^^^^^^^^^^^^^ rooted-child`,
  );
  silent(
    'a separator taken off by hand',
    ps`param($P = '\a') if ($P[0] -eq '\') { $P = $P.Substring(1) }; [IO.Path]::Combine($r, $P)`,
  );
  silent('a full path for GetFullPath', ps`$f = 'C:\a'; [IO.Path]::GetFullPath($f, $PSScriptRoot)`, {
    targets: ['pwsh-windows'],
  });
  silent('a relative child', ps`[IO.Path]::Combine($PSScriptRoot, 'logs')`);
  silent('a backslash on Unix', ps`[IO.Path]::Combine($PSScriptRoot, '\logs')`, { targets: ['pwsh-unix'] });
  silent('an input that is meant to win', ps`param($Path = 'C:\a') [IO.Path]::Combine($PWD, $Path)`);
  fixes(
    'the separator where it was written',
    ps`$sub = '\logs'; [IO.Path]::Combine($root, $sub)`,
    ps`$sub = 'logs'; [IO.Path]::Combine($root, $sub)`,
  );

  finds(
    'what Replace and -replace leave',
    ps`
Get-ChildItem $PSScriptRoot -Recurse | ForEach-Object {
  $one = $_.FullName.Replace($PSScriptRoot, '')
  $two = $_.FullName -replace [regex]::Escape($PSScriptRoot), ''
  [IO.Path]::Combine('D:\out', $one)
  #                            ^^^^ rooted-child
  [IO.Path]::Combine('D:\out', $two)
  #                            ^^^^ rooted-child
}`,
  );
  finds(
    'the base of GetFullPath, under using namespace',
    ps`using namespace System.IO
[Path]::GetFullPath('\x', 'C:\base')
#                   ^^^^ rooted-child`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    "an item's full name",
    ps`
foreach ($f in Get-ChildItem C:\in) { [IO.Path]::Combine('D:\out', $f.FullName) }
#                                                                  ^^^^^^^^^^^ rooted-child`,
  );
  finds(
    'values that always start with a separator',
    ps`
[IO.Path]::Combine($env:HOMEDRIVE, $env:HOMEPATH)
#                                  ^^^^^^^^^^^^^ rooted-child
$rest = Split-Path $PSScriptRoot -NoQualifier
[IO.Path]::Combine('D:\mirror', $rest)
#                               ^^^^^ rooted-child
[IO.Path]::Combine($site, $context.Request.Url.LocalPath)
#                         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ rooted-child`,
  );
  silent('a trimmed separator', ps`$sub = '\logs'; [IO.Path]::Combine($root, $sub.TrimStart('\'))`);
  silent(
    'a root that ends in a separator',
    ps`$r = 'C:\in\'; dir $r | % { [IO.Path]::Combine('D:\', $_.FullName.Substring($r.Length)) }`,
  );
  silent(
    'a full path given to a helper',
    ps`function Get-Full($Base, $Path) { [IO.Path]::Combine($Base, $Path) }; Get-Full C:\a $PSScriptRoot`,
  );
  silent(
    'a child that is tested for a root',
    ps`$p = '\x'; if (-not [IO.Path]::IsPathRooted($p)) { [IO.Path]::Combine($root, $p) }`,
  );
  silent('an empty base', ps`[IO.Path]::Combine('', '\x')`);
  fixes(
    'a shared literal at its use',
    ps`$s = '\a'; $s; [IO.Path]::Combine($r, $s)`,
    ps`$s = '\a'; $s; [IO.Path]::Combine($r, $s.TrimStart('\', '/'))`,
  );
  fixes(
    'a separator given as a part',
    ps`[IO.Path]::Combine($r, [IO.Path]::DirectorySeparatorChar, 'a')`,
    ps`[IO.Path]::Combine($r, 'a')`,
  );
  fixes('with Join on 7', ps`[IO.Path]::Combine($r, '\a')`, ps`[IO.Path]::Join($r, '\a')`, { targets: ['pwsh-windows'], fix: 1 });
  fixes('by dropping the base', ps`$p = [IO.Path]::Combine($r, '\a')`, ps`$p = '\a'`, { fix: 1 });
});
