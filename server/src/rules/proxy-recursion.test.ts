import { casesOf } from '../testing/rule-cases';
import { proxyRecursion } from './proxy-recursion';

const ps = String.raw;

describe('proxy-recursion', () => {
  const { finds, silent, fixes } = casesOf(proxyRecursion, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a splat',
    ps`
function Test-Path { Test-Path @PSBoundParameters }
#                    ^^^^^^^^^ proxy-recursion
`,
    { message: /is the function Test-Path, not the cmdlet/ },
  );
  finds(
    'a built-in alias',
    ps`
function Get-ChildItem { dir @args | Sort-Object Name }
#                        ^^^ proxy-recursion
`,
  );
  finds(
    'an alias that leads back',
    ps`
function Enter-Folder($Path) { cd $Path }
#                              ^^ proxy-recursion
Set-Alias cd Enter-Folder -Option AllScope
`,
  );
  finds(
    'a helper that calls back',
    ps`
function Test-It($p) { Test-Path $p }
#                      ^^^^^^^^^ proxy-recursion
function Test-Path($Path) { Test-It $Path }
Test-Path x
`,
  );
  finds(
    'the same argument under a condition',
    ps`
function Remove-Item($Path) { if (Test-Path $Path) { Remove-Item $Path -Recurse } }
#                                                    ^^^^^^^^^^^ proxy-recursion
`,
  );
  finds(
    'a global function',
    ps`
function global:Set-Location { Set-Location @args }
#                              ^^^^^^^^^^^^ proxy-recursion
`,
  );
  finds(
    'a lookup that finds the function',
    ps`
function Test-Path { $real = Get-Command Test-Path; & $real @args }
#                            ^^^^^^^^^^^^^^^^^^^^^ proxy-recursion
`,
  );
  finds(
    'the name of a program',
    ps`
function git { git @args }
#              ^^^ proxy-recursion
`,
  );
  silent('a qualified name', ps`function Test-Path { Microsoft.PowerShell.Management\Test-Path @args }`);
  silent('a lookup of the cmdlet', ps`function Test-Path { & (Get-Command Test-Path -CommandType Cmdlet) @args }`);
  silent(
    'ordinary recursion',
    ps`
function Get-Tree($Path) { Get-ChildItem $Path -Directory | ForEach-Object { Get-Tree $_.FullName } }
`,
  );
  silent(
    'recursion with a last step',
    ps`
function Remove-Item($Path) {
  foreach ($child in Get-ChildItem $Path) { Remove-Item $child.FullName }
  Microsoft.PowerShell.Management\Remove-Item $Path
}
`,
  );
  silent('a wrapper of another name', ps`function Test-Item { Test-Path @args }`);
  fixes(
    'the name',
    ps`function Get-Item { gi @args }`,
    ps`function Get-Item { Microsoft.PowerShell.Management\Get-Item @args }`,
    { safe: true },
  );

  finds(
    'a function that replaces mkdir',
    ps`
function mkdir($p) { mkdir $p; cd $p }
#                    ^^^^^ proxy-recursion`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a function that replaces mkdir, once mended',
    ps`
function mkdir($p) { New-Item $p -ItemType Directory; cd $p }`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a call for each of its paths',
    ps`
function Remove-Item { param([string[]]$Path) foreach ($p in $Path) { Remove-Item -LiteralPath $p } }
#                                                                     ^^^^^^^^^^^ proxy-recursion`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a call for each of its paths, once mended',
    ps`
function Remove-Item { param([string[]]$Path) foreach ($p in $Path) { Microsoft.PowerShell.Management\Remove-Item -LiteralPath $p } }`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a call with a value made from its parameter',
    ps`
function Set-Location($Path) { if (-not $Path) { return }; $full = Convert-Path $Path; Set-Location $full }
#                                                                                      ^^^^^^^^^^^^ proxy-recursion`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a call with a value made from its parameter, once mended',
    ps`
function Set-Location($Path) { if (-not $Path) { return }; $full = Convert-Path $Path; Microsoft.PowerShell.Management\Set-Location $full }`,
    { targets: ['pwsh-windows'] },
  );
});
