import assert from 'node:assert/strict';
import { resolveCode } from '../evaluate/driver/resolve';
import type { Target } from '../paths/target';
import { readJsonLines } from './json-lines';

/** A line of a table that scripts/record-truth.ps1 writes. */
export interface TruthRow {
  readonly target: Target;
  readonly code: string;
  readonly values?: readonly string[];
  readonly error?: true;
}

export const readTruthTable: (file: string) => TruthRow[] = readJsonLines;

/** No output and an empty string print alike, and tables from elsewhere do not tell them apart. */
function shown(values: readonly string[] = []): string {
  return JSON.stringify(values.length > 0 ? values : ['']);
}

export function judge({ target, code, values, error }: TruthRow): { verdict: 'right' | 'wrong' | 'not known'; report: string } {
  const place = (...names: string[]): string =>
    target === 'pwsh-unix' ? ['/demo', ...names].join('/') : ['C:\\demo', ...names].join('\\');
  const answer = resolveCode(code, target, {
    location: place('work'),
    processDirectory: place('start'),
    scriptPath: place('app', 'run.ps1'),
  });
  const [expected, got] = [error ? 'error' : shown(values), answer.status === 'known' ? shown(answer.values) : answer.status];
  const verdict = got === expected ? 'right' : got === 'partial' || got === 'unknown' ? 'not known' : 'wrong';
  return { verdict, report: `${code}\n    expected ${expected}, got ${got}${answer.reason ? `: ${answer.reason}` : ''}` };
}

/** No answer may be wrong, and at least `rightShare` of them must be right. */
export function assertMatchesTruth(rows: readonly TruthRow[], rightShare: number): void {
  const results = rows.map(judge);
  const reportsOf = (wanted: string): string[] => results.filter(({ verdict }) => verdict === wanted).map(({ report }) => report);
  const [wrong, notKnown] = [reportsOf('wrong'), reportsOf('not known')];
  assert.ok(rows.length > 0, 'The table is empty.');
  assert.ok(wrong.length === 0, `${wrong.length} of ${rows.length} wrong:\n${wrong.slice(0, 20).join('\n')}`);
  assert.ok(
    rows.length - notKnown.length >= rightShare * rows.length,
    `${notKnown.length} of ${rows.length} not known:\n${notKnown.slice(0, 20).join('\n')}`,
  );
}
