/** Each rule starts after its keyword; `start` is where the statement, with any label, began. */
import { parseArgument } from './arguments';
import { parseType } from './attributes';
import { Char, Trait, skip } from './characters';
import { type Cursor, broken, missing, reaches, report, skipBlanks, skipLines, takeKeyword, takeName } from './cursor';
import { parseUnary } from './expressions';
import { fitted } from './fitted';
import { nested } from './limits';
import { closeParen, parseBraced, required, skipUnexpected } from './lists';
import { parseSimpleName } from './members';
import { parseChain } from './pipelines';
import { parseParenthesized } from './primaries';
import { parseBlock } from './statements';
import type { Block, If, Jump, Loop, Statement, Switch, Try, TypeName } from './tree';
import { parseVariable } from './variables';

type Label = string | undefined;

function parseCondition(p: Cursor, after: number): Statement {
  return reaches(p, Char.OpenParen) ? parseParenthesized(p) : missing(p, after, "'('");
}

export function parseIf(p: Cursor, start: number): If {
  const clauses: If['clauses'][number][] = [];
  let keyword = start;
  for (;;) {
    clauses.push({ condition: parseCondition(p, keyword), body: parseBlock(p, keyword) });
    if (!takeKeyword(p, 'elseif')) break;
    keyword = p.pos - 'elseif'.length;
  }
  const otherwise = parseClause(p, 'else');
  return { kind: 'if', source: p.source, start, end: p.pos, clauses: fitted(clauses), otherwise };
}

function parseClause(p: Cursor, keyword: string): Block | undefined {
  return takeKeyword(p, keyword) ? parseBlock(p, p.pos - keyword.length) : undefined;
}

export function parseTry(p: Cursor, start: number): Try {
  const body = parseBlock(p, start);
  const catches: Try['catches'][number][] = [];
  while (takeKeyword(p, 'catch')) {
    const keyword = p.pos - 'catch'.length;
    const types: TypeName[] = [];
    while (reaches(p, Char.OpenBracket)) {
      types.push(parseType(p));
      if (reaches(p, Char.Comma)) p.pos++;
    }
    catches.push({ types, body: parseBlock(p, keyword) });
  }
  const finallyBlock = parseClause(p, 'finally');
  if (catches.length === 0 && !finallyBlock) report(p, start, start + 'try'.length, "This 'try' has no 'catch' or 'finally'.");
  return { kind: 'try', source: p.source, start, end: p.pos, body, catches, finallyBlock };
}

export function parseJump(p: Cursor, start: number, keyword: Jump['keyword']): Jump {
  const keywordEnd = p.pos;
  skipBlanks(p);
  const value = keyword === 'break' || keyword === 'continue' ? (parseSimpleName(p) ?? parseUnary(p)) : parseChain(p);
  return { kind: 'jump', source: p.source, start, end: value?.end ?? keywordEnd, keyword, value };
}

function loop(
  p: Cursor,
  start: number,
  form: Loop['form'],
  label: Label,
  body: Block,
  condition: Statement | undefined,
  initializer?: Statement,
  iterator?: Statement,
): Loop {
  return { kind: 'loop', source: p.source, start, end: p.pos, form, label, initializer, condition, iterator, body };
}

export function parseWhile(p: Cursor, start: number, label: Label): Loop {
  const condition = parseCondition(p, start);
  return loop(p, start, 'while', label, parseBlock(p, start), condition);
}

export function parseDo(p: Cursor, start: number, label: Label): Loop {
  const keywordEnd = p.pos;
  const body = parseBlock(p, start);
  const form = takeKeyword(p, 'while') ? 'doWhile' : takeKeyword(p, 'until') ? 'doUntil' : undefined;
  if (form) return loop(p, start, form, label, body, parseCondition(p, p.pos - 'while'.length));
  report(p, start, keywordEnd, "This 'do' has no 'while' or 'until'.");
  return loop(p, start, 'doWhile', label, body, broken(p, p.pos, p.pos));
}

export function parseFor(p: Cursor, start: number, label: Label): Statement {
  if (!reaches(p, Char.OpenParen)) return incomplete(p, start, "'('");
  const open = p.pos++;
  const initializer = parseForPart(p);
  const condition = parseForPart(p);
  const iterator = parseForPart(p);
  closeParen(p, open);
  return loop(p, start, 'for', label, parseBlock(p, start), condition, initializer, iterator);
}

/** A semicolon or a line end closes each part. */
function parseForPart(p: Cursor): Statement | undefined {
  if (skipLines(p) === Char.OpenBrace) return undefined;
  const part = parseChain(p);
  if (skipBlanks(p) === Char.Semicolon) p.pos++;
  return part;
}

function incomplete(p: Cursor, start: number, what: string): Statement {
  missing(p, start, what);
  return broken(p, start, p.pos);
}

/** Takes `-Name` and returns the name in lower case. */
export function takeFlag(p: Cursor): string | undefined {
  if (!reaches(p, Char.Dash)) return undefined;
  p.pos++;
  return takeName(p, skip(p.codes, p.pos, Trait.Name)).key;
}

export function parseForEach(p: Cursor, start: number, label: Label): Statement {
  // Workflows have -Parallel and -ThrottleLimit.
  for (let flag = takeFlag(p); flag !== undefined; flag = takeFlag(p)) {
    if (flag.startsWith('t')) required(p, start, 'a value', parseArgument);
  }
  if (!reaches(p, Char.OpenParen)) return incomplete(p, start, "'('");
  const open = p.pos++;
  const variable = reaches(p, Char.Dollar) ? parseVariable(p) : undefined;
  const collection =
    variable && takeKeyword(p, 'in')
      ? required(p, start, 'a value', parseChain)
      : missing(p, start, variable ? "'in'" : 'a variable');
  closeParen(p, open);
  const body = parseBlock(p, start);
  if (!variable) return broken(p, start, p.pos);
  return { kind: 'foreach', source: p.source, start, end: p.pos, label, variable, collection, body };
}

const switchFlags = ['regex', 'wildcard', 'exact', 'casesensitive', 'file', 'parallel'];

export function parseSwitch(p: Cursor, start: number, label: Label): Switch {
  const flags: string[] = [];
  let subject: Statement | undefined;
  for (let written = takeFlag(p); written !== undefined; written = takeFlag(p)) {
    const prefix = written;
    const flag = prefix === '' ? undefined : switchFlags.find((name) => name.startsWith(prefix));
    if (flag) flags.push(flag);
    else report(p, p.pos - prefix.length - 1, p.pos, "'switch' has no such parameter.");
    if (flag === 'file') subject = required(p, start, 'a file', parseArgument);
  }
  subject ??= parseCondition(p, start);
  const clauses: Switch['clauses'][number][] = [];
  let otherwise: Block | undefined;
  if (!reaches(p, Char.OpenBrace)) missing(p, start, "'{'");
  else {
    for (const clause of parseBraced(p, parseSwitchClause)) {
      const { pattern } = clause;
      const isDefault = pattern.kind === 'string' && pattern.quoting === 'bare' && pattern.value.toLowerCase() === 'default';
      if (isDefault) otherwise = clause.body;
      else clauses.push(clause);
    }
  }
  return { kind: 'switch', source: p.source, start, end: p.pos, label, flags, subject, clauses, otherwise };
}

function parseSwitchClause(p: Cursor): Switch['clauses'][number] | undefined {
  const pattern = nested(p, parseArgument);
  if (!pattern) return undefined;
  if (skipBlanks(p) === Char.Comma) skipUnexpected(p);
  return { pattern, body: parseBlock(p, pattern.start) };
}
