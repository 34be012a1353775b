import { type ConditionChoice, type ConditionName, conditionNames, conditionsNamed } from '../evaluate/facts/conditions';
import type { ListComment } from '../syntax/list-comments';
import type { Script } from '../syntax/tree';
import { launchesOf } from '../units/unit';
import type { Options } from './configuration-shape';

type Lists = Pick<Options, 'assume' | 'ruleOut'>;

export const assumeComment: ListComment<ConditionName> = { opening: 'pathwise-assume', noun: 'condition', names: conditionNames };

/** A list of `above` replaces that of `below`, and takes its conditions off the other list. Within one source, `ruleOut` wins. */
export function layerConditions(below: Lists, above: Lists): Partial<ConditionChoice> {
  const without = (list: Lists['assume'], others: Lists['assume'] = []): ConditionChoice['assume'] | undefined =>
    list && conditionsNamed(list).filter((condition) => !conditionsNamed(others).includes(condition));
  const ruleOut = without(above.ruleOut) ?? without(below.ruleOut, above.assume);
  return { assume: without(above.assume ?? below.assume, ruleOut), ruleOut };
}

/** A step is started as its file says. A machine that is made for the job holds nothing of an earlier run, and has no share. */
export function withinJob({ source }: Script, { assume, ruleOut }: ConditionChoice): ConditionChoice {
  const launches = launchesOf(source);
  if (launches.length === 0) return { assume, ruleOut };
  const onHosted = launches.every(({ isHosted }) => isHosted) ? (['rerun', 'share', 'system'] as const) : [];
  return { assume, ruleOut: [...ruleOut, 'elsewhere', 'piped', ...onHosted] };
}
