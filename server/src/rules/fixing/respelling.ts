// Edits inside the literals that spell a path.
import type { Segment } from '../../evaluate/facts/workspace-files';
import type { Node, Script } from '../../syntax/tree';
import { writtenSpan } from '../../values/text';
import type { Text } from '../../values/value';
import type { Edit } from '../rule';
import { isOnlyFor } from './edits';

/** Replaces a stretch of a path, if it stands in one literal that only `node` uses. Slashes follow that literal's. */
export function rewriteStretch(script: Script, { pieces: [piece, more] }: Text, text: string, node: Node): Edit | undefined {
  if (piece?.kind !== 'literal' || more || !/^[\w./+-]*$/.test(text) || !isOnlyFor(script, piece, node)) return undefined;
  const span = writtenSpan(piece);
  return span && { span, text: piece.origin?.value.includes('\\') ? text.replaceAll('/', '\\') : text };
}

/** Turns each segment into the name at its index. */
export function respell(
  script: Script,
  segments: readonly Segment[],
  names: readonly string[],
  node: Node,
): (Edit | undefined)[] {
  return segments.flatMap(({ name, written }, index) => {
    const wanted = names[index] ?? name;
    return wanted === name ? [] : [rewriteStretch(script, written, wanted, node)];
  });
}
