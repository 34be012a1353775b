import { fullPathAt } from '../evaluate/facts/full-paths';
import { isFailure } from '../paths/outcome';
import { platformOf } from '../paths/target';
import { Workspace } from '../service/workspace';
import { describeText } from '../values/describe';
import { memoryFiles } from './memory-files';

/** A workspace in memory whose files, given by name, lie in `/repo`. */
export function workspaceWith(files, targets = ['pwsh-windows'], assume = undefined) {
  const disk = Object.fromEntries(Object.entries({ ...files, '.git/HEAD': '' }).map(([name, text]) => [`/repo/${name}`, text]));
  return new Workspace(memoryFiles(disk), { flagTargets: targets, flagConditions: assume });
}

/** What is not known reads `<unknown>`, whatever it came from. */
function withoutNames(path) {
  const isNamed = ({ role, reason, name }) => role === 'opaque' && reason !== 'unset' && name !== 'drive';
  return {
    ...path,
    pieces: path.pieces.map((piece) =>
      isNamed(piece) ? { ...piece, naming: undefined, origin: undefined, entry: undefined } : piece,
    ),
  };
}

/** The full paths that one file gives to `Get-Content`, on the workspace's first target. */
export function readsOf(workspace, name) {
  const [analysis] = workspace.analyse(`/repo/${name}`);
  const view = { source: analysis.script.source, platform: platformOf(analysis.target) };
  const uses = analysis.uses.filter(({ command, node }) => command === 'Get-Content' && node.source === view.source);
  const shown = uses.flatMap(({ paths, at, consumer }) => paths.map((path) => fullPathAt(analysis, path, at, consumer)));
  return [...new Set(shown.map((path) => (isFailure(path) ? path.error : describeText(withoutNames(path), view))))];
}

export function readsIn(script, { files = {}, target = 'pwsh-windows' } = {}) {
  return readsOf(workspaceWith({ ...files, 'main.ps1': script }, [target]), 'main.ps1');
}
