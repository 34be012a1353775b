import type { Analysis, CommandCall, Frame, Moment, PathUse } from '../../evaluate/facts';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { known } from '../../values/text';
import { truthOf } from '../../values/truth';
import { guardsAt } from './values';

const callsByNode = new WeakMap<readonly CommandCall[], Map<Node, CommandCall[]>>();

/** The run of a command that a use belongs to. */
export function callOfUse({ commands }: Analysis, { site, at }: PathUse): CommandCall | undefined {
  if (site.kind !== 'command') return undefined;
  let index = callsByNode.get(commands);
  if (!index) callsByNode.set(commands, (index = groupBy(commands, (call) => call.node)));
  return index.get(site)?.findLast((call) => call.at.order <= at.order);
}

export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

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
  const value = call?.binding?.bound.get(key)?.value;
  return value?.kind === 'text' ? known(value)?.toLowerCase() : undefined;
}

/** What a `New-Item` makes. `-ItemType` takes any prefix of a type's name. */
export function itemTypeOf(call: CommandCall | undefined): 'file' | 'directory' | 'symboliclink' | 'junction' | undefined {
  if (call?.key !== 'new-item') return undefined;
  const type = binds(call, 'itemtype') ? boundWord(call, 'itemtype') : call.binding?.incomplete ? undefined : 'file';
  if (type === 'container') return 'directory';
  return type ? (['file', 'directory', 'symboliclink', 'junction'] as const).find((name) => name.startsWith(type)) : undefined;
}

/** The frame and its callers, the innermost first. */
export function framesAt({ frame }: Moment): Frame[] {
  const frames: Frame[] = [];
  for (let one: Frame | undefined = frame; one; one = one.parent) frames.push(one);
  return frames;
}

/** Inside a Pester block, where odd paths are what is being tested. */
export function isInPester(at: Moment): boolean {
  return framesAt(at).some(
    ({ call }) => call?.kind === 'command' && call.name.kind === 'string' && /^(it|describe|context)$/i.test(call.name.value),
  );
}

/** Whether one run can pass both moments: they start from one entry point, and lie on no two sides of a condition. */
export function onOneRun(a: Moment, b: Moment): boolean {
  if (framesAt(a).at(-1) !== framesAt(b).at(-1)) return false;
  const others = guardsAt(b);
  return !guardsAt(a).some(({ condition, holds }) =>
    others.some((other) => other.condition === condition && other.holds !== holds),
  );
}

/** Whether the text of a condition that holds here matches. */
export function isGuardedBy(at: Moment, pattern: RegExp): boolean {
  return guardsAt(at).some(({ condition }) => pattern.test(textOf(condition)));
}
