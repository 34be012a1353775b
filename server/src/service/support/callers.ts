import { withCallers } from '../../evaluate/driver/callers';
import type { Analysis, Assumptions } from '../../evaluate/facts/facts';
import type { Node } from '../../syntax/tree';
import type { Workspace } from '../workspace';

/** Adds to analyses with recorded values what the node gives when other files call its function. */
export function withCallersOf(
  workspace: Workspace,
  analyses: readonly Analysis[],
  node: Node,
  given: Assumptions = {},
): readonly Analysis[] {
  // What the user has answered stands in for the callers.
  if (given.variables?.size || given.scriptPath !== undefined) return analyses;
  const assumptions = workspace.assumptionsFor(node.source.path, { ...given, recordValues: true });
  return withCallers(workspace.project, analyses, node, assumptions);
}
