import { casesOf } from '../../testing/rule-cases';
import { invalidArgument } from './invalid-argument';

const ps = String.raw;

describe('invalid-argument, on patterns', () => {
  const { finds, silent } = casesOf(invalidArgument, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a full path as a filter',
    ps`
Get-ChildItem C:\a -Recurse -Filter 'C:\a\*.txt'
#                                   ^^^^^^^^^^^^ invalid-argument`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a full path as a filter, once mended',
    ps`
Get-ChildItem C:\a -Recurse -Filter '*.txt'`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'two patterns in one string',
    ps`
Get-ChildItem C:\a -Recurse -Include '*.txt,*.log'
#                                    ^^^^^^^^^^^^^ invalid-argument warning`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'two patterns in one string, once mended',
    ps`
Get-ChildItem C:\a -Recurse -Include '*.txt', '*.log'`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a folder in -Exclude',
    ps`
Copy-Item C:\a\* D:\b -Recurse -Exclude 'bin\*'
#                                       ^^^^^^^ invalid-argument warning`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a folder in -Exclude, once mended',
    ps`
Copy-Item C:\a\* D:\b -Recurse -Exclude 'bin'`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'an extension without its star',
    ps`
Get-ChildItem C:\in -Filter '.txt'
#                           ^^^^^^ invalid-argument warning`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'an extension without its star, once mended',
    ps`
Get-ChildItem C:\in -Filter '*.txt'`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    '-Include that the folder itself passes',
    ps`
Get-ChildItem -Path C:\out -Include *`,
    { targets: ['powershell-5.1'] },
  );
});
