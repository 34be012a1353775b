// Each expression is made to name what it named before. The script is evaluated in the workspace as it will be, its paths are
// mended from the folders that they then start from, and this repeats until nothing changes. What is still astray is listed.
import type { Target } from '../paths/target';
import { childOf, nameOf, parentOf, relativeFrom } from '../paths/workspace-path';
import type { Edit } from '../rules/rule';
import type { Statement } from '../syntax/tree';
import { groupBy } from '../values/groups';
import { flatten } from '../values/text';
import type { EditsForMoves, Missed, Move, MoveEdits, ScriptMoveEdits } from './feature-types';
import { type Aim, aimsOf, type ByKey, counterparts, isSame, mayChange, moved, type Plan, referencesAfter } from './moving/aims';
import { editsOf, givenBy } from './moving/mending';
import { folderAfter, workspaceAfter } from './moving/moved-files';
import { bracketsIn, outsideName } from './moving/obstacles';
import { callsWithoutExtension, lostListings, lostMatches } from './moving/strays';
import { withoutDots } from './moving/tidy';
import { analyseCode } from './reach/standalone';
import { moduleFileOf } from './support/modules';
import { distinctRuns, usageOf } from './support/usage';
import type { Workspace } from './workspace';

/** Each round settles at least one more link in a chain of variables and dot-sourced files. */
const maxRounds = 10;

export const editsForMoves: EditsForMoves = (
  workspace,
  path,
  moves,
  future = workspaceAfter(workspace, moves),
  reach = undefined,
) => {
  const script = workspace.script(path);
  const inPart = (code: readonly Statement[]): ScriptMoveEdits => {
    // The targets decide only on a separator that is added.
    const targets: readonly Target[] = keepFolders(moves) ? ['pwsh-windows'] : workspace.targetsOf(path).targets;
    return editsBy({ workspace, path, moves, code, analyses: analyseCode(script, code, targets) }, future);
  };
  if (reach && !reach.needsWhole(path)) return inPart(reach.codeIn(script));
  const plan = { workspace, path, moves, code: undefined, analyses: workspace.analyse(path) };
  if (!reach || moved(plan, path) !== path) return editsBy(plan, future);
  const standsAlone = ({ reference: { node } }: Aim): boolean => {
    const own = node.source === script.source ? script : workspace.project.find(node.source.path);
    return own !== undefined && reach.codeIn(own).some(({ start, end }) => start <= node.start && node.end <= end);
  };
  return editsBy(plan, future, (changing) => (changing.every(standsAlone) ? inPart(reach.codeIn(script)) : undefined));
};

/** `shortcut` may give the edits for the paths that change, and so spare the script a second evaluation. */
function editsBy(plan: Plan, future: Workspace, shortcut?: (changing: readonly Aim[]) => MoveEdits | undefined): ScriptMoveEdits {
  const aims = distinctRuns(plan.analyses).flatMap((analysis) => aimsOf(plan, analysis));
  const strays = [
    ...aims.flatMap((aim) => [...lostModule(plan, aim), ...lostMatches(plan, aim)]),
    ...lostListings(plan, aims),
    ...callsWithoutExtension(plan),
  ];
  // In "$PSScriptRoot\a.ps1 -Quiet", the arguments were taken for part of the name.
  const sound = aims.filter(({ place }) => !/\.\w+\s/.test(nameOf(place)));
  const pieces = sound.flatMap(({ reference: { base, tail } }) => [...base.pieces, ...tail.pieces]);
  const placed = [...new Set(pieces.flatMap((piece) => (piece.kind === 'literal' && piece.origin) || []))];
  const changing = aims.filter((aim) => mayChange(plan, aim));
  const known = changing.length > 0 ? shortcut?.(changing) : { edits: [], missed: [] };
  if (known) return { edits: known.edits, missed: [...strays, ...known.missed], placed };

  // The last script's edits are still open there.
  future.closeAll();
  const { edits, seen } = settle(plan, aims, future);
  return {
    edits: aims[0] ? withoutDots(aims[0].analysis, edits) : edits,
    missed: [...strays, ...aims.flatMap((aim) => missOf(plan, aim, seen))],
    placed,
  };
}

/** The edits that hold once they are made, and the references as they then are. */
function settle(plan: Plan, aims: readonly Aim[], future: Workspace): { edits: Edit[]; seen: ByKey } {
  const sharedBy = (some: readonly Edit[], others: readonly Edit[]): Edit[] => {
    const bySpan = groupBy(others, ({ span }) => span);
    return some.filter(({ span, text }) => bySpan.get(span)?.some((other) => other.text === text));
  };
  const areSame = (some: readonly Edit[], others: readonly Edit[]): boolean =>
    some.length === others.length && sharedBy(some, others).length === some.length;
  let earlier: Edit[] = [];
  let edits = onlyRenamesOthers(plan) ? editsOf(plan, aims, presentReferences(aims)) : [];
  let seen = referencesAfter(plan, future, edits, edits);
  for (let round = 0; ; round++) {
    const next = editsOf(plan, aims, seen);
    if (areSame(next, edits)) return { edits, seen };
    // An edit may hide its own path from the evaluator, and so come and go. That must not cost the others.
    if (round === maxRounds || areSame(next, earlier)) {
      const steady = sharedBy(next, edits);
      return { edits: steady, seen: referencesAfter(plan, future, edits, steady) };
    }
    seen = referencesAfter(plan, future, edits, next);
    [earlier, edits] = [edits, next];
  }
}

/** Paths then start from the same folders as before, which spares a round. */
function onlyRenamesOthers({ workspace: { files }, path, moves }: Plan): boolean {
  return keepFolders(moves) && moves.every(({ from }) => from !== path && files.kindOf(from) === 'file');
}

function keepFolders(moves: readonly Move[]): boolean {
  return moves.every(({ from, to }) => parentOf(from) === parentOf(to));
}

function presentReferences(aims: readonly Aim[]): ByKey {
  return new Map([...groupBy(aims, ({ key }) => key)].map(([key, same]) => [key, same.map(({ reference }) => reference)]));
}

function lostModule(plan: Plan, { analysis, reference, place, wanted }: Aim): Missed[] {
  const { node } = reference;
  const file =
    node.source === analysis.script.source ? moduleFileOf(plan.workspace.files, analysis, reference, place) : undefined;
  const loaded =
    file &&
    moved(plan, file)
      .replace(/\.ps[dm]1$/i, '')
      .toLowerCase();
  if (!loaded || loaded === childOf(wanted, nameOf(wanted)).toLowerCase()) return [];
  return [{ span: node, reason: "Import-Module finds a module in a folder only if its file has the folder's name." }];
}

function missOf(plan: Plan, aim: Aim, seen: ByKey): Missed[] {
  const { workspace, path, moves } = plan;
  const {
    reference,
    start,
    analysis: { script },
  } = aim;
  const span = reference.node.source === script.source ? reference.node : givenBy(reference);
  if (span?.source !== script.source) return [];
  const found = counterparts(plan, aim, seen);
  if (found.length > 0 ? !found.some(({ place }) => isSame(plan, aim, place)) : mayChange(plan, aim))
    return [{ span, reason: reasonFor(plan, aim, found[0]?.base ?? aim.base) }];
  // `"$folder\"` is mostly made to be compared.
  const isIdle =
    !reference.isRelative && /^[\\/]*$/.test(flatten(reference.tail)) && !usageOf(aim.analysis).usesAt.has(reference.node);
  const leavesStart =
    !isIdle &&
    start !== undefined &&
    start === parentOf(path) &&
    folderAfter(workspace.files, moves, path) !== moved(plan, start);
  return leavesStart
    ? [{ span, reason: 'It starts from the location, so it works only if the script is still started from its old folder.' }]
    : [];
}

function reasonFor(plan: Plan, aim: Aim, base: string): string {
  const { reference } = aim;
  const route = relativeFrom(base, aim.wanted);
  if (route === undefined) return 'The new place is on another drive.';
  const outside = outsideName(plan, aim, base);
  if (outside) return `It will start outside the workspace, and the way back in would depend on the folder name ${outside}.`;
  if (/[[\]]/.test(route) && bracketsIn(aim) === 'sometimes')
    return 'The new name has brackets, which one use of this path reads as a pattern and another does not.';
  if (reference.tail.pieces.length === 0) return 'The path is computed, with no text here to rewrite.';
  if ('quoting' in reference.node && reference.node.quoting.startsWith('here')) return 'It is in a here-string.';
  if (givenBy(reference)) return 'A function adds this to whatever folder its caller gives.';
  return 'Its text is computed, or shared with other code that needs it as it is.';
}
