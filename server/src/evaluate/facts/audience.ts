// Who gives a script or function its arguments: people, or the workspace's own code?
import { readManifest } from '../loading/manifests';
import type { Project } from '../loading/project';
import type { Analysis, Moment } from './facts';
import { entryOf } from './sequence';

/** By the ending that Pester looks for. */
export function isTestFile(path: string): boolean {
  return /\.tests\.ps1$/i.test(path);
}

/** Whether the run began with a function that a manifest exports by name, or with code that only tests call. */
export function isCalledByPeople({ module, index }: Analysis, project: Project, at: Moment): boolean {
  const { kind, name, body } = entryOf(at.frame);
  // A script that the workspace starts is a step of something else, and one that it dot-sources is a library.
  const standsAlone = (): boolean => index.loadersOf(body.source.path).every(({ path }) => isTestFile(path));
  if (kind !== 'function') return standsAlone();
  const key = name.toLowerCase();
  const root = module === undefined ? undefined : project.find(module);
  const isListed = root && readManifest(root)?.functions?.some((one) => one.toLowerCase() === key);
  if (isListed) return true;
  return index.filesThat('calls', key, (path) => !isTestFile(path)).length === 0 && (module !== undefined || standsAlone());
}
