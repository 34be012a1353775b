// What the ways of asking for the script's own place have in common.
import { consumerOf, consumersOfPath } from '../../evaluate/facts/dataflow';
import type { Analysis, Moment } from '../../evaluate/facts/facts';
import { hasFallback } from '../../evaluate/facts/failure';
import { someConditionReads } from '../../evaluate/facts/knowledge';
import type { Member, Node, Script } from '../../syntax/tree';
import { fix, replaceNode } from '../fixing/edits';
import type { Fix } from '../rule';

/** Whether the script reckons with an empty value: it asks about it, catches the failure, or has tried another way first. */
export function isReckonedWith(analysis: Analysis, node: Node, at: Moment): boolean {
  return (
    hasFallback(at) ||
    someConditionReads(at, (read) => asksWhere(read.node)) ||
    consumersOfPath(analysis, node).some(
      ({ kind, name, given }) => (kind === 'tested' && given.kind !== 'template') || name === 'should',
    )
  );
}

const placeVariables = new Set(['psscriptroot', 'pscommandpath', 'psise', 'pseditor', 'host']);

function asksWhere(node: Node): boolean {
  return node.kind === 'variable' ? placeVariables.has(node.key) : node.kind === 'member' && node.key === 'mycommand';
}

/** The read of one of a node's properties, if that is what takes it. */
export function propertyRead(analysis: Analysis, node: Node | undefined, ...keys: readonly string[]): Member | undefined {
  const taker = node && consumerOf(analysis, node).node;
  return taker?.kind === 'member' && keys.includes(taker.key ?? '') ? taker : undefined;
}

export function useInstead(script: Script, node: Node, code: string): Fix | undefined {
  return fix(`Use ${code}`, false, replaceNode(script, node, code, 'value'));
}
