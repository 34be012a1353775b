// Where a value has several alternatives: what must a run have met to get this one?
import { isFailure } from '../../paths/outcome';
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { originalOf } from '../../values/holes';
import { endsWithSeparator, samePath } from '../../values/path-facts';
import { sidesAt } from '../../values/sides';
import { flatten, holesOf, leadingHole, sameText, slice } from '../../values/text';
import { type Answered, optionsOf, singlesIn, type Text, type Value } from '../../values/value';
import type { Analysis, PathUse } from './facts';
import { fullPathOfUse } from './full-paths';
import { type Gap, gapsIn } from './gaps';
import { itemBehind } from './listings';
import { usesAtSite } from './selection';

/** A part of a condition that came out so, or an expression whose value `is` of a kind. */
export interface Need extends Answered {
  readonly is?: 'empty' | 'relative';
}

/** What a use needs to get this one of its paths. */
export function needsOf(analysis: Analysis, use: PathUse, path: Text): Need[] {
  const ways = needsOfAlternatives(use.value, (one) => sameText(one, path));
  return [...emptyNamesIn(analysis, use, path), ...sharedNeeds(ways), ...needsOfListing(analysis, use, path)];
}

/** A listed item needs what the folder that it was listed in needs. */
function needsOfListing(analysis: Analysis, { value, at }: PathUse, path: Text): Need[] {
  const items = singlesIn(value).flatMap((one) => itemBehind(one) ?? []);
  const { listedIn, origin } = items.find((one) => samePath(one.path, path)) ?? {};
  const listing = listedIn && usesAtSite(analysis, origin).findLast((use) => use.at.order <= at.order);
  if (!listing) return [];
  const isFolder = (written: Text): boolean => {
    const full = fullPathOfUse(analysis, listing, written);
    return !isFailure(full) && samePath(slice(full, 0, flatten(full).search(/[\\/][^\\/]*[*?][^\\/]*$|$/)), listedIn);
  };
  return sharedNeeds(needsOfAlternatives(listing.value, isFolder));
}

/** What each alternative that gives such a text needs, the nearest to where it was set first. */
export function needsOfAlternatives(value: Value, isIt: (text: Text) => boolean): (readonly Need[])[] {
  return optionsOf(value).flatMap((option, index) => {
    const own = sidesAt(value, index).flatMap(({ subject, holds }) =>
      'kind' in subject ? [] : holds ? subject.whenTrue : subject.whenFalse,
    );
    if (option.kind !== 'list') return stringsOf(option).flatMap((one) => (isIt(one) ? [mayBeAsBefore(one) ? [] : own] : []));
    return option.items.flatMap((item) => needsOfAlternatives(item, isIt)).map((inner) => [...inner, ...own]);
  });
}

/** What code may have changed is shown with its earlier value too, which needs no such code. */
function mayBeAsBefore(text: Text): boolean {
  return leadingHole(text)?.reason === 'changed';
}

/** The parts that take a whole name out of the path by being empty. */
export function emptyNamesIn(analysis: Analysis, use: PathUse, path: Text): Need[] {
  const isName = ({ node, hole, join, before, after }: Gap): boolean =>
    !hole &&
    node.kind !== 'string' &&
    join !== undefined &&
    (before.pieces.length === 0 || endsWithSeparator(before) === true) &&
    (after.pieces.length === 0 || /^[\\/]/.test(flatten(after)));
  return gapsIn(analysis, use, path)
    .filter(isName)
    .map(({ node }) => ({ node, holds: true, is: 'empty' }));
}

/** The unknown that the path has below a folder because a test found it to be relative. */
export function relativePartOf(path: Text): Need[] {
  const part = holesOf(slice(path, 1)).find((hole) => hole.form === 'relative' && originalOf(hole).form === undefined);
  const node = part?.naming?.by ?? (part?.origin as Node | undefined);
  return node && node.kind !== 'scriptBlock' ? [{ node, holds: true, is: 'relative' }] : [];
}

export function isSameNeed(a: Need, b: Need): boolean {
  return a.node === b.node && a.holds === b.holds && a.is === b.is;
}

/** What is needed whichever of these ways a run takes. */
export function sharedNeeds([first = [], ...others]: readonly (readonly Need[])[]): Need[] {
  return first.filter(
    (need, index) =>
      first.findIndex((one) => isSameNeed(one, need)) === index &&
      others.every((other) => other.some((one) => isSameNeed(one, need))),
  );
}
