import type { Target } from '../paths/target';
import { excerpt } from '../values/describe';
import { groupBy } from '../values/groups';
import type { MappedPath } from './feature-types';
import { notesOf } from './path-notes';

export interface MergedUse extends Pick<MappedPath, 'span' | 'command' | 'effect'> {
  /** The alternatives, those with an unknown start last. Where nothing is known, the expression as written. */
  readonly paths: readonly string[];
  /** How much harm it can do, in a few words each. */
  readonly notes: readonly string[];
  /** Empty where it happens on all of the file's targets. */
  readonly onlyOn: readonly Target[];
}

/** A path that only has other slashes than an earlier one is no alternative. */
function withoutRespellings(paths: readonly string[]): string[] {
  const folded = paths.map((path) => path.replaceAll('/', '\\'));
  return paths.filter((_, index) => folded.indexOf(folded[index] ?? '') === index);
}

/** One entry for each place in the script, whatever the number of targets and alternatives. */
export function mergeUses(uses: readonly MappedPath[], targets: readonly Target[]): MergedUse[] {
  const byPlace = groupBy(uses, ({ span, command, effect, details }) =>
    [span.source.path, span.start, command, effect, ...notesOf(details)].join('\0'),
  );
  return [...byPlace.values()].map((group) => {
    const [{ span, command, effect, details }] = group;
    const told = group.some(({ status }) => status !== 'unknown');
    const paths = group
      .toSorted((a, b) => Number(a.anchor === 'unknown') - Number(b.anchor === 'unknown'))
      .map(({ path }) => path);
    const reached = targets.filter((target) => group.some((use) => use.target === target));
    const onlyOn = reached.length < targets.length ? reached : [];
    return { span, command, effect, paths: told ? withoutRespellings(paths) : [excerpt(span)], notes: notesOf(details), onlyOn };
  });
}
