import { casesOf } from '../../testing/rule-cases';
import { rootedChild } from './rooted-child';

const ps = String.raw;

describe('rooted-child', () => {
  const { finds, silent, fixes } = casesOf(rootedChild, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds('a literal', ps`
$log = [IO.Path]::Combine($PSScriptRoot, '\logs')
#                                        ^^^^^^^ rooted-child
`, { message: /^'\\logs' is rooted, so Combine drops \$PSScriptRoot and returns \\logs\.$/ });
  finds("a caller's argument, at the call", ps`
function Get-OutFile($Name) { [IO.Path]::Combine($PSScriptRoot, 'out', $Name) }
Get-OutFile '/report.txt'
#           ^^^^^^^^^^^^^ rooted-child
Get-OutFile 'report.txt'
`, { targets: ['pwsh-unix'] });
  finds('what Substring leaves', ps`
param($Source)
foreach ($file in Get-ChildItem $Source -Recurse) {
  [IO.Path]::Combine('D:\out', $file.FullName.Substring($Source.Length))
  #                            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ rooted-child
}
`);
  silent('a relative child', ps`[IO.Path]::Combine($PSScriptRoot, 'logs')`);
  silent('a backslash on Unix', ps`[IO.Path]::Combine($PSScriptRoot, '\logs')`, { targets: ['pwsh-unix'] });
  silent('an input that is meant to win', ps`param($Path = 'C:\a') [IO.Path]::Combine($PWD, $Path)`);
  fixes('the separator where it was written', ps`$sub = '\logs'; [IO.Path]::Combine($root, $sub)`, ps`$sub = 'logs'; [IO.Path]::Combine($root, $sub)`);
});
