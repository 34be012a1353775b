import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type Location,
  LSPErrorCodes,
  type Range,
  ResponseError,
  TextDocuments,
  type WorkDoneProgressReporter,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { isInside } from '../paths/workspace-path';
import type { Edit } from '../rules/rule';
import type { Machine, Selection } from '../service/feature-types';
import { isConfiguration, Service } from '../service/service';
import type { Sweep } from '../service/sweeps';
import type { Span } from '../syntax/tree';
import { DiskMemory, type HostFiles, type StampOf } from './disk-memory';
import type { InitializationOptions } from './protocol';
import { rangeOf, textEditOf } from './ranges';
import { readSettings, type Settings } from './settings';
import { pathOfUri, uriOfPath } from './uris';

/** What the server needs from the computer that it runs on. */
export interface Host {
  readonly files: HostFiles;
  readonly stampOf: StampOf;
  readonly machine: Machine;
  readonly rulePageUri: (rule: string) => string;
  /** After this many milliseconds without a key, a statement counts as finished. */
  readonly typingPause: number;
}

/** Long work lets other requests through after this many milliseconds. */
export const timeSlice = 4;

/** What one editor has told the server, and the translation between its terms and the service's. */
export class Session {
  readonly documents = new TextDocuments(TextDocument);
  readonly disk: DiskMemory;
  readonly service: Service;
  capabilities: ClientCapabilities = {};
  options: InitializationOptions = {};
  folders: readonly { readonly uri: string; readonly path: string; settings?: Settings }[] = [];
  /** Settles once the settings that were last asked for are in force. */
  configured: Promise<void> = Promise.resolve();
  private settings = readSettings({}, () => {});
  private readonly open = new Map<string, TextDocument>();

  constructor(
    readonly connection: Connection,
    readonly host: Host,
  ) {
    this.disk = new DiskMemory(host.files, host.stampOf);
    this.service = new Service(this.disk.files, host.machine);
    this.documents.onDidChangeContent(({ document }) => {
      const path = this.pathOf(document.uri);
      this.open.set(this.keyOf(path), document);
      this.service.workspace.setBuffer(path, document.getText());
    });
    this.documents.onDidClose(({ document }) => {
      const path = this.pathOf(document.uri);
      // After a rename that changes only letter case, the new name may be opened before the old one is closed.
      if (this.documentAt(path) !== document) return;
      this.open.delete(this.keyOf(path));
      this.service.workspace.setBuffer(path, undefined);
    });
  }

  pathOf(uri: string): string {
    return pathOfUri(uri, this.host.files.platform);
  }

  keyOf(path: string): string {
    return this.service.workspace.project.keyOf(path);
  }

  /** An open document keeps the spelling that the editor gave it. */
  uriOf(path: string): string {
    return this.documentAt(path)?.uri ?? uriOfPath(path);
  }

  documentAt(path: string): TextDocument | undefined {
    return this.open.get(this.keyOf(path));
  }

  openPaths(): string[] {
    return [...this.open.values()].map(({ uri }) => this.pathOf(uri));
  }

  /** Undefined unless the document is an open script. */
  placeOf(uri: string, range: Range): { path: string; selection: Selection } | undefined {
    const path = this.pathOf(uri);
    const document = this.documentAt(path);
    if (!document || !this.service.isReadableScript(path)) return undefined;
    return { path, selection: { start: document.offsetAt(range.start), end: document.offsetAt(range.end) } };
  }

  locationOf(span: Span): Location {
    return { uri: this.uriOf(span.source.path), range: rangeOf(span) };
  }

  /** It names the version of each open document, where the editor can check that. */
  workspaceEditOf(edits: readonly Edit[]): WorkspaceEdit {
    const changes: NonNullable<WorkspaceEdit['changes']> = {};
    for (const edit of edits) (changes[this.uriOf(edit.span.source.path)] ??= []).push(textEditOf(edit));
    if (!this.capabilities.workspace?.workspaceEdit?.documentChanges) return { changes };
    return {
      documentChanges: Object.entries(changes).map(([uri, textEdits]) => ({
        textDocument: { uri, version: this.documents.get(uri)?.version ?? null },
        edits: textEdits,
      })),
    };
  }

  setFolders(uris: readonly string[]): void {
    this.folders = uris.map((uri) => ({ uri, path: this.pathOf(uri) }));
    this.configureService();
  }

  folderOf(path: string): Session['folders'][number] | undefined {
    return this.folders.filter((folder) => isInside(folder.path, path)).sort((a, b) => b.path.length - a.path.length)[0];
  }

  settingsFor(path: string): Settings {
    return this.folderOf(path)?.settings ?? this.settings;
  }

  /** `pushed` is used where the editor cannot be asked. */
  loadSettings(pushed: unknown): void {
    this.configured = this.configured
      .then(() => this.fetchSettings(pushed))
      .catch((error: unknown) => this.logFault('Reading the settings', error));
  }

  /** Paces work over many scripts: it reports progress, lets other requests through, and ends the work when that is cancelled. */
  sweep(token: CancellationToken, progress?: WorkDoneProgressReporter): Sweep {
    let resumed = performance.now();
    return {
      open: this.openPaths().filter((path) => !isConfiguration(path) && !this.service.workspace.isOtherYaml(path)),
      step: async (done, total) => {
        if (performance.now() - resumed >= timeSlice) {
          progress?.report(Math.floor((100 * done) / total), `${done} of ${total} scripts`);
          await letOthersRun();
          resumed = performance.now();
        }
        throwIfCancelled(token);
      },
      fault: (path, error) => this.logFault(path, error),
    };
  }

  /** Hints are kept by the editor until their own document changes. */
  refreshHints(): void {
    if (!this.capabilities.workspace?.inlayHint?.refreshSupport) return;
    this.connection.languages.inlayHint.refresh().catch((error: unknown) => this.logFault('Refreshing hints', error));
  }

  logFault(subject: string, error: unknown): void {
    this.connection.console.error(`${subject}: ${error instanceof Error ? error.stack : String(error)}`);
  }

  private async fetchSettings(pushed: unknown): Promise<void> {
    const { folders, connection } = this;
    const scopes = [undefined, ...folders.map(({ uri }) => uri)];
    const sections: unknown[] = this.capabilities.workspace?.configuration
      ? await connection.workspace.getConfiguration(scopes.map((scopeUri) => ({ scopeUri, section: 'pathwise' })))
      : scopes.map(() => pushed);
    const complaints = new Set<string>();
    const read = (index: number): Settings => readSettings(sections[index], (message) => complaints.add(message));
    this.settings = read(0);
    folders.forEach((folder, index) => (folder.settings = read(index + 1)));
    for (const message of complaints) connection.console.warn(message);
    this.configureService();
  }

  private configureService(): void {
    this.service.workspace.configure({ folders: this.folders.map(({ path }) => path), editor: (path) => this.settingsFor(path) });
  }
}

/** A timer, since a message takes several turns of the event loop to get from the stream to its handler. */
export function letOthersRun(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 1));
}

export function throwIfCancelled(token: CancellationToken): void {
  if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
}
