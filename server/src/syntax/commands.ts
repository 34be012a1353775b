import {
  isLoneDot,
  parseArgument,
  parseArguments,
  parseCommandParameter,
  parseRedirection,
  startsRedirection,
} from './arguments';
import { Char, Trait, has, skip } from './characters';
import { type Cursor, broken, missing, reaches, report, skipBlanks, takeBare } from './cursor';
import { fitted } from './fitted';
import { keyOf } from './keys';
import { parseHashtable } from './primaries';
import { parseLiteralWord } from './strings';
import type { Command, CommandParameter, Expression, Redirection } from './tree';

const noRedirections: readonly Redirection[] = [];

type Element = Expression | CommandParameter;

export function parseCommand(p: Cursor): Command | undefined {
  const { codes, pos: start } = p;
  const operator = invocationOperatorAt(p);
  if (!operator && has(codes, start, Trait.EndsWord)) return undefined;
  const name = operator ? parseInvokedName(p) : parseCommandName(p);
  const elements: Element[] = [];
  let redirections: Redirection[] | undefined;
  let end = name.end;
  let takesParameters = true;
  while (continuesCommand(p, name, elements)) {
    if (startsRedirection(p)) {
      const redirection = parseRedirection(p);
      (redirections ??= []).push(redirection);
      end = redirection.end;
      continue;
    }
    const isDoubleDash = codes[p.pos] === Char.Dash && codes[p.pos + 1] === Char.Dash;
    let element = parseElement(p, takesParameters);
    if (isDoubleDash && element.kind === 'commandParameter') takesParameters = false;
    else if (isDoubleDash && element.kind === 'string' && element.value === '--%') {
      elements.push(element);
      element = takeVerbatim(p);
    }
    elements.push(element);
    end = element.end;
  }
  return {
    kind: 'command',
    source: p.source,
    start,
    end,
    operator,
    name,
    key: name.kind === 'string' ? keyOf(name.value) : undefined,
    elements: fitted(elements),
    redirections: redirections ?? noRedirections,
  };
}

function continuesCommand(p: Cursor, name: Expression, elements: readonly Element[]): boolean {
  skipBlanks(p);
  if (!has(p.codes, p.pos, Trait.EndsCommand)) return true;
  return p.inConfiguration && isResourceHead(name, elements) && reaches(p, Char.OpenBrace);
}

function parseElement(p: Cursor, takesParameters: boolean): Element {
  let element: Element | undefined;
  if (p.codes[p.pos] === Char.Dash) element = takesParameters ? parseCommandParameter(p) : parseDashedWord(p);
  else if (p.inConfiguration) element = parseResourceProperties(p);
  return element ?? parseArguments(p) ?? skipStrayComma(p);
}

function skipStrayComma(p: Cursor): Expression {
  const start = p.pos++;
  report(p, start, p.pos, "Expected an argument before ','.");
  return broken(p, start, p.pos);
}

function parseInvokedName(p: Cursor): Expression {
  const start = p.pos++;
  skipBlanks(p);
  return parseArgument(p) ?? missing(p, start, 'a command');
}

function parseCommandName(p: Cursor): Expression {
  const code = p.codes[p.pos];
  return code === Char.CloseBracket || code === Char.Less || code === Char.Greater ? takeBare(p, p.pos + 1) : parseLiteralWord(p);
}

function invocationOperatorAt(p: Cursor): Command['operator'] {
  const { codes, pos } = p;
  if (codes[pos] === Char.Ampersand) return codes[pos + 1] === Char.Ampersand ? undefined : '&';
  return codes[pos] === Char.Dot && isLoneDot(p) ? '.' : undefined;
}

/** After `--`, what looks like a parameter is a string, and still ends where a parameter would. */
function parseDashedWord(p: Cursor): Expression | undefined {
  const { codes, pos } = p;
  const end = skip(codes, pos + 1, Trait.PlainInParameter);
  if (!has(codes, pos + 1, Trait.NameStart) || codes[end] === Char.SingleQuote || codes[end] === Char.DoubleQuote)
    return undefined;
  return takeBare(p, codes[end] === Char.Colon ? end + 1 : end);
}

/** The text after `--%` runs to the end of the line, or to a `|` or `&&` outside double quotes. */
function takeVerbatim(p: Cursor): Expression {
  const { codes } = p;
  let end = p.pos;
  for (let quoted = false; !has(codes, end, Trait.EndsLine); end++) {
    const code = codes[end];
    if (code === Char.DoubleQuote) quoted = !quoted;
    else if (!quoted && (code === Char.Pipe || (code === Char.Ampersand && codes[end + 1] === Char.Ampersand))) break;
  }
  return takeBare(p, end);
}

/** In a DSC configuration, the brace of `File name { }` or `Node name { }` may stand on the next line. */
function isResourceHead(name: Expression, elements: readonly Element[]): boolean {
  const last = elements.at(-1)?.kind;
  return (
    name.kind === 'string' && !name.value.includes('-') && elements.length < 2 && last !== 'scriptBlock' && last !== 'hashtable'
  );
}

const firstProperty = /\{\s*(?:#.*\r?\n\s*)*\w+[ \t]*=/y;

/** A DSC resource's `{ Name = value }` is a table. */
function parseResourceProperties(p: Cursor): Expression | undefined {
  firstProperty.lastIndex = p.pos;
  return firstProperty.test(p.folded) ? parseHashtable(p, p.pos) : undefined;
}
