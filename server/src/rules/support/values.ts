import type { Guard, Moment } from '../../evaluate/facts';
import { optionsOf, type Text, type Value } from '../../values/value';

/** The alternatives of a value that are strings. */
export function textsOf(value: Value): Text[] {
  return optionsOf(value).filter((option) => option.kind === 'text');
}

/** The conditions that hold at a moment, the latest first. */
export function guardsAt({ guards }: Moment): Guard[] {
  const all: Guard[] = [];
  for (let guard = guards; guard; guard = guard.outer) all.push(guard);
  return all;
}
