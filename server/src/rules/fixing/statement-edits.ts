import { lineEndOf } from '../../syntax/positions';
import type { Node, Script, ScriptBlock, Span } from '../../syntax/tree';
import type { Edit } from '../rule';
import { ancestorsOf, insertAt } from './edits';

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
