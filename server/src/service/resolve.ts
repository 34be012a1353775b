import type { Assumptions } from '../evaluate/facts/facts';
import { type Resolution, resolveNode } from '../evaluate/driver/resolve';
import type { Node } from '../syntax/tree';
import { expressionsAround, nodesAround, widestPathAt } from './support/expressions';
import type { Workspace } from './workspace';

/** What the path at an offset gives on each target, or else the expression there. Undefined where there is neither. */
export function resolveAt(workspace: Workspace, path: string, offset: number, given: Assumptions = {}): Resolution[] | undefined {
  const analyses = workspace.analyse(path, { ...given, recordValues: true });
  const script = analyses[0]?.script;
  if (!script) return undefined;
  const cursor = { start: offset, end: offset };
  const node =
    widestPathAt(analyses, cursor) ?? expressionsAround(script, cursor)[0] ?? assignedValue(nodesAround(script, cursor)[0]);
  return node && workspace.withCallers(analyses, node, given).map((analysis) => resolveNode(analysis, node));
}

function assignedValue(node: Node | undefined): Node | undefined {
  return node?.kind === 'assignment' ? node.right : undefined;
}
