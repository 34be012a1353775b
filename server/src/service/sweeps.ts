// Work that takes every script of the workspace.
import { UnreadableFile } from '../paths/file-system';
import type { Workspace } from './workspace';

export interface Sweep {
  /** The scripts that are open, which count wherever they lie. */
  readonly open: readonly string[];
  /** Awaited before each script; it ends the sweep by throwing. */
  readonly step: (done: number, total: number) => Promise<void>;
  /** A fault costs only the script that it happened in. */
  readonly fault: (path: string, error: unknown) => void;
}

type Visit<T> = (path: string) => readonly T[];

export function scriptsOf(workspace: Workspace, sweep: Sweep): string[] {
  return [...(workspace.settings.folders ?? []).flatMap((folder) => workspace.scriptsIn(folder)), ...sweep.open];
}

export function sweepScripts<T>(workspace: Workspace, sweep: Sweep, visit: Visit<T>): Promise<T[]> {
  return sweepFiles(workspace, scriptsOf(workspace, sweep), sweep, visit);
}

export async function sweepFiles<T>(workspace: Workspace, files: readonly string[], sweep: Sweep, visit: Visit<T>): Promise<T[]> {
  const paths = [...new Map(files.map((path) => [workspace.project.keyOf(path), path])).values()];
  const results: (readonly T[])[] = [];
  for (const [done, path] of paths.entries()) {
    await sweep.step(done, paths.length);
    try {
      results.push(visit(path));
    } catch (error) {
      if (!(error instanceof UnreadableFile)) sweep.fault(path, error);
    }
  }
  return results.flat();
}
