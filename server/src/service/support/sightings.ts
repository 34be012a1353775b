import type { Analysis, CommandCall, Moment, PathUse } from '../../evaluate/facts/facts';
import { fullPathAt, fullPathOfUse } from '../../evaluate/facts/full-paths';
import { hasFailed, textsOfValue } from '../../evaluate/driver/resolve';
import { callsOf } from '../../evaluate/facts/selection';
import { type Failure, isFailure } from '../../paths/outcome';
import { platformOf } from '../../paths/target';
import { framesAt } from '../../evaluate/facts/sequence';
import { isStray } from '../../evaluate/facts/stray-output';
import { unqualified } from '../../syntax/keys';
import { contains, textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { describeText } from '../../values/describe';
import { originalOf } from '../../values/holes';
import { holesOf, leadingHole, loneHole } from '../../values/text';
import { optionsOf, type Single, type Text } from '../../values/value';
import { usageOf, type UsedPath, usesLedBy } from './usage';

/** One string that an expression gave, one time that it was evaluated. */
export interface Sighting {
  readonly path: Text;
  readonly at: Moment;
  /** What reads it as a path, here or later. */
  readonly use: PathUse | undefined;
}

/** More would only repeat the rounds of a loop and the calls of a helper. */
const maxObservations = 24;

const remembered = new WeakMap<Analysis, Map<Node, readonly Sighting[]>>();

/** Those with an unknown start come last. Needs recorded values, unless the node is a use. */
export function sightingsOf(analysis: Analysis, node: Node): readonly Sighting[] {
  const byNode = remembered.get(analysis) ?? new Map<Node, readonly Sighting[]>();
  remembered.set(analysis, byNode);
  const sightings = byNode.get(node) ?? findSightings(analysis, node);
  byNode.set(node, sightings);
  return sightings;
}

function findSightings(analysis: Analysis, node: Node): Sighting[] {
  const uses =
    usageOf(analysis)
      .usesAt.get(node)
      ?.filter(({ site, piped }) => !piped && contains(site, node)) ?? [];
  // New-Item's use has its -Name appended, so the expression's own value comes first.
  const observations: readonly Pick<PathUse, 'value' | 'at'>[] = analysis.values.get(node) ?? uses;
  const all = preferCalls(
    analysis,
    sample(observations).flatMap(({ value, at }) => {
      const texts = value.kind === 'text' ? [value] : textsOfValue(analysis, value, node).texts;
      return texts.map((path) => ({ path, at }));
    }),
  );
  const distinct = new Map<string, (typeof all)[number]>();
  for (const one of all) {
    const key = `${shown(analysis, one.path)}\0${shown(analysis, one.at.location.path)}`;
    const earlier = distinct.get(key);
    // A variable that some branch sets reads the same as where none has. Of one value's alternatives, a handler's come last.
    if (!earlier || (!hasUnset(one.path) && (earlier.at !== one.at || hasUnset(earlier.path)))) distinct.set(key, one);
  }
  const startsUnknown = ({ path }: { path: Text }): number =>
    Number(path.pieces.length === 0 || leadingHole(path)?.role === 'opaque');
  return withoutFailed([...distinct.values()], ({ path }) => isStray(path))
    .sort((a, b) => startsUnknown(a) - startsUnknown(b))
    .map(({ path, at }) => {
      const use = uses[0] ?? firstReader(analysis, node, path);
      // A relative path starts from wherever the session is when it is read, not when it is written.
      return { path, use, at: use && uses.length === 0 && use.at.order > at.order ? use.at : at };
    });
}

function hasUnset(path: Text): boolean {
  return holesOf(path).some(({ reason }) => reason === 'unset');
}

/** What a failed command would have given is no value, as long as another way gives one. */
export function withoutFailed<T extends { readonly path: Text }>(all: readonly T[], isLeftOut: (one: T) => boolean): T[] {
  const sound = all.filter((one) => !hasFailed(one.path) && !isLeftOut(one));
  return sound.length > 0 ? sound : [...all];
}

/** Whether one of the ways to an expression's value passes a command that fails. */
export function mayFailAt({ values }: Analysis, node: Node): boolean {
  const options = sample(values.get(node) ?? []).flatMap(({ value }) => optionsOf(value));
  return options.some((option) =>
    option.kind === 'text' ? hasFailed(option) : option.kind === 'hole' && option.reason === 'failed',
  );
}

/** The last is kept, since that is the one apart from any caller. */
function sample<T>(all: readonly T[]): readonly T[] {
  return all.length <= maxObservations ? all : [...all.slice(0, maxObservations - 1), ...all.slice(-1)];
}

/** The uses of the path that a node gave, or of one below it. */
export function readersOf(analysis: Analysis, node: Node, path: Text): UsedPath[] {
  // All the members of one unknown object look alike, so there the use must spell this very expression.
  const hole = loneHole(path);
  const spelling = hole && !hole.form && !hole.parameter ? textOf(node).toLowerCase() : undefined;
  return usesLedBy(analysis, path).filter(
    ({ use, path: used }) =>
      leadingHole(used)?.name === leadingHole(path)?.name &&
      hasSameNames(path, used) &&
      (spelling === undefined || textOf(use.node).toLowerCase().includes(spelling)),
  );
}

/** Two GUIDs, or any two unknown names in one folder, are not one name. */
function hasSameNames(path: Text, longer: Text): boolean {
  const others = holesOf(longer);
  return holesOf(path).every((one, index) => {
    const other = others[index];
    // One helper makes a new name on each call.
    if (one.role === 'name' && one.reason === 'operation') return other !== undefined && originalOf(other) === originalOf(one);
    return (one.role !== 'name' && (one.role !== 'opaque' || index === 0)) || other?.origin === one.origin;
  });
}

function firstReader(analysis: Analysis, node: Node, path: Text): PathUse | undefined {
  const uses = readersOf(analysis, node, path).map(({ use }) => use);
  return uses.find(({ effect }) => effect) ?? uses.find(({ command }) => !/^(Join|Split)-Path$/.test(command)) ?? uses[0];
}

/** A function is also evaluated apart from its callers. That adds nothing where it is private and all its calls are seen. */
export function preferCalls<T extends { readonly path: Text; readonly at: Moment }>(
  analysis: Analysis,
  all: readonly T[],
): readonly T[] {
  if (all.some((one) => !isCalled(one.at) && hasUnseenCalls(analysis, one, all))) return all;
  const parametersOf = ({ path }: T): boolean[] => holesOf(path).flatMap(({ parameter }) => parameter?.exposed ?? []);
  const given = all.filter((one) => !parametersOf(one).includes(false));
  const kept = given.length > 0 ? given : all;
  if (!kept.some(({ at }) => isCalled(at))) return kept;
  return kept.filter((one) => isCalled(one.at) || parametersOf(one).includes(true));
}

/** Whether a parameter's function is called from another file, or by a call that was not followed. */
function hasUnseenCalls(
  analysis: Analysis,
  { path, at }: Omit<Sighting, 'use'>,
  all: readonly { readonly at: Moment }[],
): boolean {
  const frame = framesAt(at).find(({ kind }) => kind === 'function');
  if (!frame || !holesOf(path).some(({ parameter }) => parameter?.owner === frame.body)) return false;
  const key = unqualified(frame.name.toLowerCase());
  const followed = new Set(all.flatMap((one) => framesAt(one.at).map(({ call }) => call)));
  const isSkipped = ({ node, definition }: CommandCall): boolean => definition?.body === frame.body && !followed.has(node);
  return callsOf(analysis, key).some(isSkipped) || analysis.index.isElsewhere('calls', key, analysis.script.source.path);
}

/** Whether a call led to the function or script that a moment lies in. */
function isCalled(at: Moment): boolean {
  const frame = framesAt(at).find(({ kind }) => kind === 'script' || kind === 'function');
  return frame?.kind === 'script' || frame?.call !== undefined;
}

export function fullPathOf(analysis: Analysis, { path, at, use }: Sighting): Text | Failure {
  return use?.needsFullPath ? fullPathOfUse(analysis, use, path) : fullPathAt(analysis, path, at, use?.consumer ?? 'powershell');
}

/** The full paths of sightings, without those that PowerShell would refuse. */
export function fullPathsOf(analysis: Analysis, sightings: readonly Sighting[]): Text[] {
  return sightings.flatMap((sighting) => {
    const full = sighting.path.pieces.length > 0 ? fullPathOf(analysis, sighting) : undefined;
    return !full || isFailure(full) ? [] : [full];
  });
}

export function shown({ script, target }: Analysis, path: Text): string {
  return describeText(path, { source: script.source, platform: platformOf(target), namesFiles: true });
}

/** The one value, if all are equal. */
export function only<T>(values: readonly T[]): T | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}

/** Every alternative that a node was seen to have, on any target. */
export function valuesSeenAt(analyses: readonly Analysis[], node: Node): Single[] {
  return analyses.flatMap(({ values }) => values.get(node) ?? []).flatMap(({ value }) => optionsOf(value));
}

/** Why an expression has no sightings. */
export function whyUnseen({ values }: Analysis, node: Node): string {
  return values.has(node) ? 'It is empty here.' : 'Pathwise found no way for this code to run on this target.';
}

/** Why PowerShell fails on an expression, if it does so every time. */
export function failureAt({ values }: Analysis, node: Node): string | undefined {
  const observations = values.get(node);
  return observations?.every(({ error }) => error) ? observations[0]?.error : undefined;
}
