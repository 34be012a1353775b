// An analysis's facts, looked up by the place in the script.
import type { Analysis, Join, PathUse } from '../../evaluate/facts/facts';
import { groupsPerPart, ofFactsAlone, perObject, perRun } from '../../evaluate/facts/memo';
import { joinsByNode } from '../../evaluate/facts/selection';
import { countWhile } from '../../syntax/bisect';
import { contains } from '../../syntax/positions';
import { remembering } from '../../syntax/remembering';
import type { Node, Span } from '../../syntax/tree';
import { addTo, groupBy, type Groups } from '../../values/groups';
import { flatten } from '../../values/text';
import type { Piece, Text } from '../../values/value';

export interface UsedPath {
  readonly use: PathUse;
  readonly path: Text;
}

interface FoldedPath extends UsedPath {
  /** The path without regard to letter case and the kind of slash. */
  readonly folded: string;
}

export interface JoinPart {
  readonly join: Join;
  readonly index: number;
}

export interface Usage {
  readonly usesAt: Groups<Node, PathUse>;
  readonly joinsAt: Groups<Node, Join>;
  readonly partsAt: Groups<Node, JoinPart>;
}

const usesIn = groupsPerPart(
  ({ uses }) =>
    groupBy(
      uses.filter(({ paths }) => !paths.every(namesSessionState)),
      ({ node }) => node,
    ),
  ofFactsAlone,
);

const partsIn = groupsPerPart(({ joins }) => {
  const parts = new Map<Node, JoinPart[]>();
  for (const join of joins) {
    for (const [index, { node }] of join.parts.entries()) {
      // A splatted or piped part lies elsewhere, and one that was not written at all stands for the join itself.
      if (node !== join.node && contains(join.node, node)) addTo(parts, node, { join, index });
    }
  }
  return parts;
}, ofFactsAlone);

export const usageOf = perRun((analysis): Usage => ({
  usesAt: usesIn(analysis),
  joinsAt: joinsByNode(analysis),
  partsAt: partsIn(analysis),
}));

/** Gives the paths with a piece from the same place as the start of a text, among the pieces that `pick` takes. */
function pathsByPiece(pick: (path: Text) => readonly Piece[]): (analysis: Analysis, text: Text) => readonly FoldedPath[] {
  const indexOf = groupsPerPart(({ uses }) => {
    const all = new Map<Span | string | undefined, UsedPath[]>();
    for (const use of uses)
      for (const path of use.paths) for (const piece of pick(path)) addTo(all, sourceOf(piece), { use, path });
    return all;
  }, ofFactsAlone);
  const askedOf = perRun(() => new Map<Span | string, FoldedPath[]>());
  return (analysis, { pieces: [first] }) => {
    const key = first && sourceOf(first);
    if (!key) return [];
    const asked = askedOf(analysis);
    let paths = asked.get(key);
    if (!paths) asked.set(key, (paths = distinct(indexOf(analysis).get(key) ?? [])));
    return paths;
  };
}

/** A helper's use comes again with each call, mostly with a path that it has had before. */
function distinct(paths: readonly UsedPath[]): FoldedPath[] {
  const seen = new Map<Node, Set<string>>();
  return paths.flatMap(({ use, path }) => {
    const known = seen.get(use.node) ?? new Set<string>();
    const folded = fold(path);
    const identity = `${folded} ${path.pieces.map(sourceOf).map((key) => (typeof key === 'object' ? key.start : key))}`;
    if (known.has(identity) || namesSessionState(path)) return [];
    seen.set(use.node, known.add(identity));
    return { use, path, folded };
  });
}

const usesStartedBy = pathsByPiece(({ pieces }) => pieces.slice(0, 1));

/** The uses of a path that has this text somewhere after its start. */
export const usesContinuedBy = pathsByPiece(({ pieces }) => pieces.slice(1));

/** Without the second of two targets that shared one run. */
export function distinctRuns(analyses: readonly Analysis[]): Analysis[] {
  return [...new Map(analyses.map((analysis) => [analysis.uses, analysis])).values()];
}

/** `Env:PATH` and its kin are written like paths, but name variables, functions and aliases. */
export function namesSessionState(path: Text): boolean {
  return path.pieces[0]?.kind === 'literal' && /^(?:[\w.]+\\)?(?:env|environment|variable|function|alias):/i.test(flatten(path));
}

/** The uses of a path that starts with this very text, as a whole or as a folder. */
export function usesLedBy(analysis: Analysis, start: Text): readonly FoldedPath[] {
  const paths = usesStartedBy(analysis, start);
  return paths.length === 0 ? paths : searchIn(paths)(fold(start));
}

/** Most paths of a script start alike, so they are sorted once, and each prefix is looked up once. */
const searchIn = perObject((paths: readonly FoldedPath[]) => {
  const sorted = [...paths.entries()].sort(([, a], [, b]) => (a.folded < b.folded ? -1 : Number(a.folded > b.folded)));
  const range = (from: string, isIn: (folded: string) => boolean): [number, FoldedPath][] =>
    sorted.slice(
      countWhile(sorted, ([, { folded }]) => folded < from),
      countWhile(sorted, ([, { folded }]) => folded < from || isIn(folded)),
    );
  return remembering((prefix) => {
    const folder = prefix.endsWith('/') ? prefix : `${prefix}/`;
    const whole = prefix === folder ? [] : range(prefix, (folded) => folded === prefix);
    const below = range(folder, (folded) => folded.startsWith(folder));
    return [...whole, ...below].sort(([a], [b]) => a - b).map(([, path]) => path);
  });
});

function fold(path: Text): string {
  return flatten(path).toLowerCase().replaceAll('\\', '/');
}

/** Whether what reads a path takes `[` and `]` in it for a pattern. */
export type Wildcards = 'always' | 'never' | 'sometimes';

export function wildcardsOf(analysis: Analysis, paths: readonly Text[]): Wildcards {
  return wildcardsAmong(paths.flatMap((path) => usesLedBy(analysis, path)));
}

export function wildcardsAmong(paths: readonly UsedPath[]): Wildcards {
  const readers = paths.filter(({ use }) => use.effect ?? use.wildcards);
  const count = readers.filter(({ use }) => use.wildcards).length;
  return count === 0 ? 'never' : count === readers.length ? 'always' : 'sometimes';
}

/** Whether two texts are put together as a path, rather than as any string. */
export function isPathJoin({ by }: Join): boolean {
  return by !== 'text';
}

function sourceOf(piece: Piece): Span | string | undefined {
  if (piece.kind === 'literal') return piece.origin ?? (piece.text.length > 1 ? piece.text : undefined);
  return piece.reason === 'unset' ? piece.name.toLowerCase() : (piece.origin ?? `${piece.role} ${piece.name}`);
}
