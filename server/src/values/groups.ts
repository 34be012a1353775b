export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export interface Groups<K, V> extends Iterable<readonly [K, readonly V[]]> {
  get(key: K): readonly V[] | undefined;
  has(key: K): boolean;
}

/** Past this many keys, merging all the groups costs less than searching each part. */
const maxSearches = 50;

const noGroups: Groups<never, never> = new Map<never, never[]>();

/** Several parts' groups as one. Most readers want few keys, so the parts are not merged before that pays. */
export function joinGroups<K, V>(parts: readonly Groups<K, V>[]): Groups<K, V> {
  if (parts.length <= 1) return parts[0] ?? noGroups;
  const found = new Map<K, readonly V[] | undefined>();
  let merged: ReadonlyMap<K, readonly V[]> | undefined;
  const get = (key: K): readonly V[] | undefined => {
    if (merged || found.size > maxSearches) return (merged ??= merge(parts)).get(key);
    if (!found.has(key)) found.set(key, search(parts, key));
    return found.get(key);
  };
  return { get, has: (key) => get(key) !== undefined, [Symbol.iterator]: () => (merged ??= merge(parts)).entries() };
}

function search<K, V>(parts: readonly Groups<K, V>[], key: K): V[] | undefined {
  let all: V[] | undefined;
  for (const part of parts) {
    const group = part.get(key);
    if (group) for (const value of group) (all ??= []).push(value);
  }
  return all;
}

function merge<K, V>(parts: readonly Groups<K, V>[]): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const part of parts) {
    for (const [key, group] of part) {
      const earlier = groups.get(key);
      if (earlier) for (const value of group) earlier.push(value);
      else groups.set(key, group.slice());
    }
  }
  return groups;
}

export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}
