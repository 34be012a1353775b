import { randomUUID } from 'node:crypto';
import {
  type CancellationToken,
  type CompletionItem,
  CompletionItemKind,
  type Diagnostic,
  EventEmitter,
  languages,
  type LogOutputChannel,
  type ProgressOptions,
  type TextDocument,
  Uri,
  window,
} from 'vscode';
import { LanguageClient, RevealOutputChannelOn, TransportKind, WorkDoneProgress } from 'vscode-languageclient/node';
import type { InitializationOptions, Params, Requests, Result, WithProgress } from '../../server/src/lsp/protocol';

const schemes = ['file', 'untitled'];

/** CI files go by their name, since extensions give them languages of their own. The server tells them from other YAML. */
const scripts = [
  ...schemes.map((scheme) => ({ scheme, language: 'powershell' })),
  { scheme: 'file', pattern: '**/*.{yml,yaml}' },
];

export function isScript(document: TextDocument): boolean {
  return languages.match(scripts, document) > 0;
}

/** The server links to a Markdown file, which the editor would open as source; the command shows it rendered. */
function linkToRulePage(diagnostic: Diagnostic): void {
  if (typeof diagnostic.code !== 'object') return;
  diagnostic.code.target = Uri.from({
    scheme: 'command',
    path: 'pathwise.showRule',
    query: JSON.stringify([diagnostic.code.value]),
  });
}

/** A folder that is completed with its separator opens the list of what it holds, with nothing in it chosen yet. */
function goOnInFolder(item: CompletionItem): void {
  if (item.kind === CompletionItemKind.Folder && typeof item.insertText === 'string' && /[\\/]$/.test(item.insertText)) {
    item.command = { title: 'Complete further', command: 'editor.action.triggerSuggest', arguments: [{ auto: true }] };
  }
}

/** The language server, with the requests that Pathwise adds to the protocol. */
export class Server {
  private readonly analysed = new EventEmitter<Uri>();
  /** Fires when a file was checked anew, after a change to it, its settings or the disk. */
  readonly onAnalysed = this.analysed.event;
  readonly client: LanguageClient;

  constructor(module: string, outputChannel: LogOutputChannel) {
    this.client = new LanguageClient(
      'pathwise',
      'Pathwise',
      { module, transport: TransportKind.ipc },
      {
        documentSelector: [...scripts, { scheme: 'file', pattern: '**/pathwise.json' }],
        diagnosticCollectionName: 'pathwise',
        initializationOptions: {
          showsMissedReferences: true,
          followsChanges: true,
          checksJsonSyntax: true,
        } satisfies InitializationOptions,
        outputChannel,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        middleware: {
          provideCompletionItem: async (document, position, context, token, next) => {
            const found = await next(document, position, context, token);
            (Array.isArray(found) ? found : found?.items)?.forEach(goOnInFolder);
            return found;
          },
          handleDiagnostics: (uri, diagnostics, next) => {
            diagnostics.forEach(linkToRulePage);
            next(uri, diagnostics);
            this.analysed.fire(uri);
          },
        },
      },
    );
  }

  /** Also starts a server that has stopped for good. */
  restart(): Promise<void> {
    return this.client.isRunning() ? this.client.restart() : this.client.start();
  }

  ask<Method extends keyof Requests>(method: Method, params: Params<Method>, token?: CancellationToken): Promise<Result<Method>> {
    // An undefined token would be sent as a second parameter.
    return token ? this.client.sendRequest(method, params, token) : this.client.sendRequest(method, params);
  }

  /** For news that a server which starts later has no use for. */
  notify(method: string, params: object = {}): void {
    if (this.client.isRunning()) void this.client.sendNotification(method, params);
  }

  /** Shows the server's progress on a request over the whole workspace. Undefined if the user cancels it. */
  async withProgress<T>(
    options: ProgressOptions,
    request: (params: WithProgress, token: CancellationToken) => Promise<T>,
  ): Promise<T | undefined> {
    return window.withProgress({ cancellable: true, ...options }, async (progress, token) => {
      const workDoneToken = randomUUID();
      let reached = 0;
      const listener = this.client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
        if (step.kind !== 'report') return;
        const percentage = step.percentage ?? reached;
        progress.report({ message: step.message, increment: percentage - reached });
        reached = percentage;
      });
      try {
        return await request({ workDoneToken }, token);
      } catch (error) {
        if (token.isCancellationRequested) return undefined;
        throw error;
      } finally {
        listener.dispose();
      }
    });
  }
}
