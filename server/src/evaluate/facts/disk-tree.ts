// Replays the journal of state/disk.ts into a tree of what is known of each place.
import { fitted } from '../../syntax/fitted';
import { hasWildcards } from '../../paths/wildcards';
import { combineMaps, type PersistentMap, valueIn, withValue } from '../../values/persistent-map';
import type { Entry } from '../../values/value';
import { placesNamedBy } from './places';
import type { Disk } from '../state/disk';
import type { Access } from './facts';
import { destinationOf, destinationsOf, type Host, type Place } from './places';
import { hasFallback, onFailure } from './failure';

/** What one way through the script has last learnt about a place. */
export interface Trace {
  /**
   * There: the script `made` it, a test `found` it, or a command `needed` it or something in it.
   * Not there: the script `removed` it, or a test `missed` it (with an `entry`, only as that kind of item).
   * Not known: it is `untouched`; it was `asked` for, but the answer did not pick this way; its spelling is `valid` or `invalid`;
   * it was `handed` to code that was not followed; a copy has `filled` it or a folder above it;
   * or there was too much to keep, and it is `lost`.
   */
  readonly how:
    | 'made'
    | 'found'
    | 'needed'
    | 'removed'
    | 'missed'
    | 'untouched'
    | 'asked'
    | 'valid'
    | 'invalid'
    | 'handed'
    | 'filled'
    | 'lost';
  readonly entry: Entry | undefined;
  readonly by: Access | undefined;
  /** The length of the journal by then. */
  readonly time: number;
}

export interface Tree {
  readonly traces: readonly Trace[];
  /** The accesses to this very place that may have been the last. */
  readonly latest: readonly Access[];
  readonly children: PersistentMap<Tree>;
  /** The traces of whatever `children` lacks. */
  readonly rest: readonly Trace[];
  /** Traces that it allows for already, at every depth, and the number of places below it. */
  merged: { readonly traces: readonly Trace[]; readonly places: number } | undefined;
}

export interface Snapshot {
  readonly root: Tree;
  /** Traces from before this time may no longer hold. */
  readonly unseenAt: number;
}

const maxLatest = 6;
/** The places that one merge may go through. */
const maxMerged = 400;

const noAccesses: readonly Access[] = [];
const untouched = uniform([{ how: 'untouched', entry: undefined, by: undefined, time: 0 }]);
const lost: readonly Trace[] = [{ how: 'lost', entry: undefined, by: undefined, time: 0 }];

function uniform(traces: readonly Trace[]): Tree {
  return newTree(traces, noAccesses, undefined, traces);
}

function newTree(traces: Tree['traces'], latest: Tree['latest'], children: Tree['children'], rest: Tree['rest']): Tree {
  return { traces, latest, children, rest, merged: undefined };
}

function withTraces({ latest, children, rest }: Tree, traces: Tree['traces']): Tree {
  return newTree(traces, latest, children, rest);
}

export function isThere({ how }: Trace): boolean {
  return how === 'made' || how === 'found' || how === 'needed';
}

export function treeAt(root: Tree, { names }: Place): Tree {
  return names.reduce((tree, name) => valueIn(tree.children, name) ?? uniform(tree.rest), root);
}

/** Changes one place, and with `above` each folder on the way to it. */
function update(tree: Tree, names: readonly string[], change: (tree: Tree) => Tree, above?: Trace, depth = 0): Tree {
  const name = names[depth];
  if (name === undefined) return change(tree);
  const child = update(valueIn(tree.children, name) ?? uniform(tree.rest), names, change, above, depth + 1);
  const traces = above ? confirmed(tree.traces, above) : tree.traces;
  return newTree(traces, tree.latest, withValue(tree.children, name, child), tree.rest);
}

/** What is there already stays the work of the statement that put it there. */
function confirmed(traces: readonly Trace[], trace: Trace): readonly Trace[] {
  if (!traces.every(isThere)) return [trace];
  return traces.every(({ entry }) => entry || !trace.entry)
    ? traces
    : traces.map((one) => ({ ...one, entry: one.entry ?? trace.entry }));
}

function afterAccess(root: Tree, place: Place, by: Access, time: number): Tree {
  const { action, entry, bound, command, at } = by;
  const trace = (how: Trace['how'], kind?: Entry): Trace => ({ how, entry: kind, by, time });
  type Traces = readonly Trace[];
  /** With `inside`, that is all that is known of what the place holds. */
  const change = (tracesAfter: (before: Traces) => Traces, inside?: Trace['how'], above?: Trace['how']): Tree => {
    const changed = ({ traces, children, rest }: Tree): Tree =>
      newTree(tracesAfter(traces), [by], inside ? undefined : children, inside ? [trace(inside)] : rest);
    return update(root, place.names, changed, above && trace(above, 'folder'));
  };
  const doubted = (how: Trace['how']) => (traces: Traces) => (traces.every(isThere) ? traces : [trace(how)]);
  switch (action) {
    case 'ask':
      return change(doubted('asked'));
    case 'need':
    case 'change':
      // A read whose failure is handled is one more way to ask.
      if (action === 'need' && (hasFallback(at) || onFailure(at) === 'silenced' || onFailure(at) === 'expected'))
        return change(doubted('asked'));
      return change((traces) => confirmed(traces, trace('needed', entry)), undefined, 'needed');
    case 'make': {
      const replacesKey = command === 'New-Item' && bound.has('force') && place.key.startsWith('hkey_');
      return change(() => [trace('made', entry)], replacesKey ? 'removed' : undefined, makesFolders(by) ? 'made' : 'needed');
    }
    case 'fill':
      return change(doubted('filled'), 'filled', makesFolders(by) ? 'made' : 'needed');
    case 'hand':
      return change(doubted('handed'), 'handed');
    case 'remove': {
      const pattern = by.wildcards ? place.names.findIndex((name) => !name.includes('\uFFFC') && hasWildcards(name)) : -1;
      const isPartial = ['filter', 'include', 'exclude', 'stream'].some((key) => bound.has(key));
      if (pattern < 0) return isPartial ? change(doubted('handed'), 'handed') : change(() => [trace('removed')], 'removed');
      const takesAll = !isPartial && place.names.slice(pattern).join() === '*';
      const rest = [trace(takesAll ? 'removed' : 'handed')];
      return update(root, place.names.slice(0, pattern), ({ traces, latest }) => newTree(traces, latest, undefined, rest));
    }
  }
}

/** Whether it creates the folders that are missing on the way to its item. */
export function makesFolders({ command, entry, bound, consumer, program }: Access): boolean {
  if (command === 'New-Item') return entry === 'folder' || bound.has('force');
  if (command === 'Copy-Item') return bound.has('recurse');
  if (consumer === 'program') return entry !== 'file' || program?.makesParents !== false;
  return entry === 'folder' || command === 'Start-Transcript';
}

function afterAnswer(root: Tree, place: Place, exists: boolean, time: number): Tree {
  const { latest } = treeAt(root, place);
  // An answer that was kept in a variable says nothing once the item has been changed.
  if (latest.some(({ action }) => action !== 'ask' && action !== 'need')) return root;
  const by = latest.find(({ action }) => action === 'ask');
  if (by?.bound.has('isvalid'))
    return update(root, place.names, (tree) =>
      withTraces(tree, [{ how: exists ? 'valid' : 'invalid', entry: undefined, by, time }]),
    );
  const trace: Trace = { how: exists ? 'found' : 'missed', entry: by?.entry, by, time };
  if (exists) {
    const found = (one: Trace): Trace => (isThere(one) ? { ...one, entry: one.entry ?? trace.entry, time } : trace);
    const above: Trace = { ...trace, entry: 'folder' };
    return update(root, place.names, (tree) => withTraces(tree, distinct(tree.traces.map(found))), above);
  }
  if (trace.entry === 'file') return update(root, place.names, (tree) => withTraces(tree, [trace]));
  return update(root, place.names, () => newTree([trace], latest, undefined, [{ ...trace, entry: undefined }]));
}

/** The oldest of each kind, the oldest first. */
function distinct(traces: readonly Trace[]): readonly Trace[] {
  const kept: Trace[] = [];
  for (const trace of traces) {
    if (covers(kept, trace)) continue;
    const younger = indexOfKind(kept, trace);
    if (younger >= 0) kept.splice(younger, 1);
    let index = kept.length;
    for (; index > 0 && (kept[index - 1] as Trace).time > trace.time; index--) kept[index] = kept[index - 1] as Trace;
    kept[index] = trace;
  }
  return fitted(kept);
}

function indexOfKind(traces: readonly Trace[], { how, entry }: Trace): number {
  let index = traces.length - 1;
  while (index >= 0 && (traces[index]?.how !== how || traces[index]?.entry !== entry)) index--;
  return index;
}

function covers(traces: readonly Trace[], { how, entry, time }: Trace): boolean {
  for (const one of traces) if (one.how === how && one.entry === entry && one.time <= time) return true;
  return false;
}

function coversAll(traces: readonly Trace[], others: readonly Trace[]): boolean {
  for (const other of others) if (!covers(traces, other)) return false;
  return true;
}

/** Gives one of the two where it can, so that the trees that hold them stay shared. */
function either(one: readonly Trace[], other: readonly Trace[]): readonly Trace[] {
  if (one === other || coversAll(one, other)) return one;
  for (const trace of one) if (!other.includes(trace)) return distinct([...one, ...other]);
  return other;
}

function latestOf(one: readonly Access[], other: readonly Access[]): readonly Access[] {
  if (one === other || other.length === 0) return one;
  if (one.length === 0) return other;
  let all = one;
  for (const access of other) if (!one.includes(access)) all = all.concat(access);
  return all.length > maxLatest ? all.slice(-maxLatest) : all;
}

/** Gives `left` itself where `right` adds nothing, so that later merges can skip what the ways share. */
function mergeTrees(left: Tree, right: Tree, budget: { places: number }): Tree {
  if (left === right) return left;
  const merged = combineMaps(left.children, right.children, (one, other) => {
    if (budget.places-- <= 0) return undefined;
    if (one && other) return mergeTrees(one, other, budget);
    // What a branch has touched meets the same emptiness again at each fork around it.
    const [only, lacking] = one ? [one, right.rest] : [other, left.rest];
    const { places } = budget;
    if (only?.merged?.traces === lacking && only.merged.places <= places) {
      budget.places -= only.merged.places;
      return only;
    }
    const tree = mergeTrees(one ?? uniform(lacking), other ?? uniform(lacking), budget);
    if (tree !== only && budget.places >= 0) tree.merged = { traces: lacking, places: places - budget.places };
    return tree;
  });
  const children = merged?.map;
  const traces = either(left.traces, right.traces);
  const latest = latestOf(left.latest, right.latest);
  const rest = merged ? either(left.rest, right.rest) : lost;
  const tree = newTree(traces, latest, children, rest);
  return isSame(tree, left) ? left : isSame(tree, right) ? right : tree;
}

function isSame(one: Tree, other: Tree): boolean {
  return one.traces === other.traces && one.latest === other.latest && one.children === other.children && one.rest === other.rest;
}

const start: Snapshot = { root: untouched, unseenAt: 0 };

function replay(host: Host, disk: Disk): Snapshot {
  if (disk.kind === 'start') return start;
  const { root, unseenAt } = disk.before.snapshot ?? start;
  switch (disk.kind) {
    case 'unseen':
      return { root, unseenAt: disk.length };
    case 'merge': {
      const other = disk.other.snapshot ?? start;
      return { root: mergeTrees(root, other.root, { places: maxMerged }), unseenAt: Math.max(unseenAt, other.unseenAt) };
    }
    case 'access': {
      const { access, length } = disk;
      return {
        root: destinationsOf(host, access).reduce((tree, place) => afterAccess(tree, place, access, length), root),
        unseenAt,
      };
    }
    case 'answer': {
      const { subject, at, exists, length } = disk;
      const places = placesNamedBy(subject).flatMap((path) => destinationOf(host, path, at, 'powershell') ?? []);
      return { root: places.reduce((tree, place) => afterAnswer(tree, place, exists, length), root), unseenAt };
    }
  }
}

/** Each entry of the journal is replayed once. It is too long for recursion. */
export function snapshotOf(host: Host, disk: Disk): Snapshot {
  const waiting = disk.snapshot ? [] : [disk];
  for (let next; (next = waiting.at(-1));) {
    if (next.kind !== 'start' && !next.before.snapshot) waiting.push(next.before);
    else if (next.kind === 'merge' && !next.other.snapshot) waiting.push(next.other);
    else if (waiting.pop()) next.snapshot ??= replay(host, next);
  }
  return disk.snapshot ?? start;
}
