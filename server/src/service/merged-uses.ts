import type { Target } from '../paths/target';
import { groupBy } from '../values/groups';
import type { MappedPath } from './feature-types';
import { notesOf } from './path-notes';

export interface MergedUse extends Pick<MappedPath, 'span' | 'command' | 'effect' | 'path'> {
  /** How much harm it can do, in a few words each. */
  readonly notes: readonly string[];
  /** Empty where it happens on all of the file's targets. */
  readonly onlyOn: readonly Target[];
}

/** One entry for the targets that agree but for their slashes. */
export function mergeUses(uses: readonly MappedPath[], targets: readonly Target[]): MergedUse[] {
  const keyOf = ({ span, command, effect, path, details }: MappedPath): string =>
    JSON.stringify([span.start, command, effect, path.replaceAll('/', '\\'), details]);
  return [...groupBy(uses, keyOf).values()].map((group) => {
    const [{ span, command, effect, path, details }] = group;
    const reached = targets.filter((target) => group.some((use) => use.target === target));
    return { span, command, effect, path, notes: notesOf(details), onlyOn: reached.length < targets.length ? reached : [] };
  });
}
