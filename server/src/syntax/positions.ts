import { countWhile } from './bisect';
import type { Source, Span } from './tree';

/** Both count from 1; a column is a UTF-16 unit. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const lineTables = new WeakMap<Source, readonly number[]>();

function lineStarts(source: Source): readonly number[] {
  const known = lineTables.get(source);
  if (known) return known;
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(source.text)) starts.push(lineEnd.lastIndex);
  lineTables.set(source, starts);
  return starts;
}

/** An offset outside the text counts as its nearer end. */
export function positionAt(source: Source, offset: number): Position {
  const starts = lineStarts(source);
  const inside = Math.max(0, Math.min(offset, source.text.length));
  const line = Math.max(
    1,
    countWhile(starts, (start) => start <= inside),
  );
  return { line, column: inside - (starts[line - 1] ?? 0) + 1 };
}

/** A column past the end of its line counts as that end, and a line past the last as the end of the text. */
export function offsetAt(source: Source, position: Position): number {
  const { start, end } = lineSpan(source, position.line);
  return Math.min(start + Math.max(0, position.column - 1), end);
}

/** A line without its line end. */
export function lineSpan(source: Source, line: number): Span {
  const { text } = source;
  const starts = lineStarts(source);
  const index = Math.max(1, line) - 1;
  const start = starts[index] ?? text.length;
  const next = starts[index + 1];
  if (next === undefined) return { source, start, end: text.length };
  return { source, start, end: next - (next - start >= 2 && text.startsWith('\r\n', next - 2) ? 2 : 1) };
}

/** Where a span stands in the file that the user sees. */
export function inDocument(span: Span): Span {
  const { embedding } = span.source;
  if (!embedding) return span;
  const { document, starts, ends } = embedding;
  const start = starts[span.start] ?? ends.at(-1) ?? 0;
  return { source: document, start, end: span.end > span.start ? Math.max(start, ends[span.end - 1] ?? start) : start };
}

export function textOf(span: Span): string {
  return span.source.text.slice(span.start, span.end);
}

/** The first line end in the source, or LF if it has none. */
export function lineEndOf(source: Source): string {
  return /\r\n?|\n/.exec(source.text)?.[0] ?? '\n';
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}
