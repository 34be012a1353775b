import { type CodeAction, CodeActionKind, type CodeActionParams, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { Edit, Fix } from '../rules/rule';
import type { RuleScope } from '../service/fixes';
import { diagnosticOf } from './diagnostics';
import { type Session, throwIfCancelled } from './session';

const fixAllKind = `${CodeActionKind.SourceFixAll}.pathwise`;
export const actionKinds = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, fixAllKind];

/** Comes back with the action when the user has chosen it. */
interface Postponed {
  readonly uri: string;
  readonly version: number | undefined;
  readonly edit: CodeAction['edit'];
  /** In place of an edit, which takes several checks of the file to work out. */
  readonly scope?: RuleScope;
}

type Action = CodeAction & Pick<Postponed, 'scope'>;

function actionsAt(session: Session, { textDocument, range, context }: CodeActionParams): Action[] {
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
  const actions: Action[] = [];

  if (!context.only || isAsked(CodeActionKind.QuickFix)) {
    for (const { finding, fix, preferred } of service.quickFixes(path, selection)) {
      actions.push({
        ...actionOf(CodeActionKind.QuickFix, fix),
        diagnostics: [diagnosticOf(session, finding)],
        isPreferred: preferred,
      });
    }
    for (const { scope, count } of service.ruleFixes(path, selection)) {
      actions.push({ title: `Fix all ${count} ${scope.rule} findings in this file`, kind: CodeActionKind.QuickFix, scope });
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
  const editOf = ({ uri, edit, scope }: Omit<Postponed, 'version'>): CodeAction['edit'] =>
    scope ? session.workspaceEditOf(session.service.fixRule(session.pathOf(uri), scope)) : edit;

  connection.onCodeAction((params, token) => {
    throwIfCancelled(token);
    const actions = actionsAt(session, params);
    const { uri } = params.textDocument;
    if (!session.capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit')) {
      return actions.map(({ edit, scope, ...action }) => ({ ...action, edit: editOf({ uri, edit, scope }) }));
    }
    // VS Code applies an action's edit without a look at its version, so the edit is held back until it is about to be applied.
    return actions.map(({ edit, scope, ...action }) => ({
      ...action,
      data: { uri, version: documents.get(uri)?.version, edit, scope } satisfies Postponed,
    }));
  });

  connection.onCodeActionResolve((action) => {
    const postponed: Postponed | undefined = action.data;
    if (!postponed) return action;
    if (documents.get(postponed.uri)?.version !== postponed.version) {
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The file has changed since this action was offered.');
    }
    return { ...action, edit: editOf(postponed) };
  });
}
