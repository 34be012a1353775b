import { ThemeIcon, type TreeItem, TreeItemCollapsibleState, Uri, workspace } from 'vscode';
import type { ShownUse } from '../../server/src/lsp/protocol';
import type { MappedEffect } from '../../server/src/service/feature-types';
import { groupBy } from '../../server/src/values/groups';
import { counted, inert } from './messages';
import { alikeUses, byFolder } from './path-map-groups';
import type { Server } from './server';
import { shortList } from './targets';

export interface Row extends TreeItem {
  children?: Row[];
}

const effects: readonly { effect: MappedEffect; label: string; icon: string }[] = [
  { effect: 'delete', label: 'Deletes', icon: 'trash' },
  { effect: 'write', label: 'Writes', icon: 'save' },
  { effect: 'unknown', label: 'Unknown', icon: 'warning' },
  { effect: 'run', label: 'Runs', icon: 'play' },
  { effect: 'read', label: 'Reads', icon: 'book' },
  { effect: 'enter', label: 'Enters', icon: 'folder-opened' },
  { effect: 'test', label: 'Tests for', icon: 'question' },
];

const operatorNames = new Map([
  ['.', 'dot-source'],
  ['&', 'call'],
  ['>', 'redirection'],
  ['>>', 'redirection'],
]);

/** One row an effect, of which only the most harmful is open. Without a `script`, the uses are a workspace's. */
export function effectRows(uses: readonly ShownUse[], script: string | undefined, server: Server): Row[] {
  const byEffect = groupBy(uses, ({ effect }) => effect);
  return effects
    .filter(({ effect }) => byEffect.has(effect))
    .map(({ effect, label, icon }, index) => {
      const own = byEffect.get(effect) ?? [];
      // The editor remembers by its id whether a row is open.
      const id = `${script ?? ''} ${effect} ${index === 0}`;
      const children = script === undefined ? scriptRows(id, own, server) : useRows(id, own, server);
      return { ...groupRow(id, children, index === 0), label, description: `${own.length}`, iconPath: new ThemeIcon(icon) };
    });
}

function groupRow(id: string, children: Row[], isOpen: boolean): Row {
  return { id, collapsibleState: isOpen ? TreeItemCollapsibleState.Expanded : TreeItemCollapsibleState.Collapsed, children };
}

/** `rowOf` is told the folder that its row stands under. */
function inFolders<T>(
  id: string,
  items: readonly T[],
  pathOf: (item: T) => string,
  rowOf: (item: T, folder?: string) => Row,
): Row[] {
  return byFolder(items, pathOf).flatMap(({ folder, items: inside }) => {
    const rows = inside.map((item) => rowOf(item, folder));
    if (folder === undefined) return rows;
    return {
      ...groupRow(`${id} in ${folder}`, rows, false),
      label: inert(folder),
      description: `${rows.length}`,
      iconPath: new ThemeIcon('folder'),
    };
  });
}

function scriptRows(id: string, uses: readonly ShownUse[], server: Server): Row[] {
  return inFolders(
    id,
    [...groupBy(uses, ({ location }) => location.uri)],
    ([uri]) => workspace.asRelativePath(Uri.parse(uri)),
    ([uri, own], folder) => ({
      ...groupRow(`${id} ${uri}`, useRows(`${id} ${uri}`, own, server), true),
      resourceUri: Uri.parse(uri),
      description: folder === undefined,
      iconPath: ThemeIcon.File,
    }),
  );
}

function useRows(id: string, uses: readonly ShownUse[], server: Server): Row[] {
  return inFolders(
    id,
    alikeUses(uses),
    ([{ path }]) => path,
    (alike, folder) => useRow(alike, folder, server),
  );
}

function useRow(alike: readonly [ShownUse, ...ShownUse[]], folder: string | undefined, { client }: Server): Row {
  const [{ command, path, notes, onlyOn }] = alike;
  const byLine = groupBy(alike, ({ location }) => location.range.start.line + 1);
  const lines = [...byLine].map(([line, [{ location }]]): Row => {
    const { uri, range } = client.protocol2CodeConverter.asLocation(location);
    return {
      label: `line ${line}`,
      command: { title: 'Go to the line', command: 'vscode.open', arguments: [uri, { selection: range }] },
    };
  });
  const description = [
    operatorNames.get(command) ?? command,
    ...notes,
    lines.length > 1 ? counted(lines.length, 'line') : lines[0]?.label,
    onlyOn.length > 0 && `only on ${shortList(onlyOn)}`,
  ];
  return {
    label: inert(path.slice(folder === undefined ? 0 : folder.length + 1)),
    description: inert(description.filter(Boolean).join(' · ')),
    tooltip: [path, ...notes].join('\n'),
    ...(lines.length > 1
      ? { children: lines, collapsibleState: TreeItemCollapsibleState.Collapsed }
      : { command: lines[0]?.command }),
  };
}
