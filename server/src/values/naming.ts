// An unknown is shown under the name that a reader of the script knows it by.
import type { Node, Parameter, Span, Variable } from '../syntax/tree';
import { choiceOf } from './choice';
import { amended } from './holes';
import { loneHole, textFrom } from './text';
import type { Hole, Piece, Single, Value } from './value';

const longestCall = 24;

/** The value that `source` gives to a variable. A copy, a plain member and a program's short call keep the name that they have. */
export function namedAfter(value: Value, variable: Variable, source: Node, parameters: readonly Parameter[] = []): Value {
  if ((value.kind !== 'hole' && value.kind !== 'choice' && value.kind !== 'text') || speaksForItself(source)) return value;
  return renamed(value, (hole, isWhole) => {
    if (!isWhole || hole.reason === 'unset') return undefined;
    const isTaken = parameters.some((parameter) => parameter.variable.key === variable.key);
    return { by: variable, isRest: false, setBy: source, isTaken, up: hole.up };
  });
}

/** A value as `reader` reads it. What was lost in a merge, changed out of sight or handed in has no expression of its own to go by. */
export function namedAsRead(value: Value, reader: Node, setBy: Span | undefined): Value {
  if (value.kind !== 'hole' && value.kind !== 'choice' && value.kind !== 'text') return value;
  return renamed(value, (hole, isWhole) =>
    hole.naming || (hole.origin && ((hole.reason !== 'changed' && hole.reason !== 'input') || !isWhole))
      ? undefined
      : { by: reader, isRest: !isWhole, setBy, up: hole.up },
  );
}

export function speaksForItself(node: Node): boolean {
  if (node.kind === 'command') return node.key?.includes('-') === false && node.end - node.start <= longestCall;
  if (node.kind !== 'member') return node.kind === 'variable' && node.key !== '_';
  return speaksForItself(node.receiver);
}

type NamingOf = (hole: Hole, isWhole: boolean) => Hole['naming'];

function renamed(value: Value, namingOf: NamingOf): Value {
  if (value.kind !== 'choice') return rename(value, namingOf);
  let options: Single[] | undefined;
  for (let index = 0; index < value.options.length; index++) {
    const option = value.options[index] as Single;
    const named = rename(option, namingOf);
    if (named !== option) (options ??= value.options.slice())[index] = named;
  }
  return options ? choiceOf(options, value.sides) : value;
}

/** Only a lone unknown, or the one that ends a text, is given a name. */
function rename(option: Single, namingOf: NamingOf): Single {
  const last: Piece | undefined = option.kind === 'hole' ? option : option.kind === 'text' ? option.pieces.at(-1) : undefined;
  const naming =
    last?.kind === 'hole' && last.role === 'opaque' && namingOf(last, option.kind !== 'text' || loneHole(option) === last);
  if (!naming) return option;
  return option.kind === 'text' ? textFrom(...option.pieces.with(-1, amended(last, { naming }))) : amended(last, { naming });
}
