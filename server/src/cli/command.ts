import { parseArgs } from 'node:util';
import { type ConditionName, conditionNames } from '../evaluate/facts/conditions';
import { type Target, targets } from '../paths/target';
import { isEncoding, unknownEncoding } from '../service/encodings';
import { nameAmong, nearestName, unknownName } from '../service/nearest-name';
import { table } from './printable';
import type { Terminal } from './terminal';

/** The job cannot be done. Each line is shown as it is, and the exit status is 2. */
export class CommandError extends Error {
  readonly lines: readonly string[];

  constructor(...lines: string[]) {
    super(lines.join('\n'));
    this.lines = lines;
  }
}

export interface Option {
  readonly help: string;
  /** What the help calls its value. An option without one is a switch. */
  readonly value?: string;
  readonly repeats?: boolean;
}

export type ExitStatus = 0 | 1 | 2;

export interface Command<Name extends string = string> {
  readonly usage: string;
  readonly description: string;
  readonly options: Readonly<Record<Name, Option>>;
  readonly examples: readonly string[];
  run(args: Arguments<Name>, terminal: Terminal): ExitStatus | Promise<ExitStatus>;
}

export function defineCommand<Name extends string>(command: Command<Name>): Command<Name> {
  return command;
}

export const targetOption: Option = { value: 'TARGET', repeats: true, help: `The host to judge for: ${targets.join(', ')}` };
export const assumeOption: Option = {
  value: 'CONDITION',
  repeats: true,
  help: `What may come true: ${conditionNames.join(', ')}`,
};
export const encodingOption: Option = {
  value: 'NAME',
  help: 'The code page of scripts that are not Unicode, such as windows-1252 or shift_jis',
};
export const textOrJsonOption: Option = { value: 'FORMAT', help: 'text (default) or json' };

export class Arguments<Name extends string> {
  readonly positionals: string[] = [];
  readonly wantsHelp: boolean;
  private readonly values = new Map<string, string[]>();

  constructor(args: readonly string[], options: Readonly<Record<string, Option>>) {
    const types = Object.entries(options).map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }] as const);
    // Strict parsing has long messages, and refuses `--code '-join $x'`.
    const { tokens } = parseArgs({ args: [...args], options: Object.fromEntries(types), strict: false, tokens: true });
    this.wantsHelp = tokens.some((token) => token.kind === 'option' && ['--help', '-h', '-?'].includes(args[token.index] ?? ''));
    for (const token of this.wantsHelp ? [] : tokens) {
      if (token.kind === 'positional') this.positionals.push(token.value);
      if (token.kind !== 'option') continue;
      const { name, rawName, value, inlineValue } = token;
      const option = rawName.startsWith('--') && Object.hasOwn(options, name) ? options[name] : undefined;
      if (!option) throw unknownOption((args[token.index] ?? rawName).replace(/=.*/s, ''), Object.keys(options));
      if (!option.value && value !== undefined) throw new CommandError(`${rawName} takes no value.`);
      if (option.value && (value === undefined || (!inlineValue && /^--[a-z]/.test(value)))) {
        throw new CommandError(`${rawName} needs a value: ${rawName} ${option.value}.`);
      }
      this.values.set(name, [...(option.repeats ? (this.values.get(name) ?? []) : []), value ?? '']);
    }
  }

  has(name: Name): boolean {
    return this.values.has(name);
  }

  /** Of an option that is given twice, the later. */
  text(name: Name): string | undefined {
    return this.values.get(name)?.[0];
  }

  all(name: Name): readonly string[] {
    return this.values.get(name) ?? [];
  }

  choice<T extends string>(name: Name, noun: string, choices: readonly T[]): T | undefined {
    const written = this.text(name);
    return written === undefined ? undefined : chosen(written, noun, choices);
  }

  /** From every use of the option, each a list with commas; in the order of `choices`. PowerShell turns a bare `a,b` into `a b`. */
  choices<T extends string>(name: Name, noun: string, choices: readonly T[]): T[] | undefined {
    if (!this.has(name)) return undefined;
    const picked = this.all(name)
      .flatMap((list) => list.trim().split(/[\s,]+/))
      .map((written) => chosen(written, noun, choices));
    return choices.filter((choice) => picked.includes(choice));
  }

  /** Stops if `name` comes with one of `others`. */
  forbid(name: Name, ...others: Name[]): void {
    const other = this.has(name) ? others.find((candidate) => this.has(candidate)) : undefined;
    if (other) throw new CommandError(`--${name} cannot be used with --${other}.`);
  }
}

export function chosen<T extends string>(written: string, noun: string, choices: readonly T[]): T {
  const choice = nameAmong(choices, written);
  if (choice === undefined) throw new CommandError(unknownName(noun, written, choices));
  return choice;
}

export function targetsIn(args: Pick<Arguments<'target'>, 'choices'>): Target[] | undefined {
  return args.choices('target', 'target', targets);
}

export function conditionsIn(args: Pick<Arguments<'assume'>, 'choices'>): ConditionName[] | undefined {
  return args.choices('assume', 'condition', conditionNames);
}

export function encodingIn(args: Pick<Arguments<'encoding'>, 'text'>): string | undefined {
  const name = args.text('encoding');
  if (name !== undefined && !isEncoding(name)) throw new CommandError(unknownEncoding(name));
  return name;
}

export function wantsJson(args: Pick<Arguments<'format'>, 'choice'>): boolean {
  return args.choice('format', 'format', ['text', 'json']) === 'json';
}

export function helpFor({ usage, description, options, examples }: Command): string {
  const rows = Object.entries(options).map(([name, { value, help }]) => [`--${name} ${value ?? ''}`, help]);
  return [
    `Usage: pathwise ${usage}\n`,
    `${description}\n`,
    `Options:\n${table([...rows, ['--help', 'Show this help']], '  ')}`,
    `Examples:\n${examples.map((example) => `  pathwise ${example}\n`).join('')}`,
  ].join('\n');
}

function unknownOption(written: string, names: readonly string[]): CommandError {
  const bare = written.replace(/^-+/, '');
  const nearest = bare.length > 1 ? nearestName(bare, [...names, 'help']) : undefined;
  return new CommandError(`Unknown option '${written}'. ${nearest ? `Did you mean '--${nearest}'?` : 'See --help.'}`);
}
