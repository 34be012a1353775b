import type { Analysis, EmptyRead, MemberUse, Moment } from '../../evaluate/facts/facts';
import { contains, textOf } from '../../syntax/positions';
import type { Member, Node, Script, Variable } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import type { Fix, Rule, RuleContext } from '../rule';
import { expressionBehind, sessionOf } from '../support/call-facts';
import { ancestorsOf, fix, quote, replaceNode } from '../fixing/edits';
import { isInText, oncePerRun } from '../support/per-run';
import { callsAt, callsOf, membersOf } from '../support/selection';
import { firstStatementOf, insertBefore } from '../support/statements';
import { givesHoleInPath } from '../support/text-evidence';
import { checkDetachedCommand, checkGenerated, checkRunspace, mayBeInlined } from './detached-code';
import { hasFallback, isTestedLater } from './fallbacks';
import { describeSession } from '../support/sessions';

/** How many of a script's reads are looked at to tell what it was written for. */
const maxReads = 50;

export const emptyScriptRoot: Rule = {
  id: 'empty-script-root',
  severity: 'warning',
  docs: {
    summary: 'The script asks for its own folder or file in a place where the answer is empty.',
    cause: `
- A job, a scheduled job, a runspace, a \`-Parallel\` block and a remote block belong to no file, so \`$PSScriptRoot\` and
  \`$PSCommandPath\` are empty there. \`$using:PSScriptRoot\` brings the caller's value in.
- Under \`powershell.exe -File\`, 5.1 has not yet set them while it works out the parameter defaults of a script with
  \`[CmdletBinding()]\` or \`[Parameter()]\`. The body has them. This is information if 5.1 was only assumed.
- In a function or a Pester block, \`$MyInvocation.MyCommand\` is that function or block, and has no path.
- Code that is made from text, by \`Invoke-Expression\` or \`[scriptblock]::Create\`, belongs to no file either.
- \`$MyInvocation.ScriptName\` and \`.PSScriptRoot\` describe the caller, and are empty in a script that is run directly
  (information).
- \`$psISE\` exists only in the ISE, and \`$psEditor\` only in VS Code.

A path built on the empty value starts at the root of the drive, or is refused. The rule is silent where the script tests
the value and has another way.`,
    wrong: `Start-Job { Get-Content "$PSScriptRoot\\input.txt" }`,
    right: `Start-Job { Get-Content "$using:PSScriptRoot\\input.txt" }`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    files: ['input.txt'],
  },
  check(context) {
    oncePerRun(context, checkAll);
    const { emptyReads, script, target } = context.analysis;
    for (const { node, cause, at } of target === 'powershell-5.1' ? emptyReads : []) {
      if (cause === 'scriptRootInDefault' && node.kind === 'variable' && node.source === script.source)
        checkDefault(context, node, at);
    }
  },
};

function checkAll(context: RuleContext): void {
  const { analysis } = context;
  const { emptyReads, script } = analysis;
  for (const read of emptyReads) if (read.node.source === script.source) checkRead(context, read);
  for (const member of membersOf(analysis, ...askingMembers)) {
    const { key, node } = member;
    if (node.source !== script.source) continue;
    const first = member.args[0];
    if (key === 'mycommand' || key === 'myinvocation') checkInvocation(context, member);
    else if (key === 'invocationname') checkInvocationName(context, member);
    else if (key === 'geteditorcontext') checkEditor(context, member);
    else if (key === 'addscript' && first?.value.kind === 'code') checkRunspace(context, first.value.body);
    else if (key === 'scriptname' || key === 'psscriptroot' || key === 'pscommandpath') checkCaller(context, member);
    else if (first && (key === 'newscriptblock' || (key === 'create' && /scriptblock\]$/i.test(textOf(node.receiver))))) {
      checkGenerated(context, first);
    }
  }
  for (const call of callsOf(analysis, 'invoke-expression', 'start-job', 'register-scheduledjob', 'invoke-command'))
    checkDetachedCommand(context, call);
}

const askingMembers = [
  'mycommand',
  'myinvocation',
  'invocationname',
  'geteditorcontext',
  'addscript',
  'scriptname',
  'psscriptroot',
  'pscommandpath',
  'newscriptblock',
  'create',
];

function checkRead(context: RuleContext, { node, cause, at }: EmptyRead): void {
  if (node.kind !== 'variable') return;
  if (cause === 'scriptRootElsewhere') checkSession(context, node, at);
  else if (cause === 'ise') checkIse(context, node, at);
}

function checkSession({ analysis: { script }, project, report }: RuleContext, node: Variable, at: Moment): void {
  const session = sessionOf(at.frame);
  const isSetUp = session?.call !== undefined && !contains(session.body, node) && contains(session.call, node);
  if (!session || !(isSetUp || contains(session.body, node)) || hasFallback(script, node, at)) return;
  const passed = textOf(node).endsWith('}') ? `\${using:${node.name}}` : `$using:${node.name}`;
  report({
    span: node,
    severity: mayBeInlined(project, script, node) ? 'information' : 'warning',
    message: `$${node.name} is empty in ${describeSession(session)}, which belongs to no script file.`,
    // -InitializationScript takes no `$using:`.
    fixes: [isSetUp ? undefined : fix(`Use ${passed}`, false, { span: node, text: passed })],
  });
}

function checkCaller({ analysis, report }: RuleContext, { node, key, at }: MemberUse): void {
  const { script, module } = analysis;
  if (node.kind !== 'member' || !/^\$myinvocation$/i.test(textOf(node.receiver)) || at.frame.body !== script.body) return;
  if (module !== undefined || at.guards || !isUsedAsPath(analysis, node) || hasFallback(script, node, at)) return;
  // A script that also asks for its own place knows the difference.
  if (isInText(script.source, /\$(psscriptroot|pscommandpath)|mycommand\.(path|definition)|caller|calling/i)) return;
  const own = key === 'psscriptroot' ? '$PSScriptRoot' : '$PSCommandPath';
  report({
    span: node,
    severity: 'information',
    message: `${textOf(node)} describes the script that called this one, so it is empty when this one is run directly.`,
    fixes: [fix(`Use ${own}`, false, replaceNode(script, node, own, 'value'))],
  });
}

function checkDefault({ analysis: { script }, choice, report }: RuleContext, node: Variable, at: Moment): void {
  const parameter = script.body.parameters.find((one) => one.initial && contains(one.initial, node));
  if (!parameter?.initial || /\.psm1$/i.test(script.source.path) || hasFallback(script, node, at)) return;
  if (ancestorsOf(script, node).some((one) => one.kind === 'scriptBlock' && one !== script.body)) return;
  const { variable, initial } = parameter;
  // Only a bare value is empty enough for a later test to notice.
  if (initial === node && isTestedLater(script, script.body, variable)) return;
  const isShared = script.body.parameters.some((other) => other.initial && mentions(other.initial, variable.key));
  const first = isShared || script.body.processBlock ? undefined : firstStatementOf(script.body);
  const code = `if (-not $PSBoundParameters.ContainsKey(${quote(variable.name)})) { ${textOf(variable)} = ${textOf(initial)} }`;
  const removal = { span: { source: node.source, start: variable.end, end: initial.end }, text: '' };
  report({
    span: node,
    severity: choice.declared.includes('powershell-5.1') ? 'warning' : 'information',
    message:
      `Under powershell.exe -File, $${node.name} is still empty in the defaults of an advanced script, ` +
      `so $${variable.name} misses the script's folder.`,
    // Validation attributes check an assignment, but not a default.
    fixes: [
      fix('Move the default into the body', !/\[validate/i.test(textOf(parameter)), removal, first && insertBefore(first, code)),
    ],
  });
}

function checkIse({ analysis: { script, emptyReads }, report }: RuleContext, node: Variable, at: Moment): void {
  const pathOf = (read: Node): Member | undefined =>
    propertyRead(script, propertyRead(script, read, /^currentfile$/), /^fullpath$/);
  const path = pathOf(node);
  // A script that does more with the ISE is written for it.
  if (
    !path ||
    emptyReads.slice(0, maxReads).some((read) => read.cause === 'ise' && !pathOf(read.node)) ||
    hasFallback(script, path, at)
  )
    return;
  if (
    ancestorsOf(script, node).some(
      (one) => one.kind === 'if' || one.kind === 'switch' || (one.kind === 'function' && /ISE|Ise/.test(one.name.text)),
    )
  )
    return;
  report({
    span: path,
    message: '$psISE exists only in the ISE, so in a console, a task or VS Code this path is $null.',
    fixes: [commandPathFix(script, path)],
  });
}

function checkEditor({ analysis: { script }, report }: RuleContext, { node, at }: MemberUse): void {
  const path = propertyRead(script, propertyRead(script, node, /^currentfile$/), /^path$/);
  // A script that does more with the editor is written for it.
  if (!path || at.frame.kind !== 'script' || at.guards || script.source.text.match(/\$psEditor/gi)?.length !== 1) return;
  if (hasFallback(script, path, at)) return;
  report({
    span: path,
    message: '$psEditor exists only in VS Code, so in a console or a task this fails.',
    fixes: [commandPathFix(script, path)],
  });
}

/** `$MyInvocation` or `$PSCmdlet` of this very block, read in place or through a variable. */
function isOwnInvocation(analysis: Analysis, { node, at }: MemberUse): boolean {
  const written = /^\$(myinvocation|pscmdlet)$/i.test(textOf(node.receiver))
    ? node.receiver
    : expressionBehind(analysis, node.receiver, at);
  return contains(at.frame.body, written) && /^\$(myinvocation|pscmdlet)$/i.test(textOf(written));
}

function checkInvocationName({ analysis, report }: RuleContext, member: MemberUse): void {
  const { node, at } = member;
  if (at.frame.kind !== 'function' || node.kind !== 'member' || !isOwnInvocation(analysis, member)) return;
  if (!isUsedAsPath(analysis, node) || /leaf/i.test(textOf(ancestorsOf(analysis.script, node)[0] ?? node))) return;
  if (ancestorsOf(analysis.script, node)[0]?.kind !== 'command') return;
  report({
    span: node,
    message: "Here this is the function's name, not the script's path.",
    fixes: [commandPathFix(analysis.script, node)],
  });
}

function checkInvocation({ analysis, report }: RuleContext, member: MemberUse): void {
  const { node, key, at } = member;
  const { script } = analysis;
  if (at.frame.kind === 'script' || !isOwnInvocation(analysis, member)) return;
  const command = key === 'mycommand' ? node : propertyRead(script, node, /^mycommand$/);
  const path = propertyRead(script, command, /^(path|definition|source)$/);
  const owner = path && ownerOf(analysis, at);
  // A block has its caller's `$PSCmdlet`, and so has a function that is not advanced.
  if (key === 'myinvocation' && (owner !== 'function' || !/\[(cmdletbinding|parameter)/i.test(textOf(at.frame.body)))) return;
  if (!path || !owner || hasFallback(script, path, at)) return;
  // A function's `Definition` is its code, which may well be wanted.
  const isDefinition = /^d/i.test(textOf(path.member));
  // Its `Source` is the name of its module.
  if (!/^p/i.test(textOf(path.member)) && !isUsedAsPath(analysis, path)) return;
  const session = sessionOf(at.frame);
  report({
    span: path,
    message: `Here $MyInvocation describes the ${owner}, not the script, so this is ${isDefinition ? 'its code and no path' : /^s/i.test(textOf(path.member)) ? 'no path' : '$null'}.`,
    fixes: [
      session
        ? fix('Use $using:PSCommandPath', false, replaceNode(script, path, '$using:PSCommandPath', 'value'))
        : commandPathFix(script, path),
    ],
  });
}

/** What `$MyInvocation` describes, if that is no script. `ForEach-Object` and its kin leave it as it was. */
function ownerOf(analysis: Analysis, at: Moment): string | undefined {
  for (let frame: Moment['frame'] | undefined = at.frame; frame && frame.kind !== 'script'; frame = frame.parent) {
    if (frame.kind === 'function') return 'function';
    const { call, kind } = frame;
    const key = callsAt(analysis, call)[0]?.key ?? '';
    if (kind !== 'block' || (call?.kind === 'command' && call.operator === '&') || /^(before(all|each)|it)$/.test(key)) {
      return 'script block';
    }
    if (key !== 'foreach-object' && key !== 'where-object') return undefined;
  }
  return undefined;
}

function isUsedAsPath(analysis: Analysis, node: Node): boolean {
  return (
    /(-File\s+[`"']*\$\(|Split-Path\s+(-Pa\w+\s+)*\(?)$/i.test(
      node.source.text.slice(Math.max(node.start - 40, 0), node.start),
    ) ||
    givesHoleInPath(analysis, node) ||
    membersOf(analysis, 'getdirectoryname').some(({ args }) => args[0]?.node === node)
  );
}

function commandPathFix(script: Script, path: Member): Fix | undefined {
  return fix('Use $PSCommandPath', false, replaceNode(script, path, '$PSCommandPath', 'value'));
}

/** The read of one of a node's properties, if that is what the node stands in. */
function propertyRead(script: Script, node: Node | undefined, keys: RegExp): Member | undefined {
  const [parent] = node ? ancestorsOf(script, node) : [];
  return parent?.kind === 'member' && parent.receiver === node && keys.test(textOf(parent.member).toLowerCase())
    ? parent
    : undefined;
}

function mentions(root: Node, key: string): boolean {
  let isFound = false;
  walk(root, (node) => {
    isFound ||= node.kind === 'variable' && node.key === key;
  });
  return isFound;
}
