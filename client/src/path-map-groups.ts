// How the Path Map keeps a list short.
import type { ShownUse } from '../../server/src/lsp/protocol';
import { groupBy } from '../../server/src/values/groups';

/** More rows than this do not fit in the panel. */
const longList = 10;

/** The uses that would read the same but for their line. */
export function alikeUses<T extends Omit<ShownUse, 'location'>>(uses: readonly T[]): [T, ...T[]][] {
  return [...groupBy(uses, ({ command, path, notes, onlyOn }) => JSON.stringify([command, path, notes, onlyOn])).values()];
}

export interface Folder<T> {
  /** Absent for an item that stands alone. */
  readonly folder: string | undefined;
  readonly items: readonly T[];
}

/** In a long list, each item goes under the deepest folder that it shares with another. */
export function byFolder<T>(items: readonly T[], pathOf: (item: T) => string): Folder<T>[] {
  if (items.length <= longList) return [{ folder: undefined, items }];
  const counts = new Map<string, number>();
  for (const item of items) for (const folder of foldersOf(pathOf(item))) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  const groups = groupBy(items, (item) => foldersOf(pathOf(item)).findLast((folder) => (counts.get(folder) ?? 0) > 1));
  const folders = [...groups].flatMap(([folder, inside]) =>
    // A few paths that share only a drive say more in sight than folded away.
    folder !== undefined && inside.length > (/^[a-z]:$/i.test(folder) ? longList : 1) ? { folder, items: inside } : [],
  );
  const grouped = new Set(folders.flatMap((folder) => folder.items));
  return [
    ...folders.sort((a, b) => a.folder.localeCompare(b.folder)),
    { folder: undefined, items: items.filter((item) => !grouped.has(item)) },
  ];
}

/** From the root down. A separator inside the name of an unknown ends none. */
function foldersOf(path: string): string[] {
  return [...path.matchAll(/<[^>]*>|(?<=[^\\/])[\\/](?=.)/g)].flatMap(({ 0: found, index }) =>
    found.length === 1 ? path.slice(0, index) : [],
  );
}
