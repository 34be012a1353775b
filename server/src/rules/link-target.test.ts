import { casesOf } from '../testing/rule-cases';
import { linkTarget } from './link-target';

const ps = String.raw;

describe('link-target', () => {
  const { finds, silent, fixes } = casesOf(linkTarget, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a link in another folder',
    ps`
cd C:\app; New-Item C:\links\now -ItemType SymbolicLink -Target .\v2
#                                                               ^^^^ link-target
`,
    { message: /is C:\\app\\v2, but PowerShell 7 .* C:\\links\.$/ },
  );
  finds(
    'a splat',
    ps`
$link = @{ Path = 'bin'; Name = 'a'; Type = 'SymbolicLink'; Value = 'lib\a' }; New-Item @link
#                                                                   ^^^^^^^ link-target
`,
  );
  finds(
    'a junction',
    ps`
New-Item now -ItemType Junction -Value v2
#                                      ^^ link-target
`,
  );
  silent(
    'a link in the location',
    ps`
New-Item now -ItemType SymbolicLink -Target v2; New-Item -Name a -ItemType SymbolicLink -Target b
`,
  );
  silent('an absolute target', ps`New-Item C:\links\now -ItemType SymbolicLink -Target $PSScriptRoot\v2`);
  silent("a file's content", ps`New-Item C:\a\b.txt -Value text`);
  silent('one host', ps`New-Item C:\links\now -ItemType SymbolicLink -Target v2`, { targets: ['pwsh-windows', 'pwsh-unix'] });
  fixes(
    'the target',
    ps`ni a\b -Type SymbolicLink -Target c`,
    ps`ni a\b -Type SymbolicLink -Target (Convert-Path -LiteralPath 'c')`,
  );
  finds(
    'a junction on 7 alone',
    ps`
New-Item -ItemType Junction -Path current -Target .\v2
#                                                 ^^^^ link-target
`,
    { targets: ['pwsh-windows'] },
  );
  silent('a junction with a full target', ps`New-Item -ItemType Junction -Path current -Target (Convert-Path .\v2)`, {
    targets: ['pwsh-windows'],
  });
  finds(
    'a target that the script reaches from the location',
    ps`
Set-Content ./vimrc ''
New-Item -ItemType SymbolicLink -Path $HOME/.vimrc -Target ./vimrc
#                                                          ^^^^^^^ link-target
`,
    { targets: ['pwsh-unix'] },
  );
  silent(
    'a full target on 7 alone',
    ps`
Set-Content ./vimrc ''
New-Item -ItemType SymbolicLink -Path $HOME/.vimrc -Target "$PWD/vimrc"
`,
    { targets: ['pwsh-unix'] },
  );

  finds(
    "a caller's target",
    ps`
  param($To) New-Item -ItemType SymbolicLink C:\link -Target $To
#                                                            ^^^ link-target if elsewhere`,
    { targets: ['pwsh-windows'] },
  );
});
