import { Char, Trait, has, skip } from './characters';
import { type Cursor, endOfLine, find, lineStart, report, takeBare } from './cursor';
import { endOfEscape, escapedValue } from './escapes';
import { fitted } from './fitted';
import { parseSubexpression } from './primaries';
import { looksUnclosed } from './recovery';
import type { Quoting, StringLiteral, Template } from './tree';
import { parseVariable } from './variables';

/** A string being read: its finished parts, and the literal text gathered since `textStart`. */
interface Pieces {
  readonly parts: Template['parts'][number][];
  text: string;
  textStart: number;
}

function literal(p: Cursor, start: number, value: string, quoting: Quoting): StringLiteral {
  return { kind: 'string', source: p.source, start, end: p.pos, value, quoting };
}

function finish(p: Cursor, start: number, pieces: Pieces, textEnd: number, quoting: Quoting): StringLiteral | Template {
  if (pieces.parts.length === 0) return literal(p, start, pieces.text, quoting);
  endText(p, pieces, textEnd);
  return { kind: 'template', source: p.source, start, end: p.pos, quoting, parts: fitted(pieces.parts) };
}

function endText(p: Cursor, pieces: Pieces, end: number): void {
  const { text: value, textStart: start } = pieces;
  if (value !== '') pieces.parts.push({ kind: 'templateText', source: p.source, start, end, value });
  pieces.text = '';
}

function copy(p: Cursor, pieces: Pieces, end: number): void {
  pieces.text += p.text.slice(p.pos, end);
  p.pos = end;
}

function reportUnclosed(p: Cursor, open: number): void {
  p.hasUnclosedString = true;
  report(p, open, p.pos, 'This string has no closing quote.');
}

export function parseSingleQuoted(p: Cursor): StringLiteral {
  const start = p.pos;
  return literal(p, start, readSingleQuoted(p), 'single');
}

function readSingleQuoted(p: Cursor): string {
  const { codes, text, pos: open } = p;
  let value = '';
  let from = open + 1;
  let firstLine = true;
  for (let pos = from; ; pos++) {
    const code = codes[pos] as Char;
    if (code > Char.SingleQuote) continue;
    if (code === Char.SingleQuote) {
      value += text.slice(from, pos);
      p.pos = from = ++pos;
      if (codes[pos] !== Char.SingleQuote) return value;
    } else if (code === Char.End || (firstLine && (code === Char.LineFeed || code === Char.Return))) {
      firstLine = false;
      if (code !== Char.End && !looksUnclosed(p, pos, Char.SingleQuote)) continue;
      p.pos = pos;
      reportUnclosed(p, open);
      return value + text.slice(from, pos);
    }
  }
}

export function parseDoubleQuoted(p: Cursor): StringLiteral | Template {
  const { codes, pos: start } = p;
  const end = skip(codes, start + 1, Trait.PlainInString);
  if (codes[end] === Char.DoubleQuote && codes[end + 1] !== Char.DoubleQuote) {
    p.pos = end + 1;
    return literal(p, start, p.text.slice(start + 1, end), 'double');
  }
  const pieces: Pieces = { parts: [], text: '', textStart: start + 1 };
  return finish(p, start, pieces, readDoubleQuoted(p, pieces), 'double');
}

/** Returns where the text ends, which is before the closing quote if there is one. */
function readDoubleQuoted(p: Cursor, pieces: Pieces): number {
  const { codes } = p;
  const open = p.pos++;
  let firstLine = true;
  for (;;) {
    copy(p, pieces, skip(codes, p.pos, Trait.PlainInString));
    const code = codes[p.pos];
    if (code === Char.Dollar) readDollar(p, pieces, true);
    else if (code === Char.Backtick) readEscape(p, pieces);
    else if (code === Char.Ignored) p.pos++;
    else if (code === Char.DoubleQuote) {
      if (codes[++p.pos] !== Char.DoubleQuote) return p.pos - 1;
      copy(p, pieces, p.pos + 1);
    } else if (code === Char.End || (firstLine && looksUnclosed(p, p.pos, Char.DoubleQuote))) {
      reportUnclosed(p, open);
      return p.pos;
    } else {
      firstLine = false;
      copy(p, pieces, p.pos + 1);
    }
  }
}

function readDollar(p: Cursor, pieces: Pieces, escapesQuotes: boolean): void {
  const start = p.pos;
  const isSubexpression = p.codes[start + 1] === Char.OpenParen;
  if (isSubexpression && escapesQuotes) unescapeQuotes(p.codes, start + 2);
  const part = isSubexpression ? parseSubexpression(p, 'subexpression') : parseVariable(p);
  if (!part) return copy(p, pieces, start + 1);
  endText(p, pieces, start);
  pieces.parts.push(part);
  pieces.textStart = p.pos;
}

const escapedQuoteReach = 1000;
const plainQuote = -1;

/**
 * Inside `"$( )"`, PowerShell turns a doubled or backticked quote into a plain one before it reads the code. Ignoring the
 * inner half of each does the same and keeps the offsets.
 */
function unescapeQuotes(codes: Uint8Array, start: number): void {
  let escaped: number[] | undefined;
  let open = 1;
  let inSingleQuotes = false;
  for (let pos = start; open > 0; pos++) {
    const code = codes[pos];
    if (code === Char.End || pos > start + escapedQuoteReach) return;
    if (code === Char.OpenParen) open++;
    else if (code === Char.CloseParen) open--;
    else if (code === Char.SingleQuote && (escaped?.length ?? 0) % 2 === 0) inSingleQuotes = !inSingleQuotes;
    else if ((code === Char.DoubleQuote || code === Char.Backtick) && !inSingleQuotes) {
      if (codes[pos + 1] === Char.DoubleQuote) (escaped ??= []).push(pos++);
      else if (code !== Char.DoubleQuote) continue;
      // After the first escaped quote, a plain one opens or closes a string like any other.
      else if (escaped) escaped.push(plainQuote);
      else return;
    }
  }
  if (!escaped || escaped.length % 2 !== 0) return;
  escaped.forEach((pos, index) => {
    if (pos !== plainQuote) codes.set(index % 2 === 0 ? [Char.DoubleQuote, Char.Ignored] : [Char.Ignored, Char.DoubleQuote], pos);
  });
}

function readEscape(p: Cursor, pieces: Pieces): void {
  const { codes, text, pos } = p;
  if (codes[pos + 1] === Char.End) return copy(p, pieces, pos + 1);
  p.pos = endOfEscape(text, pos);
  pieces.text += escapedValue(text.slice(pos + 1, p.pos));
}

/** Reads the bare word at the cursor, which may hold quotes, escapes, variables and subexpressions. */
export function parseWord(p: Cursor): StringLiteral | Template {
  const { codes, pos: start } = p;
  const end = skip(codes, start, Trait.PlainInWord);
  if (has(codes, end, Trait.EndsWord)) return takeBare(p, end);
  const pieces: Pieces = { parts: [], text: '', textStart: start };
  while (!has(codes, p.pos, Trait.EndsWord)) {
    const code = codes[p.pos];
    if (code === Char.Dollar) readDollar(p, pieces, true);
    else if (code === Char.Backtick) readEscape(p, pieces);
    else if (code === Char.SingleQuote) pieces.text += readSingleQuoted(p);
    else if (code === Char.DoubleQuote) readDoubleQuoted(p, pieces);
    else copy(p, pieces, skip(codes, p.pos, Trait.PlainInWord));
  }
  return finish(p, start, pieces, p.pos, 'bare');
}

/** A word in which nothing expands: the name of a function, or of a command without `&` or `.`. */
export function parseLiteralWord(p: Cursor): StringLiteral {
  const word = parseWord(p);
  if (word.kind === 'string') return word;
  const pieces = word.parts.map((part) => (part.kind === 'templateText' ? part.value : p.text.slice(part.start, part.end)));
  return literal(p, word.start, pieces.join(''), 'bare');
}

export function parseHereString(p: Cursor): StringLiteral | Template {
  const { codes, pos: start } = p;
  const expands = codes[start + 1] === Char.DoubleQuote;
  const quoting = expands ? 'hereDouble' : 'hereSingle';
  const footer = expands ? '"@' : "'@";
  const headerEnd = skip(codes, start + 2, Trait.Blank);
  const body = headerEnd + (codes[headerEnd] === Char.Return ? 2 : 1);
  const close = codes[body - 1] === Char.LineFeed ? find(p, `\n${footer}`, body - 1) : -1;
  if (close < 0) {
    p.pos = endOfLine(p, start);
    const needs = p.pos > headerEnd ? 'must start on the line after its opening quote' : `needs ${footer} at the start of a line`;
    report(p, start, p.pos, `This here-string ${needs}.`);
    // An indented footer still shows where the text was meant to end.
    const indented = p.pos === headerEnd ? find(p, footer, body) : -1;
    if (indented >= 0 && skip(codes, lineStart(p, indented), Trait.Blank) === indented) p.pos = indented + 2;
    return literal(p, start, '', quoting);
  }
  if (!expands || close < body) {
    p.pos = close + 3;
    return literal(p, start, p.text.slice(body, codes[close - 1] === Char.Return ? close - 1 : close), quoting);
  }
  p.pos = body;
  const pieces: Pieces = { parts: [], text: '', textStart: body };
  return finish(p, start, pieces, readHereText(p, start, pieces), quoting);
}

/** The first footer may belong to a here-string inside a subexpression, so the real one is found by reading. */
function readHereText(p: Cursor, open: number, pieces: Pieces): number {
  const { codes } = p;
  for (;;) {
    copy(p, pieces, skip(codes, p.pos, Trait.PlainInString));
    const { pos } = p;
    const code = codes[pos];
    const next = pos + (code === Char.Return ? 2 : 1);
    if (code === Char.Dollar) readDollar(p, pieces, false);
    else if (code === Char.Backtick) readEscape(p, pieces);
    else if (code === Char.End) {
      reportUnclosed(p, open);
      return pos;
    } else if (code !== Char.DoubleQuote && codes[next] === Char.DoubleQuote && codes[next + 1] === Char.At) {
      p.pos = next + 2;
      return pos;
    } else copy(p, pieces, next);
  }
}
