const windowLength = 100;

/**
 * The `primaryLocationLineHash` of each line, by which GitHub follows an alert from commit to commit. Its upload action
 * warns of any other value than its own: a hash of the next 100 characters that are no blanks, and a count among equals.
 */
export function lineFingerprints(text: string): (line: number) => string | undefined {
  const dense = `${text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '')}\uffff`;
  const counts = new Map<string, number>();
  const lines = [...dense.matchAll(/(?<=^|\n)/g)].map(({ index }) => {
    const window = dense.slice(index, index + windowLength).padEnd(windowLength, '\0');
    const count = (counts.get(window) ?? 0) + 1;
    counts.set(window, count);
    return { window, count };
  });
  return (line) => {
    const found = lines[line - 1];
    if (!found) return undefined;
    const hash = found.window.split('').reduce((sum, unit) => BigInt.asUintN(64, sum * 37n + BigInt(unit.charCodeAt(0))), 0n);
    return `${hash.toString(16)}:${found.count}`;
  };
}
