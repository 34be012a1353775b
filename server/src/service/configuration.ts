import { UnreadableFile } from '../paths/file-system';
import { parentOf } from '../paths/workspace-path';
import { layerConditions } from './conditions';
import { type ConfigurationProblem, readConfiguration } from './configuration-reader';
import type { Options } from './configuration-shape';
import { matcher } from './patterns';
import type { Workspace } from './workspace';

export const configurationName = 'pathwise.json';

/** One pathwise.json. Its methods take paths at or below its folder. */
export interface Configuration {
  readonly path: string;
  readonly folder: string;
  readonly problems: readonly ConfigurationProblem[];
  optionsFor(script: string): Options;
  includes(script: string): boolean;
  excludes(path: string): boolean;
}

export function loadConfiguration(path: string, read: () => string): Configuration {
  const folder = parentOf(path) ?? path;
  const { content, problems } = readOrExplain(path, read);
  const overrides = (content.overrides ?? []).map((options) => ({ options, matches: matcher(folder, options.files) }));
  return {
    path,
    folder,
    problems,
    optionsFor: (script) =>
      overrides.reduce<Options>((sum, { options, matches }) => (matches(script) ? merge(sum, options) : sum), content),
    includes: content.include ? matcher(folder, content.include) : () => true,
    excludes: matcher(folder, content.exclude ?? []),
  };
}

/** The mistakes in the pathwise.json that governs a script, or in that file itself. */
export function configurationProblems(workspace: Workspace, path: string): readonly ConfigurationProblem[] {
  return workspace.configurationOf(path)?.problems ?? [];
}

/** `$Root`, `${root}` and `Root` name one variable, and `Data:` and `data` one drive. */
export function byPlainName(entries: Iterable<readonly [string, string]>): Map<string, string> {
  return new Map([...entries].map(([name, value]) => [name.replace(/^\$\{?|[}:]$/g, '').toLowerCase(), value]));
}

function readOrExplain(path: string, read: () => string): ReturnType<typeof readConfiguration> {
  try {
    return readConfiguration({ path, text: read() });
  } catch (error) {
    // The JSON parser recurses, so nesting without end shows as a RangeError.
    if (!(error instanceof UnreadableFile || error instanceof RangeError)) throw error;
    const message = `This file cannot be read: ${error instanceof UnreadableFile ? error.message : 'it is nested too deeply'}.`;
    return { content: {}, problems: [{ source: { path, text: '' }, start: 0, end: 0, message }] };
  }
}

function merge(base: Options, override: Options): Options {
  return {
    ...base,
    ...override,
    ...layerConditions(base, override),
    rules: { ...base.rules, ...override.rules },
    variables: { ...base.variables, ...override.variables },
    drives: { ...base.drives, ...override.drives },
  };
}
