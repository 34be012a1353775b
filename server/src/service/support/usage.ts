// An analysis's facts, looked up by the place in the script.
import type { Analysis, Join, PathUse } from '../../evaluate/facts';
import { contains } from '../../syntax/positions';
import type { Node, Span } from '../../syntax/tree';
import { flatten } from '../../values/text';
import type { Piece, Text } from '../../values/value';

export interface UsedPath {
  readonly use: PathUse;
  readonly path: Text;
  /** The path without regard to letter case and the kind of slash. */
  readonly folded: string;
}

export interface JoinPart {
  readonly join: Join;
  readonly index: number;
}

export interface Usage {
  readonly usesAt: ReadonlyMap<Node, readonly PathUse[]>;
  readonly joinsAt: ReadonlyMap<Node, readonly Join[]>;
  readonly partsAt: ReadonlyMap<Node, readonly JoinPart[]>;
  /** By where their first piece came from. */
  readonly startingWith: ReadonlyMap<Span | string, readonly UsedPath[]>;
  /** By where any later piece came from. */
  readonly continuingWith: ReadonlyMap<Span | string, readonly UsedPath[]>;
}

/** Keyed by the uses, which the two Windows targets often share. */
const indexes = new WeakMap<readonly PathUse[], Usage>();

export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export function usageOf({ uses, joins }: Analysis): Usage {
  const built = indexes.get(uses);
  if (built) return built;
  const usage = {
    usesAt: new Map<Node, PathUse[]>(),
    joinsAt: new Map<Node, Join[]>(),
    partsAt: new Map<Node, JoinPart[]>(),
    startingWith: new Map<Span | string, UsedPath[]>(),
    continuingWith: new Map<Span | string, UsedPath[]>(),
  };
  const seen = new Map<Node, Set<string>>();
  for (const use of uses) {
    const known = seen.get(use.node) ?? new Set<string>();
    seen.set(use.node, known);
    const paths = use.paths.filter((path) => !namesSessionState(path));
    if (paths.length > 0) addTo(usage.usesAt, use.node, use);
    for (const path of paths) {
      // A helper's use comes again with each call, mostly with a path that it has had before.
      const folded = fold(path);
      const keys = path.pieces.map(sourceOf);
      const identity = `${folded} ${keys.map((key) => (typeof key === 'object' ? key.start : key)).join()}`;
      if (known.has(identity)) continue;
      known.add(identity);
      for (const [index, key] of keys.entries()) {
        if (key) addTo(index === 0 ? usage.startingWith : usage.continuingWith, key, { use, path, folded });
      }
    }
  }
  for (const join of joins) {
    addTo(usage.joinsAt, join.node, join);
    for (const [index, { node }] of join.parts.entries()) {
      // A splatted or piped part lies elsewhere, and one that was not written at all stands for the join itself.
      if (node !== join.node && contains(join.node, node)) addTo(usage.partsAt, node, { join, index });
    }
  }
  indexes.set(uses, usage);
  return usage;
}

/** Without the second of two targets that shared one run. */
export function distinctRuns(analyses: readonly Analysis[]): Analysis[] {
  return [...new Map(analyses.map((analysis) => [analysis.uses, analysis])).values()];
}

/** `Env:PATH` and its kin are written like paths, but name variables, functions and aliases. */
export function namesSessionState(path: Text): boolean {
  return /^(?:[\w.]+\\)?(?:env|environment|variable|function|alias):/i.test(flatten(path));
}

/** The uses of a path that starts with this very text, as a whole or as a folder. */
export function usesLedBy(analysis: Analysis, start: Text): UsedPath[] {
  const key = start.pieces[0] && sourceOf(start.pieces[0]);
  const prefix = fold(start);
  const folder = prefix.endsWith('/') ? prefix : `${prefix}/`;
  const candidates = (key && usageOf(analysis).startingWith.get(key)) || [];
  return candidates.filter(({ folded }) => folded === prefix || folded.startsWith(folder));
}

function fold(path: Text): string {
  return flatten(path).toLowerCase().replaceAll('\\', '/');
}

/** The uses of a path that has this text somewhere after its start. */
export function usesContinuedBy(analysis: Analysis, part: Text): readonly UsedPath[] {
  const key = part.pieces[0] && sourceOf(part.pieces[0]);
  return (key && usageOf(analysis).continuingWith.get(key)) || [];
}

/** Whether what reads a path takes `[` and `]` in it for a pattern. */
export type Wildcards = 'always' | 'never' | 'sometimes';

export function wildcardsOf(analysis: Analysis, paths: readonly Text[]): Wildcards {
  const readers = paths.flatMap((path) => usesLedBy(analysis, path)).filter(({ use }) => use.effect ?? use.wildcards);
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
