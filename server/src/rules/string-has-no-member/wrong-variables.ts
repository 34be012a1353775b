// A path is taken from a variable that does not hold the loop's item: `$_` where no pipeline sets it, or the whole list.
import { consumerOf, pathUsesOf } from '../../evaluate/facts/dataflow';
import type { PathUse } from '../../evaluate/facts/facts';
import { select } from '../../evaluate/facts/selection';
import { loopsAround, meaningOfCurrent } from '../../evaluate/facts/surrounding-code';
import { textOf } from '../../syntax/positions';
import type { ForEach, Member, Node, Variable } from '../../syntax/tree';
import { holesOf } from '../../values/text';
import { fix } from '../fixing/edits';
import type { Fix, RuleContext } from '../rule';

/** `$list`, `$list.Name` or `$($list.Name)`. */
function variableIn(node: Node): Variable | undefined {
  if (node.kind === 'member') return node.key === 'count' || node.key === 'length' ? undefined : variableIn(node.receiver);
  if (node.kind === 'subexpression')
    return node.statements.length === 1 && node.statements[0] ? variableIn(node.statements[0]) : undefined;
  return node.kind === 'variable' ? node : undefined;
}

/** The properties of a file object that are read from an unknown `$_` for a path. */
function readsOfCurrent({ paths }: PathUse): Member[] {
  return paths.flatMap(holesOf).flatMap(({ naming, origin }) => {
    const read = [naming?.by, origin as Node | undefined].find((node) => node?.kind === 'member');
    const isOfCurrent = read?.receiver.kind === 'variable' && (read.receiver.key === '_' || read.receiver.key === 'psitem');
    return isOfCurrent && /^((full|base|directory)?name|pspath)$/.test(read.key ?? '') ? read : [];
  });
}

const usesOfCurrent = select('uses', (use) => use.effect && readsOfCurrent(use).length > 0);

const joinsOfLists = select(
  'joins',
  ({ by, parts }) =>
    by === 'text' &&
    parts.some(({ value }) => value.kind === 'text' && value.pieces.some((piece) => piece.kind === 'hole' && piece.isSample)),
);

function useItem(read: Variable, loop: ForEach | undefined): Fix | undefined {
  return loop && fix(`Use ${textOf(loop.variable)}`, false, { span: read, text: textOf(loop.variable) });
}

export function checkWrongVariables({ analysis, report }: RuleContext): void {
  const { script } = analysis;
  for (const node of usesOfCurrent(analysis).flatMap(readsOfCurrent)) {
    const read = node.receiver as Variable;
    const meaning = meaningOfCurrent(script, read);
    const [loop] = meaning ? loopsAround(script, read) : [];
    // Outside a loop, a function may mean the item of its caller's pipeline.
    if (meaning !== 'error' && !loop) continue;
    report({
      span: node,
      message: `${meaning === 'error' ? `In a catch ${textOf(read)} is the error` : `A foreach statement does not set ${textOf(read)}`}, so ${textOf(node)} is $null.`,
      fixes: [useItem(read, loop)],
    });
  }
  for (const { node, parts } of joinsOfLists(analysis)) {
    for (const read of parts.flatMap((part) => variableIn(part.node) ?? [])) {
      const loop = loopsAround(script, read).find(
        ({ collection, variable }) => collection.kind === 'variable' && collection.key === read.key && variable.key !== read.key,
      );
      if (!loop || consumerOf(analysis, read).kind === 'operand' || pathUsesOf(analysis, node).every(({ effect }) => !effect))
        continue;
      report({
        span: read,
        message: `${textOf(read)} is the whole list, so with several items this path holds them all. The loop's item is ${textOf(loop.variable)}.`,
        fixes: [useItem(read, loop)],
      });
    }
  }
}
