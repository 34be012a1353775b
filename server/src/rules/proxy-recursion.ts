import { builtInAlias, findCmdlet } from '../catalog/cmdlets';
import type { CmdletInfo } from '../catalog/types';
import type { CommandCall, Frame } from '../evaluate/facts/facts';
import { knownPrograms } from '../evaluate/builtins/programs';
import { contains, textOf } from '../syntax/positions';
import type { Node, ScriptBlock } from '../syntax/tree';
import { walk } from '../syntax/walk';
import type { Rule, RuleContext } from './rule';
import { binds, boundWord, framesAt } from './support/call-facts';
import { ancestorsOf, fix, insertAt } from './fixing/edits';
import { callsOf, select } from './support/selection';

export const proxyRecursion: Rule = {
  id: 'proxy-recursion',
  severity: 'error',
  docs: {
    summary: 'A function that takes the place of a cmdlet calls that name again, and so calls itself without end.',
    cause: `
A function wins over a cmdlet of the same name, inside its own body too. The same happens through an alias that leads
back to the function, through a helper, and with \`& (Get-Command Name)\`, which finds the function first. The run ends
in a call depth overflow.

The rule is silent on a name that is qualified with its module, on a lookup with \`-CommandType Cmdlet\`, and on a
function that recurses under a condition and reaches the real cmdlet elsewhere. The fix qualifies the name, and is safe.`,
    wrong: `function Test-Path { param($Path) Test-Path -LiteralPath $Path }`,
    right: `function Test-Path { param($Path) Microsoft.PowerShell.Management\\Test-Path -LiteralPath $Path }`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    for (const call of recursiveCalls(context.analysis)) if (call.definition) checkCall(context, call, call.definition.body);
    for (const call of callsOf(context.analysis, 'get-command')) if (!call.definition) checkLookup(context, call);
  },
};

const recursiveCalls = select(
  'commands',
  ({ definition, at }) => definition && framesAt(at).some(({ body }) => body === definition.body),
);

function checkCall(context: RuleContext, call: CommandCall, body: ScriptBlock): void {
  const {
    analysis: { script, target },
    report,
  } = context;
  let frame: Frame | undefined = call.at.frame;
  while (frame && frame.body !== body) frame = frame.parent;
  const { name } = call.node;
  if (!frame || name.kind !== 'string') return;
  const frames = framesAt(call.at);
  const inner = frames.slice(0, frames.indexOf(frame) + 1);
  // A block that the caller passed in is the caller's code, not the function's.
  if (
    inner.some(
      (one) => one.kind !== 'function' && !inner.some((outer) => outer.kind === 'function' && contains(outer.body, one.body)),
    )
  )
    return;
  const written = name.value.toLowerCase();
  const cmdlet = findCmdlet(builtInAlias(written, target) ?? written);
  const isConditional = [call.node, ...inner.slice(0, -1).flatMap((one) => one.call ?? [])].some((node) =>
    isUnderCondition(context, node),
  );
  if (!cmdlet || (cmdlet.windowsOnly && target === 'pwsh-unix')) {
    const isProxy =
      knownPrograms.has(written) || call.node.elements.some((element) => element.kind === 'variable' && element.splatted);
    if (isProxy && !isConditional)
      report({
        span: name,
        message: `Here ${name.value} is this very function, so it calls itself until the call depth overflows.`,
      });
    return;
  }
  if (
    isConditional &&
    (!cmdlet.parameters.some(({ path }) => path) ||
      reachesCmdlet(body, cmdlet) ||
      (!forwardsItsInput(call, body) && movesOn(body)))
  )
    return;
  const qualified = `${cmdlet.module}\\${cmdlet.name}`;
  report({
    span: name,
    message: `Here ${name.value} is the function ${frame.name}, not the cmdlet, so it calls itself until the call depth overflows.`,
    related:
      call.definition?.name.source === script.source
        ? [{ span: call.definition.name, message: 'The function is defined here.' }]
        : [],
    fixes: [fix(`Call ${qualified}`, true, { span: name, text: textOf(name).replace(name.value, qualified) })],
  });
}

/** Whether the function can end without reaching the node. */
function isUnderCondition({ analysis: { script } }: RuleContext, node: Node): boolean {
  const ancestors = ancestorsOf(script, node);
  const inside = ancestors.slice(
    0,
    ancestors.findIndex(({ kind }) => kind === 'function'),
  );
  let mayHaveLeft = false;
  const body = inside.at(-1);
  if (body) walk(body, (other) => void (mayHaveLeft ||= other.kind === 'jump' && other.end <= node.start));
  return (
    !body ||
    mayHaveLeft ||
    inside
      .slice(0, -1)
      .some((outer) =>
        outer.kind === 'if'
          ? !contains(outer.clauses[0]?.condition ?? outer, node)
          : /^(switch|foreach|loop|scriptBlock|ternary)$/.test(outer.kind),
      )
  );
}

/** Deliberate recursion has a last step, which names the real cmdlet. */
function reachesCmdlet(body: ScriptBlock, { name }: CmdletInfo): boolean {
  return new RegExp(`\\w\\\\${name}\\b|\\bCmdlet\\b`, 'i').test(textOf(body));
}

function movesOn(body: ScriptBlock): boolean {
  return /get-childitem|\b(gci|dir|ls)\s|split-path|\.(parent|count|get\w+)\b|-is\b|\[1\.\.|-\s*1\b/i.test(textOf(body));
}

/** Deliberate recursion also moves on to another argument, such as each child. */
function forwardsItsInput({ node: { elements }, input }: CommandCall, { parameters }: ScriptBlock): boolean {
  const isOwn = (node: Node | undefined): boolean =>
    node?.kind === 'variable' &&
    (node.splatted || node.key === 'args' || parameters.some(({ variable }) => variable.key === node.key));
  return (
    isOwn(input?.node) || elements.some((element) => isOwn(element.kind === 'commandParameter' ? element.argument : element))
  );
}

function checkLookup({ analysis, report }: RuleContext, lookup: CommandCall): void {
  const { frame } = lookup.at;
  const name = frame.kind === 'function' ? boundWord(lookup, 'name') : undefined;
  if (name !== frame.name.toLowerCase().replace(/^\w+:/, '') || !findCmdlet(name)) return;
  if (lookup.binding?.incomplete || binds(lookup, 'commandtype', 'module', 'fullyqualifiedmodule', 'all')) return;
  const holder = analysis.writes.find(
    ({ node }) => node.right === lookup.node || (node.right.kind === 'parentheses' && node.right.inner === lookup.node),
  );
  const isCalled = analysis.commands.some(
    ({ node, at }) =>
      at.frame === frame &&
      node.operator !== undefined &&
      (node.name.kind === 'parentheses'
        ? node.name.inner === lookup.node
        : node.name.kind === 'variable' && node.name.key === holder?.variable.key),
  );
  if (!isCalled) return;
  report({
    span: lookup.node,
    message: `Get-Command finds the function ${frame.name}, not the cmdlet, so it calls itself until the call depth overflows.`,
    fixes: [fix('Look up the cmdlet', true, insertAt(lookup.node, lookup.node.end, ' -CommandType Cmdlet'))],
  });
}
