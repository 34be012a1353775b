// What pathwise.json may hold. Reading, error messages and the JSON schema all follow from this one description.
import { type ConditionName, conditionNames } from '../evaluate/facts/conditions';
import { type Target, targets } from '../paths/target';
import { rules } from '../rules/all';

export const levels = ['error', 'warning', 'information', 'off'] as const;
export type Level = (typeof levels)[number];

export interface Options {
  readonly targets?: readonly Target[];
  readonly assume?: readonly ConditionName[];
  readonly ruleOut?: readonly ConditionName[];
  readonly rules?: Readonly<Record<string, Level>>;
  readonly variables?: Readonly<Record<string, string>>;
  readonly drives?: Readonly<Record<string, string>>;
  readonly location?: string;
  readonly remoteCommands?: readonly string[];
  readonly encoding?: string;
}

export interface ConfigurationFile extends Options {
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly overrides?: readonly (Options & { readonly files: readonly string[] })[];
}

/** `noun` is what a message calls a name that is not listed. */
export type Shape = { readonly description?: string } & (
  | { readonly kind: 'text'; readonly form?: { readonly pattern: string; readonly otherwise: string } }
  | { readonly kind: 'name'; readonly noun: string; readonly names: readonly string[] }
  | { readonly kind: 'encoding' }
  | { readonly kind: 'list'; readonly of: Shape; readonly mayBeEmpty: boolean }
  | { readonly kind: 'map'; readonly of: Shape }
  | {
      readonly kind: 'record';
      readonly noun: string;
      readonly fields: Readonly<Record<string, Shape>>;
      readonly required?: string;
    }
);

export function configurationShape(): Shape {
  const glob: Shape = { kind: 'text', form: { pattern: '^[^!]', otherwise: "A pattern cannot be empty or start with '!'." } };
  const level: Shape = { kind: 'name', noun: 'level', names: levels };
  const conditions: Shape = { kind: 'list', of: { kind: 'name', noun: 'condition', names: conditionNames }, mayBeEmpty: true };
  const options: Record<keyof Options, Shape> = {
    targets: {
      description: 'The hosts that the scripts are meant for.',
      kind: 'list',
      of: { kind: 'name', noun: 'target', names: targets },
      mayBeEmpty: false,
    },
    assume: { description: 'The conditions that may come true: a finding that needs one is a warning.', ...conditions },
    ruleOut: { description: 'The conditions that never come true: a finding that needs one is dropped.', ...conditions },
    rules: {
      description: 'The level of each rule that should not keep its own.',
      kind: 'record',
      noun: 'rule',
      fields: Object.fromEntries(rules.map(({ id, docs }) => [id, { ...level, description: docs.summary }])),
    },
    variables: {
      description: 'The values of parameters, of variables that the scripts do not set, and of environment variables (env:NAME).',
      kind: 'map',
      of: { kind: 'text' },
    },
    drives: {
      description: 'The root of each PowerShell drive that exists before a script starts.',
      kind: 'map',
      of: { kind: 'text' },
    },
    remoteCommands: {
      description: 'The commands that run their script blocks on another machine. A name may hold wildcards.',
      kind: 'list',
      of: { kind: 'text', form: { pattern: '.', otherwise: "A command's name cannot be empty." } },
      mayBeEmpty: true,
    },
    encoding: {
      description: 'The code page of the scripts that are not Unicode.',
      kind: 'encoding',
    },
    location: {
      description: "The folder that scripts are started from: a full path, or one relative to this file ('.').",
      kind: 'text',
      form: { pattern: '.', otherwise: "The location cannot be empty; write '.' for this file's folder." },
    },
  };
  const files: Shape = { description: 'The scripts that these options are for.', kind: 'list', of: glob, mayBeEmpty: false };
  const fields: Record<keyof ConfigurationFile | '$schema', Shape> = {
    $schema: { description: 'Where an editor finds this schema.', kind: 'text' },
    ...options,
    include: {
      description: 'Look only for the scripts that match one of these patterns.',
      kind: 'list',
      of: glob,
      mayBeEmpty: false,
    },
    exclude: {
      description: 'Leave out the scripts and folders that match one of these patterns.',
      kind: 'list',
      of: glob,
      mayBeEmpty: true,
    },
    overrides: {
      description: 'Options for some of the scripts. A later entry wins over an earlier one.',
      kind: 'list',
      of: { kind: 'record', noun: 'option', fields: { files, ...options }, required: 'files' },
      mayBeEmpty: true,
    },
  };
  return { kind: 'record', noun: 'option', fields };
}
