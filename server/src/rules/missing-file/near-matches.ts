// What a path that leads nowhere may have been meant to name.
import { type Lookup, spellingOnDisk } from '../../evaluate/facts/workspace-files';
import type { Project } from '../../evaluate/loading/project';
import { childOf, isInside, parentOf, relativeFrom } from '../../paths/workspace-path';
import { nearestOf } from '../support/near-names';

function partsOf(name: string): { stem: string; extension: string } {
  const [, stem = name, extension = ''] = /^(.+)(\.\w+)$/.exec(name) ?? [];
  return { stem: stem.toLowerCase(), extension: extension.toLowerCase() };
}

function isTypoOf(written: string, actual: string): boolean {
  if (Math.abs(written.length - actual.length) > 2) return false;
  const [one, other] = [partsOf(written), partsOf(actual)];
  if (one.extension !== other.extension)
    return one.stem === other.stem && /^(\.psm?1){2}$|^(\.ya?ml){2}$/.test(one.extension + other.extension);
  // `step1` is no misspelling of `step2`.
  if (one.stem.replace(/\d/g, '') === other.stem.replace(/\d/g, '')) return false;
  if (one.stem.length === 3) return [...one.stem].sort().join() === [...other.stem].sort().join();
  return (nearestOf(one.stem, [other.stem]) ?? nearestOf(other.stem, [one.stem])) !== undefined;
}

/** The names, with the first missing one replaced by one like it, if all the rest is then there. */
export function nearSpelling(files: Project['files'], { start, segments, found }: Lookup): string[] | undefined {
  const folder = childOf(start, found.join('/'));
  const [missing = '', ...rest] = segments.slice(found.length).map(({ name }) => name);
  const best = files
    .search(folder, missing, isTypoOf)
    .map((name) => [name, ...spellingOnDisk(files, childOf(folder, name), rest)])
    .find((candidate) => candidate.length === rest.length + 1);
  return best && [...found, ...best];
}

/** The one place nearby that has the item: a folder or two further up or down than the path says. */
export function nearPlace(
  files: Project['files'],
  { workspace, start, segments, found }: Lookup,
  script: string,
): string | undefined {
  const names = segments.map(({ name }) => name);
  const own = parentOf(script) ?? start;
  const inside = (folder: string): string[] =>
    files.foldersIn(folder).flatMap((name) => (name.startsWith('.') ? [] : childOf(folder, name)));
  const below = inside(start);
  // A lone folder's name, such as `src`, is a match only close by.
  const isLoneFolder = names.length === 1 && !names[0]?.includes('.');
  const above = (isLoneFolder ? ['..'] : ['..', '../..', '../../..']).map((route) => childOf(start, route));
  const between = [own, childOf(own, '..'), childOf(own, '../..')].filter((folder) => isInside(start, folder));
  const withNames = (bases: readonly string[], route: readonly string[]): string[] =>
    bases.flatMap((base) => {
      const spelling = isInside(workspace, base) ? spellingOnDisk(files, base, route) : [];
      return spelling.length === route.length ? [childOf(base, spelling.join('/'))] : [];
    });
  // The bare name is a match only if the folder that the script names is there; if not, something may yet fill it.
  const byName =
    found.length === names.length - 1
      ? [start, ...below, ...(found.length > 0 ? inside(childOf(start, found.join('/'))) : [])]
      : [];
  const places = new Set([...withNames([...above, ...between, ...below], names), ...withNames(byName, names.slice(-1))]);
  places.delete(script);
  return places.size === 1 ? [...places][0] : undefined;
}

/** The one file of that name anywhere in the workspace. Not if only a first folder that it lacks differs: a checkout may add that. */
export function namesake(project: Project, { workspace }: Lookup, wanted: string): string | undefined {
  const [only, other] = project.indexFor(wanted).endingLike(wanted).matches;
  const [first = '', ...rest] = relativeFrom(workspace, wanted)?.split('/') ?? [];
  const isPrefixed =
    only?.toLowerCase() === childOf(workspace, rest.join('/')).toLowerCase() && !project.files.entryNamed(workspace, first);
  return other === undefined && !isPrefixed ? only : undefined;
}
