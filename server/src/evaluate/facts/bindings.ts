// What a call's parameters were given.
import { platformOf } from '../../paths/target';
import { countWhile } from '../../syntax/bisect';
import { constantOf, stringsOf } from '../../values/as-text';
import { formOfText } from '../../values/path-facts';
import { truthOf } from '../../values/truth';
import type { Analysis, CommandCall, PathUse } from './facts';
import { callsAt, usesAtSite } from './selection';

export function binds(call: CommandCall | undefined, ...keys: readonly string[]): boolean {
  return keys.some((key) => call?.binding?.bound.has(key));
}

/** Whether a switch is given, and not turned off. */
export function hasSwitch(call: CommandCall | undefined, key: string): boolean {
  const given = call?.binding?.bound.get(key);
  return given !== undefined && truthOf(given.value) !== false;
}

/** A parameter's value in lower case, if it is one known string. */
export function boundWord(call: CommandCall | undefined, key: string): string | undefined {
  return constantOf(call?.binding?.bound.get(key)?.value)?.toLowerCase();
}

/** The run of a command that a use belongs to. */
export function callOfUse(analysis: Analysis, { site, at }: PathUse): CommandCall | undefined {
  const calls = callsAt(analysis, site);
  return calls[countWhile(calls, (call) => call.at.order <= at.order) - 1];
}

/** The first path that one run of a command takes. */
export function useOfCall(analysis: Analysis, { node, at }: CommandCall): PathUse | undefined {
  const uses = usesAtSite(analysis, node);
  return uses[countWhile(uses, (use) => use.at.order < at.order)];
}

/** Whether a call's paths are on a file system; undefined where that is not known. */
export function isOnFileSystem({ target }: Analysis, { binding, at }: CommandCall): boolean | undefined {
  const given = binding?.bound.get('path') ?? binding?.bound.get('literalpath');
  const forms = given ? stringsOf(given.value).map((path) => formOfText(path, platformOf(target))) : [];
  if (forms.some((form) => form === 'drive' || form === 'provider')) return false;
  return at.location.provider !== 'filesystem' || forms.includes(undefined) || (given && forms.length === 0) ? undefined : true;
}
