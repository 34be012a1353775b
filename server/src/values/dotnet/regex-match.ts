// JavaScript's own engine cannot be stopped once it backtracks without end, so this one counts its steps.
import type { Pattern } from './regex-syntax';

export interface Match {
  readonly start: number;
  readonly end: number;
  /** What each group that took part captured last. */
  readonly captures: ReadonlyMap<string, string>;
}

type Captures = ReadonlyMap<string, string>;
type Next = (at: number, captures: Captures) => boolean;
type Repeat = Extract<Pattern, { kind: 'repeat' }>;

/** Gets the work of a search added to it, in the steps of an evaluation. */
export interface Meter {
  steps: number;
}

class GaveUp {}

const noCaptures: Captures = new Map();
const mostSteps = 200_000;
const deepestCall = 600;
const freeSteps = 2000;
const stepsPerMeterStep = 64;

class Matcher {
  steps = 0;
  private depth = 0;

  constructor(private readonly input: string) {}

  find(pattern: Pattern, from: number): Match | undefined {
    for (let start = from; start <= this.input.length; start++) {
      const match = this.first(pattern, start, noCaptures);
      if (match !== undefined) return match;
    }
    return undefined;
  }

  private first(pattern: Pattern, start: number, before: Captures, requiredEnd?: number): Match | undefined {
    let match: Match | undefined;
    this.match(pattern, start, before, (end, captures) => {
      if (end === (requiredEnd ?? end)) match = { start, end, captures };
      return match !== undefined;
    });
    return match;
  }

  private step(): void {
    if (++this.steps > mostSteps || this.depth > deepestCall) throw new GaveUp();
  }

  private match(pattern: Pattern, at: number, captures: Captures, next: Next): boolean {
    this.step();
    this.depth++;
    const matched = this.matchKind(pattern, at, captures, next);
    this.depth--;
    return matched;
  }

  private matchKind(pattern: Pattern, at: number, captures: Captures, next: Next): boolean {
    const { input } = this;
    switch (pattern.kind) {
      case 'character':
        return at < input.length && pattern.accepts(input.charAt(at)) && next(at + 1, captures);
      case 'position':
        return pattern.holds(input, at) && next(at, captures);
      case 'sequence':
        return this.sequence(pattern.items, 0, at, captures, next);
      case 'choice':
        return pattern.options.some((option) => this.match(option, at, captures, next));
      case 'capture':
        return this.match(pattern.body, at, captures, (end, inner) =>
          next(end, new Map(inner).set(pattern.name, input.slice(at, end))),
        );
      case 'reference': {
        const wanted = captures.get(pattern.name);
        if (wanted === undefined) return false;
        const found = input.slice(at, at + wanted.length);
        return (
          (pattern.ignoreCase ? found.toLowerCase() === wanted.toLowerCase() : found === wanted) &&
          next(at + wanted.length, captures)
        );
      }
      case 'atomic': {
        const match = this.first(pattern.body, at, captures);
        return match !== undefined && next(match.end, match.captures);
      }
      case 'look': {
        let match = this.first(pattern.body, at, captures, pattern.behind ? at : undefined);
        for (let start = at - 1; pattern.behind && match === undefined && start >= 0; start--) {
          match = this.first(pattern.body, start, captures, at);
        }
        return (match === undefined) === pattern.negated && next(at, match?.captures ?? captures);
      }
      case 'repeat':
        return pattern.body.kind === 'character'
          ? this.run(pattern, pattern.body.accepts, at, captures, next)
          : this.repeat(pattern, 0, at, captures, next);
    }
  }

  private sequence(items: readonly Pattern[], index: number, at: number, captures: Captures, next: Next): boolean {
    const item = items[index];
    if (item === undefined) return next(at, captures);
    return this.match(item, at, captures, (end, inner) => this.sequence(items, index + 1, end, inner, next));
  }

  /** A repeated character needs no recursion. */
  private run(
    { min, max, lazy }: Repeat,
    accepts: (character: string) => boolean,
    at: number,
    captures: Captures,
    next: Next,
  ): boolean {
    let longest = 0;
    for (; longest < max && at + longest < this.input.length && accepts(this.input.charAt(at + longest)); longest++) this.step();
    for (let tried = 0; tried <= longest - min; tried++) {
      if (next(at + (lazy ? min + tried : longest - tried), captures)) return true;
    }
    return false;
  }

  private repeat(pattern: Repeat, count: number, at: number, captures: Captures, next: Next): boolean {
    const stop = (): boolean => count >= pattern.min && next(at, captures);
    const goOn = (): boolean =>
      count < pattern.max &&
      this.match(pattern.body, at, captures, (end, inner) => {
        // What an empty round of a loop does differs between versions of .NET.
        if (end === at && (pattern.max > 1 || pattern.lazy)) throw new GaveUp();
        return this.repeat(pattern, count + 1, end, inner, next);
      });
    return pattern.lazy ? stop() || goOn() : goOn() || stop();
  }
}

/** The first `limit` matches; undefined if they take too much work to find. */
export function findMatches(pattern: Pattern, input: string, limit: number, meter: Meter): Match[] | undefined {
  const matcher = new Matcher(input);
  const matches: Match[] = [];
  try {
    for (let from = 0, match; matches.length < limit && (match = matcher.find(pattern, from));) {
      matches.push(match);
      from = Math.max(match.end, match.start + 1);
    }
  } catch (thrown) {
    if (thrown instanceof GaveUp) return undefined;
    throw thrown;
  } finally {
    meter.steps += Math.floor(Math.max(matcher.steps - freeSteps, 0) / stepsPerMeterStep);
  }
  return matches;
}
