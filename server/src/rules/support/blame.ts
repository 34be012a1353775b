import type { Frame, Moment } from '../../evaluate/facts/facts';
import { contains } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { sameHole } from '../../values/holes';
import type { Piece, Single, Value } from '../../values/value';
import type { Related } from '../rule';

export interface Blame {
  /** Where to report: the place itself, or the argument of the outermost call that brought the value in. */
  readonly node: Node;
  /** The value that `node` had. */
  readonly value: Value | undefined;
  /** The place inside, if `node` is a caller's argument. */
  readonly related: readonly Related[];
}

/** A finding that one caller's argument causes is shown at that call. `cause` is the piece of text, or the object, at fault. */
export function blame(node: Node, at: Moment, cause: Piece | Single): Blame {
  let result: Blame = { node, value: undefined, related: [] };
  for (let frame: Frame | undefined = at.frame; frame?.call; frame = frame.parent) {
    const argument = frame.args.find(({ value }) => holds(value, cause, 0));
    if (!argument) {
      if (frame.kind === 'block') continue;
      break;
    }
    const message = `${frame.kind === 'function' ? frame.name : 'The called code'} uses it here, as ${excerpt(node, 40)}.`;
    result = { ...argument, related: result.related.length > 0 ? result.related : [{ span: node, message }] };
  }
  return result;
}

/** Points to where a piece of text came from, unless that is inside the reported node. */
export function originOf(piece: Piece | undefined, reported: Node, message = 'The value comes from here.'): Related[] {
  return piece?.origin && !contains(reported, piece.origin) ? [{ span: piece.origin, message }] : [];
}

function holds(value: Value, cause: Piece | Single, depth: number): boolean {
  if (value === cause) return true;
  if (depth > 3) return false;
  switch (value.kind) {
    case 'text':
      return value.pieces.some((piece) => isSamePiece(piece, cause));
    case 'hole':
      return isSamePiece(value, cause);
    case 'item':
      return cause.kind === 'item'
        ? value.origin === cause.origin
        : value.written !== undefined && holds(value.written, cause, depth);
    case 'choice':
      return value.options.some((option) => holds(option, cause, depth));
    case 'list':
      return value.items.some((item) => holds(item, cause, depth + 1));
    case 'table':
      return [...value.fields.values()].some((field) => field.value !== undefined && holds(field.value, cause, depth + 1));
    default:
      return false;
  }
}

function isSamePiece(piece: Piece, cause: Piece | Single): boolean {
  if (piece.kind === 'hole') return cause.kind === 'hole' && sameHole(piece, cause);
  return piece === cause || (cause.kind === 'literal' && piece.origin !== undefined && piece.origin === cause.origin);
}
