// What a call's parameters were given.
import { countWhile } from '../../syntax/bisect';
import { constantOf } from '../../values/as-text';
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
