import { printableJson, table } from '../printable';
import type { FindingRow } from '../rows';

/** The number of findings of each rule at each level, the commonest first. */
export function statistics(rows: readonly FindingRow[], asJson: boolean): string {
  const counts = new Map<string, Pick<FindingRow, 'rule' | 'severity'> & { count: number }>();
  for (const { rule, severity } of rows) {
    const key = `${rule} ${severity}`;
    counts.set(key, { rule, severity, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  const sorted = [...counts].sort(([a, x], [b, y]) => y.count - x.count || (a < b ? -1 : 1)).map(([, entry]) => entry);
  if (asJson) return printableJson(sorted);
  const width = String(sorted[0]?.count).length;
  return sorted.length === 0
    ? ''
    : `${table(sorted.map(({ rule, severity, count }) => [String(count).padStart(width), rule, severity]))}\n`;
}
