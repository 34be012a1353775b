import { casesOf } from '../testing/rule-cases';
import { proxyExtraParameter } from './proxy-extra-parameter';

const ps = String.raw;

describe('proxy-extra-parameter', () => {
  const { finds, silent, fixes } = casesOf(proxyExtraParameter, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a switch of its own',
    ps`
function Test-Item { param($Path, [switch] $Not) $Not -xor (Test-Path @PSBoundParameters) }
#                                                                     ^^^^^^^^^^^^^^^^^^ proxy-extra-parameter
`,
    { message: /^Test-Path has no parameter -Not,/ },
  );
  finds(
    'one that no call here gives',
    ps`
function Get-It($Path, $Label) { Get-Item @PSBoundParameters }
#                                         ^^^^^^^^^^^^^^^^^^ proxy-extra-parameter
Get-It x
`,
  );
  finds(
    'one of two that is left in',
    ps`
function Get-It($Path, $A1, $B1) { $null = $PSBoundParameters.Remove('A1'); Get-Item @PSBoundParameters }
#                                                                                    ^^^^^^^^^^^^^^^^^^ proxy-extra-parameter
`,
  );
  finds(
    'a removal that comes too late',
    ps`
function Get-It($Path, $Label) { Get-Item @PSBoundParameters; $PSBoundParameters.Remove('Label') }
#                                         ^^^^^^^^^^^^^^^^^^ proxy-extra-parameter
`,
  );
  finds(
    'a copy',
    ps`
function Get-It($Path, $Label) { $rest = @{} + $PSBoundParameters; Get-Item @rest }
#                                                                           ^^^^^ proxy-extra-parameter
`,
  );
  finds(
    "a script's own parameter",
    ps`
param($Path, $Label)
Get-Item @PSBoundParameters
#        ^^^^^^^^^^^^^^^^^^ proxy-extra-parameter
`,
  );
  finds(
    'an advanced function that is wrapped',
    ps`
function Get-A { [CmdletBinding()] param($Path) }
function Get-B($Path, $Label) { Get-A @PSBoundParameters }
#                                     ^^^^^^^^^^^^^^^^^^ proxy-extra-parameter
`,
  );
  silent(
    'a removed key',
    ps`
function Get-It($Path, $Label) { [void]$PSBoundParameters.Remove('label'); Get-Item @PSBoundParameters }
`,
  );
  silent(
    'keys removed in a loop',
    ps`
function Get-It($Path, $A1) { 'A1' | % { $PSBoundParameters.Remove($_) }; Get-Item @PSBoundParameters }
`,
  );
  silent(
    'a call that depends on it',
    ps`
function Get-It($Path, [switch] $Quick) { if ($Quick) { return }; Get-Item @PSBoundParameters }
`,
  );
  silent('aliases and dynamic parameters', ps`function Get-It($PSPath, [switch] $File) { Get-ChildItem @PSBoundParameters }`);
  silent(
    'a simple function, which takes anything',
    ps`
function Get-A($Path) { }
function Get-B($Path, $Label) { Get-A @PSBoundParameters }
`,
  );
  fixes(
    'before the statement',
    ps`function Get-It($Path, $Label) {
  Get-Item @PSBoundParameters
}`,
    ps`function Get-It($Path, $Label) {
  $null = $PSBoundParameters.Remove('Label')
  Get-Item @PSBoundParameters
}`,
  );
  silent(
    'a parameter of another set',
    "function f { param([Parameter(ParameterSetName = 'A')] $Path, [Parameter(ParameterSetName = 'B')] $Item) if ($Path) { Test-Path @PSBoundParameters } }",
  );

  finds(
    'a key that a loop does not remove',
    ps`
function Copy-X { param($Path, $Destination, $Log, $Tag) foreach ($k in 'Log') { [void]$PSBoundParameters.Remove($k) }; Copy-Item @PSBoundParameters }
#                                                                                                                                 ^^^^^^^^^^^^^^^^^^ proxy-extra-parameter`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a key that a loop does not remove, once mended',
    ps`
function Copy-X { param($Path, $Destination, $Log, $Tag) foreach ($k in 'Log', 'Tag') { [void]$PSBoundParameters.Remove($k) }; Copy-Item @PSBoundParameters }`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'removing the value and not the name',
    ps`
function Get-X { param($Path, $MinSize) $null = $PSBoundParameters.Remove($MinSize); gci @PSBoundParameters }
#                                                                                        ^^^^^^^^^^^^^^^^^^ proxy-extra-parameter`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'removing the value and not the name, once mended',
    ps`
function Get-X { param($Path, $MinSize) $null = $PSBoundParameters.Remove('MinSize'); gci @PSBoundParameters }`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    "a splat in the parameter's own branch",
    ps`
function Get-X { param($Path, [switch]$Big) if ($Big) { gci @PSBoundParameters | ? Length -gt 1 } else { gci @PSBoundParameters } }
#                                                           ^^^^^^^^^^^^^^^^^^ proxy-extra-parameter`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    "a splat in the parameter's own branch, once mended",
    ps`
function Get-X { param($Path, [switch]$Big) if ($Big) { $null = $PSBoundParameters.Remove('Big'); gci @PSBoundParameters | ? Length -gt 1 } else { gci @PSBoundParameters } }`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a function that is called only with another parameter',
    ps`
function Get-A { [CmdletBinding()] param($Path) }
function Get-B($Path, $Item) { if ($Path) { Get-A @PSBoundParameters } else { $Item } }`,
  );
  fixes(
    'a key that is read later, in a copy',
    ps`function Test-It($Path, $Not) { $r = Test-Path @PSBoundParameters; $r -xor $PSBoundParameters.ContainsKey('Not') }`,
    ps`function Test-It($Path, $Not) { $forwarded = @{} + $PSBoundParameters; $null = $forwarded.Remove('Not'); $r = Test-Path @forwarded; $r -xor $PSBoundParameters.ContainsKey('Not') }`,
    { safe: true },
  );

  const withLeafBase = `
function Split-It($Path, [switch] $LeafBase) { Split-Path @PSBoundParameters }
#                                                         ^^^^^^^^^^^^^^^^^^ proxy-extra-parameter
`;
  finds('a parameter that the cmdlet has on none of the targets', withLeafBase, { targets: ['powershell-5.1'] });
  silent('one that it has on another target', withLeafBase, { targets: ['powershell-5.1', 'pwsh-windows'] });
  silent(
    'a function that takes the remaining arguments',
    ps`function Get-A([Parameter(ValueFromRemainingArguments)] $Rest) { }
function Get-B($Name, $Rest) { Get-A @PSBoundParameters }`,
  );
});
