import { MessageType, ShowMessageNotification, type WorkspaceEdit } from 'vscode-languageserver';
import { nameOf } from '../paths/workspace-path';
import type { Edit } from '../rules/rule';
import type { Missed } from '../service/feature-types';
import { positionAt, textOf } from '../syntax/positions';
import { visible } from './hover-text';
import type { MissedReferences } from './protocol';
import type { Session } from './session';

/** A message names this many places, and the log has them all. */
const maxLinesShown = 10;

/** Without the names at either end that stay, so that the preview marks what changes. */
function narrowed({ span, text }: Edit): Edit {
  const [before = [], after = []] = [textOf(span), text].map((whole) => whole.split(/([\\/'"])/));
  const shared = (end: 'shift' | 'pop', index: 0 | -1): number => {
    let length = 0;
    while (before.length > 0 && before.at(index) === after.at(index)) {
      length += before[end]()?.length ?? 0;
      after[end]();
    }
    return length;
  };
  const start = span.start + shared('shift', 0);
  const end = span.end - shared('pop', -1);
  return { span: { source: span.source, start, end }, text: after.join('') };
}

export function moveEditOf(session: Session, edits: readonly Edit[]): WorkspaceEdit {
  return session.workspaceEditOf(edits.map(narrowed));
}

export function warn({ connection }: Session, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
}

export function listMissed(session: Session, missed: readonly Missed[], hasMoved: boolean): void {
  const { connection } = session;
  if (missed.length === 0) return;
  if (session.options.showsMissedReferences) {
    const references = missed.map(({ span, reason }) => ({ location: session.locationOf(span), reason }));
    void connection.sendNotification('pathwise/missedReferences', { references, hasMoved } satisfies MissedReferences);
    return;
  }
  const lines = missed.map(({ span, reason }) =>
    visible(`${nameOf(span.source.path)}:${positionAt(span.source, span.start).line}: ${reason}`),
  );
  const more = lines.length > maxLinesShown ? [`The log has ${lines.length - maxLinesShown} more.`] : [];
  connection.console.warn(lines.join('\n'));
  warn(session, ['Pathwise could not update these paths:', ...lines.slice(0, maxLinesShown), ...more].join('\n'));
}
