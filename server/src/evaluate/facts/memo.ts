// A run of the evaluator often serves both Windows targets, and most parts of it serve the next run after an edit.
import { type Groups, joinGroups } from '../../values/groups';
import type { Analysis, Facts } from './facts';

let runSlots = 0;

/** Room for the results of one run. */
export function newDerived(): Analysis['derived'] {
  return new Array(runSlots);
}

/** Works a result out once for each run. */
export function perRun<T extends NonNullable<unknown>, Extra = void>(
  compute: (analysis: Analysis, extra: Extra) => T,
): (analysis: Analysis, extra: Extra) => T {
  const slot = runSlots++;
  return (analysis, extra) => (analysis.derived[slot] ??= compute(analysis, extra)) as T;
}

/** Works a result out once for as long as its subject lasts. */
export function perObject<Subject extends object, T extends NonNullable<unknown>>(
  compute: (subject: Subject) => T,
): (subject: Subject) => T {
  const results = new WeakMap<Subject, T>();
  return (subject) => {
    let result = results.get(subject);
    if (result === undefined) results.set(subject, (result = compute(subject)));
    return result;
  };
}

let slots = 0;

export const ofFactsAlone = true;

interface Gathered<T> {
  /** The project's when they were made. */
  readonly rereadings: number;
  readonly results: readonly T[];
}

/**
 * Gathers results from each part of a run, once for as long as that part lasts. They may depend on the part's facts and the
 * platform, but not on the rest of the script. Unless they are `ofFactsAlone`, they may also depend on a node's text and on the disk.
 */
export function perPart<T, Extra = void>(
  compute: (facts: Facts, analysis: Analysis, extra: Extra) => readonly T[],
  isOfFactsAlone = false,
): (analysis: Analysis, extra: Extra) => readonly T[] {
  const slot = slots++;
  return perRun((analysis, extra: Extra) => {
    if (!analysis.parts) return compute(analysis, analysis, extra);
    const all: T[] = [];
    const rereadings = isOfFactsAlone ? 0 : analysis.index.project.rereadings;
    for (const { facts, derived } of analysis.parts) {
      while (derived.length <= slot) derived.push(undefined);
      let gathered = derived[slot] as Gathered<T> | undefined;
      if (gathered?.rereadings !== rereadings)
        derived[slot] = gathered = { rereadings, results: compute(facts, analysis, extra) };
      for (const one of gathered.results) all.push(one);
    }
    return all;
  });
}

/** Groups each part's facts, as `perPart` gathers them, and shows them as one. */
export function groupsPerPart<K, V>(
  group: (facts: Facts) => ReadonlyMap<K, readonly V[]>,
  isOfFactsAlone = false,
): (analysis: Analysis) => Groups<K, V> {
  const groupsOfParts = perPart((facts) => [group(facts)].filter(({ size }) => size > 0), isOfFactsAlone);
  return perRun((analysis) => joinGroups(groupsOfParts(analysis)));
}
