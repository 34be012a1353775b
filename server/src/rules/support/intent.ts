// Signs that the author has thought of what a rule would tell them.
import type { Moment } from '../../evaluate/facts/facts';
import { contains } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { optionsOf } from '../../values/value';
import { ancestorsOf } from '../fixing/edits';
import { guardsAt } from './values';
import { framesAt } from './call-facts';

export function isCommandNamed(node: Node | undefined, name: RegExp): boolean {
  return node?.kind === 'command' && node.name.kind === 'string' && name.test(node.name.value);
}

/** Whether a test runs this code in order to see it fail. */
export function isMeantToFail(script: Script, node: Node, at: Moment): boolean {
  const calls = framesAt(at).map(({ call }) => call);
  if (calls.some((call) => isCommandNamed(call, /throw/i) || (at.caught && isCommandNamed(call, /^(should|it)$/i)))) return true;
  const ancestors = ancestorsOf(script, node);
  // A block that is piped, or that lies in a table of test data, is run by code that knows what to expect of it.
  const isTestData =
    ancestors.some(({ kind }, index) => kind === 'scriptBlock' && ancestors[index + 1]?.kind === 'hashtable') &&
    ancestors.some((ancestor) => isCommandNamed(ancestor, /^describe$/i));
  return (
    isTestData ||
    ancestors.some((one) => isCommandNamed(one, /throw/i) || (one.kind === 'pipeline' && one.stages[0]?.kind === 'scriptBlock'))
  );
}

/** Whether the node is all that a `try` attempts, and its `catch` goes on in another way. */
export function hasFallback(script: Script, node: Node): boolean {
  const attempt = ancestorsOf(script, node).find((ancestor) => ancestor.kind === 'try');
  if (!attempt || attempt.catches.length === 0 || !contains(attempt.body, node) || attempt.body.statements.length > 2)
    return false;
  const givesUp = (statement: Node): boolean =>
    (statement.kind === 'jump' && /^(throw|exit)$/.test(statement.keyword)) || isCommandNamed(statement, /^write-/i);
  return attempt.catches.every(({ body: { statements } }) => statements.length === 0 || !statements.every(givesUp));
}

/** Whether a condition that could not be decided looks at the form of one of the node's variables, or finds no item there. */
export function isVetted(node: Node, at: Moment): boolean {
  const names = variablesIn(node);
  return guardsAt(at).some(({ condition, test }) => {
    // The answer may have been kept in a variable.
    if (test && optionsOf(test.subject).some((one) => one.kind === 'hole' && one.test?.question === 'rooted')) return true;
    const saysNothing = test?.question === 'filled' || (test?.question === 'exists' && test.answer);
    if (saysNothing || !contains(at.frame.body, condition)) return false;
    return test?.question === 'rooted' || [...variablesIn(condition)].some((name) => names.has(name));
  });
}

function variablesIn(node: Node): Set<string> {
  const names = new Set<string>();
  walk(node, (one) => {
    if (one.kind === 'variable') names.add(one.key);
    // A test of `$file.Length` says nothing about the form of `$file.FullName`.
    return one.kind !== 'member';
  });
  return names;
}
