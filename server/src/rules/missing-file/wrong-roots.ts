// A variable for the repository's root that climbs a level too many or too few, so that all paths built on it miss.
import { definitionsNamed } from '../../evaluate/facts/dataflow';
import type { Analysis } from '../../evaluate/facts/facts';
import { select } from '../../evaluate/facts/selection';
import { segmentsOf, spellingOnDisk } from '../../evaluate/facts/workspace-files';
import { writtenPathsOf } from '../../evaluate/facts/written-paths';
import { childOf, isInside, parentOf, relativeFrom } from '../../paths/workspace-path';
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { afterPrefix, placeOf } from '../../values/path-facts';
import { flatten } from '../../values/text';
import type { Text } from '../../values/value';
import type { RuleContext } from '../rule';

const roots = select('definitions', ({ from, target, value }) => {
  const [only, other] = stringsOf(value);
  return from !== target && only && !other && placeOf(only) !== undefined;
});

/** Only so many roots, and paths under each, are looked at. */
const maxCompared = 40;

interface Child {
  readonly node: Node;
  readonly names: readonly string[];
}

/** The paths that the script builds on a root, where all their names are known. */
function childrenOf(analysis: Analysis, root: Text): Child[] {
  const children = writtenPathsOf(analysis).flatMap(({ node, full }) => {
    const rest = afterPrefix(full, root);
    const names = rest && /^[\\/]/.test(flatten(rest)) ? segmentsOf(rest).map(({ name }) => name) : [];
    return names.length > 0 && names.every((name) => /^[^\uFFFC*?]*\w$/.test(name)) ? { node, names } : [];
  });
  return children.slice(0, maxCompared);
}

/** Reports them, and gives the folders that they name. */
export function checkRoots({ analysis, project, report }: RuleContext): Set<string> {
  const { files } = project;
  const { source } = analysis.script;
  const [own = '', workspace] = [parentOf(source.path), project.workspaceOf(source.path)];
  const wrong = new Set<string>();
  for (const { from, key, name, value } of roots(analysis).slice(0, maxCompared)) {
    const [root] = stringsOf(value);
    const place = root && placeOf(root);
    if (!root || !place || !workspace || from.source !== source || place === own || !isInside(place, own) || wrong.has(place))
      continue;
    // A variable that is set again may be searching for the root.
    if (definitionsNamed(analysis, key).some((other) => other.from !== from)) continue;
    const children = childrenOf(analysis, root);
    const foundUnder = (folder: string): Child[] =>
      children.filter(({ names }) => spellingOnDisk(files, folder, names).length === names.length);
    if (isInside(workspace, place) && children.some(({ names }) => files.entryNamed(place, names[0] ?? ''))) continue;
    const way = relativeFrom(place, own)?.split('/') ?? [];
    const neighbours = [
      childOf(place, '..'),
      childOf(place, '../..'),
      childOf(place, way[0] ?? ''),
      childOf(place, way.slice(0, 2).join('/')),
    ];
    const right = neighbours.find((folder) => isInside(workspace, folder) && foundUnder(folder).length > 0);
    const found = right ? foundUnder(right) : [];
    // One path that lies elsewhere may as well be wrong itself, unless the root is outside the workspace.
    const isShown =
      found.some(({ names }) => found.some((other) => names.some((one, index) => (other.names[index] ?? one) !== one))) ||
      (!isInside(workspace, place) && found.some(({ names }) => names.length > 1));
    if (!right || !found[0] || !isShown) continue;
    wrong.add(place);
    const levels = relativeFrom(place, right)?.split('/') ?? [];
    report({
      span: from,
      message: `$${name} climbs ${levels.length === 1 ? 'one level' : 'two levels'} too ${levels[0] === '..' ? 'few' : 'many'}, so ${found[0].names.join('/')} is not found under it.`,
      related: found.map(({ node }) => ({ span: node, message: 'This path misses.' })),
    });
  }
  return wrong;
}
