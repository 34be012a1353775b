import { type FileSystem, type FolderEntry, undecoded, UnreadableFile } from '../paths/file-system';
import type { Platform } from '../paths/target';
import { nameOf, parentOf } from '../paths/workspace-path';

/**
 * A file system that holds `texts` by absolute path; a path that ends in a slash is an empty folder.
 * A text that starts with U+FEFF is stored with a BOM, and one that holds U+FFFD in an unknown code page.
 * The record is read on every call, so a test may change it.
 */
export function memoryFiles(
  texts: Record<string, string>,
  { platform = 'unix', ignoresCase = platform === 'windows' }: { platform?: Platform; ignoresCase?: boolean } = {},
): FileSystem {
  const keyOf = (path: string) => (ignoresCase ? path.toLowerCase() : path);
  const fileAt = (path: string) => Object.keys(texts).find((known) => !known.endsWith('/') && keyOf(known) === keyOf(path));

  function list(folder: string): FolderEntry[] {
    const entries = new Map<string, FolderEntry>();
    for (const known of Object.keys(texts)) {
      for (let path = known, parent = parentOf(path); parent !== undefined; path = parent, parent = parentOf(path)) {
        if (keyOf(parent) !== keyOf(folder)) continue;
        entries.set(keyOf(nameOf(path)), {
          name: nameOf(path),
          kind: path === known && !known.endsWith('/') ? 'file' : 'folder',
        });
      }
    }
    return [...entries.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  return {
    platform,
    ignoresCase,
    list,
    kindOf(path) {
      if (fileAt(path) !== undefined) return 'file';
      const prefix = keyOf(path.endsWith('/') ? path : `${path}/`);
      return Object.keys(texts).some((known) => keyOf(known).startsWith(prefix)) ? 'folder' : undefined;
    },
    read(path) {
      const known = fileAt(path);
      if (known === undefined) throw new UnreadableFile('it does not exist');
      return texts[known].replace(/^\ufeff/, '');
    },
    storageOf(path) {
      const known = fileAt(path);
      if (known === undefined) return undefined;
      if (texts[known].includes(undecoded)) return { kind: 'unknown', encoding: 'ASCII' };
      return { kind: texts[known].startsWith('\ufeff') ? 'bom' : 'utf-8', encoding: 'UTF-8' };
    },
  };
}

/** The same files, with a list of each path that has been asked about. */
export function watched(disk: FileSystem): { files: FileSystem; touched: string[] } {
  const touched: string[] = [];
  const noting = (name) => (path) => (touched.push(path), disk[name](path));
  return { files: { ...disk, kindOf: noting('kindOf'), list: noting('list'), read: noting('read') }, touched };
}
