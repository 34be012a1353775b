import assert from 'node:assert/strict';
import { casesOf, findingsIn } from '../testing/rule-cases';
import { missingCallOperator } from './missing-call-operator';

const ps = String.raw;

describe('missing-call-operator', () => {
  const { finds, fixes } = casesOf(missingCallOperator, { targets: ['pwsh-windows'], files: ['a.ps1'] });

  finds(
    'a quoted path',
    ps`
  "C:\My Tools\a.exe" -install
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-call-operator`,
    { message: /^Without & before it, "C:\\My Tools\\a\.exe" is only a value/ },
  );
  fixes('a switch with a slash', ps`'C:\a.exe' /s /q`, ps`& 'C:\a.exe' /s /q`);
  fixes('an assignment', ps`$out = "$PSScriptRoot\a.ps1" -Name b`, ps`$out = & "$PSScriptRoot\a.ps1" -Name b`);
  fixes('a variable', ps`$tool = 'C:\a.exe'; if ($x) { $tool --help }`, ps`$tool = 'C:\a.exe'; if ($x) { & $tool --help }`);

  it('leaves other syntax errors to unparsed-code', () => {
    for (const script of [`'notes.txt' -install`, `$n = 1; $n more`, `'x' + 'a.exe' more`])
      assert.deepEqual(
        findingsIn(script).map(({ rule }) => rule),
        ['unparsed-code'],
      );
  });
});
