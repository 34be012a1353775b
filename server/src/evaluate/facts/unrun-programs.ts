// A statement that starts with a program's path in quotes or in a variable is an expression, so its arguments do not parse.
import type { Node, Span } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { stringsOf } from '../../values/as-text';
import { flatten } from '../../values/text';
import { definitionsNamed } from './dataflow';
import type { Analysis } from './facts';
import { keyOfVariable } from './variables';

export interface UnrunProgram {
  readonly path: Node;
  /** Where the parser gave up. */
  readonly problem: Span;
}

const program = /\.(exe|com|ps1|cmd|bat|sh)$/i;
const holdsStatement = new Set(['block', 'assignment', 'parentheses', 'subexpression', 'arrayExpression']);

export function unrunPrograms(analysis: Analysis): UnrunProgram[] {
  const { body, source, problems } = analysis.script;
  return problems.flatMap((problem) => {
    // `$folder\tool.exe` has no quotes, and is an expression all the same.
    const rest = /^\\[\w.\\-]+/.exec(source.text.slice(problem.start, problem.start + 200))?.[0] ?? '';
    // In `$tool --help` the dashes are read as a decrement.
    const gap = /[ \t]+(--)?$/.exec(source.text.slice(Math.max(problem.start - 40, 0), problem.start))?.[0];
    const end = problem.start - (gap?.length ?? 0);
    const isGlued = !gap && program.test(rest);
    const chain = gap || isGlued ? nodesAt(body, end - 1, end) : [];
    const index = chain.findIndex((node) => node.end === end && ['string', 'template', 'variable'].includes(node.kind));
    const path = chain[index];
    const holder = chain.slice(0, index).findLast((node) => node.start < (path?.start ?? 0) || node.kind === 'block');
    const isProgram = path && (isGlued ? path.kind === 'variable' : namesProgram(analysis, path));
    return isProgram && holdsStatement.has(holder?.kind ?? '') ? { path, problem } : [];
  });
}

function namesProgram(analysis: Analysis, node: Node): boolean {
  const last = node.kind === 'template' ? node.parts.at(-1) : node;
  if (last?.kind === 'string' || last?.kind === 'templateText') return program.test(last.value);
  const given = last?.kind === 'variable' ? definitionsNamed(analysis, keyOfVariable(last)) : [];
  return given.some(({ value }) => stringsOf(value).some((text) => program.test(flatten(text))));
}
