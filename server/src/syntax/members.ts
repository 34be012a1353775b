/** Member access, method calls and indexes, which must touch what they apply to. */
import { closeBracket, endOfType } from './attributes';
import { Char, Trait, has, skip } from './characters';
import { type Cursor, notePwshSyntax, reaches, takeBare } from './cursor';
import { type Rule, parseExpression, parseListElement, parseUnary } from './expressions';
import { fitted } from './fitted';
import { keyOf } from './keys';
import { endChain } from './limits';
import { closeParen, required } from './lists';
import { parsePrimary } from './primaries';
import { parseScriptBlock } from './script-blocks';
import type { Expression } from './tree';

export function parseMembers(p: Cursor, receiver: Rule, isArgument: boolean): Expression | undefined {
  const outer = p.links;
  p.links = 0;
  const value = receiver(p);
  return endChain(p, value && has(p.codes, p.pos, Trait.StartsLink) ? parseLinks(p, value, isArgument) : value, outer);
}

function parseLinks(p: Cursor, receiver: Expression, isArgument: boolean): Expression {
  let value = receiver;
  for (let next = parseLink(p, value, isArgument); next; next = parseLink(p, value, isArgument)) {
    value = next;
    p.links++;
  }
  return value;
}

function parseLink(p: Cursor, receiver: Expression, isArgument: boolean): Expression | undefined {
  const { codes, pos } = p;
  const code = codes[pos];
  const next = codes[pos + 1];
  // After a type, a bracket starts the next cast.
  if (code === Char.OpenBracket) return receiver.kind === 'type' ? undefined : parseIndex(p, receiver, 1);
  if (code === Char.Question && (next === Char.Dot || next === Char.OpenBracket)) {
    notePwshSyntax(p, pos, pos + 2);
    return next === Char.Dot ? parseMember(p, receiver, 2) : parseIndex(p, receiver, 2);
  }
  const length = code === Char.Dot && next !== Char.Dot ? 1 : code === Char.Colon && next === Char.Colon ? 2 : 0;
  if (length === 0 || (isArgument && has(codes, pos + length, Trait.Blank | Trait.EndsLine))) return undefined;
  return parseMember(p, receiver, length);
}

function parseIndex(p: Cursor, receiver: Expression, length: number): Expression {
  p.pos += length;
  const open = p.pos - 1;
  const index = required(p, open, 'an index', parseExpression);
  closeBracket(p, open);
  return { kind: 'index', source: p.source, start: receiver.start, end: p.pos, receiver, index, nullConditional: length === 2 };
}

function parseMember(p: Cursor, receiver: Expression, length: number): Expression {
  const { codes, source, pos: at } = p;
  const { start } = receiver;
  const isStatic = codes[at] === Char.Colon;
  const nullConditional = codes[at] === Char.Question;
  p.pos += length;
  const member = parseSimpleName(p) ?? required(p, at, 'a member name', parseMemberName);
  if (codes[p.pos] === Char.OpenBracket) skipGenericArguments(p);
  const key = member.kind === 'string' ? keyOf(member.value) : undefined;
  const code = codes[p.pos];
  if (code !== Char.OpenParen && code !== Char.OpenBrace) {
    return { kind: 'member', source, start, end: member.end, receiver, member, key, isStatic, nullConditional };
  }
  const args = code === Char.OpenParen ? parseCallArguments(p) : [parseScriptBlock(p)];
  return { kind: 'invocation', source, start, end: p.pos, receiver, member, key, isStatic, nullConditional, args };
}

export function parseSimpleName(p: Cursor): Expression | undefined {
  return has(p.codes, p.pos, Trait.NameStart) ? takeBare(p, skip(p.codes, p.pos, Trait.Name)) : undefined;
}

function parseMemberName(p: Cursor): Expression | undefined {
  return parseSimpleName(p) ?? parsePrimary(p) ?? parseUnary(p);
}

function skipGenericArguments(p: Cursor): void {
  const { codes, pos } = p;
  if (!has(codes, skip(codes, pos + 1, Trait.Blank), Trait.NameStart)) return;
  const close = endOfType(p, pos + 1, true);
  p.pos = close;
  closeBracket(p, pos);
  notePwshSyntax(p, pos, p.pos);
}

/** Reads `(a, b)` from its parenthesis. */
export function parseCallArguments(p: Cursor): Expression[] {
  const open = p.pos++;
  const args: Expression[] = [];
  if (!reaches(p, Char.CloseParen)) {
    args.push(required(p, open, "an argument or ')'", parseListElement));
    while (reaches(p, Char.Comma)) args.push(required(p, p.pos++, 'an argument', parseListElement));
  }
  closeParen(p, open);
  return fitted(args);
}
