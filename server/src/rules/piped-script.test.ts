import { casesOf } from '../testing/rule-cases';
import { pipedScript } from './piped-script';

const r = String.raw;

describe('piped-script', () => {
  const { finds, silent } = casesOf(pipedScript, { assume: ['piped'] });
  const script = r`
$here = $PSScriptRoot
#       ^^^^^^^^^^^^^ piped-script warning if piped
Copy-Item "$here\a.json" $HOME
Copy-Item "$PSScriptRoot\b.json" $HOME
`;
  const unassumed = (files) => ({ assume: undefined, files });
  finds("the script's folder, once", script, {
    message: /^If the script is piped.*so Copy-Item does not get <script folder>\\a\.json/,
  });
  finds('it where a batch file pipes it', script, unassumed({ 'run.cmd': 'powershell -Command - < script.ps1' }));
  finds('it where a script pipes it', script, unassumed({ 'run.ps1': r`iex (Get-Content $PSScriptRoot\script.ps1 -Raw)` }));
  silent('it where a batch file runs it', script, unassumed({ 'run.cmd': 'powershell -File script.ps1' }));
  silent('it in a script that another loads', script, { files: { 'run.ps1': r`. $PSScriptRoot\script.ps1` } });
  silent('it in a module', script, { name: 'script.psm1' });
  silent('a script that tests it', 'if (-not $PSScriptRoot) { return }' + script);
  silent('a script that tests a copy', `${script}if (-not $here) { return }`);
  silent('a script with a begin block', `begin { }\nend {${script}}`);
  finds('it in an end block alone', `end {${script}}`);
  silent('a script that only prints it', 'Write-Host $PSScriptRoot');
  finds(
    "the script's file",
    r`
Copy-Item $MyInvocation.MyCommand.Path $HOME
#         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ piped-script warning if piped
`,
  );

  finds(
    'the definition, which is code',
    String.raw`
  gc "$(Split-Path $MyInvocation.MyCommand.Definition)\a.json"
#                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ piped-script warning if piped`,
    { message: /holds code and no path/ },
  );

  silent('a script whose parameter refuses to be empty', `param([ValidateSet('a')] [string] $Arch)${script}`);
  finds('it where the parameter has a default', `param([ValidateSet('a')] [string] $Arch = 'a')${script}`);
  finds('it where the parameter starts at zero', `param([ValidateSet(0, 1)] [int] $Level)${script}`);
  silent('a script with a process and an end block', `process { }\nend {${script}}`);
});
