// What is on the disk here, and which statement made it so? Registry keys count as folders.
// A statement is taken to succeed, and two unknown paths to be different places.
import { addTo } from '../../values/groups';
import type { Entry } from '../../values/value';
import { isThere, snapshotOf, type Trace, treeAt } from './disk-tree';
import type { Access, Analysis, Moment } from './facts';
import { destinationsOf, foldersAbove, type Host, type Place } from './places';

export { isThere, makesFolders, type Trace } from './disk-tree';

export interface DiskState {
  /** On every way that leads here, with no unseen code since. */
  readonly presence: 'present' | 'absent' | 'unknown';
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
  // Of a path's alternatives only one was meant, and only a use of the same value knows which.
  const isSure = traces.every(({ time, by }) => time >= unseenAt && by?.value.kind !== 'choice');
  const isGone = ({ how, entry }: Trace): boolean => how === 'removed' || (how === 'missed' && !entry);
  const isPresent = traces.every(isThere);
  const entry = traces[0]?.entry;
  return {
    presence: !isSure ? 'unknown' : isPresent ? 'present' : traces.every(isGone) ? 'absent' : 'unknown',
    entry: isPresent && traces.every((trace) => trace.entry === entry) ? entry : undefined,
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

/** Groups all of a run's accesses, once, by keys that each has for each of its places. */
function indexOfAccesses<Key>(
  keysOf: (analysis: Analysis, access: Access, place: Place) => readonly Key[],
): (analysis: Analysis, key: Key) => readonly Access[] {
  return (analysis, key) => {
    let index = analysis.derived.get(keysOf) as Map<Key, Access[]> | undefined;
    if (!index) {
      analysis.derived.set(keysOf, (index = new Map()));
      for (const access of analysis.accesses) {
        const keys = new Set(destinationsOf(analysis, access).flatMap((place) => keysOf(analysis, access, place)));
        for (const one of keys) addTo(index, one, access);
      }
    }
    return index.get(key) ?? [];
  };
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
