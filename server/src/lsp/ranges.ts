import type { Position, Range, TextEdit } from 'vscode-languageserver';
import type { Edit } from '../rules/rule';
import { positionAt } from '../syntax/positions';
import type { Source, Span } from '../syntax/tree';

export function positionOf(source: Source, offset: number): Position {
  const { line, column } = positionAt(source, offset);
  return { line: line - 1, character: column - 1 };
}

export function rangeOf({ source, start, end }: Span): Range {
  return { start: positionOf(source, start), end: positionOf(source, end) };
}

export function textEditOf({ span, text }: Edit): TextEdit {
  return { range: rangeOf(span), newText: text };
}
