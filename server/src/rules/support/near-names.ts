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
  let nearest: string | undefined;
  for (const name of names) {
    const cost = Math.abs(name.length - key.length) <= allowed ? costOf(name.toLowerCase()) : 0;
    if (cost === 0 || cost > allowed) continue;
    if (cost === 1) return name;
    nearest ??= name;
  }
  return nearest;
}

/** The variable or key that was meant: a slip away, or the same but for a word such as `dir` for `folder`. */
export function meantName(written: string, names: readonly string[]): string | undefined {
  const key = written.toLowerCase();
  const others = names.filter(
    (name) => name.toLowerCase().replace(/\d/g, '') !== key.replace(/\d/g, '') || name.length === key.length,
  );
  const wanted = inPlainWords(key);
  return (
    nearestOf(key, others) ??
    others.find((name) => inPlainWords(name.toLowerCase()) === wanted) ??
    others.find((name) => key.length > 3 && name.toLowerCase().replace(/(file|path|dir|folder)$/, '') === key)
  );
}

function inPlainWords(key: string): string {
  return key
    .replaceAll('_', '')
    .replace(/^(out|in)put/, '$1')
    .replace(/^destination/, 'dest')
    .replace(/^source/, 'src')
    .replace(/(?<=...)(dir|directory|folder|path|root)$/, '/');
}
