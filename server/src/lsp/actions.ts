import { type CodeAction, CodeActionKind, type CodeActionParams, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { Edit, Fix } from '../rules/rule';
import { diagnosticOf } from './diagnostics';
import { type Session, throwIfCancelled } from './session';

const fixAllKind = `${CodeActionKind.SourceFixAll}.pathwise`;
export const actionKinds = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, fixAllKind];

/** Comes back with the action when the user has chosen it. */
interface Postponed {
  readonly uri: string;
  readonly version: number | undefined;
  readonly edit: CodeAction['edit'];
}

function actionsAt(session: Session, { textDocument, range, context }: CodeActionParams): CodeAction[] {
  const place = session.placeOf(textDocument.uri, range);
  if (!place) return [];
  const { service } = session;
  const { path, selection } = place;
  const isAsked = (kind: string): boolean => context.only?.some((asked) => `${kind}.`.startsWith(`${asked}.`)) ?? false;
  const actionOf = (kind: string, { title, edits }: Pick<Fix, 'title'> & { edits: readonly Edit[] }): CodeAction => ({
    title,
    kind,
    edit: session.workspaceEditOf(edits),
  });
  const actions: CodeAction[] = [];

  if (!context.only || isAsked(CodeActionKind.QuickFix)) {
    for (const { finding, fix, preferred } of service.quickFixes(path, selection)) {
      actions.push({
        ...actionOf(CodeActionKind.QuickFix, fix),
        diagnostics: [diagnosticOf(session, finding)],
        isPreferred: preferred,
      });
    }
  }
  if (!context.only || isAsked(CodeActionKind.RefactorRewrite)) {
    actions.push(...service.refactorings(path, selection).map((fix) => actionOf(CodeActionKind.RefactorRewrite, fix)));
  }
  // Only on request: it checks the file several times, and editors ask for actions whenever the cursor moves.
  const edits = isAsked(fixAllKind) ? service.safeFixes(path) : [];
  if (edits.length > 0) actions.push(actionOf(fixAllKind, { title: 'Apply all safe Pathwise fixes', edits }));
  return actions;
}

export function serveActions(session: Session): void {
  const { connection, documents } = session;

  connection.onCodeAction((params, token) => {
    throwIfCancelled(token);
    const actions = actionsAt(session, params);
    if (!session.capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit')) return actions;
    // VS Code applies an action's edit without a look at its version, so the edit is held back until it is about to be applied.
    const { uri } = params.textDocument;
    return actions.map(({ edit, ...action }) => ({
      ...action,
      data: { uri, version: documents.get(uri)?.version, edit } satisfies Postponed,
    }));
  });

  connection.onCodeActionResolve((action) => {
    const postponed: Postponed | undefined = action.data;
    if (!postponed) return action;
    if (documents.get(postponed.uri)?.version !== postponed.version) {
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The file has changed since this action was offered.');
    }
    return { ...action, edit: postponed.edit };
  });
}
