// Findings as plain data. They hold on to no tree, so a file's memory is freed once it is done, and they can cross threads.
import type { Condition } from '../evaluate/facts/conditions';
import type { Target } from '../paths/target';
import type { Finding, Severity } from '../rules/rule';
import { lineSpan, positionAt } from '../syntax/positions';
import type { Span } from '../syntax/tree';
import { shownPath } from './session';

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** The finding's first line, cut short where it is very long. */
export interface Excerpt {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

export interface FindingRow extends Place {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly targets: readonly Target[];
  readonly when: readonly Condition[];
  /** Listed only because its rule was selected. */
  readonly heldBack: boolean;
  readonly excerpt: Excerpt;
  readonly related: readonly (Place & { readonly message: string })[];
  readonly fixes: readonly {
    readonly title: string;
    readonly safe: boolean;
    readonly edits: readonly (Place & { readonly text: string })[];
  }[];
}

const longestPart = 100;

export function placeOf(folder: string, { source, start, end }: Span): Place {
  const last = positionAt(source, end);
  return { file: shownPath(folder, source.path), ...positionAt(source, start), endLine: last.line, endColumn: last.column };
}

export function rowOf(folder: string, finding: Finding): FindingRow {
  const { span, rule, severity, message, targets, when, heldBack, related, fixes } = finding;
  const place = placeOf(folder, span);
  return {
    ...place,
    rule,
    severity: heldBack ? 'information' : severity,
    message,
    targets,
    when,
    heldBack,
    excerpt: excerptOf(span, lineSpan(span.source, place.line)),
    related: related.map((note) => ({ ...placeOf(folder, note.span), message: note.message })),
    fixes: fixes.map(({ title, safe, edits }) => ({
      title,
      safe,
      edits: edits.map((edit) => ({ ...placeOf(folder, edit.span), text: edit.text })),
    })),
  };
}

function excerptOf({ source: { text }, start, end }: Span, line: Span): Excerpt {
  const from = Math.max(line.start, start - longestPart);
  const markedEnd = Math.max(start, Math.min(end, line.end, start + 2 * longestPart));
  const to = Math.min(line.end, markedEnd + longestPart);
  return {
    before: (from > line.start ? '...' : '') + text.slice(from, start),
    marked: text.slice(start, markedEnd),
    after: text.slice(markedEnd, to) + (to < line.end ? '...' : ''),
  };
}
