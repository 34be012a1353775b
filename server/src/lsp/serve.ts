import {
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { version } from '../../../package.json';
import { parentOf } from '../paths/workspace-path';
import { isUntitled } from '../service/workspace';
import { actionKinds, serveActions } from './actions';
import { Diagnostics } from './diagnostics';
import { completionTriggers, serveLanguageFeatures } from './language-features';
import { renameFilters, serveRenames } from './renames';
import { serveRequests } from './requests';
import { type Host, Session } from './session';

const capabilities: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: actionKinds, resolveProvider: true },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentLinkProvider: {},
  completionProvider: { triggerCharacters: completionTriggers },
  inlayHintProvider: true,
  workspace: {
    workspaceFolders: { supported: true, changeNotifications: true },
    fileOperations: { willRename: renameFilters, didRename: renameFilters },
  },
};

/** Answers one editor over the connection. */
export function serve(connection: Connection, host: Host): void {
  const session = new Session(connection, host);
  const diagnostics = new Diagnostics(session);
  let pushedSettings: unknown;

  connection.onInitialize((params) => {
    session.capabilities = params.capabilities;
    session.options = params.initializationOptions ?? {};
    session.setFolders(params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []));
    return { capabilities, serverInfo: { name: 'pathwise', version } };
  });

  connection.onInitialized(() => {
    const { workspace } = session.capabilities;
    connection.console.info(`Pathwise ${version} has started.`);
    const warn = (error: unknown): void => session.logFault('Registering with the editor', error);
    if (workspace?.didChangeConfiguration?.dynamicRegistration) {
      connection.client.register(DidChangeConfigurationNotification.type, { section: 'pathwise' }).catch(warn);
    }
    if (workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      // Any file counts, since a script may name it.
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] }).catch(warn);
    }
    if (workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = session.folders.filter(({ uri }) => !removed.some((folder) => folder.uri === uri));
        session.setFolders([...kept, ...added].map(({ uri }) => uri));
        reconfigure();
      });
    }
    reconfigure();
  });

  connection.onDidChangeConfiguration(({ settings }) => {
    pushedSettings = settings?.pathwise;
    reconfigure();
  });

  function reconfigure(): void {
    session.loadSettings(pushedSettings);
    diagnostics.refreshAll();
    if (session.capabilities.workspace?.inlayHint?.refreshSupport) {
      session.configured
        .then(() => connection.languages.inlayHint.refresh())
        .catch((error) => session.logFault('Refreshing hints', error));
    }
  }

  function changedOnDisk(paths: readonly string[]): void {
    const changed = paths.filter((path) => !isUntitled(path) && !path.includes('/.git/'));
    if (changed.length === 0) return;
    host.files.forget();
    for (const path of changed) session.service.workspace.fileChanged(path);
    diagnostics.changedOnDisk(changed);
  }

  /** Where the editor reports no changes on disk, opening and saving are the moments to look again. */
  function lookAgain(uri: string): void {
    const path = session.pathOf(uri);
    const isWatched = session.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration && session.folderOf(path);
    if (!isWatched && !isUntitled(path)) changedOnDisk([session.service.workspace.workspaceOf(path) ?? parentOf(path) ?? path]);
  }

  connection.onDidChangeWatchedFiles(({ changes }) => changedOnDisk(changes.map(({ uri }) => session.pathOf(uri))));
  connection.workspace.onDidRenameFiles(({ files }) =>
    changedOnDisk(files.flatMap(({ oldUri, newUri }) => [session.pathOf(oldUri), session.pathOf(newUri)])),
  );
  session.documents.onDidOpen(({ document }) => lookAgain(document.uri));
  session.documents.onDidSave(({ document }) => lookAgain(document.uri));
  session.documents.onDidChangeContent(({ document }) => diagnostics.edited(session.pathOf(document.uri)));
  session.documents.onDidClose(({ document }) => diagnostics.edited(session.pathOf(document.uri)));

  serveActions(session);
  serveLanguageFeatures(session);
  serveRenames(session);
  serveRequests(session, diagnostics);
  session.documents.listen(connection);
  connection.listen();
}
