import { commands, Disposable, MarkdownString, StatusBarAlignment, window } from 'vscode';
import { type Target, targets, targetTitles } from '../../server/src/paths/target';
import { declare } from './declare';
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
    void commands.executeCommand('setContext', 'pathwise.isChecked', Boolean(choice));
    if (!choice) return item.hide();
    item.text = `Paths: ${shortList(choice.targets)}`;
    const tooltip = new MarkdownString('Pathwise checks this script for:\n').appendMarkdown(
      choice.targets.map((target) => `\n- ${targetTitles[target]}`).join(''),
    );
    for (const { words, location } of choice.grounds) {
      const address = `${location.uri}#L${location.range.start.line + 1}`;
      tooltip.appendMarkdown('\n\n[').appendText(words).appendMarkdown(`](<${address}>).`);
    }
    tooltip
      .appendText(`\n${choice.reason}\nConditions assumed: ${choice.assumed.join(', ') || 'none'}.\n`)
      .appendMarkdown(
        '[Select Targets](command:pathwise.selectTargets) | [Assume Conditions](command:pathwise.assumeConditions)',
      );
    tooltip.isTrusted = { enabledCommands: ['pathwise.selectTargets', 'pathwise.assumeConditions'] };
    item.tooltip = tooltip;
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
  const names = targets.filter((target) => picked.some((item) => item.target === target));
  await declare(place, {
    title: 'Select Targets',
    comment: 'pathwise-target',
    setting: 'targets',
    names,
    commentEdits: () => server.ask('pathwise/declareTargets', { ...place.params, targets: names }),
    ifOutranked: current.outranksSetting ? `this script keeps its targets. ${current.reason}` : undefined,
  });
}
