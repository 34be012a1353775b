import type { Analysis } from '../../evaluate/facts/facts';
import type { Node } from '../../syntax/tree';
import { flatten, sameText, slice, writtenSpan } from '../../values/text';
import type { Text } from '../../values/value';
import type { Edit, Fix } from '../rule';
import { fix, insertAt, isOnlyFor, operandOf, replaceNode } from '../fixing/edits';
import { joinsAt } from '../support/selection';
import { textsOf } from '../support/values';
import type { EmbeddedPath, Reading } from './command-lines';

export function quotingFixes(
  analysis: Analysis,
  node: Node,
  line: Text,
  found: EmbeddedPath,
  { kind, reader, isDirect }: Reading,
): (Fix | undefined)[] {
  const { script, commands } = analysis;
  const flat = flatten(line);
  const isWhole = found.start === 0 && found.end === flat.length;
  const operand = operandOf(node);
  // Before a closing quote, a backslash would escape it; in cmd, and for -Command, quotes have rules of their own.
  if (
    isDirect ||
    (kind !== 'code' && flatten(found.path).endsWith('\\')) ||
    (kind === 'script' && !/\.\w+$/.test(flatten(found.path)))
  )
    return [];
  const call =
    reader === 'Invoke-Expression' && isWhole
      ? commands.find((one) => one.binding?.bound.get('command')?.node === node)?.node
      : undefined;
  if (call && operand && call.redirections.length === 0)
    return [fix('Call it with &', false, { span: call, text: `& ${operand}` })];
  const opening = kind === 'code' && /(^|[;|{(])\s*$/.test(flat.slice(0, found.start)) ? '& ' : '';
  const inPlace = quoteInPlace(analysis, node, line, found, opening);
  const wrapped =
    isWhole && operand
      ? node.kind === 'variable'
        ? `"${opening}\`"${operand}\`""`
        : `('${opening}"{0}"' -f ${operand})`
      : undefined;
  return [
    fix('Put the path in quotes', kind !== 'script', ...inPlace) ??
      fix('Put the path in quotes', kind !== 'script', replaceNode(script, node, wrapped, 'value')),
  ];
}

/** The template that a line was made by: the node itself, or what the variable that it names was given. */
function templateOf({ writes, script }: Analysis, node: Node, line: Text): Node | undefined {
  if (node.kind !== 'variable') return node;
  const written = writes.findLast(
    ({ variable, value }) => variable.key === node.key && value.kind === 'text' && sameText(value, line),
  )?.node.right;
  const literal = line.pieces.find(
    (piece) =>
      piece.kind === 'literal' &&
      piece.origin &&
      written &&
      piece.origin.start >= written.start &&
      piece.origin.end <= written.end,
  );
  return literal?.kind === 'literal' && isOnlyFor(script, literal, node) && /\s/.test(flatten(line).replace(/^[^-/]*$/, ''))
    ? written
    : undefined;
}

/** The parts of a template, each with the positions that it fills in the line. */
function layoutOf(analysis: Analysis, template: Node, line: Text): { node: Node; start: number; end: number }[] {
  const join = joinsAt(analysis, template).find(({ result }) => textsOf(result).some((text) => sameText(text, line)));
  let start = 0;
  return (
    join?.parts.map(({ node, value }) => {
      const fitting = textsOf(value).filter((text) => sameText(text, slice(line, start, start + flatten(text).length)));
      const length = Math.max(0, ...fitting.map((text) => flatten(text).length));
      start += length;
      return { node, start: start - length, end: start };
    }) ?? []
  );
}

function quoteInPlace(
  analysis: Analysis,
  node: Node,
  line: Text,
  { start, end }: EmbeddedPath,
  opening: string,
): (Edit | undefined)[] {
  const template = templateOf(analysis, node, line);
  if ((template?.kind !== 'template' && template?.kind !== 'string') || !/^(single|double)$/.test(template.quoting))
    return [undefined];
  const layout =
    template.kind === 'string' ? [{ node: template, start: 0, end: template.value.length }] : layoutOf(analysis, template, line);
  const offsetOf = (position: number, isEnd: boolean): number | undefined => {
    const part = layout.find((one) =>
      isEnd ? one.start < position && position <= one.end : one.start <= position && position < one.end,
    );
    if (part?.node.kind !== 'string' && part?.node.kind !== 'templateText')
      return part && position === (isEnd ? part.end : part.start) ? part.node[isEnd ? 'end' : 'start'] : undefined;
    return writtenSpan({ kind: 'literal', text: '', origin: part.node, offset: position - part.start, via: undefined })?.start;
  };
  const [from, to] = [offsetOf(start, false), offsetOf(end, true)];
  const mark = template.quoting === 'single' ? '"' : '`"';
  return from === undefined || to === undefined
    ? [undefined]
    : [insertAt(template, from, opening + mark), insertAt(template, to, mark)];
}

export function doubleApostrophes(analysis: Analysis, node: Node, line: Text, { start, end }: EmbeddedPath): Fix | undefined {
  const template = templateOf(analysis, node, line);
  const parts =
    template?.kind === 'template'
      ? layoutOf(analysis, template, line).filter(
          (part) => part.start >= start && part.end <= end && part.node.kind !== 'templateText',
        )
      : [];
  return fix(
    'Double any apostrophe',
    true,
    ...parts.map(({ node: part }) => {
      const [only, more] = part.kind === 'subexpression' ? part.statements : [part];
      const operand = only && !more ? operandOf(only) : undefined;
      return replaceNode(analysis.script, part, operand && `${operand} -replace "'", "''"`, 'operation');
    }),
  );
}
