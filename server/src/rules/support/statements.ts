import { contains, lineEndOf, textOf } from '../../syntax/positions';
import type { Node, Script, ScriptBlock, Span } from '../../syntax/tree';
import type { Edit } from '../rule';
import { ancestorsOf, insertAt } from '../fixing/edits';

/** The blanks before a span, if it is the first thing on its line. */
export function indentOf({ source, start }: Span): string | undefined {
  const before = source.text.slice(source.text.lastIndexOf('\n', start - 1) + 1, start);
  return /^[ \t]*$/.test(before) ? before : undefined;
}

/** Adds a statement before another: on a line of its own, if the other starts one. */
export function insertBefore(statement: Span, code: string): Edit {
  const indent = indentOf(statement);
  return insertAt(
    statement,
    statement.start,
    indent === undefined ? `${code}; ` : `${code}${lineEndOf(statement.source)}${indent}`,
  );
}

/** The statement that runs first. */
export function firstStatementOf({ beginBlock, processBlock, endBlock }: ScriptBlock): Node | undefined {
  return [beginBlock, processBlock, endBlock].find((block) => block?.statements.length)?.statements[0];
}

/** The statement of a block that a node lies in, or is. */
export function statementOf(script: Script, node: Node): Node | undefined {
  const chain = [node, ...ancestorsOf(script, node)];
  return chain[chain.findIndex(({ kind }) => kind === 'block') - 1];
}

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
