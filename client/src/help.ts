import { commands, Uri, window, workspace } from 'vscode';
import type { Server } from './server';

/** Shows the page that is shipped with the extension. */
export async function showRule(server: Server, extension: Uri, given: unknown): Promise<void> {
  const items = (await server.ask('pathwise/rules', {})).map(({ id, summary }) => ({ label: id, detail: summary }));
  const rule =
    items.find(({ label }) => label === given) ??
    (await window.showQuickPick(items, { title: 'Explain a Rule', matchOnDetail: true }));
  if (rule)
    await commands.executeCommand('markdown.showPreviewToSide', Uri.joinPath(extension, 'docs', 'rules', `${rule.label}.md`));
}

/** Opens a copy, so that trying the fixes changes nothing in the installed extension. */
export async function openExample(extension: Uri): Promise<void> {
  const content = new TextDecoder().decode(await workspace.fs.readFile(Uri.joinPath(extension, 'examples', 'deploy.ps1')));
  await window.showTextDocument(await workspace.openTextDocument({ language: 'powershell', content }));
}
