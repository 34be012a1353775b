import { parseAttributes } from './attributes';
import { Char, Trait, has, skip } from './characters';
import { parseClass, parseEnum } from './classes';
import { parseDo, parseFor, parseForEach, parseIf, parseJump, parseSwitch, parseTry, parseWhile } from './control-flow';
import { type Cursor, broken, missing, reaches, skipLines, takeName } from './cursor';
import { parseData, parseFunction, parseTrap, parseWorkflowSection } from './definitions';
import { keyOf } from './keys';
import { nested } from './limits';
import { endItem, parseBraced, parseItems, skipUnexpected } from './lists';
import { parseChain } from './pipelines';
import type { Block, Statement } from './tree';

export function parseStatements(p: Cursor, closer: Char): Statement[] {
  return parseItems(p, closer, parseListedStatement);
}

/** Reads the `{ statements }` that the text from `after` to the cursor calls for. */
export function parseBlock(p: Cursor, after: number): Block {
  const isPresent = reaches(p, Char.OpenBrace);
  const start = p.pos;
  if (!isPresent) missing(p, after, "'{'");
  const statements = isPresent ? parseBraced(p, parseListedStatement) : [];
  return { kind: 'block', source: p.source, start, end: p.pos, statements };
}

export function parseListedStatement(p: Cursor): Statement {
  const start = p.pos;
  const statement = nested(p, parseStatement);
  if (!statement) {
    skipUnexpected(p);
    return broken(p, start, p.pos);
  }
  if (needsSeparator(statement)) endItem(p);
  return statement;
}

function needsSeparator(statement: Statement): boolean {
  switch (statement.kind) {
    case 'command':
    case 'if':
    case 'function':
    case 'try':
    case 'foreach':
    case 'loop':
    case 'switch':
    case 'jump':
    case 'class':
    case 'enum':
    case 'section':
      return false;
    case 'assignment':
    case 'chain':
      return needsSeparator(statement.right);
    case 'pipeline':
      return !statement.background;
    default:
      return true;
  }
}

export function parseStatement(p: Cursor): Statement | undefined {
  const { codes, pos: start } = p;
  const code = codes[start];
  let statement: Statement | undefined;
  if (code === Char.Colon) statement = parseLabelled(p);
  else if (code === Char.OpenBracket) statement = parseAttributedDefinition(p);
  else if (has(codes, start, Trait.Letter)) statement = parseKeywordStatement(p, start, takeWord(p));
  if (statement) return statement;
  p.pos = start;
  return parseChain(p);
}

/** Takes a word of letters only, in lower case, or returns '': `if-x` and `if$x` are command names. */
export function takeWord(p: Cursor): string {
  const start = p.pos;
  const end = skip(p.codes, start, Trait.Letter);
  if (!has(p.codes, end, Trait.EndsWord)) return '';
  p.pos = end;
  return keyOf(p.folded.slice(start, end));
}

function parseKeywordStatement(p: Cursor, start: number, word: string): Statement | undefined {
  switch (word) {
    case '':
      return undefined;
    case 'if':
      return parseIf(p, start);
    case 'return':
    case 'throw':
    case 'exit':
    case 'break':
    case 'continue':
      return parseJump(p, start, word);
    case 'function':
    case 'filter':
    case 'workflow':
    case 'configuration':
      return parseFunction(p, start, word);
    case 'try':
      return parseTry(p, start);
    case 'class':
      return parseClass(p, start);
    case 'enum':
      return parseEnum(p, start);
    case 'trap':
      return parseTrap(p, start);
    case 'data':
      return parseData(p, start);
    case 'parallel':
    case 'sequence':
      return parseWorkflowSection(p, start, word);
    default:
      return parseLoop(p, start, word, undefined);
  }
}

function parseLoop(p: Cursor, start: number, word: string, label: string | undefined): Statement | undefined {
  switch (word) {
    case 'foreach':
      return parseForEach(p, start, label);
    case 'switch':
      return parseSwitch(p, start, label);
    case 'for':
      return parseFor(p, start, label);
    case 'while':
      return parseWhile(p, start, label);
    case 'do':
      return parseDo(p, start, label);
    default:
      return undefined;
  }
}

function parseLabelled(p: Cursor): Statement | undefined {
  const start = p.pos++;
  const label = takeName(p, skip(p.codes, p.pos, Trait.Name)).text;
  skipLines(p);
  return label === '' ? undefined : parseLoop(p, start, takeWord(p), label);
}

function parseAttributedDefinition(p: Cursor): Statement | undefined {
  const start = p.pos;
  if (parseAttributes(p).length === 0) return undefined;
  skipLines(p);
  const word = takeWord(p);
  return word === 'class' || word === 'enum' || word === 'configuration' ? parseKeywordStatement(p, start, word) : undefined;
}
