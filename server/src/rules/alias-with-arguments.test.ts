import { casesOf } from '../testing/rule-cases';
import { aliasWithArguments } from './alias-with-arguments';

const ps = String.raw;

describe('alias-with-arguments', () => {
  const { finds, silent, fixes } = casesOf(aliasWithArguments, { targets: ['pwsh-windows'] });

  finds(
    'a parameter',
    ps`
Set-Alias exists 'Test-Path -PathType Leaf'
#                ^^^^^^^^^^^^^^^^^^^^^^^^^^ alias-with-arguments
`,
    { message: /a command named 'Test-Path -PathType Leaf'/ },
  );
  finds(
    'an argument, through a variable and a splat',
    ps`
$up = 'cd ..'; $alias = @{ Name = 'up'; Value = $up }; nal @alias
#                                               ^^^ alias-with-arguments
`,
  );
  finds(
    'a script block',
    ps`
Set-Alias up { Set-Location .. }
#            ^^^^^^^^^^^^^^^^^^^ alias-with-arguments
`,
  );
  finds(
    'loose words',
    ps`
Set-Alias gs git status
#            ^^^^^^^^^^ alias-with-arguments
`,
  );
  finds(
    'a program with a switch',
    ps`
Set-Alias edit 'C:\Program Files\Demo\edit.exe -n'
#              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ alias-with-arguments
`,
  );
  silent(
    "a program's path with spaces",
    ps`
Set-Alias edit 'C:\Program Files\Demo Editor\edit.exe'; Set-Alias e "$env:ProgramFiles\A B\e"
`,
  );
  silent('a relative path with spaces', ps`Set-Alias edit 'My Tools\edit.exe'; Set-Alias e 'C:\A - B\e.exe'`);
  silent("the cmdlet's own parameters", ps`Set-Alias ll Get-ChildItem -Force -Scope Global`);
  fixes(
    'a string',
    ps`Set-Alias ll 'Get-ChildItem -Force' -Scope Global`,
    ps`function global:ll { Get-ChildItem -Force @args }`,
    { safe: true },
  );
  fixes(
    'a pipeline',
    ps`Set-Alias lt 'Get-ChildItem | Sort-Object Length'`,
    ps`function lt { Get-ChildItem @args | Sort-Object Length }`,
  );
  fixes('a program', ps`Set-Alias e 'C:\A B\e.exe -n'`, ps`function e { & 'C:\A B\e.exe' -n @args }`);
});
