// A script, and a file's name, may hold anything. On the way out it must stay text.

/** Control characters other than the tab, line separators, and the marks that reorder text. */
const unprintable = /[^\t -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g;

/** GitHub Actions and Azure Pipelines obey `##[` and `##vso[` anywhere in a log line. */
const logCommand = /##(?=(?:vso)?\[)/gi;

const hexOf = (character: string): string => character.charCodeAt(0).toString(16).padStart(4, '0');

/** One line that cannot move the cursor, change colours or command a CI runner. */
export function printable(text: string): string {
  return text
    .replace(unprintable, (character) => `<U+${hexOf(character).toUpperCase()}>`)
    .replace(logCommand, '##\u200b')
    .replace(/^(\s*:)(?=:)/, '$1\u200b');
}

/** JSON that is as harmless in a terminal or a log, and that parses to exactly `value`. */
export function printableJson(value: unknown): string {
  const json = JSON.stringify(value, undefined, 2)
    .replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (character) => `\\u${hexOf(character)}`)
    .replace(logCommand, '#\\u0023');
  return `${json}\n`;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** Lines of cells, with each column as wide as its widest cell. */
export function table(rows: readonly (readonly string[])[], indent = ''): string {
  const widths = rows.reduce<number[]>(
    (widest, row) => row.map((cell, column) => Math.max(cell.length, widest[column] ?? 0)),
    [],
  );
  return rows
    .map(
      (row) =>
        `${indent}${row
          .map((cell, column) => cell.padEnd(widths[column] ?? 0))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}
