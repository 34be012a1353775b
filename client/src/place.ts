import { type Range, type TextEditor, window, workspace, WorkspaceEdit } from 'vscode';
import type { TextEdit } from 'vscode-languageclient';
import type { AtSelection } from '../../server/src/lsp/protocol';
import { tell } from './messages';
import { isScript, type Server } from './server';

/** The selection in a script as it was when a command began. */
export class Place {
  readonly params: AtSelection;
  private readonly version: number;

  constructor(
    private readonly server: Server,
    readonly editor: TextEditor,
  ) {
    const { document, selection } = editor;
    this.version = document.version;
    this.params = { uri: document.uri.toString(), range: server.client.code2ProtocolConverter.asRange(selection) };
  }

  rangeOf(range: AtSelection['range']): Range {
    return this.server.client.protocol2CodeConverter.asRange(range);
  }

  /** Edits that were worked out for an older text are never applied. */
  async apply(edits: readonly TextEdit[]): Promise<void> {
    const { document } = this.editor;
    const change = new WorkspaceEdit();
    for (const { range, newText } of edits) change.replace(document.uri, this.rangeOf(range), newText);
    const isApplied = document.version === this.version && (await workspace.applyEdit(change));
    if (!isApplied) tell('The file has changed meanwhile or is read-only, so Pathwise left it as it is.');
  }
}

export function activeScript(): TextEditor | undefined {
  const editor = window.activeTextEditor;
  return editor && isScript(editor.document) ? editor : undefined;
}

/** Says so if no script is being edited. */
export function activePlace(server: Server): Place | undefined {
  const editor = activeScript();
  if (!editor) tell('Open a PowerShell script first.');
  return editor && new Place(server, editor);
}
