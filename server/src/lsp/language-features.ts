import {
  type CancellationToken,
  type CompletionItem,
  CompletionItemKind,
  MarkupKind,
  type Position,
  Range,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import type { PathCompletion, Selection } from '../service/feature-types';
import type { Span } from '../syntax/tree';
import { breakingLines, hoverText, visible } from './hover-text';
import { positionOf, rangeOf, textEditOf } from './ranges';
import { type Session, throwIfCancelled } from './session';
import type { Typing } from './typing';

export const completionTriggers = ['\\', '/', "'", '"'];

const fileStart = Range.create(0, 0, 0, 0);

function completionItemOf({ name, kind, edit, filterText, otherEdits }: PathCompletion, knowsFolders: boolean): CompletionItem {
  return {
    label: name,
    kind: kind === 'folder' && knowsFolders ? CompletionItemKind.Folder : CompletionItemKind.File,
    sortText: `${kind === 'folder' ? 0 : 1}${name.toLowerCase()}`,
    filterText: filterText === name ? undefined : filterText,
    textEdit: textEditOf(edit),
    additionalTextEdits: otherEdits.length > 0 ? otherEdits.map(textEditOf) : undefined,
  };
}

/** Hover, links, definition, references, completion and hints. */
export function serveLanguageFeatures(session: Session, typing: Typing): void {
  const { connection, service } = session;

  function answer<T>(
    { textDocument, position, range }: { textDocument: TextDocumentIdentifier; position?: Position; range?: Range },
    token: CancellationToken,
    compute: (path: string, selection: Selection) => T | undefined,
  ): T | null {
    throwIfCancelled(token);
    const place = session.placeOf(textDocument.uri, position ? { start: position, end: position } : (range ?? fileStart));
    return (place && compute(place.path, place.selection)) ?? null;
  }

  const addressOf = (span: Span): string => {
    const { uri, range } = session.locationOf(span);
    return `${uri}#L${range.start.line + 1},${range.start.character + 1}`;
  };

  connection.onHover((params, token) =>
    answer(params, token, (path, { start }) => {
      const hover = service.hover(path, start);
      const kind = session.capabilities.textDocument?.hover?.contentFormat?.[0] ?? MarkupKind.PlainText;
      // A warning names its condition itself, right above.
      const conditional = service.conditionalFindingsAt(path, start).filter(({ heldBack }) => heldBack);
      const span = hover?.span ?? conditional[0]?.span;
      const lines = [...(hover?.lines ?? []), ...breakingLines(conditional)];
      return span && { range: rangeOf(span), contents: hoverText(lines, kind, addressOf) };
    }),
  );

  connection.onDocumentLinks((params, token) =>
    answer(params, token, (path) =>
      service.links(path).map(({ span, file }) => ({ range: rangeOf(span), target: session.uriOf(file) })),
    ),
  );

  connection.onDefinition((params, token) =>
    answer(params, token, (path, { start }) => {
      const link = service.definition(path, start);
      if (!link) return undefined;
      const uri = session.uriOf(link.file);
      if (!session.capabilities.textDocument?.definition?.linkSupport) return { uri, range: fileStart };
      return [
        { originSelectionRange: rangeOf(link.span), targetUri: uri, targetRange: fileStart, targetSelectionRange: fileStart },
      ];
    }),
  );

  connection.onReferences(async (params, token) => {
    const link = answer(params, token, (path, { start }) => service.definition(path, start));
    if (!link) return null;
    const spans = await service.referencesTo(link.file, session.sweep(token));
    return spans.map((span) => session.locationOf(span));
  });

  connection.onCompletion((params, token) =>
    answer(params, token, (path, { start }) => {
      // The list is of the folder as it is now, also where no watcher reports.
      session.disk.files.forget();
      const knowsFolders = session.capabilities.textDocument?.completion?.completionItemKind?.valueSet !== undefined;
      return service.completions(path, start).map((completion) => completionItemOf(completion, knowsFolders));
    }),
  );

  connection.languages.inlayHint.on((params, token) =>
    answer(params, token, (path, selection) => {
      if (!session.settingsFor(path).inlayHints) return [];
      const unfinished = typing.statementIn(path);
      const hints = service
        .hints(path, selection)
        .filter(({ span }) => !unfinished || span.end < unfinished.start || span.start > unfinished.end);
      return hints.map(({ span, label }) => ({
        position: positionOf(span.source, span.end),
        label: visible(label),
        paddingLeft: true,
      }));
    }),
  );
}
