import { resolve } from 'node:path';
import type { Assumptions } from '../evaluate/facts/facts';
import { createDisk, hostPlatform, spelledOnDisk } from '../host/disk';
import { fromNative, relativeFrom, toNative } from '../paths/workspace-path';
import type { Baseline } from '../service/baseline';
import { Workspace, type WorkspaceSettings } from '../service/workspace';
import type { ExitStatus } from './command';
import { counted } from './printable';
import type { Terminal } from './terminal';

/** All that decides a run's results. It is plain data, so that a worker thread can be given the same. */
export interface Setup extends Pick<
  WorkspaceSettings,
  'flagTargets' | 'flagConditions' | 'flagEncoding' | 'selectedRules' | 'ignoredRules'
> {
  /** The working directory. */
  readonly folder: string;
  /** The folder from which findings name their files, if it is another. */
  readonly reportFolder?: string;
  /** Texts that stand in for files, such as standard input. */
  readonly buffers?: ReadonlyMap<string, string>;
  readonly baseline?: Baseline;
  /** The folder of the baseline that is being written. */
  readonly newBaselineFolder?: string;
  /** How the scripts are started. */
  readonly assumptions?: Assumptions;
  readonly unsafeFixes?: boolean;
}

export interface Session {
  readonly setup: Setup;
  readonly workspace: Workspace;
  /** What could not be done, a line each. The run goes on, and ends with exit status 2. */
  readonly failures: string[];
  /** The folders that could not be listed. That is a failure only where scripts to work on were looked for. */
  readonly unlisted: string[];
  /** The scripts that were checked only in part, for want of their code page. */
  readonly undecoded: Set<string>;
  /** The workspace of the latest script that was worked on. */
  root?: string;
}

export function openSession(setup: Setup): Session {
  const unlisted: string[] = [];
  const disk = createDisk((folder, cause) => unlisted.push(`Cannot list ${shownPath(setup.folder, folder)}: ${cause}.`));
  const workspace = new Workspace(disk, { ...setup, folders: [setup.folder] });
  for (const [path, text] of setup.buffers ?? []) workspace.setBuffer(path, text);
  return { setup, workspace, failures: [], unlisted, undecoded: new Set() };
}

/** Says what the run left undone, and gives its exit status. */
export function closeSession({ setup, failures, undecoded }: Session, terminal: Terminal, status: ExitStatus): ExitStatus {
  const [first] = undecoded;
  if (first !== undefined) {
    const others = undecoded.size > 1 ? ` and ${counted(undecoded.size - 1, 'other script')} are` : ' is';
    terminal.say(
      `pathwise: ${shownPath(setup.folder, first)}${others} not Unicode, so the statements that hold characters beyond ASCII were skipped. ` +
        'Name the code page with --encoding, or in pathwise.json, as in "encoding": "windows-1252" or "shift_jis".',
    );
  }
  for (const failure of new Set(failures)) terminal.say(`pathwise: ${failure}`);
  return failures.length > 0 ? 2 : status;
}

/** The workspace path for what the user typed in `folder`. */
export function pathFrom(folder: string, typed: string): string {
  return spelledOnDisk(fromNative(resolve(toNative(folder, hostPlatform), typed), hostPlatform));
}

/** As reached from `folder`, with forward slashes on every system. */
export function shownPath(folder: string, path: string): string {
  return (relativeFrom(folder, path) ?? path) || '.';
}
