import { Char, Trait, codesOf, fold, has, skip } from './characters';
import { keyOf } from './keys';
import type { Attribute, Broken, Name, Problem, Source, Span, StringLiteral } from './tree';

export const MAX_PROBLEMS = 100;

/** What a further reading of a script with mistakes knows and may spend. See recovery.ts. */
export interface Recovery {
  /** Whether a string that spans lines may be taken for an unclosed one. */
  readonly doubtsStrings: boolean;
  /** How many `}` are still to be accounted for, at or after `missingFrom`. */
  missingBraces: number;
  readonly missingFrom: number;
  /** Every step over line ends: from the first of them to the next code. */
  readonly crossings: { readonly from: number; readonly to: number; startsItem: boolean }[];
  /** The keys of `Cursor.attributes` in order, so that a reading can be undone. */
  readonly attributeStarts: number[];
  /** Characters that may still be read again. */
  budget: number;
}

/** The state of one reading of a source. There are no tokens: each rule looks at the characters at `pos`. */
export interface Cursor {
  readonly source: Source;
  readonly text: string;
  readonly folded: string;
  readonly codes: Uint8Array;
  readonly recovery: Recovery | undefined;
  pos: number;
  /** The last run of line ends and comments crossed, which every look ahead would cross again. */
  gapStart: number;
  gapEnd: number;
  readonly comments: Span[];
  readonly problems: Problem[];
  pwshSyntax: Span | undefined;
  /** Where the statement (or entry, clause, member) in hand starts. */
  itemStart: number;
  /** Where the cursor stood when that item, and when anything, last went wrong, or -1. */
  troubleAt: number;
  lastTroubleAt: number;
  depth: number;
  /** The most chained links above any leaf of the expression in hand. */
  links: number;
  inConfiguration: boolean;
  hasUnclosedString: boolean;
  /** Offsets of the `{` that were never closed. */
  readonly unclosedBraces: number[];
  /** Attributes are read ahead for `param` and `class`; reading nested ones again would take exponential time. */
  readonly attributes: Map<number, Attribute>;
  /** Terminators that a search did not find, and where it began. */
  readonly absent: Map<string, number>;
}

export function cursorOn(source: Source, recovery: Recovery | undefined): Cursor {
  const folded = withoutPlaceholders(fold(source.text), source);
  return {
    source,
    text: source.text,
    folded,
    codes: codesOf(folded),
    recovery,
    pos: 0,
    gapStart: -1,
    gapEnd: -1,
    comments: [],
    problems: [],
    pwshSyntax: undefined,
    itemStart: 0,
    troubleAt: -1,
    lastTroubleAt: -1,
    depth: 0,
    links: 0,
    inConfiguration: false,
    hasUnclosedString: false,
    unclosedBraces: [],
    attributes: new Map(),
    absent: new Map(),
  };
}

/** A placeholder reads as letters, which stand for themselves in a word or a string, as the text pasted over it will. */
function withoutPlaceholders(folded: string, { embedding }: Source): string {
  const placeholders = embedding?.placeholders ?? [];
  const masked = placeholders.map(
    ({ start, end }, index) => folded.slice(placeholders[index - 1]?.end ?? 0, start) + 'z'.repeat(end - start),
  );
  return masked.join('') + folded.slice(placeholders.at(-1)?.end ?? 0);
}

/** Steps over blanks, comments and line continuations, and returns the character after them. */
export function skipBlanks(p: Cursor): Char {
  const codes = p.codes;
  let pos = p.pos;
  let code = codes[pos] as Char;
  while (code === Char.Space) code = codes[++pos] as Char;
  p.pos = pos;
  return has(codes, pos, Trait.StartsBlanks) ? skipRareBlanks(p) : code;
}

function skipRareBlanks(p: Cursor): Char {
  const codes = p.codes;
  for (;;) {
    const pos = (p.pos = skip(codes, p.pos, Trait.Blank));
    const code = codes[pos] as Char;
    const next = codes[pos + 1];
    if (code === Char.Hash) skipComment(p, endOfLine(p, pos));
    else if (code === Char.Less && next === Char.Hash) skipBlockComment(p);
    else if (code !== Char.Backtick || !has(codes, pos + 1, Trait.Blank | Trait.EndsLine)) return code;
    else p.pos += next === Char.Return ? 3 : next === Char.End ? 1 : 2;
  }
}

function skipBlockComment(p: Cursor): void {
  const close = find(p, '#>', p.pos + 2);
  if (close < 0) report(p, p.pos, p.pos + 2, "This comment has no closing '#>'.");
  skipComment(p, close < 0 ? endOfLine(p, p.pos) : close + 2);
}

function skipComment(p: Cursor, end: number): void {
  const { comments } = p;
  const count = comments.length;
  // Looking ahead for `else` or a pipe passes the same comment twice.
  if (count === 0 || (comments[count - 1] as Span).end <= p.pos) comments.push({ source: p.source, start: p.pos, end });
  p.pos = end;
}

/** Like `skipBlanks`, but over line ends too. */
export function skipLines(p: Cursor): Char {
  const code = skipBlanks(p);
  if (code !== Char.LineFeed && code !== Char.Return) return code;
  if (p.pos === p.gapStart) p.pos = p.gapEnd;
  else crossGap(p);
  return p.codes[p.pos] as Char;
}

function crossGap(p: Cursor): void {
  const { codes, recovery, pos: from } = p;
  let code: Char;
  do {
    p.pos = skip(codes, p.pos, Trait.Space);
    code = skipBlanks(p);
  } while (code === Char.LineFeed || code === Char.Return);
  if (recovery) recovery.crossings.push({ from, to: p.pos, startsItem: false });
  else {
    p.gapStart = from;
    p.gapEnd = p.pos;
  }
}

export function skipSeparators(p: Cursor): Char {
  let code = skipLines(p);
  while (code === Char.Semicolon) {
    p.pos++;
    code = skipLines(p);
  }
  return code;
}

/** Moves to the next code, on whatever line, but only if it starts with this character. */
export function reaches(p: Cursor, code: Char): boolean {
  const { pos } = p;
  if (skipLines(p) === code) return true;
  p.pos = pos;
  return false;
}

/** Steps over a keyword, given in lower case, if it is the next code on whatever line. */
export function takeKeyword(p: Cursor, keyword: string): boolean {
  const { codes, pos } = p;
  skipLines(p);
  let end = p.pos;
  let matched = 0;
  for (; matched < keyword.length && ((codes[end] as number) | 32) === keyword.charCodeAt(matched); matched++) end++;
  const found =
    matched === keyword.length &&
    (has(codes, end, Trait.EndsWord) || codes[end] === Char.OpenBracket || codes[end] === Char.Dollar || codes[end] === Char.At);
  p.pos = found ? end : pos;
  return found;
}

export function endOfLine(p: Cursor, offset: number): number {
  return skip(p.codes, offset, Trait.PlainInLine);
}

export function lineStart(p: Cursor, offset: number): number {
  const start = offset === 0 ? 0 : p.folded.lastIndexOf('\n', offset - 1) + 1;
  return p.text[start] === '\ufeff' ? start + 1 : start;
}

/** `indexOf` that remembers a miss, so that many unclosed constructs do not each search to the end. */
export function find(p: Cursor, terminator: string, from: number): number {
  if (from >= (p.absent.get(terminator) ?? Infinity)) return -1;
  const found = p.folded.indexOf(terminator, from);
  if (found < 0) p.absent.set(terminator, from);
  return found;
}

/** Records a problem, unless it only follows from the last one: a statement gets one, and so does a place. */
export function report(p: Cursor, start: number, end: number, message: string): void {
  if (p.troubleAt >= 0) return;
  p.troubleAt = p.pos;
  if (p.lastTroubleAt === p.pos) return;
  p.lastTroubleAt = p.pos;
  if (p.problems.length < MAX_PROBLEMS) p.problems.push({ source: p.source, start, end, message });
}

/** Reports that something should follow the text from `after` to the cursor, and returns the empty place for it. */
export function missing(p: Cursor, after: number, what: string): Broken {
  report(p, after, p.pos, `Expected ${what} after ${quote(p, after, p.pos)}.`);
  return broken(p, p.pos, p.pos);
}

/** A short piece of the script for a message, on one line and free of control characters. */
export function quote(p: Cursor, start: number, end: number): string {
  const shown = p.text
    .slice(start, Math.min(end, start + 30))
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return `'${shown}${end > start + 30 ? '...' : ''}'`;
}

export function notePwshSyntax(p: Cursor, start: number, end: number): void {
  if (!p.pwshSyntax || start < p.pwshSyntax.start) p.pwshSyntax = { source: p.source, start, end };
}

export function broken(p: Cursor, start: number, end: number): Broken {
  return { kind: 'broken', source: p.source, start, end };
}

/** Takes the text from the cursor to `end` as a bare string. */
export function takeBare(p: Cursor, end: number): StringLiteral {
  const start = p.pos;
  p.pos = end;
  return { kind: 'string', source: p.source, start, end, value: p.text.slice(start, end), quoting: 'bare' };
}

export function takeName(p: Cursor, end: number): Name {
  const start = p.pos;
  const text = p.text.slice(start, end);
  p.pos = end;
  return { source: p.source, start, end, text, key: keyOf(text) };
}
