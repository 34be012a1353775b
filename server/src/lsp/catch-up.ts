// An editor waits only so long for a move's edits, and then moves the file without them.
import { CancellationToken } from 'vscode-languageserver';
import { isInside, nameOf } from '../paths/workspace-path';
import type { Edit } from '../rules/rule';
import type { Move } from '../service/feature-types';
import type { Changes } from './changes';
import { visible } from './hover-text';
import { listMissed, moveEditOf, warn } from './move-results';
import type { Session } from './session';

/**
 * Says that the paths were not updated, and offers to do it now. Unless it `wasCutShort`, it first looks whether there are any.
 * True if the offer was taken.
 */
export async function catchUp(
  session: Session,
  changes: Changes,
  moves: readonly Move[],
  wasCutShort: boolean,
): Promise<boolean> {
  const { connection, service } = session;
  // A moved script whose paths are mended by hand meanwhile would have them moved twice.
  const edited = new Set<string>();
  const listener = session.documents.onDidChangeContent(({ document }) => {
    const path = session.pathOf(document.uri);
    if (document.version > 1 && moves.some(({ to }) => isInside(to, path))) edited.add(session.keyOf(path));
  });
  try {
    const found = wasCutShort ? undefined : await service.editsAfterMoves(moves, session.sweep(CancellationToken.None));
    if (found?.edits.length === 0 && found.missed.length === 0) return false;
    const message = `Pathwise has not updated the paths for ${subjectOf(moves)}, since the editor did not wait for it.`;
    if (!session.capabilities.workspace?.applyEdit) {
      warn(session, message);
      return false;
    }
    while (await connection.window.showWarningMessage(message, { title: 'Update Paths' })) {
      await changes.look();
      if (await update(session, moves, edited)) return true;
    }
    return false;
  } finally {
    listener.dispose();
  }
}

/** VS Code makes a link of `[a](b)` in a message. */
function subjectOf([first, ...others]: readonly Move[]): string {
  return first && others.length === 0 ? visible(nameOf(first.to)).replaceAll('](', '] (') : `${others.length + 1} items`;
}

/** False if it was cancelled, or the editor refused the edit. */
async function update(session: Session, moves: readonly Move[], edited: ReadonlySet<string>): Promise<boolean> {
  const { connection, service } = session;
  if (moves.some(({ to }) => !service.workspace.files.kindOf(to))) {
    warn(session, `Pathwise changed nothing, since what was moved is no longer there: ${subjectOf(moves)}.`);
    return true;
  }
  const progress = await connection.window.createWorkDoneProgress();
  progress.begin('Updating paths', 0, undefined, true);
  const plan = await service
    .editsAfterMoves(moves, session.sweep(progress.token, progress))
    .catch((error: unknown) => (progress.token.isCancellationRequested ? undefined : Promise.reject(error)))
    .finally(() => progress.done());
  if (!plan) return false;
  const isEdited = ({ span }: Edit): boolean => edited.has(session.keyOf(span.source.path));
  const edits = plan.edits.filter((edit) => !isEdited(edit));
  const left = plan.edits.filter(isEdited).map(({ span }) => ({ span, reason: 'The script was edited after it moved.' }));
  const edit = moveEditOf(session, edits);
  if (edits.length > 0 && !(await connection.workspace.applyEdit({ label: 'Update paths', edit })).applied) return false;
  listMissed(session, [...plan.missed, ...left], true);
  return true;
}
