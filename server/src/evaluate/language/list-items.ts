// A list keeps only values. Where each was written is noted apart, for a finding on one of them.
import type { Node } from '../../syntax/tree';
import type { List, Value } from '../../values/value';
import type { Machine } from '../state/machine';

export function noteListItem(m: Machine, node: Node, value: Value): void {
  const isPlainWord = node.kind === 'number' || (node.kind === 'string' && !/[\\/]/.test(node.value));
  if (!isPlainWord) m.facts.listItems.push({ node, value, at: m.now() });
}

/** `a, b` notes its own items, so those are left out here. */
export function withItemsNoted(m: Machine, statements: readonly Node[], made: List): List {
  const nodes = statements.flatMap((node) => (node.kind === 'array' ? node.elements.map(() => undefined) : [node]));
  // One unknown among the statements leaves the count open, but not the order.
  for (const [index, value] of nodes.length === made.items.length ? made.items.entries() : []) {
    const node = nodes[index];
    if (node) noteListItem(m, node, value);
  }
  return made;
}
