const controls = new Map([
  ['0', '\0'],
  ['a', '\x07'],
  ['b', '\b'],
  ['e', '\x1b'],
  ['f', '\f'],
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
  ['v', '\v'],
]);
const codePoint = /u\{(10[\da-fA-F]{4}|0?[\da-fA-F]{1,5})\}/y;

/** Where the escape whose backtick is at `start` ends. */
export function endOfEscape(text: string, start: number): number {
  codePoint.lastIndex = start + 1;
  return codePoint.test(text) ? codePoint.lastIndex : start + 2;
}

/** What follows a backtick stands for this in PowerShell 7. Windows PowerShell has neither `e` nor `u{}`. */
export function escapedValue(escape: string): string {
  return escape.length > 1 ? String.fromCodePoint(parseInt(escape.slice(2), 16)) : (controls.get(escape) ?? escape);
}

export function unescape(text: string): string {
  let value = '';
  let from = 0;
  for (let at = text.indexOf('`'); at >= 0; at = text.indexOf('`', from)) {
    const end = endOfEscape(text, at);
    value += text.slice(from, at) + escapedValue(text.slice(at + 1, end));
    from = end;
  }
  return value + text.slice(from);
}
