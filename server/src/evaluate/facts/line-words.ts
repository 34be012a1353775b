// The commands of a command line, each as the words that it gets.
import { concat, flatten, slice } from '../../values/text';
import type { Text } from '../../values/value';
import type { Syntax } from './command-lines';
import { readLine } from './line-reader';

export interface LineWord {
  /** Without its quotes. */
  readonly text: Text;
  /** Where it starts in the line. */
  readonly start: number;
  /** A shell takes it for a redirection, such as `>` or `2>>`. */
  readonly isOperator: boolean;
}

export interface LineCommand {
  readonly syntax: Syntax;
  readonly words: LineWord[];
}

/** The first is what `program` gets itself. The others start with their own program: a shell's commands, or all where none is given. */
export function commandsInLine(line: Text, syntax: Syntax, program: string | undefined): LineCommand[] {
  const flat = flatten(line);
  const commands: { syntax: Syntax; words: { stretches: [number, number][]; isOperator: boolean }[] }[] = [{ syntax, words: [] }];
  let last = -1;
  readLine(flat, { syntax, program, dropsQuotes: false }, (index, reading) => {
    const isShell = !reading.quote && (reading.syntax === 'cmd' || reading.syntax === 'sh');
    const operator = isShell ? /^(\d?>>?(&\d)?|<)/.exec(flat.slice(index, index + 5))?.[0] : undefined;
    const isApart = last < 0 || /[\s&|;(]/.test(flat.slice(last, index));
    if (isApart && reading.isProgram) commands.push({ syntax: reading.syntax, words: [] });
    const words = commands.at(-1)?.words ?? [];
    const word = words.at(-1);
    const stretch = word?.stretches.at(-1);
    const end = index + (operator?.length ?? 1);
    if (isApart || operator || !word || word.isOperator)
      words.push({ stretches: [[index, end]], isOperator: operator !== undefined });
    else if (stretch?.[1] === index) stretch[1] = end;
    else word.stretches.push([index, end]);
    last = end;
    return end;
  });
  return commands.map(({ syntax: own, words }) => ({
    syntax: own,
    words: words.map(({ stretches, isOperator }) => ({
      text: concat(stretches.map(([start, end]) => slice(line, start, end))),
      start: stretches[0]?.[0] ?? 0,
      isOperator,
    })),
  }));
}
