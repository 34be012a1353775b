import { MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { nameOf } from '../paths/workspace-path';
import type { Edit } from '../rules/rule';
import type { MoveEdits } from '../service/feature-types';
import { isUntitled } from '../service/workspace';
import { positionAt, textOf } from '../syntax/positions';
import type { Changes } from './changes';
import { visible } from './hover-text';
import type { MissedReferences } from './protocol';
import type { Session } from './session';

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

export function serveRenames(session: Session, changes: Changes): void {
  const { connection, service } = session;

  function listMissed(missed: MoveEdits['missed']): void {
    if (session.options.showsMissedReferences) {
      const references = missed.map(({ span, reason }) => ({ location: session.locationOf(span), reason }));
      void connection.sendNotification('pathwise/missedReferences', { references } satisfies MissedReferences);
      return;
    }
    const lines = missed.map(({ span, reason }) =>
      visible(`${nameOf(span.source.path)}:${positionAt(span.source, span.start).line}: ${reason}`),
    );
    const message = ['Pathwise could not update these paths:', ...lines].join('\n');
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  }

  connection.workspace.onDidRenameFiles(({ files }) =>
    changes.onDisk(files.flatMap(({ oldUri, newUri }) => [session.pathOf(oldUri), session.pathOf(newUri)])),
  );

  connection.workspace.onWillRenameFiles(async ({ files }, token) => {
    const moves = files
      .map(({ oldUri, newUri }) => ({ from: session.pathOf(oldUri), to: session.pathOf(newUri) }))
      .filter(({ from, to }) => !isUntitled(from) && !isUntitled(to) && session.settingsFor(from).updatePathsOnRename);
    if (moves.length === 0) return null;
    const { edits, missed } = await service.editsForMoves(moves, session.sweep(token));
    if (missed.length > 0) listMissed(missed);
    return edits.length > 0 ? session.workspaceEditOf(edits.map(narrowed)) : null;
  });
}
