import {
  type ClientCapabilities,
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { version } from '../../../package.json';
import { actionCapabilities, serveActions } from './actions';
import { anyFile, Changes } from './changes';
import { Diagnostics } from './diagnostics';
import { completionTriggers, serveLanguageFeatures } from './language-features';
import { serveRenames } from './renames';
import { serveRequests } from './requests';
import { type Host, Session } from './session';

const capabilitiesFor = (client: ClientCapabilities): ServerCapabilities => ({
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  ...actionCapabilities(client),
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentLinkProvider: {},
  completionProvider: { triggerCharacters: completionTriggers },
  inlayHintProvider: true,
  workspace: {
    workspaceFolders: { supported: true, changeNotifications: true },
    fileOperations: { willRename: anyFile, didRename: anyFile, didCreate: anyFile, didDelete: anyFile },
  },
});

/** Answers one editor over the connection. */
export function serve(connection: Connection, host: Host): void {
  const session = new Session(connection, host);
  const diagnostics = new Diagnostics(session);
  const changes = new Changes(session, diagnostics);
  let pushedSettings: unknown;

  connection.onInitialize((params) => {
    session.capabilities = params.capabilities;
    session.options = params.initializationOptions ?? {};
    session.setFolders(params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []));
    return { capabilities: capabilitiesFor(params.capabilities), serverInfo: { name: 'pathwise', version } };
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
  }

  serveActions(session, diagnostics.pacer);
  serveLanguageFeatures(session, diagnostics.typing);
  serveRenames(session, changes);
  serveRequests(session, diagnostics, changes);
  session.documents.listen(connection);
  connection.listen();
}
