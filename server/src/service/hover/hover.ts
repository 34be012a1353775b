import type { Analysis } from '../../evaluate/facts/facts';
import { isFailure } from '../../paths/outcome';
import { platformOf } from '../../paths/target';
import type { Node } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { lineOf } from '../../values/describe';
import { formOfText } from '../../values/path-facts';
import type { HoverAt, LocalPath, Machine, Phrase } from '../feature-types';
import { soleStartOf } from '../starts';
import { declaredPlaceAt } from '../support/declared';
import { pathAt } from '../support/expressions';
import { foldersOf, localPathOf, nearestFirst } from '../support/places';
import { fullPathOf, mayFailAt, only, sightingsOf } from '../support/sightings';
import type { Workspace } from '../workspace';
import { type Answer, answerLines, answersAt } from './answers';
import { isFragment, patternNote, sourcesNote, startNote, useNote, usualNote } from './notes';

/** More lines than this get a scrollbar beside a finding's own hover. */
const maxLines = 6;

const declaredNotes = {
  manifest: ["Relative to the manifest's folder, so the same from any location."],
  using: ["Relative to the script's folder, because ", { code: 'using' }, ' never starts from the location.'],
} satisfies Record<string, Phrase>;

const states: Readonly<Record<LocalPath['state'], string>> = {
  file: 'a file',
  folder: 'a folder',
  absent: 'does not exist',
  unchecked: 'not looked for',
};

export const hoverAt: HoverAt = (workspace, path, offset, machine) => {
  const analyses = workspace.analyse(path, { recordValues: true });
  const cursor = { start: offset, end: offset };
  const declared = declaredPlaceAt(workspace.files, analyses, cursor);
  if (declared)
    return { span: declared.node, lines: [...(declared.local ? [placeOf(declared.local)] : []), declaredNotes[declared.by]] };
  const found = pathAt(analyses, cursor);
  if (!found) return undefined;
  const node = memberOn(analyses, found) ?? found;
  const called = workspace.withCallers(analyses, node);
  const answers = answersAt(workspace.project, called, node);
  const lines = linesAt(answers, called, node, localFor(workspace, called, node, machine));
  return { span: node, lines: [...lines, ...groundNote(workspace, answers, called, node)].slice(0, maxLines) };
};

/** In `$item.FullName`, the string that the item itself would turn into plays no part. */
function memberOn(analyses: readonly Analysis[], node: Node): Node | undefined {
  const around = analyses[0] ? nodesAt(analyses[0].script.body, node.start, node.end) : [];
  return around.find((one) => one.kind === 'member' && one.receiver === node && one.key === 'fullname');
}

/** Why the script is taken to run on a target whose answer differs, or else to start where it does. */
function groundNote(workspace: Workspace, answers: readonly Answer[], analyses: readonly Analysis[], node: Node): Phrase[] {
  const { grounds = [] } = workspace.targetsOf(node.source.path);
  const own = answers.filter(({ targets }) => targets.size < analyses.length);
  const ground = grounds.findLast(({ target }) => own.some(({ targets }) => targets.has(target)));
  if (ground) return [[{ words: ground.words, link: ground.span }, '.']];
  const isFromStart = (analysis: Analysis): boolean =>
    sightingsOf(analysis, node).some(
      ({ path, at, use }) => use && !at.location.origin && formOfText(path, platformOf(analysis.target)) === 'relative',
    );
  const { path } = node.source;
  const [, launch] = (analyses.some(isFromStart) && soleStartOf(workspace, path, workspace.assumptionsFor(path))) || [];
  return launch ? [['The location is where ', { words: lineOf(launch.by, node.source), link: launch.by }, ' starts it.']] : [];
}

function placeOf({ native, state }: LocalPath): Phrase {
  return [{ code: native }, ` (${states[state]})`];
}

function linesAt(answers: readonly Answer[], analyses: readonly Analysis[], node: Node, local: LocalPath | undefined): Phrase[] {
  const head = answerLines(answers, analyses, node);
  const seen = answers.slice(0, head.length).flatMap((answer) => answer.seen.slice(0, 1));
  // A note under several answers must hold for all of them.
  const shared = (notes: readonly (Phrase | undefined)[]): Phrase | undefined =>
    only(notes.map((note) => note?.map((part) => (typeof part === 'string' ? part : (part.code ?? part.words))).join(''))) ===
    undefined
      ? undefined
      : notes[0];
  const pattern = seen[0] && patternNote(seen[0].analysis, node);
  if (pattern) return [...head, pattern, sourcesNote(seen)].filter((line) => line !== undefined);
  const notes = [
    sourcesNote(seen),
    shared(seen.map(startNote)),
    seen.length > 0 && analyses.some((analysis) => mayFailAt(analysis, node))
      ? ['On some runs the command that gives it may fail.']
      : undefined,
    shared(seen.map((one) => useNote(one, node))),
    local ? undefined : shared(seen.map(usualNote)),
  ].filter((note) => note !== undefined);
  if (!local) return [...head, ...notes].slice(0, maxLines);
  const [first] = head[0] ?? [];
  if (typeof first === 'object' && first.code === local.native && head.length === 1)
    return [[...(head[0] ?? []), ` (${states[local.state]})`], ...notes];
  return [...[...head, ...notes].slice(0, maxLines - 1), ['On this machine: ', ...placeOf(local)]];
}

function localFor(workspace: Workspace, analyses: readonly Analysis[], node: Node, machine: Machine): LocalPath | undefined {
  const analysis = nearestFirst(analyses, workspace.files).find((one) => sightingsOf(one, node).length > 0);
  if (!analysis) return undefined;
  const platform = platformOf(analysis.target);
  const locals = sightingsOf(analysis, node).map((sighting) => {
    const isAdrift = sighting.path.pieces.length === 0 || isFragment(analysis, sighting);
    const full = isAdrift ? undefined : fullPathOf(analysis, sighting);
    return !full || isFailure(full)
      ? undefined
      : localPathOf(workspace.files, full, platform, foldersOf(machine, platform), sighting.use?.wildcards ?? false);
  });
  return locals.every((local) => local?.path === locals[0]?.path) ? locals[0] : undefined;
}
