import { Uri, window } from 'vscode';
import { inert, tell } from './messages';
import { activePlace } from './place';
import type { Server } from './server';

export async function normalizePath(server: Server): Promise<void> {
  const place = activePlace(server);
  if (!place) return;
  const outcome = await server.ask('pathwise/normalizePath', place.params);
  if ('refusal' in outcome) tell(outcome.refusal);
  else await place.apply(outcome.edits);
}

/** A key binding may name the form, such as `Forward slashes`. */
export async function convertPath(server: Server, form: unknown): Promise<void> {
  const place = activePlace(server);
  if (!place) return;
  const outcome = await server.ask('pathwise/convertPath', place.params);
  if ('refusal' in outcome) return tell(outcome.refusal);
  const items = outcome.map(({ title, edits }) => ({
    label: title,
    description: inert(edits.map(({ newText }) => newText).join(' … ')),
    edits,
  }));
  const picked =
    typeof form === 'string'
      ? items.find(({ label }) => label === form)
      : await window.showQuickPick(items, { title: 'Convert Path', placeHolder: 'Write this path as…' });
  if (picked) await place.apply(picked.edits);
  else if (typeof form === 'string') tell(`'${form}' does not apply to this path.`);
}

export async function insertPath(server: Server, given: unknown): Promise<void> {
  const place = activePlace(server);
  if (!place) return;
  const { uri } = place.editor.document;
  const defaultUri = uri.scheme === 'file' ? Uri.joinPath(uri, '..') : undefined;
  const options = { title: 'Insert Path To File', openLabel: 'Insert Path', defaultUri };
  const file = given instanceof Uri ? given : (await window.showOpenDialog(options))?.[0];
  if (!file) return;
  const outcome = await server.ask('pathwise/insertPath', { ...place.params, fileUri: file.toString() });
  if ('refusal' in outcome) tell(outcome.refusal);
  else await place.apply(outcome.edits);
}
