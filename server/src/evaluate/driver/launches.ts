// How is this script started?
import type { Script } from '../../syntax/tree';
import { launchesOf } from '../../units/unit';
import type { Launches } from '../index/launches';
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
