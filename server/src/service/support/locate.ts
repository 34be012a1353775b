import type { FileSystem } from '../../paths/file-system';
import { childOf } from '../../paths/workspace-path';
import { flatten, leadingHole } from '../../values/text';
import { findEntry, isStartingFolder, placeOfFull, unescapePattern } from './places';
import type { Reference } from './references';

export interface Located {
  readonly base: string;
  readonly place: string;
  /** The folder that the script was taken to be started from, where that had to be assumed. */
  readonly start: string | undefined;
}

/** Where a reference leads if the script is started from `start`. */
export function locateFrom(files: FileSystem, reference: Reference, start: string | undefined): Located | undefined {
  const { platform, tail, wildcards } = reference;
  const plain = (place: string): string => (wildcards === 'never' ? place : unescapePattern(place));
  const base = placeOfFull(files, reference.base, platform, (hole) => (isStartingFolder(hole) ? start : undefined));
  return base === undefined ? undefined : { base: plain(base), place: plain(childOf(base, flatten(tail))), start };
}

/** Where it depends on the starting folder, the first of `starts` from which it leads to something. */
export function locate(files: FileSystem, reference: Reference, starts: readonly string[]): Located | undefined {
  const first = leadingHole(reference.base);
  if (!first || !isStartingFolder(first)) return locateFrom(files, reference, undefined);
  return starts
    .map((start) => locateFrom(files, reference, start))
    .find((located) => {
      const folder = located && located.place.replace(/\/[^/]*[*?].*/, '');
      return folder !== undefined && folder !== located?.start && findEntry(files, folder, reference.platform);
    });
}
