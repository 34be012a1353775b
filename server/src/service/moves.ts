// Each expression is made to name what it named before. The script is evaluated in the workspace as it will be, its paths are
// mended from the folders that they then start from, and this repeats until nothing changes. What is still astray is listed.
import type { Analysis } from '../evaluate/facts';
import { childOf, parentOf, relativeFrom } from '../paths/workspace-path';
import type { Edit } from '../rules/rule';
import { blame } from '../rules/support/blame';
import { isOnlyFor } from '../rules/support/edits';
import { contains } from '../syntax/positions';
import type { Node, Script, Source } from '../syntax/tree';
import { walk } from '../syntax/walk';
import { flatten, leadingHole, loneHole } from '../values/text';
import type { Literal } from '../values/value';
import type { EditsForMoves, Move, MoveEdits } from './feature-types';
import { applyEdits } from './fixes';
import { afterMoves, folderAfter, workspaceAfter } from './moving/moved-files';
import { respell, type Respelt } from './moving/respell';
import { findEntry, likelyStarts } from './support/places';
import { locate, type Located, locateFrom, type Reference, referencesIn } from './support/references';
import { only } from './support/sightings';
import { addTo, distinctRuns, usageOf, wildcardsOf } from './support/usage';
import { holderOf, nameFor, rewrite, separatorFor, type Written } from './support/writing';
import type { Workspace } from './workspace';

/** Each round settles at least one more link in a chain of variables and dot-sourced files. */
const maxRounds = 10;

interface Plan {
  readonly workspace: Workspace;
  readonly path: string;
  readonly moves: readonly Move[];
  readonly analyses: readonly Analysis[];
}

/** A reference as it is now, with where it must lead after the moves. */
interface Aim extends Located {
  readonly analysis: Analysis;
  readonly reference: Reference;
  /** The same before and after the moves. */
  readonly key: string;
  /** Its place among the references of that key, and their number. */
  readonly turn: readonly [number, number];
  readonly wanted: string;
}

type ByKey = ReadonlyMap<string, readonly Reference[]>;

export const editsForMoves: EditsForMoves = (workspace, path, moves) => {
  const plan = { workspace, path, moves, analyses: workspace.analyse(path) };
  const aims = distinctRuns(plan.analyses).flatMap((analysis) => aimsOf(plan, analysis));
  if (!aims.some((aim) => mayChange(plan, aim))) return { edits: [], missed: [] };

  const future = workspaceAfter(workspace, moves);
  let edits: Edit[] = [];
  const unedited = referencesAfter(plan, future, edits, edits);
  let seen = unedited;
  for (let round = 0; round < maxRounds; round++) {
    const next = editsOf(plan, aims, seen);
    if (next.length === edits.length && next.every(({ span, text }, index) => span === edits[index]?.span && text === edits[index].text)) {
      return { edits, missed: aims.flatMap((aim) => missOf(plan, aim, seen)) };
    }
    seen = referencesAfter(plan, future, edits, next);
    edits = next;
  }
  return { edits: [], missed: aims.flatMap((aim) => missOf(plan, aim, unedited)) };
};

function moved({ workspace, moves }: Plan, place: string): string {
  return afterMoves(workspace.files, moves, place);
}

const ordinals = new WeakMap<Script, ReadonlyMap<Node, number>>();

/** Rewriting strings leaves the other nodes of a tree in their order. */
function ordinalOf(script: Script, node: Node): number | undefined {
  if (!ordinals.has(script)) {
    const all = new Map<Node, number>(script.usings.map(({ name }, index) => [name, index]));
    walk(script.body, (inner) => void all.set(inner, all.size));
    ordinals.set(script, all);
  }
  return ordinals.get(script)?.get(node);
}

function byKey(workspace: Workspace, analysis: Analysis, futurePath: (path: string) => string): ByKey {
  const groups = new Map<string, Reference[]>();
  for (const reference of referencesIn(analysis)) {
    const { node, isRelative } = reference;
    const script = node.source === analysis.script.source ? analysis.script : workspace.project.find(node.source.path);
    const ordinal = script && ordinalOf(script, node);
    const file = workspace.project.keyOf(futurePath(node.source.path));
    if (ordinal !== undefined) addTo(groups, `${analysis.target} ${ordinal} ${isRelative} ${file}`, reference);
  }
  return groups;
}

function aimsOf(plan: Plan, analysis: Analysis): Aim[] {
  const { workspace, path } = plan;
  const starts = likelyStarts(workspace, path);
  return [...byKey(workspace, analysis, (file) => moved(plan, file))].flatMap(([key, references]) => references.flatMap((reference, index) => {
    const located = locate(workspace.files, reference, starts);
    const own = loneHole(reference.base);
    // A script that names just its own folder means wherever it lies.
    if (!located || (own?.role === 'script' && own.up === 0 && reference.tail.pieces.length === 0 && !isJoined(analysis, reference))) return [];
    const spelt = findEntry(workspace.files, located.place, reference.platform)?.path ?? located.place;
    const wanted = moved(plan, spelt) === spelt ? moved(plan, located.place) : moved(plan, spelt);
    return [{ ...located, analysis, reference, key, turn: [index, references.length] as const, wanted }];
  }));
}

function isJoined(analysis: Analysis, { node, isComplete }: Reference): boolean {
  return !isComplete && usageOf(analysis).joinsAt.has(node);
}

/** Spares the scripts whose paths all keep their way, as when a folder moves with everything that they name. */
function mayChange(plan: Plan, { reference, base, place, start, wanted }: Aim): boolean {
  const { workspace: { files }, moves, path } = plan;
  const keepsWay = (from: string, to: string | undefined): boolean => to !== undefined && relativeFrom(from, place) === relativeFrom(to, wanted);
  if (!keepsWay(base, moved(plan, base))) return true;
  const first = leadingHole(reference.base);
  const anchor = first?.role === 'script' ? first.name : start;
  if (anchor === undefined) return wanted !== place;
  const owners = [path, reference.node.source.path].filter((script) => parentOf(script) === anchor);
  return !keepsWay(anchor, moved(plan, anchor)) || owners.some((script) => !keepsWay(anchor, folderAfter(files, moves, script)));
}

function referencesAfter(plan: Plan, future: Workspace, earlier: readonly Edit[], edits: readonly Edit[]): ByKey {
  const { source: own } = plan.workspace.script(plan.path);
  const texts = new Map<Source, Edit[]>([own, ...earlier.map(({ span }) => span.source)].map((source) => [source, []]));
  for (const edit of edits) addTo(texts, edit.span.source, edit);
  for (const [source, its] of texts) future.setBuffer(moved(plan, source.path), applyEdits(source.text, its));
  const { targets } = plan.workspace.targetsOf(plan.path);
  future.configure({ ...future.settings, flagTargets: targets });
  return new Map(future.analyse(moved(plan, plan.path)).flatMap((analysis) => [...byKey(future, analysis, (file) => file)]));
}

/** What the same expression gives after the moves: at the same turn, or at all of them if their number has changed. */
function counterparts(plan: Plan, { key, turn: [index, count], start }: Aim, seen: ByKey): Located[] {
  const all = seen.get(key) ?? [];
  return (all.length === count ? all.slice(index, index + 1) : all)
    .flatMap((reference) => locateFrom(plan.workspace.files, reference, start && moved(plan, start)) ?? []);
}

function isSame({ workspace: { project } }: Plan, { place, wanted, reference }: Aim, other: string): boolean {
  // A rename that only changes letter case is still followed.
  if (wanted !== place && wanted.toLowerCase() === place.toLowerCase()) return other === wanted;
  return reference.platform === 'windows' ? other.toLowerCase() === wanted.toLowerCase() : project.keyOf(other) === project.keyOf(wanted);
}

/** A string is rewritten only if every path that it is part of wants the same of it. */
function editsOf(plan: Plan, aims: readonly Aim[], seen: ByKey): Edit[] {
  const votes = new Map<Written, string[]>();
  const allowed = new Set<Written>();
  for (const aim of aims) {
    const base = only(counterparts(plan, aim, seen).map((located) => located.base));
    const changes = base === undefined ? undefined : changesFor(plan, aim, base);
    for (const piece of changes ? aim.reference.tail.pieces : []) {
      if (piece.kind === 'hole' || !piece.origin) continue;
      addTo(votes, piece.origin, changes?.find(({ written }) => written === piece.origin)?.value ?? piece.origin.value);
    }
    for (const { piece, written } of changes ?? []) if (mayEdit(plan, aim, piece)) allowed.add(written);
  }
  const values = new Map<Script, Map<Written, string>>();
  for (const written of allowed) {
    const script = scriptOf(plan, written);
    const value = only(votes.get(written) ?? []);
    if (script && value !== undefined && holderOf(script, written)) values.set(script, (values.get(script) ?? new Map()).set(written, value));
  }
  return [...values].flatMap(([script, its]) => rewrite(script, its) ?? []);
}

function scriptOf({ workspace, analyses: [analysis] }: Plan, { source }: Node): Script | undefined {
  const script = source === analysis?.script.source ? analysis.script : workspace.project.find(source.path);
  return script?.source === source ? script : undefined;
}

function changesFor(plan: Plan, aim: Aim, base: string): Respelt[] | undefined {
  const { reference: { tail, isRelative, node }, analysis } = aim;
  const old = flatten(tail);
  if (isSame(plan, aim, childOf(base, relativeFrom(aim.base, aim.place) ?? ''))) return [];
  const route = relativeFrom(base, aim.wanted);
  if (route === undefined || old === '') return undefined;
  const wildcards = wildcardsOf(analysis, [aim.reference.path]);
  const kept = new Set(old.split(/[\\/]/));
  const names = (route || '.').split('/').map((name) => (kept.has(name) ? name : nameFor(name, wildcards)));
  if (!names.every((name) => name !== undefined)) return undefined;
  // A bare name would be looked up on PATH, or among the installed modules.
  const isRun = isRelative && names.length === 1 && usageOf(analysis).usesAt.get(node)?.some(({ effect }) => effect === 'run');
  const needsDot = (isRun || /^[\\/]?\.[\\/]/.test(old)) && names[0] !== '..' && names[0] !== '.';
  const sample = tail.pieces.map((piece) => (piece.kind === 'literal' ? piece.origin?.value ?? '' : '')).join('');
  const isFormat = (written: Written): boolean => node.kind === 'binary' && node.operator === '-f' && contains(node.left, written);
  return respell(tail, needsDot ? ['.', ...names] : names, separatorFor(plan.analyses, sample), (text, written) =>
    (isFormat(written) ? text.replace(/[{}]/g, '$&$&') : text));
}

/** The argument by which a caller gave the folder, if one did. */
function givenBy({ node, at, base }: Reference): Node | undefined {
  const [cause] = base.pieces;
  const blamed = at && cause && blame(node, at, cause).node;
  return blamed === node ? undefined : blamed;
}

/** Text that other callers, or other readers of a variable, also depend on must stay as it is. */
function mayEdit(plan: Plan, { reference, analysis }: Aim, piece: Literal): boolean {
  const { node, at, tail, isRelative } = reference;
  const { origin } = piece;
  if (!origin) return false;
  if (contains(node, origin)) return !givenBy(reference);
  if (isRelative && piece === tail.pieces[0] && /[\\/.]/.test(piece.text) && !usageOf(analysis).continuingWith.has(origin)) return true;
  const script = scriptOf(plan, origin);
  return (at !== undefined && contains(blame(node, at, piece).node, origin)) || (script !== undefined && isOnlyFor(script, piece, node));
}

function missOf(plan: Plan, aim: Aim, seen: ByKey): MoveEdits['missed'] {
  const { workspace, path, moves } = plan;
  const { reference, start, analysis: { script } } = aim;
  const span = reference.node.source === script.source ? reference.node : givenBy(reference);
  if (span?.source !== script.source) return [];
  const found = counterparts(plan, aim, seen);
  if (found.length > 0 ? !found.some(({ place }) => isSame(plan, aim, place)) : mayChange(plan, aim)) return [{ span, reason: reasonFor(aim) }];
  const leavesStart = start !== undefined && start === parentOf(path) && folderAfter(workspace.files, moves, path) !== moved(plan, start);
  return leavesStart ? [{ span, reason: "It starts from the location, so it works only if the script is still started from its old folder." }] : [];
}

function reasonFor({ reference, base, wanted }: Aim): string {
  if (relativeFrom(base, wanted) === undefined) return 'The new place is on another drive.';
  if (reference.tail.pieces.length === 0) return 'The path is computed, with no text here to rewrite.';
  if (givenBy(reference)) return 'A function adds this to whatever folder its caller gives.';
  return 'Its text is computed, or shared with other code that needs it as it is.';
}
