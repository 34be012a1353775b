import { andThen, isFailure, type Outcome } from '../../paths/outcome';
import { findMatches, type Match, type Meter } from './regex-match';
import { parsePattern } from './regex-syntax';

const longestResult = 1_000_000;

interface Search {
  readonly matches: readonly Match[];
  readonly groups: readonly string[];
}

function search(meter: Meter, input: string, pattern: string, ignoreCase: boolean, limit: number): Outcome<Search> {
  return andThen(parsePattern(pattern, ignoreCase), ({ root, groups }) => {
    const matches = findMatches(root, input, limit, meter);
    return matches && { matches, groups };
  });
}

/** A `$` that names no group stays as it is written. */
function substitute(replacement: string, input: string, { start, end, captures }: Match, groups: readonly string[]): string {
  const captured = (name: string): string => (name === '0' ? input.slice(start, end) : (captures.get(name) ?? ''));
  const specials: Readonly<Record<string, string>> = {
    $: '$',
    '&': captured('0'),
    '`': input.slice(0, start),
    "'": input.slice(end),
    '+': captured(groups.at(-1) ?? '0'),
    _: input,
  };
  return replacement.replace(/\$(?:\d+|\{\w+\}|[$&`'+_])/g, (token) => {
    const written = token.replace(/^\$\{?|\}$/g, '');
    const name = /^\d+$/.test(written) ? groups[Number(written)] : groups.find((group) => group === written);
    return specials[token.slice(1)] ?? (name === undefined ? token : captured(name));
  });
}

/** `-replace` and `[regex]::Replace`. */
export function regexReplace(
  meter: Meter,
  input: string,
  pattern: string,
  replacement: string,
  ignoreCase: boolean,
): Outcome<string> {
  return andThen(search(meter, input, pattern, ignoreCase, Infinity), ({ matches, groups }) => {
    // .NET refuses a group number that overflows.
    if (/\$\{?\d{10}/.test(replacement) || replacement.split('$').length * input.length > 10 * longestResult) return undefined;
    let [result, done] = ['', 0];
    for (const match of matches) {
      result += input.slice(done, match.start) + substitute(replacement, input, match, groups);
      done = match.end;
      if (result.length > longestResult) return undefined;
    }
    return result + input.slice(done);
  });
}

/** `-split`: what the groups capture is kept between the parts. A `limit` of 0 is no limit. */
export function regexSplit(meter: Meter, input: string, pattern: string, ignoreCase: boolean, limit = 0): Outcome<string[]> {
  if (limit < 0) return undefined;
  return andThen(search(meter, input, pattern, ignoreCase, limit === 0 ? Infinity : limit - 1), ({ matches, groups }) => {
    const parts: string[] = [];
    let done = 0;
    for (const { start, end, captures } of matches) {
      parts.push(input.slice(done, start), ...groups.flatMap((name) => captures.get(name) ?? []));
      done = end;
    }
    return [...parts, input.slice(done)];
  });
}

/** The entries of `$Matches` after `-match`, or null if there is no match. */
export function regexMatch(
  meter: Meter,
  input: string,
  pattern: string,
  ignoreCase: boolean,
): Outcome<ReadonlyMap<string, string> | null> {
  return andThen(regexMatches(meter, input, pattern, ignoreCase, 1), ([groups]) => groups ?? null);
}

/** The groups of each match, up to a number of them. */
export function regexMatches(
  meter: Meter,
  input: string,
  pattern: string,
  ignoreCase: boolean,
  most: number,
): Outcome<ReadonlyMap<string, string>[]> {
  return andThen(search(meter, input, pattern, ignoreCase, most), ({ matches }) =>
    matches.map(({ start, end, captures }) => new Map([['0', input.slice(start, end)], ...captures])),
  );
}

const escapedSpaces: Readonly<Record<string, string>> = { '\t': 't', '\n': 'n', '\f': 'f', '\r': 'r' };

/** `[regex]::Escape`, which leaves `]` and `}` alone. */
export function regexEscape(text: string): string {
  return text.replace(/[\\*+?|{[()^$.# \t\n\f\r]/g, (character) => `\\${escapedSpaces[character] ?? character}`);
}

/** The text that a pattern matches, if it has no operators. */
export function literalOfPattern(pattern: string): string | undefined {
  const parsed = parsePattern(pattern, false);
  if (parsed === undefined || isFailure(parsed) || parsed.root.kind !== 'sequence' || /\(\?[\w-]+\)/.test(pattern))
    return undefined;
  const characters = parsed.root.items.map((item) => (item.kind === 'character' ? item.literal : undefined));
  return characters.includes(undefined) ? undefined : characters.join('');
}
