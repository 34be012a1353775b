import type { Failure } from '../paths/outcome';
import { relativeFrom } from '../paths/workspace-path';
import type { Finding } from '../rules/rule';
import { textOf } from '../syntax/positions';
import { lineAt } from './suppression-comments';

/** A finding by what stays the same when lines move: its file (from the baseline's folder), its rule and its line's text. */
export interface BaselineEntry {
  readonly file: string;
  readonly rule: string;
  readonly code: string;
}

/** How many findings of each kind are accepted. */
export interface Baseline {
  readonly folder: string;
  readonly entries: readonly BaselineEntry[];
  readonly counts: ReadonlyMap<string, number>;
}

const formatVersion = 1;
const longestCode = 200;

export function entryFor(folder: string, { rule, span }: Finding): BaselineEntry {
  const line = lineAt(span, span.start);
  const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();
  const whole = textOf(line).trim();
  const code = squeeze(whole.length <= longestCode ? whole : textOf(span)).slice(0, longestCode);
  return { file: (relativeFrom(folder, span.source.path) ?? span.source.path).normalize(), rule, code };
}

/** Sorted, one finding a line and no line numbers, so that a change to the scripts makes a small diff. */
export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const lines = entries.map(({ file, rule, code }) => `    ${JSON.stringify({ file, rule, code })}`).sort();
  return `{\n  "version": ${formatVersion},\n  "findings": [${lines.length > 0 ? `\n${lines.join(',\n')}\n  ` : ''}]\n}\n`;
}

export function parseBaseline(folder: string, text: string): Baseline | Failure {
  let content: { readonly version?: unknown; readonly findings?: unknown } | null;
  try {
    // Whoever deletes the last finding's line leaves a comma behind.
    content = JSON.parse(text.replace(/,(?=\s*\]\s*\}\s*$)/, ''));
  } catch {
    return { error: /^<{7} /m.test(text) ? 'it holds a merge conflict' : 'it is not valid JSON' };
  }
  if (typeof content?.version !== 'number') return { error: 'it is not a Pathwise baseline' };
  if (content.version !== formatVersion) {
    return { error: `it has format version ${content.version}, and this Pathwise reads version ${formatVersion}` };
  }
  if (!Array.isArray(content.findings) || !content.findings.every(isEntry)) {
    return { error: "its 'findings' are not a list of entries with a file, a rule and code" };
  }
  return { folder, entries: content.findings, counts: countsOf(content.findings) };
}

/** Those of one file's findings that the baseline holds. A copy of an accepted line is new. */
export function acceptedFindings({ folder, counts }: Baseline, findings: readonly Finding[]): Set<Finding> {
  const isHeld = takerFrom(counts);
  // A finding that is held back must not use up the entry of one that is shown.
  const shownFirst = findings.toSorted((a, b) => Number(a.heldBack) - Number(b.heldBack));
  return new Set(shownFirst.filter((finding) => isHeld(entryFor(folder, finding))));
}

/** The entries that are left once each of `found` has matched one. */
export function unmatchedEntries({ entries }: Baseline, found: readonly BaselineEntry[]): BaselineEntry[] {
  const isFound = takerFrom(countsOf(found));
  return entries.filter((entry) => !isFound(entry));
}

function countsOf(entries: readonly BaselineEntry[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of entries.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** Answers true for an entry as many times as it is counted. */
function takerFrom(counts: ReadonlyMap<string, number>): (entry: BaselineEntry) => boolean {
  const taken = new Map<string, number>();
  return (entry) => {
    const key = keyOf(entry);
    const count = (taken.get(key) ?? 0) + 1;
    taken.set(key, count);
    return count <= (counts.get(key) ?? 0);
  };
}

function isEntry(entry: Partial<BaselineEntry> | null): entry is BaselineEntry {
  return [entry?.file, entry?.rule, entry?.code].every((field) => typeof field === 'string');
}

/**
 * A checkout on Windows may spell a name in another letter case, and one on macOS may compose its accents differently.
 * Beyond ASCII, a line reads differently once its code page is named.
 */
function keyOf({ file, rule, code }: BaselineEntry): string {
  return `${file.toLowerCase()}\n${rule}\n${code.normalize().replace(/\P{ASCII}+/gu, '?')}`.normalize();
}
