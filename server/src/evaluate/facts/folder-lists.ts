// `$env:PATH` and `$env:PSModulePath`, each of which holds many folders in one string.
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { loneHole } from '../../values/text';
import type { Text } from '../../values/value';
import { sourceOf } from './dataflow';
import type { Analysis, Moment } from './facts';
import { perRun } from './memo';
import { folderListNamed } from './platforms';
import { stringStepsOf } from './string-steps';

/** The name of the list that a text is. */
export function folderListIn(text: Text): string | undefined {
  const only = loneHole(text);
  return only?.role === 'environment' ? folderListNamed(only.name) : undefined;
}

/** The name of the list that an expression reads, whatever the script has added to it. */
export function folderListRead(analysis: Analysis, node: Node, at: Moment): string | undefined {
  const isFolded = node.kind === 'invocation' && /^to(lower|upper)/.test(node.key ?? '');
  const source = sourceOf(analysis, isFolded ? node.receiver : node, at);
  return source.kind === 'variable' && source.scope === 'env' ? folderListNamed(source.name) : undefined;
}

const splits = perRun(
  (analysis) =>
    new Set<unknown>(
      stringStepsOf(analysis)
        .filter(({ action, subject }) => action === 'split' && stringsOf(subject.value).some(folderListIn))
        .map(({ node }) => node),
    ),
);

/** Whether a text is one of the folders that splitting such a list has given. */
export function isFolderListEntry(analysis: Analysis, text: Text): boolean {
  const only = loneHole(text);
  return only?.reason === 'operation' && !only.source && only.finalSeparator === undefined && splits(analysis).has(only.origin);
}
