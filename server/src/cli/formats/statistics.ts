import { printableJson, table } from '../printable';
import type { FindingRow } from '../rows';

type Entry = Pick<FindingRow, 'rule' | 'severity' | 'when'> & { count: number };

/** The number of findings of each rule at each level: those that need no condition, then by condition, the commonest first. */
export function statistics(rows: readonly FindingRow[], asJson: boolean): string {
  const entries = new Map<string, Entry>();
  const totals = new Map<string, number>();
  for (const { rule, severity, when } of rows) {
    const key = `${when} ${rule} ${severity}`;
    entries.set(key, { rule, severity, count: (entries.get(key)?.count ?? 0) + 1, when });
    totals.set(`${when}`, (totals.get(`${when}`) ?? 0) + 1);
  }
  const weightOf = ({ when }: Entry): number => (when.length === 0 ? rows.length + 1 : (totals.get(`${when}`) ?? 0));
  const sorted = [...entries]
    .sort(([a, x], [b, y]) => weightOf(y) - weightOf(x) || (`${x.when}` === `${y.when}` && y.count - x.count) || (a < b ? -1 : 1))
    .map(([, entry]) => entry);
  if (asJson) return printableJson(sorted);
  const width = Math.max(...sorted.map(({ count }) => String(count).length));
  const cells = ({ rule, severity, count, when }: Entry): string[] => [
    String(count).padStart(width),
    rule,
    severity,
    when.length > 0 ? `if ${when.join(' and ')}` : '',
  ];
  return sorted.length === 0 ? '' : `${table(sorted.map(cells))}\n`;
}
