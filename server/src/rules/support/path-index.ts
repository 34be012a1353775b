// Finds the uses of a path anywhere in a script, without comparing it with each.
import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { countWhile } from '../../syntax/bisect';
import { afterPrefix, bare, folded, samePath } from '../../values/path-facts';
import { flatten, holeMark, holesOf } from '../../values/text';
import type { Hole, Text } from '../../values/value';
import { perObject, perRun } from './per-run';
import { indexBy } from './selection';

let origins = 0;
const numberOf = perObject(() => origins++);

/** Holes of these roles are the same only if they come from one place. */
const boundToOrigin = new Set(['parameter', 'date', 'name', 'subfolders', 'opaque']);

function markOf(hole: Hole | undefined): string {
  return `${holeMark}${hole?.origin && boundToOrigin.has(hole.role) && hole.reason !== 'unset' ? numberOf(hole.origin) : ''};`;
}

/** Where one path starts with another, so do their outlines. */
function outlineOf(path: Text): string {
  const holes = holesOf(path);
  return folded(flatten(path)).replaceAll(holeMark, () => markOf(holes.shift()));
}

const usesByOutline = indexBy('uses', ({ paths }) => paths.map((path) => outlineOf(bare(path))));

/** The uses that may be given this path; `isGiven` settles it. */
function candidatesFor(analysis: Analysis, path: Text): readonly PathUse[] {
  return usesByOutline(analysis, outlineOf(bare(path)));
}

function isGiven({ paths }: PathUse, path: Text): boolean {
  return paths.some((other) => samePath(other, path));
}

/** Whether a use that fits is given this path. */
export function isUsed(analysis: Analysis, path: Text, fits: (use: PathUse) => boolean): boolean {
  return candidatesFor(analysis, path).some((use) => fits(use) && isGiven(use, path));
}

const sortedPaths = perRun(({ uses }) =>
  uses
    .flatMap((use) => use.paths.map((path) => ({ use, path, outline: outlineOf(path) })))
    .sort((a, b) => Number(a.outline > b.outline) - Number(a.outline < b.outline)),
);

/** Whether a use that fits is given a path that starts with this text. */
export function isStartOfUse(analysis: Analysis, start: Text, fits: (use: PathUse) => unknown = () => true): boolean {
  const [all, prefix] = [sortedPaths(analysis), outlineOf(start)];
  for (let index = countWhile(all, ({ outline }) => outline < prefix); ; index++) {
    const found = all[index];
    if (!found?.outline.startsWith(prefix)) return false;
    if (fits(found.use) && afterPrefix(found.path, start)) return true;
  }
}
