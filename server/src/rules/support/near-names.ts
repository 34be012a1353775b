import { distance } from 'fastest-levenshtein';

/** Each such name is compared with all that are set, so a rule looks into only this many in a script. */
export const maxUnsetNames = 300;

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
  let nearest: string | undefined;
  for (const name of names) {
    const cost = Math.abs(name.length - key.length) <= allowed ? costOf(name.toLowerCase()) : 0;
    if (cost === 0 || cost > allowed) continue;
    if (cost === 1) return name;
    nearest ??= name;
  }
  return nearest;
}
