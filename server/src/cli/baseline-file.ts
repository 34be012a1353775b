import { existsSync } from 'node:fs';
import { hostPlatform, readBytes } from '../host/disk';
import { decode } from '../host/encoding';
import { isFailure } from '../paths/outcome';
import { childOf, parentOf, toNative } from '../paths/workspace-path';
import { type Baseline, type BaselineEntry, formatBaseline, parseBaseline, unmatchedEntries } from '../service/baseline';
import { CommandError } from './command';
import { type Inputs, readOrStop } from './inputs';
import { writeOutputFile } from './output-file';
import { counted, printable } from './printable';
import { pathFrom } from './session';

/** Room for some 300,000 findings. */
const maxBaselineBytes = 64 * 1024 * 1024;

/** A baseline names its files from its own folder, so it holds from any working directory. */
export function baselineFolder(folder: string, name: string): string {
  return parentOf(pathFrom(folder, name)) ?? folder;
}

export function readBaseline(folder: string, name: string): Baseline {
  const baseline = parseBaseline(baselineFolder(folder, name), textOf(folder, name));
  if (isFailure(baseline)) throw new CommandError(`Cannot use the baseline ${name}: ${baseline.error}.`);
  return baseline;
}

export function writeBaseline(folder: string, name: string, entries: readonly BaselineEntry[]): void {
  const path = pathFrom(folder, name);
  // In `--write-baseline build.ps1` the script is taken for the baseline.
  if (existsSync(toNative(path, hostPlatform)) && !/^\s*$|"version":[^]*"findings":/.test(textOf(folder, name))) {
    throw new CommandError(`${name} exists and is not a baseline, so it was left alone.`);
  }
  writeOutputFile(folder, name, 'baseline', formatBaseline(entries));
}

/** A line on the entries that match nothing, among those of the rules that ran and of the scripts that were checked or are gone. */
export function staleEntriesNote({ session, scripts }: Inputs, found: readonly BaselineEntry[]): string[] {
  const { baseline, selectedRules, ignoredRules } = session.setup;
  if (!baseline || session.failures.length > 0) return [];
  const checked = new Set(scripts.map((path) => path.toLowerCase().normalize()));
  const stale = unmatchedEntries(baseline, found).filter(({ file, rule }) => {
    if (ignoredRules?.includes(rule) || selectedRules?.includes(rule) === false) return false;
    const path = childOf(baseline.folder, file);
    return checked.has(path.toLowerCase()) || !session.workspace.files.kindOf(path);
  });
  const [first] = stale;
  if (!first) return [];
  const entries = counted(stale.length, 'entry that matches', 'entries that match');
  const example = printable(`${stale.length > 1 ? 'such as ' : ''}${first.rule} in ${first.file}`);
  return [`The baseline holds ${entries} nothing any more (${example}). Renew it with --write-baseline.`];
}

function textOf(folder: string, name: string): string {
  return readOrStop(`the baseline ${name}`, () => decode(readBytes(pathFrom(folder, name), maxBaselineBytes)).text);
}
