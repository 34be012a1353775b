import { consumerOf } from '../../evaluate/facts/dataflow';
import { accessesAfter, isUntouched, leavesOn, onDisk } from '../../evaluate/facts/disk';
import type { Access, Analysis, CommandCall, Word } from '../../evaluate/facts/facts';
import { destinationsOf } from '../../evaluate/facts/places';
import { callsOf, select } from '../../evaluate/facts/selection';
import { contains, textOf } from '../../syntax/positions';
import type { Command, Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { removeElement } from '../fixing/argument-edits';
import { fix, insertAt } from '../fixing/edits';
import type { Edit, Report, Rule } from '../rule';
import { comparedWithOther, comparing, inUnrunBlock, isAnswer, severalAnswers, statusForAnswer } from './answers';
import { downloadIfThere, outputThatMustExist } from './outputs';
import { pipelineEndingIn } from '../../evaluate/facts/status';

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
- \`[ValidateScript({ Test-Path $_ })]\` refuses a file that is yet to be written, and a download under \`if (Test-Path $file)\` never makes the first copy.
- \`if ({ Test-Path $p })\` never runs the block, and \`!Test-Path\` is read as the name of another command.

The rule is silent where the answers are looked at one by one, as with \`-contains $false\`. It is held back for a
parameter that may take several paths. A fix is safe where the
call always failed, and unsafe where it changes which branch is taken.`,
    wrong: `if (Test-Path C:\\in -and Test-Path C:\\out) { 'ready' }`,
    right: `if ((Test-Path C:\\in) -and (Test-Path C:\\out)) { 'ready' }`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    conditions: ['first-run', 'odd-name'],
  },
  check({ analysis, report }) {
    const reportIfAny = (found: Report | undefined): void => found && report(found);
    for (const call of callsOf(analysis, '!test-path')) report(gluedNot(call.node));
    for (const call of callsOf(analysis, 'test-path')) {
      if (call.node.source !== analysis.script.source || !call.cmdlet) continue;
      const whole = (call.input && pipelineEndingIn(analysis.script, call.node)) ?? call.node;
      reportIfAny(checks.reduce((found: Report | undefined, check) => found ?? check(analysis, call, whole), undefined));
    }
    for (const operation of operationsOnAnswers(analysis)) reportIfAny(comparedWithOther(analysis, operation));
    for (const test of tests(analysis)) for (const check of checksOfTests) reportIfAny(check(analysis, test));
  },
};

const checks = [operatorAsParameter, notAsParameter, booleanAsPath, statusForAnswer, inUnrunBlock, severalAnswers];
const checksOfTests = [catchForAnswer, validityForExistence, downloadIfThere, outputThatMustExist];
const operationsOnAnswers = select('operations', ({ left, right }) => isAnswer(left) || isAnswer(right));
const tests = select('accesses', ({ command }) => command === 'Test-Path');
const logical = /^-?(and|or|xor)$/;

function gluedNot(node: Command): Report {
  return {
    span: node.name,
    message: '!Test-Path is read as the name of a command, which does not exist.',
    fixes: [fix('Put the test in parentheses', true, insertAt(node, node.start + 1, '('), insertAt(node, node.end, ')'))],
  };
}

function operatorAsParameter(_: Analysis, { node, words }: CommandCall): Report | undefined {
  // `-ne` is also short for -NewerThan.
  const isTruth = (word: Word | undefined): boolean =>
    word?.argument?.value.kind === 'boolean' || word?.argument?.value.kind === 'number';
  const operators = words
    .filter(({ name = '' }, index) => logical.test(name) || (comparing.test(name) && isTruth(words[index + 1])))
    .map((word) => word.node);
  const [operator] = operators;
  if (!operator) return undefined;
  return {
    span: operator,
    message: `${textOf(operator)} is passed to Test-Path as a parameter, so the test fails whether the item exists or not.`,
    fixes: [fix('Put each test in parentheses', true, ...parenthesise(node, operators))],
  };
}

/** Encloses the call up to the first operator, and each further command up to the next. */
function parenthesise(node: Command, operators: readonly Node[]): (Edit | undefined)[] {
  const operands: Node[][] = [[node.name]];
  for (const element of node.elements) {
    if (operators.includes(element)) operands.push([]);
    else operands.at(-1)?.push(element);
  }
  return operands.flatMap((elements) => {
    const first = elements.find((one) => (one.kind === 'string' || one.kind === 'template') && one.quoting === 'bare');
    if (!first) return [];
    const isCommand = first.kind === 'string' && /^\w+-\w+$/.test(first.value) && (first !== node.name || elements.length > 1);
    return isCommand ? [insertAt(node, first.start, '('), insertAt(node, elements.at(-1)?.end ?? node.end, ')')] : [undefined];
  });
}

function notAsParameter(_: Analysis, { node, words }: CommandCall): Report | undefined {
  const not = words.find(({ name }) => name === 'not')?.node;
  if (not?.kind !== 'commandParameter') return undefined;
  return {
    span: not,
    message: 'Test-Path has no -Not, so the test fails whether the item exists or not.',
    fixes: [
      fix('Negate the answer', true, insertAt(node, node.start, '-not ('), removeElement(not), insertAt(node, node.end, ')')),
    ],
  };
}

function isNegation(node: Node): node is Node & { kind: 'unary' } {
  return node.kind === 'unary' && (node.operator === '-not' || node.operator === '!');
}

function booleanAsPath(_: Analysis, { binding, input }: CommandCall, whole: Node): Report | undefined {
  const given = (binding?.bound.get('path') ?? binding?.bound.get('literalpath'))?.node;
  if (given?.kind === 'parentheses' && given.inner.kind === 'binary' && logical.test(given.inner.operator)) {
    const message = `${excerpt(given, 40)} is a boolean, so Test-Path looks for an item named True or False. Test each path by itself.`;
    return { span: given, message };
  }
  const piped = input?.node;
  const last = piped?.kind === 'binary' && logical.test(piped.operator) ? piped.right : piped;
  if (!piped || !last || (last === piped && !isNegation(piped))) return undefined;
  const path = isNegation(last) ? last.operand : last;
  return {
    span: whole,
    message: `${excerpt(piped, 40)} is worked out before the pipe, so Test-Path looks for an item named True or False.`,
    fixes: [fix('Put the test in parentheses', false, insertAt(whole, path.start, '('), insertAt(whole, whole.end, ')'))],
  };
}

function catchForAnswer(analysis: Analysis, test: Access): Report | undefined {
  const { catcher } = test.at.handling;
  if (catcher?.kind !== 'try' || catcher.body.statements.length > 1) return undefined;
  const isCreatedInCatch = accessesAfter(analysis, test).some(
    ({ action, site }) => action === 'make' && catcher.catches.some(({ body }) => contains(body, site)),
  );
  if (!isCreatedInCatch || !['output', 'discarded'].includes(consumerOf(analysis, test.site).kind)) return undefined;
  return {
    span: test.site,
    message: 'Test-Path answers $false for a missing item and does not fail, so the catch never creates it.',
  };
}

/** `-IsValid` decides whether the item is read or created, as if it asked whether it is there. */
function validityForExistence(analysis: Analysis, test: Access): Report | undefined {
  const option = test.bound.get('isvalid')?.namedBy;
  const [place] = option ? destinationsOf(analysis, test) : [];
  if (option?.kind !== 'commandParameter' || !place || !isUntouched(onDisk(analysis, test.at, place))) return undefined;
  const follows = (answer: string, { at }: Access): boolean =>
    onDisk(analysis, at, place).traces.every(({ how }) => how === answer);
  const following = accessesAfter(analysis, test);
  const isCreated = following.some((next) => next.action === 'make' && follows('invalid', next));
  // A script that leaves on a malformed path has only checked the spelling.
  const isNeeded =
    following.some((next) => (next.action === 'need' || next.action === 'remove') && follows('valid', next)) &&
    !leavesOn(analysis, test, place, 'invalid');
  if (!isCreated && !isNeeded) return undefined;
  return {
    span: option,
    when: ['first-run'],
    likely: true,
    message: '-IsValid asks only whether the path is well formed, so the test is true for a missing item too.',
    fixes: [fix('Remove -IsValid', false, removeElement(option))],
  };
}
