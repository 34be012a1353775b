// A step stands for a few microseconds. Work on a long string or on many items takes far more, so it counts as many.
import type { Meter } from '../../values/dotnet/regex-match';
import type { Value } from '../../values/value';

const freeItems = 64;
const itemsPerStep = { skim: 32, read: 4, copy: 1 };

/** Call it for one operation that goes through all keys of a table, variables of a scope, or the like. */
export function payForItems(meter: Meter, count: number, work: keyof typeof itemsPerStep): void {
  if (count > freeItems) meter.steps += Math.floor((count - freeItems) / itemsPerStep[work]);
}

const freeCharacters = 512;
const charactersPerStep = 32;

/** Call it for what an operation reads character by character. Joining strings and passing them on is cheap at any length. */
export function payForReading(meter: Meter, value: Value, isInner = false): void {
  switch (value.kind) {
    case 'text': {
      let length = 0;
      for (const piece of value.pieces) if (piece.kind === 'literal') length += piece.text.length;
      if (length > freeCharacters) meter.steps += Math.floor((length - freeCharacters) / charactersPerStep);
      return;
    }
    case 'item':
    case 'pathInfo':
      return payForReading(meter, value.path);
    case 'choice':
      for (const option of value.options) payForReading(meter, option, isInner);
      return;
    case 'list':
      // Lists can nest and share, and no operation reads the inner ones.
      if (!isInner) for (const item of value.items) payForReading(meter, item, true);
      return;
    default:
  }
}
