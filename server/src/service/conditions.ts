import { type ConditionChoice, type ConditionName, conditionNames, conditionsNamed } from '../evaluate/facts/conditions';
import type { ListComment } from '../syntax/list-comments';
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
