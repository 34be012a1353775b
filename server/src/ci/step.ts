// What the readers of the two services have in common.
import type { Platform } from '../paths/target';
import type { Stretch } from '../syntax/tree';
import { pastedHole } from '../units/pasting';
import { amended, folderHole } from '../values/holes';
import { absoluteText } from '../values/path-algebra';
import { placeOf } from '../values/path-facts';
import { concat, known, text, textFrom } from '../values/text';
import type { Text } from '../values/value';
import { evaluateExpression, type Lookup, truthOf } from './expressions';
import { applied } from './scalar-edits';
import type { Scalar, Yaml } from './yaml';

const systems = ['Windows', 'Linux', 'macOS'] as const;

export type System = (typeof systems)[number];

const systemNames: Readonly<Record<System, RegExp>> = {
  Windows: /windows|(?<![a-z])win(?![a-z])/i,
  Linux: /ubuntu|linux|debian|mariner/i,
  macOS: /darwin|(?<![a-z])(mac(?!h|r)|osx)/i,
};

/** `powershell` is Windows PowerShell on Windows, and PowerShell 7 elsewhere. */
export type Shell = 'pwsh' | 'powershell' | 'other';

/** One run of a step: on one leg of one job's matrix. */
export interface StepRun {
  readonly code:
    | { readonly script: Scalar }
    /** A relative `file` starts at the placeholder `base`. */
    | { readonly file: Scalar; readonly base: string; readonly arguments: Scalar | undefined };
  readonly shell: Shell;
  readonly system: System | undefined;
  readonly isHosted: boolean;
  /** The step has a condition that may well keep it off this system. */
  readonly isDoubtful: boolean;
  /** Where the step starts unless it has a `workingDirectory`. */
  readonly workspace: Text;
  readonly workingDirectory: Scalar | undefined;
  readonly temporaryFolder: Text;
  readonly errorPreference: string | undefined;
  readonly environment: ReadonlyMap<string, Text>;
  readonly paste: (placeholder: string) => Text | undefined;
  readonly before: JobStep | undefined;
}

/** Any step of a job but its checkout. */
export interface JobStep extends Pick<StepRun, 'before' | 'paste'> {
  readonly number: number;
  readonly script: Scalar | undefined;
  /** What an action, a task or a template is given. */
  readonly settings: Yaml | undefined;
  readonly isConditional: boolean;
}

/** Stands for what has run before the steps of a template or an action. */
export const unknownSteps: JobStep = {
  before: undefined,
  paste: () => undefined,
  number: 0,
  script: undefined,
  settings: undefined,
  isConditional: true,
};

export interface CiService {
  readonly runs: readonly StepRun[];
  readonly placeholdersIn: (text: string) => Stretch[];
}

/** Past this many, the legs of a matrix are not told apart. It is GitHub's own limit. */
export const maxLegs = 256;

/** `}}` does not end it inside a string. */
export const templateExpression = /\$\{\{(?:'[^']{0,2000}'|[^'}]|\}(?!\})){0,2000}\}\}/g;

export function stretchesOf(pattern: RegExp, written: string): Stretch[] {
  return [...written.matchAll(pattern)].map(({ 0: found, index }) => ({ start: index, end: index + found.length }));
}

/** The text with each placeholder as a word of the same length. */
export function withoutPlaceholders(written: string, { placeholdersIn }: CiService): string {
  return applied(
    written,
    placeholdersIn(written).map(({ start, end }) => ({ start, end, text: '_'.repeat(end - start) })),
  );
}

export function pasteExpression(placeholder: string, lookup: Lookup): Text | undefined {
  const value = evaluateExpression(placeholder.slice(3, -2), lookup);
  return typeof value === 'boolean' ? undefined : value;
}

/** A setting's value once its placeholders are replaced. */
export function fillIn(written: string, placeholders: readonly Stretch[], paste: StepRun['paste']): Text {
  const parts = placeholders.flatMap(({ start, end }, index) => {
    const placeholder = written.slice(start, end);
    return [
      text(written.slice(placeholders[index - 1]?.end ?? 0, start)),
      paste(placeholder) ?? textFrom(pastedHole(placeholder)),
    ];
  });
  return concat([...parts, text(written.slice(placeholders.at(-1)?.end ?? 0))]);
}

/** Whether a step runs under its condition; `perhaps` where that reads something which may stand for the system. */
export function runsUnder(condition: string | undefined, lookup: Lookup): boolean | 'perhaps' {
  if (condition === undefined) return true;
  let isDoubtful = false;
  const value = evaluateExpression(condition.trim().replace(/^\$\{\{(.*)\}\}$/s, '$1'), (name) => {
    const found = lookup(name);
    isDoubtful ||= found === undefined && !/^(github|secrets|needs|variables\.(build|system))\b/.test(name);
    return found;
  });
  return truthOf(value) ?? (isDoubtful ? 'perhaps' : true);
}

/** The one system that the names of an image, a pool or a runner's labels tell. */
export function systemNamed(labels: readonly Text[]): System | undefined {
  const names = labels.flatMap(({ pieces }) => pieces.map((piece) => (piece.kind === 'literal' ? piece.text : piece.name)));
  const named = systems.filter((system) => names.some((name) => systemNames[system].test(name)));
  return named.length === 1 ? named[0] : undefined;
}

/** The systems on which a step's condition lets it run. Where it allows them all, the system stays unknown. */
export function systemsUnder(named: System | undefined, runsOn: (system: System) => boolean | 'perhaps'): (System | undefined)[] {
  const possible = (named ? [named] : systems).filter(runsOn);
  return possible.length === systems.length ? [undefined] : possible;
}

export function workspaceFolder(place: string): Text {
  return textFrom(amended(folderHole('script', place), { isCheckout: true }));
}

/** A folder of the machine that runs the job, by the environment variable that names it. */
export function machineFolder(variable: string): Text {
  return textFrom(folderHole('environment', variable));
}

export function folderAt(base: Text, path: Text, platform: Platform): Text {
  if (known(path) === '') return base;
  const full = absoluteText(path, base, 'location', platform);
  const place = placeOf(full);
  return place === undefined ? full : workspaceFolder(place);
}
