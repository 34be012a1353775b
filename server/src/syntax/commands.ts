import { isLoneDot, parseArgument, parseArguments, parseCommandParameter, parseRedirection } from './arguments';
import { Char, Trait, has, skip } from './characters';
import { type Cursor, missing, reaches, report, skipBlanks, takeBare } from './cursor';
import { parseHashtable } from './primaries';
import { parseLiteralWord } from './strings';
import type { Command, CommandParameter, Expression, Redirection } from './tree';

const noRedirections: readonly Redirection[] = [];

export function parseCommand(p: Cursor): Command | undefined {
  const { codes, pos: start } = p;
  const operator = invocationOperatorAt(p);
  let name: Expression;
  if (operator) {
    p.pos++;
    skipBlanks(p);
    name = parseArgument(p) ?? missing(p, start, 'a command');
  } else if (has(codes, start, Trait.EndsWord)) return undefined;
  else name = parseCommandName(p);

  const elements: (Expression | CommandParameter)[] = [];
  let redirections: Redirection[] | undefined;
  let end = name.end;
  let takesParameters = true;
  for (;;) {
    const code = skipBlanks(p);
    if (has(codes, p.pos, Trait.EndsCommand) && !(p.inConfiguration && isResourceHead(name, elements) && reaches(p, Char.OpenBrace))) break;
    const redirection = code <= Char.Greater && code >= Char.Star ? parseRedirection(p) : undefined;
    if (redirection) {
      (redirections ??= []).push(redirection);
      end = redirection.end;
      continue;
    }
    const element: Expression | CommandParameter | undefined =
      (code === Char.Dash ? takesParameters ? parseCommandParameter(p) : parseDashedWord(p) : undefined)
      ?? (p.inConfiguration ? parseResourceProperties(p) : undefined)
      ?? parseArguments(p);
    if (!element) {
      report(p, p.pos, ++p.pos, 'Expected an argument before \',\'.');
      continue;
    }
    elements.push(element);
    end = element.end;
    if (code !== Char.Dash) continue;
    if (element.kind === 'commandParameter') takesParameters = element.name !== '-';
    else if (element.kind === 'string' && element.value === '--%') {
      const verbatim = takeVerbatim(p);
      elements.push(verbatim);
      end = verbatim.end;
    }
  }
  return { kind: 'command', source: p.source, start, end, operator, name, elements, redirections: redirections ?? noRedirections };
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
  if (!has(codes, pos + 1, Trait.NameStart) || codes[end] === Char.SingleQuote || codes[end] === Char.DoubleQuote) return undefined;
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
function isResourceHead(name: Expression, elements: readonly (Expression | CommandParameter)[]): boolean {
  const last = elements.at(-1)?.kind;
  return name.kind === 'string' && !name.value.includes('-') && elements.length < 2 && last !== 'scriptBlock' && last !== 'hashtable';
}

const firstProperty = /\{\s*(?:#.*\n\s*|#.*\r\n\s*)*\w+[ \t]*=/y;

/** A DSC resource's `{ Name = value }` is a table. */
function parseResourceProperties(p: Cursor): Expression | undefined {
  firstProperty.lastIndex = p.pos;
  return firstProperty.test(p.folded) ? parseHashtable(p, p.pos) : undefined;
}
