import { remembering } from '../syntax/remembering';
import { type ProgramRow, programRows } from './program-table';

/** What an argument is, if it is no path with an effect. */
const otherValues = [
  '_',
  // Patterns for the items that are taken or left, a registry value's name, another machine, the folder that operands start from.
  ...['include', 'exclude', 'name', 'computer', 'base'],
  // A command with its arguments, a command line for later, encoded code.
  ...['command', 'task', 'code'],
] as const;

const values = ['read', 'write', 'delete', 'run', 'enter', ...otherValues] as const;

export const traitNames = [
  ...values,
  ...(['file', 'folder', 'key'] as const),
  // An option's value follows with no space; its values go on to the next option; it stands in for the last operand.
  ...(['glued', 'list', 'target'] as const),
  // What follows this operand is not the program's own; the fallback is named after the first operand; the shell moves there.
  ...(['last', 'leaf', 'moves'] as const),
  // The operand is a name beside the first; the shell stays on its drive, unless an option `crosses` to the operand's.
  ...(['sibling', 'stays', 'crosses'] as const),
  // It makes an empty item; it changes one that is there; it leaves the item in a state that cannot be told.
  ...(['make', 'change', 'some'] as const),
  // `remove` takes a registry value away, `unnamed` is a key's default value, `every` all its values, and `keeps` undoes `overwrite`.
  ...(['recursive', 'filtered', 'overwrite', 'append', 'remove', 'unnamed', 'every', 'keeps', 'dry'] as const),
  // It creates the folders that are missing above a file.
  'parents',
  // An option of two letters that changes nothing, and is not two options.
  'quiet',
  // It also deletes what only the destination has; the source is gone afterwards; the file says what else is done.
  ...(['mirror', 'drains', 'unread'] as const),
] as const;

export type Trait = (typeof traitNames)[number];
export type Traits = readonly Trait[];

export interface ProgramOption {
  readonly pattern: RegExp;
  readonly traits: Traits;
  readonly takesValue: boolean;
}

export interface Program extends Pick<ProgramRow, 'syntax' | 'bundlesFirst'> {
  readonly verb: RegExp | undefined;
  readonly when: RegExp | undefined;
  readonly operands: readonly Traits[];
  /** The index of the operand that repeats, or -1. */
  readonly repeated: number;
  readonly fallback: Traits | undefined;
  readonly options: readonly ProgramOption[];
}

const others =
  'attrib az bash cargo cat chmod chown choco cmake cmd code dism docker dotnet du expand find findstr gcc go gzip java kubectl ls ' +
  'make msbuild node notepad npm npx nuget pip python python3 rsync scp sed sh signtool sqlcmd ssh wget winget';

/** A name with no extension may as well be a function of another file, so only these count as programs. */
export const knownPrograms: ReadonlySet<string> = new Set(
  [others, ...programRows.flatMap(({ names }) => (names.startsWith('cmd:') ? [] : names))].join(' ').split(' '),
);

/** The rows of a program, by its name in lower case and without `.exe`. */
export const programsNamed = remembering((name): readonly Program[] =>
  programRows.filter(({ names }) => names.split(' ').includes(name)).map(decode),
);

function decode({ syntax, bundlesFirst, verb, when, operands, fallback, options = {} }: ProgramRow): Program {
  const patternOf = (source: string, end = '$'): RegExp => new RegExp(`^(?:${source})${end}`, syntax === 'posix' ? '' : 'i');
  const traitsOf = (written: string): Traits => written.replace('+', '').split(',') as Trait[];
  const roles = operands?.split(' ') ?? [];
  return {
    syntax,
    bundlesFirst,
    verb: verb === undefined ? undefined : patternOf(verb),
    when: when === undefined ? undefined : patternOf(when),
    operands: roles.map(traitsOf),
    repeated: roles.findIndex((role) => role.endsWith('+')),
    fallback: fallback === undefined ? undefined : traitsOf(fallback),
    options: Object.entries(options).map(([source, written]) => {
      const traits = traitsOf(written);
      const pattern = patternOf(source, traits.includes('glued') ? '' : '$');
      return { pattern, traits, takesValue: values.some((value) => traits.includes(value)) };
    }),
  };
}

export function optionNamed({ options, syntax }: Program, written: string): ProgramOption | undefined {
  const name = syntax === 'slash' ? written.replace(/^--?/, '/') : written;
  return options.find(({ pattern }) => pattern.test(name));
}
