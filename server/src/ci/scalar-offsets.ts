// Where each character of a scalar's value stands in the file, past quotes, escapes, indentation and folded lines.
import type { Scalar } from './yaml';

export interface Offsets {
  readonly starts: number[];
  readonly ends: number[];
}

const tokens: Readonly<Record<Scalar['style'], RegExp>> = {
  plain: /[ \t\r\n]+|[^ \t\r\n]+/g,
  single: /''|[ \t\r\n]+|[^ \t\r\n']+/g,
  double: /\\(?:\r?\n[ \t]*|x..|u....|U.{8}|.)|[ \t\r\n]+|[^ \t\r\n\\]+/g,
  literal: /[ \t\r\n]+|[^ \t\r\n]+/g,
  folded: /[ \t\r\n]+|[^ \t\r\n]+/g,
};

export function isBlock({ style }: Scalar): boolean {
  return style === 'literal' || style === 'folded';
}

/** Where the value's text starts: after the quote, or on the line after a block's header. */
export function contentStart(text: string, scalar: Scalar): number {
  if (!isBlock(scalar)) return scalar.start + (scalar.style === 'plain' ? 0 : 1);
  return Math.min(text.indexOf('\n', scalar.start) + 1 || scalar.end, scalar.end);
}

export function offsetsOf(text: string, scalar: Scalar): Offsets {
  const { value, style } = scalar;
  const offsets: Offsets = { starts: [], ends: [] };
  const from = contentStart(text, scalar);
  const content = text.slice(from, style === 'single' || style === 'double' ? scalar.end - 1 : scalar.end);
  const blanks = /[ \t\r\n]*/y;
  for (const { 0: token, index } of content.matchAll(tokens[style])) {
    const start = from + index;
    const isBlank = /^[ \t\r\n]/.test(token);
    if (style === 'single' ? token === "''" : style === 'double' && token[0] === '\\') {
      const isPair = token[1] === 'U' && parseInt(token.slice(2), 16) > 0xffff;
      for (let count = token.includes('\n') ? 0 : isPair ? 2 : 1; count > 0; count--) add(offsets, start, start + token.length);
    } else if (isBlank && isBlock(scalar)) {
      blanks.lastIndex = offsets.starts.length;
      alignBlanks(offsets, blanks.exec(value)?.[0] ?? '', token, start, index === 0);
    } else if (isBlank && token.includes('\n')) {
      // One line break folds to a space, and several to one fewer.
      const breaks = token.split('\n').length - 1;
      for (let count = Math.max(1, breaks - 1); count > 0; count--) add(offsets, start, start + token.length);
    } else {
      for (let at = start; at < start + token.length; at++) add(offsets, at, at + 1);
    }
  }
  // A block that ends the file still has its final line break.
  while (offsets.starts.length < value.length) add(offsets, scalar.end, scalar.end);
  return offsets;
}

function add({ starts, ends }: Offsets, start: number, end: number): void {
  starts.push(start);
  ends.push(end);
}

/** In a block, `kept` is what the blanks and line breaks `written` at `start` come to. */
function alignBlanks(offsets: Offsets, kept: string, written: string, start: number, opensBlock: boolean): void {
  const breaks = [...written.matchAll(/\r?\n/g)].map(({ 0: found, index }) => ({ start: index, end: index + found.length }));
  const lines = kept.split('\n');
  for (const [number, { length }] of lines.entries()) {
    const isLast = number === lines.length - 1;
    const lineEnd = (isLast ? undefined : breaks[number]?.start) ?? written.length;
    for (let column = 0; column < length; column++) {
      // Indentation is cut from the start of a line, so what is kept of it stands at the end.
      const at = number === 0 && !opensBlock ? column : lineEnd - length + column;
      const isFold = at === breaks[0]?.start && number === 0;
      add(offsets, start + at, start + (isFold ? written.length : at + 1));
    }
    if (!isLast) add(offsets, start + lineEnd, start + (breaks[number]?.end ?? lineEnd));
  }
}
