/** Assignments, pipelines and their chains. */
import { parseRedirection, startsRedirection } from './arguments';
import { Char, Trait, has, skip } from './characters';
import { parseCommand } from './commands';
import { type Cursor, notePwshSyntax, reaches, report, skipBlanks } from './cursor';
import { parseExpression } from './expressions';
import { endChain } from './limits';
import { required } from './lists';
import { assignmentOperatorAt } from './operators';
import { parseStatement } from './statements';
import type { Assignment, Expression, Pipeline, Redirection, Statement } from './tree';

type Stage = Pipeline['stages'][number];

export function parseChain(p: Cursor): Statement | undefined {
  const outer = p.links;
  p.links = 0;
  const first = parseStage(p);
  const isWhole = !first || (has(p.codes, p.pos, Trait.EndsStatement) && !reachesPipe(p));
  return endChain(p, isWhole ? first : continueStatement(p, first), outer);
}

function continueStatement(p: Cursor, first: Stage): Statement {
  const operator = assignmentOperatorAt(p);
  if (operator && first.kind !== 'command' && first.kind !== 'redirected') return parseAssignment(p, first, operator);
  let left = continuePipeline(p, first);
  while (atChainOperator(p)) left = parseChainLink(p, left);
  return left;
}

function atChainOperator({ codes, pos }: Cursor): boolean {
  return (codes[pos] === Char.Ampersand || codes[pos] === Char.Pipe) && codes[pos + 1] === codes[pos];
}

function parseChainLink(p: Cursor, left: Statement): Statement {
  const at = p.pos;
  const operator = p.codes[at] === Char.Pipe ? '||' : '&&';
  p.pos += 2;
  notePwshSyntax(p, at, p.pos);
  const right = required(p, at, 'a command', parsePipeline);
  p.links++;
  return { kind: 'chain', source: p.source, start: left.start, end: right.end, operator, left, right };
}

function parseAssignment(p: Cursor, left: Expression, operator: Assignment['operator']): Assignment {
  const at = p.pos;
  if (!isAssignable(left)) report(p, left.start, left.end, 'Only a variable, a property or an element can be assigned to.');
  p.pos += operator.length;
  if (operator === '??=') notePwshSyntax(p, at, p.pos);
  const right = required(p, at, 'a value', parseStatement);
  return { kind: 'assignment', source: p.source, start: left.start, end: right.end, operator, left, right };
}

function isAssignable(target: Statement): boolean {
  switch (target.kind) {
    case 'variable':
    case 'member':
    case 'index':
    case 'invocation':
      return true;
    case 'cast':
    case 'attributed':
      return isAssignable(target.operand);
    case 'parentheses':
      return isAssignable(target.inner);
    case 'array':
      return target.elements.every(isAssignable);
    default:
      return false;
  }
}

function parsePipeline(p: Cursor): Statement | undefined {
  const first = parseStage(p);
  return first && continuePipeline(p, first);
}

function continuePipeline(p: Cursor, first: Stage): Statement {
  const { codes } = p;
  let stages: Stage[] | undefined;
  let { end } = first;
  while (reachesPipe(p)) {
    const stage = required(p, p.pos++, 'a command', parseStage);
    if (stage.kind !== 'command') report(p, stage.start, stage.end, "Only a command can follow '|'.");
    (stages ??= [first]).push(stage);
    end = stage.end;
  }
  const background = codes[p.pos] === Char.Ampersand && codes[p.pos + 1] !== Char.Ampersand;
  if (background) notePwshSyntax(p, p.pos, ++p.pos);
  if (!stages && !background) return first;
  return { kind: 'pipeline', source: p.source, start: first.start, end, stages: stages ?? [first], background };
}

function reachesPipe(p: Cursor): boolean {
  const { codes } = p;
  const code = skipBlanks(p);
  if (code === Char.Pipe) return codes[p.pos + 1] !== Char.Pipe;
  // PowerShell 7 lets the pipe start the next line.
  if ((code !== Char.LineFeed && code !== Char.Return) || !reaches(p, Char.Pipe)) return false;
  notePwshSyntax(p, p.pos, p.pos + 1);
  return true;
}

/** `2?3:4` is a command's name, though elsewhere `?` and `:` end a number. */
function startsCommandName({ codes, pos }: Cursor): boolean {
  if (!has(codes, pos, Trait.Digit)) return has(codes, pos, Trait.NameStart);
  const next = codes[skip(codes, pos, Trait.Digit)];
  return next === Char.Question || next === Char.Colon;
}

function parseStage(p: Cursor): Stage | undefined {
  const expression = startsCommandName(p) ? undefined : parseExpression(p);
  if (!expression) return parseCommand(p);
  return startsRedirection(p) ? parseRedirected(p, expression) : expression;
}

function parseRedirected(p: Cursor, expression: Expression): Stage {
  const redirections: Redirection[] = [];
  let end: number;
  do {
    const redirection = parseRedirection(p);
    redirections.push(redirection);
    end = redirection.end;
    skipBlanks(p);
  } while (startsRedirection(p));
  return { kind: 'redirected', source: p.source, start: expression.start, end, expression, redirections };
}
