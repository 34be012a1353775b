// What is on the disk here, and which statement made it so? Registry keys count as folders.
// A statement is taken to succeed, and two unknown paths to be different places.
import { addTo, joinGroups } from '../../values/groups';
import type { Entry } from '../../values/value';
import { isThere, snapshotOf, type Trace, treeAt } from './disk-tree';
import type { Access, Analysis, Moment } from './facts';
import { destinationsOf, foldersAbove, type Host, type Place } from './places';
import { perPart, perRun } from './memo';
import { select } from './selection';
import { countWhile } from '../../syntax/bisect';

export { isThere, makesFolders, type Trace } from './disk-tree';

export interface DiskState {
  /** On every way that leads here, with no unseen code since. */
  readonly presence: 'present' | 'absent' | 'unknown';
  /** No unseen code has run since the traces were left. */
  readonly isCurrent: boolean;
  /** What it was last seen to be. */
  readonly entry: Entry | undefined;
  /** What each way that leads here learnt last, even if unseen code has run since. */
  readonly traces: readonly Trace[];
  /** The accesses to this very place that may have been the last. */
  readonly latest: readonly Access[];
}

export function onDisk(host: Host, at: Moment, place: Place): DiskState {
  const { root, unseenAt } = snapshotOf(host, at.disk);
  const { traces, latest } = treeAt(root, place);
  const isCurrent = traces.every(({ time }) => time >= unseenAt);
  // Of a path's alternatives only one was meant, and only a use of the same value knows which.
  const isSure = isCurrent && traces.every(({ by }) => by?.value.kind !== 'choice');
  const isGone = ({ how, entry }: Trace): boolean => how === 'removed' || (how === 'missed' && !entry);
  const isPresent = traces.every(isThere);
  const entry = traces[0]?.entry;
  return {
    presence: !isSure ? 'unknown' : isPresent ? 'present' : traces.every(isGone) ? 'absent' : 'unknown',
    entry: isPresent && traces.every((trace) => trace.entry === entry) ? entry : undefined,
    isCurrent,
    traces,
    latest,
  };
}

/** The first trace of one of these kinds, on any way that leads here. */
export function traceOf({ traces }: DiskState, ...kinds: readonly Trace['how'][]): Trace | undefined {
  return traces.find(({ how }) => kinds.includes(how));
}

export function isUntouched({ traces }: DiskState): boolean {
  return traces.every(({ how }) => how === 'untouched');
}

/** Groups a run's accesses by the keys that each has for each of its places. */
function indexOfAccesses<Key>(
  keysOf: (analysis: Analysis, access: Access, place: Place) => readonly Key[],
): (analysis: Analysis, key: Key) => readonly Access[] {
  const indexesOf = perPart(({ accesses }, analysis) => {
    const index = new Map<Key, Access[]>();
    for (const access of accesses) {
      const keys = new Set(destinationsOf(analysis, access).flatMap((place) => keysOf(analysis, access, place)));
      for (const key of keys) addTo(index, key, access);
    }
    return [index];
  });
  const indexOf = perRun((analysis) => joinGroups(indexesOf(analysis)));
  return (analysis, key) => indexOf(analysis).get(key) ?? [];
}

/** The accesses that may be the next to one of this one's places. */
export const accessesAfter = indexOfAccesses((analysis, { at }, place) => onDisk(analysis, at, place).latest);

const byPlace = indexOfAccesses((_, { action }, { key }) => [`${action} ${key.toLowerCase()}`]);
const byFolder = indexOfAccesses((_, { action }, place) =>
  foldersAbove(place).map(({ key }) => `${action} ${key.toLowerCase()}`),
);

/** What any of the script's code does to a place, at any time and in any letter case. */
export function accessesTo(analysis: Analysis, { key }: Place, action: Access['action']): readonly Access[] {
  return byPlace(analysis, `${action} ${key.toLowerCase()}`);
}

/** The same for all that lies in a folder. */
export function accessesBelow(analysis: Analysis, { key }: Place, action: Access['action']): readonly Access[] {
  return byFolder(analysis, `${action} ${key.toLowerCase()}`);
}

/** Whether any of the script's code removes the place, or a folder that holds it. */
export function isEverRemoved(analysis: Analysis, place: Place): boolean {
  const patterns = foldersAbove(place).map(({ names, key }) => ({ names: [...names, '*'], key: `${key}/*` }));
  return [place, ...foldersAbove(place), ...patterns].some((one) => accessesTo(analysis, one, 'remove').length > 0);
}

const maxHistory = 24;

/** The last few accesses to a place that may lie on the way here, the latest first. */
export function historyOf(host: Host, at: Moment, place: Place): Access[] {
  const found = new Set(onDisk(host, at, place).latest);
  for (const access of found)
    if (found.size < maxHistory) for (const one of onDisk(host, access.at, place).latest) found.add(one);
  return [...found];
}

const jumps = select('exits', ({ node }) => node.kind === 'jump');

/** How many of the next `return`, `throw` and `exit` statements may belong to a test. */
const nearJumps = 3;

/** Whether the script returns, throws or exits because a test has come out this way. */
export function leavesOn(analysis: Analysis, test: Access, place: Place, outcome: Trace['how']): boolean {
  const all = jumps(analysis);
  const next = countWhile(all, ({ at }) => at.order < test.at.order);
  return all
    .slice(next, next + nearJumps)
    .some(({ at }) => onDisk(analysis, at, place).traces.every(({ how, by }) => how === outcome && by === test));
}
