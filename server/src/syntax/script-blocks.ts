/** Script blocks: their parameters and named blocks. */
import { parseAttribute, parseAttributes, parseType } from './attributes';
import { Char, Trait, has } from './characters';
import { type Cursor, missing, notePwshSyntax, reaches, report, skipLines, skipSeparators, takeKeyword } from './cursor';
import { parseListElement } from './expressions';
import { fitted } from './fitted';
import { closeBrace, closeParen, parseItems, required } from './lists';
import { parseBlock, parseListedStatement, parseStatements, takeWord } from './statements';
import type { Attribute, Block, Parameter, ScriptBlock, Span, TypeName } from './tree';
import { parseVariable } from './variables';

type Draft = { -readonly [Key in keyof ScriptBlock]: ScriptBlock[Key] };
type BlockSlot = 'dynamicParamBlock' | 'beginBlock' | 'processBlock' | 'endBlock' | 'cleanBlock';

const slots = new Map<string, BlockSlot>([
  ['dynamicparam', 'dynamicParamBlock'],
  ['begin', 'beginBlock'],
  ['process', 'processBlock'],
  ['end', 'endBlock'],
  ['clean', 'cleanBlock'],
]);
const noAttributes: readonly Attribute[] = [];
const noParameters: readonly Parameter[] = [];

export function emptyScriptBlock(p: Cursor, start: number, parameters = noParameters): Draft {
  return {
    kind: 'scriptBlock',
    source: p.source,
    start,
    end: p.pos,
    attributes: noAttributes,
    paramBlock: undefined,
    parameters,
    dynamicParamBlock: undefined,
    beginBlock: undefined,
    processBlock: undefined,
    endBlock: undefined,
    cleanBlock: undefined,
  };
}

/** Reads a script block from its brace. A function's block starts at the `parameters` written before it. */
export function parseScriptBlock(
  p: Cursor,
  start = p.pos,
  parameters = noParameters,
  unnamed: BlockSlot = 'endBlock',
): ScriptBlock {
  const open = p.pos++;
  const draft = emptyScriptBlock(p, start, parameters);
  fillScriptBlock(p, draft, Char.CloseBrace, unnamed);
  closeBrace(p, open);
  draft.end = p.pos;
  return draft;
}

/** `unnamed` is where statements outside a named block go. */
export function fillScriptBlock(p: Cursor, draft: Draft, closer: Char, unnamed: BlockSlot): void {
  const { troubleAt } = p;
  p.troubleAt = -1;
  skipSeparators(p);
  draft.paramBlock = parseParamBlock(p, draft);
  p.troubleAt = troubleAt;
  skipSeparators(p);
  const start = p.pos;
  const isNamed = takeBlockName(p) !== undefined;
  p.pos = start;
  if (isNamed) {
    for (const { slot, block } of parseItems(p, closer, parseNamedBlock)) draft[slot] = block;
    return;
  }
  const statements = parseStatements(p, closer);
  const block: Block = {
    kind: 'block',
    source: p.source,
    start,
    end: statements[statements.length - 1]?.end ?? start,
    statements,
  };
  if (unnamed === 'endBlock') draft.endBlock = block;
  else draft.processBlock = block;
}

function parseParamBlock(p: Cursor, draft: Draft): Span | undefined {
  const before = p.pos;
  const attributes = p.codes[before] === Char.OpenBracket ? parseAttributes(p) : noAttributes;
  if (takeKeyword(p, 'param')) {
    const start = p.pos - 'param'.length;
    if (reaches(p, Char.OpenParen)) {
      draft.attributes = attributes;
      draft.parameters = parseParameters(p);
      return { source: p.source, start, end: p.pos };
    }
  }
  p.pos = before;
  return undefined;
}

function takeBlockName(p: Cursor): BlockSlot | undefined {
  const slot = has(p.codes, p.pos, Trait.Letter) ? slots.get(takeWord(p)) : undefined;
  return slot && reaches(p, Char.OpenBrace) ? slot : undefined;
}

function parseNamedBlock(p: Cursor): { slot: BlockSlot; block: Block } | undefined {
  const start = p.pos;
  const slot = takeBlockName(p);
  if (slot === 'cleanBlock') notePwshSyntax(p, start, start + 'clean'.length);
  if (slot) return { slot, block: parseBlock(p, start) };
  p.pos = start;
  const { end } = parseListedStatement(p);
  report(p, start, end, "Next to 'begin', 'process' or 'end', every statement must be inside such a block.");
  return undefined;
}

/** Reads `($a, [int] $b = 1)` from its parenthesis. */
export function parseParameters(p: Cursor): Parameter[] {
  const open = p.pos++;
  const parameters: Parameter[] = [];
  let after = open;
  for (let more = !reaches(p, Char.CloseParen); more;) {
    const parameter = parseParameter(p, after);
    if (parameter) parameters.push(parameter);
    more = reaches(p, Char.Comma);
    if (more) after = p.pos++;
    else if (parameter && continuesParameters(p)) {
      more = true;
      missing(p, parameter.variable.start, "','");
    }
  }
  closeParen(p, open);
  return parameters;
}

const nextParameter = /\[|\$\w+\s*[,)]/y;

/** Whether another parameter follows although the comma is missing. */
function continuesParameters(p: Cursor): boolean {
  const { pos } = p;
  skipLines(p);
  nextParameter.lastIndex = p.pos;
  p.pos = pos;
  return nextParameter.test(p.folded);
}

function parseParameter(p: Cursor, after: number): Parameter | undefined {
  const attributes: Attribute[] = [];
  let type: TypeName | undefined;
  let start: number | undefined;
  while (reaches(p, Char.OpenBracket)) {
    start ??= p.pos;
    const attribute = parseAttribute(p);
    if (attribute) attributes.push(attribute);
    else type = parseType(p);
  }
  const variable = reaches(p, Char.Dollar) ? parseVariable(p) : undefined;
  if (!variable) {
    missing(p, start ?? after, 'a parameter');
    return undefined;
  }
  const initial = reaches(p, Char.Equals) ? required(p, p.pos++, 'a value', parseListElement) : undefined;
  const { end } = initial ?? variable;
  return {
    kind: 'parameter',
    source: p.source,
    start: start ?? variable.start,
    end,
    variable,
    type,
    attributes: fitted(attributes),
    initial,
  };
}
