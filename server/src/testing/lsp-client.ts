import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { createConnection, createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { serve } from '../lsp/serve';
import { eventually } from './eventually';

export const fullCapabilities = {
  textDocument: {
    publishDiagnostics: { relatedInformation: true, codeDescriptionSupport: true, tagSupport: { valueSet: [1] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, isPreferredSupport: true },
    hover: { contentFormat: ['markdown'] },
  },
  workspace: {
    applyEdit: true,
    inlayHint: { refreshSupport: true },
    configuration: true,
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
  },
};

/** An editor, as far as the protocol sees one. */
export class LspClient {
  /** The latest diagnostics by URI, and every message of the server's in order. */
  readonly diagnostics = new Map();
  readonly received = [];
  readonly documents = new Map<string, TextDocument>();
  /** The `pathwise` section by scope. */
  settings: (scope?: string) => object = () => ({});
  /** What the user answers to a message with buttons. */
  choose: (question) => unknown = () => null;
  readonly connection;

  constructor(input, output) {
    this.connection = createMessageConnection(new StreamMessageReader(input), new StreamMessageWriter(output));
    this.connection.onNotification((method, params) => {
      this.received.push({ method, params });
      if (method === 'textDocument/publishDiagnostics') this.diagnostics.set(params.uri, params);
    });
    this.connection.onRequest((method, params) => {
      this.received.push({ method, params });
      if (method === 'workspace/configuration') return params.items.map(({ scopeUri }) => this.settings(scopeUri));
      if (method === 'window/showMessageRequest') return this.choose(params);
      return method === 'workspace/applyEdit' ? { applied: true } : null;
    });
    this.connection.listen();
  }

  async initialize(folders: readonly string[], capabilities: object = fullCapabilities, initializationOptions?) {
    const workspaceFolders = folders.map((uri) => ({ uri, name: uri }));
    const result = await this.request('initialize', {
      processId: null,
      rootUri: null,
      workspaceFolders,
      capabilities,
      initializationOptions,
    });
    this.notify('initialized', {});
    return result;
  }

  request(method, ...params) {
    return this.connection.sendRequest(method, ...params);
  }

  notify(method, ...params) {
    void this.connection.sendNotification(method, ...params);
  }

  /** Opens the document or replaces its text. Gives the parameters of a request at the ‸. */
  type(uri: string, marked: string) {
    const text = marked.replace('‸', '');
    const version = (this.documents.get(uri)?.version ?? 0) + 1;
    const document = TextDocument.create(uri, 'powershell', version, text);
    this.documents.set(uri, document);
    if (version === 1) this.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'powershell', version, text } });
    else this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
    const position = document.positionAt(Math.max(0, marked.indexOf('‸')));
    return { uri, textDocument: { uri }, position, range: { start: position, end: position } };
  }

  /** Types at the ‸, a key at a time, and waits after each for the diagnostics. Gives them all. */
  async press(uri: string, marked: string, keys: string) {
    const seen = [];
    for (let count = 0; count <= keys.length; count++) {
      this.type(
        uri,
        marked.replace('‸', () => keys.slice(0, count)),
      );
      await eventually(() => assert.equal(this.diagnostics.get(uri)?.version, this.documents.get(uri).version));
      seen.push(...this.diagnostics.get(uri).diagnostics);
    }
    return seen;
  }

  close(uri: string) {
    this.documents.delete(uri);
    this.notify('textDocument/didClose', { textDocument: { uri } });
  }

  /** Waits until the document's present text has findings of exactly these rules. */
  expectRules(uri: string, rules: readonly string[]) {
    return eventually(() => {
      const published = this.diagnostics.get(uri);
      assert.deepEqual(
        published?.diagnostics.map(({ code }) => code),
        rules,
      );
      assert.equal(published.version, this.documents.get(uri)?.version);
      return published.diagnostics;
    });
  }

  edited(uri: string, edits) {
    return TextDocument.applyEdits(this.documents.get(uri), edits);
  }

  messages(method: string) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }
}

/** A server in this process, on the given file system. */
export function connectInProcess(files, { typingPause = 0 } = {}) {
  const [up, down] = [new PassThrough(), new PassThrough()];
  const [home, temp] = files.platform === 'windows' ? ['C:\\Users\\me', 'C:\\Temp'] : ['/home/me', '/tmp'];
  serve(createConnection(new StreamMessageReader(up), new StreamMessageWriter(down)), {
    files: { forget() {}, ...files },
    stampOf: (path) => (files.kindOf(path) === 'file' ? files.read(path) : undefined),
    typingPause,
    machine: { platform: files.platform, home, temp, folders: new Map() },
    rulePageUri: (rule) => `file:///rules/${rule}.md`,
  });
  return new LspClient(down, up);
}

/** `pathwise lsp` as a process. `stop` shuts it down as an editor would, and gives its exit status. */
export function connectToProgram(executable: string) {
  const child = spawn(process.execPath, [executable, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const client = new LspClient(child.stdout, child.stdin);
  const stop = async () => {
    await client.request('shutdown');
    client.notify('exit');
    return (await exited)[0];
  };
  return { client, child, exited, stop };
}
