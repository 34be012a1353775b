// Changes to a scalar's value, written so that the file is read back with just those changes.
import { lineEndOf } from '../syntax/positions';
import type { Source } from '../syntax/tree';
import type { Change } from '../units/unit';
import { isBlock, type Offsets } from './scalar-offsets';
import { nodeAt, readYaml, type Scalar, scalarAt } from './yaml';

/** `changes` are in order. The scalar keeps its style if that can hold the new value. */
export function rewriteScalar(
  document: Source,
  scalar: Scalar,
  offsets: Offsets,
  changes: readonly Change[],
): readonly Change[] | undefined {
  const { text } = document;
  const { start, end, keyStart = start } = scalar;
  const lineEnd = lineEndOf(document);
  const column = keyStart - (text.lastIndexOf('\n', keyStart) + 1);
  const first = offsets.starts[scalar.value.search(/[^\n]/)] ?? start;
  const indent = ' '.repeat(isBlock(scalar) ? first - (text.lastIndexOf('\n', first - 1) + 1) : column + 2);
  const inPlace = changes.map((change) => ({
    ...stretchOf(offsets, change),
    text: escaped(change.text, scalar, lineEnd, indent),
  }));
  if (changes.every((change) => isHarmless(scalar, change))) return inPlace;

  const value = applied(scalar.value, changes);
  const asBlock = `|-${lineEnd}${indent}${value.replaceAll('\n', lineEnd + indent)}`;
  const quoted = /['\n]/.test(value) ? JSON.stringify(value) : `'${value}'`;
  const restyled = isBlock(scalar) ? [] : [asBlock, quoted].map((written) => [{ start, end, text: written }]);
  // A block would take in whatever follows on its last line.
  const rest = isBlock(scalar) || scalar.isInFlow ? '' : (/^.*/.exec(text.slice(end, end + 200))?.[0] ?? '');
  return [inPlace, ...restyled].find((candidate) => {
    const shifted = candidate.map((change) => ({ ...change, start: change.start - start, end: change.end - start }));
    const pair = `key: ${applied(text.slice(start, end), shifted)}${rest}`;
    const { root, errors, scalars } = readYaml(scalar.isInFlow ? `{ ${pair} }` : ' '.repeat(column) + pair);
    return errors.length === 0 && scalars.length === 2 && nodeAt(root, 'key') && (scalarAt(root, 'key')?.value ?? '') === value;
  });
}

/** `changes` are in order. */
export function applied(text: string, changes: readonly Change[]): string {
  const kept = changes.map(({ start, text: put }, index) => text.slice(changes[index - 1]?.end ?? 0, start) + put);
  return kept.join('') + text.slice(changes.at(-1)?.end ?? 0);
}

/** Within a line of a literal block anything may stand, which spares reading a long step again for each of its fixes. */
function isHarmless({ style, value }: Scalar, { start, end, text }: Change): boolean {
  return style === 'literal' && /^\S[ -~]*$/.test(text) && end < value.length && !value.slice(start, end).includes('\n');
}

function stretchOf({ starts, ends }: Offsets, { start, end }: Change): { start: number; end: number } {
  const from = starts[start] ?? ends.at(-1) ?? 0;
  const last = ends[end - 1] ?? from;
  // Whole lines go with the indentation of the next, since their own stays.
  const isWholeLines = end > start && (starts[end] ?? last) > last && (start === 0 || from > (ends[start - 1] ?? 0));
  return { start: from, end: end === start ? from : isWholeLines ? (starts[end] ?? last) : last };
}

function escaped(text: string, { style }: Scalar, lineEnd: string, indent: string): string {
  if (style === 'double') return JSON.stringify(text).slice(1, -1);
  // Outside a literal block, a single line break would be folded into a space.
  const lines = text.replaceAll('\n', lineEnd.repeat(style === 'literal' ? 1 : 2) + indent);
  return style === 'single' ? lines.replaceAll("'", "''") : lines;
}
