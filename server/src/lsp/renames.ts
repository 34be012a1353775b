import type { FileRename } from 'vscode-languageserver';
import type { Move } from '../service/feature-types';
import { isUntitled } from '../service/workspace';
import { catchUp } from './catch-up';
import type { Changes } from './changes';
import { listMissed, moveEditOf } from './move-results';
import { letOthersRun, type Session, throwIfCancelled } from './session';

/** The same in both directions: Undo and Redo move a file without asking, and bring their own edits. */
const identityOf = ({ from, to }: Move): string => [from, to].sort().join('\0');

export function serveRenames(session: Session, changes: Changes): void {
  const { connection, service } = session;
  /** For each move that the editor has asked about, whether it got the answer. */
  const answered = new Map<string, boolean>();
  let latest: readonly Move[] = [];
  const mark = (moves: readonly Move[], state: boolean): void => moves.forEach((move) => answered.set(identityOf(move), state));
  const movesOf = (files: readonly FileRename[]): Move[] =>
    files.map(({ oldUri, newUri }) => ({ from: session.pathOf(oldUri), to: session.pathOf(newUri) }));
  const isFollowed = ({ from, to }: Move): boolean =>
    !isUntitled(from) && !isUntitled(to) && session.settingsFor(from).updatePathsOnRename;

  connection.workspace.onWillRenameFiles(async ({ files }, token) => {
    const moves = movesOf(files).filter(isFollowed);
    if (moves.length === 0) return null;
    mark((latest = moves), false);
    await changes.look();
    const { edits, missed } = await service.editsForMoves(moves, session.sweep(token));
    // The editor may have stopped waiting during the last script.
    await letOthersRun();
    throwIfCancelled(token);
    if (latest !== moves) return null;
    mark(moves, true);
    listMissed(session, missed, false);
    return edits.length > 0 ? moveEditOf(session, edits) : null;
  });

  connection.onNotification('pathwise/renameCutShort', () => mark(latest, false));

  connection.workspace.onDidRenameFiles(({ files }) => {
    const moves = movesOf(files);
    changes.onDisk(moves.flatMap(({ from, to }) => [from, to]));
    const left = moves.filter((move) => isFollowed(move) && !answered.get(identityOf(move)));
    const wasCutShort = left.some((move) => answered.has(identityOf(move)));
    latest = [];
    mark(left, true);
    if (left.length === 0) return;
    catchUp(session, changes, left, wasCutShort)
      // Edits that came later are no part of the move's Undo, which then needs the same offer.
      .then((isTaken) => isTaken && left.forEach((move) => answered.delete(identityOf(move))))
      .catch((error: unknown) => session.logFault('Updating paths', error));
  });
}
