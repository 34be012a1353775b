import { isTarget, type Target } from '../paths/target';
import type { Severity } from '../rules/rule';

/** The editor's `pathwise` section. */
export interface Settings {
  readonly targets: readonly Target[] | undefined;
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
  const targets: Target[] = [];
  for (const name of [given.targets ?? []].flat()) {
    if (typeof name === 'string' && isTarget(name)) targets.push(name);
    else complain(`pathwise.targets: ${JSON.stringify(name)} is not a target.`);
  }
  const rules: Record<string, Severity | 'off'> = {};
  for (const [id, name] of Object.entries(fieldsOf(given.rules))) {
    const level = levels.find((known) => known === name);
    if (level) rules[id] = level;
    else complain(`pathwise.rules: the level of ${id} must be one of ${levels.join(', ')}.`);
  }
  return {
    targets: targets.length > 0 ? targets : undefined,
    rules,
    inlayHints: given.inlayHints !== false,
    updatePathsOnRename: given.updatePathsOnRename !== false,
  };
}
