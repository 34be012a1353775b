import type { Analysis } from '../../evaluate/facts/facts';
import type { FileSystem } from '../../paths/file-system';
import { childOf, nameOf } from '../../paths/workspace-path';
import { flatten } from '../../values/text';
import { findEntry } from './places';
import type { Reference } from './references';
import { usesLedBy } from './usage';

/** Given a folder, `Import-Module` loads the file in it that has the folder's name. */
export function moduleFileOf(
  files: FileSystem,
  analysis: Analysis,
  { path, platform, isComplete }: Reference,
  place: string,
): string | undefined {
  const { length } = flatten(path);
  const isImported =
    isComplete &&
    usesLedBy(analysis, path).some(({ use, folded }) => use.command === 'Import-Module' && folded.length === length);
  const names = isImported ? ['psd1', 'psm1'].map((extension) => `${nameOf(place)}.${extension}`) : [];
  return names.map((name) => findEntry(files, childOf(place, name), platform)).find((entry) => entry?.kind === 'file')?.path;
}
