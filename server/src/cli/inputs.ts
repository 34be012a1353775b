import { hostPlatform, readBytes } from '../host/disk';
import { decode } from '../host/encoding';
import { absent } from '../host/system-error';
import { UnreadableFile } from '../paths/file-system';
import { nameOf, parentOf } from '../paths/workspace-path';
import { configurationProblems } from '../service/configuration';
import { nearestName } from '../service/nearest-name';
import { globMatcher, matcher } from '../service/patterns';
import { positionAt } from '../syntax/positions';
import { type Arguments, CommandError, encodingIn, encodingOption, type Option } from './command';
import { openSession, pathFrom, type Session, type Setup, shownPath } from './session';
import type { Terminal } from './terminal';

export const inputOptions = {
  'stdin-filename': { value: 'FILE', help: "The path that standard input ('-') is taken to have" },
  exclude: { value: 'PATTERN', repeats: true, help: 'Leave out these scripts and folders, besides those in pathwise.json' },
  'force-exclude': { help: 'Skip a named file too, if it is excluded or is YAML but no CI file' },
  encoding: encodingOption,
  jobs: { value: 'N', help: 'The number of threads (default: by the size of the run)' },
} satisfies Record<string, Option>;

export interface Inputs {
  readonly session: Session;
  /** Sorted, each once. */
  readonly scripts: readonly string[];
  readonly jobs: number | undefined;
  readonly standardInput: { readonly path: string; readonly bytes: Buffer } | undefined;
}

type InputArguments = Pick<Arguments<keyof typeof inputOptions>, 'positionals' | 'has' | 'text' | 'all'>;

/** Finds the scripts that the arguments name. A mistake in a pathwise.json that governs one of them stops the run. */
export async function gatherInputs(args: InputArguments, terminal: Terminal, setup: Setup): Promise<Inputs> {
  const jobs = args.text('jobs');
  if (jobs !== undefined && !/^[1-9]\d?$/.test(jobs))
    throw new CommandError(`--jobs takes a number from 1 to 99, not '${jobs}'.`);
  const inputName = args.text('stdin-filename');
  const named = args.positionals.length > 0 ? args.positionals : [inputName === undefined ? '.' : '-'];
  if (inputName !== undefined && !named.includes('-')) throw new CommandError("--stdin-filename needs '-' among the paths.");

  const standardInput = named.includes('-')
    ? { path: pathFrom(setup.folder, inputName ?? 'stdin.ps1'), bytes: await terminal.readInput() }
    : undefined;
  const given = { ...setup, flagEncoding: encodingIn(args) };
  const session = openSession({
    ...given,
    buffers: standardInput && new Map([[standardInput.path, inputText(given, standardInput)]]),
  });
  const { workspace, failures } = session;
  const isLeftOut = excludedByFlag(args, setup.folder);
  const found = named.flatMap((name) =>
    name === '-' && standardInput ? standardInput.path : scriptsNamed(session, name, isLeftOut),
  );
  failures.push(...session.unlisted);
  const scripts = [...new Map(found.sort().map((path) => [workspace.project.keyOf(path), path])).values()];

  const folders = named.map((name) => pathFrom(setup.folder, name)).filter((path) => workspace.files.kindOf(path) === 'folder');
  requireSoundConfiguration(session, [...folders.map((folder) => pathFrom(folder, 'pathwise.json')), ...scripts]);
  if (scripts.length === 0 && failures.length === 0) {
    failures.push(
      `No scripts (.ps1, .psm1, .psd1) found in ${named.join(', ')}; those that are ignored by Git or excluded do not count.`,
    );
  }
  const kept = args.has('force-exclude')
    ? scripts.filter((path) => !workspace.isExcluded(path) && !isLeftOut(path) && !workspace.isOtherYaml(path))
    : scripts;
  return { session, scripts: kept, jobs: jobs === undefined ? undefined : Number(jobs), standardInput };
}

/** The file that a finding names, as a tool reads it that takes everything for UTF-8. */
export function storedText({ session: { setup }, standardInput }: Inputs, file: string): string {
  const path = pathFrom(setup.reportFolder ?? setup.folder, file);
  return String(path === standardInput?.path ? standardInput.bytes : readOrStop(file, () => readBytes(path)));
}

export function requireSoundConfiguration({ workspace, setup }: Session, paths: readonly string[]): void {
  const problems = new Set(paths.flatMap((path) => configurationProblems(workspace, path)));
  if (problems.size === 0) return;
  throw new CommandError(
    ...[...problems].map(({ source, start, message }) => {
      const { line, column } = positionAt(source, start);
      return `${shownPath(setup.folder, source.path)}:${line}:${column}: ${message}`;
    }),
  );
}

/** Gives what `read` gives, or stops the run with the reason why `name` cannot be read. */
export function readOrStop<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof UnreadableFile ? new CommandError(`Cannot read ${name}: ${error.message}.`) : error;
  }
}

function inputText(setup: Setup, { path, bytes }: NonNullable<Inputs['standardInput']>): string {
  const { workspace } = openSession(setup);
  workspace.open(path);
  return readOrStop('standard input', () => decode(bytes, workspace.encodingOf(path)).text);
}

function excludedByFlag(args: InputArguments, folder: string): (path: string) => boolean {
  const patterns = args.all('exclude');
  if (patterns.some((pattern) => /^(!|$)/.test(pattern))) throw new CommandError("--exclude cannot be empty or start with '!'.");
  return patterns.length === 0 ? () => false : matcher(folder, patterns);
}

function scriptsNamed(session: Session, name: string, isLeftOut: (path: string) => boolean): string[] {
  const { workspace, setup, failures } = session;
  const path = pathFrom(setup.folder, name);
  const scriptsIn = (folder: string): string[] => workspace.scriptsIn(folder).filter((script) => !isLeftOut(script));
  workspace.open(path);
  // An empty argument is most often a variable that was not set.
  const kind = name === '' ? undefined : workspace.files.kindOf(path);
  if (kind) return kind === 'file' ? [path] : scriptsIn(path);

  const slashed = hostPlatform === 'windows' ? name.replaceAll('\\', '/') : name;
  const [, base = '', glob] = /^((?:[^*?[{]*\/)?)(.*[*?[{].*)$/s.exec(slashed) ?? [];
  if (glob === undefined) {
    failures.push(name === '' ? 'An empty argument names no file.' : whyAbsent(session, name, path));
    return [];
  }
  const folder = pathFrom(setup.folder, base);
  const scripts = scriptsIn(folder).filter(globMatcher(folder, [glob]));
  if (scripts.length === 0) failures.push(`No scripts match ${name}.`);
  return scripts;
}

function whyAbsent({ workspace }: Session, name: string, path: string): string {
  try {
    readBytes(path);
  } catch (error) {
    if (error instanceof UnreadableFile && error.message !== absent) return `Cannot read ${name}: ${error.message}.`;
  }
  const nearest = nearestName(
    nameOf(path),
    workspace.files.list(parentOf(path) ?? path).map((entry) => entry.name),
  );
  return `Cannot read ${name}: ${absent}.${nearest === undefined ? '' : ` Did you mean '${nearest}'?`}`;
}
