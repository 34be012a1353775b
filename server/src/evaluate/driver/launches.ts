// How is this script started?
import type { Script } from '../../syntax/tree';
import type { Launch } from '../../units/launch';
import { launchesOf } from '../../units/unit';
import type { Launches } from '../index/launches';
import { folderOfLaunch } from '../index/load-graph';
import { moduleRootOf } from './module-context';
import type { Project } from '../loading/project';

/** A module's file is started as the module is, also where the index cannot tell how the module loads it. */
export function launchesOfScript(project: Project, script: Script): Launches {
  const { path } = script.source;
  const ofStep = launchesOf(script.source);
  if (ofStep.length > 0) return { known: ofStep, isOpen: false };
  const index = project.indexFor(path);
  const own = index.launchesOf(path);
  const root = moduleRootOf(project, script)?.source.path;
  if (root === undefined || root === path || index.loadersOf(path).length > 0) return own;
  return index.launchesOf(root);
}

/** The folders of the workspace that a script is started in, with a launch for each, and whether it is started in no other. */
export function startingFolders(project: Project, script: Script): { folders: Map<string, Launch>; areAll: boolean } {
  const { known, isOpen } = project.indexFor(script.source.path).launchesOf(script.source.path);
  const folders = new Map<string, Launch>();
  for (const launch of known.toReversed()) {
    const folder = folderOfLaunch(launch);
    if (folder !== undefined) folders.set(folder, launch);
  }
  return { folders, areAll: !isOpen && known.every((launch) => folderOfLaunch(launch) !== undefined) };
}
