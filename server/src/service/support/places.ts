// From a script's full path to the workspace's file system.
import type { Analysis } from '../../evaluate/facts/facts';
import type { FileSystem } from '../../paths/file-system';
import { formOf } from '../../paths/root';
import { type Platform, platformOf } from '../../paths/target';
import { hasWildcards } from '../../paths/wildcards';
import { childOf, fromNative, nameOf, parentOf, toNative } from '../../paths/workspace-path';
import { formOfText, startPlaceOf } from '../../values/path-facts';
import { flatten, known, leadingHole, slice } from '../../values/text';
import type { Hole, Text } from '../../values/value';
import type { LocalPath, Machine } from '../feature-types';
import type { Workspace } from '../workspace';
import { fullPathsOf, type Sighting } from './sightings';

/** Says which folder a symbol other than a script's folder stands for. */
export type Folders = (start: Hole) => string | undefined;

/** Windows opens a device for these names, in any folder. */
const deviceName =
  /(?:^|\/)(?:con|prn|aux|nul|com[\d\u00B9\u00B2\u00B3]|lpt[\d\u00B9\u00B2\u00B3]|conin\$|conout\$) *(?:[.:][^/]*)?(?:\/|$)/i;

/** Where a full path of `platform` lies on this disk. A share, device or URL that the script spells out lies nowhere. */
export function placeOfFull(files: FileSystem, full: Text, platform: Platform, folders?: Folders): string | undefined {
  const first = leadingHole(full);
  const rest = known(first ? slice(full, 1) : full);
  // Cmdlets have turned their slashes by now, so on Unix a backslash is part of a name.
  if (rest === undefined || (platform === 'unix' && rest.includes('\\'))) return undefined;
  if (!first)
    return platform === files.platform && formOf(rest, platform) === 'absolute' ? fromNative(rest, platform) : undefined;
  const given = startPlaceOf(full) ? undefined : folders?.(first);
  const start = startPlaceOf(full) ?? (given && childOf(given, '../'.repeat(first.up)));
  return start && /^([\\/]|$)/.test(rest) ? childOf(start, rest) : undefined;
}

/** The machine's well-known folders, which only a target of its own platform would see. */
export function foldersOf(machine: Machine, platform: Platform): Folders {
  return ({ role, name }) => {
    if (platform !== machine.platform) return undefined;
    const isHome = role === 'home' || (role === 'environment' && platform === 'unix' && name === 'HOME');
    const native = isHome
      ? machine.home
      : role === 'temp' && name === ''
        ? machine.temp
        : role === 'environment'
          ? machine.folders.get(name.toLowerCase())
          : undefined;
    return native && fromNative(native, platform);
  };
}

/** The entry at a place, spelt as the disk spells it. Windows finds it in any letter case, whatever disk the workspace is on. */
export function findEntry(
  files: FileSystem,
  place: string,
  platform: Platform,
): { path: string; kind: 'file' | 'folder' } | undefined {
  if (isDevice(files, place)) return undefined;
  const kind = files.kindOf(place);
  if (kind) return { path: place, kind };
  const parent = parentOf(place);
  const folder =
    parent === undefined || platform === 'unix' || files.ignoresCase ? undefined : findEntry(files, parent, platform);
  const wanted = nameOf(place).toLowerCase();
  const entry = folder && files.list(folder.path).find(({ name }) => name.toLowerCase() === wanted);
  return entry && { path: childOf(folder.path, entry.name), kind: entry.kind };
}

export function isDevice(files: FileSystem, place: string): boolean {
  return files.platform === 'windows' && deviceName.test(place);
}

/** A pattern without wildcards names one entry: this one. */
export function unescapePattern(pattern: string): string {
  return pattern.replace(/`([*?[\]`])/g, '$1');
}

export function localPathOf(
  files: FileSystem,
  full: Text,
  platform: Platform,
  folders: Folders,
  wildcards: boolean,
): LocalPath | undefined {
  const whole = known(full);
  if (
    whole !== undefined &&
    platform === 'windows' &&
    files.platform === 'windows' &&
    /^(unc|device)$/.test(formOf(whole, platform))
  ) {
    return { native: whole, path: fromNative(whole, platform), state: 'unchecked' };
  }
  const written = placeOfFull(files, full, platform, folders);
  if (written === undefined) return undefined;
  const isPattern = full.pieces.some(
    (piece) => piece.kind === 'literal' && (wildcards ? hasWildcards(piece.text) : /[*?]/.test(piece.text)),
  );
  const place = wildcards && !isPattern ? unescapePattern(written) : written;
  // The disk lists only files and folders, so it would miss `/dev/null`.
  if (isPattern || isDevice(files, place) || place.startsWith('/dev/'))
    return { native: toNative(place, files.platform), path: place, state: 'unchecked' };
  const entry = findEntry(files, place, platform);
  const path = entry?.path ?? place;
  return { native: toNative(path, files.platform), path, state: entry?.kind ?? 'absent' };
}

/** Those of this machine's platform first. */
export function nearestFirst(analyses: readonly Analysis[], { platform }: FileSystem): Analysis[] {
  const distance = ({ target }: Analysis): number => Number(platformOf(target) !== platform);
  return analyses.toSorted((a, b) => distance(a) - distance(b));
}

/** Where a script is usually started from, which is all that can be said of a location that it does not set. */
export function likelyStarts(workspace: Workspace, path: string): string[] {
  return [...new Set([parentOf(path), workspace.workspaceOf(path)])].filter((folder) => folder !== undefined);
}

export function isStartingFolder({ role }: Hole): boolean {
  return role === 'location' || role === 'process';
}

/** Where a sighting leads. A path from the starting folder counts only if it leads to something from a likely one. */
export function placeOfSighting(
  workspace: Workspace,
  analysis: Analysis,
  sighting: Sighting,
  machine?: Machine,
): string | undefined {
  const { files } = workspace;
  const platform = platformOf(analysis.target);
  const [full] = fullPathsOf(analysis, [sighting]);
  const mayBeFragment =
    !sighting.use && formOfText(sighting.path, platform) === 'relative' && !/^\.\.?[\\/]/.test(flatten(sighting.path));
  if (!full || mayBeFragment) return undefined;
  const plain = (place: string | undefined): string | undefined =>
    place && sighting.use?.wildcards ? unescapePattern(place) : place;
  const first = leadingHole(full);
  if (!first || !isStartingFolder(first))
    return plain(placeOfFull(files, full, platform, machine && foldersOf(machine, platform)));
  return likelyStarts(workspace, analysis.script.source.path)
    .map((start) => plain(placeOfFull(files, full, platform, () => start)))
    .find((place) => place !== undefined && findEntry(files, place, platform));
}
