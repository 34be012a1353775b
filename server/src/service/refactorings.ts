import type { Fix } from '../rules/rule';
import { contains } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import type { RefactoringsAt } from './feature-types';
import { anchorAtScript } from './refactoring/anchor';
import { flattenJoins, nestJoins, toJoinPath } from './refactoring/join-path';
import { isSum, nodesAround } from './support/expressions';

export const refactoringsAt: RefactoringsAt = (workspace, path, selection) => {
  const analyses = workspace.analyse(path, { recordValues: true });
  const script = analyses[0]?.script;
  if (!script) return [];
  const isSound = (node: Node): boolean =>
    !script.problems.some(({ start }) => node.start <= start && start <= node.end) &&
    !script.comments.some((comment) => contains(node, comment));
  const chain = nodesAround(script, selection);
  const around = chain
    .slice(
      0,
      Math.max(
        0,
        chain.findIndex(({ kind }) => kind === 'block'),
      ),
    )
    .filter(isSound);
  const commands = around.filter((node) => node.kind === 'command');
  return [
    firstOf(
      around.filter((node, index) => isConcatenation(node) && !isSum(around[index + 1])),
      (node) => toJoinPath(analyses, script, node),
    ),
    firstOf(commands.toReversed(), (node) => flattenJoins(analyses, node)),
    firstOf(commands, (node) => nestJoins(analyses, node)),
    firstOf(around.slice(0, 3), (node) => anchorAtScript(workspace, analyses, script, node)),
  ].filter((found) => found !== undefined);
};

function firstOf<T>(items: readonly T[], make: (item: T) => Fix | undefined): Fix | undefined {
  return items.reduce<Fix | undefined>((found, item) => found ?? make(item), undefined);
}

function isConcatenation(node: Node): boolean {
  return isSum(node) || (node.kind === 'template' && !node.quoting.startsWith('here'));
}
