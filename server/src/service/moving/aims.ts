// Where each path of a script must lead after the moves, and where it does lead once some edits are made.
import { analyse } from '../../evaluate/driver/analyse';
import type { Analysis } from '../../evaluate/facts/facts';
import { perObject } from '../../evaluate/facts/memo';
import { parentOf, relativeFrom } from '../../paths/workspace-path';
import type { Edit } from '../../rules/rule';
import type { Node, Script, Source, Statement } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { documentPathOf, launchesOf } from '../../units/unit';
import { addTo } from '../../values/groups';
import { placeOf } from '../../values/path-facts';
import { leadingHole, loneHole } from '../../values/text';
import type { Move } from '../feature-types';
import { applyEdits } from '../fixes';
import { analyseCode } from '../reach/standalone';
import { locate, type Located, locateFrom } from '../support/locate';
import { findEntry, likelyStarts } from '../support/places';
import { otherProgramArguments, type Reference, referencesIn } from '../support/references';
import { distinctRuns, usageOf } from '../support/usage';
import { editsInDocument } from '../units';
import type { Workspace } from '../workspace';
import { afterMoves, folderAfter } from './moved-files';

export interface Plan {
  readonly workspace: Workspace;
  readonly path: string;
  readonly moves: readonly Move[];
  /** All that is evaluated of the script, unless that is the whole. */
  readonly code: readonly Statement[] | undefined;
  readonly analyses: readonly Analysis[];
}

/** A reference as it is now, with where it must lead after the moves. */
export interface Aim extends Located {
  readonly analysis: Analysis;
  readonly reference: Reference;
  /** The same before and after the moves. */
  readonly key: string;
  /** Its place among the references of that key, and their number. */
  readonly turn: readonly [number, number];
  readonly wanted: string;
}

export type ByKey = ReadonlyMap<string, readonly Reference[]>;

export function moved({ workspace, moves }: Plan, place: string): string {
  const document = documentPathOf(place);
  return afterMoves(workspace.files, moves, document) + place.slice(document.length);
}

/** Rewriting strings leaves the other nodes of a tree in their order. */
const ordinalsIn = perObject(({ usings, body }: Script): ReadonlyMap<Node, number> => {
  const all = new Map<Node, number>(usings.map(({ name }, index) => [name, index]));
  walk(body, (inner) => void all.set(inner, all.size));
  return all;
});

function byKey(
  workspace: Workspace,
  analysis: Analysis,
  references: readonly Reference[],
  futurePath: (path: string) => string,
): ByKey {
  const groups = new Map<string, Reference[]>();
  for (const reference of references) {
    const { node, isRelative } = reference;
    const script = node.source === analysis.script.source ? analysis.script : workspace.project.find(node.source.path);
    const ordinal = script && ordinalsIn(script).get(node);
    const file = workspace.project.keyOf(futurePath(node.source.path));
    if (ordinal !== undefined) addTo(groups, `${analysis.target} ${ordinal} ${isRelative} ${file}`, reference);
  }
  return groups;
}

export function aimsOf(plan: Plan, analysis: Analysis): Aim[] {
  const { workspace, path } = plan;
  const starts = likelyStarts(workspace, path);
  return [...byKey(workspace, analysis, referencesIn(analysis), (file) => moved(plan, file))].flatMap(([key, references]) =>
    references.flatMap((reference, index) => {
      const located = locate(workspace.files, reference, starts);
      const own = loneHole(reference.base);
      // A script that names just its own folder means wherever it lies.
      if (
        !located ||
        (own?.role === 'script' && own.up === 0 && reference.tail.pieces.length === 0 && !isJoined(analysis, reference))
      )
        return [];
      const spelt = findEntry(workspace.files, located.place, reference.platform)?.path ?? located.place;
      const wanted = moved(plan, spelt) === spelt ? moved(plan, located.place) : moved(plan, spelt);
      return [{ ...located, analysis, reference, key, turn: [index, references.length] as const, wanted }];
    }),
  );
}

function isJoined(analysis: Analysis, { node, isComplete }: Reference): boolean {
  return !isComplete && usageOf(analysis).joinsAt.has(node);
}

/** Spares the scripts whose paths all keep their way, as when a folder moves with everything that they name. */
export function mayChange(plan: Plan, { reference, base, place, start, wanted }: Aim): boolean {
  const {
    workspace: { files },
    moves,
    path,
  } = plan;
  const keepsWay = (from: string, to: string | undefined): boolean =>
    to !== undefined && relativeFrom(from, place) === relativeFrom(to, wanted);
  if (!keepsWay(base, moved(plan, base))) return true;
  const first = leadingHole(reference.base);
  const anchor = first?.role === 'script' ? first.name : start;
  if (anchor === undefined) return wanted !== place;
  const owners = [path, reference.node.source.path].filter((script) => parentOf(script) === anchor);
  return !keepsWay(anchor, moved(plan, anchor)) || owners.some((script) => !keepsWay(anchor, folderAfter(files, moves, script)));
}

export function referencesAfter(plan: Plan, future: Workspace, earlier: readonly Edit[], edits: readonly Edit[]): ByKey {
  const { source: own } = plan.workspace.script(plan.path);
  const touched = [own, ...earlier.map(({ span }) => span.source)];
  const texts = new Map<Source, Edit[]>(touched.map((source) => [source.embedding?.document ?? source, []]));
  for (const edit of editsInDocument(edits) ?? []) addTo(texts, edit.span.source, edit);
  for (const [source, its] of texts) future.setBuffer(moved(plan, source.path), applyEdits(source.text, its));
  return new Map(
    analysesAfter(plan, future).flatMap((analysis) => [
      ...byKey(future, analysis, [...referencesIn(analysis), ...otherProgramArguments(analysis)], (file) => file),
    ]),
  );
}

/** As the script was evaluated before, so that each expression comes up as often. */
function analysesAfter(plan: Plan, future: Workspace): Analysis[] {
  const path = moved(plan, plan.path);
  const [before, after] = [plan.workspace.script(plan.path), future.script(path)];
  const targets = distinctRuns(plan.analyses).map(({ target }) => target);
  if (plan.code) {
    const wanted = new Set(plan.code.map((node) => ordinalsIn(before).get(node)));
    const code = [...ordinalsIn(after)].flatMap(([node, ordinal]) => (wanted.has(ordinal) ? (node as Statement) : []));
    return analyseCode(after, code, targets);
  }
  // A step's working directory is mended on its own.
  const [start] = launchesOf(before.source).flatMap(({ location }) => (location && placeOf(location)) ?? []);
  return analyse(
    future.project,
    after,
    targets,
    future.assumptionsFor(path, start ? { locationFolder: moved(plan, start) } : {}),
  );
}

/** What the same expression gives after the moves: at the same turn, or at all of them if their number has changed. */
export function counterparts(plan: Plan, { key, turn: [index, count], start }: Aim, seen: ByKey): Located[] {
  const all = seen.get(key) ?? [];
  return (all.length === count ? all.slice(index, index + 1) : all).flatMap(
    (reference) => locateFrom(plan.workspace.files, reference, start && moved(plan, start)) ?? [],
  );
}

export function isSame({ workspace: { project } }: Plan, { place, wanted, reference }: Aim, other: string): boolean {
  // A rename that only changes letter case is still followed.
  if (wanted !== place && wanted.toLowerCase() === place.toLowerCase()) return other === wanted;
  return reference.platform === 'windows'
    ? other.toLowerCase() === wanted.toLowerCase()
    : project.keyOf(other) === project.keyOf(wanted);
}
