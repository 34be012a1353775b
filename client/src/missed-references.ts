import { Disposable, type FileRenameEvent, type Location, type Uri, window, workspace } from 'vscode';
import type { MissedReferences } from '../../server/src/lsp/protocol';
import { counted, inert } from './messages';
import type { Server } from './server';

function afterMoves(uri: Uri, { files }: FileRenameEvent): Uri {
  const move = files.find(({ oldUri }) => `${uri.path}/`.startsWith(`${oldUri.path}/`));
  return move ? move.newUri.with({ path: move.newUri.path + uri.path.slice(move.oldUri.path.length) }) : uri;
}

async function list(server: Server, missed: readonly (Location & { reason: string })[]): Promise<void> {
  const items = missed.map(({ uri, range, reason }) => ({
    label: inert(`${workspace.asRelativePath(uri)}:${range.start.line + 1}`),
    detail: inert(reason),
    uri,
    range,
  }));
  for (const { label, detail } of items) server.client.outputChannel.warn(`Not updated: ${label}: ${detail}`);
  if (!(await window.showWarningMessage(`Pathwise could not update ${counted(items.length, 'path')} for this move.`, 'Show')))
    return;
  const picked = await window.showQuickPick(items, {
    title: 'Paths that were not updated',
    placeHolder: 'The output channel keeps this list',
  });
  if (picked) await window.showTextDocument(picked.uri, { selection: picked.range });
}

/** The server tells of them before the move, which the user may still call off; they are listed after it. */
export function watchMissedReferences(server: Server): Disposable {
  let pending: MissedReferences['references'] = [];

  function listPending(event: FileRenameEvent): void {
    const missed = pending.map(({ location, reason }) => {
      const { uri, range } = server.client.protocol2CodeConverter.asLocation(location);
      return { uri: afterMoves(uri, event), range, reason };
    });
    pending = [];
    if (missed.length > 0) void list(server, missed);
  }

  return Disposable.from(
    workspace.onWillRenameFiles(({ token }) => {
      pending = [];
      // When time runs out, be it in another extension, VS Code drops every edit and moves the file.
      token.onCancellationRequested(() => {
        pending = [];
        server.notify('pathwise/renameCutShort');
      });
    }),
    server.client.onNotification('pathwise/missedReferences', ({ references, hasMoved }: MissedReferences) => {
      pending = references;
      if (hasMoved) listPending({ files: [] });
    }),
    workspace.onDidRenameFiles(listPending),
  );
}
