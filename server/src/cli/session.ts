import { resolve } from 'node:path';
import { createDisk, hostPlatform } from '../host/disk';
import { fromNative, relativeFrom, toNative } from '../paths/workspace-path';
import type { Baseline } from '../service/baseline';
import { Workspace, type WorkspaceSettings } from '../service/workspace';

/** All that decides a run's results. It is plain data, so that a worker thread can be given the same. */
export interface Setup extends Pick<WorkspaceSettings, 'flagTargets' | 'flagConditions' | 'selectedRules' | 'ignoredRules'> {
  /** The working directory. */
  readonly folder: string;
  /** Texts that stand in for files, such as standard input. */
  readonly buffers?: ReadonlyMap<string, string>;
  readonly baseline?: Baseline;
  /** The folder of the baseline that is being written. */
  readonly newBaselineFolder?: string;
  readonly unsafeFixes?: boolean;
}

export interface Session {
  readonly setup: Setup;
  readonly workspace: Workspace;
  /** What could not be done, a line each. The run goes on, and ends with exit status 2. */
  readonly failures: string[];
  /** The folders that could not be listed. That is a failure only where scripts to work on were looked for. */
  readonly unlisted: string[];
}

export function openSession(setup: Setup): Session {
  const unlisted: string[] = [];
  const disk = createDisk((folder, cause) => unlisted.push(`Cannot list ${shownPath(setup.folder, folder)}: ${cause}.`));
  const workspace = new Workspace(disk, { ...setup, folders: [setup.folder] });
  for (const [path, text] of setup.buffers ?? []) workspace.setBuffer(path, text);
  return { setup, workspace, failures: [], unlisted };
}

/** The workspace path for what the user typed in `folder`. */
export function pathFrom(folder: string, typed: string): string {
  return fromNative(resolve(toNative(folder, hostPlatform), typed), hostPlatform);
}

/** As reached from `folder`, with forward slashes on every system. */
export function shownPath(folder: string, path: string): string {
  return (relativeFrom(folder, path) ?? path) || '.';
}
