import { fitted } from '../syntax/fitted';
import { undecoded } from '../paths/file-system';
import type { Span, StringLiteral, TemplateText } from '../syntax/tree';
import { amended, sameHole, unknown } from './holes';
import type { Hole, Literal, Piece, Provenance, Text } from './value';

export const maxTextLength = 65_536;
const maxPieces = 64;

/** Stands for a hole in `flatten`, where each hole takes one position. */
export const holeMark = '\uFFFC';

export const emptyText = ofPieces([]);

export function literal(text: string, origin?: StringLiteral | TemplateText, offset = 0, via?: Provenance): Literal {
  return { kind: 'literal', text, origin, offset, via };
}

export function text(value: string, origin?: StringLiteral | TemplateText): Text {
  if (origin && value.includes(undecoded)) return textFrom(unknown('undecoded', origin));
  return value === '' ? emptyText : textFrom({ kind: 'literal', text: value, origin, offset: 0, via: undefined });
}

export function character(value: string): Text {
  return { kind: 'text', pieces: [literal(value)], isChar: true };
}

function ofPieces(pieces: readonly Piece[]): Text {
  return { kind: 'text', pieces, isChar: false };
}

export function textFrom(...pieces: Piece[]): Text {
  return ofPieces(pieces);
}

export function concat(parts: readonly Text[]): Text {
  const pieces: Piece[] = [];
  let length = 0;
  for (const part of parts) {
    for (const piece of part.pieces) {
      pieces.push(piece);
      length += widthOf(piece);
    }
  }
  const joined = ofPieces(fitted(pieces));
  if (length > maxTextLength) return textFrom(unknown('limit', undefined, 'length'));
  if (pieces.length <= maxPieces) return joined;
  const whole = known(joined);
  return whole === undefined ? textFrom(...pieces.slice(0, 8), unknown('operation', undefined)) : text(whole);
}

/** The string itself, if no hole is left in it. */
export function known({ pieces }: Text): string | undefined {
  let result = '';
  for (const piece of pieces) {
    if (piece.kind === 'hole') return undefined;
    result += piece.text;
  }
  return result;
}

export function flatten({ pieces }: Text): string {
  let result = '';
  for (const piece of pieces) result += piece.kind === 'hole' ? holeMark : piece.text;
  return result;
}

/** Positions are those of `flatten`. Literals still know where they were written. */
export function slice(value: Text, start: number, end = Infinity): Text {
  const pieces: Piece[] = [];
  let at = 0;
  for (const piece of value.pieces) {
    const width = widthOf(piece);
    const from = Math.max(start - at, 0);
    const to = Math.min(end - at, width);
    at += width;
    if (from >= to) continue;
    const isWhole = piece.kind === 'hole' || to - from === width;
    pieces.push(isWhole ? piece : literal(piece.text.slice(from, to), piece.origin, piece.offset + from, piece.via));
  }
  return ofPieces(fitted(pieces));
}

export function mapLiterals(value: Text, change: (text: string) => string): Text {
  const pieces: Piece[] = [];
  for (const piece of value.pieces) {
    const changed = piece.kind === 'literal' ? change(piece.text) : '';
    if (piece.kind === 'hole' || changed === piece.text) pieces.push(piece);
    else if (changed)
      pieces.push(literal(changed, changed.length === piece.text.length ? piece.origin : undefined, piece.offset, piece.via));
  }
  return ofPieces(pieces);
}

export function holesOf(value: Text): Hole[] {
  return value.pieces.filter((piece) => piece.kind === 'hole');
}

/** The hole that a text starts with, if it starts with one. */
export function leadingHole(value: Text): Hole | undefined {
  const first = value.pieces[0];
  return first?.kind === 'hole' ? first : undefined;
}

export function loneHole(value: Text): Hole | undefined {
  return value.pieces.length === 1 ? leadingHole(value) : undefined;
}

export function withFirstPiece(value: Text, first: Piece): Text {
  return ofPieces(value.pieces.with(0, first));
}

/** Marks the first piece as the start of what came out of an object. */
export function withProvenance(value: Text, via: Provenance): Text {
  const first = value.pieces[0];
  return first ? withFirstPiece(withoutProvenance(value), withVia(first, via)) : value;
}

export function withoutProvenance(value: Text): Text {
  if (!value.pieces.some((piece) => piece.via)) return value;
  return ofPieces(value.pieces.map((piece) => (piece.via ? withVia(piece, undefined) : piece)));
}

function withVia(piece: Piece, via: Provenance | undefined): Piece {
  return piece.kind === 'hole' ? amended(piece, { via }) : literal(piece.text, piece.origin, piece.offset, via);
}

/** How many positions two texts share at their start. */
export function sharedLength(a: Text, b: Text, fold: (text: string) => string = (same) => same): number {
  let [left, right] = [flatten(a), flatten(b)];
  // Folding is dear, and cannot lengthen what is shared whole.
  if (!left.startsWith(right) && !right.startsWith(left)) [left, right] = [fold(left), fold(right)];
  const length = sharedCharacters(left, right);
  let at = left.indexOf(holeMark);
  if (at < 0 || at >= length) return length;
  const rightHoles = holesOf(b);
  for (const [index, one] of holesOf(a).entries()) {
    const other = rightHoles[index];
    if (!other || !sameHole(one, other)) break;
    at = left.indexOf(holeMark, at + 1);
    if (at < 0 || at >= length) return length;
  }
  return at;
}

/** By halves, since V8 compares two strings far faster than a loop compares their characters. */
function sharedCharacters(left: string, right: string): number {
  let [shared, most] = [0, Math.min(left.length, right.length)];
  while (most - shared > 32) {
    const middle = (shared + most) >> 1;
    if (left.slice(shared, middle) === right.slice(shared, middle)) shared = middle;
    else most = middle;
  }
  while (shared < most && left.charCodeAt(shared) === right.charCodeAt(shared)) shared++;
  return shared;
}

export function sameText(a: Text, b: Text): boolean {
  if (a === b) return true;
  // Most texts that differ do so in their first or last piece.
  if (clash(a.pieces[0], b.pieces[0], 'startsWith') || clash(a.pieces.at(-1), b.pieces.at(-1), 'endsWith')) return false;
  const flat = flatten(a);
  return flat === flatten(b) && (!flat.includes(holeMark) || sharedLength(a, b) === flat.length);
}

/** Where the first `length` characters of a literal stand in the source, if they stand there as they are. */
export function writtenSpan(piece: Literal, length = piece.text.length): Span | undefined {
  const { origin, offset } = piece;
  if (!origin) return undefined;
  const { source } = origin;
  const quoting = origin.kind === 'string' ? origin.quoting : 'bare';
  if (quoting === 'hereSingle' || quoting === 'hereDouble') return undefined;
  const start = origin.start + (quoting === 'bare' ? 0 : 1);
  const isVerbatim = source.text.startsWith(origin.value.slice(0, offset + length), start);
  return isVerbatim ? { source, start: start + offset, end: start + offset + length } : undefined;
}

function clash(a: Piece | undefined, b: Piece | undefined, overlaps: 'startsWith' | 'endsWith'): boolean {
  if (a === b) return false;
  if (a?.kind === 'hole' && b?.kind === 'hole') return !sameHole(a, b);
  return a?.kind !== 'literal' || b?.kind !== 'literal' || !(a.text[overlaps](b.text) || b.text[overlaps](a.text));
}

function widthOf(piece: Piece): number {
  return piece.kind === 'hole' ? 1 : piece.text.length;
}
