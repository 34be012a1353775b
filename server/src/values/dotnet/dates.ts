// Every sample is of Thursday 25 December 2025, 22:41:53, in en-US and UTC+1.

const standardFormats: Readonly<Record<string, string>> = {
  d: 'M/d/yyyy',
  D: 'dddd, MMMM d, yyyy',
  f: 'dddd, MMMM d, yyyy h:mm tt',
  F: 'dddd, MMMM d, yyyy h:mm:ss tt',
  g: 'M/d/yyyy h:mm tt',
  G: 'M/d/yyyy h:mm:ss tt',
  m: 'MMMM d',
  M: 'MMMM d',
  o: 'yyyy-MM-ddTHH:mm:ss.fffffffK',
  O: 'yyyy-MM-ddTHH:mm:ss.fffffffK',
  r: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  R: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  s: 'yyyy-MM-ddTHH:mm:ss',
  t: 'h:mm tt',
  T: 'h:mm:ss tt',
  u: 'yyyy-MM-dd HH:mm:ssZ',
  U: 'dddd, MMMM d, yyyy h:mm:ss tt',
  y: 'MMMM yyyy',
  Y: 'MMMM yyyy',
};

/** The formats that `Get-Date -Format` adds. */
const fileFormats: ReadonlyMap<string, string> = new Map([
  ['filedate', 'yyyyMMdd'],
  ['filedateuniversal', 'yyyyMMddZ'],
  ['filedatetime', 'yyyyMMddTHHmmssffff'],
  ['filedatetimeuniversal', 'yyyyMMddTHHmmssffffZ'],
]);

/** For each letter, what a run of one, two... of it gives; longer runs give the last. */
const fields: Readonly<Record<string, readonly string[]>> = {
  d: ['25', '25', 'Thu', 'Thursday'],
  M: ['12', '12', 'Dec', 'December'],
  y: ['25', '25', '2025'],
  h: ['10'],
  H: ['22'],
  m: ['41'],
  s: ['53'],
  t: ['P', 'PM'],
  g: ['AD'],
  z: ['+1', '+01', '+01:00'],
  K: ['+01:00'],
};

const unixFields: Readonly<Record<string, string>> = {
  A: 'Thursday',
  a: 'Thu',
  B: 'December',
  b: 'Dec',
  C: '20',
  c: 'Thu 25 Dec 2025 22:41:53',
  D: '12/25/25',
  d: '25',
  e: '25',
  F: '2025-12-25',
  G: '2025',
  g: '25',
  H: '22',
  h: 'Dec',
  I: '10',
  j: '359',
  k: '22',
  l: '10',
  M: '41',
  m: '12',
  n: '\n',
  p: 'PM',
  R: '22:41',
  r: '10:41:53 PM',
  S: '53',
  s: '1766698913',
  T: '22:41:53',
  t: '\t',
  U: '51',
  u: '4',
  V: '52',
  W: '51',
  w: '4',
  X: '22:41:53',
  x: '12/25/25',
  Y: '2025',
  y: '25',
  Z: '+01',
};

/** A sample of a .NET or `-UFormat` date format, to show which characters it yields. No format is `"$(Get-Date)"`. */
export function dateShape(format: string | undefined, unixFormat: boolean): string {
  if (format === undefined) return '12/25/2025 22:41:53';
  if (unixFormat) return format.replace(/^\+/, '').replace(/%(.)/g, (_, letter: string) => unixFields[letter] ?? letter);
  const custom =
    fileFormats.get(format.toLowerCase()) ?? (format.length <= 1 ? standardFormats[format || 'G'] : undefined) ?? format;
  return custom.replace(/'[^']*'|"[^"]*"|\\.|%|([dMyhHmstgzKfF])\1*/gs, (token, letter: string | undefined) => {
    if (letter === undefined) return token.startsWith('\\') ? token.slice(1) : token.slice(1, -1);
    const samples = fields[letter];
    return samples?.[Math.min(token.length, samples.length) - 1] ?? '1234567'.slice(0, token.length);
  });
}
