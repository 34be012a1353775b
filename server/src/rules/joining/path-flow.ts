import type { Analysis, PathUse } from '../../evaluate/facts';
import { singlesOf } from '../../evaluate/uses';
import type { Node } from '../../syntax/tree';
import { looksLikePath } from '../../values/path-facts';
import type { Piece, Text, Value } from '../../values/value';

/** A text that a command takes as a path, as a part of one, or as a pattern for names. */
export interface PathText {
  readonly path: Text;
  /** The argument. */
  readonly node: Node;
  readonly use: PathUse | undefined;
}

const nameParameters = ['filter', 'include', 'exclude', 'newname', 'name'];
const cache = new WeakMap<Analysis['uses'], readonly PathText[]>();

/** Uses come first, since they show the whole path. */
export function pathTextsOf({ uses, joins, commands, operations }: Analysis): readonly PathText[] {
  const cached = cache.get(uses);
  if (cached) return cached;
  const found: PathText[] = [];
  const add = (node: Node, value: Value): void => {
    for (const single of singlesOf(value)) {
      if (single.kind === 'text') found.push({ path: single, node, use: undefined });
      else if (single.kind === 'hole') found.push({ path: { kind: 'text', pieces: [single] }, node, use: undefined });
    }
  };
  for (const use of uses) for (const path of use.paths) found.push({ path, node: use.node, use });
  for (const { by, parts } of joins) if (by !== 'text') for (const { node, value } of parts) add(node, value);
  const addPattern = (node: Node, value: Value): void => {
    if (value.kind === 'text' && looksLikePath(value)) add(node, value);
  };
  for (const { node, right } of operations)
    if (node.kind === 'binary' && node.operator.endsWith('like')) addPattern(node.right, right);
  for (const { key: command, cmdlet, binding } of commands) {
    const pattern = command === 'where-object' && binding?.bound.has('like') ? binding.bound.get('value') : undefined;
    if (pattern) addPattern(pattern.node, pattern.value);
    if (!cmdlet || !/-(child)?item$|^import-module$/.test(command)) continue;
    for (const key of nameParameters) {
      const bound = binding?.bound.get(key);
      if (bound) add(bound.node, bound.value);
    }
  }
  cache.set(uses, found);
  return found;
}

/** The first path that holds text which was written at `origin`. */
export function pathWith(analysis: Analysis, origin: Piece['origin']): PathText | undefined {
  return origin && pathTextsOf(analysis).find(({ path }) => path.pieces.some((piece) => piece.origin === origin));
}
