import { bind, type Signature } from '../evaluate/calls/binding';
import type { Analysis, CommandCall } from '../evaluate/facts/facts';
import { cmdletSignature, signatureOf } from '../evaluate/calls/signatures';
import { contains, textOf } from '../syntax/positions';
import type { If, Node, Parameter, ScriptBlock, Variable } from '../syntax/tree';
import { nodesAt, walk } from '../syntax/walk';
import { yes } from '../values/value';
import type { Rule, RuleContext } from './rule';
import { ancestorsOf, fix, quote } from './fixing/edits';
import { select, writesTo } from './support/selection';
import { insertBefore } from './support/statements';
import { guardsAt } from './support/values';

export const proxyExtraParameter: Rule = {
  id: 'proxy-extra-parameter',
  severity: 'warning',
  docs: {
    summary: 'A wrapper splats `$PSBoundParameters`, with a parameter of its own that the wrapped command lacks.',
    cause: `
\`$PSBoundParameters\` holds everything that the caller gave, so the wrapper works until somebody uses the parameter
that it adds. Then the wrapped command refuses the call.

The rule is silent once the key has been removed, where the call depends on that parameter or on the parameter set,
and where the wrapped command takes any parameter. It is information where the wrapped command is a function.
The fix removes the key first, and is safe.`,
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
    const { script } = context.analysis;
    const seen = new Set<Node>();
    const compared = new Map<ScriptBlock, number>();
    for (const call of /psboundparameters/i.test(script.source.text) ? splattingCalls(context.analysis) : []) {
      if (call.node.source !== script.source) continue;
      for (const element of call.node.elements) {
        if (element.kind !== 'variable' || !element.splatted || seen.has(element)) continue;
        seen.add(element);
        if (holdsBoundParameters(context.analysis, element, call)) checkSplat(context, call, element, compared);
      }
    }
  },
};

const splattingCalls = select(
  'commands',
  ({ node, binding }) => binding && node.elements.some((one) => one.kind === 'variable' && one.splatted),
);

/** `$PSBoundParameters` itself, or a variable that was last given it or a plain copy of it. */
function holdsBoundParameters(analysis: Analysis, splat: Variable, { at }: CommandCall): boolean {
  if (splat.key === 'psboundparameters') return true;
  const write = writesTo(analysis, splat.key).findLast((one) => one.at.frame === at.frame && one.at.order <= at.order);
  return write !== undefined && /^(\[hashtable\]\s*|@\{\s*\}\s*\+\s*)?\$psboundparameters$/i.test(textOf(write.node.right));
}

function signaturesOf({ cmdlet, definition }: CommandCall): Signature[] {
  if (cmdlet) return cmdlet.incomplete ? [] : [cmdletSignature(cmdlet, false), cmdletSignature(cmdlet, true)];
  return definition && !definition.body.dynamicParamBlock ? [signatureOf(definition.body)] : [];
}

/** Each of a function's parameters at each of its splats takes a search of its body. */
const maxCompared = 2000;

function checkSplat(
  { analysis: { script }, report }: RuleContext,
  call: CommandCall,
  splat: Variable,
  compared: Map<ScriptBlock, number>,
): void {
  const ancestors = ancestorsOf(script, splat);
  const owner = ancestors.findIndex(
    (node, index) => node.kind === 'scriptBlock' && (node.parameters.length > 0 || ancestors[index + 1]?.kind === 'function'),
  );
  const body = ancestors[owner];
  const signatures = signaturesOf(call);
  if (body?.kind !== 'scriptBlock' || signatures.length === 0) return;
  const count = (compared.get(body) ?? 0) + body.parameters.length;
  compared.set(body, count);
  if (count > maxCompared) return;
  const isRefused = ({ variable }: Parameter): boolean =>
    signatures.every((signature) =>
      bind(signature, [{ name: variable.key, argument: { node: splat, value: yes }, node: splat }], false).problems.some(
        ({ kind }) => kind === 'unknownParameter',
      ),
    );
  const extra = body.parameters.filter(
    (parameter) => isRefused(parameter) && !isKeptAway(body, parameter.variable, splat) && !isInOtherSet(body, parameter, call),
  );
  if (extra.length === 0) return;
  const names = extra.map(({ variable }) => variable.name);
  const listed = names.map((name) => `-${name}`).join(' or ');
  // A block inside the function, such as that of a steppable pipeline, runs later: the key is removed before it is made.
  const nested = ancestors.slice(0, owner).findLastIndex(({ kind }) => kind === 'scriptBlock');
  const statement = ancestors[ancestors.findIndex(({ kind }, index) => index > nested && kind === 'block') - 1];
  const removals = names.map((name) => statement && insertBefore(statement, `$null = $${splat.name}.Remove(${quote(name)})`));
  const [first] = removals;
  report({
    span: splat,
    // A script's own functions often share most of their parameters, and differ in ones that no caller gives.
    severity: call.cmdlet ? 'warning' : 'information',
    message: `${call.cmdlet?.name ?? call.definition?.name.text} has no parameter ${listed}, so this call fails whenever the caller gives ${names.length > 1 ? 'one of them' : 'it'}.`,
    related: extra.map(({ variable }) => ({ span: variable, message: 'The wrapper adds this parameter.' })),
    fixes: [
      fix(
        `Remove ${names.join(', ')} before the call`,
        true,
        first && { ...first, text: removals.map((edit) => edit?.text).join('') },
      ),
    ],
  });
}

/** Whether the call is reached only when a parameter is given that cannot go together with this one. */
function isInOtherSet(body: ScriptBlock, { variable }: Parameter, { at }: CommandCall): boolean {
  const setsOf = (key: string): string[] =>
    signatureOf(body)
      .parameters.find((one) => one.key === key)
      ?.sets.map(({ set }) => set) ?? ['*'];
  const own = setsOf(variable.key);
  return guardsAt(at).some(({ condition, holds }) => {
    const other = holds && condition.kind === 'variable' ? setsOf(condition.key) : ['*'];
    return ![...own, ...other].includes('*') && !own.some((set) => other.includes(set));
  });
}

/** Whether the key is removed before the splat, or the splat is reached only on a condition about it. */
function isKeptAway(body: ScriptBlock, parameter: Variable, splat: Variable): boolean {
  const asksAboutIt = (node: Node): boolean => {
    const words = textOf(node).toLowerCase().split(/\W+/);
    return words.includes(parameter.key) || words.includes('parametersetname');
  };
  const decides = (node: Node): boolean => contains(node, splat) || /\b(return|throw|exit)\b/i.test(textOf(node));
  let isKept = false;
  walk(body, (node) => {
    if (isKept || (node.start >= splat.start && !contains(body.beginBlock ?? splat, node))) return false;
    if (node.kind === 'if')
      isKept =
        node.clauses.some(({ condition }) => asksAboutIt(condition)) && decides(node) && !isWhenGiven(node, parameter, splat);
    else if (node.kind === 'switch') isKept = asksAboutIt(node.subject) && decides(node);
    else if (node.kind === 'invocation' && /^(remove|clear)$/i.test(textOf(node.member))) {
      const [key] = node.args;
      isKept = key === undefined || mayName(body, key, parameter);
    } else if (node.kind === 'command') {
      // Another command that gets the table itself may take keys out of it.
      isKept = node.elements.some((element) => element.kind === 'variable' && element.key === splat.key && !element.splatted);
    } else if (node.kind === 'assignment') {
      isKept = node.left.kind === 'variable' && node.left.key === 'psboundparameters';
    }
    return true;
  });
  return isKept;
}

/** Whether the splat lies in the branch of `if ($Parameter)`. */
function isWhenGiven({ clauses }: If, parameter: Variable, splat: Variable): boolean {
  return clauses.some(
    ({ condition, body }) => condition.kind === 'variable' && condition.key === parameter.key && contains(body, splat),
  );
}

/** Whether the argument of `.Remove()` may be the parameter's name. */
function mayName(body: ScriptBlock, key: Node, parameter: Variable): boolean {
  if (key.kind === 'string') return key.value.toLowerCase() === parameter.key;
  if (key.kind !== 'variable') return true;
  // `.Remove($Name)` passes the parameter's value.
  if (key.key === parameter.key) return false;
  const loop = nodesAt(body, key.start, key.end).findLast((node) => node.kind === 'foreach' && node.variable.key === key.key);
  const list = loop?.kind === 'foreach' ? textOf(loop.collection) : '';
  return !/^[@(\s]*(['"]\w+['"][,\s]*)+\)?$/.test(list) || list.toLowerCase().split(/\W+/).includes(parameter.key);
}
