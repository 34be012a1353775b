// The words that a program gets, from PowerShell's arguments or from a command line.
import { countWhile } from '../../../syntax/bisect';
import { maxOptions } from '../../../values/choice';
import { flatten, literal, mapLiterals, sameText, text, textFrom } from '../../../values/text';
import { optionsOf, type Text, type Value } from '../../../values/value';
import { pathsOf, separately } from '../../calls/uses';
import type { Call } from '../../calls/words';
import type { Syntax } from '../../facts/command-lines';
import type { Argument } from '../../facts/facts';
import { commandsInLine } from '../../facts/line-words';
import type { Machine } from '../../state/machine';

export interface ProgramWord {
  readonly text: Text;
  /** The argument that holds it. */
  readonly argument: Argument;
  /** It is all of that argument, and PowerShell hands it over itself. */
  readonly isWhole: boolean;
  readonly isOperator?: boolean;
  /** In a command line, it has no quotes. */
  readonly isBare?: boolean;
}

export interface ShellCommand {
  readonly syntax: Syntax;
  readonly words: readonly ProgramWord[];
}

/** What cmd.exe can take. */
const maxLineLength = 8191;

export function argumentsOfProgram({ words, unplaced }: Call): Argument[] {
  const given = words.flatMap(({ name, argument, node }): readonly Argument[] => {
    if (name === undefined) return argument ? separately(argument) : [];
    const option = `-${node.kind === 'commandParameter' ? node.name : name}`;
    if (!argument) return [{ node, value: text(option) }];
    return [
      {
        node: argument.node,
        value: argument.value.kind === 'text' ? textFrom(literal(`${option}:`), ...argument.value.pieces) : text(option),
      },
    ];
  });
  return unplaced ? [...given, ...unplaced].sort((a, b) => a.node.start - b.node.start) : given;
}

/** As many lists of words as it takes to show each alternative of each argument once. */
export function waysOf(m: Machine, args: readonly Argument[], isWhole: boolean): ProgramWord[][] {
  let count = 1;
  const pick = <T>(options: readonly T[], way: number): T | undefined => {
    count = Math.min(Math.max(count, options.length), maxOptions);
    return options[way % options.length];
  };
  const wordsOf = (argument: Argument, value: Value, way: number, depth: number): ProgramWord[] => {
    const option = pick(optionsOf(value), way);
    if (option?.kind === 'list' && depth < 2) return option.items.flatMap((item) => wordsOf(argument, item, way, depth + 1));
    if (!option || option.kind === 'null' || option.kind === 'code') return [];
    const texts = pathsOf(m, { node: argument.node, value: option });
    // A .NET collection gives its items, and anything else its alternatives.
    return (option.kind === 'instance' ? texts : [pick(texts, way) ?? text('')]).map((one) => ({ text: one, argument, isWhole }));
  };
  const ways: ProgramWord[][] = [];
  for (let way = 0; way < count; way++) ways.push(args.flatMap((argument) => wordsOf(argument, argument.value, way, 0)));
  return ways;
}

/** Puts words into one line, as Start-Process does or (`quoting`) as PowerShell does itself, and reads that as its taker will. */
export function readAsLine(
  words: readonly ProgramWord[],
  syntax: Syntax,
  program: string | undefined,
  quoting: boolean,
): ShellCommand[] | undefined {
  const starts: number[] = [];
  let length = 0;
  const pieces = words.flatMap(({ text: word }) => {
    const mark = quoting && /\s/.test(flatten(word)) ? [literal('"')] : [];
    const escaped = mark.length > 0 && program !== 'cmd' ? mapLiterals(word, (one) => one.replaceAll('"', '\\"')) : word;
    const part = textFrom(...mark, ...escaped.pieces, ...mark, literal(' '));
    starts.push(length);
    length += flatten(part).length;
    return part.pieces;
  });
  if (length > maxLineLength) return undefined;
  const line = textFrom(...pieces.slice(0, -1));
  const flat = flatten(line);
  // To cmd's `start`, a first word in quotes is the window's title.
  const title = /\bstart\s+(\/\w+\s+)*"(?!")/i.exec(flat);
  return commandsInLine(line, syntax, program).map((command) => ({
    syntax: command.syntax,
    words: command.words.flatMap(({ text: word, start, isOperator }) => {
      const from = words[countWhile(starts, (one) => one <= start) - 1];
      if (!from || (title && command.syntax === 'cmd' && start === title.index + title[0].length)) return [];
      const isBare = !flat.slice(Math.max(start - 1, 0), start + flatten(word).length).includes('"');
      return sameText(from.text, word)
        ? { ...from, isOperator, isBare }
        : { text: word, argument: from.argument, isWhole: false, isOperator, isBare };
    }),
  }));
}
