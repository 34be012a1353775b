import { casesOf } from '../testing/rule-cases';
import { nestedCopy } from './nested-copy';

const ps = String.raw;

describe('nested-copy', () => {
  const { finds, silent, fixes } = casesOf(nestedCopy, { targets: ['pwsh-windows'] });

  finds(
    'a destination that the script makes',
    ps`
mkdir D:\www\Portal -Force; Copy-Item C:\drop\Portal D:\www\Portal -Recurse
#                           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ nested-copy`,
    { message: /lands in a subfolder Portal/ },
  );
  finds(
    'a forced copy over an earlier one',
    ps`
param($To) Copy-Item $PSScriptRoot\Demo $To\Demo -Recurse -Force
#          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ nested-copy warning if rerun`,
  );
  finds(
    'listed folders',
    ps`
dir C:\a -Directory | % { Copy-Item $_.FullName (Join-Path C:\b $_.Name) -Recurse }
#                         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ nested-copy if rerun`,
  );
  finds(
    'a destination that is read as the copy',
    ps`
Copy-Item C:\drop C:\site -Recurse; Get-Content C:\site\web.config
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ nested-copy if rerun`,
  );
  silent('a copy into a folder', ps`mkdir C:\site; Copy-Item C:\drop C:\site -Recurse; Get-Content C:\site\drop\web.config`);
  silent(
    'a destination that was removed',
    ps`if (Test-Path D:\Portal) { rm D:\Portal -Recurse }; Copy-Item C:\Portal D:\Portal -Recurse -Force`,
  );
  silent(
    'the contents, and a file',
    ps`mkdir D:\Portal; Copy-Item C:\Portal\* D:\Portal -Recurse; Copy-Item C:\a.txt D:\a.txt -Recurse -Force`,
  );
  fixes('the source', ps`mkdir D:\a; Copy-Item C:\a D:\a -Recurse`, ps`mkdir D:\a; Copy-Item (Join-Path 'C:\a' *) D:\a -Recurse`);

  finds(
    'a destination that may be the copy or its folder',
    ps`
  param($To) Copy-Item C:\drop\Portal $To -Recurse
#            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ nested-copy if rerun`,
    { message: /^While .* is missing it becomes the copy/ },
  );
  silent(
    'a destination that is plainly the folder for the copy',
    ps`Copy-Item C:\drop\Portal $env:TEMP -Recurse; Copy-Item C:\drop\Portal D:\sites\ -Recurse`,
  );
});
