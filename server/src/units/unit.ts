// A document holds units of PowerShell: a script is its own, and a CI file has one for each step.
import { countWhile } from '../syntax/bisect';
import type { Embedding, Source, Span, Stretch } from '../syntax/tree';
import type { Launch } from './launch';

/** A replacement in a text. */
export interface Change extends Stretch {
  readonly text: string;
}

/** PowerShell inside another document. Its path is the document's, then `#` and its number. */
export interface Unit extends Source {
  readonly embedding: Embedding;
  /** One for each target. */
  readonly launches: readonly Launch[];
  /** Whether it is a script whose lines stand in the document as they are, so that one of them can take a comment. */
  readonly keepsLines: boolean;
  /** Where the key that holds it stands in the document. */
  readonly keyStart: number;
  /** The changes to the document that make these changes to the unit, and nothing else; undefined if there are none such. */
  readonly rewrite: (changes: readonly Change[]) => readonly Change[] | undefined;
}

const unitNumber = /(?<=\.ya?ml)#\d+$/i;

export function isYaml(path: string): boolean {
  return /\.ya?ml$/i.test(path);
}

/** The file that a unit lies in. Any other path stays as it is. */
export function documentPathOf(path: string): string {
  return path.includes('#') ? path.replace(unitNumber, '') : path;
}

export function unitPathOf(document: string, index: number): string {
  return `${document}#${index + 1}`;
}

export function unitIndexOf(path: string): number {
  return Number(path.slice(path.lastIndexOf('#') + 1)) - 1;
}

export function isUnit(source: Source): source is Unit {
  return source.embedding !== undefined;
}

/** None for a script file, whose launches only the workspace can tell. */
export function launchesOf(source: Source): readonly Launch[] {
  return isUnit(source) ? source.launches : [];
}

/** The unit's offset for a place in its document, if the unit's text stands there. */
export function offsetInUnit({ embedding: { starts, ends } }: Unit, offset: number): number | undefined {
  const within = starts.findIndex((start, index) => start <= offset && offset < (ends[index] ?? 0));
  if (within >= 0) return within;
  const before = ends.findIndex((end, index) => end === offset && starts[index] !== end);
  return before < 0 ? undefined : before + 1;
}

/** The part of a unit that a stretch of its document covers. */
export function stretchInUnit(unit: Unit, { start, end }: Stretch): Stretch | undefined {
  if (start === end) {
    const offset = offsetInUnit(unit, start);
    return offset === undefined ? undefined : { start: offset, end: offset };
  }
  const { starts, ends } = unit.embedding;
  const isCovered = (from: number, index: number): boolean => from < end && start < (ends[index] ?? 0) && from !== ends[index];
  const first = starts.findIndex(isCovered);
  return first < 0 ? undefined : { start: first, end: starts.findLastIndex(isCovered) + 1 };
}

/** The placeholders that a span touches. */
export function placeholdersIn({ source, start, end }: Span): readonly Stretch[] {
  const all = source.embedding?.placeholders;
  if (!all) return [];
  return all.slice(
    countWhile(all, (one) => one.end <= start),
    countWhile(all, (one) => one.start < end),
  );
}
