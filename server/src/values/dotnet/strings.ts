// The instance methods of System.String, with the overloads that PowerShell picks.
import type { Failure, Outcome } from '../../paths/outcome';
import type { Target } from '../../paths/target';
import { isWhiteSpace } from './regex-syntax';

interface Character {
  readonly char: string;
}

/** A member of an enumeration, such as `StringSplitOptions`. */
interface Named {
  readonly member: string;
}

export type StringArgument = string | number | boolean | null | Character | Named | readonly (string | Character)[];

type Result = Outcome<string | number | boolean | readonly string[]>;
type Method = (text: string, args: readonly StringArgument[], target: Target) => Result;

const outOfRange: Failure = { error: 'An index or length lies outside the string.' };
const longestPadding = 10_000;

function isList(argument: StringArgument | undefined): argument is readonly (string | Character)[] {
  return Array.isArray(argument);
}

function textOf(argument: StringArgument | undefined): string | undefined {
  if (typeof argument === 'string') return argument;
  return typeof argument === 'object' && argument !== null && 'char' in argument ? argument.char : undefined;
}

/** In lower case. PowerShell converts a string to the member of that name. */
function memberOf(argument: StringArgument | undefined): string | undefined {
  if (typeof argument === 'string') return argument.toLowerCase();
  return typeof argument === 'object' && argument !== null && 'member' in argument ? argument.member.toLowerCase() : undefined;
}

function integerOf(argument: StringArgument | undefined): number | undefined {
  const value = typeof argument === 'string' && /^-?\d+$/.test(argument) ? Number(argument) : argument;
  return typeof value === 'number' && Number.isInteger(value) && Math.abs(value) < 2 ** 31 ? value : undefined;
}

/** A `params char[]`: one string gives its characters, but each of several must be a single one. */
function charactersOf(args: readonly StringArgument[]): Outcome<string> {
  const [first] = args;
  if (args.length === 1 && typeof first === 'string') return first;
  const texts = (args.length === 1 && isList(first) ? first : args).map(textOf);
  if (texts.includes(undefined)) return undefined;
  const long = texts.find((text) => text?.length !== 1);
  return long === undefined ? texts.join('') : { error: `'${long}' is not a single character.` };
}

function trim(sides: { start: boolean; end: boolean }): Method {
  return (text, args) => {
    const characters = charactersOf(args);
    if (typeof characters !== 'string') return characters;
    const goes = (at: number): boolean =>
      characters === '' ? isWhiteSpace(text.charAt(at)) : characters.includes(text.charAt(at));
    let [start, end] = [0, text.length];
    while (sides.start && start < end && goes(start)) start++;
    while (sides.end && end > start && goes(end - 1)) end--;
    return text.slice(start, end);
  };
}

function withRange(cut: (text: string, start: number, end: number) => string): Method {
  return (text, args) => {
    const start = integerOf(args[0]);
    const length = args.length === 1 ? text.length - (start ?? 0) : integerOf(args[1]);
    if (start === undefined || length === undefined || args.length > 2) return undefined;
    return start < 0 || length < 0 || start + length > text.length ? outOfRange : cut(text, start, start + length);
  };
}

const remove: Method = (text, args, target) =>
  target === 'powershell-5.1' && args.length === 1 && integerOf(args[0]) === text.length
    ? outOfRange
    : withRange((whole, start, end) => whole.slice(0, start) + whole.slice(end))(text, args, target);

const insert: Method = (text, args) => {
  const [at, added] = [integerOf(args[0]), textOf(args[1])];
  if (at === undefined || added === undefined || args.length !== 2) return undefined;
  return at < 0 || at > text.length ? outOfRange : text.slice(0, at) + added + text.slice(at);
};

function pad(side: 'padStart' | 'padEnd'): Method {
  return (text, args) => {
    const [width, filler] = [integerOf(args[0]), args.length === 1 ? ' ' : textOf(args[1])];
    if (width === undefined || width > longestPadding || filler === undefined || args.length > 2) return undefined;
    if (filler.length !== 1) return { error: `'${filler}' is not a single character.` };
    return width < 0 ? outOfRange : text[side](width, filler);
  };
}

/** .NET maps each character to one other; JavaScript may give several, and looks at the neighbours of a sigma. */
function changeCase(change: 'toLowerCase' | 'toUpperCase'): Method {
  return (text, args) =>
    args.length > 0 || /[\u00DF\u0130\u0131\u017F\u03A3\u00B5\u1f80-\u2fff]/.test(text) || text[change]().length !== text.length
      ? undefined
      : text[change]();
}

type Fold = (text: string) => string;

/** How to prepare both sides of a comparison. A culture may ignore or merge characters outside printable ASCII. */
function foldFor(
  comparison: StringArgument | undefined,
  byDefault: 'ordinal' | 'currentculture',
  texts: string,
): Fold | undefined {
  const name = comparison === undefined ? byDefault : (memberOf(comparison) ?? '');
  if (!/^(?:ordinal|(?:current|invariant)culture)(?:ignorecase)?$/.test(name)) return undefined;
  if (name !== 'ordinal' && /[^ -~]/.test(texts)) return undefined;
  return name.endsWith('ignorecase') ? (text) => text.toUpperCase() : (text) => text;
}

function compare(test: (text: string, other: string) => boolean, byDefault: 'ordinal' | 'currentculture'): Method {
  return (text, args) => {
    const other = textOf(args[0]);
    const fold = foldFor(args[1], byDefault, text + other);
    return other === undefined || fold === undefined || args.length > 2 ? undefined : test(fold(text), fold(other));
  };
}

const contains: Method = (text, args, target) =>
  target === 'powershell-5.1' && args.length === 2
    ? { error: 'Contains takes no comparison in Windows PowerShell 5.1.' }
    : compare((whole, part) => whole.includes(part), 'ordinal')(text, args, target);

const equals: Method = (text, args, target) =>
  typeof args[0] === 'string' ? compare((one, other) => one === other, 'ordinal')(text, args, target) : undefined;

function indexOf(method: 'indexOf' | 'lastIndexOf'): Method {
  return (text, [sought, ...others]) => {
    const part = textOf(sought);
    const from = typeof others[0] === 'number' ? integerOf(others.shift()) : null;
    // After a [char], a comparison may be taken for a number.
    if ((typeof sought !== 'string' && others.length > 0) || typeof others[0] === 'string') return undefined;
    const fold = foldFor(others.shift(), typeof sought === 'string' ? 'currentculture' : 'ordinal', text + part);
    if (!part || fold === undefined || from === undefined || others.length > 0) return undefined;
    if (from === null) return fold(text)[method](fold(part));
    if (method === 'indexOf') return from < 0 || from > text.length ? outOfRange : fold(text).indexOf(fold(part), from);
    return from < 0 || from >= text.length ? undefined : fold(text.slice(0, from + 1)).lastIndexOf(fold(part));
  };
}

function indexOfAny(method: 'findIndex' | 'findLastIndex'): Method {
  return (text, args) => {
    const characters = args.length === 1 ? charactersOf(args) : undefined;
    return typeof characters === 'string' ? text.split('')[method]((character) => characters.includes(character)) : characters;
  };
}

/** The stretches of `text` between what `lengthAt` finds, `count` of them at most. */
function cutUp(text: string, lengthAt: (at: number) => number, count = Infinity): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length && parts.length < count - 1;) {
    const length = lengthAt(at);
    if (length > 0) {
      parts.push(text.slice(start, at));
      start = at + length;
    }
    at += length || 1;
  }
  return count === 0 ? [] : [...parts, text.slice(start)];
}

const replace: Method = (text, args, target) => {
  if (args.length === 3 && target === 'powershell-5.1')
    return { error: 'Replace takes no comparison in Windows PowerShell 5.1.' };
  const [old, replacement] = [textOf(args[0]), args[1] === null ? '' : textOf(args[1])];
  const fold = foldFor(args[2], 'ordinal', text + old);
  if (old === undefined || replacement === undefined || fold === undefined || args.length > 3) return undefined;
  // With a [char] on one side PowerShell may pick the overload for two characters.
  if (
    args.slice(0, 2).some((argument) => typeof argument === 'object' && argument !== null) &&
    old.length * replacement.length !== 1
  )
    return undefined;
  if (old === '') return { error: 'The text to replace is empty.' };
  const [whole, part] = [fold(text), fold(old)];
  const parts = cutUp(text, (at) => (whole.startsWith(part, at) ? part.length : 0));
  return parts.length * replacement.length > 100 * longestPadding ? undefined : parts.join(replacement);
};

/** PowerShell 7 takes the second string for a count; a blank or a digit even converts to one. */
function splitOnStrings(separators: readonly StringArgument[]): Failure | undefined {
  const fails =
    separators.length === 2 && separators.every((separator) => typeof separator === 'string' && /^[^\d\s]$/.test(separator));
  return fails ? { error: 'PowerShell 7 takes the second argument of Split for a count.' } : undefined;
}

/** A lone string separates as a whole in PowerShell 7, but at each of its characters in 5.1. */
const split: Method = (text, args, target) => {
  const separators = [...args];
  // Here, as in `IndexOf`, PowerShell 7 takes a member's name in a string for a number.
  const last = typeof separators.at(-1) === 'string' ? undefined : memberOf(separators.at(-1));
  const option = args.length > 1 && (last === 'none' || last === 'removeemptyentries') ? last : undefined;
  if (option !== undefined) separators.pop();
  const count = separators.length === 2 && typeof separators[1] === 'number' ? integerOf(separators.pop()) : Infinity;
  if (count === undefined || count < 0 || (count !== Infinity && option === 'removeemptyentries')) return undefined;
  const [first] = separators;
  const isWhole = separators.length === 1 && typeof first === 'string' && target !== 'powershell-5.1';
  if (separators.length > 1) {
    if (option !== undefined) return undefined;
    if (target !== 'powershell-5.1' && separators.some((separator) => typeof separator === 'string'))
      return splitOnStrings(separators);
  }
  // Whether a list of strings is converted to one string or to characters depends on its type.
  if (isList(first) && first.some((separator) => typeof separator === 'string') && target !== 'powershell-5.1') return undefined;
  const characters = charactersOf(separators);
  if (typeof characters !== 'string') return undefined;
  const lengthAt = (at: number): number => {
    if (isWhole) return text.startsWith(characters, at) ? characters.length : 0;
    return Number(characters === '' ? isWhiteSpace(text.charAt(at)) : characters.includes(text.charAt(at)));
  };
  return cutUp(text, lengthAt, count).filter((part) => part !== '' || option !== 'removeemptyentries');
};

const methods: ReadonlyMap<string, Method> = new Map<string, Method>([
  ['trim', trim({ start: true, end: true })],
  ['trimstart', trim({ start: true, end: false })],
  ['trimend', trim({ start: false, end: true })],
  ['substring', withRange((text, start, end) => text.slice(start, end))],
  ['remove', remove],
  ['insert', insert],
  ['padleft', pad('padStart')],
  ['padright', pad('padEnd')],
  ['tolower', changeCase('toLowerCase')],
  ['tolowerinvariant', changeCase('toLowerCase')],
  ['toupper', changeCase('toUpperCase')],
  ['toupperinvariant', changeCase('toUpperCase')],
  ['startswith', compare((text, part) => text.startsWith(part), 'currentculture')],
  ['endswith', compare((text, part) => text.endsWith(part), 'currentculture')],
  ['contains', contains],
  ['equals', equals],
  ['indexof', indexOf('indexOf')],
  ['lastindexof', indexOf('lastIndexOf')],
  ['indexofany', indexOfAny('findIndex')],
  ['lastindexofany', indexOfAny('findLastIndex')],
  ['replace', replace],
  ['split', split],
  ['tochararray', (text, args) => (args.length === 0 ? text.split('') : undefined)],
  ['tostring', (text, args) => (args.length === 0 ? text : undefined)],
]);

export function isStringMethod(key: string): boolean {
  return methods.has(key);
}

/** `key` is the method's name in lower case, and a `null` argument is `$null`. */
export function callStringMethod(text: string, key: string, args: readonly StringArgument[], target: Target): Result {
  return methods.get(key)?.(text, args, target);
}
