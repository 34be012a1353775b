import { consumerOf } from '../evaluate/facts/dataflow';
import type { Analysis, CommandCall, Frame, Moment } from '../evaluate/facts/facts';
import { someConditionReads } from '../evaluate/facts/knowledge';
import { excludeEachOther, signatureOf } from '../evaluate/facts/signatures';
import { indexBy, membersOf, select } from '../evaluate/facts/selection';
import { framesAt, isConditional, mayPrecede } from '../evaluate/facts/sequence';
import { occurrencesIn } from '../evaluate/facts/variables';
import type { Target } from '../paths/target';
import { contains, textOf } from '../syntax/positions';
import type { Node, ScriptBlock, Variable } from '../syntax/tree';
import { stringsOf } from '../values/as-text';
import { known } from '../values/text';
import { ancestorsOf, fix, quote } from './fixing/edits';
import { insertBefore } from './fixing/statement-edits';
import type { Fix, Rule, RuleContext } from './rule';

export const proxyExtraParameter: Rule = {
  id: 'proxy-extra-parameter',
  severity: 'warning',
  docs: {
    summary: 'A wrapper splats `$PSBoundParameters`, with a parameter of its own that the wrapped command lacks.',
    cause: `
\`$PSBoundParameters\` holds everything that the caller gave, so the wrapper works until somebody uses the parameter
that it adds. Then the wrapped command refuses the call.

The rule is silent once the key has been removed, where the call depends on that parameter or on the parameter set,
and where the wrapped command takes any parameter, or has this one on another of the script's targets. A call of one of the script's own functions is reported unless the
wrapper makes it only when another parameter is given. The fix removes the key first, from a copy if anything else reads the
table, and is safe.`,
    wrong: `function Test-Item {
    param([string] $Path, [switch] $Not)
    $Not -xor (Test-Path @PSBoundParameters)
}`,
    right: `function Test-Item {
    param([string] $Path, [switch] $Not)
    $null = $PSBoundParameters.Remove('Not')
    $Not -xor (Test-Path @PSBoundParameters)
}`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    for (const call of refusedCalls(context.analysis)) checkCall(context, call);
  },
};

const refusedCalls = select(
  'commands',
  ({ binding, cmdlet, definition }) => binding?.problems.length && !cmdlet?.incomplete && !definition?.body.dynamicParamBlock,
);

function checkCall({ analysis, choice, report }: RuleContext, call: CommandCall): void {
  const { cmdlet, definition, binding, at } = call;
  const wrapper = framesAt(at).find(({ kind, body }) => kind !== 'block' || body.parameters.length > 0);
  const refused = (binding?.problems ?? []).flatMap(({ kind, word }) => (kind === 'unknownParameter' && word ? [word] : []));
  const splat = refused.map(({ node }) => node).find((node) => node.kind === 'variable');
  if (!wrapper || !splat || !(cmdlet ?? definition) || dependsOnSet(analysis, at)) return;
  if (definition && signatureOf(definition.body).parameters.some(({ sets }) => sets.some(({ remaining }) => remaining))) return;
  // A table that the wrapper fills itself has its entries written in the wrapper.
  const given = refused.filter(
    ({ node, argument }) => node === splat && (argument?.node === splat || !contains(wrapper.body, argument?.node ?? splat)),
  );
  const own = wrapper.body.parameters.map(({ variable }) => variable);
  const extra = own.filter(
    (one) =>
      given.some(({ name }) => name === one.key) &&
      !isOnAnotherTarget(call, one, choice.targets) &&
      !isKeptAway(analysis, wrapper, one, splat, at),
  );
  // Functions of one script share most parameters, and choose between the others by a test.
  const isChosen =
    !cmdlet && someConditionReads(at, ({ node }, holds) => holds && own.some((one) => !extra.includes(one) && names(node, one)));
  if (extra.length === 0 || isChosen) return;
  const listed = extra.map(({ name }) => `-${name}`).join(' or ');
  report({
    span: splat,
    message: `${cmdlet?.name ?? definition?.name.text} has no parameter ${listed}, so this call fails whenever the caller gives ${extra.length > 1 ? 'one of them' : 'it'}.`,
    related: extra.map((span) => ({ span, message: 'The wrapper adds this parameter.' })),
    fixes: [removal(analysis, wrapper.body, splat, extra)],
  });
}

/** The wrapper then fails only where the cmdlet itself would, and removing the key would break the other target. */
function isOnAnotherTarget({ cmdlet }: CommandCall, { key }: Variable, targets: readonly Target[]): boolean {
  const parameter = cmdlet?.parameters.find((one) => one.key === key);
  return (
    parameter !== undefined && targets.some((target) => (target === 'powershell-5.1' ? !parameter.since : !parameter.desktopOnly))
  );
}

function dependsOnSet(analysis: Analysis, at: Moment): boolean {
  return isConditional(at) && membersOf(analysis, 'parametersetname').some((read) => mayPrecede(read.at, at));
}

/** `$Name`, `$table.Name` or `.ContainsKey('Name')`. */
function names(node: Node, { key }: Variable): boolean {
  const word = node.kind === 'invocation' ? node.args[0] : node.kind === 'index' ? node.index : node;
  return word?.kind === 'string'
    ? word.value.toLowerCase() === key
    : (word?.kind === 'variable' || word?.kind === 'member') && word.key === key;
}

const callsGiven = indexBy('commands', ({ node }) =>
  node.elements.flatMap((element) => (element.kind === 'variable' && !element.splatted ? [element.key] : [])),
);

/** Whether the key may have been removed, or the call is only reached without the parameter or with one that excludes it. */
function isKeptAway(analysis: Analysis, wrapper: Frame, parameter: Variable, splat: Variable, at: Moment): boolean {
  const isEarlier = (fact: { at: Moment }): boolean => mayPrecede(fact.at, at) && framesAt(fact.at).includes(wrapper);
  const mayBeRemoved = membersOf(analysis, 'remove').some((member) => {
    const [key] = member.args;
    // `.Remove($Name)` passes the parameter's value.
    if (!key || (key.node.kind === 'variable' && key.node.key === parameter.key) || !isEarlier(member)) return false;
    const keys = stringsOf(key.value).map((one) => known(one)?.toLowerCase());
    return keys.length === 0 || keys.includes(undefined) || keys.includes(parameter.key);
  });
  const rulesOut = (node: Node, holds: boolean): boolean => {
    if (!names(node, parameter))
      return holds && node.kind === 'variable' && excludeEachOther(wrapper.body, node.key, parameter.key);
    const { kind, name } = consumerOf(analysis, node);
    return !holds || kind !== 'tested' || name !== undefined;
  };
  return (
    mayBeRemoved ||
    callsGiven(analysis, splat.key).some(isEarlier) ||
    someConditionReads(at, ({ node }, holds) => rulesOut(node, holds))
  );
}

/** Other code that reads the table must still find the key, so it is then removed from a copy. */
function removal({ script }: Analysis, body: ScriptBlock, splat: Variable, extra: readonly Variable[]): Fix | undefined {
  const ancestors = ancestorsOf(script, splat);
  // A block inside the function, such as that of a steppable pipeline, runs later: the key is removed before it is made.
  const nested = ancestors.slice(0, ancestors.indexOf(body)).findLastIndex(({ kind }) => kind === 'scriptBlock');
  const statement = ancestors[ancestors.findIndex(({ kind }, index) => index > nested && kind === 'block') - 1];
  const mentions =
    occurrencesIn(script)
      .get(splat.key)
      ?.filter(({ variable }) => contains(body, variable)) ?? [];
  const isShared =
    mentions.some(({ variable, role }) => variable !== splat && role === 'read') || /\.BoundParameters/i.test(textOf(body));
  const name = isShared
    ? ['forwarded', 'forwardedParameters'].find((free) => !occurrencesIn(script).has(free.toLowerCase()))
    : splat.name;
  if (!statement || !name) return undefined;
  const removals = extra.map((parameter) => `$null = $${name}.Remove(${quote(parameter.name)})`);
  const lines = [...(isShared ? [`$${name} = @{} + $${splat.name}`] : []), ...removals].map((line) =>
    insertBefore(statement, line),
  );
  const inserted = lines[0] && { ...lines[0], text: lines.map(({ text }) => text).join('') };
  const title = `Remove ${extra.map((parameter) => parameter.name).join(', ')} before the call`;
  return fix(title, true, inserted, ...(isShared ? [{ span: splat, text: `@${name}` }] : []));
}
