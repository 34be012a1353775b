import { casesOf } from '../testing/rule-cases';
import { reservedPathVariable } from './reserved-path-variable';

const ps = String.raw;

describe('reserved-path-variable', () => {
  const { finds, silent, fixes } = casesOf(reservedPathVariable, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'an assignment to $home or $pshome',
    ps`
  $home = Join-Path $PSScriptRoot sandbox
# ^^^^^ reserved-path-variable
  $script:PSHome = 'C:\ps'
# ^^^^^^^^^^^^^^ reserved-path-variable`,
    { message: /goes on with the user's real home folder\.$/ },
  );
  finds(
    'a parameter and a loop variable',
    ps`
function Clear-Profile([string] $Home) { Get-ChildItem $Home }
#                               ^^^^^ reserved-path-variable
foreach ($home in Get-ChildItem C:\Users) { $home.Name }
#        ^^^^^ reserved-path-variable`,
  );
  finds(
    'a password in $pwd',
    ps`
  $pwd = Read-Host Password
# ^^^^ reserved-path-variable
Get-Content (Join-Path $PWD a.txt)`,
  );
  finds(
    'a folder in $pwd, beside $PWD',
    ps`
  $pwd = Split-Path $PSCommandPath
# ^^^^ reserved-path-variable
Copy-Item "$pwd\a.txt" $PWD`,
  );
  silent('a folder in $pwd that is read back', ps`$pwd = Split-Path $PSCommandPath; Get-Content "$pwd\a.txt"`);
  silent('a location that is kept in $pwd', ps`$pwd = Get-Location; Set-Location C:\work; Set-Location $pwd`);
  silent('other variables', ps`$env:HOME = 'C:\a'; $homeDir = $HOME; Join-Path $HOME a; foo($HOME)`);
  silent('a password that is never a path', ps`gc "$PWD\a"; $pwd = Read-Host; ConvertTo-SecureString $pwd`);
  silent('the location itself', ps`$pwd = Get-Location; gc "$pwd\a"`);
  silent("another function's $PWD", ps`function A { $pwd = Read-Host }; function B { gc "$PWD\a" }`);
  silent('an assignment that never runs', ps`if (-not $HOME) { $HOME = 'C:\a' }`);
  silent("a provider's location", ps`$pwd = $(Get-Location -PSProvider FileSystem); $pwd.ProviderPath`);
  silent('test data', ps`Describe 'a' { $cases = @{ Block = { $HOME = 1 } } }`);
  fixes('$home', ps`gi $HOME; $home = "$HOME\a"; gi "$home\b"`, ps`gi $HOME; $homeFolder = "$HOME\a"; gi "$homeFolder\b"`);
  fixes('$pwd', ps`$pwd = 'x'; login $pwd; gi $PWD\a`, ps`$secret = 'x'; login $secret; gi $PWD\a`);

  finds(
    'Set-Variable',
    ps`
Set-Variable -Name HOME -Value 'D:\h' 
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ reserved-path-variable`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'Set-Variable, once mended',
    ps`
Set-Variable -Name HOME -Value 'D:\h' -Force`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a parameter that hides $PWD',
    ps`
param($Pwd)
#     ^^^^ reserved-path-variable
Get-Content (Join-Path $PWD 'a.txt')`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a parameter that hides $PWD, once mended',
    ps`
param($Secret)
Get-Content (Join-Path $PWD 'a.txt')`,
    { targets: ['pwsh-windows'] },
  );
});
