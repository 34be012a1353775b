// One edit for the whole workspace, and one list of all that it leaves.
import { unitsIn } from '../../ci/documents';
import type { Edit } from '../../rules/rule';
import { perObject } from '../../evaluate/facts/memo';
import { countWhile } from '../../syntax/bisect';
import type { Source, Span } from '../../syntax/tree';
import type { Missed, Move, MoveEdits, ScriptMoveEdits } from '../feature-types';
import { editsForMoves } from '../moves';
import { type Reach, scriptsReaching } from '../reach/reach';
import { type Sweep, sweepFiles } from '../sweeps';
import { movesInDocument, toDocument } from '../units';
import { scriptName, type Workspace } from '../workspace';
import { harmToFile, misreadingOf } from './harm';
import { mentionsOf } from './mentions';
import { afterMoves, workspaceAfter } from './moved-files';

/** For files that are about to move. It is worked out again if a script that it touches changes on the way. */
export async function planMoves(workspace: Workspace, moves: readonly Move[], sweep: Sweep): Promise<MoveEdits> {
  const mentions = await mentionsOf(workspace, moves, sweep);
  const reach = await scriptsFor(workspace, moves, sweep);
  let shared: { readonly stamp: number; readonly future: Workspace } | undefined;
  const future = (): Workspace => {
    const { stamp } = workspace.project;
    if (shared?.stamp !== stamp) shared = { stamp, future: workspaceAfter(workspace, moves) };
    return shared.future;
  };
  for (;;) {
    const plans = await sweepFiles(workspace, reach.scripts, sweep, (path) =>
      unitsIn(workspace.script(path)).map(({ source }) => pinned(editsForMoves(workspace, source.path, moves, future(), reach))),
    );
    const proposed = plans.flatMap((plan) => plan.edits);
    if (!areCurrent(workspace, proposed)) continue;
    const { edits, missed: refused } = reconcile(workspace, proposed, sweep);
    const missed = [...plans.flatMap((plan) => plan.missed), ...refused];
    const isKnown = overlapsAny([...proposed, ...missed].map(({ span }) => span).concat(plans.flatMap((plan) => plan.placed)));
    return { edits, missed: withoutRepeats([...missed, ...mentions.filter(({ span }) => !isKnown(span))]) };
  }
}

/** For files that have moved already: planned in the workspace as it was, for the files where they are now. */
export async function planAfterMoves(workspace: Workspace, moves: readonly Move[], sweep: Sweep): Promise<MoveEdits> {
  const backwards = moves.map(({ from, to }) => ({ from: to, to: from }));
  const open = sweep.open.map((path) => afterMoves(workspace.files, backwards, path));
  const sourceNow = perObject(({ path, text }: Source) => ({ path: afterMoves(workspace.files, moves, path), text }));
  const now = <T extends { span: Span }>(item: T): T => ({
    ...item,
    span: { ...item.span, source: sourceNow(item.span.source) },
  });
  for (;;) {
    const { edits, missed } = await planMoves(workspaceAfter(workspace, backwards), moves, { ...sweep, open });
    const plan = { edits: edits.map(now), missed: missed.map(now) };
    if (areCurrent(workspace, plan.edits)) return plan;
  }
}

/** A script that moves has its own paths mended, even if it is ignored or excluded. */
async function scriptsFor(workspace: Workspace, moves: readonly Move[], sweep: Sweep): Promise<Reach> {
  const paths = moves.flatMap(({ from }) => (scriptName.test(from) ? from : workspace.scriptsIn(from)));
  const moving = paths.map((from) => ({ from, to: afterMoves(workspace.files, moves, from) }));
  const reach = await scriptsReaching(workspace, moves, sweep, moving);
  return { ...reach, scripts: [...paths, ...reach.scripts] };
}

/** A node follows an edit to its script, which would hide that the plan was made for an older text. */
function pinned(plan: ScriptMoveEdits): ScriptMoveEdits {
  const { edits, missed } = movesInDocument(plan);
  return {
    edits: edits.map(({ span: { source, start, end }, text }) => ({ span: { source, start, end }, text })),
    missed,
    placed: toDocument(plan.placed) ?? [],
  };
}

function areCurrent({ project }: Workspace, edits: readonly Edit[]): boolean {
  const sources = new Set(edits.map(({ span }) => span.source));
  return [...sources].every(({ path, text }) => project.find(path)?.source.text === text);
}

function compare(a: Span, b: Span): number {
  return Number(a.source.path > b.source.path) - Number(a.source.path < b.source.path) || a.start - b.start || a.end - b.end;
}

const inOrder = (a: { span: Span }, b: { span: Span }): number => compare(a.span, b.span);

function withoutRepeats(missed: readonly Missed[]): Missed[] {
  return missed.toSorted(inOrder).filter((one, index, all) => index === 0 || inOrder(all[index - 1] ?? one, one) !== 0);
}

function overlapsAny(spans: readonly Span[]): (span: Span) => boolean {
  // Each is stretched to the furthest end so far, so that the last to start before a place tells of all.
  const stretched: Span[] = [];
  for (const { source, start, end } of spans.toSorted(compare)) {
    const last = stretched.at(-1);
    stretched.push({ source, start, end: last?.source.path === source.path ? Math.max(last.end, end) : end });
  }
  return ({ source, start, end }) => {
    const last = stretched[countWhile(stretched, (one) => compare(one, { source, start: end, end: -1 }) < 0) - 1];
    return last?.source.path === source.path && last.end > start;
  };
}

/** Several scripts may reach the same text, and need not agree about what it should become. */
function reconcile(workspace: Workspace, proposed: readonly Edit[], sweep: Sweep): MoveEdits {
  const { project } = workspace;
  const distinct = proposed.toSorted(inOrder).filter((edit, index, all) => {
    const before = all[index - 1];
    return !before || inOrder(before, edit) !== 0 || before.text !== edit.text;
  });
  const clash = (first: Edit | undefined, second: Edit | undefined): boolean =>
    first !== undefined &&
    first.span.source.path === second?.span.source.path &&
    (second.span.start < first.span.end || inOrder(first, second) === 0);
  const open = new Set(sweep.open.map((path) => project.keyOf(path)));
  const harmTo = perObject((source: Source) => ({ reason: harmToFile(workspace, source, open.has(project.keyOf(source.path))) }));
  const edits: Edit[] = [];
  const missed: Missed[] = [];
  for (const [index, edit] of distinct.entries()) {
    const { span } = edit;
    const isDisputed = clash(distinct[index - 1], edit) || clash(edit, distinct[index + 1]);
    const reason =
      harmTo(span.source).reason ?? (isDisputed ? 'Its uses need different changes.' : misreadingOf(workspace, edit));
    if (reason) missed.push({ span, reason });
    else edits.push(edit);
  }
  return { edits, missed };
}
