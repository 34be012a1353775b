// A hash trie whose versions share what they have in common, so that two can be combined in the time of their difference.

interface Leaf<T> {
  readonly key: string;
  readonly value: T;
}

export type PersistentMap<T> = Leaf<T> | Branch<T> | undefined;

type Branch<T> = PersistentMap<T>[];

const width = 8;
const emptyBranch: readonly undefined[] = Array.from({ length: width });

/** Each level hashes afresh, so any two keys part at some depth. */
function slotOf(key: string, depth: number): number {
  let hash = depth;
  for (let index = 0; index < key.length; index++) {
    hash = Math.imul(hash ^ key.charCodeAt(index), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return Math.imul(hash, 0x2c1b3c6d) >>> 29;
}

function branchOf<T>(map: PersistentMap<T>, depth: number): Branch<T> {
  if (Array.isArray(map)) return map;
  const branch = emptyBranch.slice() as Branch<T>;
  if (map) branch[slotOf(map.key, depth)] = map;
  return branch;
}

export function valueIn<T>(map: PersistentMap<T>, key: string, depth = 0): T | undefined {
  if (Array.isArray(map)) return valueIn(map[slotOf(key, depth)], key, depth + 1);
  return map?.key === key ? map.value : undefined;
}

export function withValue<T>(map: PersistentMap<T>, key: string, value: T, depth = 0): PersistentMap<T> {
  if (!Array.isArray(map) && (!map || map.key === key)) return { key, value };
  const branch = Array.isArray(map) ? map.slice() : branchOf(map, depth);
  const slot = slotOf(key, depth);
  branch[slot] = withValue(branch[slot], key, value, depth + 1);
  return branch;
}

/** `combine` gets the values of each key on which the maps may differ. Where it gives nothing, so does this, at once. */
export function combineMaps<T>(
  left: PersistentMap<T>,
  right: PersistentMap<T>,
  combine: (left: T | undefined, right: T | undefined) => T | undefined,
  depth = 0,
): { readonly map: PersistentMap<T> } | undefined {
  if (left === right) return { map: left };
  if (!Array.isArray(left) && !Array.isArray(right) && (!left || !right || left.key === right.key)) {
    const value = combine(left?.value, right?.value);
    if (value === undefined) return undefined;
    return { map: value === left?.value ? left : value === right?.value ? right : { key: left?.key ?? right?.key ?? '', value } };
  }
  const ones = branchOf(left, depth);
  const others = branchOf(right, depth);
  let map = ones;
  let isRight = true;
  for (let slot = 0; slot < width; slot++) {
    if (ones[slot] === others[slot]) continue;
    const combined = combineMaps(ones[slot], others[slot], combine, depth + 1);
    if (!combined) return undefined;
    isRight &&= combined.map === others[slot];
    if (combined.map === ones[slot]) continue;
    if (map === ones) map = ones.slice();
    map[slot] = combined.map;
  }
  return { map: map !== left && isRight ? right : map };
}
