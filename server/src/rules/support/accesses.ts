// Where and how the rules on the disk show an access.
import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import type { Destination } from '../../evaluate/facts/places';
import { excerpt } from '../../values/describe';
import { loneHole } from '../../values/text';
import type { Piece, Text } from '../../values/value';
import type { Wording } from '../rule';
import { blame, type Blame } from './blame';
import { show } from './wording';
import { contains } from '../../syntax/positions';

/** The command itself, or the argument that led to it if it lies in another file. */
export function placeOfAccess({ script }: Analysis, { site, node, at }: PathUse, { path }: Destination): Omit<Blame, 'value'> {
  const [first] = path.pieces;
  return site.source === script.source || !first ? { node: site, related: [] } : blame(node, at, first);
}

/** Where a wrong name is mended: in the argument that holds it, or else where the script wrote it. */
export function placeOfName({ script }: Analysis, { node, at }: PathUse, name: Piece): Omit<Blame, 'value'> {
  const blamed = blame(node, at, name);
  const written = name.kind === 'literal' ? name.origin : undefined;
  if (written?.source !== script.source || contains(blamed.node, written)) return blamed;
  return { node: written, related: [{ span: blamed.node, message: 'It is used here.' }] };
}

/** A path of which nothing is known goes by its expression. */
export function showPath(analysis: Analysis, { node }: PathUse, path: Text): Wording {
  return loneHole(path)?.role === 'opaque' ? excerpt(node, 40) : show(analysis, path);
}

/** Where one of these speaks, the path is not the one that was meant, and what lies there is beside the point. */
export const rulesOnMalformedPaths: readonly string[] = [
  ...['missing-separator', 'split-argument', 'unexpanded-variable', 'unset-in-path', 'invalid-name', 'invalid-argument'],
  ...['not-a-directory', 'not-portable', 'wrong-case', 'missing-drive', 'url-as-path'],
  ...['rooted-child', 'process-directory', 'powershell-only-path'],
];
