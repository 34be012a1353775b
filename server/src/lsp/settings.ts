import { type ConditionName, conditionNames } from '../evaluate/facts/conditions';
import { type Target, targets } from '../paths/target';
import type { Severity } from '../rules/rule';
import { nameAmong } from '../service/nearest-name';

/** The editor's `pathwise` section. */
export interface Settings {
  readonly targets: readonly Target[] | undefined;
  readonly assume: readonly ConditionName[] | undefined;
  readonly ruleOut: readonly ConditionName[] | undefined;
  readonly rules: Readonly<Record<string, Severity | 'off'>>;
  readonly inlayHints: boolean;
  readonly updatePathsOnRename: boolean;
}

const levels: readonly (Severity | 'off')[] = ['error', 'warning', 'information', 'off'];

function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null ? { ...value } : {};
}

/** An editor sends whatever its user wrote. What is wrong is left out, and said through `complain`. */
export function readSettings(section: unknown, complain: (message: string) => void): Settings {
  const given = fieldsOf(section);
  const listOf = <Name extends string>(setting: string, noun: string, names: readonly Name[]): Name[] | undefined => {
    const list = [given[setting] ?? []].flat().flatMap((written) => {
      const name = nameAmong(names, written);
      if (!name) complain(`pathwise.${setting}: ${JSON.stringify(written)} is not a ${noun}.`);
      return name ?? [];
    });
    return list.length > 0 ? list : undefined;
  };
  const rules: Record<string, Severity | 'off'> = {};
  for (const [id, name] of Object.entries(fieldsOf(given.rules))) {
    const level = nameAmong(levels, name);
    if (level) rules[id.toLowerCase()] = level;
    else complain(`pathwise.rules: the level of ${id} must be one of ${levels.join(', ')}.`);
  }
  return {
    targets: listOf('targets', 'target', targets),
    assume: listOf('assume', 'condition', conditionNames),
    ruleOut: listOf('ruleOut', 'condition', conditionNames),
    rules,
    inlayHints: given.inlayHints !== false,
    updatePathsOnRename: given.updatePathsOnRename !== false,
  };
}
