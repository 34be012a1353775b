import { casesOf } from '../testing/rule-cases';
import { missingRecurse } from './missing-recurse';

const ps = String.raw;

describe('missing-recurse', () => {
  const { finds, silent, fixes } = casesOf(missingRecurse, { targets: ['pwsh-windows'] });
  const filled = ps`mkdir C:\stage -Force; Set-Content C:\stage\a.txt done`;

  finds(
    'a folder that the script has filled',
    ps`${filled}
  Remove-Item C:\stage -Force
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-recurse
`,
    { message: /^C:\\stage is not empty/ },
  );
  finds(
    'the same in .NET',
    ps`${filled}
  [IO.Directory]::Delete('C:\stage')
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-recurse
`,
  );
  finds(
    'a folder that the last run has filled',
    ps`
if (Test-Path C:\stage) { Remove-Item C:\stage }
#                         ^^^^^^^^^^^^^^^^^^^^ missing-recurse warning if rerun
${filled}`,
  );
  finds(
    'a folder of which nothing else is known',
    ps`
if (Test-Path C:\stage -PathType Container) { Remove-Item C:\stage }
#                                             ^^^^^^^^^^^^^^^^^^^^ missing-recurse if rerun
`,
  );
  finds(
    'a folder that an archive has filled',
    ps`Expand-Archive a.zip C:\stage
  Remove-Item C:\stage -Force -ErrorAction Ignore
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-recurse
`,
  );
  finds(
    'a copy of a folder of the workspace',
    ps`
  Copy-Item $PSScriptRoot\lib C:\app
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-recurse
`,
    { files: ['lib/a.ps1'], message: /makes an empty folder/ },
  );
  silent('a copy of its file', ps`Copy-Item $PSScriptRoot\lib\a.ps1 C:\app`, { files: ['lib/a.ps1'] });
  silent('a path that may be a file', ps`if (Test-Path C:\a.tmp) { Remove-Item C:\a.tmp }; Remove-Item $args[0]`);
  silent('a recursive delete', ps`${filled}; Remove-Item C:\stage -Recurse`);
  silent('a recursive delete in .NET', ps`${filled}; [IO.Directory]::Delete('C:\stage', $true)`);
  silent('a folder that is emptied first', ps`${filled}; Remove-Item C:\stage\*; Remove-Item C:\stage`);
  silent('a folder whose file has moved on', ps`${filled}; Move-Item C:\stage\a.txt C:\b.txt; Remove-Item C:\stage`);
  silent('a folder that is found empty', ps`${filled}; if (-not (Get-ChildItem C:\stage)) { Remove-Item C:\stage }`);
  silent(
    'a link',
    ps`New-Item C:\stage -ItemType Junction -Target C:\real; Set-Content C:\stage\a.txt done; Remove-Item C:\stage`,
  );
  fixes('the command', ps`${filled}; Remove-Item C:\stage`, ps`${filled}; Remove-Item C:\stage -Recurse`, { safe: false });

  finds(
    'a name without an extension',
    ps`
  Remove-Item $env:TEMP\build -Force
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-recurse if rerun`,
  );

  silent(
    'a name with no extension that is copied as a file',
    'Copy-Item C:\\app\\tool C:\\app\\tool.exe; Remove-Item C:\\app\\tool',
  );
});
