import { withCallers } from '../../evaluate/driver/callers';
import type { Analysis, Assumptions } from '../../evaluate/facts/facts';
import type { Node } from '../../syntax/tree';
import type { Workspace } from '../workspace';

/** Adds to an analysis with recorded values what the node gives when other files call its function. */
export function withCallersOf(workspace: Workspace, analysis: Analysis, node: Node, given: Assumptions = {}): Analysis {
  // What the user has answered stands in for the callers.
  if (given.variables?.size || given.scriptPath !== undefined) return analysis;
  const assumptions = workspace.assumptionsFor(analysis.script.source.path, { ...given, recordValues: true });
  return withCallers(workspace.project, analysis, node, assumptions);
}
