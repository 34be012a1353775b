import { Char, Trait, skip } from './characters';
import type { Cursor } from './cursor';
import { keyOf } from './keys';
import type { Assignment } from './tree';

export interface Operator {
  readonly name: string;
  /** Higher binds tighter; 0 is never binary. */
  readonly precedence: number;
  /** As written. */
  readonly length: number;
  readonly isPrefix: boolean;
}

const enum Precedence {
  None,
  Logical,
  Bitwise,
  Comparison,
  Coalesce,
  Add,
  Multiply,
  Format,
  Range,
}

function operator(name: string, precedence: Precedence, length = name.length): Operator {
  return { name: keyOf(name), precedence, length, isPrefix: /^-(b?not|c?split|join)$/.test(name) };
}

const plus = operator('+', Precedence.Add);
const minus = operator('-', Precedence.Add);
const times = operator('*', Precedence.Multiply);
const divide = operator('/', Precedence.Multiply);
const remainder = operator('%', Precedence.Multiply);
const range = operator('..', Precedence.Range);
export const coalesce = operator('??', Precedence.Coalesce);

const dashed = new Map<string, Operator>();

function define(precedence: Precedence, words: string, hasCaseForms = false): void {
  for (const word of words.split(' ')) {
    dashed.set(word, operator(`-${word}`, precedence));
    if (!hasCaseForms) continue;
    dashed.set(`i${word}`, operator(`-${word}`, precedence, word.length + 2));
    dashed.set(`c${word}`, operator(`-c${word}`, precedence));
  }
}

define(Precedence.None, 'not bnot');
define(Precedence.Logical, 'and or xor');
define(Precedence.Bitwise, 'band bor bxor');
define(Precedence.Comparison, 'eq ne ge gt lt le like notlike match notmatch replace contains notcontains in notin split', true);
define(Precedence.Comparison, 'join is isnot as shl shr');
define(Precedence.Format, 'f');

/** The operator that the dash at the cursor and the letters after it spell. */
export function dashedOperatorAt(p: Cursor): Operator | undefined {
  return dashed.get(p.folded.slice(p.pos + 1, skip(p.codes, p.pos + 1, Trait.Letter)).toLowerCase());
}

export function binaryOperatorAt(p: Cursor): Operator | undefined {
  const { codes, pos } = p;
  const next = codes[pos + 1];
  if (next === Char.Equals) return undefined;
  switch (codes[pos]) {
    case Char.Dash:
      return skip(codes, pos + 1, Trait.Letter) > pos + 1 ? dashedOperatorAt(p) : minus;
    case Char.Plus:
      return plus;
    case Char.Star:
      return next === Char.Greater ? undefined : times;
    case Char.Slash:
      return divide;
    case Char.Percent:
      return remainder;
    case Char.Dot:
      return next === Char.Dot ? range : undefined;
    case Char.Question:
      return next === Char.Question && codes[pos + 2] !== Char.Equals ? coalesce : undefined;
    default:
      return undefined;
  }
}

export function assignmentOperatorAt(p: Cursor): Assignment['operator'] | undefined {
  const { codes, pos } = p;
  const code = codes[pos];
  if (code === Char.Equals) return '=';
  if (code === Char.Question) return codes[pos + 1] === Char.Question && codes[pos + 2] === Char.Equals ? '??=' : undefined;
  if (codes[pos + 1] !== Char.Equals) return undefined;
  switch (code) {
    case Char.Plus:
      return '+=';
    case Char.Dash:
      return '-=';
    case Char.Star:
      return '*=';
    case Char.Slash:
      return '/=';
    case Char.Percent:
      return '%=';
    default:
      return undefined;
  }
}
