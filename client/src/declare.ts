import { ConfigurationTarget, window, workspace } from 'vscode';
import type { TextEdit } from 'vscode-languageclient';
import { tell } from './messages';
import type { Place } from './place';

interface Declaration {
  readonly title: string;
  readonly comment: 'pathwise-target' | 'pathwise-assume';
  readonly setting: 'targets' | 'assume';
  readonly names: readonly string[];
  readonly commentEdits: () => Promise<readonly TextEdit[]>;
  /** What to say if the setting will have no effect on this script. */
  readonly ifOutranked: string | undefined;
}

/** Asks whether a choice is for this script or for the folder, and stores it in a comment or a setting. */
export async function declare(place: Place, declaration: Declaration): Promise<void> {
  const { title, comment, setting, names, commentEdits, ifOutranked } = declaration;
  const { uri } = place.editor.document;
  const folder = workspace.getWorkspaceFolder(uri);
  const inComment = { label: 'This script', description: `in a # ${comment} comment` };
  const inSettings = {
    label: folder ? 'This workspace folder' : 'All my scripts',
    description: `in the setting pathwise.${setting}`,
  };
  const where = await window.showQuickPick([inComment, inSettings], { title, placeHolder: 'What do they apply to?' });
  if (!where) return;
  if (where === inComment) return place.apply(await commentEdits());

  const scope = folder ? ConfigurationTarget.WorkspaceFolder : ConfigurationTarget.Global;
  await workspace.getConfiguration('pathwise', uri).update(setting, names.length > 0 ? names : undefined, scope);
  if (ifOutranked) tell(`The setting is saved, but ${ifOutranked}`);
}
