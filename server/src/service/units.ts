// The edge between a document and its units. Features work on units; here their questions and answers change sides.
import { unitsIn } from '../ci/documents';
import { escapeInQuotes, quote } from '../rules/fixing/edits';
import type { Edit } from '../rules/rule';
import { inDocument, textOf } from '../syntax/positions';
import type { Source, Span } from '../syntax/tree';
import { type Change, isUnit, isYaml, placeholdersIn, stretchInUnit } from '../units/unit';
import { addTo } from '../values/groups';
import type { MoveEdits, Refusal, Selection } from './feature-types';
import type { Workspace } from './workspace';

export type Ask<T> = (unit: string, selection: Selection) => T;

export const outsideSteps: Refusal = { refusal: 'This is not in a PowerShell step, or the result cannot be written there.' };

/** What a feature gives for all of a document. Throws `UnreadableFile`. */
export function inEachUnit<T>(workspace: Workspace, path: string, ask: (unit: string) => readonly T[]): readonly T[] {
  if (!isYaml(path)) return ask(path);
  return unitsIn(workspace.script(path)).flatMap(({ source }) => toDocument(ask(source.path)) ?? []);
}

/** What a feature gives for a stretch of a document. Throws `UnreadableFile`. */
export function inUnitsAt<T>(workspace: Workspace, path: string, range: Selection, ask: Ask<readonly T[]>): readonly T[] {
  if (!isYaml(path)) return ask(path, range);
  return unitsAt(workspace, path, range).flatMap(([unit, inner]) => toDocument(ask(unit, inner)) ?? []);
}

/** What a feature gives at a place in a document. Throws `UnreadableFile`. */
export function inUnitAt<T>(workspace: Workspace, path: string, place: Selection | number, ask: Ask<T>): T | undefined {
  const selection = typeof place === 'number' ? { start: place, end: place } : place;
  if (!isYaml(path)) return ask(path, selection);
  const [first] = unitsAt(workspace, path, selection);
  return first && toDocument(ask(...first));
}

function unitsAt(workspace: Workspace, path: string, selection: Selection): Parameters<Ask<unknown>>[] {
  return unitsIn(workspace.script(path)).flatMap(({ source }): Parameters<Ask<unknown>>[] => {
    const inner = isUnit(source) ? stretchInUnit(source, selection) : undefined;
    return inner ? [[source.path, inner]] : [];
  });
}

/**
 * An answer with every span and edit in it moved to the document. It goes by shape, so that no feature has to know of units.
 * An edit that cannot be written there is left out, and so is whatever has it among its `edits`.
 */
export function toDocument<T>(answer: T): T | undefined {
  if (Array.isArray(answer)) return answer.map(toDocument).filter((item) => item !== undefined) as T;
  if (typeof answer !== 'object' || answer === null) return answer;
  if (isSpan(answer)) return inDocument(answer) as T;
  if (isEdit(answer)) return editsInDocument([answer])?.[0] as T | undefined;
  // The evaluator's own values stay as they are.
  if (Object.getPrototypeOf(answer) !== Object.prototype || 'pieces' in answer) return answer;
  const members = Object.entries(answer).map(([key, member]) => [
    key,
    key === 'edits' ? editsInDocument(member) : toDocument(member),
  ]);
  const moved = Object.fromEntries(members);
  return 'edits' in answer && !moved.edits ? undefined : moved;
}

export function movesInDocument({ edits, missed }: MoveEdits): MoveEdits {
  const written = editsInDocument(edits);
  const unwritten = written ? [] : edits.map(({ span }) => ({ span, reason: 'The new path cannot be written in this step.' }));
  return { edits: written ?? [], missed: toDocument([...missed, ...unwritten]) ?? [] };
}

/** All of the edits or none. */
export function editsInDocument(edits: readonly Edit[]): Edit[] | undefined {
  const bySource = new Map<Source, Edit[]>();
  for (const edit of edits) addTo(bySource, edit.span.source, edit);
  const moved: Edit[] = [];
  for (const [source, own] of bySource) {
    if (!isUnit(source)) {
      moved.push(...own);
      continue;
    }
    const changes = own.some(anchorsAtScript) ? undefined : source.rewrite(own.map(changeOf));
    if (!changes) return undefined;
    moved.push(...changes.map(({ start, end, text }) => ({ span: { source: source.embedding.document, start, end }, text })));
  }
  return moved;
}

/** Whoever writes a string anew escapes all of it, but a placeholder is found only as it was. */
function changeOf({ span, text }: Edit): Change {
  const placeholders = placeholdersIn(span).map((one) => textOf({ ...one, source: span.source }));
  const restore = (written: string, placeholder: string): string =>
    written
      .replaceAll(escapeInQuotes(placeholder), () => placeholder)
      .replaceAll(quote(placeholder).slice(1, -1), () => placeholder);
  return { start: span.start, end: span.end, text: placeholders.reduce(restore, text) };
}

/** A step runs from a temporary file, whose folder is of no use. */
function anchorsAtScript({ text }: Edit): boolean {
  return /\$\{?PSScriptRoot\b/i.test(text);
}

function isSpan(value: object): value is Span {
  return 'source' in value && 'start' in value && 'end' in value;
}

function isEdit(value: object): value is Edit {
  return 'span' in value && 'text' in value && Object.keys(value).length === 2;
}
