// The folders that a script's relative paths are judged from.
import type { Analysis, Assumptions, PathUse } from '../evaluate/facts/facts';
import { folderOfLaunch } from '../evaluate/index/load-graph';
import type { Launch } from '../units/launch';
import { formOfText } from '../values/path-facts';
import { leadingHole } from '../values/text';
import type { Text } from '../values/value';
import type { Workspace } from './workspace';

const maxFolders = 4;

interface Starts {
  /** The folders of the workspace that the script is started in, with a launch for each. */
  readonly folders: ReadonlyMap<string, Launch>;
  /** It is started in no other. */
  readonly areAll: boolean;
}

/** What the user says of the location wins over the launches. */
function foldersOf(workspace: Workspace, path: string, given: Assumptions): Starts {
  const isGiven = (given.location ?? given.locationFolder ?? given.scriptPath) !== undefined;
  if (isGiven) return { folders: new Map(), areAll: false };
  const { known, isOpen } = workspace.project.indexFor(path).launchesOf(path);
  const folders = new Map<string, Launch>();
  for (const launch of known) {
    const folder = folderOfLaunch(launch);
    if (folder !== undefined && !folders.has(folder)) folders.set(folder, launch);
  }
  const areAll = !isOpen && known.every((launch) => folderOfLaunch(launch) !== undefined);
  return { folders, areAll: areAll && folders.size <= maxFolders && !workspace.conditionsOf(path).assume.includes('elsewhere') };
}

/** The one folder that all of a script's launches start it in, and one of them. */
export function soleStartOf(workspace: Workspace, path: string, given: Assumptions): readonly [string, Launch] | undefined {
  const { folders, areAll } = foldersOf(workspace, path, given);
  return areAll && folders.size === 1 ? [...folders][0] : undefined;
}

/** From each known starting folder, and from an unknown one unless those are all. */
export function analysesFromEachStart(workspace: Workspace, path: string): readonly Analysis[] {
  const { folders, areAll } = foldersOf(workspace, path, workspace.assumptionsFor(path));
  if (areAll && folders.size === 1) return workspace.analyse(path);
  const general = workspace.analyse(path);
  if (folders.size === 0 || !general.some(({ uses }) => uses.some(isRelative))) return general;
  const placed = [...folders.keys()]
    .slice(0, maxFolders)
    .flatMap((locationFolder) => workspace.analyse(path, { locationFolder }));
  return areAll ? placed : [...general, ...placed];
}

function isRelative({ paths, at }: PathUse): boolean {
  const isFromStart = (path: Text): boolean => leadingHole(path)?.role === 'location';
  return paths.some((path) => isFromStart(path) || (isFromStart(at.location.path) && formOfText(path, 'windows') === 'relative'));
}
