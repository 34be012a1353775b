import { perObject } from '../evaluate/facts/memo';
import { lineSpan, positionAt, textOf } from '../syntax/positions';
import type { Node, Script, Span } from '../syntax/tree';
import { nodesAt, walk } from '../syntax/walk';
import { isYaml } from '../units/unit';

export interface IgnoreComment {
  readonly comment: Span;
  readonly reach: 'line' | 'statement' | 'file';
  /** The rules' names as written. */
  readonly names: readonly Span[];
  /** The findings that start in here are silenced. */
  readonly covers: Span;
}

const opening = /^<?#+\s*pathwise-ignore(-file)?(?![\w-]):?/i;

export const ignoreCommentsIn = perObject((script: Script): readonly IgnoreComment[] => {
  const { source } = script;
  if (!/pathwise-ignore/i.test(source.text)) return [];
  return script.comments.flatMap((whole, index): IgnoreComment[] => {
    const comment = withoutNote(whole);
    const match = opening.exec(textOf(comment));
    if (!match) return [];
    const names = namesIn({ ...comment, start: comment.start + match[0].length });
    if (match[1]) return [{ comment, names, reach: 'file', covers: { source, start: 0, end: source.text.length } }];
    if (!standsAlone(comment)) return [{ comment, names, reach: 'line', covers: lineAt(comment, comment.start) }];
    return [{ comment, names, reach: 'statement', covers: statementAt(script, codeAfter(script, index)) }];
  });
});

/** After code, the comment may follow a note. Alone on a line, the same would be code that was commented out. */
function withoutNote(comment: Span): Span {
  const note = /^#(?!#*\s*pathwise-).*?\s(?=#\s*pathwise-ignore)/i.exec(textOf(comment));
  return note && !startsLine(comment) ? { ...comment, start: comment.start + note[0].length } : comment;
}

/** The openings that other linters' habits suggest, such as `pathwise-disable-next-line`, each with the one that works. */
export function mistakenCommentsIn({ source, comments }: Script): { written: Span; meant: string }[] {
  if (!/pathwise[-:]/i.test(source.text)) return [];
  return comments.flatMap((comment) => {
    const [, lead = '', word] =
      /^(<?#+\s*)(pathwise(?:-|:\s*)(?:ignore|disable|suppress|target|assume)[\w-]*)/i.exec(textOf(comment)) ?? [];
    if (word === undefined || /^pathwise-(ignore|ignore-file|target|assume)$/i.test(word)) return [];
    const start = comment.start + lead.length;
    const meant = `pathwise-${/target|assume/.exec(word.toLowerCase())?.[0] ?? (/file/i.test(word) ? 'ignore-file' : 'ignore')}`;
    return { written: { source, start, end: start + word.length }, meant };
  });
}

export function lineAt({ source }: Pick<Span, 'source'>, offset: number): Span {
  return lineSpan(source, positionAt(source, offset).line);
}

export function startsLine(span: Span): boolean {
  return span.source.text.slice(lineAt(span, span.start).start, span.start).trim() === '';
}

export function standsAlone(span: Span): boolean {
  return startsLine(span) && span.source.text.slice(span.end, lineAt(span, span.end).end).trim() === '';
}

export function isStatementOf(parent: Node | undefined): boolean {
  return parent?.kind === 'block' || parent?.kind === 'subexpression' || parent?.kind === 'arrayExpression';
}

function namesIn(rest: Span): Span[] {
  const [list = ''] = textOf(rest).split(/--|\s-\s|[#\u2013\u2014]/, 1);
  return [...list.matchAll(/[^\s,]+/g)].map(({ 0: name, index }) => ({
    ...rest,
    start: rest.start + index,
    end: rest.start + index + name.length,
  }));
}

/** The offset of the first thing after a comment that is neither a blank nor another comment. */
function codeAfter({ source, comments }: Script, index: number): number {
  const blanks = /\s*/y;
  let offset = comments[index]?.start ?? 0;
  for (let comment = comments[index]; comment?.start === offset; comment = comments[++index]) {
    blanks.lastIndex = comment.end;
    blanks.test(source.text);
    offset = blanks.lastIndex;
  }
  return offset;
}

/** Where no statement starts (at a table's entry, a parameter, a pipeline's stage), all that starts on that line. */
function statementAt(script: Script, start: number): Span {
  if (isYaml(script.source.path)) return yamlEntryAt(script, start);
  const chain = nodesAt(script.body, start);
  const statement = chain.find((node, depth) => node.start === start && isStatementOf(chain[depth - 1]));
  if (statement) return statement;
  const line = lineAt(script, start);
  let { end } = line;
  walk(script.body, (node) => {
    if (node !== script.body && node.start >= start && node.start < line.end) end = Math.max(end, node.end);
    return node.start < line.end && node.end > start;
  });
  return { source: script.source, start, end };
}

/** A key or an item of a list, with all the lines that are indented below it. */
function yamlEntryAt({ source }: Script, start: number): Span {
  const line = lineAt({ source }, start);
  const nextEntry = new RegExp(`\\n {0,${start - line.start}}[^\\s#]`, 'g');
  nextEntry.lastIndex = line.end;
  return { source, start, end: nextEntry.exec(source.text)?.index ?? source.text.length };
}
