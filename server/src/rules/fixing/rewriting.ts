import { countWhile } from '../../syntax/bisect';
import { textOf } from '../../syntax/positions';
import type { Command, Node, Script, Span } from '../../syntax/tree';
import type { Edit } from '../rule';
import { ancestorsOf, escapeInQuotes, operandOf, replaceNode, type Shape } from './edits';

export function spanning(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: last.end };
}

export function hasComment({ comments }: Script, span: Span): boolean {
  const next = comments[countWhile(comments, ({ start }) => start < span.start)];
  return next !== undefined && next.start < span.end;
}

/** Whether all that the command gets is written in it, so that it can be rewritten from its arguments. */
function isSelfContained(script: Script, node: Command): boolean {
  const [parent] = ancestorsOf(script, node);
  const isPiped = parent?.kind === 'pipeline' && parent.stages[0] !== node;
  return (
    !isPiped &&
    node.redirections.length === 0 &&
    !node.elements.some((element) => element.kind === 'variable' && element.splatted)
  );
}

/** Replaces a whole call by other code, unless a comment would be lost. */
export function replaceCall(script: Script, node: Node, code: string | undefined, shape: Shape): Edit | undefined {
  if (hasComment(script, node) || (node.kind === 'command' && !isSelfContained(script, node))) return undefined;
  return replaceNode(script, node, code, shape);
}

/** The operands of all the nodes, or nothing if one of them cannot be written as one. */
export function operandsOf(nodes: readonly Node[]): string[] | undefined {
  const operands = nodes.flatMap((node) => operandOf(node) ?? []);
  return operands.length === nodes.length ? operands : undefined;
}

/** One double-quoted string made of nodes and plain text. */
export function interpolate(parts: readonly (Node | string)[]): string {
  const flat = parts.flatMap((part): readonly (Node | string)[] =>
    typeof part !== 'string' && part.kind === 'template' ? part.parts : [part],
  );
  const written = flat.reduceRight((rest: string, part) => {
    if (typeof part === 'string') return escapeInQuotes(part) + rest;
    if (part.kind === 'string' || part.kind === 'templateText') return escapeInQuotes(part.value) + rest;
    const code = textOf(part);
    if (part.kind === 'variable') return (/^[\w:?]/.test(rest) && !code.endsWith('}') ? `\${${code.slice(1)}}` : code) + rest;
    return (part.kind === 'subexpression' ? code : part.kind === 'parentheses' ? `$${code}` : `$(${code})`) + rest;
  }, '');
  return `"${written}"`;
}
