// The paths into the workspace that a script writes or builds, whether or not anything is seen to use them.
import type { Node, Script } from '../../syntax/tree';
import { nodesMatching } from '../../syntax/walk';
import { stringsOf } from '../../values/as-text';
import { folderHole } from '../../values/holes';
import { startPlaceOf } from '../../values/path-facts';
import { slice, text, textFrom } from '../../values/text';
import type { Text } from '../../values/value';
import type { Analysis } from './facts';
import { perObject } from './memo';
import { select } from './selection';

export interface WrittenPath {
  readonly node: Node;
  /** It starts with the script's folder or the location. */
  readonly full: Text;
}

const anchoredJoins = select('joins', ({ result }) => stringsOf(result).some(startPlaceOf));

const relativeStrings = perObject(({ body }: Script): WrittenPath[] =>
  [...new Set(nodesMatching(body, /\.[\\/]\w/g, 'string'))]
    .filter(({ value }) => /^\.[\\/][\w.\\/ -]+$/.test(value))
    .map((node) => ({ node, full: textFrom(folderHole('location'), ...slice(text(node.value, node), 1).pieces) })),
);

export function writtenPathsOf(analysis: Analysis): WrittenPath[] {
  const built = anchoredJoins(analysis)
    .filter(({ node }) => node.source === analysis.script.source)
    .flatMap(({ node, result }) => stringsOf(result).flatMap((full) => (startPlaceOf(full) ? { node, full } : [])));
  return [...built, ...relativeStrings(analysis.script)];
}
