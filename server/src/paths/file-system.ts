export interface FolderEntry {
  readonly name: string;
  readonly kind: 'file' | 'folder';
  /** A symbolic link or junction; `kind` is that of its target. */
  readonly isLink?: boolean;
}

/**
 * The disk that holds the workspace. Its paths are absolute and use forward slashes on every system:
 * `/home/a`, `c:/a` (the letter in lower case), `//server/share/a`.
 */
export interface FileSystem {
  readonly platform: 'windows' | 'unix';
  readonly ignoresCase: boolean;
  /** Follows links. Pipes, devices and whatever cannot be reached count as absent. */
  kindOf(path: string): FolderEntry['kind'] | undefined;
  /** Sorted by name; empty if the folder cannot be listed. */
  list(folder: string): readonly FolderEntry[];
  /** The decoded text of a regular file. Throws `UnreadableFile`. */
  read(path: string): string;
}

/** `message` names the cause in plain words, without the path. */
export class UnreadableFile extends Error {}
