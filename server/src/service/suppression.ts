import { unitsIn } from '../ci/documents';
import type { Target } from '../paths/target';
import { rules } from '../rules/all';
import type { Edit, Finding, Fix } from '../rules/rule';
import { countWhile } from '../syntax/bisect';
import { lineEndOf, lineSpan, textOf } from '../syntax/positions';
import type { Script, Span } from '../syntax/tree';
import { nodesAt } from '../syntax/walk';
import { isUnit, isYaml, stretchInUnit } from '../units/unit';
import { nearestName, unknownName } from './nearest-name';
import {
  type IgnoreComment,
  ignoreCommentsIn,
  isStatementOf,
  lineAt,
  mistakenCommentsIn,
  standsAlone,
  startsLine,
} from './suppression-comments';
import { toDocument } from './units';

export interface Run {
  readonly isEnabled: (rule: string) => boolean;
  readonly targets: readonly Target[];
  readonly sawAllTargets: boolean;
}

const unusedIgnore = 'unused-ignore';

const ruleOf = (name: Span): string => textOf(name).toLowerCase();

/** Drops the findings that a comment silences, and adds one for each name in a comment that silences none. */
export function suppress(script: Script, findings: readonly Finding[], run: Run): Finding[] {
  const comments = ignoreCommentsIn(script);
  const used = new Set<Span>();
  const forFile = comments.filter(({ reach }) => reach === 'file');
  const local = comments.filter(({ reach }) => reach !== 'file');
  const width = local.reduce(
    (most, { comment, covers }) => Math.max(most, comment.start - covers.start, covers.end - comment.start),
    0,
  );
  const near = ({ start, end }: Span): IgnoreComment[] =>
    local.slice(
      countWhile(local, ({ comment }) => comment.end < start - width),
      countWhile(local, ({ comment }) => comment.start <= end + width),
    );
  const isHeard = (finding: Finding): boolean => {
    const names = [...forFile, ...near(finding.span)]
      .filter((comment) => reaches(comment, finding.span))
      .flatMap((comment) => comment.names);
    const silencing = names.filter((name) => ruleOf(name) === finding.rule);
    for (const name of silencing) used.add(name);
    return silencing.length === 0;
  };
  const heard = findings.filter(isHeard);
  // Code that could not be read may hold the very finding that a comment is there for.
  const sawAllCode = script.problems.length === 0 && !findings.some(({ rule }) => rule === 'unparsed-code');
  const isIdle = (name: Span): boolean =>
    sawAllCode && !used.has(name) && run.isEnabled(ruleOf(name)) && ruleOf(name) !== unusedIgnore;
  const mistakes = mistakenCommentsIn(script).map(({ written, meant }) =>
    faultAt(run, written, `'${textOf(written)}' does nothing. Did you mean '${meant}'?`, [changeTo(written, meant)]),
  );
  return [...heard, ...[...comments.flatMap((comment) => faultsOf(comment, isIdle, run)), ...mistakes].filter(isHeard)];
}

/** "Ignore on this line", where a comment can stand there, and "in this file". */
export function ignoreFixes(script: Script, finding: Finding): Fix[] {
  const { rule, span } = finding;
  const comments = ignoreCommentsIn(script);
  const addTo = (comment: IgnoreComment | undefined): Edit | undefined => {
    const last = comment?.names.at(-1);
    return last && insertion(last, last.end, `, ${rule}`);
  };
  const forLine = `# pathwise-ignore ${rule}`;
  const onLine =
    addTo(comments.find((comment) => comment.reach === 'line' && reaches(comment, span))) ??
    (isYaml(script.source.path)
      ? inStep(script, finding, forLine)
      : (atEndOfLine(script, span, forLine) ?? aboveStatement(script, span, forLine)));
  const inFile = addTo(comments.find(({ reach }) => reach === 'file')) ?? atTop(script, `# pathwise-ignore-file ${rule}`);
  return [
    ...(onLine ? [{ title: `Ignore ${rule} on this line`, safe: true, edits: [onLine] }] : []),
    { title: `Ignore ${rule} in this file`, safe: true, edits: [inFile] },
  ];
}

function reaches({ comment, reach, covers }: IgnoreComment, { start, end }: Span): boolean {
  const isWithin = (offset: number, span: Span): boolean => span.start <= offset && offset <= span.end;
  return isWithin(start, covers) || isWithin(start, comment) || (reach === 'line' && isWithin(end, covers));
}

function faultAt({ targets }: Run, span: Span, message: string, fixes: Fix[]): Finding {
  return { rule: unusedIgnore, severity: 'information', span, message, targets, when: [], heldBack: false, related: [], fixes };
}

function changeTo(span: Span, text: string): Fix {
  return { title: `Change to ${text}`, safe: false, edits: [{ span, text }] };
}

function faultsOf(ignore: IgnoreComment, isIdle: (name: Span) => boolean, run: Run): Finding[] {
  const ids = rules.map(({ id }) => id);
  if (ignore.names.length === 0) return [faultAt(run, ignore.comment, 'This comment names no rule, so it silences nothing.', [])];
  return ignore.names.flatMap((name) => {
    const rule = ruleOf(name);
    if (!ids.includes(rule)) {
      const nearest = nearestName(rule, ids);
      const hint = nearest === undefined && name !== ignore.names[0] ? " A reason goes after ' -- '." : '';
      return faultAt(
        run,
        name,
        unknownName('rule', textOf(name), ids) + hint,
        nearest === undefined ? [] : [changeTo(name, nearest)],
      );
    }
    if (!isIdle(name)) return [];
    const where = { line: 'on this line', statement: 'in the next statement', file: 'in this file' }[ignore.reach];
    const title = ignore.names.length === 1 ? 'Remove the comment' : `Remove ${rule} from the comment`;
    const fix = { title, safe: run.sawAllTargets, edits: [{ span: removalOf(ignore, name), text: '' }] };
    return faultAt(run, name, `There is no ${rule} finding ${where} to silence.`, [fix]);
  });
}

function removalOf({ comment, names }: IgnoreComment, name: Span): Span {
  const { source } = comment;
  const next = names[names.indexOf(name) + 1];
  const previous = names[names.indexOf(name) - 1];
  if (next) return { source, start: name.start, end: next.start };
  if (previous) return { source, start: previous.end, end: name.end };
  const { start } = lineAt(comment, comment.start);
  // After a line continuation, the comment's line is what ends the statement.
  if (standsAlone(comment) && !/`\r?\n?$/.test(source.text.slice(Math.max(0, start - 3), start))) {
    const { end } = lineAt(comment, comment.end);
    return { source, start, end: Math.min(source.text.length, end + (source.text.startsWith('\r\n', end) ? 2 : 1)) };
  }
  if (textOf(comment).startsWith('<')) return comment;
  return { source, start: start + source.text.slice(start, comment.start).trimEnd().length, end: comment.end };
}

function insertion({ source }: Pick<Span, 'source'>, offset: number, text: string): Edit {
  return { span: { source, start: offset, end: offset }, text };
}

function isInString(script: Script, offset: number): boolean {
  return nodesAt(script.body, offset).some(
    (node) => (node.kind === 'string' || node.kind === 'template') && node.start < offset && offset < node.end,
  );
}

function atEndOfLine(script: Script, span: Span, comment: string): Edit | undefined {
  const line = lineAt(script, span.start);
  const text = textOf(line);
  const endsInComment = script.comments.some(({ start, end }) => start < line.end && line.end <= end);
  if (endsInComment || text.endsWith('`') || text.includes('--%') || isInString(script, line.end)) return undefined;
  return insertion(script, line.end, /\S$/.test(text) ? ` ${comment}` : comment);
}

function aboveStatement(script: Script, span: Span, comment: string): Edit | undefined {
  const chain = nodesAt(script.body, span.start, span.end);
  const statement = chain.findLast(
    (node, depth) =>
      (isStatementOf(chain[depth - 1]) || node.kind === 'parameter') && startsLine(node) && !isInString(script, node.start),
  );
  if (!statement) return undefined;
  const { start } = lineAt(script, statement.start);
  return insertion(script, start, script.source.text.slice(start, statement.start) + comment + lineEndOf(script.source));
}

/** A literal block takes PowerShell's comment. In the other styles lines run together, so a YAML comment goes above the key. */
function inStep(document: Script, finding: Finding, comment: string): Edit | undefined {
  for (const step of unitsIn(document)) {
    const { source } = step;
    const stretch = isUnit(source) && stretchInUnit(source, finding.span);
    if (!stretch) continue;
    if (source.keepsLines) return toDocument(ignoreFixes(step, { ...finding, span: { source, ...stretch } }).at(-2)?.edits[0]);
    const { start } = lineAt(document, source.keyStart);
    const indent = /^ */.exec(document.source.text.slice(start, source.keyStart))?.[0] ?? '';
    return insertion(document, start, indent + comment + lineEndOf(document.source));
  }
  return undefined;
}

/** Puts a comment on a line of its own at the top of a script. */
export function atTop({ source }: Script, comment: string): Edit {
  const line = lineSpan(source, source.text.startsWith('#!') ? 2 : 1);
  // PowerShell reads adjacent comments as one, and would no longer take a help comment for help.
  const gap = /^\s*<?#/.test(textOf(line)) ? 2 : 1;
  return insertion(line, line.start, comment + lineEndOf(source).repeat(gap));
}
