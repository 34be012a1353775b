// What is on the disk here, and which statement made it so? Registry keys count as folders.
// A statement is taken to succeed, and two unknown paths to be different places.
import { addTo, groupBy, joinGroups } from '../../values/groups';
import { sameHole } from '../../values/holes';
import { holesOf } from '../../values/text';
import type { Entry, Hole } from '../../values/value';
import { isThere, snapshotOf, type Trace, treeAt } from './disk-tree';
import type { Access, Action, Analysis, Moment } from './facts';
import { destinationsOf, foldersAbove, type Host, type Place } from './places';
import { groupsPerPart, perPart, perRun } from './memo';
import { indexBy, select } from './selection';
import { entryOf, mayPrecede } from './sequence';
import { textOf } from '../../syntax/positions';
import type { Jump } from '../../syntax/tree';
import { countWhile } from '../../syntax/bisect';
import { remembering } from '../../syntax/remembering';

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

/** The accesses of one run from one entry point. Few places are asked about, so what follows what is worked out for each by itself. */
class Journal {
  private byPlace: Map<string, (readonly [Access, Place])[]> | undefined;
  private readonly followers = new Map<string, Map<Access, Access[]>>();

  constructor(private readonly accesses: readonly Access[]) {}

  after(host: Host, access: Access, { key }: Place): readonly Access[] {
    let followers = this.followers.get(key);
    if (!followers) {
      this.followers.set(key, (followers = new Map()));
      for (const [next, place] of this.visitsOf(host, key).slice(1))
        for (const last of onDisk(host, next.at, place).latest) addTo(followers, last, next);
    }
    return followers.get(access) ?? [];
  }

  private visitsOf(host: Host, key: string): readonly (readonly [Access, Place])[] {
    if (!this.byPlace) {
      this.byPlace = new Map();
      for (const access of this.accesses)
        for (const place of destinationsOf(host, access)) addTo(this.byPlace, place.key, [access, place]);
    }
    return this.byPlace.get(key) ?? [];
  }
}

const journalsOf = groupsPerPart(({ accesses }) => {
  const groups = groupBy(accesses, ({ at }) => entryOf(at.frame));
  return new Map([...groups].map(([entry, own]) => [entry, [new Journal(own)]]));
});

/** The accesses that may be the next to one of this one's places, in order. */
export function accessesAfter(analysis: Analysis, access: Access): readonly Access[] {
  const found = new Set<Access>();
  for (const journal of journalsOf(analysis).get(entryOf(access.at.frame)) ?? [])
    for (const place of destinationsOf(analysis, access))
      for (const next of journal.after(analysis, access, place)) found.add(next);
  return [...found].sort((a, b) => a.at.order - b.at.order);
}

type AccessIndex = (analysis: Analysis, place: Place, action: Action) => readonly Access[];

/** Each action has an index of its own: most accesses only hand something over, and few rules ask for those. */
function indexOfAccesses(placesFor: (place: Place) => readonly Place[]): AccessIndex {
  const indexFor = remembering((action) => {
    const indexesOf = perPart(({ accesses }, analysis) => {
      const index = new Map<string, Access[]>();
      for (const access of accesses) {
        if (access.action !== action) continue;
        const places = destinationsOf(analysis, access).flatMap(placesFor);
        for (const key of new Set(places.map((place) => place.key.toLowerCase()))) addTo(index, key, access);
      }
      return index.size > 0 ? [index] : [];
    });
    return perRun((analysis) => joinGroups(indexesOf(analysis)));
  });
  return (analysis, { key }, action) => indexFor(action)(analysis).get(key.toLowerCase()) ?? [];
}

/** What any of the script's code does to a place, at any time and in any letter case. */
export const accessesTo = indexOfAccesses((place) => [place]);

/** The same for all that lies in a folder. */
export const accessesBelow = indexOfAccesses(foldersAbove);

/** Where any of the script's code removes the place, or a folder that holds it. */
export function removalsOf(analysis: Analysis, place: Place): Access[] {
  const patterns = foldersAbove(place).map(({ names, key }) => ({ names: [...names, '*'], key: `${key}/*` }));
  return [place, ...foldersAbove(place), ...patterns].flatMap((one) => accessesTo(analysis, one, 'remove').slice(0, maxHistory));
}

export function isEverRemoved(analysis: Analysis, place: Place): boolean {
  return removalsOf(analysis, place).length > 0;
}

const maxHistory = 24;

/** The last few accesses to a place that may lie on the way here, the latest first. */
export function historyOf(host: Host, at: Moment, place: Place): Access[] {
  const found = new Set(onDisk(host, at, place).latest);
  for (const access of found)
    if (found.size < maxHistory) for (const one of onDisk(host, access.at, place).latest) found.add(one);
  return [...found];
}

function unknownsOf({ paths }: Access): Hole[] {
  return paths.flatMap(holesOf).filter(({ role }) => role === 'opaque');
}

function spellingOf({ origin, name }: Hole): string {
  return `${origin ? textOf(origin) : ''} ${name}`.toLowerCase();
}

const byUnknown = indexBy('accesses', (access) => (access.action === 'need' ? [] : unknownsOf(access).map(spellingOf)));

/** Each read of `$config.Folder` gives a new unknown, so `onDisk` does not see that an earlier access may have had this place. */
export function mayRepeatUnknown(analysis: Analysis, access: Access): boolean {
  return unknownsOf(access).some((hole) =>
    byUnknown(analysis, spellingOf(hole))
      .slice(0, maxHistory)
      .some((other) => mayPrecede(other.at, access.at) && !unknownsOf(other).some((one) => sameHole(one, hole))),
  );
}

const jumps = select('exits', ({ node }) => node.kind === 'jump');

/** How many of the next `return`, `throw` and `exit` statements may belong to a test. */
const nearJumps = 3;

/** The `return`, `throw` or `exit` that the script comes to because a test has come out this way. */
export function leavesOn(analysis: Analysis, test: Access, place: Place, outcome: Trace['how']): Jump['keyword'] | undefined {
  const all = jumps(analysis);
  const next = countWhile(all, ({ at }) => at.order < test.at.order);
  const exit = all
    .slice(next, next + nearJumps)
    .find(({ at }) => onDisk(analysis, at, place).traces.every(({ how, by }) => how === outcome && by === test));
  return exit?.node.kind === 'jump' ? exit.node.keyword : undefined;
}
