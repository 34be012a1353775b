/** Functions and the keywords that take one block. Each rule starts after its keyword. */
import { parseArgument, parseArguments } from './arguments';
import { parseType } from './attributes';
import { Char, Trait, has, skip } from './characters';
import { takeFlag } from './control-flow';
import { type Cursor, broken, missing, reaches, skipLines, takeName } from './cursor';
import { keyOf } from './keys';
import { required } from './lists';
import { emptyScriptBlock, parseParameters, parseScriptBlock } from './script-blocks';
import { parseBlock } from './statements';
import { parseLiteralWord } from './strings';
import type { FunctionDefinition, Name, Parameter, ScriptBlock, Section, Statement } from './tree';

export function parseFunction(p: Cursor, start: number, keyword: FunctionDefinition['keyword']): Statement {
  const keywordEnd = p.pos;
  skipLines(p);
  const name = parseFunctionName(p, keyword);
  if (!name) {
    p.pos = keywordEnd;
    missing(p, start, 'a name');
    return broken(p, start, keywordEnd);
  }
  const { inConfiguration } = p;
  p.inConfiguration ||= keyword === 'configuration';
  const open = reaches(p, Char.OpenParen) ? p.pos : undefined;
  const body = parseBody(p, start, open, open === undefined ? undefined : parseParameters(p), keyword === 'filter');
  p.inConfiguration = inConfiguration;
  return { kind: 'function', source: p.source, start, end: p.pos, keyword, name, body };
}

function parseFunctionName(p: Cursor, keyword: FunctionDefinition['keyword']): Name | undefined {
  if (has(p.codes, p.pos, Trait.EndsWord)) return undefined;
  // A configuration's name may be any argument.
  const word = keyword === 'configuration' ? parseArgument(p) : parseLiteralWord(p);
  if (!word) return undefined;
  const text = word.kind === 'string' ? word.value : p.text.slice(word.start, word.end);
  return { source: p.source, start: word.start, end: word.end, text, key: keyOf(text) };
}

/** The body of a function or method, which starts at `open` if its parameters stand before the brace. */
export function parseBody(
  p: Cursor,
  after: number,
  open: number | undefined,
  parameters: readonly Parameter[] | undefined,
  isFilter: boolean,
): ScriptBlock {
  if (reaches(p, Char.OpenBrace)) return parseScriptBlock(p, open ?? p.pos, parameters, isFilter ? 'processBlock' : 'endBlock');
  missing(p, after, "'{'");
  return emptyScriptBlock(p, open ?? p.pos, parameters);
}

function section(p: Cursor, start: number, keyword: Section['keyword'], variable?: Name): Section {
  const body = parseBlock(p, start);
  return { kind: 'section', source: p.source, start, end: p.pos, keyword, variable, body };
}

export function parseTrap(p: Cursor, start: number): Section {
  if (reaches(p, Char.OpenBracket)) parseType(p);
  return section(p, start, 'trap');
}

export function parseData(p: Cursor, start: number): Section {
  skipLines(p);
  const variable = has(p.codes, p.pos, Trait.NameStart) ? takeName(p, skip(p.codes, p.pos, Trait.Name)) : undefined;
  if (takeFlag(p) !== undefined) required(p, start, 'a command name', parseArguments);
  return section(p, start, 'data', variable);
}

/** Without a block, `parallel` is more likely the program. */
export function parseWorkflowSection(p: Cursor, start: number, keyword: 'parallel' | 'sequence'): Section | undefined {
  return reaches(p, Char.OpenBrace) ? section(p, start, keyword) : undefined;
}
