// A caller's relative path means something else once the script has moved.
import { isCalledByPeople } from '../../evaluate/facts/audience';
import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { usesStartingWith } from '../../evaluate/facts/path-evidence';
import { callersStartOf, isAtStart, isRelative } from '../../evaluate/facts/relative-paths';
import { select, usesAtSite } from '../../evaluate/facts/selection';
import { mayPrecede, sessionOf } from '../../evaluate/facts/sequence';
import { contains } from '../../syntax/positions';
import { excerpt } from '../../values/describe';
import { groupBy } from '../../values/groups';
import { sameHole } from '../../values/holes';
import { flatten, leadingHole } from '../../values/text';
import type { Hole, Text } from '../../values/value';
import { fix } from '../fixing/edits';
import { insertBefore, statementOf } from '../fixing/statement-edits';
import type { Fix, RuleContext } from '../rule';
import { automaticAt } from '../fixing/anchors';
import { blame } from '../support/blame';

interface LateUse {
  readonly use: PathUse;
  readonly start: Hole;
  readonly move: PathUse;
}

const usesAfterMove = select(
  'uses',
  ({ consumer, effect, command, at }) =>
    at.location.origin?.kind === 'command' &&
    consumer !== 'dotnet' &&
    (effect ?? (consumer === 'program' || /^(Resolve|Convert)-Path$/.test(command))),
);

export function checkCallersPaths(context: RuleContext): void {
  const { analysis } = context;
  const all = usesAfterMove(analysis).flatMap((use) => use.paths.flatMap((path) => lateUse(analysis, use, path) ?? []));
  for (const [first, ...others] of groupBy(all, ({ start }) => start.origin).values()) reportUse(context, first, others);
}

function lateUse(analysis: Analysis, use: PathUse, path: Text): LateUse | undefined {
  const start = /^.([\\/]|$)/.test(flatten(path)) ? callersStartOf(analysis, use, path) : undefined;
  // A relative default shows that the path is meant to start where the script goes.
  if (!start?.parameter || start.form || sessionOf(use.at.frame) || use.paths.some((other) => isRelative(analysis, other)))
    return undefined;
  const move = usesAtSite(analysis, use.at.location.origin).findLast(
    ({ effect, at }) => effect === 'enter' && mayPrecede(at, use.at),
  );
  // Going back to a saved location is no move.
  const isBack = move?.paths.every((to) => leadingHole(to)?.role === 'location' && to.pieces.length === 1);
  return move && !isBack ? { use, start, move } : undefined;
}

function reportUse({ analysis, project, report }: RuleContext, { use, start, move }: LateUse, others: readonly LateUse[]): void {
  const goals = move.paths.flatMap((path) => leadingHole(path) ?? []);
  const isUsedBefore =
    goals.some((goal) => sameHole(goal, start)) ||
    usesStartingWith(analysis, start).some(
      ({ use: { at, effect } }) => effect && at.location !== use.at.location && mayPrecede(at, move.at),
    );
  if (!start.parameter?.exposed && !isUsedBefore) return;
  const { node, related } = blame(use.node, use.at, start);
  report({
    span: node,
    when: ['elsewhere'],
    likely:
      start.parameter?.exposed &&
      move.site.source === analysis.script.source &&
      (isUsedBefore || goals.some(({ role }) => role === 'script')) &&
      isCalledByPeople(analysis, project, use.at),
    message: `If $${start.name} is relative, ${use.command} looks for it under ${excerpt(move.node, 40)}, where ${move.command} has gone, and not in the caller's folder.`,
    related: [
      ...related,
      { span: move.site, message: 'This moves the location.' },
      ...others.map((other) => ({ span: other.use.node, message: 'It is used here too.' })),
    ],
    fixes: [resolveFirst(analysis, start, move)],
  });
}

function resolveFirst({ script }: Analysis, { name, parameter, mayBeEmpty }: Hole, { site, at }: PathUse): Fix | undefined {
  const isOnePath = parameter?.type === undefined || parameter.type === 'system.string';
  const statement =
    parameter && isOnePath && isAtStart(at) && contains(parameter.owner, site) ? statementOf(script, site) : undefined;
  if (!statement || at.frame.body !== parameter?.owner || !/^\w+$/.test(name)) return undefined;
  const code = `$${name} = ${automaticAt(script, site, 'ExecutionContext')}.SessionState.Path.GetUnresolvedProviderPathFromPSPath($${name})`;
  return fix(`Resolve $${name} before the move`, false, insertBefore(statement, mayBeEmpty ? `if ($${name}) { ${code} }` : code));
}
