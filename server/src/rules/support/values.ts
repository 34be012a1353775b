import type { Guard, Moment } from '../../evaluate/facts/facts';
import type { Text, Value } from '../../values/value';

export { textsOf } from '../../values/as-text';

/** Whether one of the alternatives is a string that passes. It allocates nothing, so it suits a loop over all facts. */
export function someText(value: Value, passes: (text: Text) => boolean): boolean {
  if (value.kind !== 'choice') return value.kind === 'text' && passes(value);
  for (const option of value.options) if (option.kind === 'text' && passes(option)) return true;
  return false;
}

/** The conditions that hold at a moment, the latest first. */
export function guardsAt({ guards }: Moment): Guard[] {
  const all: Guard[] = [];
  for (let guard = guards; guard; guard = guard.outer) all.push(guard);
  return all;
}
