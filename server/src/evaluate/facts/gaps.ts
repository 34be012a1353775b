// Which parts of a path may be empty, and what stands around each?
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { sameHole } from '../../values/holes';
import { afterPrefix } from '../../values/path-facts';
import { loneHole, textFrom } from '../../values/text';
import type { Hole, Text, Value } from '../../values/value';
import type { Analysis, Join, PathUse } from './facts';
import { indexBy, selectAll } from './selection';
import { mayPrecede } from './sequence';

/** A part of a path that is not known, or that is empty on some way. */
export interface Gap {
  /** The expression that gives it, as near as can be told. */
  readonly node: Node;
  readonly hole: Hole | undefined;
  readonly before: Text;
  readonly after: Text;
  /** What put it together with the rest. */
  readonly join: Join | undefined;
}

export const loneHolesIn = (value: Value): Hole[] => stringsOf(value).flatMap((text) => loneHole(text) ?? []);
const isEmptyText = (value: Value): boolean => stringsOf(value).some(({ pieces }) => pieces.length === 0);

const joinsWithHoleFrom = indexBy('joins', ({ parts }) =>
  parts.flatMap(({ value }) => loneHolesIn(value).map(({ origin }) => origin)),
);
const joinsWithEmptyPart = selectAll('joins', ({ parts }) => parts.some(({ value }) => isEmptyText(value)));

const maxJoins = 50;

export function gapsIn(analysis: Analysis, use: PathUse, path: Text): Gap[] {
  if (path.pieces.length === 0) return [{ node: use.node, hole: undefined, before: path, after: path, join: undefined }];
  const latestOf = (joins: readonly Join[]): Join | undefined =>
    joins
      .slice(-maxJoins)
      .findLast(
        ({ at, result }) =>
          at.order < use.at.order && stringsOf(result).some((start) => afterPrefix(path, start)) && mayPrecede(at, use.at),
      );
  const holes = path.pieces.flatMap((hole, index): Gap[] => {
    if (hole.kind !== 'hole' || hole.mayBeEmpty === false || hole.up > 0 || hole.source || hole.form === 'full') return [];
    const join = path.pieces.length > 1 ? latestOf(joinsWithHoleFrom(analysis, hole.origin)) : undefined;
    const part = join?.parts.find(({ value }) => loneHolesIn(value).some((one) => sameHole(one, hole)));
    const [before, after] = [textFrom(...path.pieces.slice(0, index)), textFrom(...path.pieces.slice(index + 1))];
    return [{ node: part?.node ?? use.node, hole, before, after, join }];
  });
  const join = latestOf(joinsWithEmptyPart(analysis));
  return join ? [...holes, ...emptyPartsOf(join, path)] : holes;
}

/** An empty part leaves no piece behind, so its place is told by the part before it. */
function emptyPartsOf(join: Join, path: Text): Gap[] {
  return join.parts.flatMap(({ node, value }, index) => {
    const previous = join.parts[index - 1];
    const lastPieces = previous ? stringsOf(previous.value).map(({ pieces }) => pieces.at(-1)) : [];
    const isLast = index === join.parts.length - 1;
    const cut = isLast ? path.pieces.length : path.pieces.findLastIndex((piece) => lastPieces.includes(piece)) + 1;
    const filled = stringsOf(value).some(({ pieces: [first] }) => first && path.pieces.includes(first));
    if (!isEmptyText(value) || filled || (previous && cut === 0)) return [];
    return [
      { node, hole: undefined, before: textFrom(...path.pieces.slice(0, cut)), after: textFrom(...path.pieces.slice(cut)), join },
    ];
  });
}
