// Changes to a scalar's value, written so that the file is read back with just those changes.
import { lineEndOf } from '../syntax/positions';
import type { Source } from '../syntax/tree';
import type { Change } from '../units/unit';
import { isBlock, type Offsets } from './scalar-offsets';
import { asScalar, nodeAt, readYaml, type Scalar } from './yaml';

/** Each change has the scalar read again. */
const maxCheckedLength = 50_000;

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
  if (end - start > maxCheckedLength) return undefined;

  const value = applied(scalar.value, changes);
  const restyled = otherStyles(text.slice(start, end), scalar, value, lineEnd, indent).map((written) => [
    { start, end, text: written },
  ]);
  // A block may take in the comments after it, or the next key.
  const comments = isBlock(scalar)
    ? ''
    : (/^[ \t]*(?:#.*)?(?:\r?\n[ \t]*(?:#.*)?(?=[\r\n]|$))*/.exec(text.slice(end, end + 2000))?.[0] ?? '');
  const next = end < text.length ? `${isBlock(scalar) ? '' : `${comments}\n`}${' '.repeat(column)}next: 1` : '';
  return [inPlace, ...restyled].find((candidate) => {
    const shifted = candidate.map((change) => ({ ...change, start: change.start - start, end: change.end - start }));
    const pair = `key: ${applied(text.slice(start, end), shifted)}`;
    const { root, errors, scalars } = readYaml(scalar.isInFlow ? `{ ${pair}, next: 1 }` : ' '.repeat(column) + pair + next);
    return errors.length === 0 && scalars.length === (next ? 4 : 2) && asScalar(nodeAt(root, 'key'))?.value === value;
  });
}

/** Ways to write a value afresh. A block that has a comment in its header stays, since that would be lost. */
function otherStyles(written: string, scalar: Scalar, value: string, lineEnd: string, indent: string): string[] {
  const lines = value.replace(/\n$/, '').split('\n');
  const block = [value.endsWith('\n') ? '|' : '|-', ...lines.map((line) => line && indent + line)].join(lineEnd);
  if (isBlock(scalar)) return /^.*#/.test(written) ? [] : [block + lineEnd];
  return [block, /['\n]/.test(value) ? JSON.stringify(value) : `'${value}'`];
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
