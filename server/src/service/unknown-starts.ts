// The rows of one use whose starts are unknown, without those that tell nothing new.
import type { Analysis } from '../evaluate/facts/facts';
import type { Span } from '../syntax/tree';
import { excerpt, inOtherFile } from '../values/describe';
import { groupBy } from '../values/groups';
import { slice } from '../values/text';
import type { TracedPath } from './path-map';
import { shown } from './support/sightings';

interface Parted {
  readonly row: TracedPath;
  /** What the whole path goes by. */
  readonly name: string;
  readonly start: string;
  /** All that follows the unknown start. */
  readonly rest: string;
}

/** `holder` is the expression that holds all the paths. Only the uses in other files that share a call have several. */
export function withUnknownStartsMerged(analysis: Analysis, rows: readonly TracedPath[], holder: Span | undefined): TracedPath[] {
  const name = holder ? excerpt(holder, 32) + inOtherFile(holder, analysis.script.source) : 'a path in another file';
  return [...groupBy(rows, ({ details }) => JSON.stringify(details)).values()].flatMap((alike) => {
    const parts = alike.flatMap((row) => parted(analysis, row, name) ?? []);
    const others = alike.filter((row) => !parts.some((part) => part.row === row));
    const byEnding = withSameEndingsMerged(parts);
    // The endings that an anchored row spells out need not be listed again under the unknown.
    const isTold = ({ rest }: Parted): boolean => rest === '' || others.some(({ path }) => path.endsWith(rest));
    const told = byEnding.filter(isTold);
    const merged = new Map(alike.map((row) => [row, others.includes(row) ? row : undefined]));
    for (const { row, start, rest } of [
      ...byEnding.filter((one) => !isTold(one)),
      ...(told.length > 1 ? [covering(told)] : told),
    ])
      merged.set(row, { ...row, path: start + rest });
    return [...merged.values()].filter((row) => row !== undefined);
  });
}

function parted(analysis: Analysis, row: TracedPath, name: string): Parted | undefined {
  const cut = row.full.pieces.findIndex((piece) => piece.kind === 'literal' || piece.role !== 'opaque');
  if (row.anchor !== 'unknown' || cut === 0 || row.full.pieces.length === 0) return undefined;
  const rest = cut < 0 ? '' : shown(analysis, slice(row.full, cut));
  const start = row.path.slice(0, row.path.length - rest.length);
  return { row, name, rest, start: start.startsWith('<unknown>') ? startOf(name, rest) : start };
}

function startOf(name: string, rest: string): string {
  return `<${rest && 'start of '}${name}>`;
}

/** Of two with different starts, where one ends as all of the other's known part, that one covers both. */
function withSameEndingsMerged(parts: readonly Parted[]): Parted[] {
  const shortestFirst = parts.toSorted((a, b) => a.rest.length - b.rest.length);
  const coverOf = (part: Parted): Parted =>
    shortestFirst.find(
      ({ rest, start }) => rest === part.rest || (/^[\\/]/.test(rest) && start !== part.start && part.rest.endsWith(rest)),
    ) ?? part;
  return [...groupBy(parts, coverOf)].map(([cover, { length }]) =>
    length > 1 ? { ...cover, start: startOf(cover.name, cover.rest) } : cover,
  );
}

/** One path that stands for all of these, with the names that they share at either end. */
function covering(parts: readonly Parted[]): Parted {
  const [first] = parts as readonly [Parted];
  const { row, name } = first;
  if (parts.some(({ rest }) => rest === '')) return { row, name, start: startOf(name, ''), rest: '' };
  const lists = parts.map(({ rest }) => rest.match(/[\\/]?(<[^<>]*>|[^\\/])+|[\\/]/g) ?? []);
  const [names = []] = lists as string[][];
  const most = Math.min(...lists.map(({ length }) => length)) - 1;
  let [before, after] = [0, 0];
  while (before < most && lists.every((list) => list[before] === names[before])) before++;
  while (before + after < most && lists.every((list) => list.at(-1 - after) === names.at(-1 - after))) after++;
  const separator = /^[\\/]?/.exec(names[before] ?? '')?.[0];
  const gap = `${separator}<as in the other rows>`;
  const rest = [...names.slice(0, before), gap, ...names.slice(names.length - after)].join('');
  return { row, name, rest, start: parts.every(({ start }) => start === first.start) ? first.start : startOf(name, rest) };
}
