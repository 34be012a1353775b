import { CancellationTokenSource, type FileRename, MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { isInside, nameOf } from '../paths/workspace-path';
import type { Edit } from '../rules/rule';
import type { Missed, Move, MoveEdits } from '../service/feature-types';
import { isUntitled } from '../service/workspace';
import { positionAt, textOf } from '../syntax/positions';
import type { Changes } from './changes';
import { visible } from './hover-text';
import type { MissedReferences } from './protocol';
import { letOthersRun, type Session, throwIfCancelled } from './session';

/** A message names this many places, and the log has them all. */
const maxLinesShown = 10;

/** Without the names at either end that stay, so that the preview marks what changes. */
function narrowed({ span, text }: Edit): Edit {
  const [before = [], after = []] = [textOf(span), text].map((whole) => whole.split(/([\\/'"])/));
  const shared = (end: 'shift' | 'pop', index: 0 | -1): number => {
    let length = 0;
    while (before.length > 0 && before.at(index) === after.at(index)) {
      length += before[end]()?.length ?? 0;
      after[end]();
    }
    return length;
  };
  const start = span.start + shared('shift', 0);
  const end = span.end - shared('pop', -1);
  return { span: { source: span.source, start, end }, text: after.join('') };
}

/** The same in both directions: Undo and Redo move a file without asking, and bring their own edits. */
const identityOf = ({ from, to }: Move): string => [from, to].sort().join('\0');

function warn({ connection }: Session, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
}

function listMissed(session: Session, missed: readonly Missed[], hasMoved: boolean): void {
  const { connection } = session;
  if (missed.length === 0) return;
  if (session.options.showsMissedReferences) {
    const references = missed.map(({ span, reason }) => ({ location: session.locationOf(span), reason }));
    void connection.sendNotification('pathwise/missedReferences', { references, hasMoved } satisfies MissedReferences);
    return;
  }
  const lines = missed.map(({ span, reason }) =>
    visible(`${nameOf(span.source.path)}:${positionAt(span.source, span.start).line}: ${reason}`),
  );
  const more = lines.length > maxLinesShown ? [`The log has ${lines.length - maxLinesShown} more.`] : [];
  connection.console.warn(lines.join('\n'));
  warn(session, ['Pathwise could not update these paths:', ...lines.slice(0, maxLinesShown), ...more].join('\n'));
}

/** Offers to do after a move what there was no time for before it. */
async function catchUp(session: Session, moves: readonly Move[], wasCutShort: boolean): Promise<void> {
  const { connection, service, documents } = session;
  const plan = (sweep = session.sweep(new CancellationTokenSource().token)): Promise<MoveEdits> =>
    service.editsAfterMoves(moves, sweep);
  if (!wasCutShort && Object.values(await plan()).every((list) => list.length === 0)) return;
  const [first] = moves;
  const moved = first && moves.length === 1 ? visible(nameOf(first.to)).replaceAll('](', '] (') : `${moves.length} items`;
  const message = `Pathwise has not updated the paths for ${moved}, since the editor did not wait for it.`;
  if (!session.capabilities.workspace?.applyEdit) return warn(session, message);

  // A moved script whose paths were mended by hand meanwhile would have them moved twice.
  const edited = new Set<string>();
  const listener = documents.onDidChangeContent(({ document }) => {
    const path = session.pathOf(document.uri);
    if (document.version > 1 && moves.some(({ to }) => isInside(to, path))) edited.add(session.keyOf(path));
  });
  const answer = await connection.window.showWarningMessage(message, { title: 'Update Paths' }).finally(() => listener.dispose());
  if (!answer) return;
  session.disk.files.forget();
  if (moves.some(({ to }) => !service.workspace.files.kindOf(to)))
    return warn(session, `Pathwise changed nothing, since ${moved} has moved again.`);

  const progress = await connection.window.createWorkDoneProgress();
  progress.begin('Updating paths', 0, undefined, true);
  const planned = await plan(session.sweep(progress.token, progress))
    .catch((error: unknown) => (progress.token.isCancellationRequested ? undefined : Promise.reject(error)))
    .finally(() => progress.done());
  if (!planned) return catchUp(session, moves, true);
  const isEdited = ({ span }: Edit): boolean => edited.has(session.keyOf(span.source.path));
  const edits = planned.edits.filter((edit) => !isEdited(edit));
  const left = planned.edits.filter(isEdited).map(({ span }) => ({ span, reason: 'The script was edited after it moved.' }));
  const edit = session.workspaceEditOf(edits.map(narrowed));
  if (edits.length > 0 && !(await connection.workspace.applyEdit({ label: 'Update paths', edit })).applied)
    return catchUp(session, moves, true);
  listMissed(session, [...planned.missed, ...left], true);
}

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
    return edits.length > 0 ? session.workspaceEditOf(edits.map(narrowed)) : null;
  });

  connection.onNotification('pathwise/renameCutShort', () => mark(latest, false));

  connection.workspace.onDidRenameFiles(({ files }) => {
    const moves = movesOf(files);
    changes.onDisk(moves.flatMap(({ from, to }) => [from, to]));
    const left = moves.filter((move) => isFollowed(move) && !answered.get(identityOf(move)));
    const wasCutShort = left.some((move) => answered.has(identityOf(move)));
    latest = [];
    mark(left, true);
    if (left.length > 0) catchUp(session, left, wasCutShort).catch((error: unknown) => session.logFault('Updating paths', error));
  });
}
