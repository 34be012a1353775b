import {
  commands,
  Disposable,
  EventEmitter,
  ThemeIcon,
  TreeItem,
  TreeItemCollapsibleState,
  type TreeView,
  Uri,
  window,
  workspace,
} from 'vscode';
import type { Effect } from '../../server/src/catalog/types';
import type { ShownUse } from '../../server/src/lsp/protocol';
import { counted, inert } from './messages';
import { activeScript } from './place';
import type { Server } from './server';
import { shortList } from './targets';

const viewId = 'pathwise.pathMap';

const effects: readonly { effect: Effect; label: string; icon: string }[] = [
  { effect: 'delete', label: 'Deletes', icon: 'trash' },
  { effect: 'write', label: 'Writes', icon: 'save' },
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

type Scope = 'file' | 'workspace';

interface Row extends TreeItem {
  children?: Row[];
}

function groupRow(id: string, label: string | Uri, children: Row[], isOpen: boolean): Row {
  const collapsibleState = isOpen ? TreeItemCollapsibleState.Expanded : TreeItemCollapsibleState.Collapsed;
  return { id, ...(typeof label === 'string' ? { label } : { resourceUri: label }), collapsibleState, children };
}

/** What the current script, or the whole workspace, reads, writes, deletes and runs. */
export class PathMapView implements Disposable {
  private readonly changed = new EventEmitter<undefined>();
  private readonly view: TreeView<Row>;
  private readonly listeners: Disposable;
  private scope: Scope = 'file';
  private rows: Row[] = [];
  /** Counts refreshes, so that a slow answer does not replace a newer one. */
  private round = 0;

  constructor(private readonly server: Server) {
    this.view = window.createTreeView<Row>(viewId, {
      treeDataProvider: {
        onDidChangeTreeData: this.changed.event,
        getTreeItem: (row) => row,
        getChildren: (row) => (row ? row.children : this.rows),
      },
      showCollapseAll: true,
    });
    // The workspace's map is made only on request, since that takes every script.
    const follow = (): void => {
      if (this.scope === 'file' && this.view.visible)
        this.refresh().catch(() => (this.view.message = 'The server did not answer.'));
    };
    this.listeners = Disposable.from(
      this.view.onDidChangeVisibility(follow),
      window.onDidChangeActiveTextEditor(follow),
      server.onAnalysed((uri) => uri.toString() === activeScript()?.document.uri.toString() && follow()),
    );
  }

  async show(scope: Scope = activeScript() ? 'file' : 'workspace'): Promise<void> {
    this.scope = scope;
    await commands.executeCommand('setContext', 'pathwise.showsPathMap', true);
    await commands.executeCommand('setContext', 'pathwise.mapsWorkspace', scope === 'workspace');
    await commands.executeCommand(`${viewId}.focus`);
    await this.refresh();
  }

  async refresh(): Promise<void> {
    const { server, scope } = this;
    const round = ++this.round;
    const script = activeScript()?.document.uri;
    const uses =
      scope === 'workspace'
        ? await server.withProgress({ location: { viewId } }, (params, token) => server.ask('pathwise/pathMap', params, token))
        : script && (await server.ask('pathwise/pathMap', { uri: script.toString() }));
    if (round !== this.round) return;
    this.rows = effects.flatMap(({ effect, label, icon }) => {
      const ofEffect = uses?.filter((use) => use.effect === effect) ?? [];
      if (ofEffect.length === 0) return [];
      const children = scope === 'file' ? ofEffect.map((use) => this.useRow(use)) : this.scriptRows(effect, ofEffect);
      const group = groupRow(`${scope} ${effect}`, label, children, scope === 'file');
      return { ...group, description: `${ofEffect.length}`, iconPath: new ThemeIcon(icon) };
    });
    this.view.description = scope === 'workspace' ? 'workspace' : script && workspace.asRelativePath(script);
    const whyEmpty = uses ? `This ${scope} uses no paths.` : 'Open a PowerShell script to see its paths.';
    this.view.message = this.rows.length > 0 ? undefined : whyEmpty;
    this.changed.fire(undefined);
  }

  dispose(): void {
    Disposable.from(this.listeners, this.view, this.changed).dispose();
  }

  private scriptRows(effect: Effect, uses: readonly ShownUse[]): Row[] {
    const byScript = new Map<string, Row[]>();
    for (const use of uses) {
      const rows = byScript.get(use.location.uri) ?? [];
      rows.push(this.useRow(use));
      byScript.set(use.location.uri, rows);
    }
    return [...byScript].map(([uri, rows]) => ({
      ...groupRow(`${effect} ${uri}`, Uri.parse(uri), rows, true),
      description: true,
      iconPath: ThemeIcon.File,
    }));
  }

  private useRow({ location, command, paths, onlyOn }: ShownUse): Row {
    const { uri, range } = this.server.client.protocol2CodeConverter.asLocation(location);
    const row = new TreeItem(inert(paths[0] ?? ''));
    row.description = inert(
      [
        paths.length > 1 && `or ${counted(paths.length - 1, 'other')}`,
        operatorNames.get(command) ?? command,
        `line ${range.start.line + 1}`,
        onlyOn.length > 0 && `only on ${shortList(onlyOn)}`,
      ]
        .filter(Boolean)
        .join(' · '),
    );
    row.tooltip = paths.join('\n');
    row.command = { title: 'Go to the line', command: 'vscode.open', arguments: [uri, { selection: range }] };
    return row;
  }
}
