import { ConfigurationTarget, Disposable, StatusBarAlignment, window, workspace } from 'vscode';
import { type Target, targets, targetTitles } from '../../server/src/paths/target';
import { tell } from './messages';
import { activePlace, activeScript } from './place';
import type { Server } from './server';

const shortTitles: Readonly<Record<Target, string>> = {
  'powershell-5.1': '5.1',
  'pwsh-windows': '7 Windows',
  'pwsh-unix': '7 Unix',
};

export function shortList(chosen: readonly Target[]): string {
  return chosen.map((target) => shortTitles[target]).join(', ');
}

export function showTargetsInStatusBar(server: Server): Disposable {
  const item = window.createStatusBarItem('pathwise.targets', StatusBarAlignment.Right, 100);
  item.name = 'Pathwise Targets';
  item.command = 'pathwise.selectTargets';

  async function update(): Promise<void> {
    const editor = activeScript();
    const choice =
      editor && (await server.ask('pathwise/targets', { uri: editor.document.uri.toString() }).catch(() => undefined));
    if (editor !== activeScript()) return;
    if (!choice) return item.hide();
    item.text = `Paths: ${shortList(choice.targets)}`;
    const hosts = choice.targets.map((target) => `• ${targetTitles[target]}`);
    item.tooltip = ['Pathwise checks this script for:', ...hosts, '', choice.reason].join('\n');
    item.show();
  }

  return Disposable.from(
    item,
    window.onDidChangeActiveTextEditor(update),
    server.onAnalysed((uri) => uri.toString() === window.activeTextEditor?.document.uri.toString() && update()),
  );
}

export async function selectTargets(server: Server): Promise<void> {
  const place = activePlace(server);
  if (!place) return;
  const current = await server.ask('pathwise/targets', place.params);
  const picked = await window.showQuickPick(
    targets.map((target) => ({
      label: targetTitles[target],
      description: target,
      picked: current.targets.includes(target),
      target,
    })),
    {
      title: 'Select Targets',
      placeHolder: 'Which hosts is it meant for? With none, Pathwise works them out.',
      canPickMany: true,
    },
  );
  if (!picked) return;
  const chosen = targets.filter((target) => picked.some((item) => item.target === target));

  const { uri } = place.editor.document;
  const folder = workspace.getWorkspaceFolder(uri);
  const inComment = { label: 'This script', description: 'in a # pathwise-target comment' };
  const inSettings = {
    label: folder ? 'This workspace folder' : 'All my scripts',
    description: 'in the setting pathwise.targets',
  };
  const where = await window.showQuickPick([inComment, inSettings], {
    title: 'Select Targets',
    placeHolder: 'What do they apply to?',
  });
  if (!where) return;
  if (where === inComment) return place.apply(await server.ask('pathwise/declareTargets', { ...place.params, targets: chosen }));

  const scope = folder ? ConfigurationTarget.WorkspaceFolder : ConfigurationTarget.Global;
  await workspace.getConfiguration('pathwise', uri).update('targets', chosen.length > 0 ? chosen : undefined, scope);
  if (current.outranksSetting) tell(`The setting is saved, but this script keeps its targets. ${current.reason}`);
}
