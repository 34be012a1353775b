import type { FileSystem, FolderEntry } from '../paths/file-system';
import { childOf, parentOf } from '../paths/workspace-path';

export interface HostFiles extends FileSystem {
  /** Drops what is remembered of the disk. */
  forget(): void;
}

/** Something that changes whenever a file's content does. */
export type StampOf = (path: string) => string | undefined;

/**
 * Remembers what the disk has answered, so that changes are found where no watcher reports them:
 * on shares, under `\\wsl$`, outside the workspace, and in editors that watch nothing.
 */
export class DiskMemory {
  readonly files: HostFiles;
  private readonly kinds = new Map<string, FolderEntry['kind'] | undefined>();
  private readonly stamps = new Map<string, string | undefined>();
  private readonly listings = new Map<string, readonly FolderEntry[]>();
  /** Those above the items that were found. */
  private readonly folders = new Set<string>();

  constructor(
    private readonly disk: HostFiles,
    private readonly stampOf: StampOf,
  ) {
    // The oldest answer is kept, since what is shown may still rest on it.
    const noted = <T>(answers: Map<string, T>, path: string, answer: T): T => {
      if (!answers.has(path)) answers.set(path, answer);
      return answer;
    };
    this.files = {
      ...disk,
      kindOf: (path) => {
        const kind = noted(this.kinds, path, disk.kindOf(path));
        for (let folder = kind && parentOf(path); folder && !this.folders.has(folder); folder = parentOf(folder))
          this.folders.add(folder);
        return kind;
      },
      list: (folder) => noted(this.listings, folder, disk.list(folder)),
      read: (path, encoding) => {
        if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
        return disk.read(path, encoding);
      },
    };
  }

  /** Whether anything was found in it, if it was a folder. */
  wasLookedInto(path: string): boolean {
    return this.listings.has(path) || this.folders.has(path);
  }

  /** Asks each question again, the latest first, and gives for each the paths that have changed. */
  *changes(): Generator<readonly string[]> {
    const { disk } = this;
    const ifUnequal = <T>(path: string, before: T, now: T): string[] => (before === now ? [] : [path]);
    disk.forget();
    yield* askAgain(this.kinds, (path) => disk.kindOf(path), ifUnequal);
    yield* askAgain(this.stamps, this.stampOf, ifUnequal);
    yield* askAgain(this.listings, (folder) => disk.list(folder), cameOrWent);
  }
}

function* askAgain<T>(
  answers: Map<string, T>,
  ask: (path: string) => T,
  compare: (path: string, before: T, now: T) => string[],
): Generator<readonly string[]> {
  for (const [path, before] of [...answers].reverse()) {
    const now = ask(path);
    answers.set(path, now);
    yield compare(path, before, now);
  }
}

function cameOrWent(folder: string, before: readonly FolderEntry[], now: readonly FolderEntry[]): string[] {
  const names = new Set(before.map(({ name }) => name));
  for (const { name } of now) if (!names.delete(name)) names.add(name);
  return [...names].map((name) => childOf(folder, name));
}
