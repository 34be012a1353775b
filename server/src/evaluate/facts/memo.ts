// A run of the evaluator often serves both Windows targets, and most parts of it serve the next run after an edit.
import { type Groups, joinGroups } from '../../values/groups';
import type { Analysis, Facts } from './facts';

let runSlots = 0;

/** Room for the results of one run. */
export function newDerived(): Analysis['derived'] {
  return new Array(runSlots);
}

/** Works a result out once for each run. */
export function perRun<T extends object, Extra = void>(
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

/** The first slot of a part has the project's `rereadings` when its results were made. */
let slots = 1;
const none: readonly never[] = [];

/**
 * Gathers results from each part of a run, once for as long as that part lasts. They may depend on the part's facts, the
 * platform and the disk, but not on the rest of the script.
 */
export function perPart<T, Extra = void>(
  compute: (facts: Facts, analysis: Analysis, extra: Extra) => readonly T[],
): (analysis: Analysis, extra: Extra) => readonly T[] {
  const slot = slots++;
  return perRun((analysis, extra: Extra) => {
    if (!analysis.parts) return compute(analysis, analysis, extra);
    const all: T[] = [];
    const { rereadings } = analysis.index.project;
    for (const { facts, derived } of analysis.parts) {
      if (derived[0] !== rereadings) derived.splice(0, derived.length, rereadings);
      while (derived.length <= slot) derived.push(undefined);
      if (!derived[slot]) {
        const results = compute(facts, analysis, extra);
        derived[slot] = results.length > 0 ? results : none;
      }
      for (const one of derived[slot] as readonly T[]) all.push(one);
    }
    return all;
  });
}

/** Groups each part's facts, as `perPart` gathers them, and shows them as one. */
export function groupsPerPart<K, V>(group: (facts: Facts) => ReadonlyMap<K, readonly V[]>): (analysis: Analysis) => Groups<K, V> {
  const groupsOfParts = perPart((facts) => [group(facts)].filter(({ size }) => size > 0));
  return perRun((analysis) => joinGroups(groupsOfParts(analysis)));
}
