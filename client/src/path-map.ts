import { commands, Disposable, EventEmitter, type TreeView, window, workspace } from 'vscode';
import type { Changed, ShownUse } from '../../server/src/lsp/protocol';
import { groupBy } from '../../server/src/values/groups';
import { counted, inert } from './messages';
import { effectRows, type Row } from './path-map-rows';
import { activeScript } from './place';
import type { Server } from './server';

const viewId = 'pathwise.pathMap';
/** How long changes must pause, in milliseconds, before the workspace's map follows them. */
const debounce = 200;
/** The files that can change the rows of other scripts. */
const influential = /\.ps[md]?1$|\.ya?ml$|\/pathwise\.json$/i;

type Scope = 'file' | 'workspace';

/** What the current script, or the whole workspace, reads, writes, deletes and runs. */
export class PathMapView implements Disposable {
  private readonly changed = new EventEmitter<undefined>();
  private readonly view: TreeView<Row>;
  private readonly listeners: Disposable;
  private scope: Scope = 'file';
  private rows: Row[] = [];
  /** The script or workspace that the rows are of. */
  private subject = '';
  /** Counts refreshes, so that a slow answer does not replace a newer one. */
  private round = 0;
  private uses: readonly ShownUse[] | undefined;
  /** The URIs that have changed since their rows were made. */
  private readonly touched = new Set<string>();
  private isOutdated = false;
  private isMapping = false;
  private timer: NodeJS.Timeout | undefined;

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
      server.client.onNotification('pathwise/changed', ({ uris }: Changed) => this.noteChanges(uris)),
      workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('pathwise') && this.markOutdated()),
      workspace.onDidChangeWorkspaceFolders(() => this.markOutdated()),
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
    this.isMapping = true;
    try {
      // What the server finds changed on disk before it starts is no news to the new map.
      if (scope === 'workspace') await server.ask('pathwise/lookAgain', {});
      this.touched.clear();
      this.isOutdated = false;
      const uses =
        scope === 'workspace'
          ? await server.withProgress({ location: { viewId } }, (params, token) => server.ask('pathwise/pathMap', params, token))
          : script && (await server.ask('pathwise/pathMap', { uri: script.toString() }));
      if (round !== this.round) return;
      this.uses = uses;
      this.subject =
        scope === 'workspace' ? `All of ${workspace.name ?? 'the workspace'}` : script ? workspace.asRelativePath(script) : '';
      this.draw();
    } finally {
      if (round === this.round) this.isMapping = false;
    }
    await this.followChanges();
  }

  dispose(): void {
    clearTimeout(this.timer);
    Disposable.from(this.listeners, this.view, this.changed).dispose();
  }

  private noteChanges(uris: readonly string[]): void {
    if (this.scope !== 'workspace') return;
    for (const uri of uris) this.touched.add(uri);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.followChanges().catch(() => this.markOutdated()), debounce);
  }

  /** Maps again just the scripts that changed, so that a click lands on the right line. */
  private async followChanges(): Promise<void> {
    const { round, touched } = this;
    if (this.isMapping || !this.uses || touched.size === 0) return;
    const mapped = new Set(this.uses.map(({ location }) => location.uri));
    const isTouched = (uri: string): boolean =>
      uri !== '' && (touched.has(uri) || isTouched(uri.slice(0, Math.max(0, uri.lastIndexOf('/')))));
    const scripts = [...mapped].filter(isTouched);
    const mayAffectOthers = scripts.length > 0 || [...touched].some((uri) => influential.test(uri));
    touched.clear();
    if (!mayAffectOthers) return;
    const fresh = new Map(
      await Promise.all(scripts.map(async (uri) => [uri, await this.server.ask('pathwise/pathMap', { uri })] as const)),
    );
    if (round !== this.round) return;
    const byScript = groupBy(this.uses, ({ location }) => location.uri);
    this.uses = [...byScript].flatMap(([uri, uses]) => fresh.get(uri) ?? uses);
    this.markOutdated();
  }

  private markOutdated(): void {
    if (this.scope !== 'workspace') return;
    this.isOutdated = true;
    this.draw();
  }

  private draw(): void {
    this.rows = effectRows(this.uses ?? [], this.scope === 'file' ? this.subject : undefined, this.server);
    this.view.message = this.message();
    this.changed.fire(undefined);
  }

  private message(): string | undefined {
    const { scope, subject, uses } = this;
    if (!uses) return scope === 'file' ? 'Open a PowerShell script to see its paths.' : 'Refresh to map the workspace.';
    if (this.isOutdated) return 'The workspace has changed since this map was made. Refresh it to see every effect of that.';
    // A panel with one view shows neither its title nor its description.
    if (uses.length === 0) return inert(`${subject} uses no paths.`);
    const unknown = uses.filter(({ effect }) => effect === 'unknown').length;
    return inert(unknown > 0 ? `${subject} · ${counted(unknown, 'unknown effect')}` : subject);
  }
}
