import assert from 'node:assert/strict';
import { casesOf, findingsIn } from '../testing/rule-cases';
import { missingCallOperator } from './missing-call-operator';

const ps = String.raw;

describe('missing-call-operator', () => {
  const { finds, silent, fixes } = casesOf(missingCallOperator, { targets: ['pwsh-windows'], files: ['a.ps1'] });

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

  finds(
    'a quoted script as the code of a task',
    ps`
New-ScheduledTaskAction -Execute powershell.exe -Argument "-Command '$PSCommandPath -Resume'"
#                                                         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-call-operator warning
`,
  );
  finds(
    'a quoted program as the code of Invoke-Expression',
    ps`
Invoke-Expression "'$PSScriptRoot\tool.exe' -quiet"
#                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-call-operator warning
`,
  );
  silent('such code with the operator', ps`Start-Process powershell.exe "-Command & '$PSCommandPath' -Resume"`);
  silent('a quoted path that such code pipes on', ps`Invoke-Expression "'$PSScriptRoot\tool.exe' | Get-Item"`);
  finds(
    'a path without quotes that starts with a variable',
    ps`
if (!($PSScriptRoot\a.ps1)) { return }
#     ^^^^^^^^^^^^^^^^^^^ missing-call-operator`,
  );
});
