import { casesOf } from '../../testing/rule-cases';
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
#                                     ^^^^^^^^^^^^^^^^^^ proxy-extra-parameter information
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
});
