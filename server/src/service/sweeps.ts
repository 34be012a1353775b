// Work that takes every script of the workspace.
import { unitsIn } from '../ci/documents';
import { UnreadableFile } from '../paths/file-system';
import { nameOf } from '../paths/workspace-path';
import type { Edit } from '../rules/rule';
import { perSource } from '../rules/support/per-run';
import type { Span } from '../syntax/tree';
import type { Move, MoveEdits } from './feature-types';
import { isSigned } from './fixes';
import { linksIn } from './links';
import { editsForMoves } from './moves';
import { inEachUnit, movesInDocument } from './units';
import { scriptName, type Workspace } from './workspace';

export interface Sweep {
  /** The scripts that are open, which count wherever they lie. */
  readonly open: readonly string[];
  /** Awaited before each script; it ends the sweep by throwing. */
  readonly step: (done: number, total: number) => Promise<void>;
  /** A fault costs only the script that it happened in. */
  readonly fault: (path: string, error: unknown) => void;
}

export async function sweepScripts<T>(workspace: Workspace, sweep: Sweep, visit: (path: string) => readonly T[]): Promise<T[]> {
  const found = (workspace.settings.folders ?? []).flatMap((folder) => workspace.scriptsIn(folder));
  const paths = [...new Map([...found, ...sweep.open].map((path) => [workspace.project.keyOf(path), path])).values()];
  const results: (readonly T[])[] = [];
  for (const [done, path] of paths.entries()) {
    await sweep.step(done, paths.length);
    try {
      results.push(visit(path));
    } catch (error) {
      if (!(error instanceof UnreadableFile)) sweep.fault(path, error);
    }
  }
  return results.flat();
}

export function referencesTo(workspace: Workspace, file: string, sweep: Sweep): Promise<Span[]> {
  const { project } = workspace;
  return sweepScripts(workspace, sweep, (path) =>
    inEachUnit(workspace, path, (unit) => linksIn(workspace, unit))
      .filter((link) => project.keyOf(link.file) === project.keyOf(file))
      .map(({ span }) => span),
  );
}

/** Spares the analysis of every script when, in a repository of many languages, a file moves that no script can be about. */
async function mayConcernScripts(workspace: Workspace, moves: readonly Move[], sweep: Sweep): Promise<boolean> {
  if (moves.some(({ from }) => scriptName.test(from) || workspace.files.kindOf(from) !== 'file')) return true;
  // Both the stem and the extension, since a script may compute either.
  const words = moves.flatMap(({ from }) =>
    nameOf(from)
      .toLowerCase()
      .split(/(?=\.[^.]+$)/),
  );
  const mentions = await sweepScripts(workspace, sweep, (path) => {
    const text = workspace.script(path).source.text.toLowerCase();
    return words.filter((word) => text.includes(word));
  });
  return mentions.length > 0;
}

/** One edit for the whole workspace. It is worked out again if a script that it touches changes on the way. */
export async function planMoves(workspace: Workspace, moves: readonly Move[], sweep: Sweep): Promise<MoveEdits> {
  if (!(await mayConcernScripts(workspace, moves, sweep))) return { edits: [], missed: [] };
  for (;;) {
    const plans = await sweepScripts(workspace, sweep, (path) =>
      unitsIn(workspace.script(path)).map(({ source }) => pinned(movesInDocument(editsForMoves(workspace, source.path, moves)))),
    );
    const edits = plans.flatMap((plan) => plan.edits);
    const isCurrent = ({ span: { source } }: Edit): boolean => workspace.project.find(source.path)?.source.text === source.text;
    if (edits.every(isCurrent))
      return reconcile(
        edits,
        plans.flatMap((plan) => plan.missed),
      );
  }
}

/** A node follows an edit to its script, which would hide that the plan was made for an older text. */
function pinned({ edits, missed }: MoveEdits): MoveEdits {
  return { edits: edits.map(({ span: { source, start, end }, text }) => ({ span: { source, start, end }, text })), missed };
}

function inOrder({ span: a }: { span: Span }, { span: b }: { span: Span }): number {
  return Number(a.source.path > b.source.path) - Number(a.source.path < b.source.path) || a.start - b.start || a.end - b.end;
}

/** Several scripts may reach the same text, and need not agree about what it should become. */
function reconcile(proposed: readonly Edit[], alreadyMissed: MoveEdits['missed']): MoveEdits {
  const distinct = proposed.toSorted(inOrder).filter((edit, index, all) => {
    const before = all[index - 1];
    return !before || inOrder(before, edit) !== 0 || before.text !== edit.text;
  });
  const clash = (first: Edit | undefined, second: Edit | undefined): boolean =>
    first !== undefined &&
    first.span.source.path === second?.span.source.path &&
    (second.span.start < first.span.end || inOrder(first, second) === 0);
  const hasSignature = perSource(isSigned);
  const edits: Edit[] = [];
  const missed = [...alreadyMissed];
  for (const [index, edit] of distinct.entries()) {
    const { span } = edit;
    const isDisputed = clash(distinct[index - 1], edit) || clash(edit, distinct[index + 1]);
    if (hasSignature(span.source)) missed.push({ span, reason: "An edit would break the script's signature." });
    else if (isDisputed) missed.push({ span, reason: 'Its uses need different changes.' });
    else edits.push(edit);
  }
  return {
    edits,
    missed: missed.sort(inOrder).filter((one, index, all) => index === 0 || inOrder(all[index - 1] ?? one, one) !== 0),
  };
}
