// What must be shown before a fix is called safe.
import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { expectsFailure } from '../../evaluate/facts/failure';
import { usesOfArgument } from '../../evaluate/facts/selection';
import { sameText } from '../../values/text';
import { blame } from '../support/blame';

/**
 * Whether a path that a call cannot take is the only one that it ever gets, so that no run has got past it. Another branch, another
 * item of a list or another caller may bring a good one, and a script that handles the failure may rely on it.
 */
export function hasAlwaysFailed(analysis: Analysis, use: PathUse): boolean {
  const { node, at, paths } = use;
  const [path] = paths;
  if (!path || expectsFailure(at) || path.pieces.some((piece) => blame(node, at, piece).node !== node)) return false;
  return [use, ...usesOfArgument(analysis, node)].every((one) => one.paths.every((other) => sameText(other, path)));
}
