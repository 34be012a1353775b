// What the rules asked about other files, so that a change on disk has only those scripts checked again that it can affect.
import type { FileSystem, FolderEntry } from '../../paths/file-system';
import { nameOf, parentOf } from '../../paths/workspace-path';
import { groupBy } from '../../values/groups';

/** All in lower case. */
export class Reads {
  /** The names that were looked for, in any folder. */
  readonly names = new Set<string>();
  /** The folders that were searched as a whole. */
  readonly folders = new Set<string>();
  /** The scripts whose trees were read. */
  readonly scripts = new Set<string>();

  /** Whether an answer may change if a file comes or goes there. */
  concern(path: string): boolean {
    const lower = path.toLowerCase();
    return this.names.has(nameOf(lower)) || this.folders.has(parentOf(lower) ?? '');
  }
}

export interface WatchedFiles extends FileSystem {
  /** The entry of that name, or else one that differs only in letter case. */
  entryNamed(folder: string, name: string): FolderEntry | undefined;
}

export function watchFiles(files: FileSystem, reads: () => Reads | undefined): WatchedFiles {
  return {
    ...files,
    kindOf(path) {
      reads()?.names.add(nameOf(path).toLowerCase());
      return files.kindOf(path);
    },
    list(folder) {
      reads()?.folders.add(folder.toLowerCase());
      return files.list(folder);
    },
    entryNamed(folder, name) {
      const lower = name.toLowerCase();
      reads()?.names.add(lower);
      const alike = byName(files.list(folder)).get(lower);
      return alike?.find((one) => one.name === name) ?? alike?.[0];
    },
  };
}

const namedEntries = new WeakMap<readonly FolderEntry[], ReadonlyMap<string, readonly FolderEntry[]>>();

function byName(entries: readonly FolderEntry[]): ReadonlyMap<string, readonly FolderEntry[]> {
  let groups = namedEntries.get(entries);
  if (!groups) namedEntries.set(entries, (groups = groupBy(entries, ({ name }) => name.toLowerCase())));
  return groups;
}
