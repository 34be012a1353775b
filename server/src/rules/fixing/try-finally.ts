import { countWhile } from '../../syntax/bisect';
import { lineEndOf, textOf } from '../../syntax/positions';
import type { Command, Script } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import type { Fix } from '../rule';
import { ancestorsOf, fix } from './edits';
import { indentOf, statementOf } from './statement-edits';

const maxWrapped = 200;

/** Puts a `Pop-Location` of the same block into a `finally`. Without one, the `try` reaches to the end of the block. */
export function popInFinally(script: Script, pushed: Command, popped: Command | undefined): Fix | undefined {
  const [push, pop] = [statementOf(script, pushed), popped && statementOf(script, popped)];
  const [block] = push ? ancestorsOf(script, push) : [];
  if (!push || block?.kind !== 'block' || (popped && (!pop || ancestorsOf(script, pop)[0] !== block))) return undefined;
  const { statements } = block;
  const first = countWhile(statements, ({ start }) => start <= push.start);
  const end = countWhile(statements, ({ start }) => !pop || start < pop.start);
  const inside = end - first <= maxWrapped ? statements.slice(first, end) : [];
  const last = pop ?? inside.at(-1);
  if (!last || inside.length === 0) return undefined;
  const { source } = push;
  const indent = indentOf(push);
  const between = source.text.slice(push.end, pop ? pop.start : last.end);
  const popping = pop ? textOf(pop) : 'Pop-Location';
  const span = { source, start: push.end, end: last.end };
  const title = 'Wrap in try/finally';
  if (indent === undefined || !between.includes('\n') || (pop && indentOf(pop) === undefined)) {
    return fix(title, false, { span, text: `; try {${between.replace(/^\s*;/, '')}${pop ? '' : ' '}} finally { ${popping} }` });
  }
  const [lineEnd, step] = [lineEndOf(source), indent.includes('\t') ? '\t' : '    '];
  // Indenting would change a string that spans lines.
  let isVerbatim = false;
  for (const statement of inside) {
    walk(statement, (node) => {
      isVerbatim ||= (node.kind === 'string' || node.kind === 'template') && textOf(node).includes('\n');
    });
  }
  const [rest = '', ...lines] = between.trimEnd().split(/\r?\n/);
  if (!/^[\s;]*(#.*)?$/.test(rest)) return undefined;
  const body = lines.map((line) => (isVerbatim || line === '' ? line : step + line));
  return fix(title, false, {
    span,
    text: [rest, `${indent}try {`, ...body, `${indent}} finally {`, indent + step + popping, `${indent}}`].join(lineEnd),
  });
}
