/** The values that operators and members apply to. */
import { Char, Trait, has, skip } from './characters';
import { type Cursor, broken, missing, skipBlanks, takeBare } from './cursor';
import { parseUnary } from './expressions';
import { nested } from './limits';
import { closeParen, endItem, parseBraced, required } from './lists';
import { parseSimpleName } from './members';
import { parseNumber } from './numbers';
import { parseChain } from './pipelines';
import { parseScriptBlock } from './script-blocks';
import { parseStatement, parseStatements } from './statements';
import { parseDoubleQuoted, parseHereString, parseSingleQuoted } from './strings';
import type { Expression, Hashtable, Statement, Subexpression } from './tree';
import { endOfVariable, parseVariable, takeVariable } from './variables';

export function parsePrimary(p: Cursor): Expression | undefined {
  const { codes, pos: start } = p;
  switch (codes[start]) {
    case Char.Dollar:
      return codes[start + 1] === Char.OpenParen ? parseSubexpression(p, 'subexpression') : parseVariable(p);
    case Char.SingleQuote:
      return parseSingleQuoted(p);
    case Char.DoubleQuote:
      return parseDoubleQuoted(p);
    case Char.OpenBrace:
      return parseScriptBlock(p);
    case Char.OpenParen: {
      const inner = parseParenthesized(p);
      return { kind: 'parentheses', source: p.source, start, end: p.pos, inner };
    }
    case Char.At:
      return parseAt(p);
    default:
      return has(codes, codes[start] === Char.Dot ? start + 1 : start, Trait.Digit)
        ? parseNumber(p, Trait.EndsWord | Trait.EndsNumber)
        : parsePlaceholder(p);
  }
}

/** Where a value is needed, as in `.AddDays(${{ inputs.days }})`, what is pasted is taken to be one. */
function parsePlaceholder(p: Cursor): Expression | undefined {
  return p.text[p.pos] === '$' ? takeBare(p, skip(p.codes, p.pos, Trait.PlainInWord)) : undefined;
}

function parseAt(p: Cursor): Expression {
  const start = p.pos;
  switch (p.codes[start + 1]) {
    case Char.OpenParen:
      return parseSubexpression(p, 'arrayExpression');
    case Char.OpenBrace:
      p.pos++;
      return parseHashtable(p, start);
    case Char.SingleQuote:
    case Char.DoubleQuote:
      return parseHereString(p);
    default: {
      const end = endOfVariable(p, start);
      if (end >= 0) return takeVariable(p, end);
      missing(p, p.pos++, 'a name, a bracket or a quote');
      return broken(p, start, p.pos);
    }
  }
}

/** Reads `(pipeline)` from its parenthesis. */
export function parseParenthesized(p: Cursor): Statement {
  const open = p.pos++;
  const inner = required(p, open, 'a value or a command', parseChain);
  closeParen(p, open);
  return inner;
}

export function parseSubexpression(p: Cursor, kind: Subexpression['kind']): Subexpression {
  const start = p.pos;
  p.pos += 2;
  const statements = parseStatements(p, Char.CloseParen);
  closeParen(p, start + 1);
  return { kind, source: p.source, start, end: p.pos, statements };
}

/** Reads a table from its brace. */
export function parseHashtable(p: Cursor, start: number): Hashtable {
  const entries = parseBraced(p, parseEntry);
  return { kind: 'hashtable', source: p.source, start, end: p.pos, entries };
}

function parseEntry(p: Cursor): Hashtable['entries'][number] | undefined {
  const key = parseSimpleName(p) ?? nested(p, parseUnary);
  if (!key) return undefined;
  const value = skipBlanks(p) === Char.Equals ? required(p, p.pos++, 'a value', parseStatement) : missing(p, key.start, "'='");
  endItem(p);
  return { key, value };
}
