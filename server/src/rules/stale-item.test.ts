import { casesOf } from '../testing/rule-cases';
import { staleItem } from './stale-item';

const ps = String.raw;

describe('stale-item', () => {
  const { finds, silent, fixes } = casesOf(staleItem, { targets: ['pwsh-windows'] });

  finds(
    'a test after creating',
    String.raw`
    $file = [IO.FileInfo] "$PSScriptRoot\flag"
    if (-not $file.Exists) { New-Item $file.FullName }
    if ($file.Exists) { 'ready' }
    #   ^^^^^^^^^^^^ stale-item`,
    { message: /before New-Item created the item/ },
  );
  finds(
    'a test after removing',
    String.raw`
    $file = Get-Item C:\a.txt
    $file | Remove-Item
    if ($file.Exists) { throw 'still there' }
    #   ^^^^^^^^^^^^ stale-item`,
  );
  finds(
    'a size after a write in a function',
    String.raw`
    function Write-Log($Text) { $Text >> C:\a.log }
    $log = Get-Item C:\a.log
    Write-Log started
    Write-Host $log.Length
    #          ^^^^^^^^^^^ stale-item`,
  );
  finds(
    "a listed item's size",
    String.raw`
    foreach ($log in dir C:\logs -File) { Clear-Content -LiteralPath $log.FullName; Write-Host $log.Length }
    #                                                                                          ^^^^^^^^^^^ stale-item`,
  );
  finds(
    "the item's own method on 5.1",
    String.raw`
    $folder = [IO.DirectoryInfo] 'C:\out'
    if (-not $folder.Exists) { $folder.Create() }
    Write-Host $folder.Exists
    #          ^^^^^^^^^^^^^^ stale-item`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a loop that waits',
    String.raw`
    $flag = [IO.FileInfo] 'C:\done'
    while (-not $flag.Exists) { Start-Sleep 1 }
    #           ^^^^^^^^^^^^ stale-item`,
  );

  silent('a refresh', String.raw`$log = Get-Item C:\a.log; Add-Content C:\a.log x; $log.Refresh(); $log.Length`);
  silent(
    'an item that is fetched again',
    String.raw`$log = Get-Item C:\a.log; Add-Content C:\a.log x; $log = Get-Item C:\a.log; $log.Length`,
  );
  silent('a first read', String.raw`$file = [IO.FileInfo] 'C:\a'; New-Item C:\a; $file.Exists`);
  silent(
    'the size of what was removed',
    String.raw`foreach ($log in dir C:\logs -File) { Remove-Item $log.FullName; $freed += $log.Length }`,
  );
  silent(
    'an old size beside a fresh one',
    String.raw`$log = Get-Item C:\a.log; Add-Content C:\a.log x; (Get-Item C:\a.log).Length - $log.Length`,
  );
  silent(
    'a change on another branch',
    String.raw`$log = Get-Item C:\a.log; if (Test-Full) { Clear-Content C:\a.log } else { $log.Length }`,
  );
  silent('another file', String.raw`$log = Get-Item C:\a.log; Add-Content C:\b.log x; $log.Length`);
  silent(
    "the item's own method on 7",
    String.raw`$folder = [IO.DirectoryInfo] 'C:\out'; if (-not $folder.Exists) { $folder.Create() }; $folder.Exists`,
  );
  silent(
    'a loop that refreshes',
    String.raw`$flag = [IO.FileInfo] 'C:\done'; while (-not $flag.Exists) { Start-Sleep 1; $flag.Refresh() }`,
  );

  fixes(
    'a size',
    String.raw`$log = Get-Item C:\a.log; Add-Content C:\a.log x; $log.Length`,
    String.raw`$log = Get-Item C:\a.log; Add-Content C:\a.log x; $log.Refresh(); $log.Length`,
  );

  finds(
    'a loop that waits for a size to settle',
    ps`
$f = Get-Item C:\a.log
do { $a = $f.Length; Start-Sleep 5; $b = $f.Length } until ($a -eq $b)
#         ^^^^^^^^^ stale-item
#                                        ^^^^^^^^^ stale-item`,
  );
  silent(
    'a loop that waits for a size to settle, once mended',
    ps`
$f = Get-Item C:\a.log
do { $a = $f.Length; Start-Sleep 5; $f.Refresh(); $b = $f.Length } until ($a -eq $b)`,
  );
  silent(
    'a new file that has not been asked yet',
    ps`
$t = New-TemporaryFile
'abc' > $t
$t.Length`,
  );
  silent(
    'a change that is only attempted',
    ps`$c = [IO.FileInfo] 'C:\a.xml'; $had = $c.Exists; try { Set-Content $c.FullName 1 } catch { }; $c.Exists`,
  );
});
