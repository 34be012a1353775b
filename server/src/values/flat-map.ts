/** For inner loops: V8's own `flatMap` takes ten times as long on short arrays. */
export function flatMap<T, U>(items: readonly T[], change: (item: T) => readonly U[]): U[] {
  const results: U[] = [];
  for (const item of items) for (const result of change(item)) results.push(result);
  return results;
}
