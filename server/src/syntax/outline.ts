// Most edits lie inside one function, and then only that function has to be read again.
import { cursorOn } from './cursor';
import { readRequirements } from './directives';
import { parseListedStatement } from './statements';
import type { Script, Source, Span } from './tree';

/**
 * What `revise` needs of a new text that differs only inside one top-level function, where neither text has a mistake. That
 * function is parsed. Of every other node, only the span of a top-level statement is right.
 */
export function outlineAfterEdit(previous: Script, source: Source): Script | undefined {
  const [before, after] = [previous.source.text, source.text];
  let editStart = 0;
  while (editStart < before.length && before.charCodeAt(editStart) === after.charCodeAt(editStart)) editStart++;
  const block = previous.body.endBlock;
  const old = block?.statements.find((one) => one.kind === 'function' && one.body.start < editStart && editStart < one.end);
  if (!block || !old || previous.problems.length > 0 || !after.endsWith(before.slice(old.end))) return undefined;

  const growth = after.length - before.length;
  const p = cursorOn(source, undefined);
  p.pos = p.itemStart = old.start;
  const edited = parseListedStatement(p);
  if (p.problems.length > 0 || edited.end !== old.end + growth) return undefined;

  const shifted = (offset: number): number => (offset < old.end ? offset : offset + growth);
  const moved = <T extends Span>(span: T): T => ({ ...span, source, start: shifted(span.start), end: shifted(span.end) });
  const comments = [
    ...previous.comments.filter(({ start }) => start < old.start).map(moved),
    ...p.comments,
    ...previous.comments.filter(({ start }) => start >= old.end).map(moved),
  ];
  // Only the first is kept, so if that goes, the next is not known.
  const first = previous.pwshSyntax;
  const pwshSyntax = first && first.start < old.start ? moved(first) : (p.pwshSyntax ?? (first && moved(first)));
  if (first && !p.pwshSyntax && first.start >= old.start && first.start < old.end) return undefined;
  const endBlock = { ...moved(block), statements: block.statements.map((one) => (one === old ? edited : moved(one))) };
  const body = { ...moved(previous.body), endBlock };
  return { source, body, comments, problems: [], usings: previous.usings, requires: readRequirements(comments), pwshSyntax };
}
