// After most edits to a script's own statements, its functions find the same things around them as before. Only those that asked
// for a name whose meaning has changed need to be run again.
import { originalOf } from '../../values/holes';
import type { Field, Hole } from '../../values/value';
import type { Machine } from '../state/machine';
import { namespaces, type Scope } from '../state/scope';
import { sessionStateOf } from '../state/snapshot';
import { areAlike, newEncoder, encode, type Fingerprint, unify } from './fingerprints';

/** The state that isolated runs start from, fingerprinted by name. Variables and commands of one name go together. */
export type EntryState = ReadonlyMap<string, Fingerprint>;

/** Stands for the location, the drives and all else that any code may depend on. */
const session = '\0session';
/** Asked for by code that goes through all the variables. */
const everyName = '\0all';
/** The same, where it only writes to each, so that a difference shows no sooner than that name is asked for. */
const eachName = '\0each';

const taken = new WeakMap<Machine, EntryState>();

/** Notes in `Machine.lookups` the keys that are looked up. */
class WatchedMap<T> extends Map<string, T> {
  constructor(
    private readonly m: Machine,
    entries: ReadonlyMap<string, T> | undefined,
  ) {
    super(entries);
  }

  override get(key: string): T | undefined {
    this.m.lookups?.add(key);
    return super.get(key);
  }

  override forEach(visit: (value: T, key: string, map: Map<string, T>) => void): void {
    this.m.lookups?.add(eachName);
    super.forEach(visit);
  }

  override values(): MapIterator<T> {
    this.m.lookups?.add(everyName);
    return super.values();
  }

  override [Symbol.iterator](): MapIterator<[string, T]> {
    this.m.lookups?.add(everyName);
    return super[Symbol.iterator]();
  }
}

/** The first call for a machine must find it ready to run functions in isolation. From then on, what they ask for is watched. */
export function entryStateOf(m: Machine): EntryState {
  let entryState = taken.get(m);
  if (!entryState) {
    taken.set(m, (entryState = fingerprintAll(m)));
    watchLookups(m);
  }
  return entryState;
}

export function watchLookups(m: Machine): void {
  if (m.environment instanceof WatchedMap) return;
  m.environment = new WatchedMap(m, m.environment);
  for (const scope of m.lastingScopes.values()) {
    scope.variables = new WatchedMap(m, scope.variables);
    for (const space of namespaces) (scope.definitions ??= {})[space] = new WatchedMap(m, scope.definitions[space]);
  }
}

/** Whether code that asked for these names would get the same answers in two states. */
export type LookupTest = (lookups: ReadonlySet<string>) => boolean;

/**
 * Gives the test of whether code that asked for some names would get the same answers in both. Where it would, the unknowns of
 * the later run become those of the earlier, so that new facts and kept ones agree on which are the same.
 */
export function reconcile(before: EntryState, after: EntryState): LookupTest {
  const inUse = new Map<Hole, 'free' | 'paired'>();
  for (const { unknowns } of after.values()) for (const hole of unknowns) inUse.set(originalOf(hole), 'free');
  // Going through the variables takes steps, which must add up as in a fresh check.
  return compare(before, after, (earlier, later) => unify(earlier, later, inUse), [everyName, eachName]);
}

/** The same test for two loads of one module on different hosts. */
export function compareLoads(one: Machine, other: Machine): LookupTest {
  const stateOf = (m: Machine): EntryState =>
    fingerprintAll(m, new Map([...m.lastingScopes].map(([key, scope]) => [scope, `scope ${key}`])));
  return compare(stateOf(one), stateOf(other), areAlike, [everyName]);
}

function compare(before: EntryState, after: EntryState, isSame: typeof areAlike, sweeps: readonly string[]): LookupTest {
  const changed = new Set<string>();
  after.forEach((fingerprint, name) => {
    const earlier = before.get(name);
    if (!earlier || !isSame(earlier, fingerprint)) changed.add(name);
  });
  for (const name of before.keys()) if (!after.has(name)) changed.add(name);
  if (changed.size > 0) for (const name of sweeps) changed.add(name);
  return (lookups) => {
    for (const name of lookups) if (changed.has(name)) return false;
    return !changed.has(session);
  };
}

/** With `labels` for the scopes, the result is the same for any machine and host that has got to this state. */
function fingerprintAll(m: Machine, labels?: ReadonlyMap<Scope, string>): EntryState {
  const all = new Map<string, Fingerprint>();
  const encoder = newEncoder(labels);
  const label = (scope: Scope): unknown => labels?.get(scope) ?? scope;
  const add = (name: string, ...items: unknown[]): Fingerprint => {
    const fingerprint = all.get(name) ?? { items: [], unknowns: [] };
    fingerprint.items.push(...items);
    all.set(name, fingerprint);
    return fingerprint;
  };
  const addThing = (name: string, where: unknown, thing: object): void => encode(thing, add(name, where), name, encoder);
  const addField = (name: string, where: unknown, field: Field): void => {
    if (field.value) addThing(name, where, [field, m.variableOptions.get(field)]);
  };
  const addScope = (scope: Scope): void => {
    const where = label(scope);
    addThing(session, where, labels ? [scope.exports] : [scope.dependsOnEdition]);
    scope.variables.forEach((field, name) => addField(name, where, field));
    for (const space of namespaces) {
      scope.definitions?.[space]?.forEach(({ value }, name) => {
        if (value?.kind === 'function') add(name, where, value.node, label(value.home));
        else if (value) addThing(name, where, [space, value]);
      });
    }
  };
  addThing(session, labels ? m.platform : m.host, sessionStateOf(m));
  m.environment.forEach((field, name) => addField(name, 'env', field));
  m.lastingScopes.forEach(addScope);
  // What is asked of a borrowed module is not watched, so any change there counts for all.
  for (const { machine } of m.borrowed) {
    for (const scope of machine.lastingScopes.values()) scope.variables.forEach((field, name) => addField(session, name, field));
  }
  return all;
}
