// What the workspace holds where a script's paths lead.
import { childOf, isInside, parentOf } from '../../paths/workspace-path';
import { startPlaceOf } from '../../values/path-facts';
import { flatten, holeMark, leadingHole, slice } from '../../values/text';
import type { Entry, Text } from '../../values/value';
import type { Project } from '../loading/project';
import type { Analysis, PathUse } from './facts';
import type { Destination } from './places';

export interface Segment {
  readonly name: string;
  /** The stretch of the path that spells it. */
  readonly written: Text;
}

export interface Lookup {
  readonly workspace: string;
  readonly start: string;
  /** The names below `start`, up to the first that is a pattern or not known. */
  readonly segments: readonly Segment[];
  readonly isWhole: boolean;
  /** The disk's spelling of as many of them as are there in any letter case. */
  readonly found: readonly string[];
}

export function segmentsOf(path: Text): Segment[] {
  return [...flatten(path).matchAll(/[^\\/]+/g)].map(({ 0: name, index }) => ({
    name,
    written: slice(path, index, index + name.length),
  }));
}

export function spellingOnDisk(files: Project['files'], folder: string, names: readonly string[]): string[] {
  const found: string[] = [];
  let place = folder;
  for (const name of names) {
    const entry = files.entryNamed(place, name);
    if (!entry) break;
    found.push(entry.name);
    place = childOf(place, entry.name);
  }
  return found;
}

/** False where no path of a use can start at a script's folder. That is far quicker to tell than where they lead. */
export function mayStartAtScript({ paths, at }: PathUse): boolean {
  const holdsFolder = ({ pieces }: Text): boolean => pieces.some((piece) => piece.kind === 'hole' && piece.role === 'script');
  const isPlaced = holdsFolder(at.location.providerPath) || holdsFolder(at.processDirectory);
  return isPlaced || paths.some(holdsFolder) || at.drives.some(({ root }) => holdsFolder(root));
}

/** Looks for what follows a path's leading hole, from the script's folder that the hole is, or else from `start`. */
export function lookUp(analysis: Analysis, project: Project, full: Text, start = startPlaceOf(full)): Lookup | undefined {
  const lookup = lookUpBeyond(analysis, project, full, start);
  return lookup && isInside(lookup.workspace, lookup.start) ? lookup : undefined;
}

/** The same, even if the path climbs out of the workspace. */
export function lookUpBeyond({ script }: Analysis, project: Project, full: Text, start = startPlaceOf(full)): Lookup | undefined {
  const workspace = start === undefined ? undefined : project.workspaceOf(script.source.path);
  if (start === undefined || workspace === undefined || !/^\uFFFC([\\/]|$)/.test(flatten(full))) return undefined;
  const all = segmentsOf(full).slice(1);
  // A name whose brackets are escaped is a pattern too, and is not spelt as on the disk.
  const end = all.findIndex(({ name }) => name.includes(holeMark) || /[*?[\]]/.test(name) || name === '..');
  const segments = end < 0 ? all : all.slice(0, end);
  const found = spellingOnDisk(
    project.files,
    start,
    segments.map(({ name }) => name),
  );
  return { workspace, start, segments, isWhole: end < 0, found };
}

/** What the workspace holds at a path that starts at a script's folder. */
export function entryInWorkspace(analysis: Analysis, project: Project, full: Text): Entry | undefined {
  const lookup = lookUp(analysis, project, full);
  if (!lookup?.isWhole || lookup.found.length < lookup.segments.length) return undefined;
  return project.files.kindOf(childOf(lookup.start, lookup.found.join('/')));
}

/** The script's folder, and those above it in its workspace. */
function foldersOfScript({ script }: Analysis, project: Project): string[] {
  const workspace = project.workspaceOf(script.source.path);
  const folders: string[] = [];
  for (let folder = parentOf(script.source.path); folder && workspace && isInside(workspace, folder); folder = parentOf(folder))
    folders.push(folder);
  return folders;
}

/** The lookups that find all of a path's known names, if its leading hole is taken for any of the script's folders. */
export function lookUpFromAnywhere(analysis: Analysis, project: Project, { full }: Pick<Destination, 'full'>): Lookup[] {
  return foldersOfScript(analysis, project)
    .flatMap((start) => lookUp(analysis, project, full, start) ?? [])
    .filter(({ found, segments }) => found.length === segments.length);
}

/** The same for a relative path, while the location is the caller's. */
export function lookUpFromLocation(analysis: Analysis, project: Project, place: Pick<Destination, 'full'>): Lookup[] {
  const first = leadingHole(place.full);
  return first?.up === 0 && (first.role === 'location' || first.role === 'process')
    ? lookUpFromAnywhere(analysis, project, place)
    : [];
}

/** Whether the workspace has the item, from the script's folder or from a folder that the script may be started in. */
export function isInWorkspace(analysis: Analysis, project: Project, full: Text): boolean {
  return (
    entryInWorkspace(analysis, project, full) !== undefined ||
    lookUpFromLocation(analysis, project, { full }).some(({ isWhole }) => isWhole)
  );
}
