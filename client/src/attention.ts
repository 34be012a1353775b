import { Disposable, type TextEditor, window } from 'vscode';
import type { CursorMoved } from '../../server/src/lsp/protocol';
import { isScript, type Server } from './server';

/** Tells the server when the user leaves a line, which may finish a statement, and comes back from where files may have changed. */
export function followAttention(server: Server): Disposable {
  let line: number | undefined;

  function tellCursor(editor: TextEditor | undefined): void {
    line = editor?.selection.active.line;
    const place =
      editor && isScript(editor.document)
        ? { uri: editor.document.uri.toString(), range: server.client.code2ProtocolConverter.asRange(editor.selection) }
        : undefined;
    server.notify('pathwise/cursorMoved', { place } satisfies CursorMoved);
  }

  return Disposable.from(
    window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (textEditor === window.activeTextEditor && textEditor.selection.active.line !== line) tellCursor(textEditor);
    }),
    window.onDidChangeActiveTextEditor(tellCursor),
    window.onDidChangeWindowState(({ focused }) => focused && server.notify('pathwise/lookAgain')),
  );
}
