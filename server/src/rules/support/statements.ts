import { contains, textOf } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { ancestorsOf } from '../fixing/edits';

export * from '../fixing/statement-edits';

/** The conditions that a node asks itself: those of an `if`, a loop or `? :`, and the left side of `??`. */
export function conditionsOf(node: Node): Node[] {
  switch (node.kind) {
    case 'if':
      return node.clauses.map(({ condition }) => condition);
    case 'loop':
    case 'ternary':
      return node.condition ? [node.condition] : [];
    case 'binary':
      return node.operator === '??' ? [node.left] : [];
    default:
      return [];
  }
}

/** Whether a node lies in a block that a Pester test expects to throw. */
export function isExpectedToThrow(script: Script, node: Node): boolean {
  return ancestorsOf(script, node).some((parent) => {
    const [block, assertion] = parent.kind === 'pipeline' ? parent.stages : [];
    return block?.kind === 'scriptBlock' && assertion !== undefined && /^should\s*-?throw/i.test(textOf(assertion));
  });
}

/** Whether the script only asks if a node has a value: `if ($x)`, `-not $x`, `$null -eq $x`, `$x ?? $y`. */
export function isOnlyTested(script: Script, node: Node): boolean {
  for (const parent of ancestorsOf(script, node)) {
    if (conditionsOf(parent).some((condition) => contains(condition, node))) return true;
    if (parent.kind === 'invocation') return parent.member.kind === 'string' && /^isnullor/i.test(parent.member.value);
    if (parent.kind === 'binary' && /^-(eq|ne)$/.test(parent.operator)) {
      return [parent.left, parent.right].some(
        (side) => (side.kind === 'variable' && side.key === 'null') || (side.kind === 'string' && !side.value),
      );
    }
    const passesOn =
      parent.kind === 'parentheses' ||
      parent.kind === 'unary' ||
      (parent.kind === 'binary' && /^-(and|or)$/.test(parent.operator));
    if (!passesOn) return false;
  }
  return false;
}
