import { pathArgument } from '../../evaluate/builtins/cmdlets/call';
import type { CommandCall } from '../../evaluate/facts/facts';
import { contains, textOf } from '../../syntax/positions';
import type { Command, Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import type { Edit, Rule, RuleContext } from '../rule';
import { removeElement } from '../fixing/argument-edits';
import { ancestorsOf, fix, insertAt } from '../fixing/edits';
import { fullPathsOf, visitsOf } from '../support/same-place';
import { callsOf, select, usesAtSite } from '../support/selection';
import { checkKeptAnswer, checkReader, checkStatus, comparing, isNegation, logical } from './test-path-answers';

export const testPathMisuse: Rule = {
  id: 'test-path-misuse',
  severity: 'warning',
  docs: {
    summary: '`Test-Path` is combined with other code in a way that does not ask what it seems to ask.',
    cause: `
\`Test-Path\` is a command that writes one boolean for each path. So:

- \`Test-Path $a -and …\` passes \`-and\` to the command, which fails.
- \`-not $p | Test-Path\` negates the text, and then tests for a file named \`False\`.
- \`Test-Path $p && …\`, like \`$?\`, looks at whether the command ran, which it did, and not at its answer.
- \`if (Test-Path $a, $b)\` gets two booleans, and an array of two is always true.
- \`(Test-Path $p) -eq 'False'\` compares with \`$true\`, as every string that is not empty is true, and the answer is
  never \`$null\`.
- \`-IsValid\` looks only at the spelling, and a missing item is no error for \`catch\`.
- \`if ({ Test-Path $p })\` never runs the block, and \`!Test-Path\` is read as the name of another command.

The rule is silent where the answers are looked at one by one, as with \`-contains $false\`. A fix is safe where the
call always failed, and unsafe where it changes which branch is taken.`,
    wrong: `if (Test-Path C:\\in -and Test-Path C:\\out) { 'ready' }`,
    right: `if ((Test-Path C:\\in) -and (Test-Path C:\\out)) { 'ready' }`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    const { script } = analysis;
    const seen = new Set<Node>();
    const calls = callsOf(analysis, 'test-path', '!test-path');
    for (const call of calls) {
      // Only the number of paths, and the caller that takes the answer, differ from run to run.
      const given = (pathArgument(call.binding) ?? call.input)?.value;
      if (call.node.source !== script.source || (seen.has(call.node) && given?.kind !== 'list' && call.at.frame.call)) continue;
      seen.add(call.node);
      if (call.key === '!test-path') checkGluedNot(context, call.node);
      if (call.key !== 'test-path' || !call.cmdlet || checkOperators(context, call)) continue;
      const [parent] = ancestorsOf(script, call.node);
      const whole = parent?.kind === 'pipeline' ? parent : call.node;
      checkStatus(context, whole);
      checkCatch(context, whole);
      checkValidity(context, call);
      checkArguments(context, call);
      if (parent?.kind === 'pipeline' && parent.stages.at(-1) !== call.node) continue;
      if (!checkNegatedInput(context, call, whole)) checkReader(context, call, whole);
    }
    if (calls.length === 0) return;
    for (const { node } of operationsOnAnswers(analysis))
      if (node.kind === 'binary' && node.left.kind === 'variable') checkKeptAnswer(context, node);
  },
};

const operationsOnAnswers = select('operations', ({ left }) => left.kind === 'hole' && left.test?.question === 'exists');

function checkGluedNot({ report }: RuleContext, node: Command): void {
  report({
    span: node.name,
    message: '!Test-Path is read as the name of a command, which does not exist.',
    fixes: [fix('Put the test in parentheses', true, insertAt(node, node.start + 1, '('), insertAt(node, node.end, ')'))],
  });
}

function checkOperators({ report }: RuleContext, { node }: CommandCall): boolean {
  const { elements } = node;
  const isOperator = (element: Node, index: number): boolean =>
    element.kind === 'commandParameter' &&
    // `-ne` is also short for -NewerThan.
    (logical.test(element.key) ||
      (comparing.test(element.key) && /^\$(true|false)$|^[01]$/i.test(textOf(elements[index + 1] ?? element))));
  const first = elements.findIndex(isOperator);
  const [operator, lastArgument] = [elements[first], elements[first - 1]];
  if (!operator) return false;
  const edits: (Edit | undefined)[] = [insertAt(node, node.start, '('), lastArgument && insertAt(node, lastArgument.end, ')')];
  for (let index = first + 1; index < elements.length; index++) {
    const element = elements[index];
    if (element?.kind !== 'string' || element.quoting !== 'bare') {
      if (element?.kind === 'template' && element.quoting === 'bare') edits.push(undefined);
      continue;
    }
    // A further command needs parentheses of its own, up to the next operator.
    const next = elements.findIndex((other, at) => at > index && isOperator(other, at));
    index = (next < 0 ? elements.length : next) - 1;
    const isCommand = /^\w+-\w+$/.test(element.value);
    edits.push(isCommand ? insertAt(node, element.start, '(') : undefined, insertAt(node, elements[index]?.end ?? node.end, ')'));
  }
  report({
    span: operator,
    message: `${textOf(operator)} is passed to Test-Path as a parameter, so the test fails whether the item exists or not.`,
    fixes: [fix('Put each test in parentheses', true, ...edits)],
  });
  return true;
}

function checkArguments({ report }: RuleContext, { node, binding }: CommandCall): void {
  const not = node.elements.find((element) => element.kind === 'commandParameter' && element.key === 'not');
  if (not?.kind === 'commandParameter' && binding?.problems.length) {
    report({
      span: not,
      message: 'Test-Path has no -Not, so the test fails whether the item exists or not.',
      fixes: [
        fix('Negate the answer', true, insertAt(node, node.start, '-not ('), removeElement(not), insertAt(node, node.end, ')')),
      ],
    });
  }
  const given = pathArgument(binding)?.node;
  if (given?.kind !== 'parentheses' || given.inner.kind !== 'binary' || !logical.test(given.inner.operator.slice(1))) return;
  report({
    span: given,
    message: `${excerpt(given, 40)} is a boolean, so Test-Path looks for an item named True or False. Test each path by itself.`,
  });
}

function checkNegatedInput({ report }: RuleContext, { input }: CommandCall, whole: Node): boolean {
  const piped = input?.node;
  const isLogical = piped?.kind === 'binary' && logical.test(piped.operator.slice(1));
  const last = isLogical ? piped.right : piped;
  if (!piped || !last || !(isLogical || isNegation(piped))) return false;
  const path = isNegation(last) ? last.operand : last;
  report({
    span: whole,
    message: `${excerpt(piped, 40)} is worked out before the pipe, so Test-Path looks for an item named True or False.`,
    fixes: [fix('Put the test in parentheses', false, insertAt(whole, path.start, '('), insertAt(whole, whole.end, ')'))],
  });
  return true;
}

function checkCatch({ analysis: { script }, report }: RuleContext, whole: Node): void {
  if (!/try\s*\{\s*$/i.test(whole.source.text.slice(Math.max(whole.start - 80, 0), whole.start))) return;
  const [block, outer] = ancestorsOf(script, whole);
  if (block?.kind !== 'block' || outer?.kind !== 'try' || block.statements.length > 1) return;
  if (!outer.catches.some(({ body }) => /\b(new-item|mkdir|md)\b/i.test(textOf(body)))) return;
  report({
    span: whole,
    message: 'Test-Path answers $false for a missing item and does not fail, so the catch never creates it.',
  });
}

/** `-IsValid` decides whether the item is read or created, as if it asked whether it is there. */
function checkValidity({ analysis, report }: RuleContext, call: CommandCall): void {
  const option = call.binding?.bound.get('isvalid')?.namedBy;
  const test = option && usesAtSite(analysis, call.node)[0];
  const full = test && fullPathsOf(analysis, test)[0];
  if (option?.kind !== 'commandParameter' || !test || !full) return;
  const { before, after } = visitsOf(analysis, test, full);
  const [next, ...later] = after.filter(({ relation }) => relation === 'same').map(({ use }) => use);
  const guard = next?.at.guards;
  if (
    !next ||
    !guard ||
    !contains(guard.condition, call.node) ||
    before.length > 0 ||
    later.some(({ effect }) => effect === 'test')
  )
    return;
  // After an early `throw`, the test has only checked the spelling.
  if (!ancestorsOf(analysis.script, call.node).some((outer) => outer.kind === 'if' && contains(outer, next.site))) return;
  if (guard.holds ? next.effect !== 'read' && next.effect !== 'delete' : next.command !== 'New-Item') return;
  report({
    span: option,
    severity: guard.holds ? 'information' : 'warning',
    message: '-IsValid asks only whether the path is well formed, so the test is true for a missing item too.',
    fixes: [fix('Remove -IsValid', false, removeElement(option))],
  });
}
