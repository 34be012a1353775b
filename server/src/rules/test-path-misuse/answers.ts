// Answers of Test-Path that are lost, or taken for something else.
import { consumerOf, definitionsOf, isOnlyTested } from '../../evaluate/facts/dataflow';
import type { Analysis, CommandCall, Moment, Operation } from '../../evaluate/facts/facts';
import { someConditionReads } from '../../evaluate/facts/knowledge';
import { isConditional } from '../../evaluate/facts/sequence';
import { statusReaderOf } from '../../evaluate/facts/status';
import { textOf } from '../../syntax/positions';
import type { Chain, Node, Script, Variable } from '../../syntax/tree';
import { constantOf } from '../../values/as-text';
import { optionsOf, type Value } from '../../values/value';
import { ancestorsOf, fix, replaceNode } from '../fixing/edits';
import type { Fix, Report } from '../rule';

export const comparing = /^-?[ci]?(eq|ne)$/;

export function isAnswer(value: Value): boolean {
  const origin = value.kind === 'hole' && value.test?.question === 'exists' ? (value.origin as Node | undefined) : undefined;
  return origin?.kind === 'command' && origin.key === 'test-path';
}

export function comparedWithOther({ script }: Analysis, { node, left, right }: Operation): Report | undefined {
  if (node.kind !== 'binary' || !comparing.test(node.operator)) return undefined;
  const [answer, other] = isAnswer(left) ? [node.left, node.right] : [node.right, node.left];
  const isEqual = node.operator.endsWith('eq');
  // A variable may well have started as `$null`.
  if (other.kind === 'variable' && other.key === 'null' && answer.kind === 'parentheses') {
    return {
      span: node,
      message: `Test-Path gives $true or $false and never $null, so this is always ${String(!isEqual)}.`,
      fixes: [
        fix('Use the answer itself', false, replaceNode(script, node, `${isEqual ? '-not ' : ''}${textOf(answer)}`, 'operation')),
      ],
    };
  }
  if (other.kind !== 'string' || !/^\$?false$/i.test(constantOf(right) ?? '')) return undefined;
  return {
    span: other,
    message: `The string ${textOf(other)} is not empty, so it counts as $true, and the comparison gives the opposite of what it says.`,
    fixes: [fix('Compare with $false', false, { span: other, text: '$false' })],
  };
}

/** `whole` is the call with what is piped into it. */
export function severalAnswers(analysis: Analysis, { binding, input, at }: CommandCall, whole: Node): Report | undefined {
  const given = binding?.bound.get('path') ?? binding?.bound.get('literalpath') ?? input;
  const paths = given?.value;
  const count = paths?.kind === 'list' && !paths.open ? paths.items.length : 0;
  const [sample] = paths?.kind === 'list' && paths.open ? paths.items.flatMap(optionsOf) : [];
  const hole = sample?.kind === 'text' ? sample.pieces[0] : sample;
  const isCallersList = hole?.kind === 'hole' && hole.parameter?.exposed && !isConditional(at);
  const isOpen =
    count < 2 &&
    given?.node.kind === 'variable' &&
    (isCallersList || isListParameter(analysis, given.node, at)) &&
    !at.frame.body.processBlock;
  if (count < 2 && !isOpen) return undefined;
  const { node: reader, given: operand } = consumerOf(analysis, whole);
  const isFiltered =
    reader.kind === 'binary' &&
    reader.left === operand &&
    reader.operator === '-eq' &&
    reader.right.kind === 'variable' &&
    reader.right.key === 'false';
  if (isFiltered && count > 1 && isOnlyTested(analysis, reader)) {
    return {
      span: reader,
      message: 'On several answers -eq picks those that match, and a lone $false is false, so one missing item goes unnoticed.',
      fixes: [fix('Ask whether any is missing', false, { span: reader, text: `${textOf(operand)} -contains $false` })],
    };
  }
  if (!isOnlyTested(analysis, whole)) return undefined;
  const ask = (title: string, code: string): Fix | undefined =>
    fix(title, false, replaceNode(analysis.script, whole, `(${textOf(whole)}) ${code}`, 'operation'));
  return {
    span: whole,
    when: isOpen ? ['odd-name'] : [],
    message: isOpen
      ? `If ${textOf(given.node)} holds several paths, Test-Path gives an array, which is true even if all of them are missing.`
      : `Test-Path gives ${count} answers here, and an array of several is true even if each of them is $false.`,
    fixes: [ask('Ask whether all exist', '-notcontains $false'), ask('Ask whether any exists', '-contains $true')],
  };
}

/** A function that declares a list means to take several, even if its callers here give one. */
function isListParameter(analysis: Analysis, variable: Variable, at: Moment): boolean {
  const [only, other] = definitionsOf(analysis, variable, at);
  const declared = at.frame.body.parameters.find((one) => one.variable === only?.target);
  const isLookedAt = someConditionReads(at, ({ node }) => node.kind === 'variable' && node.key === variable.key);
  return !other && !isLookedAt && declared?.type !== undefined && only?.value.kind === 'list';
}

export function inUnrunBlock(analysis: Analysis, _: CommandCall, whole: Node): Report | undefined {
  const { node: block } = consumerOf(analysis, whole);
  if (block.kind !== 'scriptBlock' || block === analysis.script.body || block.endBlock?.statements.length !== 1) return undefined;
  const { kind, node, given } = consumerOf(analysis, block);
  if (kind !== 'tested' || node.kind === 'parameter' || (given !== block && given.kind !== 'parentheses')) return undefined;
  return {
    span: block,
    message: 'A script block is always true, and is not run here, so nothing is tested.',
    fixes: [fix('Remove the braces', false, { span: block, text: `(${textOf(whole)})` })],
  };
}

export function statusForAnswer(analysis: Analysis, { node }: CommandCall, whole: Node): Report | undefined {
  const reader = statusReaderOf(analysis.script, node);
  if (reader?.kind === 'variable')
    return {
      span: reader,
      message: '$? tells whether Test-Path ran, not what it answered, so it is true for a missing item too.',
    };
  if (!reader || consumerOf(analysis, whole).kind === 'piped') return undefined;
  return {
    span: whole,
    message: `${reader.operator} looks at whether Test-Path ran, not at its answer, so what follows ${reader.operator === '&&' ? 'always' : 'never'} runs.`,
    fixes:
      reader.left.start < whole.start - 1
        ? []
        : withoutChain(analysis.script, reader, whole, consumerOf(analysis, reader).kind === 'tested'),
  };
}

function withoutChain(script: Script, chain: Chain, whole: Node, isCondition: boolean): (Fix | undefined)[] {
  const isAnd = chain.operator === '&&';
  const [test, then] = [textOf(whole), textOf(chain.right)];
  if (isCondition)
    return [fix(`Use ${isAnd ? '-and' : '-or'}`, false, { span: chain, text: `(${test}) ${isAnd ? '-and' : '-or'} (${then})` })];
  const [outer] = ancestorsOf(script, chain);
  const alternative = outer?.kind === 'chain' && isAnd && outer.operator === '||' ? outer : undefined;
  const span = alternative ?? chain;
  const text = `if (${isAnd ? test : `-not (${test})`}) { ${then} }${alternative ? ` else { ${textOf(alternative.right)} }` : ''}`;
  return (alternative || outer?.kind === 'block') && !textOf(span).includes('#') ? [fix('Use if', false, { span, text })] : [];
}
