// An unknown is shown under the name that a reader of the script knows it by.
import type { Node, Span } from '../syntax/tree';
import { choiceOf } from './choice';
import { amended } from './holes';
import { loneHole, textFrom } from './text';
import type { Hole, Piece, Single, Value } from './value';

const longestCall = 24;

/** The value that `source` gives to a variable. A copy, a plain member and a program's short call keep the name that they have. */
export function namedAfter(value: Value, variable: Node, source: Node, isTaken = false): Value {
  if ((value.kind !== 'hole' && value.kind !== 'choice' && value.kind !== 'text') || speaksForItself(source)) return value;
  return renamed(value, (hole, isWhole) =>
    isWhole && hole.reason !== 'unset' ? { by: variable, isRest: false, setBy: source, isTaken } : undefined,
  );
}

/** A value as `reader` reads it. What was lost in a merge, changed out of sight or handed in has no expression of its own to go by. */
export function namedAsRead(value: Value, reader: Node, setBy: Span | undefined): Value {
  if (value.kind !== 'hole' && value.kind !== 'choice' && value.kind !== 'text') return value;
  return renamed(value, (hole, isWhole) =>
    hole.naming || (hole.origin && ((hole.reason !== 'changed' && hole.reason !== 'input') || !isWhole))
      ? undefined
      : { by: reader, isRest: !isWhole, setBy },
  );
}

function speaksForItself(node: Node): boolean {
  if (node.kind === 'command') return node.key?.includes('-') === false && node.end - node.start <= longestCall;
  if (node.kind !== 'member') return node.kind === 'variable' && node.key !== '_';
  return speaksForItself(node.receiver);
}

/** Only a lone unknown, or the one that ends a text, is given a name. */
function renamed(value: Value, namingOf: (hole: Hole, isWhole: boolean) => Hole['naming']): Value {
  const rename = (option: Single): Single => {
    const last: Piece | undefined = option.kind === 'hole' ? option : option.kind === 'text' ? option.pieces.at(-1) : undefined;
    const name =
      last?.kind === 'hole' && last.role === 'opaque' && namingOf(last, option.kind !== 'text' || loneHole(option) === last);
    if (!name) return option;
    const naming = { ...name, up: last.up };
    return option.kind === 'text'
      ? textFrom(...option.pieces.slice(0, -1), amended(last, { naming }))
      : amended(last, { naming });
  };
  if (value.kind !== 'choice') return rename(value);
  const options = value.options.map(rename);
  return options.every((option, index) => option === value.options[index]) ? value : choiceOf(options);
}
