export const enum Char {
  /** Past the text, and at a fence (recovery.ts). */
  End = 0,
  /** Written over the spare half of an escaped quote (strings.ts). */
  Ignored = 1,
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  SingleQuote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Dash = 45,
  Dot = 46,
  Slash = 47,
  One = 49,
  Two = 50,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  OpenBracket = 91,
  CloseBracket = 93,
  Caret = 94,
  Backtick = 96,
  OpenBrace = 123,
  Pipe = 124,
  CloseBrace = 125,
}

export const enum Trait {
  Blank = 1 << 0,
  Letter = 1 << 1,
  Digit = 1 << 2,
  NameStart = 1 << 3,
  Name = NameStart | Digit,
  Variable = 1 << 4,
  TypeName = 1 << 5,
  Redirects = 1 << 6,
  /** Names a stream before `>`. */
  Stream = 1 << 7,
  /** Ends a bare word. */
  EndsWord = 1 << 8,
  EndsStatement = 1 << 9,
  EndsCommand = 1 << 10,
  EndsNumber = 1 << 11,
  EndsLine = 1 << 12,
  Space = 1 << 13,
  /** May start a comment or a line continuation, or is a blank. */
  StartsBlanks = 1 << 14,
  /** May start a member access or an index. */
  StartsLink = 1 << 15,
  /** The rest stand for themselves in a bare word, a parameter name, expandable text and a line. */
  PlainInWord = 1 << 16,
  PlainInParameter = 1 << 17,
  PlainInString = 1 << 18,
  PlainInLine = 1 << 19,
}

const traits = new Int32Array(128).fill(Trait.PlainInWord | Trait.PlainInParameter | Trait.PlainInString | Trait.PlainInLine);

function mark(characters: string, set: number, clear = 0): void {
  for (let i = 0; i < characters.length; i++) {
    const code = characters.charCodeAt(i);
    traits[code] = ((traits[code] ?? 0) | set) & ~clear;
  }
}

mark('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ', Trait.Letter | Trait.NameStart | Trait.Variable | Trait.TypeName);
mark('_', Trait.NameStart | Trait.Variable | Trait.TypeName);
mark('0123456789', Trait.Digit | Trait.Variable | Trait.TypeName);
mark('?', Trait.Variable);
mark('.`+#\\', Trait.TypeName);
mark(' \t\v\f', Trait.Blank | Trait.Space | Trait.StartsBlanks);
mark('\r\n', Trait.Space);
mark('#<`', Trait.StartsBlanks);
mark('<>', Trait.Redirects);
mark('*123456', Trait.Stream);
mark('.:[?', Trait.StartsLink);
mark('\0\r\n \t\v\f&(),;{}|', Trait.EndsWord, Trait.PlainInWord | Trait.PlainInParameter);
mark('\0\r\n;)}', Trait.EndsStatement | Trait.EndsCommand);
mark('|&', Trait.EndsCommand);
mark('!#%*+-./<=>]?:', Trait.EndsNumber);
mark('\0\r\n', Trait.EndsLine, Trait.PlainInString | Trait.PlainInLine);
mark('"$`', 0, Trait.PlainInWord | Trait.PlainInString);
mark('\x01', 0, Trait.PlainInString);
mark("'", 0, Trait.PlainInWord);
mark('.[:\'"', 0, Trait.PlainInParameter);

export function has(codes: Uint8Array, offset: number, trait: Trait): boolean {
  return ((traits[codes[offset] as number] as number) & trait) !== 0;
}

/** The first offset from here whose character lacks the trait. */
export function skip(codes: Uint8Array, offset: number, trait: Trait): number {
  const table = traits;
  while (((table[codes[offset] as number] as number) & trait) !== 0) offset++;
  return offset;
}

/**
 * Gives every character that is not ASCII an ASCII stand-in of the same meaning, and a lone CR an LF. Offsets stay as they
 * are, so the grammar reads the result, knowing nothing of smart quotes and dashes, and takes its values from the real text.
 */
export function fold(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[^\x02-\x7f]|\r(?!\n)/g, standIn);
}

const standIns = new Map<string, string>();

function standIn(character: string, offset: number): string {
  if (offset === 0 && character === '\ufeff') return ' ';
  let result = standIns.get(character);
  if (result === undefined) standIns.set(character, (result = classify(character)));
  return result;
}

function classify(character: string): string {
  if (character === '\r') return '\n';
  if (character >= '\u2013' && character <= '\u2015') return '-';
  if (character >= '\u2018' && character <= '\u201b') return "'";
  if (character >= '\u201c' && character <= '\u201e') return '"';
  if (/[\u0085\p{Z}]/u.test(character)) return ' ';
  // No keyword, operator, escape or number has a `z`.
  return /[\p{L}\p{Nd}]/u.test(character) ? 'z' : '\x7f';
}

const encoder = new TextEncoder();

/** The codes of a folded text, followed by enough `Char.End` for any look ahead. */
export function codesOf(folded: string): Uint8Array {
  const codes = new Uint8Array(folded.length + 4);
  encoder.encodeInto(folded, codes);
  return codes;
}
