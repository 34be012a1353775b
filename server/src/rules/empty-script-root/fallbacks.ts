import type { Moment } from '../../evaluate/facts/facts';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Script, Variable } from '../../syntax/tree';
import { ancestorsOf } from '../fixing/edits';
import { mentionsAfter } from '../support/mentions';
import { conditionsOf, isOnlyTested } from '../support/statements';
import { guardsAt } from '../support/values';

/** Whether the script reckons with an empty value: it asks about it, catches the failure, or has tried another way first. */
export function hasFallback(script: Script, node: Node, at: Moment): boolean {
  const asksWhere = /psscriptroot|pscommandpath|myinvocation|psise|\$host\.name/i;
  if (
    isOnlyTested(script, node) ||
    guardsAt(at).some(({ condition }) => asksWhere.test(textOf(condition)) && !/invocationname/i.test(textOf(condition)))
  )
    return true;
  const ancestors = ancestorsOf(script, node);
  const owner = ancestors.findIndex(({ kind }) => kind === 'scriptBlock');
  return ancestors.slice(0, owner).some((parent) => {
    if (conditionsOf(parent).some((condition) => asksWhere.test(textOf(condition)))) return true;
    if (parent.kind === 'try') return parent.catches.some(({ body }) => contains(body, node) || asksWhere.test(textOf(body)));
    if (parent.kind === 'pipeline')
      return parent.stages[1]?.kind === 'command' && /^should$/i.test(textOf(parent.stages[1].name));
    return (
      parent.kind === 'assignment' &&
      parent.left.kind === 'variable' &&
      isTestedLater(script, ancestors[owner] ?? script.body, parent.left)
    );
  });
}

export function isTestedLater(script: Script, body: Node, variable: Variable): boolean {
  const name = `\\$(\\w+:)?${variable.key.replace(/\W/g, '.')}\\b`;
  const emptiness = new RegExp(
    `^${name}$|(-not|!|isnullor\\w+|\\$null\\s+-\\w+)[\\s(]*${name}(?!\\.)|${name}\\s+-(eq|ne)\\s+(\\$null|''|"")`,
    'i',
  );
  const asksAbout =
    (mention: Variable) =>
    (condition: Node): boolean =>
      condition.start > variable.end && contains(condition, mention) && emptiness.test(textOf(condition));
  return mentionsAfter(script, variable.key, variable.end).some(
    (mention) => contains(body, mention) && ancestorsOf(script, mention).flatMap(conditionsOf).some(asksAbout(mention)),
  );
}
