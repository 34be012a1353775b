// What the statements around a node make of it: the pipeline that it starts, the loops that it lies in, and what `$_` is there.
import { contains } from '../../syntax/positions';
import type { ForEach, Node, Script, Variable } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';

/** The innermost first. */
function around({ body, source }: Script, node: Node): Node[] {
  return node.source === source ? nodesAt(body, node.start, node.end).reverse() : [];
}

/** The command and those that run while it writes its output: all of a pipeline that it starts. */
export function stagesFrom(script: Script, command: Node): readonly Node[] {
  const pipeline = around(script, command).find(({ kind }) => kind === 'pipeline');
  return pipeline?.kind === 'pipeline' && pipeline.stages[0] === command ? pipeline.stages : [command];
}

/** The `foreach` statements whose body holds the node, the innermost first. */
export function loopsAround(script: Script, node: Node): ForEach[] {
  return around(script, node).filter((one): one is ForEach => one.kind === 'foreach' && contains(one.body, node));
}

/** Where `$_` is no pipeline's item: in a `catch` it is the error, and neither a function nor a script sets it outside `process`. */
export function meaningOfCurrent(script: Script, read: Variable): 'error' | 'unset' | undefined {
  const chain = around(script, read);
  for (const [index, node] of chain.entries()) {
    if (node.kind === 'try' && node.catches.some(({ body }) => contains(body, read))) return 'error';
    if (node.kind === 'switch' && !contains(node.subject, read)) return undefined;
    if (node.kind !== 'scriptBlock') continue;
    return !node.processBlock && (node === script.body || chain[index + 1]?.kind === 'function') ? 'unset' : undefined;
  }
  return undefined;
}
