import type { Rule, RuleContext } from '../rule';
import { oncePerRun } from '../support/per-run';
import { checkDefaults } from './defaults';
import { checkDetachedCode } from './detached-code';
import { checkEditors } from './editors';
import { checkInvocations } from './invocations';

export const emptyScriptRoot: Rule = {
  id: 'empty-script-root',
  severity: 'warning',
  docs: {
    summary: 'The script asks for its own folder or file in a place where the answer is empty.',
    cause: `
- A job, a scheduled job, a runspace, a \`-Parallel\` block and a remote block belong to no file, so \`$PSScriptRoot\` and
  \`$PSCommandPath\` are empty there. \`$using:PSScriptRoot\` brings the caller's value in.
- Under \`powershell.exe -File\`, 5.1 has set neither them nor \`$MyInvocation.MyCommand.Path\` while it works out the
  parameter defaults of a script with \`[CmdletBinding()]\` or \`[Parameter()]\`. The body has them. This is information if 5.1 was only assumed, or no launch uses \`-File\`.
- In a function or a Pester block, \`$MyInvocation.MyCommand\` is that function or block, and has no path.
- Code that is made from text, by \`Invoke-Expression\` or \`[scriptblock]::Create\`, belongs to no file either.
- \`$MyInvocation.ScriptName\` and \`.PSScriptRoot\` describe the caller, and are empty in a script that is run directly.
- \`$MyInvocation.InvocationName\` is \`&\` or \`.\` where the script is called with that operator.
- \`$psISE\` exists only in the ISE, and \`$psEditor\` only in VS Code.

A path built on the empty value starts at the root of the drive, or is refused. The rule is silent where the script tests
the value and has another way.`,
    wrong: `Start-Job { Get-Content "$PSScriptRoot\\input.txt" }`,
    right: `Start-Job { Get-Content "$using:PSScriptRoot\\input.txt" }`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    files: ['input.txt'],
  },
  check(context) {
    oncePerRun(context, checkOnAnyHost);
    if (context.analysis.target === 'powershell-5.1') checkDefaults(context);
  },
};

function checkOnAnyHost(context: RuleContext): void {
  checkDetachedCode(context);
  checkInvocations(context);
  checkEditors(context);
}
