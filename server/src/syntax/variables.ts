import { Char, Trait, has, skip } from './characters';
import { type Cursor, missing, report } from './cursor';
import { endOfEscape, unescape } from './escapes';
import { keyOf } from './keys';
import type { Variable } from './tree';

/** Where the variable whose `$` or `@` is at `start` ends, or -1 if no name follows. */
export function endOfVariable(p: Cursor, start: number): number {
  const { codes } = p;
  const first = codes[start + 1];
  if (first === Char.OpenBrace) return endOfBracedName(p, start + 2);
  if (first === Char.Dollar || first === Char.Question || first === Char.Caret) return start + 2;
  let end = skip(codes, start + 1, Trait.Variable);
  while (codes[end] === Char.Colon && codes[end + 1] !== Char.Colon) end = skip(codes, end + 1, Trait.Variable);
  return end > start + 1 ? end : -1;
}

/** PowerShell lets a braced name span lines, but in a script with mistakes such a name is an unclosed one. */
function endOfBracedName(p: Cursor, pos: number): number {
  const { codes } = p;
  for (; codes[pos] !== Char.End && codes[pos] !== Char.OpenBrace && !(p.recovery && has(codes, pos, Trait.EndsLine)); pos++) {
    if (codes[pos] === Char.CloseBrace) return pos + 1;
    if (codes[pos] === Char.Backtick && codes[pos + 1] !== Char.End) pos = endOfEscape(p.text, pos) - 1;
  }
  return pos;
}

export function takeVariable(p: Cursor, end: number): Variable {
  const { codes, pos: start } = p;
  p.pos = end;
  let name = codes[start + 1] === Char.OpenBrace ? bracedName(p, start, end) : p.text.slice(start + 1, end);
  let scope: string | undefined;
  const colon = name.indexOf(':');
  if (colon > 0) {
    scope = keyOf(name.slice(0, colon));
    name = name.slice(colon + 1);
    if (name === '') missing(p, start, 'a variable name');
  }
  return {
    kind: 'variable',
    source: p.source,
    start,
    end,
    scope,
    name,
    key: keyOf(name),
    splatted: codes[start] === Char.At,
  };
}

function bracedName(p: Cursor, start: number, end: number): string {
  const closed = p.codes[end - 1] === Char.CloseBrace;
  if (!closed) report(p, start, start + 2, "This '${' has no closing '}'.");
  return unescape(p.text.slice(start + 2, closed ? end - 1 : end));
}

export function parseVariable(p: Cursor): Variable | undefined {
  const end = p.codes[p.pos] === Char.Dollar ? endOfVariable(p, p.pos) : -1;
  return end < 0 ? undefined : takeVariable(p, end);
}
