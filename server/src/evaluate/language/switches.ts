import { matchesWildcard } from '../../paths/wildcards';
import { effectsOf } from '../../syntax/effects';
import type { Expression, Switch } from '../../syntax/tree';
import { openList } from '../../values/choice';
import { unknown } from '../../values/holes';
import { text } from '../../values/text';
import { truthOf } from '../../values/truth';
import { no, optionsOf, type Value, yes } from '../../values/value';
import { judgeBlock, withItem } from '../builtins/cmdlets/pipeline';
import { equals, match } from './comparisons';
import { bareVerdict, branch, type Verdict, verdictOn } from './conditions';
import { payForReading } from '../state/costs';
import { evaluate } from './expressions';
import { forEachOption, itemsOf, iterate, withBreak } from './loops';
import type { Machine } from '../state/machine';
import { newField, newScope } from '../state/scope';
import { withOtherSettings } from './settings';
import { executeBlock } from './statements';
import { toKnownString, toText } from './strings';
import { pathsOf, recordUse } from '../calls/uses';

export function executeSwitch(m: Machine, node: Switch): void {
  const subject = evaluate(m, node.subject);
  const isFile = node.flags.includes('file');
  if (isFile) {
    const argument = { node: node.subject, value: subject };
    recordUse(m, {
      ...argument,
      site: node,
      command: 'switch -File',
      consumer: 'powershell',
      effect: 'read',
      entry: 'file',
      paths: pathsOf(m, argument),
    });
  }
  const { current } = m;
  const items = isFile ? openList([unknown('command', node.subject)]) : subject.kind === 'hole' ? undefined : itemsOf(subject);
  const runClauses = isExclusive(node) ? pickClause : tryEachClause;
  withBreak(m, node.label, (round) => {
    const one = (item: Value): void =>
      round(() => {
        m.current = item;
        runClauses(m, node, item);
      });
    if (items) iterate(m, items, one);
    else one(subject);
  });
  m.current = current;
}

/** Whether at most one clause can match. */
function isExclusive({ flags, clauses }: Switch): boolean {
  const constants = new Set(
    clauses.map(({ pattern }) =>
      pattern.kind === 'string' || pattern.kind === 'number' ? String(pattern.value).toLowerCase() : undefined,
    ),
  );
  return (
    !flags.includes('regex') && !flags.includes('wildcard') && !constants.has(undefined) && constants.size === clauses.length
  );
}

function pickClause(m: Machine, node: Switch, item: Value): void {
  const verdicts = node.clauses.map((clause) => test(m, node, clause.pattern, item).truth);
  const bodies = node.clauses.filter((_, index) => verdicts[index] !== false).map((clause) => clause.body);
  const ways = verdicts.includes(true) ? bodies : [...bodies, node.otherwise];
  if (ways.length <= node.clauses.length) {
    m.pruned++;
    const shut = [...node.clauses.map(({ body }) => body), node.otherwise].filter((body) => !ways.includes(body));
    withOtherSettings(m, node.subject, () => {
      m.current = unknown('input', node.subject);
      m.fork(shut, (body) => executeBlock(m, body));
    });
  }
  forEachOption(m, ways, (body) => executeBlock(m, body));
}

function tryEachClause(m: Machine, node: Switch, item: Value): void {
  const matched = newField('', no, undefined, m.state.newOwner());
  for (const { pattern, body } of node.clauses) {
    if (!m.state.alive) return;
    const verdict = test(m, node, pattern, item);
    if (verdict.truth === false)
      withOtherSettings(m, node.subject, () => withItem(m, unknown('input', node.subject), () => executeBlock(m, body)));
    branch(m, verdict, () => {
      m.state.set<Value | undefined>(matched, yes);
      executeBlock(m, body);
    });
  }
  if (m.state.alive && node.otherwise)
    branch(
      m,
      bareVerdict(truthOf(matched.value ?? no)),
      () => undefined,
      () => executeBlock(m, node.otherwise),
    );
}

function test(m: Machine, statement: Switch, node: Expression, item: Value): Verdict {
  const { flags } = statement;
  const pattern = evaluate(m, node);
  if (item === yes && pattern.kind === 'hole' && pattern.test) return verdictOn(node, pattern, [{ node, value: pattern }]);
  if (pattern.kind === 'text')
    m.facts.switchCases.push({ node: statement, item, pattern: { node, value: pattern }, at: m.now() });
  if (pattern.kind === 'code') {
    const { scope } = m;
    // Unlike a clause's body, its condition has a scope of its own.
    if (effectsOf(pattern.body).assigned.size > 0) m.scope = newScope(m.state, scope, 'local');
    const verdict = judgeBlock(m, pattern, node);
    m.scope = scope;
    return verdict;
  }
  const exact = flags.includes('casesensitive');
  payForReading(m, item);
  payForReading(m, pattern);
  const written = toKnownString(m, pattern, node);
  const answers = optionsOf(toText(m, item, node)).map((option) => {
    const subject = toKnownString(m, option, node);
    if (flags.includes('regex')) return match(m, subject, written, exact, node);
    if (written === undefined) return undefined;
    if (!flags.includes('wildcard')) return equals(m, option, text(written), exact, node);
    return subject === undefined ? undefined : matchesWildcard(written, subject, exact);
  });
  return bareVerdict(answers.every((answer) => answer === answers[0]) ? answers[0] : undefined);
}
