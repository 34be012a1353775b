import { hasWildcards } from '../../../paths/wildcards';
import type { Node } from '../../../syntax/tree';
import { nameHole } from '../../../values/holes';
import { concat, flatten, holeMark, slice, textFrom } from '../../../values/text';
import type { Text } from '../../../values/value';

/** The path of whatever a pattern matches: each segment with a wildcard becomes a name that only the disk knows. */
export function withoutPatterns(path: Text, origin: Node): Text {
  const flat = flatten(path);
  const start = /^\\\\\?\\/.test(flat) ? 4 : 0;
  if (!hasWildcards(flat.slice(start))) return path;
  const parts: Text[] = [];
  let at = 0;
  for (const { index, 0: segment } of flat.matchAll(/[^\\/]+/g)) {
    if (index < start || !hasWildcards(segment)) continue;
    // In "$folder*", the hole is not part of the name, and in `function:[d-z]:` the drive is not.
    const from = index === 0 ? (/^(\uFFFC|\w{2,}:)/.exec(segment)?.[0].length ?? 0) : 0;
    parts.push(slice(path, at, index + from), textFrom(nameHole(origin, segment.slice(from).replaceAll(holeMark, '*'))));
    at = index + segment.length;
  }
  return concat([...parts, slice(path, at)]);
}
