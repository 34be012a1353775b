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
});
