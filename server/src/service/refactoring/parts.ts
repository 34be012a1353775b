import { argumentOf, escapeInQuotes, quote } from '../../rules/fixing/edits';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { withoutParentheses } from '../support/writing';

/** A concatenation as its literal texts and the expressions between them. */
export type Part = string | Node;

export function partsOf(node: Node): Part[] {
  if (node.kind === 'string' || node.kind === 'templateText') return [node.value];
  if (node.kind === 'template') return node.parts.flatMap(partsOf);
  const parts: Part[] = [];
  let first: Node = node;
  for (; first.kind === 'binary' && first.operator === '+'; first = first.left) parts.unshift(...partsOf(first.right));
  return first === node ? [node] : [...partsOf(first), ...parts];
}

/** Parts as they stand between double quotes. */
export function interpolated(parts: readonly Part[]): string {
  return parts
    .map((part, index) => {
      if (typeof part === 'string') return escapeInQuotes(part);
      if (part.kind !== 'variable')
        return part.kind === 'subexpression' ? textOf(part) : `$(${textOf(withoutParentheses(part))})`;
      const next = parts[index + 1];
      const runsOn = typeof next === 'string' && /^[\p{L}\p{N}_:?]/u.test(next) && !textOf(part).endsWith('}');
      return runsOn ? `\${${textOf(part).slice(1)}}` : textOf(part);
    })
    .join('');
}

/** Parts as one argument of a command. */
export function argumentFrom(parts: readonly Part[]): string | undefined {
  const [first] = parts;
  if (parts.every((part) => typeof part === 'string')) return quote(parts.join(''));
  if (parts.length === 1 && typeof first === 'object') return argumentOf(withoutParentheses(first)) ?? argumentOf(first);
  return `"${interpolated(parts)}"`;
}
