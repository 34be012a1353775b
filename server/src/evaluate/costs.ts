// A step stands for a few microseconds. Work on a long string takes far more, so it counts as many.
import type { Value } from '../values/value';
import type { Machine } from './machine';

const freeCharacters = 512;
const charactersPerStep = 32;

/** Call it for what an operation reads character by character. Joining strings and passing them on is cheap at any length. */
export function payForReading(m: Machine, value: Value, isInner = false): void {
  switch (value.kind) {
    case 'text': {
      let length = 0;
      for (const piece of value.pieces) if (piece.kind === 'literal') length += piece.text.length;
      if (length > freeCharacters) m.steps += Math.floor((length - freeCharacters) / charactersPerStep);
      return;
    }
    case 'item':
    case 'pathInfo':
      return payForReading(m, value.path);
    case 'choice':
      for (const option of value.options) payForReading(m, option, isInner);
      return;
    case 'list':
      // Lists can nest and share, and no operation reads the inner ones.
      if (!isInner) for (const item of value.items) payForReading(m, item, true);
      return;
    default:
  }
}
