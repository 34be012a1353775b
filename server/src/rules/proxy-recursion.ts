import { builtInAlias, findCmdlet } from '../catalog/cmdlets';
import type { CmdletInfo } from '../catalog/types';
import { consumersOf } from '../evaluate/facts/dataflow';
import type { Analysis, CommandCall, Frame } from '../evaluate/facts/facts';
import { callsAt, callsOf, select } from '../evaluate/facts/selection';
import { framesAt, isConditional } from '../evaluate/facts/sequence';
import { knownPrograms } from '../catalog/programs';
import { unqualified } from '../syntax/keys';
import { contains } from '../syntax/positions';
import type { ScriptBlock } from '../syntax/tree';
import { constantOf, stringsOf } from '../values/as-text';
import { loneHole } from '../values/text';
import { fix, insertAt } from './fixing/edits';
import type { Rule, RuleContext } from './rule';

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
function that recurses under a condition and reaches the real cmdlet elsewhere. The fix qualifies the name. It is safe
where the function always makes the call.`,
    wrong: `function Test-Path { param($Path) Test-Path -LiteralPath $Path }`,
    right: `function Test-Path { param($Path) Microsoft.PowerShell.Management\\Test-Path -LiteralPath $Path }`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    for (const call of recursiveCalls(context.analysis)) checkCall(context, call);
    for (const call of callsOf(context.analysis, 'get-command')) if (!call.definition) checkLookup(context, call);
  },
};

const recursiveCalls = select('commands', (call) => call.definition && cycleOf(call).length > 0);

/** The activations from the call back to the function that it calls again. */
function cycleOf({ definition, at }: CommandCall): Frame[] {
  const frames = framesAt(at);
  return frames.slice(0, frames.findIndex(({ body }) => body === definition?.body) + 1);
}

function checkCall({ analysis, report }: RuleContext, call: CommandCall): void {
  const { definition, node } = call;
  const cycle = cycleOf(call);
  const functions = cycle.filter(({ kind }) => kind === 'function');
  // A block that the caller passed in is the caller's code, not the function's.
  if (!definition || node.key === undefined || cycle.some((one) => !functions.some(({ body }) => contains(body, one.body))))
    return;
  const found = findCmdlet(builtInAlias(node.key, analysis.target) ?? node.key);
  const cmdlet = found?.windowsOnly && analysis.target === 'pwsh-unix' ? undefined : found;
  const calls = callsAt(analysis, node);
  const mayEnd = calls.some(({ at }) => isConditional(at));
  if (!cmdlet) {
    const isProxy =
      knownPrograms.has(node.key) || node.elements.some((element) => element.kind === 'variable' && element.splatted);
    const message = `Here ${node.key} is this very function, so it calls itself until the call depth overflows.`;
    return isProxy && !mayEnd ? report({ span: node.name, message }) : undefined;
  }
  const takesPaths = cmdlet.parameters.some(({ path }) => path);
  if (mayEnd && (!takesPaths || reachesCmdlet(analysis, definition.body, cmdlet) || !calls.some(passesOwnInput))) return;
  const qualified = `${cmdlet.module}\\${cmdlet.name}`;
  report({
    span: node.name,
    message: `Here ${node.name.kind === 'string' ? node.name.value : cmdlet.name} is the function ${definition.name.text}, not the cmdlet, so it calls itself until the call depth overflows.`,
    related: [{ span: definition.name, message: 'The function is defined here.' }],
    fixes: [fix(`Call ${qualified}`, !mayEnd, { span: node.name, text: qualified })],
  });
}

/** Deliberate recursion has a last step, which names the real cmdlet. */
function reachesCmdlet(analysis: Analysis, body: ScriptBlock, { key }: CmdletInfo): boolean {
  return callsOf(analysis, key, 'get-command').some(({ cmdlet, node }) => cmdlet && contains(body, node));
}

/** Deliberate recursion also moves on to another argument, such as each child or the parent. */
function passesOwnInput({ node, words, input }: CommandCall): boolean {
  const values = [...words.flatMap(({ argument }) => argument ?? []), ...(input ? [input] : [])].flatMap(({ value }) =>
    stringsOf(value),
  );
  return (
    node.elements.some((element) => element.kind === 'variable' && element.splatted) ||
    values.map(loneHole).some((hole) => hole?.parameter !== undefined && hole.up === 0)
  );
}

function checkLookup({ analysis, report }: RuleContext, { node, binding, at: { frame } }: CommandCall): void {
  const name = constantOf(binding?.bound.get('name')?.value)?.toLowerCase();
  if (frame.kind !== 'function' || name !== unqualified(frame.name.toLowerCase()) || !findCmdlet(name)) return;
  if (binding?.incomplete || ['commandtype', 'module', 'fullyqualifiedmodule', 'all'].some((key) => binding?.bound.has(key)))
    return;
  const consumers = consumersOf(analysis, node);
  const runs = consumers.filter(({ kind }) => kind === 'run');
  if (runs.length === 0) return;
  const isSafe =
    runs.length === consumers.length && runs.every((run) => callsAt(analysis, run.node).every(({ at }) => !isConditional(at)));
  report({
    span: node,
    message: `Get-Command finds the function ${frame.name}, not the cmdlet, so it calls itself until the call depth overflows.`,
    fixes: [fix('Look up the cmdlet', isSafe, insertAt(node, node.end, ' -CommandType Cmdlet'))],
  });
}
