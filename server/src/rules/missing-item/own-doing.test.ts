import { casesOf } from '../../testing/rule-cases';
import { missingItem } from './missing-item';

const ps = String.raw;

describe("missing-item, by the script's own doing", () => {
  const { finds, silent } = casesOf(missingItem, { targets: ['pwsh-windows'] });

  finds(
    'an item that was removed',
    ps`
  Set-Content C:\a.txt 1; Remove-Item C:\a.txt; Get-Content C:\a.txt
#                                               ^^^^^^^^^^^^^^^^^^^^ missing-item`,
  );
  finds(
    'an item that was moved',
    ps`
  Set-Content C:\a.txt 1; Move-Item C:\a.txt C:\b.txt; Get-FileHash C:\a.txt
#                                                      ^^^^^^^^^^^^^^^^^^^^^ missing-item`,
  );
  finds(
    'a test that is the wrong way round',
    ps`
  if (-not (Test-Path C:\out)) { Remove-Item C:\out }
#                                ^^^^^^^^^^^^^^^^^^ missing-item`,
    { message: /^The test has found/ },
  );
  silent(
    'an item that a program may have brought back',
    'Set-Content C:\\a.txt 1; Remove-Item C:\\a.txt; make; Get-Content C:\\a.txt',
  );
  silent('an item that is waited for', 'if (-not (Test-Path C:\\a.txt)) { Start-Sleep 9; Get-Content C:\\a.txt }');
  silent(
    'an item that only one branch removes',
    'Set-Content C:\\a.txt 1; if ($args) { Remove-Item C:\\a.txt }; Get-Content C:\\a.txt',
  );
  silent(
    'the next round of a loop',
    'foreach ($file in Get-ChildItem $env:TEMP -File) { Get-Content $file.FullName; Remove-Item $file.FullName }',
  );
  finds(
    'a download under a like name',
    ps`
  Invoke-WebRequest $args[0] -OutFile $env:TEMP\tool-x.zip
  Expand-Archive $env:TEMP\tool_x.zip C:\x
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-item warning if first-run`,
  );
  finds(
    'a file of that name in another folder',
    ps`
  Set-Content $env:TEMP\list.txt 1
  Get-Content $env:ProgramData\list.txt
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-item warning if first-run`,
  );
  finds(
    'less where the other file is used too',
    ps`
  Set-Content $env:TEMP\list.txt 1; gc $env:TEMP\list.txt
  Get-Content $env:ProgramData\list.txt
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-item if first-run`,
  );

  silent(
    "an item that a rename, a mount or another object's method brings",
    'mkdir C:\\d; rm C:\\d; Rename-Item C:\\e d -ea 0; dir C:\\d; if (-not (Test-Path HKCR:)) { New-PSDrive HKCR Registry HKEY_CLASSES_ROOT; dir HKCR: }; Set-Content C:\\b 1; rm C:\\b; (Get-Job).Run(); gc C:\\b',
  );

  finds(
    'an item that was removed, in a script with many other programs',
    `${'make\n'.repeat(150)}  Set-Content C:/a 1; rm C:/a; gc C:/a\n#                              ^^^^^^^ missing-item`,
  );
});
