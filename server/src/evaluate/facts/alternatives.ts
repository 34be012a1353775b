// Where a value has several alternatives: what must a run have met to get this one?
import { stringsOf } from '../../values/as-text';
import { endsWithSeparator } from '../../values/path-facts';
import { sidesAt } from '../../values/sides';
import { flatten } from '../../values/text';
import { type Answered, optionsOf, type Text, type Value } from '../../values/value';
import type { Analysis, PathUse } from './facts';
import { type Gap, gapsIn } from './gaps';

/** A part of a condition that came out so, or an expression that was empty. */
export interface Need extends Answered {
  readonly isEmpty?: true;
}

/** What each alternative that gives such a text needs, the nearest to where it was set first. */
export function needsOfAlternatives(value: Value, isIt: (text: Text) => boolean): (readonly Need[])[] {
  return optionsOf(value).flatMap((option, index) => {
    const own = sidesAt(value, index).flatMap(({ subject, holds }) =>
      'kind' in subject ? [] : holds ? subject.whenTrue : subject.whenFalse,
    );
    if (option.kind !== 'list') return stringsOf(option).some(isIt) ? [own] : [];
    return option.items.flatMap((item) => needsOfAlternatives(item, isIt)).map((inner) => [...inner, ...own]);
  });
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
    .map(({ node }) => ({ node, holds: true, isEmpty: true }));
}

export function isSameNeed(a: Need, b: Need): boolean {
  return a.node === b.node && a.holds === b.holds && a.isEmpty === b.isEmpty;
}

/** What is needed whichever of these ways a run takes. */
export function sharedNeeds([first = [], ...others]: readonly (readonly Need[])[]): Need[] {
  return first.filter(
    (need, index) =>
      first.findIndex((one) => isSameNeed(one, need)) === index &&
      others.every((other) => other.some((one) => isSameNeed(one, need))),
  );
}
