// `$root/$name` is a path after a command's name, and a division anywhere else.
import { consumerOf, consumersOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Operation } from '../../evaluate/facts/facts';
import { isMeantToFail } from '../../evaluate/facts/failure';
import { select, usesOfArgument } from '../../evaluate/facts/selection';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { looksLikePath } from '../../values/path-facts';
import { fix } from '../fixing/edits';
import type { Fix, Report } from '../rule';

function isDivision(node: Node): node is Node & { kind: 'binary' } {
  return node.kind === 'binary' && node.operator === '/' && node.right.start === node.left.end + 1;
}

/** Only these read the same between double quotes. */
function isSpeltAsPath(node: Node): boolean {
  if (isDivision(node)) return isSpeltAsPath(node.left) && isSpeltAsPath(node.right);
  return node.kind === 'variable' || node.kind === 'subexpression';
}

const divisions = select('operations', ({ node, at }) => isDivision(node) && !isDivision(node.left) && !isMeantToFail(at));

function reportOf(analysis: Analysis, { node, left }: Operation): Report[] {
  let whole: Node = node;
  while (isDivision(consumerOf(analysis, whole).node)) whole = consumerOf(analysis, whole).node;
  const isUsedAsPath = (): boolean =>
    consumersOf(analysis, whole).some(({ given }) => usesOfArgument(analysis, given).some(({ effect }) => effect));
  if (!stringsOf(left).some(looksLikePath) && !isUsedAsPath()) return [];
  const message = `Without quotes, ${excerpt(whole, 40)} is a division and not a path, so it fails.`;
  return [{ span: whole, message, fixes: [putInQuotes(whole)] }];
}

function putInQuotes(span: Node): Fix | undefined {
  return fix('Put it in quotes', false, isSpeltAsPath(span) ? { span, text: `"${textOf(span)}"` } : undefined);
}

export function divisionsOf(analysis: Analysis): Report[] {
  return divisions(analysis).flatMap((one) => (one.node.source === analysis.script.source ? reportOf(analysis, one) : []));
}
