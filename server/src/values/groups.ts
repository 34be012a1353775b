export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** Copies them, so that `more` stays as it is when `groups` grows further. */
export function addGroups<K, V>(groups: Map<K, V[]>, more: ReadonlyMap<K, readonly V[]>): void {
  more.forEach((group, key) => {
    const earlier = groups.get(key);
    if (earlier) for (const value of group) earlier.push(value);
    else groups.set(key, group.slice());
  });
}

export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}
