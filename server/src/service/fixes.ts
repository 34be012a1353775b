import type { Edit, Finding, Fix } from '../rules/rule';
import type { Source } from '../syntax/tree';
import { check } from './check';
import type { Workspace } from './workspace';

export interface FixOptions {
  readonly unsafe: boolean;
  /** Picks the findings to fix, out of all that the file has in each round. */
  readonly choose?: (findings: Finding[]) => Finding[];
}

export interface RuleScope {
  readonly rule: string;
  readonly withHeldBack: boolean;
}

/** The findings in a scope that have a fix, none of them held back any longer. */
export function fixableIn({ rule, withHeldBack }: RuleScope, findings: readonly Finding[]): Finding[] {
  return findings
    .filter((finding) => finding.rule === rule && finding.fixes.length > 0 && (withHeldBack || !finding.heldBack))
    .map((finding) => ({ ...finding, heldBack: false }));
}

/** Overlapping fixes wait for the next round, and a fix may uncover another finding. */
const maxRounds = 10;

/** The edits may come in any order, but must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let offset = 0;
  for (const edit of inOrder(edits)) {
    result += text.slice(offset, edit.span.start) + edit.text;
    offset = edit.span.end;
  }
  return result + text.slice(offset);
}

/** An edit would break an Authenticode signature. */
export function isSigned(text: string): boolean {
  return /^# SIG # Begin signature block\s*$/m.test(text);
}

/** The edits, on the file's present text, that apply each finding's preferred fix until none is left. None for a signed file. */
export function fixAll(workspace: Workspace, path: string, options: FixOptions): Edit[] {
  return isSigned(workspace.script(path).source.text) ? [] : planFixes(workspace, path, options).edits;
}

/** As `fixAll`, whether signed or not, with the number of fixes behind the edits. */
export function planFixes(workspace: Workspace, path: string, options: FixOptions): { edits: Edit[]; count: number } {
  const { source, problems } = workspace.script(path);
  const texts = new Set([source.text]);
  let findings = check(workspace, path);
  let edits: Edit[] = [];
  let count = 0;
  for (let round = 0; round < maxRounds; round++) {
    const fixes = compatibleFixes(options.choose?.(findings) ?? findings, options.unsafe);
    const combined = compose(source, edits, inOrder(fixes.flatMap((fix) => fix.edits)));
    const text = applyEdits(source.text, combined);
    if (texts.has(text)) break;
    texts.add(text);
    const parses = (): boolean => workspace.script(path).problems.length <= problems.length;
    const remaining = workspace.withText(path, text, () => (parses() ? check(workspace, path) : undefined));
    if (!remaining) break;
    findings = remaining;
    edits = combined;
    count += fixes.length;
  }
  return { edits, count };
}

/** Only the preferred fix is applied in bulk: a later one may be safe merely because it writes the bug down as intended. */
function bulkFixOf({ fixes: [preferred], heldBack }: Finding, unsafe: boolean): Fix | undefined {
  return !heldBack && (preferred?.safe || unsafe) ? preferred : undefined;
}

function inOrder(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
}

function compatibleFixes(findings: readonly Finding[], unsafe: boolean): Fix[] {
  const reaches = findings
    .flatMap((finding) => bulkFixOf(finding, unsafe) ?? [])
    .map((fix) => ({
      fix,
      start: Math.min(...fix.edits.map(({ span }) => span.start)),
      end: Math.max(...fix.edits.map(({ span }) => span.end)),
    }));
  const chosen: Fix[] = [];
  let taken = -1;
  for (const { fix, start, end } of reaches.sort((a, b) => a.start - b.start)) {
    if (start <= taken) continue;
    chosen.push(fix);
    taken = end;
  }
  return chosen;
}

/** Edits on `source` that do what `first` and then `second` do. Both are in order, and `second` is on the text that `first` gives. */
export function compose(source: Source, first: readonly Edit[], second: readonly Edit[]): Edit[] {
  const middle = applyEdits(source.text, first);
  const growthOf = ({ span, text }: Edit): number => text.length - (span.end - span.start);
  let shift = 0;
  const stretches = [
    ...first.map((edit) => {
      const start = edit.span.start + shift;
      shift += growthOf(edit);
      return { start, end: start + edit.text.length, before: growthOf(edit), after: 0 };
    }),
    ...second.map((edit) => ({ start: edit.span.start, end: edit.span.end, before: 0, after: growthOf(edit) })),
  ].sort((a, b) => a.start - b.start);

  // Stretches of the middle text that touch become one edit; `before` and `after` are how much each step grew it.
  const groups: typeof stretches = [];
  for (const stretch of stretches) {
    const last = groups.at(-1);
    if (last && stretch.start <= last.end) {
      last.end = Math.max(last.end, stretch.end);
      last.before += stretch.before;
      last.after += stretch.after;
    } else {
      groups.push(stretch);
    }
  }

  const final = applyEdits(middle, second);
  let back = 0;
  let forward = 0;
  return groups.map(({ start, end, before, after }) => {
    const edit = {
      span: { source, start: start - back, end: end - back - before },
      text: final.slice(start + forward, end + forward + after),
    };
    back += before;
    forward += after;
    return edit;
  });
}
