// How a rule gets the few facts that concern it, without going through all of them after every edit.
import type { Analysis, Facts, Join } from './facts';
import { type Platform, platformOf } from '../../paths/target';
import type { Node, Span } from '../../syntax/tree';
import { addTo, groupBy } from '../../values/groups';
import { perBearingPart } from './bearing';
import { groupsPerPart, ofFactsAlone, perPart } from './memo';

/** The facts of one kind that pass a test of the fact alone, in order. It leaves out those on which no finding in the script can rest. */
export const select = selectorWith(perBearingPart);

/** The same, with all that happens in other files: for what excuses a finding, such as a program that may have made the item. */
export const selectAll = selectorWith(perPart);

function selectorWith(gather: typeof perPart) {
  return <Kind extends keyof Facts>(
    kind: Kind,
    fits: (fact: Facts[Kind][number], platform: Platform) => unknown,
  ): ((analysis: Analysis) => readonly Facts[Kind][number][]) =>
    gather((facts, { target }) => {
      const all: readonly Facts[Kind][number][] = facts[kind];
      const platform = platformOf(target);
      const fitting: Facts[Kind][number][] = [];
      for (const fact of all) if (fits(fact, platform)) fitting.push(fact);
      return fitting;
    });
}

const none: readonly never[] = [];

/** Looks facts up by name, one name after the other. */
function indexed<T>(
  groupsOf: (facts: Facts) => ReadonlyMap<string, readonly T[]>,
): (analysis: Analysis, ...names: string[]) => readonly T[] {
  const groupsOfRun = groupsPerPart(groupsOf, ofFactsAlone);
  return (analysis, ...names) => {
    const groups = groupsOfRun(analysis);
    let found: readonly T[] = none;
    for (const name of names) {
      const group = groups.get(name);
      if (group) found = found === none ? group : found.concat(group);
    }
    return found;
  };
}

export const callsOf = indexed(({ commands }) => groupBy(commands, ({ key }) => key));

export const membersOf = indexed(({ members }) => groupBy(members, ({ key }) => key));

/** The uses by these commands, as `PathUse.command` spells them. */
export const usesBy = indexed(({ uses }) => groupBy(uses, ({ command }) => command));

/** Looks up the facts of one kind by any of the keys that each has of itself, in order. */
export function indexBy<Kind extends keyof Facts, Key>(
  kind: Kind,
  keysOf: (fact: Facts[Kind][number]) => readonly Key[],
): (analysis: Analysis, key: Key) => readonly Facts[Kind][number][] {
  const groupsOf = groupsPerPart((facts) => {
    const all: readonly Facts[Kind][number][] = facts[kind];
    const groups = new Map<Key, Facts[Kind][number][]>();
    for (const fact of all) for (const key of keysOf(fact)) if (groups.get(key)?.at(-1) !== fact) addTo(groups, key, fact);
    return groups;
  });
  return (analysis, key) => groupsOf(analysis).get(key) ?? none;
}

/** Looks up each time that a node came up. */
function byNode<T>(
  factsOf: (facts: Facts) => readonly T[],
  nodeOf: (fact: T) => Span | undefined,
): (analysis: Analysis, node: Span | undefined) => readonly T[] {
  const groupsOf = groupsPerPart((facts) => groupBy(factsOf(facts), nodeOf), ofFactsAlone);
  return (analysis, node) => groupsOf(analysis).get(node) ?? none;
}

export const callsAt = byNode(
  ({ commands }) => commands,
  ({ node }) => node,
);

export const membersAt = byNode(
  ({ members }) => members,
  ({ node }) => node,
);

export const operationsAt = byNode(
  ({ operations }) => operations,
  ({ node }) => node,
);

export const joinsByNode = groupsPerPart(({ joins }) => groupBy(joins, ({ node }) => node), ofFactsAlone);

export function joinsAt(analysis: Analysis, node: Node): readonly Join[] {
  return joinsByNode(analysis).get(node) ?? none;
}

export const joinsWithPart = indexBy('joins', ({ parts }) => parts.map(({ node }) => node));

export const usesOfArgument = byNode(
  ({ uses }) => uses,
  ({ node }) => node,
);

export const usesAtSite = byNode(
  ({ uses }) => uses,
  ({ site }) => site,
);

const exitsOfCall = indexBy('exits', ({ at }) => [at.frame.call]);

/** Whether a run has gone into this call, and come to a way out of it. */
export function isFollowed(analysis: Analysis, call: Node): boolean {
  return exitsOfCall(analysis, call).length > 0;
}

export const programsOf = selectAll('commands', ({ callee }) => callee === 'program');
