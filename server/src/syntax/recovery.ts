/**
 * PowerShell's grammar lets an unclosed quote or bracket swallow the lines after it. A script that had problems is therefore
 * read a second time, taking hints from its layout. Valid code never comes here.
 */
import { Char, Trait, has, skip } from './characters';
import { type Cursor, type Recovery, endOfLine } from './cursor';

export function planRecovery(first: Cursor, doubtsStrings: boolean): Recovery {
  return {
    doubtsStrings,
    cutStrings: 0,
    missingBraces: first.unclosedBraces.length,
    missingFrom: first.unclosedBraces.at(-1) ?? 0,
    crossings: [],
    budget: 2 * first.text.length + 200_000,
  };
}

/** Reads an item. If it went wrong after running into a line that looks like the next item, reads it again up to there. */
export function readFenced<T>(p: Cursor, recovery: Recovery, rule: (p: Cursor) => T): T {
  const { pos: start, codes, comments, problems, links } = p;
  const { crossings, missingBraces } = recovery;
  const [commentCount, problemCount, crossingCount] = [comments.length, problems.length, crossings.length];
  const item = rule(p);
  const fence = p.troubleAt >= 0 && recovery.budget > 0 ? findFence(p, start, crossings.slice(crossingCount)) : undefined;
  if (fence === undefined) return item;

  recovery.budget -= p.pos - start;
  recovery.missingBraces = missingBraces;
  comments.length = commentCount;
  problems.length = problemCount;
  crossings.length = crossingCount;
  p.attributes.clear();
  p.pos = p.itemStart = start;
  p.troubleAt = p.lastTroubleAt = -1;
  p.links = links;
  const lineEnd = codes[fence] as number;
  codes[fence] = Char.End;
  const shorter = rule(p);
  codes[fence] = lineEnd;
  return shorter;
}

const continuation = /[)}\]{|]|(?:else|elseif|catch|finally|until)\b/iy;

function findFence(p: Cursor, start: number, crossings: Recovery['crossings']): number | undefined {
  let indent: number | undefined;
  for (const { from, to } of crossings) {
    if (to > p.troubleAt) continue;
    indent ??= indentAt(p, start);
    const next = indentAt(p, to);
    continuation.lastIndex = to;
    if (next < indent || (next === indent && !continuation.test(p.folded))) return from;
  }
  return undefined;
}

/** The width of the blanks that start the line, a tab counting as four. */
function indentAt(p: Cursor, offset: number): number {
  let width = 0;
  for (let pos = lineStart(p, offset); has(p.codes, pos, Trait.Blank); pos++) width += p.codes[pos] === Char.Tab ? 4 : 1;
  return width;
}

function lineStart(p: Cursor, offset: number): number {
  return offset === 0 ? 0 : p.folded.lastIndexOf('\n', offset - 1) + 1;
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
  const opens = count % 2 === 0 || skip(codes, close + 1, Trait.Name) > close + 1 || codes[close - 1] === Char.At;
  if (opens) recovery.cutStrings++;
  return opens;
}

function nextQuote(codes: Uint8Array, from: number, mark: Char, end: number): number {
  for (let pos = from; pos < end && codes[pos] !== Char.End; pos++) {
    if (codes[pos] === Char.Backtick && mark === Char.DoubleQuote) pos++;
    else if (codes[pos] === mark && codes[++pos] !== mark) return pos - 1;
  }
  return -1;
}
