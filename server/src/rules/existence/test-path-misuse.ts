import type { CommandCall } from '../../evaluate/facts';
import { textOf } from '../../syntax/positions';
import type { Chain, Command, Node, Span } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import type { Edit, Rule, RuleContext } from '../rule';
import { ancestorsOf, fix, insertAt, replaceNode } from '../support/edits';

export const testPathMisuse: Rule = {
  id: 'test-path-misuse',
  severity: 'warning',
  docs: {
    summary: '`Test-Path` is combined with other code in a way that does not ask what it seems to ask.',
    cause: `
\`Test-Path\` is a command that writes one boolean for each path. So:

- \`Test-Path $a -and …\` passes \`-and\` to the command, which fails.
- \`-not $p | Test-Path\` negates the text, and then tests for a file named \`False\`.
- \`Test-Path $p && …\` looks at whether the command ran, which it did, and not at its answer.
- \`if (Test-Path $a, $b)\` gets two booleans, and an array of two is always true.
- \`(Test-Path $p) -eq 'False'\` compares with \`$true\`, as every string that is not empty is true.
- \`if ({ Test-Path $p })\` never runs the block, and \`!Test-Path\` is read as the name of another command.

The rule is silent where the answers are looked at one by one, as with \`-contains $false\`. A fix is safe where the
call always failed, and unsafe where it changes which branch is taken.`,
    wrong: `if (Test-Path C:\\in -and Test-Path C:\\out) { 'ready' }`,
    right: `if ((Test-Path C:\\in) -and (Test-Path C:\\out)) { 'ready' }`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    const { commands, script } = context.analysis;
    for (const call of commands) {
      if (call.node.source !== script.source) continue;
      if (call.key === '!test-path') checkGluedNot(context, call.node);
      if (call.key !== 'test-path' || !call.cmdlet || checkOperators(context, call)) continue;
      const ancestors = ancestorsOf(script, call.node);
      const [parent] = ancestors;
      if (parent?.kind === 'pipeline' && parent.stages.at(-1) !== call.node) continue;
      const whole = parent?.kind === 'pipeline' ? parent : call.node;
      if (checkNegatedInput(context, call, whole)) continue;
      checkReader(context, call, whole, parent === whole ? ancestors.slice(1) : ancestors);
    }
  },
};

const logical = /^(and|or|xor)$/;
const comparing = /^[ci]?(eq|ne)$/;

function checkGluedNot({ report }: RuleContext, node: Command): void {
  report({
    span: node.name,
    message: '!Test-Path is read as the name of a command, which does not exist.',
    fixes: [fix('Put the test in parentheses', true, insertAt(node, node.start + 1, '('), insertAt(node, node.end, ')'))],
  });
}

function checkOperators({ report }: RuleContext, { node }: CommandCall): boolean {
  const { elements } = node;
  const isOperator = (element: Node, index: number): boolean => element.kind === 'commandParameter'
    // `-ne` is also short for -NewerThan.
    && (logical.test(element.key) || (comparing.test(element.key) && /^\$(true|false)$|^[01]$/i.test(textOf(elements[index + 1] ?? element))));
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

function isNegation(node: Node | undefined): node is Node & { kind: 'unary' } {
  return node?.kind === 'unary' && (node.operator === '-not' || node.operator === '!');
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

/** Looks at what takes the answer. */
function checkReader(context: RuleContext, call: CommandCall, whole: Node, ancestors: readonly Node[]): void {
  const index = ancestors.findIndex(({ kind }) => kind !== 'parentheses');
  const [reader, operand = whole] = [ancestors[index], ancestors[index - 1]];
  if (reader?.kind === 'chain') return checkChain(context, whole, reader, operand, ancestors[index + 1]);
  if (reader?.kind === 'binary' && reader.left === operand && comparing.test(reader.operator.slice(1))) return checkComparison(context, reader.right);
  const block = reader?.kind === 'block' && reader.statements.length === 1 ? ancestors[index + 1] : undefined;
  if (block?.kind === 'scriptBlock' && isCondition(ancestors[index + 2], block)) {
    const message = 'A script block is always true, and is not run here, so nothing is tested.';
    return context.report({ span: block, message, fixes: [fix('Remove the braces', false, { span: block, text: `(${textOf(whole)})` })] });
  }
  const paths = (call.binding?.bound.get('path') ?? call.binding?.bound.get('literalpath') ?? call.input)?.value;
  if (paths?.kind !== 'list' || paths.open || paths.items.length < 2 || !isCondition(reader, operand)) return;
  const rewrite = (code: string): Edit | undefined => replaceNode(context.analysis.script, whole, `(${textOf(whole)}) ${code}`, 'operation');
  context.report({
    span: whole,
    message: `Test-Path gives ${paths.items.length} answers here, and an array of several is true even if each of them is $false.`,
    fixes: [fix('Ask whether all exist', false, rewrite('-notcontains $false')), fix('Ask whether any exists', false, rewrite('-contains $true'))],
  });
}

function isCondition(reader: Node | undefined, operand: Node): boolean {
  switch (reader?.kind) {
    case 'if': return reader.clauses.some(({ condition }) => condition === operand);
    case 'loop': case 'ternary': return reader.condition === operand;
    case 'binary': return logical.test(reader.operator.slice(1));
    default: return isNegation(reader);
  }
}

function checkComparison({ report }: RuleContext, other: Node): void {
  if (other.kind !== 'string' || !/^\$?false$/i.test(other.value)) return;
  report({
    span: other,
    message: `The string ${textOf(other)} is not empty, so it counts as $true, and the comparison gives the opposite of what it says.`,
    fixes: [fix('Compare with $false', false, { span: other, text: '$false' })],
  });
}

function checkChain({ report }: RuleContext, whole: Node, chain: Chain, operand: Node, outer: Node | undefined): void {
  const deciding = chain.left === operand ? chain : outer?.kind === 'chain' && outer.left === chain ? outer : undefined;
  if (!deciding) return;
  const isAnd = deciding.operator === '&&';
  const test = operand === whole && !isAnd ? `(${textOf(whole)})` : textOf(operand);
  const alternative = outer?.kind === 'chain' && isAnd && outer.operator === '||' ? outer : undefined;
  const replaced: Span = alternative ?? chain;
  const code = `if (${isAnd ? test : `-not ${test}`}) { ${textOf(chain.right)} }${alternative ? ` else { ${textOf(alternative.right)} }` : ''}`;
  const isRewritable = deciding === chain && (alternative || outer?.kind === 'block') && !textOf(replaced).includes('#');
  const isInCondition = deciding === chain && isCondition(outer, chain);
  const joined = `(${textOf(whole)}) ${isAnd ? '-and' : '-or'} (${textOf(chain.right)})`;
  report({
    span: whole,
    message: `${deciding.operator} looks at whether Test-Path ran, not at its answer, so what follows ${isAnd ? 'always' : 'never'} runs.`,
    fixes: [
      isRewritable ? fix('Use if', false, { span: replaced, text: code }) : undefined,
      isInCondition ? fix(`Use ${isAnd ? '-and' : '-or'}`, false, { span: chain, text: joined }) : undefined,
    ],
  });
}
