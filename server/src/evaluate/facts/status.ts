// What looks at whether a command succeeded, as opposed to what it wrote.
import { countWhile } from '../../syntax/bisect';
import { contains } from '../../syntax/positions';
import type { Chain, Node, Script, Variable } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { occurrencesIn } from './variables';

/** The `&&` or `||` that follows the command's pipeline, or the `$?` in the condition of the next statement. */
export function statusReaderOf(script: Script, command: Node): Chain | Variable | undefined {
  const [own, parent, outer] = nodesAt(script.body, command.start, command.end)
    .reverse()
    .filter((node, index, all) => node.kind !== 'parentheses' && all[index + 1]?.kind !== 'pipeline');
  if (!own || !parent) return undefined;
  if (parent.kind === 'chain')
    return contains(parent.left, own) ? parent : outer?.kind === 'chain' && outer.left === parent ? outer : undefined;
  if (parent.kind !== 'block') return undefined;
  const next = parent.statements[countWhile(parent.statements, ({ start }) => start <= own.start)];
  const condition = next?.kind === 'if' ? next.clauses[0]?.condition : undefined;
  const reads = condition ? (occurrencesIn(script).get('?') ?? []) : [];
  const read = reads[countWhile(reads, ({ variable }) => variable.start < own.end)]?.variable;
  return condition && read && contains(condition, read) ? read : undefined;
}

/** The pipeline whose result and status are this command's. */
export function pipelineEndingIn(script: Script, command: Node): Node | undefined {
  return nodesAt(script.body, command.start, command.end).findLast(
    (node) => node.kind === 'pipeline' && node.stages.at(-1) === command,
  );
}
