// What must be shown before a fix is called safe.
import { definitionsNamed, definitionsOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Moment, PathUse } from '../../evaluate/facts/facts';
import { expectsFailure } from '../../evaluate/facts/failure';
import { callsAt, usesOfArgument } from '../../evaluate/facts/selection';
import { framesAt } from '../../evaluate/facts/sequence';
import { contains } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { sameText } from '../../values/text';
import { type Piece, singlesIn, type Value } from '../../values/value';
import { blame } from '../support/blame';

/** Whether a piece came in as an argument or as a parameter's default, so that a caller that is not seen may give another. */
export function isUpToCallers(node: Node, at: Moment, piece: Piece): boolean {
  const { origin } = piece;
  const isDefault = origin !== undefined && framesAt(at).some(({ body }) => body.parameters.some((one) => contains(one, origin)));
  return isDefault || blame(node, at, piece).node !== node;
}

/**
 * Whether a path that a call cannot take is the only one that it ever gets, so that no run has got past it. Another branch, another
 * item of a list or another caller may bring a good one, and a script that handles the failure may rely on it.
 */
export function hasAlwaysFailed(analysis: Analysis, use: PathUse): boolean {
  const { node, at, paths } = use;
  const [path] = paths;
  if (!path || expectsFailure(at) || path.pieces.some((piece) => isUpToCallers(node, at, piece))) return false;
  return [use, ...usesOfArgument(analysis, node)].every((one) => one.paths.every((other) => sameText(other, path)));
}

const maxEvaluations = 100;

/** Whether an expression is a file object on every run. A string has no `FullName`, and a parameter may get one. */
export function holdsOnlyItems(analysis: Analysis, node: Node, at: Moment): boolean {
  const areItems = (values: readonly (Value | undefined)[]): boolean =>
    values.length > 0 &&
    values.length < maxEvaluations &&
    values.every((value) => value && singlesIn(value).every(({ kind }) => kind === 'item'));
  if (node.kind === 'subexpression') return node.statements.every((statement) => holdsOnlyItems(analysis, statement, at));
  if (node.kind !== 'variable') return node.kind === 'parentheses' && node.inner.kind === 'command';
  if (node.key === '_' || node.key === 'psitem')
    return areItems(callsAt(analysis, at.frame.call).map(({ input }) => input?.value));
  const [only, other] = definitionsOf(analysis, node, at);
  const ownerAt = (moment: Moment): unknown => framesAt(moment).find(({ kind }) => kind !== 'block');
  const isOwn =
    only &&
    !other &&
    ownerAt(only.at) === ownerAt(at) &&
    !only.at.frame.body.parameters.some((one) => contains(one, only.target));
  return (
    isOwn === true &&
    areItems(
      definitionsNamed(analysis, only.key)
        .filter(({ target }) => target === only.target)
        .map(({ value }) => value),
    )
  );
}
