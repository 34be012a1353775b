import { MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { nameOf } from '../paths/workspace-path';
import type { MoveEdits } from '../service/feature-types';
import { isUntitled } from '../service/workspace';
import { positionAt } from '../syntax/positions';
import { visible } from './hover-text';
import type { MissedReferences } from './protocol';
import type { Session } from './session';

export const renameFilters = { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] };

export function serveRenames(session: Session): void {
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

  connection.workspace.onWillRenameFiles(async ({ files }, token) => {
    const moves = files
      .map(({ oldUri, newUri }) => ({ from: session.pathOf(oldUri), to: session.pathOf(newUri) }))
      .filter(({ from, to }) => !isUntitled(from) && !isUntitled(to) && session.settingsFor(from).updatePathsOnRename);
    if (moves.length === 0) return null;
    const { edits, missed } = await service.editsForMoves(moves, session.sweep(token));
    if (missed.length > 0) listMissed(missed);
    return edits.length > 0 ? session.workspaceEditOf(edits) : null;
  });
}
