// What each use of a path does to the disk. It follows from the catalogue's effect, and for a few cmdlets from their switches.
import type { Effect } from '../../catalog/types';
import type { Node } from '../../syntax/tree';
import { known } from '../../values/text';
import { truthOf } from '../../values/truth';
import { type Entry } from '../../values/value';
import type { Access, Action, Argument, Binding, PathUse } from '../facts/facts';
import { placesNamedBy } from '../facts/places';
import { afterAccess, afterUnseenCode } from '../state/disk';
import type { Machine } from '../state/machine';

type Bound = Binding['bound'];
type Given = Pick<PathUse, 'node' | 'value' | 'site' | 'command' | 'paths'> & Partial<Access>;

const actions: Readonly<Record<Exclude<Effect, 'write'>, Action>> = {
  read: 'need',
  run: 'need',
  enter: 'need',
  test: 'ask',
  delete: 'remove',
};

/** Commands that write to an item which must be there already. */
const changers = /^(Clear|Update|Unblock)-|-ItemProperty$|^Set-(Acl|Auth|Item)|::(Set|Encrypt|Decrypt)/;

/** Commands that make an empty folder. Any other that writes to a folder puts something in it. */
const folderMakers = /^(New-Item|mkdir|md)$|CreateDirectory$|^DirectoryInfo\.Create$/i;

export const noSwitches: Bound = new Map();

export function recordAccess(m: Machine, use: Given, bound: Bound, action = actionOf(use, bound)): void {
  if (!action) return;
  const { node, site, command, parameter, effect, value, paths } = use;
  const { consumer = 'powershell', wildcards = false, piped = false, at = m.now() } = use;
  const entry = entryOf(use, bound);
  const access: Access = {
    node,
    site,
    command,
    parameter,
    consumer,
    effect,
    entry,
    wildcards,
    piped,
    value,
    paths,
    at,
    leadsTo: undefined,
    action,
    bound,
    program: use.program,
  };
  m.facts.accesses.push(access);
  m.state.set(m.disk, afterAccess(m.disk.value, access));
}

/** Code that is not followed may do anything to the disk, above all to the paths that it is given. */
export function forgetDisk(m: Machine, site: Node, given: readonly Argument[] = []): void {
  m.state.set(m.disk, afterUnseenCode(m.disk.value));
  for (const { node, value } of given) {
    const paths = placesNamedBy(value);
    if (paths.length > 0) recordAccess(m, { node, site, value, paths, command: '' }, noSwitches, 'hand');
  }
}

function isOn(bound: Bound, key: string): boolean {
  const given = bound.get(key);
  return given !== undefined && truthOf(given.value) !== false;
}

function actionOf(use: Given, bound: Bound): Action | undefined {
  const { effect, command } = use;
  if (isOn(bound, 'whatif') || bound.has('tosession') || bound.has('fromsession')) return 'hand';
  if (!effect)
    return /^(Resolve|Convert)-Path$/.test(command) || (command === 'Split-Path' && isOn(bound, 'resolve')) ? 'need' : undefined;
  if (effect !== 'write') return actions[effect];
  if (command === 'Rename-Item') return 'remove';
  if (changers.test(command)) return 'change';
  return folderMakers.test(command) || entryOf(use, bound) === 'file' ? 'make' : 'fill';
}

function entryOf({ command, parameter, entry }: Given, bound: Bound): Entry | undefined {
  if (parameter?.key === 'outfile') return 'file';
  if (command === 'DirectoryInfo.Create') return 'folder';
  const given = bound.get(command === 'New-Item' ? 'itemtype' : 'pathtype')?.value;
  const type = given?.kind === 'text' ? known(given)?.toLowerCase() : undefined;
  if (!type) return entry;
  // Both parameters take any prefix of a name.
  if ('directory'.startsWith(type) || 'container'.startsWith(type) || type === 'junction') return 'folder';
  return 'file'.startsWith(type) || 'leaf'.startsWith(type) ? 'file' : undefined;
}
