export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1];
}

export const milliseconds = (time) => (time === undefined ? '-' : `${time.toFixed(time < 100 ? 1 : 0)} ms`);
export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(bytes < 1e7 ? 2 : 0)} MB`;
export const ratio = (value, base) => (base === undefined ? '-' : `${(value / base).toFixed(2)}x`);

/** As Markdown. The first row is the head. */
export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  const lineOf = (row) => `| ${row.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`;
  const [head, ...body] = rows;
  console.log(['', title, '', ...[head, widths.map((width) => '-'.repeat(width)), ...body].map(lineOf)].join('\n'));
}
