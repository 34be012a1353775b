import { itResolvesOnWindows } from '../../testing/resolutions';

describe('arguments of functions', () => {
  itResolvesOnWindows([
    ["function f([Parameter(Mandatory)] [string] $p) { 'ran' }; f ''", 'error'],
    ["function f([Parameter(Mandatory)] [AllowEmptyString()] [string] $p) { 'ran' }; f ''", 'ran'],
    ["function f([Parameter(Mandatory)] $p) { 'ran' }; f ''", 'ran'],
    ["function f([ValidateSet('a', 'b')] $p) { $p }; f B", 'B'],
    ["function f([ValidateSet('a', 'b')] $p) { $p }; f c", 'error'],
    ["function f([ValidatePattern('^C:')] $p) { $p }; f $PSScriptRoot", '<script folder>'],
    ['function f([ValidateScript({ Test-Path $_ })] $p) { $p }; f a', 'a'],
    [
      "function f([Parameter(ParameterSetName = 'Path')] $a, [Parameter(ParameterSetName = 'Item')] $b) { $PSCmdlet.ParameterSetName }; f -b 1",
      'Item',
    ],
    ["'a\\b' | Split-Path c\\d", 'error'],
  ]);
});
