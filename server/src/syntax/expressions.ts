/** Operators and casts. Each rule returns `undefined`, without moving, where no expression starts. */
import { parseAttribute, parseType } from './attributes';
import { Char, Trait, has } from './characters';
import { type Cursor, missing, notePwshSyntax, reaches, skipBlanks } from './cursor';
import { endChain, nested } from './limits';
import { required } from './lists';
import { parseMembers } from './members';
import { parseNumber } from './numbers';
import { binaryOperatorAt, coalesce, dashedOperatorAt } from './operators';
import { parsePrimary } from './primaries';
import type { Expression } from './tree';

export type Rule = (p: Cursor) => Expression | undefined;

export function parseExpression(p: Cursor): Expression | undefined {
  return parseOperators(p, parseArray, parseExpression);
}

/** An expression that a comma ends: a method's or attribute's argument, or a parameter's default. */
export function parseListElement(p: Cursor): Expression | undefined {
  return p.codes[p.pos] === Char.Comma ? undefined : parseOperators(p, parseUnary, parseListElement);
}

function parseOperators(p: Cursor, operand: Rule, branch: Rule): Expression | undefined {
  const outer = p.links;
  p.links = 0;
  const first = operand(p);
  const value = endChain(p, first && parseBinary(p, first, 0, operand), outer);
  const { codes, pos } = p;
  return value && codes[pos] === Char.Question && codes[pos + 1] !== Char.Question ? parseTernary(p, value, branch) : value;
}

function parseTernary(p: Cursor, condition: Expression, branch: Rule): Expression {
  const { pos } = p;
  const whenTrue = required(p, p.pos++, 'a value', branch);
  const whenFalse = reaches(p, Char.Colon) ? required(p, p.pos++, 'a value', branch) : missing(p, pos, "':'");
  notePwshSyntax(p, pos, pos + 1);
  return { kind: 'ternary', source: p.source, start: condition.start, end: whenFalse.end, condition, whenTrue, whenFalse };
}

/** Takes the operators that bind tighter than `floor`. */
function parseBinary(p: Cursor, first: Expression, floor: number, operand: Rule): Expression {
  let left = first;
  for (;;) {
    skipBlanks(p);
    const operator = binaryOperatorAt(p);
    if (!operator || operator.precedence <= floor) return left;
    const at = p.pos;
    p.pos += operator.length;
    if (operator === coalesce) notePwshSyntax(p, at, p.pos);
    const right = parseBinary(p, required(p, at, 'a value', operand), operator.precedence, operand);
    p.links++;
    left = { kind: 'binary', source: p.source, start: left.start, end: right.end, operator: operator.name, left, right };
  }
}

function parseArray(p: Cursor): Expression | undefined {
  const first = parseUnary(p);
  return first && skipBlanks(p) === Char.Comma ? parseCommaList(p, first, parseUnary) : first;
}

/** Reads the rest of `first, second, ...` from its first comma. */
export function parseCommaList(p: Cursor, first: Expression, element: Rule): Expression {
  const elements = [first];
  let last: Expression;
  do elements.push((last = required(p, p.pos++, 'a value', element)));
  while (skipBlanks(p) === Char.Comma);
  return { kind: 'array', source: p.source, start: first.start, end: last.end, elements };
}

export function parseUnary(p: Cursor): Expression | undefined {
  const { codes, pos: start } = p;
  switch (codes[start]) {
    case Char.Dash:
    case Char.Plus:
      return parseSigned(p);
    case Char.Bang:
      return has(codes, start + 1, Trait.NameStart) ? undefined : parsePrefixed(p, '!', 1);
    case Char.Comma: {
      const element = required(p, p.pos++, 'a value', parseUnary);
      return { kind: 'array', source: p.source, start, end: element.end, elements: [element] };
    }
    case Char.OpenBracket:
      return parseBracketed(p);
    default:
      return withPostfix(p, parseMembers(p, parsePrimary, false));
  }
}

function withPostfix(p: Cursor, operand: Expression | undefined): Expression | undefined {
  if (!operand) return undefined;
  const code = skipBlanks(p);
  if ((code !== Char.Plus && code !== Char.Dash) || p.codes[p.pos + 1] !== code) return operand;
  p.pos += 2;
  const operator = code === Char.Plus ? '++' : '--';
  return { kind: 'unary', source: p.source, start: operand.start, end: p.pos, operator, operand, postfix: true };
}

function parseSigned(p: Cursor): Expression | undefined {
  const { codes, pos } = p;
  const sign = codes[pos] === Char.Plus ? '+' : '-';
  const next = codes[pos + 1];
  if (next === codes[pos]) return parsePrefixed(p, sign + sign, 2);
  if (next === Char.Equals) return undefined;
  if (next === Char.Dot || has(codes, pos + 1, Trait.Digit)) return parseMembers(p, parseSignedNumber, false);
  if (sign === '+' || !has(codes, pos + 1, Trait.NameStart)) return parsePrefixed(p, sign, 1);
  const operator = dashedOperatorAt(p);
  return operator?.isPrefix ? parsePrefixed(p, operator.name, operator.length) : undefined;
}

function parseSignedNumber(p: Cursor): Expression | undefined {
  return parseNumber(p, Trait.EndsWord | Trait.EndsNumber);
}

function parsePrefixed(p: Cursor, operator: string, length: number): Expression {
  const start = p.pos;
  p.pos += length;
  const operand = required(p, start, 'a value', parseUnary);
  return { kind: 'unary', source: p.source, start, end: operand.end, operator, operand, postfix: false };
}

/** A type, its static member, a cast, or a value with an attribute. */
function parseBracketed(p: Cursor): Expression | undefined {
  const start = p.pos;
  const attribute = parseAttribute(p);
  if (attribute) {
    const operand = required(p, start, "a variable or 'param'", parseUnary);
    return { kind: 'attributed', source: p.source, start, end: operand.end, attribute, operand };
  }
  const value = parseMembers(p, parseTypeLiteral, false);
  if (value?.kind !== 'type') return withPostfix(p, value);
  if (skipBlanks(p) === Char.Comma) return value;
  const operand = nested(p, parseUnary);
  return operand ? { kind: 'cast', source: p.source, start, end: operand.end, type: value.type, operand } : value;
}

function parseTypeLiteral(p: Cursor): Expression {
  const type = parseType(p);
  return { kind: 'type', source: p.source, start: type.start, end: type.end, type };
}
