// Where in the script a path was put into a command line, which is where its quotes belong.
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { groupBy } from '../../values/groups';
import { flatten, sameText, slice } from '../../values/text';
import type { Literal, Text } from '../../values/value';
import { type CommandLine, commandLinesOf } from './command-lines';
import type { Analysis, Argument, Join, ListItem } from './facts';
import { type LinePath, pieceAt } from './line-paths';
import { perRun } from './memo';
import { indexBy, joinsAt } from './selection';
import { entryOf } from './sequence';

/** An expression, the text that it gave, and the path's positions in that. */
export interface LinePlace {
  readonly node: Node;
  readonly text: Text;
  readonly start: number;
  readonly end: number;
  /** Absent where the expression is a plain string, or gives the path alone. */
  readonly join: Join | undefined;
}

const joinsWithLiteral = indexBy('joins', ({ by, parts }) =>
  by === 'text' ? parts.flatMap(({ value }) => stringsOf(value)).flatMap(({ pieces }) => pieces.map(({ origin }) => origin)) : [],
);

const itemsSpelt = indexBy('listItems', ({ value }) => stringsOf(value).map(flatten));
const itemsAt = indexBy('listItems', ({ node }) => [node]);

const linesGiven = perRun((analysis) =>
  groupBy(
    commandLinesOf(analysis).map(({ argument }) => argument),
    ({ node }) => node,
  ),
);

const maxCandidates = 50;

/** Undefined where the path reaches the line whole, with no text and no list made around it. */
export function placeInScript(analysis: Analysis, line: CommandLine, found: LinePath): LinePlace | undefined {
  const { text, start, end, path } = found;
  const neighbours = [pieceAt(text, start - 1), pieceAt(text, end)].filter((piece) => piece?.kind === 'literal');
  const item =
    neighbours.every(isGlue) &&
    (neighbours.length > 0 || line.argument.value.kind !== 'text') &&
    listItemOf(analysis, line, path);
  if (item) return { node: item.node, text: path, start: 0, end: end - start, join: undefined };
  const places = neighbours.flatMap((neighbour) => [...inString(neighbour, path), ...inJoins(analysis, line, neighbour, path)]);
  return places.sort((a, b) => flatten(a.text).length - flatten(b.text).length)[0];
}

/** What a list, or `-join`, has put between two items. */
function isGlue({ origin }: Literal): boolean {
  return !origin || (origin.kind === 'string' && origin.value === ' ');
}

function listItemOf(analysis: Analysis, line: CommandLine, path: Text): ListItem | undefined {
  return before(itemsSpelt(analysis, flatten(path)), line).find(({ value }) =>
    stringsOf(value).some((one) => sameText(one, path)),
  );
}

/** The latest first. */
function before<T extends Join | ListItem>(facts: readonly T[], { at }: CommandLine): T[] {
  const isEarlier = (fact: T): boolean =>
    fact.at.order <= at.order && (entryOf(fact.at.frame) === entryOf(at.frame) || entryOf(fact.at.frame).kind === 'script');
  return facts.filter(isEarlier).slice(-maxCandidates).reverse();
}

function inString({ origin }: Literal, path: Text): LinePlace[] {
  const [only, more] = path.pieces;
  if (origin?.kind !== 'string' || more || only?.kind !== 'literal' || only.origin !== origin) return [];
  const text: Text = { ...path, pieces: [{ ...only, text: origin.value, offset: 0 }] };
  return [{ node: origin, text, start: only.offset, end: only.offset + only.text.length, join: undefined }];
}

function inJoins(analysis: Analysis, line: CommandLine, neighbour: Literal, path: Text): LinePlace[] {
  const flat = flatten(path);
  const isNeighbour = (text: Text, index: number): boolean => {
    const piece = pieceAt(text, index);
    return piece?.kind === 'literal' && piece.origin === neighbour.origin && piece.offset === neighbour.offset;
  };
  return before(neighbour.origin ? joinsWithLiteral(analysis, neighbour.origin) : [], line).flatMap((join) =>
    stringsOf(join.result).flatMap((text) => {
      const whole = flatten(text);
      for (let start = whole.indexOf(flat); start >= 0; start = whole.indexOf(flat, start + 1)) {
        const end = start + flat.length;
        if ((isNeighbour(text, start - 1) || isNeighbour(text, end)) && sameText(slice(text, start, end), path))
          return [{ node: join.node, text, start, end, join }];
      }
      return [];
    }),
  );
}

/** Whether the expression gave this one text each time that it ran. */
export function isAlwaysTheSame(analysis: Analysis, { node, text, join }: LinePlace): boolean {
  const alone = (): Argument[] => [...itemsAt(analysis, node), ...(linesGiven(analysis).get(node) ?? [])];
  const values = join ? joinsAt(analysis, node).map(({ result }) => result) : alone().map(({ value }) => value);
  return values.every((value) => value.kind === 'text' && sameText(value, text));
}
