/** What bracketed constructs share: their items, their closing bracket, and text that does not belong. */
import { Char, Trait, has } from './characters';
import { parseArgument } from './arguments';
import { type Cursor, missing, quote, reaches, report, skipBlanks, skipLines, skipSeparators } from './cursor';
import { fitted } from './fitted';
import { nested } from './limits';
import { closesOuterBlock, readFenced } from './recovery';
import type { Broken } from './tree';

/** Reads statements, entries, clauses or members up to `closer`. A mistake in one does not reach the others. */
export function parseItems<T>(p: Cursor, closer: Char, rule: (p: Cursor) => T | undefined): T[] {
  const { itemStart, troubleAt, recovery } = p;
  const items: T[] = [];
  for (;;) {
    p.troubleAt = -1;
    const code = skipSeparators(p);
    if (code === closer || code === Char.End || (code === Char.CloseBrace && closer === Char.CloseParen)) break;
    const start = (p.itemStart = p.pos);
    const item = recovery ? readFenced(p, recovery, rule) : rule(p);
    if (item !== undefined) items.push(item);
    if (p.pos === start || (p.troubleAt >= 0 && closer !== Char.CloseParen && skipBlanks(p) === Char.CloseParen))
      skipUnexpected(p);
  }
  p.itemStart = itemStart;
  p.troubleAt = troubleAt;
  return fitted(items);
}

/** Reads the items between the `{` at the cursor and its `}`. */
export function parseBraced<T>(p: Cursor, rule: (p: Cursor) => T | undefined): T[] {
  const open = p.pos++;
  const items = parseItems(p, Char.CloseBrace, rule);
  closeBrace(p, open);
  return items;
}

export function closeBrace(p: Cursor, open: number): void {
  const { recovery } = p;
  if (p.codes[p.pos] === Char.CloseBrace && !(recovery && closesOuterBlock(p, recovery, open))) {
    p.pos++;
    return;
  }
  p.unclosedBraces.push(open);
  if (recovery) recovery.missingBraces--;
  report(p, open, open + 1, "This '{' has no closing '}'.");
}

/** Steps over the `)` for the `(` at `open`, and over anything before it on the line that does not belong. */
export function closeParen(p: Cursor, open: number): void {
  if (!reaches(p, Char.CloseParen)) {
    const end = p.pos;
    skipBlanks(p);
    const start = p.pos;
    skipArguments(p, Char.OpenBrace);
    if (p.codes[p.pos] !== Char.CloseParen) {
      if (p.pos === start) p.pos = end;
      return report(p, open, open + 1, "This '(' has no closing ')'.");
    }
    reportUnexpected(p, start);
  }
  p.pos++;
}

/** Reads what must follow the text from `after` to the cursor, perhaps on a later line. */
export function required<T>(p: Cursor, after: number, what: string, rule: (p: Cursor) => T | undefined): T | Broken {
  const { pos } = p;
  skipLines(p);
  const result = nested(p, rule);
  if (result !== undefined) return result;
  p.pos = pos;
  return missing(p, after, what);
}

export function endItem(p: Cursor): void {
  skipBlanks(p);
  if (!has(p.codes, p.pos, Trait.EndsStatement)) skipUnexpected(p);
}

/** Reports and steps over the rest of the statement, which is at least one character. */
export function skipUnexpected(p: Cursor): void {
  const start = p.pos;
  if (has(p.codes, start, Trait.EndsStatement)) p.pos++;
  else skipArguments(p, Char.End);
  reportUnexpected(p, start);
}

function reportUnexpected(p: Cursor, start: number): void {
  report(p, start, p.pos, `Unexpected ${quote(p, start, p.pos)}.`);
}

/** Any text reads as a command's arguments, which keeps its strings and brackets whole. */
function skipArguments(p: Cursor, stop: Char): void {
  const { troubleAt } = p;
  p.troubleAt = p.pos;
  while (skipBlanks(p) !== stop && !has(p.codes, p.pos, Trait.EndsStatement)) {
    if (!nested(p, parseArgument)) p.pos++;
  }
  p.troubleAt = troubleAt;
}
