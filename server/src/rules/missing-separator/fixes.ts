import type { Analysis } from '../../evaluate/facts/facts';
import { contains, textOf } from '../../syntax/positions';
import { writtenSpan } from '../../values/text';
import type { Text } from '../../values/value';
import { argumentOf, fix, insertAt, quote } from '../fixing/edits';
import { replaceCall } from '../fixing/rewriting';
import type { Edit, Fix, RuleContext } from '../rule';
import type { Seam } from '../support/seams';

export function separatorFixes(context: RuleContext, seam: Seam, name: Text): (Fix | undefined)[] {
  return [fix('Insert the separator', false, insertSeparator(context, seam, name)), useJoinPath(context.analysis, seam)];
}

function insertSeparator({ choice }: RuleContext, { join: { node }, left, right }: Seam, name: Text): Edit | undefined {
  const separator = choice.targets.includes('pwsh-unix') ? '/' : '\\';
  if (node.kind === 'template') return insertAt(node, right.node.start, separator);
  const [first] = name.pieces;
  const isWrittenHere =
    first?.kind === 'literal' && first.origin !== undefined && contains(right.node, first.origin) && contains(node, right.node);
  const written = isWrittenHere ? writtenSpan(first, 0) : undefined;
  const isSum = (node.kind === 'binary' && node.operator === '+') || node.kind === 'assignment';
  if (
    written &&
    (right.node.kind === 'string' || right.node.kind === 'template') &&
    (isSum || written.start > right.node.start + 1)
  )
    return { span: written, text: separator };
  if (isSum) return insertAt(node, right.node.start, `'${separator}' + `);
  const pattern =
    node.kind === 'binary' && node.operator === '-f' && node.left.kind === 'string' && contains(node, left.node)
      ? node.left
      : undefined;
  const [, next, more] = pattern ? textOf(pattern).split('}{') : [];
  return pattern && next !== undefined && more === undefined
    ? insertAt(node, pattern.start + textOf(pattern).indexOf('}{') + 1, separator)
    : undefined;
}

function useJoinPath({ script }: Analysis, { join: { node, parts }, left, right, after }: Seam): Fix | undefined {
  if (
    parts.length > 2 ||
    after.pieces.length > 0 ||
    !(node.kind === 'template' || (node.kind === 'binary' && node.operator === '+'))
  )
    return undefined;
  const [folder, name] = [left, right].map((part) =>
    part.node.kind === 'templateText' ? quote(part.node.value) : argumentOf(part.node),
  );
  return fix('Use Join-Path', false, replaceCall(script, node, folder && name && `Join-Path ${folder} ${name}`, 'command'));
}
