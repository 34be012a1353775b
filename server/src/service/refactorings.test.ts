import assert from 'node:assert/strict';
import { edited, openScript } from '../testing/feature-cases';
import { refactoringsAt } from './refactorings';

function refactor(marked, title, options) {
  const { workspace, path, selection, text } = openScript(marked, options);
  const found = refactoringsAt(workspace, path, selection).find((fix) => fix.title.startsWith(title));
  return found && edited(text, found.edits);
}

function cases(title, options, rows) {
  describe(title, () => {
    for (const [marked, expected] of rows)
      it(`${expected ? 'rewrites' : 'leaves'} ${marked}`, () => assert.equal(refactor(marked, title, options), expected));
  });
}

describe('refactorings', () => {
  cases('Use Join-Path', {}, [
    ["$f = $PSScriptRoot ‸+ '\\x.txt'", "$f = Join-Path $PSScriptRoot 'x.txt'"],
    ['gc "$PSScriptRoot\\a‸\\$n.txt"', 'gc (Join-Path $PSScriptRoot "a\\$n.txt")'],
    ['. $PSScriptRoot/‸a.ps1', ". (Join-Path $PSScriptRoot 'a.ps1')"],
    ["gc ($a.Dir + '\\' ‸+ $a.Name + 'x')", 'gc (Join-Path $a.Dir "$($a.Name)x")'],
    ['gc "$($a.Dir)\\it\'s‸"', "gc (Join-Path $a.Dir 'it''s')"],
    ['gc "C:\\logs\\‸$n"', "gc (Join-Path 'C:\\logs' $n)"],
    ["gc ($a + '\\' ‸+ $n + 'x')", 'gc (Join-Path $a "${n}x")'],
    ['Write-Host "$domain\\‸$user is here"'],
    ['iwr "$site/‸a.zip"'],
    ['$env:Path = "$PSScriptRoot\\‸bin;$env:Path"'],
    ["$a = 'x', 'y'; gc \"$a\\‸b\""],
    ['$a = \'\'; gc "$a\\‸b"'],
    ['gc "\\\\$server\\‸"'],
    ['gc "\\\\$server\\‸share"'],
    ['gc "${drive}:\\‸a"'],
  ]);

  cases('Flatten', { targets: ['pwsh-windows'] }, [
    ['Join-Path (Join-Path (Join-Path $a ‸b) c) d', 'Join-Path $a b c d'],
    ['Join-Path -Path (Join-Path $a ‸b) -ChildPath c', 'Join-Path -Path $a -ChildPath b -AdditionalChildPath c'],
    ['Join-Path (Join-Path $a ‸b -Resolve) c'],
    ['Join-Path $a ‸b'],
    ['function Join-Path { }; Join-Path (Join-Path $a ‸b) c'],
  ]);
  cases('Flatten', { targets: ['powershell-5.1', 'pwsh-windows'] }, [['Join-Path (Join-Path $a ‸b) c']]);

  cases('Nest', {}, [
    ['$p = Join-Path $a ‸b c d', '$p = Join-Path (Join-Path (Join-Path $a b) c) d'],
    ['Join-Path -Path $a -ChildPath ‸b -AdditionalChildPath c', 'Join-Path -Path (Join-Path -Path $a -ChildPath b) -ChildPath c'],
    ['Join-Path $a ‸b @more'],
  ]);

  cases('Anchor', { at: 'bin/main.ps1', files: ['bin/near.txt', 'lib/a.ps1'] }, [
    ["gc '.\\near‸.txt'", 'gc "$PSScriptRoot\\near.txt"'],
    ['./lib/‸a.ps1 -x', '& "$PSScriptRoot/../lib/a.ps1" -x'],
    ["$f = 'new ‸$1.txt'; gc $f", '$f = "$PSScriptRoot\\new `$1.txt"; gc $f'],
    ['gc "logs\\‸$n.log"', 'gc "$PSScriptRoot\\logs\\$n.log"'],
    ['cd $PSScriptRoot\\sub; gc ‸a', 'cd $PSScriptRoot\\sub; gc "$PSScriptRoot\\sub\\a"'],
    ['cd $HOME; gc ‸a'],
    ['gc C:\\‸a'],
    ['Join-Path $a ‸b.txt'],
    ['Start-Job { gc ‸a.txt }'],
    ["Write-Host 'a‸.txt'"],
    ['ni -Name ‸a'],
    ["[CmdletBinding()] param($p = 'a‸.txt') gc $p"],
  ]);
});
