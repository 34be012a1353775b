import type { Analysis } from '../../evaluate/facts/facts';
import type { FileSystem } from '../../paths/file-system';
import { separatorOf } from '../../paths/target';
import { contains } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { concat, flatten, text } from '../../values/text';
import type { LocalPath, Selection } from '../feature-types';
import { localPathOf, nearestFirst } from './places';
import { declaredReferences } from './references';

export interface DeclaredPlace {
  readonly node: Node;
  /** Who reads it from the file's own folder. */
  readonly by: 'manifest' | 'using';
  readonly local: LocalPath | undefined;
}

/** The path of a manifest's entry or a `using` statement at a selection. PowerShell never starts these from the location. */
export function declaredPlaceAt(
  files: FileSystem,
  analyses: readonly Analysis[],
  selection: Selection,
): DeclaredPlace | undefined {
  const [analysis] = nearestFirst(analyses, files);
  if (!analysis) return undefined;
  const { source, usings } = analysis.script;
  const found = declaredReferences(analysis).find(({ node }) => contains(node, { source, ...selection }));
  if (!found) return undefined;
  const { node, base, tail, platform } = found;
  const separator = separatorOf(platform);
  const full = concat([base, text(separator + flatten(tail).replace(/[\\/]/g, separator))]);
  return {
    node,
    by: usings.some(({ name }) => name === node) ? 'using' : 'manifest',
    local: localPathOf(files, full, platform, () => undefined, false),
  };
}
