// .NET's patterns as a tree. Rare constructs (balancing groups, conditionals, class subtraction) are left unknown.
import type { Failure, Outcome } from '../../paths/outcome';
import { remembering } from '../../syntax/remembering';

export type CharacterTest = (character: string) => boolean;

export type Pattern =
  | { readonly kind: 'character'; readonly accepts: CharacterTest; readonly literal?: string }
  | { readonly kind: 'position'; readonly holds: (input: string, at: number) => boolean }
  | { readonly kind: 'sequence'; readonly items: readonly Pattern[] }
  | { readonly kind: 'choice'; readonly options: readonly Pattern[] }
  | { readonly kind: 'capture'; readonly name: string; readonly body: Pattern }
  | { readonly kind: 'reference'; readonly name: string; readonly ignoreCase: boolean }
  | { readonly kind: 'atomic'; readonly body: Pattern }
  | { readonly kind: 'look'; readonly behind: boolean; readonly negated: boolean; readonly body: Pattern }
  | { readonly kind: 'repeat'; readonly min: number; readonly max: number; readonly lazy: boolean; readonly body: Pattern };

export interface ParsedPattern {
  readonly root: Pattern;
  /** By number: `0`, the unnamed groups under their numbers, then the named ones. */
  readonly groups: readonly string[];
}

/** Ends the parse with what can be said of the pattern. */
class Refusal {
  constructor(readonly outcome: Failure | undefined) {}
}

const longestPattern = 2000;
const deepestNesting = 50;
const quantifier = /^(?:[*+?]|\{(\d+)(,(\d*))?\})/;
const controls: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f', v: '\v', a: '\x07', e: '\x1b', b: '\b' };

export const isWhiteSpace: CharacterTest = (character) => /[\t-\r\u0085\p{Z}]/u.test(character);
const isWord: CharacterTest = (character) => /[\p{L}\p{Mn}\p{Nd}\p{Pc}]/u.test(character);
const classes: Readonly<Record<string, CharacterTest>> = {
  d: (character) => /\p{Nd}/u.test(character),
  s: isWhiteSpace,
  w: isWord,
};

const atBoundary = (input: string, at: number): boolean => isWord(input.charAt(at - 1)) !== isWord(input.charAt(at));
const atEndOfLastLine = (input: string, at: number): boolean =>
  at === input.length || (at === input.length - 1 && input[at] === '\n');
const positions: Readonly<Record<string, (input: string, at: number) => boolean>> = {
  A: (_, at) => at === 0,
  z: (input, at) => at === input.length,
  Z: atEndOfLastLine,
  b: atBoundary,
  B: (input, at) => !atBoundary(input, at),
};

class PatternParser {
  private at = 0;
  private unnamed = 0;
  private captures = 0;
  private readonly named = new Set<string>();
  private readonly referenced: string[] = [];

  constructor(
    private readonly text: string,
    private flags: string,
  ) {}

  parse(): ParsedPattern {
    const root = this.choice(0);
    if (this.at < this.text.length) this.reject('a ) has no (');
    const groups = [...Array.from({ length: this.unnamed + 1 }, (_, number) => String(number)), ...this.named];
    for (const name of this.referenced.filter((name) => !groups.includes(name))) {
      if (Number(name) < groups.length) throw new Refusal(undefined);
      this.reject(`it refers to a group ${name} that it does not have`);
    }
    return { root, groups };
  }

  private reject(reason: string): never {
    throw new Refusal({ error: `'${this.text}' is not a valid regular expression: ${reason}.` });
  }

  private take(expected: RegExp): RegExpExecArray | null {
    const match = expected.exec(this.text.slice(this.at));
    this.at += match?.[0].length ?? 0;
    return match;
  }

  private choice(depth: number): Pattern {
    if (depth > deepestNesting) throw new Refusal(undefined);
    const options: Pattern[] = [];
    do {
      const items: Pattern[] = [];
      while (this.at < this.text.length && !'|)'.includes(this.text.charAt(this.at))) {
        const switched = this.take(/^\(\?([imsn]*(?:-[imsn]*)?)(?<!\?)\)/);
        if (switched) this.switchFlags(switched[1] ?? '');
        else items.push(this.repeated(this.atom(depth)));
      }
      options.push({ kind: 'sequence', items });
    } while (this.take(/^\|/));
    return options.length === 1 && options[0] ? options[0] : { kind: 'choice', options };
  }

  private switchFlags(change: string): void {
    const [on = '', off = ''] = change.split('-');
    this.flags = [...(this.flags + on)].filter((flag) => !off.includes(flag)).join('');
  }

  private repeated(body: Pattern): Pattern {
    const match = this.take(quantifier);
    if (!match) return body;
    const [sign, low, comma, high] = match;
    const min = low === undefined ? Number(sign === '+') : Number(low);
    const max = sign === '?' ? 1 : low !== undefined && comma === undefined ? min : high ? Number(high) : Infinity;
    if (min > max) this.reject('a range of counts is reversed');
    if (Math.max(min, Number(high ?? 0)) > 1e9) throw new Refusal(undefined);
    return { kind: 'repeat', min, max, lazy: this.take(/^\?/) !== null, body };
  }

  private atom(depth: number): Pattern {
    if (this.take(quantifier)) this.reject('a quantifier has nothing to repeat');
    const character = this.text.charAt(this.at++);
    const multiline = this.flags.includes('m');
    const dotMatchesAll = this.flags.includes('s');
    switch (character) {
      case '(':
        return this.group(depth);
      case '[':
        return this.characterClass();
      case '\\':
        return this.escape();
      case '.':
        return { kind: 'character', accepts: (found) => dotMatchesAll || found !== '\n' };
      case '^':
        return { kind: 'position', holds: (input, at) => at === 0 || (multiline && input[at - 1] === '\n') };
      case '$':
        return { kind: 'position', holds: (input, at) => atEndOfLastLine(input, at) || (multiline && input[at] === '\n') };
      default:
        return this.literal(character);
    }
  }

  private literal(literal: string): Pattern {
    return { kind: 'character', literal, accepts: this.inEitherCase((found) => found === literal) };
  }

  private inEitherCase(test: CharacterTest): CharacterTest {
    if (!this.flags.includes('i')) return test;
    const accepts = (form: string): boolean => form.length === 1 && test(form);
    return (found) => accepts(found) || accepts(found.toLowerCase()) || accepts(found.toUpperCase());
  }

  private group(depth: number): Pattern {
    const [outerFlags, outerCaptures] = [this.flags, this.captures];
    const [, angled, quoted, change, mark] =
      this.take(/^\?(?:<([a-z_]\w*)>|'([a-z_]\w*)'|([imsn]*(?:-[imsn]*)?):|(<?[=!]|>))/i) ?? [];
    if (this.text[this.at - 1] === '(' && this.text[this.at] === '?') throw new Refusal(undefined);
    let name = angled ?? quoted;
    if (name !== undefined) this.named.add(name);
    else if (change !== undefined) this.switchFlags(change.toLowerCase());
    else if (mark === undefined && !this.flags.includes('n')) name = String(++this.unnamed);
    const body = this.choice(depth + 1);
    if (!this.take(/^\)/)) this.reject('a ( is not closed');
    this.flags = outerFlags;
    if (name !== undefined) {
      this.captures++;
      return { kind: 'capture', name, body };
    }
    if (mark === undefined) return body;
    if (mark === '>') return { kind: 'atomic', body };
    // .NET matches a look-behind from right to left, which shows only in what it captures.
    if (mark.startsWith('<') && this.captures > outerCaptures) throw new Refusal(undefined);
    return { kind: 'look', behind: mark.startsWith('<'), negated: mark.endsWith('!'), body };
  }

  private escape(): Pattern {
    const holds = positions[this.text.charAt(this.at)];
    if (holds !== undefined) {
      this.at++;
      return { kind: 'position', holds };
    }
    const reference = this.take(/^(?:([1-9])(?!\d)|k?<(\w+)>|k?'(\w+)')/);
    if (reference) {
      const name = reference[1] ?? reference[2] ?? reference[3] ?? '';
      this.referenced.push(name);
      this.captures++;
      return { kind: 'reference', name, ignoreCase: this.flags.includes('i') };
    }
    if (this.text[this.at] === 'G') throw new Refusal(undefined);
    const escaped = this.escapedCharacter();
    return typeof escaped === 'string' ? this.literal(escaped) : { kind: 'character', accepts: escaped };
  }

  /** What follows a backslash, inside a class or out of one. */
  private escapedCharacter(): string | CharacterTest {
    const code = this.take(/^(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|c([a-zA-Z]))/);
    if (code) return String.fromCharCode(code[3] ? code[3].charCodeAt(0) % 32 : parseInt(code[1] ?? code[2] ?? '', 16));
    const category = this.take(/^([pP])\{([LMNPSZC]|Nd)\}/);
    if (category) {
      const members = new RegExp(`\\${category[0]}`, 'u');
      return (found) => members.test(found);
    }
    if (this.take(/^(?:\d|[pP]\{|c[@[-_]|k[<']|[^\0-\x7f])/)) throw new Refusal(undefined);
    const character = this.text.charAt(this.at++);
    if (character === '') this.reject('it ends in a backslash');
    const members = classes[character.toLowerCase()];
    if (members !== undefined) return character in classes ? members : (found) => !members(found);
    return controls[character] ?? (isWord(character) ? this.reject(`\\${character} is not an escape`) : character);
  }

  private classMember(): string | CharacterTest {
    if (this.at >= this.text.length) this.reject('a [ is not closed');
    if (this.take(/^(?:-\[|\[:)/)) throw new Refusal(undefined);
    const character = this.text.charAt(this.at++);
    return character === '\\' ? this.escapedCharacter() : character;
  }

  private characterClass(): Pattern {
    const negated = this.take(/^\^/) !== null;
    const members: CharacterTest[] = [];
    do {
      const isEscapedDash = this.text.startsWith('\\-', this.at);
      const low = this.classMember();
      if (typeof low !== 'string') {
        members.push(low);
        continue;
      }
      const isRange = !isEscapedDash && this.take(/^-(?![\][]|$)/) !== null;
      if (isRange && this.text.startsWith('\\-', this.at)) throw new Refusal(undefined);
      const high = isRange ? this.classMember() : low;
      if (typeof high !== 'string' || low > high) this.reject('a range of characters is not in order');
      members.push(this.inEitherCase((found) => low <= found && found <= high));
    } while (!this.take(/^\]/));
    return { kind: 'character', accepts: (found) => members.some((accepts) => accepts(found)) !== negated };
  }
}

export function parsePattern(text: string, ignoreCase: boolean): Outcome<ParsedPattern> {
  return text.length > longestPattern ? undefined : parseFlagged((ignoreCase ? 'i' : ' ') + text);
}

const parseFlagged = remembering((flagged): Outcome<ParsedPattern> => {
  try {
    return new PatternParser(flagged.slice(1), flagged.charAt(0).trim()).parse();
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.outcome;
    throw thrown;
  }
});
