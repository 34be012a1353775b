// Which way a run must have gone to give an alternative, so that the alternatives of two variables can be told to belong together.
import type { Side, Value } from './value';

export type Sides = readonly Side[];

export const noSides: Sides = [];

const maxSides = 8;

export function sidesAt(value: Value | undefined, index: number): Sides {
  return (value?.kind === 'choice' && value.sides?.[index]) || noSides;
}

/** Both at once. The earlier ones are dropped if they are too many, which only allows more. */
export function bothSides(earlier: Sides, later: Sides): Sides {
  if (earlier.length === 0 || later.length === 0) return earlier.length === 0 ? later : earlier;
  const all = earlier.slice();
  for (const one of later) if (!has(earlier, one, one.holds)) all.push(one);
  return all.length > maxSides ? all.slice(-maxSides) : all;
}

/** What holds whichever of the two does. */
export function sharedSides(a: Sides, b: Sides): Sides {
  return a === b ? a : a.filter((one) => has(b, one, one.holds));
}

export function clash(a: Sides, b: Sides): boolean {
  return b.length > 0 && a.some((one) => !one.round?.isOver && has(b, one, !one.holds));
}

function has(sides: Sides, { subject, shape }: Side, holds: boolean): boolean {
  for (const one of sides)
    if (one.subject === subject && one.holds === holds && one.shape === shape && !one.round?.isOver) return true;
  return false;
}
