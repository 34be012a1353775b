import assert from 'node:assert/strict';
import { platformOf } from '../../paths/target';
import { workspaceWith } from '../../testing/analysis-cases';
import { stringsOf } from '../../values/as-text';
import { flatten } from '../../values/text';
import { mayHold } from './contents';
import { entryNamedBy, isPath } from './path-evidence';

/** The analysis of a script, and the last text that it assigns to `$it`. */
function lastIt(script, target = 'pwsh-windows') {
  const [analysis] = workspaceWith({ 'main.ps1': script }, [target]).analyse('/repo/main.ps1');
  return [analysis, stringsOf(analysis.writes.findLast(({ variable }) => variable.key === 'it').value)[0]];
}

describe('what a text may hold', () => {
  for (const [script, content, expected, target] of [
    [`$it = 'C:\\My Files'`, 'space', 'surely, written'],
    [`$it = 'C:\\Files'`, 'space', 'never'],
    ['$it = "$env:ProgramFiles\\a"', 'space', 'surely, programs'],
    ['$it = "$env:windir\\a"', 'space', 'never'],
    ['$it = "$PSScriptRoot\\a"', 'space', "space: the script's folder holds a space: C:\\My Scripts\\a"],
    ['$it = "$HOME\\a"', 'apostrophe', "space: the user's profile folder holds an apostrophe: C:\\Users\\O'Neil\\a"],
    ['$it = "$HOME/a"', 'space', 'never', 'pwsh-unix'],
    ['$it = "$HOME\\a"', 'bracket', 'never'],
    ['$it = "C:\\t\\$PID-$(New-Guid)"', 'bracket', 'never'],
    ['$it = (Get-Item C:\\t\\*.mp3).FullName', 'bracket', 'bracket: a listed name holds [ ]: C:\\t\\Report [2024].mp3'],
    [
      'param($P) $it = (Resolve-Path $P).Path',
      'prefix',
      'share: $P is on a share: Microsoft.PowerShell.Core\\FileSystem::\\\\server\\share',
    ],
    ['param($P) $it = (Resolve-Path $P).ProviderPath', 'prefix', 'never'],
    ['$it = (Resolve-Path $env:windir).Path', 'prefix', 'never'],
    ['$it = (Get-Item a).PSPath', 'prefix', 'surely, written'],
    ['param($P) $it = $P', 'drive', 'share: $P is on a PowerShell drive: Data:\\in'],
    ['param($P) $it = Convert-Path $P', 'drive', 'never'],
    ['param($P) $it = $P', 'finalSeparator', 'odd-name: $P ends with a separator: C:\\Files\\'],
    [`param($P) $it = "$P".TrimEnd('\\')`, 'finalSeparator', 'never'],
    ['$it = $env:OUT', 'nothing', 'empty: $env:OUT is empty: '],
    ['$it = "$env:OUT\\a"', 'nothing', 'never'],
  ]) {
    it(`${script}: ${content}`, () => {
      const [analysis, text] = lastIt(script, target);
      const found = mayHold(text, content, platformOf(analysis.target));
      const shown = found?.when.length ? `${found.when}: ${found.clause}: ${flatten(found.example)}` : `surely, ${found?.origin}`;
      assert.equal(found ? shown : 'never', expected);
    });
  }
});

describe('whether a value is a path', () => {
  for (const [script, expected, entry] of [
    ['param($Path) $it = $Path', false, undefined],
    ['param($X) $it = $X; Test-Path $X', true, undefined],
    ['param($X) $it = $X; Get-Content $X', true, 'file'],
    ['param($X) $it = $X; Get-Content "$X\\a"', true, 'folder'],
    ['param($X, $Y) $it = $X; Get-Content $Y', false, undefined],
    ['$it = $PSScriptRoot', true, 'folder'],
    [`$it = 'report.csv'`, true, 'file'],
    [`$it = 'example.com'`, false, undefined],
  ]) {
    it(script, () => assert.deepEqual([isPath(...lastIt(script)), entryNamedBy(...lastIt(script))], [expected, entry]));
  }
});
