export interface FolderEntry {
  readonly name: string;
  readonly kind: 'file' | 'folder';
  /** A symbolic link or junction; `kind` is that of its target. */
  readonly isLink?: boolean;
}

/**
 * How a file's text is stored:
 * - `bom`: Unicode with a byte order mark, which every PowerShell reads alike;
 * - `utf-8`: UTF-8 or plain ASCII with no mark, which Windows PowerShell 5.1 reads in the machine's code page;
 * - `code-page`: not Unicode, and the `encoding` option names it;
 * - `unknown`: not Unicode, and nothing names it. Each byte beyond ASCII reads as `undecoded`.
 */
export interface Storage {
  readonly kind: 'bom' | 'utf-8' | 'code-page' | 'unknown';
  readonly encoding: string;
}

/** What a decoder, ours or an editor's, puts in the place of bytes that it cannot read. */
export const undecoded = '\ufffd';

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
  /** The decoded text of a regular file. `encoding` counts if it is not Unicode. Throws `UnreadableFile`. */
  read(path: string, encoding?: string): string;
  /** Of the file on disk, whatever an editor holds. Undefined if it cannot be read. */
  storageOf(path: string, encoding?: string): Storage | undefined;
}

/** `message` names the cause in plain words, without the path. */
export class UnreadableFile extends Error {}
