/**
 * PowerShell's grammar lets an unclosed quote or bracket swallow the lines after it. A script that had problems is therefore
 * read again, taking hints from its layout. Valid code never comes here.
 */
import { Char, Trait, has, skip } from './characters';
import { type Cursor, type Recovery, endOfLine, lineStart } from './cursor';
import type { Source } from './tree';

export function planRecovery(source: Source, doubtsStrings: boolean, unclosedBraces: readonly number[]): Recovery {
  return {
    doubtsStrings,
    missingBraces: unclosedBraces.length,
    missingFrom: unclosedBraces.reduce((first, open) => Math.min(first, open), source.text.length),
    crossings: [],
    attributeStarts: [],
    budget: 2 * source.text.length + 200_000,
  };
}

/** Reads an item. If it went wrong after running into a line that looks like the next item, reads it again up to there. */
export function readFenced<T>(p: Cursor, recovery: Recovery, rule: (p: Cursor) => T): T {
  const { pos: start, codes, comments, problems, unclosedBraces, links } = p;
  const { crossings, attributeStarts, missingBraces } = recovery;
  const commentCount = comments.length;
  const problemCount = problems.length;
  const crossingCount = crossings.length;
  const attributeCount = attributeStarts.length;
  const braceCount = unclosedBraces.length;
  const arrival = crossings.at(-1);
  if (arrival?.to === start) arrival.startsItem = true;
  const item = rule(p);
  const fence = p.troubleAt >= 0 && recovery.budget > 0 ? findFence(p, start, crossings.slice(crossingCount)) : undefined;
  if (fence === undefined) return item;

  recovery.budget -= p.pos - start;
  recovery.missingBraces = missingBraces;
  comments.length = commentCount;
  problems.length = problemCount;
  crossings.length = crossingCount;
  unclosedBraces.length = braceCount;
  for (const offset of attributeStarts.splice(attributeCount)) p.attributes.delete(offset);
  p.pos = p.itemStart = start;
  p.troubleAt = p.lastTroubleAt = -1;
  p.links = links;
  const lineEnd = codes[fence] as number;
  codes[fence] = Char.End;
  const shorter = rule(p);
  codes[fence] = lineEnd;
  return shorter;
}

const continuation = /[)}\]|]|(?:else|elseif|catch|finally|until)\b/iy;

function findFence(p: Cursor, start: number, crossings: Recovery['crossings']): number | undefined {
  let indent: number | undefined;
  for (const { from, to, startsItem } of crossings) {
    if (to > p.troubleAt) continue;
    indent ??= indentAt(p, start);
    const next = indentAt(p, to);
    continuation.lastIndex = to;
    const continues = p.codes[to] === Char.OpenBrace ? !startsItem : continuation.test(p.folded);
    if (next < indent || (next === indent && !continues)) return from;
  }
  return undefined;
}

/** The width of the blanks that start the line, a tab counting as four. */
function indentAt(p: Cursor, offset: number): number {
  let width = 0;
  for (let pos = lineStart(p, offset); has(p.codes, pos, Trait.Blank); pos++) width += p.codes[pos] === Char.Tab ? 4 : 1;
  return width;
}

/** Whether the `}` at the cursor is an outer block's: one is missing, and this one stands left of the statement in hand. */
export function closesOuterBlock(p: Cursor, recovery: Recovery, open: number): boolean {
  if (recovery.missingBraces <= 0 || open < recovery.missingFrom) return false;
  const crossing = recovery.crossings.at(-1);
  return crossing?.to === p.pos && indentAt(p, p.pos) < indentAt(p, p.itemStart);
}

/** Whether a string that has reached the end of its first line was meant to end there: its next quote looks like an opening one. */
export function looksUnclosed(p: Cursor, lineEnd: number, mark: Char): boolean {
  const { codes, recovery } = p;
  if (!recovery?.doubtsStrings) return false;
  const close = nextQuote(codes, lineEnd, mark, p.text.length);
  if (close < 0) return true;
  const end = endOfLine(p, close);
  let count = 0;
  for (let at = close; at >= 0; at = nextQuote(codes, at + 1, mark, end)) count++;
  return count % 2 === 0 || skip(codes, close + 1, Trait.Name) > close + 1 || codes[close - 1] === Char.At;
}

function nextQuote(codes: Uint8Array, from: number, mark: Char, end: number): number {
  for (let pos = from; pos < end && codes[pos] !== Char.End; pos++) {
    if (codes[pos] === Char.Backtick && mark === Char.DoubleQuote) pos++;
    else if (codes[pos] === mark && codes[++pos] !== mark) return pos - 1;
  }
  return -1;
}
