import { type Dirent, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { type FileSystem, type FolderEntry, UnreadableFile } from '../paths/file-system';
import type { Platform } from '../paths/target';
import { childOf, fromNative, isInside, nameOf, parentOf, toNative } from '../paths/workspace-path';
import { decode } from './encoding';
import { causeOf } from './system-error';

export const hostPlatform: Platform = process.platform === 'win32' ? 'windows' : 'unix';

const ignoresCase = process.platform === 'win32' || process.platform === 'darwin';

/** Room for the longest script that is analysed, saved as UTF-16. */
const maxScriptBytes = 8 * 1024 * 1024;

export interface Disk extends FileSystem {
  /** Call it when a file or folder was created, changed or removed. */
  forget(): void;
}

/** The real file system. It remembers what each folder holds, but no file's text. */
export function createDisk(onUnlistable?: (folder: string, cause: string) => void): Disk {
  const kinds = new Map<string, FolderEntry['kind'] | undefined>();
  const listings = new Map<string, readonly FolderEntry[]>();

  function kindOf(path: string): FolderEntry['kind'] | undefined {
    if (!kinds.has(path)) kinds.set(path, kindOnDisk(path));
    return kinds.get(path);
  }

  function entriesOf(folder: string): FolderEntry[] {
    try {
      return readdirSync(toNative(folder, hostPlatform), { withFileTypes: true })
        .flatMap((found) => entryOf(folder, found) ?? [])
        .sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      if (kindOf(folder) === 'folder') onUnlistable?.(folder, causeOf(error));
      return [];
    }
  }

  return {
    platform: hostPlatform,
    ignoresCase,
    kindOf,
    list(folder) {
      const entries = listings.get(folder) ?? entriesOf(folder);
      listings.set(folder, entries);
      return entries;
    },
    read: (path, encoding) => decode(readBytes(path), encoding).text,
    storageOf(path, encoding) {
      try {
        return decode(readBytes(path), encoding).storage;
      } catch (error) {
        if (error instanceof UnreadableFile) return undefined;
        throw error;
      }
    },
    forget() {
      // A new file may have brought new folders with it, and a link may show it under any other name.
      kinds.clear();
      listings.clear();
    },
  };
}

/** Throws `UnreadableFile`. Opening a pipe or a device may block for ever, so only a regular file is opened. */
export function readBytes(path: string, maxBytes = maxScriptBytes): Buffer {
  const native = toNative(path, hostPlatform);
  try {
    const stats = statSync(native);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    if (stats.size > maxBytes) throw new Error(`it is larger than the limit of ${maxBytes / 2 ** 20} MB`);
    return readFileSync(native);
  } catch (error) {
    throw new UnreadableFile(causeOf(error));
  }
}

/** With every link on the way followed; the path itself where that fails. */
export function realPathOf(path: string): string {
  try {
    return fromNative(realpathSync(toNative(path, hostPlatform)), hostPlatform);
  } catch {
    return path;
  }
}

/** In the letter case that the disk has, as far as the path exists. Links stay as they are. */
export function spelledOnDisk(path: string): string {
  const parent = ignoresCase ? parentOf(path) : undefined;
  if (parent === undefined) return path;
  const typed = nameOf(path);
  let stored = typed;
  try {
    stored = basename(realpathSync.native(toNative(path, hostPlatform)));
  } catch {
    // What does not exist has no other spelling.
  }
  return childOf(spelledOnDisk(parent), stored.toLowerCase() === typed.toLowerCase() ? stored : typed);
}

/** The root of the Git repository that a folder lies in. */
export function repositoryAround(folder: string | undefined): string | undefined {
  return folder === undefined || kindOnDisk(childOf(folder, '.git')) ? folder : repositoryAround(parentOf(folder));
}

function kindOnDisk(path: string): FolderEntry['kind'] | undefined {
  try {
    const stats = statSync(toNative(path, hostPlatform), { throwIfNoEntry: false });
    if (stats?.isFile()) return 'file';
    return stats?.isDirectory() ? 'folder' : undefined;
  } catch {
    return undefined;
  }
}

function entryOf(folder: string, found: Dirent): FolderEntry | undefined {
  const { name } = found;
  if (found.isFile()) return { name, kind: 'file' };
  if (found.isDirectory()) return { name, kind: 'folder' };
  const path = folder.endsWith('/') ? folder + name : `${folder}/${name}`;
  const kind = kindOnDisk(path);
  if (kind === undefined || (kind === 'folder' && leadsBack(path))) return undefined;
  // On Windows a listing calls every reparse point a link, such as a folder that OneDrive syncs.
  return { name, kind, isLink: lstatSync(toNative(path, hostPlatform), { throwIfNoEntry: false })?.isSymbolicLink() };
}

/** Whether a link leads to a folder on the way to it, so that a walk through it would never end. */
function leadsBack(link: string): boolean {
  const destination = realPathOf(link);
  for (let folder = parentOf(link); folder !== undefined; folder = parentOf(folder)) {
    if (isInside(destination, realPathOf(folder))) return true;
  }
  return false;
}
