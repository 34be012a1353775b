// What the rules asked about other files, so that a change on disk has only those scripts checked again that it can affect.
import type { FileSystem, FolderEntry } from '../../paths/file-system';
import { matchesWildcard } from '../../paths/wildcards';
import { nameOf, parentOf } from '../../paths/workspace-path';
import { remembering } from '../../syntax/remembering';
import { groupBy } from '../../values/groups';

/** A test of an entry's name. It is kept for as long as its script is open, so it gets what it seeks as plain text. */
type NameTest = (sought: string, name: string) => boolean;

export const fitsPattern: NameTest = (pattern, name) => matchesWildcard(pattern, name, false) === true;

/** All in lower case. */
export class Reads {
  /** The names that were looked for, in any folder. */
  readonly names = new Set<string>();
  /** The folders that were searched as a whole. */
  readonly folders = new Set<string>();
  /** The folders that were searched for some names, by what was sought. */
  readonly searches = new Map<string, { readonly folder: string; readonly sought: string; readonly fits: NameTest }>();
  /** The scripts whose trees were read. */
  readonly scripts = new Set<string>();

  /** Whether an answer may change if a file comes or goes there. */
  concern(path: string): boolean {
    const lower = path.toLowerCase();
    const parent = parentOf(lower) ?? '';
    if (this.names.has(nameOf(lower)) || this.folders.has(parent)) return true;
    return [...this.searches.values()].some(({ folder, sought, fits }) => folder === parent && fits(sought, nameOf(path)));
  }
}

export interface WatchedFiles extends FileSystem {
  /** The entry of that name, or else one that differs only in letter case. */
  entryNamed(folder: string, name: string): FolderEntry | undefined;
  /** The names in a folder that pass the test. */
  search(folder: string, sought: string, fits: NameTest): string[];
  /** A folder that comes or goes has every open script checked again, so this needs no note. */
  foldersIn(folder: string): string[];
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
    search(folder, sought, fits) {
      reads()?.searches.set(`${fits.name} ${folder}/${sought}`, { folder: folder.toLowerCase(), sought, fits });
      return [...searcherOf(files.list(folder), fits)(sought)];
    },
    foldersIn: (folder) => files.list(folder).flatMap(({ kind, name }) => (kind === 'folder' ? name : [])),
    entryNamed(folder, name) {
      const lower = name.toLowerCase();
      reads()?.names.add(lower);
      const alike = byName(files.list(folder)).get(lower);
      return alike?.find((one) => one.name === name) ?? alike?.[0];
    },
  };
}

const searchers = new WeakMap<readonly FolderEntry[], Map<NameTest, (sought: string) => readonly string[]>>();

/** The scripts of one folder search it for the same few names, and it may hold thousands. */
function searcherOf(entries: readonly FolderEntry[], fits: NameTest): (sought: string) => readonly string[] {
  const ofFolder = searchers.get(entries) ?? new Map<NameTest, (sought: string) => readonly string[]>();
  const searcher =
    ofFolder.get(fits) ?? remembering((sought) => entries.filter(({ name }) => fits(sought, name)).map(({ name }) => name));
  searchers.set(entries, ofFolder.set(fits, searcher));
  return searcher;
}

const namedEntries = new WeakMap<readonly FolderEntry[], ReadonlyMap<string, readonly FolderEntry[]>>();

function byName(entries: readonly FolderEntry[]): ReadonlyMap<string, readonly FolderEntry[]> {
  let groups = namedEntries.get(entries);
  if (!groups) namedEntries.set(entries, (groups = groupBy(entries, ({ name }) => name.toLowerCase())));
  return groups;
}
