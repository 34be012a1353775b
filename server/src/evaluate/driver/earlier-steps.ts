// The steps of a job share a disk.
import type { Script } from '../../syntax/tree';
import type { EarlierStep } from '../../units/launch';
import { placeOf } from '../../values/path-facts';
import { absoluteText } from '../../values/path-algebra';
import type { Text } from '../../values/value';
import { forgetDisk } from '../calls/accesses';
import type { Exit } from '../facts/facts';
import { type Disk, mergeDisks } from '../state/disk';
import type { Machine } from '../state/machine';

/** How a step's own statements may end. */
type RunAlone = (step: Script) => readonly Exit[];

/** By the project's version and the target. Undefined while the step runs, since an anchor may put it before itself. */
const disksAfter = new WeakMap<Script, Map<string, Disk | undefined>>();

/** Leaves the disk as the steps before this one do. PowerShell is followed; any other step is handed the paths that it names. */
export function runEarlierSteps(m: Machine, runAlone: RunAlone): void {
  const { body } = m.entry;
  const unfollowed: EarlierStep[] = [];
  for (let step = m.launch?.earlier; step; step = step.before) {
    const script = step.unit === undefined ? undefined : m.project.find(step.unit);
    const disk = script && diskAfter(m, script, runAlone);
    if (disk) {
      m.state.set(m.disk, disk);
      break;
    }
    unfollowed.push(step);
  }
  for (const { outputs, words } of unfollowed.reverse()) {
    const paths = [...outputs, ...words.filter((word) => !isInWorkspace(m, word))];
    forgetDisk(
      m,
      body,
      paths.map((value) => ({ node: body, value })),
    );
  }
  forgetDisk(m, body);
}

function diskAfter(m: Machine, script: Script, runAlone: RunAlone): Disk | undefined {
  const disks = disksAfter.get(script) ?? new Map<string, Disk | undefined>();
  disksAfter.set(script, disks);
  const key = `${m.project.stamp} ${m.host}`;
  if (disks.has(key)) return disks.get(key);
  for (const old of disks.keys()) if (!old.startsWith(`${m.project.stamp} `)) disks.delete(old);
  disks.set(key, undefined);
  const ends = runAlone(script).flatMap(({ at }) => (at.frame.parent ? [] : at.disk));
  disks.set(key, ends.length > 0 ? ends.reduce(mergeDisks) : undefined);
  return disks.get(key);
}

function isInWorkspace({ location, platform, project }: Machine, path: Text): boolean {
  const place = placeOf(absoluteText(path, location.value.providerPath, 'location', platform));
  return place !== undefined && project.files.kindOf(place) !== undefined;
}
