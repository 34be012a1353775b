import { countWhile } from '../syntax/bisect';
import type { Block, Script, ScriptBlock } from '../syntax/tree';
import { nodesAt } from '../syntax/walk';
import type { Selection } from './feature-types';

/** The innermost statement that typing at the cursor would add to, up to the cursor at least. None on a line of its own. */
export function statementBeingTyped({ body, source, problems }: Script, cursor: number): Selection | undefined {
  let last = cursor;
  while (/[\s`]/.test(source.text.charAt(last - 1))) last--;
  const goesOn = !/[\r\n]/.test(source.text.slice(last, cursor).replace(/`\r?\n/g, ''));
  const around = (offset: number): Selection | undefined => {
    const holder = nodesAt(body, offset).findLast(
      (node): node is Block | ScriptBlock => (node.kind === 'block' || node.kind === 'scriptBlock') && !endsAt(node, offset),
    );
    const parts = holder?.kind === 'block' ? holder.statements : holder?.paramBlock ? [holder.paramBlock] : [];
    const part = parts[countWhile(parts, ({ start }) => start <= offset) - 1];
    return part && offset <= part.end ? { start: part.start, end: Math.max(part.end, cursor) } : undefined;
  };
  const before = around(last);
  // After `|` or an operator, a statement goes on in the next line.
  const isCut = before !== undefined && problems.some(({ start }) => before.start <= start && start <= cursor);
  return around(cursor) ?? (goesOn || isCut ? before : undefined);
}

/** Just after a closing brace, the cursor is in the statement that holds the block. */
function endsAt({ source, start, end }: Block | ScriptBlock, offset: number): boolean {
  return end === offset && source.text[start] === '{' && source.text[end - 1] === '}';
}
