import { pathArgument } from '../../evaluate/builtins/cmdlets/call';
import type { CommandCall } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Binary, Chain, Node, Script, Span } from '../../syntax/tree';
import type { Edit, RuleContext } from '../rule';
import { ancestorsOf, fix, replaceNode } from '../fixing/edits';
import { mentionsOf } from '../support/mentions';
import { conditionsOf } from '../support/statements';

export const logical = /^(and|or|xor)$/;
export const comparing = /^[ci]?(eq|ne)$/;

export function isNegation(node: Node | undefined): node is Node & { kind: 'unary' } {
  return node?.kind === 'unary' && (node.operator === '-not' || node.operator === '!');
}

/** What takes a node's value, the operand by which it does (the node, with any parentheses), and what lies around it. */
function readerOf(script: Script, node: Node): { reader: Node | undefined; operand: Node; outer: readonly Node[] } {
  const ancestors = ancestorsOf(script, node);
  const index = ancestors.findIndex(({ kind }) => kind !== 'parentheses');
  return { reader: ancestors[index], operand: ancestors[index - 1] ?? node, outer: ancestors.slice(index + 1) };
}

function isCondition(script: Script, node: Node): boolean {
  const { reader, operand } = readerOf(script, node);
  if (reader?.kind === 'binary') return logical.test(reader.operator.slice(1));
  return reader !== undefined && (isNegation(reader) || conditionsOf(reader).includes(operand));
}

/** Looks at what takes the answer of `whole`, the pipeline that ends in the call. */
export function checkReader(context: RuleContext, call: CommandCall, whole: Node): void {
  const { script } = context.analysis;
  const {
    reader,
    operand,
    outer: [outer],
  } = readerOf(script, whole);
  if (reader?.kind === 'chain') return checkChain(context, whole, reader, operand, outer);
  if (reader?.kind === 'binary' && comparing.test(reader.operator.slice(1))) checkComparison(context, reader, operand);
  if (reader?.kind === 'block' && reader.statements.length === 1 && outer?.kind === 'scriptBlock' && isCondition(script, outer)) {
    const message = 'A script block is always true, and is not run here, so nothing is tested.';
    return context.report({
      span: outer,
      message,
      fixes: [fix('Remove the braces', false, { span: outer, text: `(${textOf(whole)})` })],
    });
  }
  const paths = (pathArgument(call.binding) ?? call.input)?.value;
  if (paths?.kind === 'list' && !paths.open && paths.items.length > 1) checkSeveral(context, call, whole, paths.items.length);
  else checkListParameter(context, call, whole);
}

function checkListParameter(
  { analysis: { script, writes }, report }: RuleContext,
  { binding, at }: CommandCall,
  whole: Node,
): void {
  const given = pathArgument(binding)?.node;
  const declared =
    given?.kind === 'variable' ? at.frame.body.parameters.find(({ variable }) => variable.key === given.key) : undefined;
  if (!declared?.type?.key.endsWith('[]') || at.frame.call || at.guards || !isCondition(script, whole)) return;
  const { key, name } = declared.variable;
  if (writes.some(({ variable }) => variable.key === key) || /ValueFromPipeline/i.test(textOf(declared))) return;
  report({
    span: whole,
    severity: 'information',
    message: `If $${name} holds several paths, Test-Path gives an array, which is true even if all of them are missing.`,
    fixes: [
      fix('Ask whether all exist', false, replaceNode(script, whole, `(${textOf(whole)}) -notcontains $false`, 'operation')),
    ],
  });
}

function checkSeveral({ analysis: { script }, report }: RuleContext, { at }: CommandCall, whole: Node, count: number): void {
  const { reader, operand } = readerOf(script, whole);
  const isFiltered =
    reader?.kind === 'binary' && reader.left === operand && reader.operator === '-eq' && /^\$false$/i.test(textOf(reader.right));
  if (isFiltered && isCondition(script, reader)) {
    return report({
      span: reader,
      message: 'On several answers -eq picks those that match, and a lone $false is false, so one missing item goes unnoticed.',
      fixes: [fix('Ask whether any is missing', false, { span: reader, text: `${textOf(operand)} -contains $false` })],
    });
  }
  const isReturned = at.frame.kind === 'function' && (reader?.kind === 'jump' || reader === at.frame.body.endBlock);
  const isTested =
    isCondition(script, whole) ||
    (isReturned && at.frame.call !== undefined && isCondition(script, at.frame.call)) ||
    (reader?.kind === 'assignment' && isOnlyACondition(script, reader.left));
  if (!isTested) return;
  const rewrite = (code: string): Edit | undefined => replaceNode(script, whole, `(${textOf(whole)}) ${code}`, 'operation');
  report({
    span: whole,
    message: `Test-Path gives ${count} answers here, and an array of several is true even if each of them is $false.`,
    fixes: [
      fix('Ask whether all exist', false, rewrite('-notcontains $false')),
      fix('Ask whether any exists', false, rewrite('-contains $true')),
    ],
  });
}

function isOnlyACondition(script: Script, target: Node): boolean {
  const reads = target.kind === 'variable' ? mentionsOf(script, target.key).filter((node) => node !== target) : [];
  return reads.length > 0 && reads.every((read) => isCondition(script, read));
}

function checkComparison({ analysis: { script }, report }: RuleContext, comparison: Binary, operand: Node): void {
  const other = comparison.left === operand ? comparison.right : comparison.left;
  if (other.kind === 'variable' && other.key === 'null') {
    const isEqual = comparison.operator.endsWith('eq');
    report({
      span: comparison,
      message: `Test-Path gives $true or $false and never $null, so this is always ${String(!isEqual)}.`,
      fixes: [
        fix(
          'Use the answer itself',
          false,
          replaceNode(script, comparison, `${isEqual ? '-not ' : ''}${textOf(operand)}`, 'operation'),
        ),
      ],
    });
  } else if (other === comparison.right && other.kind === 'string' && /^\$?false$/i.test(other.value)) {
    report({
      span: other,
      message: `The string ${textOf(other)} is not empty, so it counts as $true, and the comparison gives the opposite of what it says.`,
      fixes: [fix('Compare with $false', false, { span: other, text: '$false' })],
    });
  }
}

/** `$found -eq 'False'`. A variable may well start as `$null`, so only the string is a mistake. */
export function checkKeptAnswer(context: RuleContext, comparison: Binary): void {
  if (comparison.right.kind === 'string' && comparing.test(comparison.operator.slice(1)))
    checkComparison(context, comparison, comparison.left);
}

/** `Test-Path $p; if ($?)`. */
export function checkStatus({ analysis: { script }, report }: RuleContext, whole: Node): void {
  const [status] = /^[\s;]*if\s*\(\s*(!|-not\s*)?\$\?/i.exec(whole.source.text.slice(whole.end, whole.end + 200)) ?? [];
  if (!status || ancestorsOf(script, whole)[0]?.kind === 'chain') return;
  const end = whole.end + status.length;
  report({
    span: { source: whole.source, start: end - 2, end },
    message: '$? tells whether Test-Path ran, not what it answered, so it is true for a missing item too.',
  });
}

function checkChain(
  { analysis: { script }, report }: RuleContext,
  whole: Node,
  chain: Chain,
  operand: Node,
  outer: Node | undefined,
): void {
  const deciding = chain.left === operand ? chain : outer?.kind === 'chain' && outer.left === chain ? outer : undefined;
  if (!deciding) return;
  const isAnd = deciding.operator === '&&';
  const test = operand === whole && !isAnd ? `(${textOf(whole)})` : textOf(operand);
  const alternative = outer?.kind === 'chain' && isAnd && outer.operator === '||' ? outer : undefined;
  const replaced: Span = alternative ?? chain;
  const code = `if (${isAnd ? test : `-not ${test}`}) { ${textOf(chain.right)} }${alternative ? ` else { ${textOf(alternative.right)} }` : ''}`;
  const isRewritable = deciding === chain && (alternative || outer?.kind === 'block') && !textOf(replaced).includes('#');
  const isInCondition = deciding === chain && isCondition(script, chain);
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
