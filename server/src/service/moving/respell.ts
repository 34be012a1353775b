// Turns one relative path into another by changing as few of its names as it can, where they were written.
import { flatten } from '../../values/text';
import type { Literal, Text } from '../../values/value';
import type { Separator, Written } from '../support/writing';

/** Positions are those of the flattened tail. */
interface Change {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface Segment {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** Gives new text as it must stand in the value of `written`. */
type Escape = (text: string, written: Written) => string;

export interface Respelt {
  readonly piece: Literal;
  readonly written: Written;
  /** The new value of all of `written`. */
  readonly value: string;
}

/** The pieces of `tail` that must change for it to read `names`. Undefined where a change falls on text that is not written anywhere. */
export function respell(tail: Text, names: readonly string[], separator: Separator, escape: Escape): Respelt[] | undefined {
  const flat = flatten(tail);
  const old = [...flat.matchAll(/[^\\/]+/g)].map(({ 0: name, index }) => ({ name, start: index, end: index + name.length }));
  const shortest = Math.min(old.length, names.length);
  let after = 0;
  while (after < shortest && old.at(-1 - after)?.name === names.at(-1 - after)) after++;
  let before = 0;
  while (before + after < shortest && old[before]?.name === names[before]) before++;
  const gone = old.slice(before, old.length - after);
  const added = names.slice(before, names.length - after);
  const together = inOneChange(flat, gone, added.join(separator), old[before - 1], old[old.length - after], separator);
  return (
    apply(tail, [together], escape) ??
    (gone.length > 0 ? apply(tail, nameByName(flat, gone, added, separator), escape) : undefined)
  );
}

function inOneChange(
  flat: string,
  gone: readonly Segment[],
  text: string,
  previous: Segment | undefined,
  next: Segment | undefined,
  separator: Separator,
): Change {
  const [first, last] = [gone[0], gone.at(-1)];
  if (first && last) {
    if (text !== '') return { start: first.start, end: last.end, text };
    return next ? { start: first.start, end: next.start, text } : { start: previous?.end ?? first.start, end: last.end, text };
  }
  if (previous && !next) return { start: previous.end, end: previous.end, text: separator + text };
  const start = next?.start ?? flat.length;
  return { start, end: start, text: text + separator };
}

/** For names that lie in several strings, as in `Join-Path $root lib x.ps1`. The first takes any that are left over. */
function nameByName(flat: string, gone: readonly Segment[], added: readonly string[], separator: Separator): Change[] {
  const surplus = added.length - gone.length;
  return gone.flatMap(({ name, start, end }, index) => {
    const text =
      index + surplus < 0 ? '.' : index === 0 ? added.slice(0, surplus + 1).join(separator) : (added[index + surplus] ?? '.');
    if (text === name) return [];
    // In "$name.ps1" the extension is written apart from the name.
    const extension = /\.\w+$/.exec(flat.slice(start, end))?.[0] ?? '';
    const kept = text.endsWith(extension) && extension !== name ? extension.length : 0;
    return [{ start, end: end - kept, text: text.slice(0, text.length - kept) }];
  });
}

function apply(tail: Text, changes: readonly Change[], escape: Escape): Respelt[] | undefined {
  let position = 0;
  const places = tail.pieces.flatMap((piece) => {
    const start = position;
    position += piece.kind === 'hole' ? 1 : piece.text.length;
    return piece.kind === 'literal' && isAsWritten(piece) ? [{ piece, start, end: position }] : [];
  });
  const results = new Map<Written, Respelt>();
  for (const { start, end, text } of changes.toReversed()) {
    const place = places.findLast((one) => one.start <= start && end <= one.end);
    const written = place?.piece.origin;
    if (!place || !written) return undefined;
    const shift = place.piece.offset - place.start;
    const value = results.get(written)?.value ?? written.value;
    results.set(written, {
      piece: place.piece,
      written,
      value: value.slice(0, start + shift) + escape(text, written) + value.slice(end + shift),
    });
  }
  return [...results.values()];
}

/** Join-Path turns slashes, and leaves the rest as it was. */
function isAsWritten({ origin, offset, text }: Literal): boolean {
  return origin?.value.slice(offset, offset + text.length).replaceAll('\\', '/') === text.replaceAll('\\', '/');
}
