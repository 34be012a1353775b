import { distance } from 'fastest-levenshtein';

/** The name that a slip of the keyboard would have turned into `written`. */
export function nearestOf(written: string, names: readonly string[], maxSlips = 2): string | undefined {
  const key = written.toLowerCase();
  const sorted = (name: string): string => [...name].sort().join('');
  const costOf = (name: string): number => {
    const edits = distance(key, name);
    // Two letters that changed places are one slip.
    return edits === 2 && sorted(key) === sorted(name) ? 1 : edits;
  };
  const allowed = key.length >= 8 ? maxSlips : key.length >= 4 ? 1 : 0;
  return names
    .filter((name) => Math.abs(name.length - key.length) <= allowed)
    .map((name) => ({ name, cost: costOf(name.toLowerCase()) }))
    .filter(({ cost }) => cost > 0 && cost <= allowed)
    .sort((a, b) => a.cost - b.cost)[0]?.name;
}
