import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  Command,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
} from 'vscode-languageserver';
import type { Edit, Fix } from '../rules/rule';
import type { RuleScope } from '../service/fixes';
import { diagnosticOf } from './diagnostics';
import type { Pacer } from './pacer';
import { type Session, throwIfCancelled } from './session';

const fixAllKind = `${CodeActionKind.SourceFixAll}.pathwise`;
const applyCommand = 'pathwise.applyAction';

/** An editor that takes no code action literals gets commands, whose edits the server asks it to apply. */
export function actionCapabilities({ textDocument, workspace }: ClientCapabilities): ServerCapabilities {
  if (textDocument?.codeAction?.codeActionLiteralSupport) {
    const codeActionKinds = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, fixAllKind];
    return { codeActionProvider: { codeActionKinds, resolveProvider: true } };
  }
  return workspace?.applyEdit ? { codeActionProvider: true, executeCommandProvider: { commands: [applyCommand] } } : {};
}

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
        isPreferred: session.capabilities.textDocument?.codeAction?.isPreferredSupport ? preferred : undefined,
      });
    }
    for (const { scope, count } of service.ruleFixes(path, selection)) {
      actions.push({ title: `Fix all ${count} ${scope.rule} findings in this file`, kind: CodeActionKind.QuickFix, scope });
    }
  }
  if (!context.only || isAsked(CodeActionKind.RefactorRewrite)) {
    const unlisted = service.refactorings(path, selection).filter((fix) => !actions.some(({ title }) => title === fix.title));
    actions.push(...unlisted.map((fix) => actionOf(CodeActionKind.RefactorRewrite, fix)));
  }
  // Only on request: it checks the file several times, and editors ask for actions whenever the cursor moves.
  const edits = isAsked(fixAllKind) ? service.safeFixes(path) : [];
  if (edits.length > 0) actions.push(actionOf(fixAllKind, { title: 'Apply all safe Pathwise fixes', edits }));
  return actions;
}

export function serveActions(session: Session, pacer: Pacer): void {
  const { connection, documents } = session;

  function editOf({ uri, version, edit, scope }: Postponed): CodeAction['edit'] {
    if (documents.get(uri)?.version !== version) {
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The file has changed since this action was offered.');
    }
    return scope ? session.workspaceEditOf(session.service.fixRule(session.pathOf(uri), scope)) : edit;
  }

  connection.onCodeAction(async (params, token) => {
    const { uri } = params.textDocument;
    const version = documents.get(uri)?.version;
    const isCurrent = (): boolean => documents.get(uri)?.version === version;
    // Editors ask after each key, and the next key must not wait for that check.
    if (!params.context.only) await pacer.check(session.pathOf(uri), () => isCurrent() && !token.isCancellationRequested);
    throwIfCancelled(token);
    if (!isCurrent()) throw new ResponseError(LSPErrorCodes.ContentModified, 'The file has changed.');
    const supported = session.capabilities.textDocument?.codeAction;
    return actionsAt(session, params).map(({ edit, scope, ...action }) => {
      const data: Postponed = { uri, version, edit, scope };
      if (!supported?.codeActionLiteralSupport) return Command.create(action.title, applyCommand, data);
      // VS Code applies an action's edit without a look at its version, so the edit is held back until it is about to be applied.
      const resolves = supported.dataSupport && supported.resolveSupport?.properties.includes('edit');
      return resolves ? { ...action, data } : { ...action, edit: editOf(data) };
    });
  });

  connection.onCodeActionResolve((action) => (action.data ? { ...action, edit: editOf(action.data) } : action));

  connection.onExecuteCommand(async ({ command, arguments: [postponed] = [] }) => {
    const edit = command === applyCommand && postponed ? editOf(postponed) : undefined;
    if (!edit) throw new ResponseError(LSPErrorCodes.RequestFailed, `${command} is not a command that Pathwise offered.`);
    await connection.workspace.applyEdit(edit);
  });
}
