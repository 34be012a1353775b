import { type Target, targets as allTargets, targetTitles } from '../../paths/target';
import type { Launch } from '../../units/launch';
import type { TargetChoice } from './targets';

/** The CI file settles the hosts of a step. Targets that are declared for the scripts at large can only choose among them. */
export function targetsOfStep(launches: readonly Launch[], given: readonly Target[] = []): Omit<TargetChoice, 'problems'> {
  const [first] = launches;
  if (launches.length === 1 && first?.isAssumed) {
    const possible = given.filter((target) => target === first.target || target === 'pwsh-unix');
    if (possible.length > 0)
      return { targets: possible, declared: possible, reason: 'Declared; the file does not name the system.' };
  }
  const named = launches.filter(({ target }) => given.includes(target));
  const chosen = named.length > 0 ? named : launches;
  const targets = allTargets.filter((target) => chosen.some((launch) => launch.target === target));
  const certain = targets.filter((target) => chosen.some((launch) => launch.target === target && !launch.isAssumed));
  const assumed = targets.filter((target) => !certain.includes(target));
  const titles = (some: readonly Target[]): string => some.map((target) => targetTitles[target]).join(' and ');
  const reasons = [
    certain.length > 0 ? `The CI file starts ${titles(certain)}.` : [],
    assumed.length > 0 ? `Assumed: ${titles(assumed)}, since the file does not settle the system.` : [],
  ];
  return { targets, declared: certain, reason: reasons.flat().join(' ') };
}
