import type { FileSystem } from '../../paths/file-system';
import { childOf, isInside, parentOf, relativeFrom } from '../../paths/workspace-path';
import type { Move } from '../feature-types';
import { Workspace } from '../workspace';

/** Where a place will be. The innermost move that holds it decides. */
export function afterMoves({ ignoresCase }: FileSystem, moves: readonly Move[], place: string): string {
  const key = (path: string): string => (ignoresCase ? path.toLowerCase() : path);
  const [move] = moves.filter(({ from }) => isInside(key(from), key(place))).sort((a, b) => b.from.length - a.from.length);
  if (!move) return place;
  const rest = relativeFrom(key(move.from), key(place)) ?? '';
  return childOf(move.to, place.slice(place.length - rest.length));
}

/** The workspace as it will be after the moves, with its unsaved texts. */
export function workspaceAfter(workspace: Workspace, moves: readonly Move[]): Workspace {
  const { files, project, settings } = workspace;
  const backwards = moves.map(({ from, to }) => ({ from: to, to: from }));
  const earlier = (path: string): string | undefined => {
    const old = afterMoves(files, backwards, path);
    return project.keyOf(afterMoves(files, moves, old)) === project.keyOf(path) ? old : undefined;
  };
  const arrivalsIn = (folder: string): string[] =>
    moves
      .filter(({ to }) => to !== folder && isInside(folder, to))
      .map(({ to }) => relativeFrom(folder, to)?.split('/')[0] ?? '');
  const moved: FileSystem = {
    platform: files.platform,
    ignoresCase: files.ignoresCase,
    kindOf(path) {
      const old = earlier(path);
      return (old === undefined ? undefined : files.kindOf(old)) ?? (arrivalsIn(path).length > 0 ? 'folder' : undefined);
    },
    list(folder) {
      const old = earlier(folder);
      const entries = new Map(old === undefined ? [] : files.list(old).map((entry) => [entry.name, entry]));
      return [...new Set([...entries.keys(), ...arrivalsIn(folder)])].sort().flatMap((name) => {
        const kind = moved.kindOf(childOf(folder, name));
        return kind ? [{ ...entries.get(name), name, kind }] : [];
      });
    },
    storageOf: (path) => files.storageOf(earlier(path) ?? path),
    read(path) {
      const old = earlier(path) ?? path;
      return project.textOf(old) ?? files.read(old);
    },
  };
  return new Workspace(moved, { ...settings, folders: settings.folders?.map((folder) => afterMoves(files, moves, folder)) });
}

/** The folder that a script will lie in. */
export function folderAfter(files: FileSystem, moves: readonly Move[], script: string): string | undefined {
  return parentOf(afterMoves(files, moves, script));
}
