/** Classes and enums. Each rule starts after its keyword. */
import { endOfType, parseAttribute, parseType } from './attributes';
import { Char, Trait, has, skip } from './characters';
import { type Cursor, broken, missing, reaches, skipBlanks, skipLines, takeKeyword, takeName } from './cursor';
import { parseBody } from './definitions';
import { parseExpression } from './expressions';
import { endItem, parseBraced, required } from './lists';
import { parseCallArguments } from './members';
import { parseParameters } from './script-blocks';
import type { ClassMethod, ClassProperty, EnumDefinition, Expression, Name, Statement, TypeName } from './tree';
import { parseVariable } from './variables';

export function parseClass(p: Cursor, start: number): Statement {
  const name = parseName(p, start);
  if (!name) return broken(p, start, p.pos);
  const bases = parseBases(p);
  const members = parseMemberList(p, start, parseClassMember);
  return { kind: 'class', source: p.source, start, end: p.pos, name, bases, members };
}

export function parseEnum(p: Cursor, start: number): Statement {
  const name = parseName(p, start);
  if (!name) return broken(p, start, p.pos);
  parseBases(p);
  const members = parseMemberList(p, start, parseEnumMember);
  return { kind: 'enum', source: p.source, start, end: p.pos, name, members };
}

function reachesName(p: Cursor, after: number): boolean {
  const { pos } = p;
  skipLines(p);
  if (has(p.codes, p.pos, Trait.NameStart)) return true;
  p.pos = pos;
  missing(p, after, 'a name');
  return false;
}

function parseName(p: Cursor, after: number): Name | undefined {
  return reachesName(p, after) ? takeName(p, skip(p.codes, p.pos, Trait.Name)) : undefined;
}

function parseBases(p: Cursor): TypeName[] {
  const bases: TypeName[] = [];
  while (reaches(p, bases.length === 0 ? Char.Colon : Char.Comma) && reachesName(p, p.pos++)) {
    const written = takeName(p, endOfType(p, p.pos, false));
    const text = written.text.replace(/\s+/g, '');
    bases.push({ ...written, text, key: text.toLowerCase() });
  }
  return bases;
}

function parseMemberList<T>(p: Cursor, after: number, rule: (p: Cursor) => T | undefined): T[] {
  if (reaches(p, Char.OpenBrace)) return parseBraced(p, rule);
  missing(p, after, "'{'");
  return [];
}

function parseInitial(p: Cursor): Expression | undefined {
  const initial = skipBlanks(p) === Char.Equals ? required(p, p.pos++, 'a value', parseExpression) : undefined;
  endItem(p);
  return initial;
}

function parseEnumMember(p: Cursor): EnumDefinition['members'][number] | undefined {
  if (!has(p.codes, p.pos, Trait.NameStart)) return undefined;
  return { name: takeName(p, skip(p.codes, p.pos, Trait.Name)), value: parseInitial(p) };
}

function parseClassMember(p: Cursor): ClassProperty | ClassMethod | undefined {
  const { source, pos: start } = p;
  if (has(p.codes, start, Trait.EndsWord)) return undefined;
  let type: TypeName | undefined;
  let isStatic = false;
  for (;;) {
    if (reaches(p, Char.OpenBracket)) {
      if (!parseAttribute(p)) type = parseType(p);
    } else if (takeKeyword(p, 'static')) isStatic = true;
    else if (!takeKeyword(p, 'hidden')) break;
  }
  const variable = reaches(p, Char.Dollar) ? parseVariable(p) : undefined;
  if (variable) {
    const initial = parseInitial(p);
    return { kind: 'property', source, start, end: (initial ?? variable).end, variable, type, isStatic, initial };
  }
  if (p.pos === start && !has(p.codes, start, Trait.NameStart)) return undefined;
  const name = parseName(p, start);
  if (!name) return undefined;
  if (!reaches(p, Char.OpenParen)) {
    missing(p, name.start, "'('");
    endItem(p);
    return undefined;
  }
  const open = p.pos;
  const parameters = parseParameters(p);
  const baseArgs = reaches(p, Char.Colon) ? parseBaseCall(p) : undefined;
  const body = parseBody(p, name.start, open, parameters, false);
  return { kind: 'method', source, start, end: p.pos, name, returnType: type, isStatic, baseArgs, body };
}

function parseBaseCall(p: Cursor): Expression[] | undefined {
  const colon = p.pos++;
  if (takeKeyword(p, 'base') && reaches(p, Char.OpenParen)) return parseCallArguments(p);
  missing(p, colon, "'base('");
  return undefined;
}
