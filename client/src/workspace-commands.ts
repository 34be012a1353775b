import { commands, Position, ProgressLocation, Uri, window, workspace } from 'vscode';
import { counted, tell } from './messages';
import type { Server } from './server';

export async function checkWorkspace(server: Server): Promise<void> {
  const outcome = await server.withProgress(
    { location: ProgressLocation.Notification, title: 'Checking paths' },
    (params, token) => server.ask('pathwise/checkWorkspace', params, token),
  );
  if (!outcome)
    return void window.showWarningMessage(
      'The check was cancelled, so the Problems panel has the findings of only some scripts.',
    );
  const { scripts, findings } = outcome;
  if (scripts === 0) return tell('Pathwise found no PowerShell scripts in this workspace.');
  if (findings > 0) await commands.executeCommand('workbench.panel.markers.view.focus');
  tell(`Pathwise checked ${counted(scripts, 'script')}: ${findings === 0 ? 'no findings' : counted(findings, 'finding')}.`);
}

export async function findFileReferences(server: Server, given: unknown): Promise<void> {
  const file = given instanceof Uri ? given : window.activeTextEditor?.document.uri;
  if (!file) return tell('Open a file first.');
  const found = await server.withProgress(
    { location: ProgressLocation.Notification, title: 'Looking through the scripts' },
    (params, token) => server.ask('pathwise/fileReferences', { ...params, uri: file.toString() }, token),
  );
  if (!found) return;
  const locations = found.map(server.client.protocol2CodeConverter.asLocation);
  const [first] = locations;
  if (!first) return tell(`Pathwise found no path that leads to ${workspace.asRelativePath(file)}.`);
  // The list opens inside a text editor, and the file itself may be an image or an archive.
  const isShown = window.activeTextEditor?.document.uri.toString() === file.toString();
  const cursor = window.activeTextEditor?.selection.active ?? new Position(0, 0);
  const [uri, position] = isShown ? [file, cursor] : [first.uri, first.range.start];
  await commands.executeCommand('editor.action.showReferences', uri, position, locations);
}
