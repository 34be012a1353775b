// A bare test of `$IsWindows`, which 5.1 does not set, where the branches choose a path.
import { consumerOf, consumersOf } from '../../evaluate/facts/dataflow';
import type { Analysis } from '../../evaluate/facts/facts';
import { asksForVersion, namesPathsOf } from '../../evaluate/facts/platform-branches';
import { occurrencesIn } from '../../evaluate/facts/variables';
import { contains } from '../../syntax/positions';
import type { If, Node } from '../../syntax/tree';
import { fix } from '../fixing/edits';
import type { Gap } from './gaps';

export function windowsTestsOf(analysis: Analysis): Gap[] {
  return analysis.emptyReads.flatMap(({ node, cause, at }) => {
    if (cause !== 'platformVariable' || node.key !== 'iswindows') return [];
    const { variable: copy, node: taker, given } = consumerOf(analysis, node);
    // Another assignment to a copy may allow for 5.1.
    const setters = copy ? (occurrencesIn(analysis.script).get(copy.key) ?? []).filter(({ role }) => role !== 'read') : [];
    const reads = setters.length > 1 ? [] : consumersOf(analysis, node);
    const outcome = reads.map(({ expression }) => outcomeOf(analysis, expression, false, false)).find(Boolean);
    if (!outcome) return [];
    const code = `$env:OS -eq 'Windows_NT'`;
    const text = given === node && (taker.kind === 'if' || taker.kind === 'assignment') ? code : `(${code})`;
    const message = `Windows PowerShell 5.1 does not set $IsWindows, so it ${outcome}.`;
    return { span: node, at, message, repair: fix('Test $env:OS, which every version has', false, { span: node, text }) };
  });
}

const takesUnix = 'takes the path that is meant for Unix';

/** Follows the answer through `-not`, a comparison with `$true` and `-and`, to the statement that it decides. */
function outcomeOf(analysis: Analysis, answer: Node, isNegated: boolean, isPartial: boolean): string | undefined {
  const { node, name } = consumerOf(analysis, answer);
  if (name === '-not' || name === '!') return outcomeOf(analysis, node, !isNegated, isPartial);
  if (node.kind === 'binary') {
    const isWithTrue = node.right.kind === 'variable' && node.right.key === 'true' && (name === '-eq' || name === '-ne');
    // What follows a negated test may be the very check that keeps 5.1 out.
    if (!isWithTrue && (name !== '-and' || isNegated)) return undefined;
    return outcomeOf(analysis, node, isNegated !== (name === '-ne'), isPartial || !isWithTrue);
  }
  if (node.kind === 'switch') {
    const taken = node.otherwise && !isNegated && !contains(node.subject, answer) ? [node.otherwise] : [];
    return namesPathsOf('unix', taken) && !namesPathsOf('windows', taken) ? takesUnix : undefined;
  }
  if (node.kind !== 'if' || asksForVersion(node) || (isPartial && !node.otherwise)) return undefined;
  const index = node.clauses.findIndex(({ condition }) => contains(condition, answer));
  const own = node.clauses.slice(index, index + 1).map(({ body }) => body);
  const others: Node[] = [...node.clauses.slice(index + 1).map(({ body }) => body), ...(node.otherwise ? [node.otherwise] : [])];
  if (own[0]?.statements.at(-1)?.kind === 'jump') others.push(...statementsAfter(analysis, node));
  const [skipped, taken] = isNegated ? [others, own] : [own, others];
  if (namesPathsOf('windows', taken)) return undefined;
  if (namesPathsOf('unix', taken) && (isNegated || node.otherwise || index === node.clauses.length - 1)) return takesUnix;
  return namesPathsOf('windows', skipped) ? 'skips the path that is meant for Windows' : undefined;
}

/** After a branch that returns, the rest of the function is the other branch. */
function statementsAfter(analysis: Analysis, statement: If): Node[] {
  const { node } = consumerOf(analysis, statement);
  const all: readonly Node[] = (node.kind === 'scriptBlock' && node.endBlock?.statements) || [];
  return all.includes(statement) ? all.slice(all.indexOf(statement) + 1) : [];
}
