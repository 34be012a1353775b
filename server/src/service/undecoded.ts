// A script whose code page nobody named. What its bytes beyond ASCII say is not known, so nothing may rest on them.
import { undecoded } from '../paths/file-system';
import type { Finding, Fix } from '../rules/rule';
import { perObject } from '../evaluate/facts/memo';
import { uncheckedNote } from '../rules/unparsed-code';
import { countWhile } from '../syntax/bisect';
import { textOf } from '../syntax/positions';
import type { Node, Script, Span } from '../syntax/tree';
import { forEachChild } from '../syntax/walk';
import type { Workspace } from './workspace';

/** In Shift-JIS, GBK and Big5 each of these may be the second half of a character. */
const secondHalf = new RegExp(`(?<=${undecoded})[\`{|}@[\\]]`, 'g');

const compoundKinds = new Set<Node['kind']>([
  'block',
  'scriptBlock',
  'function',
  'class',
  'method',
  'if',
  'switch',
  'foreach',
  'loop',
  'try',
]);

/** The last of some spans in the order of the text that overlaps a stretch. */
function overlapIn(spans: readonly Span[], { start, end }: Pick<Span, 'start' | 'end'>): Span | undefined {
  const last = spans[countWhile(spans, (span) => span.start < end) - 1];
  return last && last.end > start ? last : undefined;
}

/** Each statement that holds such bytes outside comments, in order. Of an `if`, a loop or a function, only the part that does. */
const statementsOf = perObject(({ source, comments, body }: Script): Span[] => {
  const places = [...source.text.matchAll(new RegExp(undecoded, 'g'))]
    .map(({ index }) => ({ source, start: index, end: index + 1 }))
    .filter((place) => !overlapIn(comments, place));
  const countIn = ({ start, end }: Span): number =>
    countWhile(places, (place) => place.start < end) - countWhile(places, (place) => place.start < start);
  const statements: Span[] = [];
  const visit = (node: Node, statement: Node | undefined): void => {
    if (!overlapIn(places, node)) return;
    const owner = node.kind === 'block' ? undefined : (statement ?? (compoundKinds.has(node.kind) ? undefined : node));
    let held = 0;
    forEachChild(node, (child) => {
      held += countIn(child);
      visit(child, owner);
    });
    if (owner && held < countIn(node)) statements.push(owner);
  };
  visit(body, undefined);
  // What does not parse, and a function's name, belong to no such statement.
  return outermost([...statements, ...places]);
});

function outermost(spans: readonly Span[]): Span[] {
  const kept: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (span.start >= (kept.at(-1)?.end ?? 0)) kept.push(span);
  }
  return kept;
}

/** The statements that are left unchecked. Throws `UnreadableFile`. */
export function undecodedStatements(workspace: Workspace, script: Script): readonly Span[] {
  const { path, text } = script.source;
  if (!text.includes(undecoded)) return [];
  // A Unicode file may hold the replacement character itself.
  const kind = workspace.files.storageOf(path)?.kind;
  const isOwnCharacter = (kind === 'bom' || kind === 'utf-8') && workspace.files.read(path).includes(undecoded);
  return isOwnCharacter ? [] : statementsOf(script);
}

/** Of `all` a script's findings and fixes, those that hold in any code page. `findingsIn` checks another reading of it. */
export function inAnyCodePage(
  workspace: Workspace,
  script: Script,
  all: Finding[],
  findingsIn: (script: Script) => Finding[],
): Finding[] {
  const { path, text } = script.source;
  const statements = undecodedStatements(workspace, script);
  if (statements.length === 0) return all;
  const findings = awayFrom(statements, all);
  const doubleByte = text.replace(secondHalf, undecoded);
  if (doubleByte === text) return findings;
  // One such half can end a block or keep a string open, and so change what all later code means.
  const agreed = workspace.withText(path, doubleByte, () => {
    const other = workspace.script(path);
    return new Set(awayFrom(statementsOf(other), findingsIn(other)).map(keyOf));
  });
  return findings.filter((finding) => agreed.has(keyOf(finding)));
}

function keyOf({ rule, span }: Finding): string {
  return `${rule} ${span.start} ${span.end}`;
}

function awayFrom(statements: readonly Span[], findings: readonly Finding[]): Finding[] {
  const source = statements[0]?.source;
  const isClear = ({ span }: { readonly span: Span }): boolean =>
    span.source !== source || !overlapIn(statements, { start: span.start - 1, end: span.end + 1 });
  const isWhole = ({ edits }: Fix): boolean => edits.every((edit) => isClear(edit) && !textOf(edit.span).includes(undecoded));
  return (
    findings
      // A comment may be there for a finding that cannot be seen now.
      .filter((finding) => finding.rule !== 'unused-ignore' && isClear(finding) && finding.related.every(isClear))
      .map((finding) => (finding.fixes.every(isWhole) ? finding : { ...finding, fixes: [] }))
  );
}

/** What an editor shows, once in a file. */
export function undecodedNote(workspace: Workspace, script: Script): Finding[] {
  const [first] = undecodedStatements(workspace, script);
  if (!first || workspace.levelsFor(script.source.path)('unparsed-code') === 'off') return [];
  const start = script.source.text.indexOf(undecoded, first.start);
  const message =
    'This file is not Unicode, so Pathwise did not check the statements that hold characters beyond ASCII. ' +
    'Open it in its code page, and name that in pathwise.json, as in "encoding": "windows-1252".';
  const span = { source: script.source, start, end: start + 1 };
  return [uncheckedNote(span, message)];
}
