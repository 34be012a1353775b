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

/** A step on a machine that is made for its job meets nothing of an earlier run, and no share. */
export function withinJob({ source }: Script, { assume, ruleOut }: ConditionChoice): ConditionChoice {
  const launches = launchesOf(source);
  const isHosted = launches.length > 0 && launches.every((launch) => launch.isHosted);
  return { assume, ruleOut: isHosted ? [...ruleOut, 'rerun', 'share'] : ruleOut };
}
