import { casesOf } from '../../testing/rule-cases';
import { emptyScriptRoot } from './empty-script-root';

describe('empty-script-root', () => {
  const { finds, silent, fixes } = casesOf(emptyScriptRoot, { targets: ['powershell-5.1', 'pwsh-windows'], files: ['work.ps1'] });

  finds(
    'a job and a remote block',
    String.raw`
    Start-Job { & "$PSScriptRoot\work.ps1" }
    #              ^^^^^^^^^^^^^ empty-script-root
    $block = { Split-Path $PSCommandPath }
    #                     ^^^^^^^^^^^^^^ empty-script-root
    Invoke-Command -ComputerName web -ScriptBlock $block`,
    { message: /\$PSScriptRoot is empty in a job/ },
  );
  finds(
    '-Parallel',
    `
    1..3 | ForEach-Object -Parallel { Join-Path $PSScriptRoot $_ }
    #                                           ^^^^^^^^^^^^^ empty-script-root`,
    { targets: ['pwsh-unix'] },
  );
  finds(
    "an advanced script's default",
    String.raw`
    [CmdletBinding()] param($Out = "$PSScriptRoot\out")
    #                               ^^^^^^^^^^^^^ empty-script-root
    New-Item $Out`,
  );
  finds(
    '$MyInvocation in a function',
    `
    function Get-Root { Split-Path $MyInvocation.MyCommand.Path }
    #                              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-script-root
    function Get-Home { Split-Path -Parent $MyInvocation.MyCommand.Definition }
    #                                      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-script-root`,
  );
  finds(
    '$MyInvocation in a Pester block',
    `
    BeforeAll { $here = Split-Path $MyInvocation.MyCommand.Path }
    #                              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-script-root`,
  );
  finds(
    'the invocation of an advanced function',
    `
    function Get-Root { [CmdletBinding()] param() Split-Path $PSCmdlet.MyInvocation.MyCommand.Path }
    #                                                        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-script-root`,
  );
  finds(
    'a runspace',
    String.raw`
    [powershell]::Create().AddScript({ Get-Item "$PSScriptRoot\a.txt" })
    #                                            ^^^^^^^^^^^^^ empty-script-root`,
  );
  finds(
    'the ISE',
    `
    $here = Split-Path $psISE.CurrentFile.FullPath
    #                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-script-root`,
  );

  silent('$using:', String.raw`Start-Job { & "$using:PSScriptRoot\work.ps1" }`);
  silent('a local Invoke-Command', `Invoke-Command { $PSScriptRoot }`);
  silent(
    "a plain script's and a function's default",
    String.raw`param($Out = "$PSScriptRoot\out") function Save { [CmdletBinding()] param($To = $PSScriptRoot) }`,
  );
  silent('a default on 7', String.raw`[CmdletBinding()] param($Out = "$PSScriptRoot\out")`, { targets: ['pwsh-windows'] });
  silent('a default with a fallback', `[CmdletBinding()] param($Root = $PSScriptRoot) if (-not $Root) { $Root = $PWD }`);
  silent(
    "the script's own $MyInvocation",
    `1 | % { $MyInvocation.MyCommand.Path }; function Get-Root { Split-Path $script:MyInvocation.MyCommand.Path }`,
  );
  silent("a function's name and code", `function Show-Me { $MyInvocation.MyCommand.Name; $MyInvocation.MyCommand.Definition }`);
  silent('the ISE as one of two ways', `$here = if ($psISE) { Split-Path $psISE.CurrentFile.FullPath } else { $PSScriptRoot }`);
  silent('a later fallback', `function Get-Me { $me = $MyInvocation.MyCommand.Path; if (!$me) { $me = $PSCommandPath }; $me }`);
  silent('an add-on for the ISE', `$psISE.CurrentFile.Editor.InsertText($psISE.CurrentFile.FullPath)`);

  fixes(
    'a default',
    String.raw`
    [CmdletBinding()] param([string] $Out = "$PSScriptRoot\out", $Name)
    New-Item $Out`,
    String.raw`
    [CmdletBinding()] param([string] $Out, $Name)
    if (-not $PSBoundParameters.ContainsKey('Out')) { $Out = "$PSScriptRoot\out" }
    New-Item $Out`,
    { safe: true },
  );
  finds(
    '$MyInvocation through a variable',
    String.raw`
function Get-Here { $inv = $MyInvocation; Split-Path $inv.MyCommand.Path }
#                                                    ^^^^^^^^^^^^^^^^^^^ empty-script-root
Get-Here
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "the script's own invocation through a variable",
    String.raw`
function Get-Here { $inv = $script:MyInvocation; Split-Path $inv.MyCommand.Path }
Get-Here
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "the editor's file",
    String.raw`
$dir = Split-Path $psEditor.GetEditorContext().CurrentFile.Path
#                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-script-root
Set-Location $dir
`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a function sent to a job',
    `
function Do-Work { Get-ChildItem "$PSScriptRoot\\data" }
#                                 ^^^^^^^^^^^^^ empty-script-root
Start-Job -ScriptBlock \${function:Do-Work}
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a function that is given the folder',
    `
function Do-Work { param($Root) Get-ChildItem "$Root\\data" }
Start-Job -ScriptBlock \${function:Do-Work} -ArgumentList $PSScriptRoot
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'an initialization script',
    String.raw`
Start-Job -InitializationScript { Import-Module "$PSScriptRoot\m.psm1" } -ScriptBlock { Get-Thing }
#                                                ^^^^^^^^^^^^^ empty-script-root
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'an initialization script with the folder put in',
    String.raw`Start-Job -InitializationScript ([scriptblock]::Create("Import-Module '$($PSScriptRoot -replace "'", "''")\m.psm1'")) -ScriptBlock { Get-Thing }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a scheduled job',
    String.raw`
Register-ScheduledJob -Name n -ScriptBlock { Get-ChildItem "$PSScriptRoot\in" }
#                                                           ^^^^^^^^^^^^^ empty-script-root
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a scheduled job that is given the folder',
    String.raw`Register-ScheduledJob -Name n -ScriptBlock { param($Root) Get-ChildItem "$Root\in" } -ArgumentList $PSScriptRoot`,
    {
      targets: ['powershell-5.1'],
    },
  );
  finds(
    "a function's definition given to -File",
    `
function Restart-Elevated { Start-Process pwsh -Verb RunAs -ArgumentList "-File \`"$($MyInvocation.MyCommand.Definition)\`"" }
#                                                                                   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-script-root
Restart-Elevated
`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    '$PSCommandPath given to -File',
    `
function Restart-Elevated { Start-Process pwsh -Verb RunAs -ArgumentList "-File \`"$($PSCommandPath)\`"" }
Restart-Elevated
`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    "a function's source",
    String.raw`
function Get-Here { Split-Path $MyInvocation.MyCommand.Source }
#                              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-script-root
Get-Here
`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    "a function's name",
    String.raw`
function Log($m) { Add-Content "$(Split-Path $MyInvocation.InvocationName)\a.log" $m }
#                                            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-script-root
`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a script that is run from its text',
    String.raw`
Invoke-Expression (Get-Content "$PSScriptRoot\child.ps1" -Raw)
#                              ^^^^^^^^^^^^^^^^^^^^^^^^^ empty-script-root
`,
    { targets: ['pwsh-windows'], files: { 'child.ps1': 'Get-ChildItem "$PSScriptRoot\\data"' } },
  );
  silent('a script that is dot-sourced', String.raw`. "$PSScriptRoot\child.ps1"`, {
    targets: ['pwsh-windows'],
    files: { 'child.ps1': 'Get-ChildItem "$PSScriptRoot\\data"' },
  });
  finds(
    'a default where 5.1 is only assumed',
    String.raw`
[CmdletBinding()] param($Out = "$PSScriptRoot\results")
#                               ^^^^^^^^^^^^^ empty-script-root information
`,
    { targets: undefined },
  );
  for (const [option, level] of [
    ['-File', 'warning'],
    ['-Command', 'information'],
  ]) {
    finds(
      `a default of a script that is launched with ${option}`,
      String.raw`
[CmdletBinding()] param($Out = "$PSScriptRoot\results")
#                               ^^^^^^^^^^^^^ empty-script-root ${level}
`,
      { targets: undefined, files: { 'run.cmd': `powershell ${option} ./script.ps1` } },
    );
  }
  finds(
    '$MyInvocation in a default',
    `
[CmdletBinding()] param($Root = (Split-Path $MyInvocation.MyCommand.Path), $Name = $MyInvocation.MyCommand.Name)
#                                           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-script-root
Get-Item $Root`,
  );
  fixes(
    'a default that reads a later parameter, unsafely',
    `[CmdletBinding()] param($Out = "$PSScriptRoot/$Name", $Name = 'a') gi $Out`,
    `[CmdletBinding()] param($Out, $Name = 'a') if (-not $PSBoundParameters.ContainsKey('Out')) { $Out = "$PSScriptRoot/$Name" }; gi $Out`,
    { safe: false },
  );
  finds(
    "the folder of a script's invocation name",
    `
Get-ChildItem (Split-Path $MyInvocation.InvocationName)
#                         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ empty-script-root`,
  );
  silent('an invocation name as a name', `Write-Host (Split-Path -Leaf $MyInvocation.InvocationName)`);
  silent('a dot-source that a build step replaces', String.raw`Invoke-Command -ComputerName a { . $PSScriptRoot\inlined.ps1 }`, {
    targets: ['pwsh-windows'],
    files: { 'build.ps1': "$pattern = '^\\. \\$PSScriptRoot'" },
  });
});
