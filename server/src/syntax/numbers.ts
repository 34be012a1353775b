import { Char, Trait, has, skip } from './characters';
import { type Cursor, notePwshSyntax } from './cursor';
import type { NumberLiteral } from './tree';

const literal =
  /([-+]?)(?:0x([\da-f]*)|0b([01]+)|((?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:e[-+]?\d+)?))(u[lsy]?|[dlnsy])?(?:([kmgtp])b)?/iy;

/** Reads a number if a character with one of the `enders` traits follows it: `7z` and the argument `1..3` are words. */
export function parseNumber(p: Cursor, enders: Trait): NumberLiteral | undefined {
  const { codes, pos: start } = p;
  let end = skip(codes, start, Trait.Digit);
  let value: number;
  if (end > start && codes[end] !== Char.Dot && has(codes, end, enders)) {
    value = Number(p.folded.slice(start, end));
  } else {
    literal.lastIndex = start;
    const match = literal.exec(p.folded);
    end = literal.lastIndex;
    if (!match || !has(codes, end, enders)) return undefined;
    value = valueOf(match);
    // As an argument, a number too large for its type is a word, and so are the newer forms in Windows PowerShell.
    const isArgument = (enders & Trait.EndsNumber) === 0;
    if (isArgument && (!Number.isFinite(value) || (match[2] && !match[5] && value > 2 ** 64))) return undefined;
    if (!isArgument && (match[3] || /[unsy]/i.test(match[5] ?? ''))) notePwshSyntax(p, start, end);
  }
  p.pos = end;
  return { kind: 'number', source: p.source, start, end, value };
}

function valueOf([, sign, hex, binary, decimal, suffix, multiplier]: RegExpExecArray): number {
  let value = hex !== undefined ? parseInt(`0${hex}`, 16) : binary ? parseInt(binary, 2) : Number(decimal);
  // The top bit of eight hexadecimal digits is the sign: 0xFFFFFFFF is -1.
  if (hex?.length === 8 && !suffix) value |= 0;
  if (multiplier) value *= 1024 ** ('kmgtp'.indexOf(multiplier.toLowerCase()) + 1);
  return sign === '-' ? -value : value;
}
