// Fixes for a path that is put together.
import type { Argument, Join } from '../../evaluate/facts/facts';
import { contains } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import type { Piece } from '../../values/value';
import type { Edit, Fix } from '../rule';
import { appendMember, argumentOf, fix, operandOf, replaceNode } from './edits';
import { operandsOf, replaceCall } from './rewriting';

/** Puts the last name of a full path, which starts with `first`, in its place. */
export function useName(script: Script, first: Piece, node: Node): Fix | undefined {
  const { via } = first;
  const inner = (node.kind === 'subexpression' && node.statements.length === 1 && node.statements[0]) || node;
  if (via?.of.kind === 'item' && via.at === inner) {
    const isProperty = via.as !== 'string' && inner.kind === 'member';
    return fix('Use .Name', false, isProperty ? { span: inner.member, text: 'Name' } : appendMember(script, inner, 'Name'));
  }
  const isWrittenHere = first.kind === 'literal' && first.origin !== undefined && contains(node, first.origin);
  const argument = isWrittenHere ? undefined : argumentOf(inner);
  return fix('Use only its last name', false, replaceNode(script, inner, argument && `Split-Path ${argument} -Leaf`, 'command'));
}

function hasOptions(node: Node): boolean {
  return node.kind === 'command' && node.elements.some((one) => one.kind === 'commandParameter' && !/^(pa|ch)/.test(one.key));
}

/** Writes `[IO.Path]::Combine` in the place of a join. */
export function asCombine(script: Script, { node }: Join, parts: readonly Node[]): Edit | undefined {
  const operands = hasOptions(node) || parts.some(({ kind }) => kind === 'array') ? undefined : operandsOf(parts);
  return replaceCall(script, node, operands && `[IO.Path]::Combine(${operands.join(', ')})`, 'typed');
}

/** Writes a join's last part in its place. */
export function asLastPart(script: Script, { node, parts }: Join, part: Argument): Edit | undefined {
  const code = parts.at(-1) === part && !hasOptions(node) && node.kind !== 'assignment' ? operandOf(part.node) : undefined;
  return replaceCall(script, node, code, code?.startsWith('[') ? 'typed' : 'value');
}
