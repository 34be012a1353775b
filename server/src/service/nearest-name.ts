import { distance } from 'fastest-levenshtein';

/** As in PowerShell, letter case does not matter. */
export function nameAmong<Name extends string>(names: readonly Name[], written: unknown): Name | undefined {
  return typeof written === 'string' ? names.find((name) => name.toLowerCase() === written.toLowerCase()) : undefined;
}

/** The valid name that was most likely meant, if any is close. */
export function nearestName(written: string, names: readonly string[]): string | undefined {
  const wanted = written.toLowerCase();
  const holding = wanted.length >= 3 ? names.filter((name) => name.toLowerCase().includes(wanted)) : [];
  const costOf = (name: string): number => {
    const edits = distance(wanted, name.toLowerCase());
    // A part that only one name has, such as `unix`, is a good hint however much is missing.
    return holding.length === 1 && holding[0] === name ? Math.min(edits, 1.5) : edits;
  };
  const [best] = names.map((name) => ({ name, cost: costOf(name) })).sort((a, b) => a.cost - b.cost);
  return best && best.cost <= Math.max(2, wanted.length / 3) ? best.name : undefined;
}

/** Such as `Unknown target 'unix'. Did you mean 'pwsh-unix'?` A short list of names is given in full where none is close. */
export function unknownName(kind: string, written: string, names: readonly string[]): string {
  const nearest = nearestName(written, names);
  const problem = `Unknown ${kind} '${written}'.`;
  if (nearest !== undefined) return `${problem} Did you mean '${nearest}'?`;
  return names.length <= 12 ? `${problem} Choose from: ${names.join(', ')}.` : problem;
}
