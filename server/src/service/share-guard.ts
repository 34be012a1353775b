import { type FileSystem, UnreadableFile } from '../paths/file-system';

/** `//server/share` in lower case, for a path that lies on one. A device path (`//./pipe`) has the same form. */
export function shareOf(path: string): string | undefined {
  return /^[\\/]{2}[^\\/]*(?:[\\/][^\\/]*)?/.exec(path)?.[0].toLowerCase();
}

/** On Windows, merely probing a share sends credentials. So every share is absent, except those that the user opened. */
export function guardShares(files: FileSystem, opened: ReadonlySet<string>): FileSystem {
  const mayTouch = (path: string): boolean => {
    const share = shareOf(path);
    return share === undefined || opened.has(share);
  };
  return {
    platform: files.platform,
    ignoresCase: files.ignoresCase,
    kindOf: (path) => (mayTouch(path) ? files.kindOf(path) : undefined),
    list: (folder) => (mayTouch(folder) ? files.list(folder) : []),
    storageOf: (path, encoding) => (mayTouch(path) ? files.storageOf(path, encoding) : undefined),
    read(path, encoding) {
      if (!mayTouch(path)) throw new UnreadableFile('it lies on a share that is not part of the workspace');
      return files.read(path, encoding);
    },
  };
}
