/** Argument mode: what follows a command's name. */
import { Char, Trait, has, skip } from './characters';
import { type Cursor, missing, report, skipBlanks, takeBare } from './cursor';
import { parseCommaList } from './expressions';
import { keyOf } from './keys';
import { parseMembers } from './members';
import { parseNumber } from './numbers';
import { parsePrimary } from './primaries';
import { parseWord } from './strings';
import type { CommandParameter, Expression, Redirection } from './tree';
import { endOfVariable } from './variables';

/** One argument, or several joined by commas. */
export function parseArguments(p: Cursor): Expression | undefined {
  const first = parseArgument(p);
  return first && skipBlanks(p) === Char.Comma ? parseCommaList(p, first, parseArgument) : first;
}

export function parseArgument(p: Cursor): Expression | undefined {
  const { codes, pos } = p;
  const code = codes[pos] as Char;
  switch (code) {
    case Char.Dollar:
    case Char.At:
      return startsValue(p) ? parseMembers(p, parsePrimary, true) : parseWord(p);
    case Char.SingleQuote:
    case Char.DoubleQuote:
    case Char.OpenParen:
    case Char.OpenBrace:
      return parseMembers(p, parsePrimary, true);
    case Char.CloseBracket:
      return takeBare(p, pos + 1);
    case Char.Greater:
    case Char.Less:
      return undefined;
    case Char.Dot:
      return isLoneDot(p) ? takeBare(p, pos + 1) : parseNumberOrWord(p, pos + 1);
    default:
      return has(codes, pos, Trait.EndsWord) ? undefined : parseNumberOrWord(p, pos);
  }
}

function parseNumberOrWord(p: Cursor, firstDigit: number): Expression {
  return (has(p.codes, firstDigit, Trait.Digit) ? parseNumber(p, Trait.EndsWord) : undefined) ?? parseWord(p);
}

/** A dot before a variable or a quote stands alone: `.$lib` dot-sources, and the argument `.$extension` is two arguments. */
export function isLoneDot({ codes, pos }: Cursor): boolean {
  const next = codes[pos + 1];
  return has(codes, pos + 1, Trait.EndsWord) || next === Char.Dollar || next === Char.DoubleQuote || next === Char.SingleQuote;
}

/** Whether the `$` or `@` at the cursor starts a value (`$a`, `$a.b`, `$(1)`) and not a word (`$a\b`). */
function startsValue(p: Cursor): boolean {
  const { codes, pos } = p;
  const first = codes[pos + 1];
  const isSplat = codes[pos] === Char.At;
  if (first === Char.OpenParen || (isSplat && first === Char.OpenBrace)) return true;
  const end = endOfVariable(p, pos);
  if (end < 0) return isSplat;
  if (has(codes, end, Trait.EndsWord)) return true;
  if (first === Char.Dollar || first === Char.Question || first === Char.Caret) return false;
  const next = codes[end];
  if (next === Char.Dot || next === Char.OpenBracket) return true;
  return first !== Char.OpenBrace && (next === Char.Equals || next === Char.Colon);
}

/** Reads the parameter whose dash is at the cursor, unless it is a word such as `-1`, `--all` or `-o"x"`. */
export function parseCommandParameter(p: Cursor): CommandParameter | undefined {
  const { codes, pos: start } = p;
  const first = codes[start + 1];
  const endsParameters = first === Char.Dash && has(codes, start + 2, Trait.EndsWord);
  if (!endsParameters && !has(codes, start + 1, Trait.NameStart) && first !== Char.Question) return undefined;
  let end = skip(codes, start + 1, Trait.PlainInParameter);
  if (codes[end] === Char.SingleQuote || codes[end] === Char.DoubleQuote) return undefined;
  const name = endsParameters ? '-' : p.text.slice(start + 1, end);
  let argument: Expression | undefined;
  p.pos = end;
  if (codes[end] === Char.Colon) {
    p.pos++;
    skipBlanks(p);
    argument = parseArguments(p) ?? missing(p, start, 'a value');
    end = argument.end;
  }
  return { kind: 'commandParameter', source: p.source, start, end, name, key: keyOf(name), argument };
}

export function startsRedirection({ codes, pos }: Cursor): boolean {
  return has(codes, pos, Trait.Redirects) || (has(codes, pos, Trait.Stream) && codes[pos + 1] === Char.Greater);
}

export function parseRedirection(p: Cursor): Redirection {
  const { codes, pos: start } = p;
  const hasStream = has(codes, start, Trait.Stream);
  let end = start + (hasStream ? 2 : 1);
  if (codes[start] === Char.Less) report(p, start, end, "PowerShell has no '<' redirection.");
  const merges = hasStream && codes[end] === Char.Ampersand && (codes[end + 1] === Char.One || codes[end + 1] === Char.Two);
  if (merges) end += 2;
  else if (codes[end] === Char.Greater) end++;
  const operator = p.text.slice(start, end);
  let file: Expression | undefined;
  p.pos = end;
  if (!merges) {
    skipBlanks(p);
    file = parseArgument(p) ?? missing(p, start, 'a file');
    end = file.end;
  }
  return { kind: 'redirection', source: p.source, start, end, operator, file };
}
