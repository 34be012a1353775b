// A pattern is a path or a command line as far as the index knows it. It may hold `*`, and these two marks.
import { matchesWildcard } from '../../paths/wildcards';
import { childOf, isInside, nameOf, parentOf, relativeFrom } from '../../paths/workspace-path';
import { placeOfHole } from '../../values/holes';
import type { Text } from '../../values/value';
import type { Listing } from './listing';

/** The workspace's folder. Its real path is left out, since a space in it would split a command line. */
export const rootMark = '\uE000';
/** Any text. */
export const gap = '\uE001';

export function patternOfPlace(root: string, place: string): string {
  const route = relativeFrom(root, place);
  return route === undefined ? gap : `${rootMark}/${route}`;
}

export function patternOf(root: string, { pieces }: Text): string {
  return pieces
    .map((piece) => {
      if (piece.kind === 'literal') return piece.text;
      if (piece.role === 'script') return patternOfPlace(root, placeOfHole(piece));
      if (piece.role === 'location') return `.${'/..'.repeat(piece.up)}`;
      if (piece.role === 'subfolders') return '**/';
      return piece.role === 'name' && !piece.reason ? piece.name || '*' : gap;
    })
    .join('');
}

/** The place that a pattern names, if all of it is known. */
export function placeOfPattern(root: string, pattern: string, location: string | undefined): string | undefined {
  if (pattern.includes(gap) || pattern.includes('*') || /^([\\/~]|\w+:)/.test(pattern)) return undefined;
  return pattern.startsWith(rootMark) ? childOf(root, `./${pattern.slice(1)}`) : location && childOf(location, `./${pattern}`);
}

/** Where a pattern is written, and where the code that has it was started. */
export interface Origin {
  readonly root: string;
  readonly folder: string;
  readonly location: string | undefined;
}

/** The scripts that a pattern names. Where its start is not known, they are the nearest that end like it. */
export function scriptsMatching(listing: Listing, pattern: string, origin: Origin): string[] {
  const names = pattern.split(/[\\/]+/).filter((name, index) => name !== '.' && (name !== '' || index === 0));
  const last = names.pop() ?? '';
  const isOpen = (name: string): boolean => name.includes('*') || name.includes(gap);
  // An unknown start stands for any folder, and what follows it must be there.
  const skipped = names.findLastIndex((name, index) => name.includes(gap) && (index === 0 || names[0] !== rootMark)) + 1;
  const open = names.findIndex((name, index) => index >= skipped && isOpen(name));
  const fixed = names.slice(skipped, open < 0 ? undefined : open);
  const isAdrift = skipped > 0 || /^(|~|\w+:)$/.test(names[0] ?? '.');
  if (open < 0 && !isOpen(last)) return placesEnding(listing, [...fixed, last], isAdrift, origin);

  if (isAdrift && fixed.every((name) => name === '..')) return [];
  const below = open < 0 ? [] : names.slice(open).filter((name) => !isOpen(name));
  return placesEnding(listing, fixed, isAdrift, origin).flatMap((folder) =>
    listing.scripts.filter(
      (path) =>
        (open < 0 ? parentOf(path) === folder : isInside(folder, path)) &&
        below.every((name) => path.toLowerCase().includes(`/${name.toLowerCase()}/`, folder.length)) &&
        matchesWildcard(last.replaceAll(gap, '*'), nameOf(path), false),
    ),
  );
}

function placesEnding(listing: Listing, names: readonly string[], isAdrift: boolean, origin: Origin): string[] {
  const { root, folder, location } = origin;
  const isRooted = names[0] === rootMark;
  const route = ['.', ...names.slice(Number(isRooted))].join('/');
  const starts = isRooted ? [root] : isAdrift ? [] : location === undefined ? [folder, root] : [location];
  const exact = starts.map((start) => listing.find(childOf(start, route))).find((place) => place !== undefined);
  if (exact !== undefined || isRooted) return exact === undefined ? [] : [exact];
  return nearest(listing.endingIn(names.slice(names.lastIndexOf('..') + 1)), folder);
}

/** The one that shares the most folders with `from`. Of two that are as near, neither can be told to be meant. */
export function nearest(places: readonly string[], from: string): string[] {
  for (let folder: string | undefined = from; folder !== undefined && places.length > 0; folder = parentOf(folder)) {
    const around = folder;
    const inside = places.filter((place) => isInside(around, place));
    if (inside.length > 0) return inside.length === 1 ? inside : [];
  }
  return [];
}
