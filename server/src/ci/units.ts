// From a CI file to its units of PowerShell.
import type { Problem, Source, Span } from '../syntax/tree';
import { type Change, type Unit, unitPathOf } from '../units/unit';
import { readAzure } from './azure';
import { type Draft, draftsOf, type Excerpt } from './drafts';
import { earlierSteps } from './earlier-steps';
import type { CiFormat } from './formats';
import { readGitHub } from './github';
import { launchesFor, type Reading } from './launches';
import { applied, rewriteScalar } from './scalar-edits';
import { contentStart, isBlock, type Offsets, offsetsOf } from './scalar-offsets';
import type { CiService } from './step';
import { readYaml, type Scalar } from './yaml';

export interface CiFile {
  /** In the order of the text. None if the YAML has a problem, since its meaning is then a guess. */
  readonly units: readonly Unit[];
  readonly problems: readonly Problem[];
  /** YAML's own comments, as far as they are meant for Pathwise. */
  readonly comments: readonly Span[];
}

/** An excerpt, and the offset at which it stands in its unit. */
interface Placed extends Excerpt {
  readonly at: number;
  readonly offsets: Offsets;
}

export function readCiFile(document: Source, format: CiFormat, repository: string | undefined): CiFile {
  const { root, errors, scalars } = readYaml(document.text);
  const comments = commentsIn(document, scalars);
  const [error] = errors;
  if (error) {
    const message = `The file is not valid YAML, so none of its steps were read. ${error.message}.`;
    return { units: [], problems: [{ source: document, ...error, message }], comments };
  }
  const service = format === 'github' ? readGitHub(document, root) : readAzure(document, root, repository);
  // The legs of a matrix, and the aliases of an anchor, share one text.
  const byPlace = new Map<number, Draft[]>();
  for (const draft of service.runs.flatMap((run) => draftsOf(run, service))) {
    const { scalar, start } = firstExcerpt(draft.parts);
    const place = scalar.start + start;
    byPlace.set(place, [...(byPlace.get(place) ?? []), draft]);
  }
  const inOrder = [...byPlace]
    .sort(([a], [b]) => a - b)
    .map(([, drafts], index) => ({ drafts, path: unitPathOf(document.path, index) }));
  const scripts = new Map(
    inOrder.flatMap(({ drafts: [draft], path }) => (draft?.parts.length === 1 ? [[firstExcerpt(draft.parts).scalar, path]] : [])),
  );
  const reading = { ...service, repository, earlier: earlierSteps(service, (script) => scripts.get(script)) };
  return { units: inOrder.map(({ drafts, path }) => unitOf(document, path, drafts, reading)), problems: [], comments };
}

function firstExcerpt(parts: Draft['parts']): Excerpt {
  return parts.find((part) => typeof part !== 'string') as Excerpt;
}

function unitOf(document: Source, path: string, drafts: Draft[], service: Reading): Unit {
  const { parts } = drafts[0] as Draft;
  const { scalar } = firstExcerpt(parts);
  const excerpts: Placed[] = [];
  let text = '';
  for (const part of parts) {
    if (typeof part !== 'string') excerpts.push({ ...part, at: text.length, offsets: offsetsOf(document.text, part.scalar) });
    text += typeof part === 'string' ? part : part.scalar.value.slice(part.start, part.end);
  }
  const { starts, ends } = offsetsOfUnit(excerpts, text.length);
  const placeholders = service.placeholdersIn(text);
  const by = { source: document, start: starts[0] ?? 0, end: ends.at(-1) ?? 0 };
  const names = placeholders.map(({ start, end }) => text.slice(start, end));
  return {
    path,
    text,
    embedding: { document, starts, ends, placeholders, repository: service.repository },
    launches: launchesFor(
      drafts.map(({ run }) => run),
      by,
      names,
      service,
    ),
    keepsLines: parts.length === 1 && scalar.style === 'literal',
    keyStart: scalar.keyStart ?? scalar.start,
    rewrite: (changes) =>
      keepsPlaceholders(text, changes, names, service) ? rewriteAll(document, text, excerpts, changes) : undefined,
  };
}

/** What the service adds takes up no room in the document, and stands beside the nearest excerpt. */
function offsetsOfUnit(excerpts: readonly Placed[], length: number): Offsets {
  const [starts, ends] = [new Array<number>(length), new Array<number>(length)];
  for (const [index, { start, end, at, offsets }] of excerpts.entries()) {
    for (const edges of [starts, ends]) {
      if (index === 0) edges.fill(offsets.starts[start] ?? 0, 0, at);
      edges.fill(offsets.ends[end - 1] ?? 0, at);
    }
    for (let offset = start; offset < end; offset++) {
      starts[at + offset - start] = offsets.starts[offset] ?? 0;
      ends[at + offset - start] = offsets.ends[offset] ?? 0;
    }
  }
  return { starts, ends };
}

/** PowerShell's escapes do not stop the pasting, so a change may neither make a placeholder nor put one behind a backtick. */
function keepsPlaceholders(text: string, changes: readonly Change[], names: readonly string[], service: CiService): boolean {
  return changes.every((change) => {
    const [start, end] = [Math.max(0, change.start - 1), change.end + 3];
    const put = applied(text.slice(start, end), [{ ...change, start: change.start - start, end: change.end - start }]);
    const isKept = service.placeholdersIn(change.text).every((one) => names.includes(change.text.slice(one.start, one.end)));
    return isKept && !/`\$(?:\{\{|\()/.test(put);
  });
}

function rewriteAll(
  document: Source,
  text: string,
  excerpts: readonly Placed[],
  changes: readonly Change[],
): Change[] | undefined {
  const sorted = changes.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const rewritten: Change[] = [];
  let placed = 0;
  for (const excerpt of excerpts) {
    const own = sorted.flatMap((change) => withinExcerpt(text, excerpt, change) ?? []);
    const written = rewriteScalar(document, excerpt.scalar, excerpt.offsets, own);
    if (!written) return undefined;
    rewritten.push(...written);
    placed += own.length;
  }
  return placed === changes.length ? rewritten : undefined;
}

/** The change as one to the scalar's value. It may reach past the excerpt, over quotes that the service adds, if it keeps them. */
function withinExcerpt(text: string, { start, end, at, takes }: Placed, change: Change): Change | undefined {
  const [from, to] = [Math.max(change.start, at), Math.min(change.end, at + end - start)];
  const [before, after] = [text.slice(change.start, from), text.slice(to, change.end)];
  if (from > to || !change.text.startsWith(before) || !change.text.endsWith(after)) return undefined;
  const inner = change.text.slice(before.length, change.text.length - after.length);
  if (takes && !takes.test(inner)) return undefined;
  // The service doubles these quotes itself.
  return { start: from - at + start, end: to - at + start, text: after === "'" ? inner.replaceAll("''", "'") : inner };
}

function commentsIn(document: Source, scalars: readonly Scalar[]): Span[] {
  const { text } = document;
  if (!/pathwise[-:]/i.test(text)) return [];
  const gaps = [0, ...scalars.flatMap((one) => [isBlock(one) ? contentStart(text, one) : one.start, one.end]), text.length];
  return gaps.flatMap((from, index) => {
    const between = index % 2 === 0 ? text.slice(from, gaps[index + 1]) : '';
    return [...between.matchAll(/#.*/g)].map(({ 0: found, index: at }) => ({
      source: document,
      start: from + at,
      end: from + at + found.length,
    }));
  });
}
