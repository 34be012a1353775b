import { textOf } from './positions';
import type { Problem, Script, Span } from './tree';

/** A comment that lists names for the whole script, such as `# pathwise-target a, b -- reason`. */
export interface ListComment<Name extends string> {
  readonly opening: string;
  /** What one of the names is called. */
  readonly noun: string;
  readonly names: readonly Name[];
}

export function commentsOpening({ source, comments }: Script, opening: string): Span[] {
  if (!new RegExp(opening, 'i').test(source.text)) return [];
  const start = new RegExp(`^#\\s*${opening}(?![\\w-])`, 'i');
  return comments.filter((comment) => start.test(textOf(comment)));
}

export function readListComments<Name extends string>(
  script: Script,
  { opening, noun, names }: ListComment<Name>,
): { named: Name[]; problems: Problem[] } {
  const named: Name[] = [];
  const problems: Problem[] = [];
  for (const comment of commentsOpening(script, opening)) {
    const list = textOf(comment).replace(/^#\s*[\w-]+:?|\s--.*/g, '');
    for (const word of list.toLowerCase().match(/[^\s,]+/g) ?? ['']) {
      const name = names.find((one) => one === word);
      const { source, start, end } = comment;
      if (name) named.push(name);
      else problems.push({ source, start, end, message: `'${word}' is not a ${noun}. The ${noun}s are ${names.join(', ')}.` });
    }
  }
  return { named, problems };
}
