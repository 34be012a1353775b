// Registry paths whose start names no drive.
import type { PathUse } from '../../evaluate/facts/facts';
import { flatten, writtenSpan } from '../../values/text';
import type { Fix, RuleContext } from '../rule';
import { boundWord } from '../support/call-facts';
import { fix, isOnlyFor } from '../fixing/edits';
import { callsOf } from '../support/selection';
import { show } from '../support/wording';
import type { Fault, Place } from './mounts';

const hives: ReadonlyMap<string, string> = new Map([
  ['hkcr', 'HKEY_CLASSES_ROOT'],
  ['hku', 'HKEY_USERS'],
  ['hkcc', 'HKEY_CURRENT_CONFIG'],
  ['hklm', 'HKEY_LOCAL_MACHINE'],
  ['hkcu', 'HKEY_CURRENT_USER'],
]);

/** Parts of Windows, which mount no registry drive. */
const windowsModules = /^(activedirectory|grouppolicy|webadministration|servermanager|bitstransfer|scheduledtasks|dism)$/;

export function isHive(name: string): boolean {
  return hives.has(name) || name.startsWith('hkey_');
}

export function neverMounted(context: RuleContext, place: Place, drive: string): Fault | undefined {
  const { analysis, project } = context;
  const { script, sawUnreadCode } = analysis;
  const loadsModule = callsOf(analysis, 'import-module').some(
    (call) => call.at.order < place.use.at.order && !windowsModules.test(boundWord(call, 'name') ?? ''),
  );
  if (
    !/^\w+$/.test(drive) ||
    sawUnreadCode ||
    loadsModule ||
    project.indexFor(script.source.path).filesThat('mounts', drive.toLowerCase()).length > 0
  )
    return undefined;
  return {
    message: `PowerShell has no drive ${drive}: and nothing mounts one, so ${outcomeOf(place.use)}.`,
    fixes: [useProvider(context, place, drive.length + 1, hives.get(drive.toLowerCase()) ?? drive)],
  };
}

/** `HKLM\Software` is how reg.exe writes a key, and `Computer\HKEY_USERS` how regedit does. */
export function hiveAsFolder(context: RuleContext, place: Place): Fault | undefined {
  const { use, path, first } = place;
  const [start = '', prefix = '', name = ''] = /^(computer\\|registry:\\?)?([^\\]*)/i.exec(flatten(path)) ?? [];
  if (!first.text.startsWith(start)) return undefined;
  const hive = hives.get(name.toLowerCase()) ?? [...hives.values()].find((one) => one === name.toUpperCase());
  if (!hive || use.at.location.provider !== 'filesystem' || use.at.location.origin || !/Item|^Test-Path$/.test(use.command))
    return undefined;
  return {
    message: `${show(context.analysis, path)} ${prefix.includes(':') ? 'needs two colons after Registry, so' : 'names no drive, so it is looked for in the current folder and'} ${outcomeOf(use)}.`,
    fixes: [useProvider(context, place, start.length, hive)],
  };
}

function outcomeOf({ command, effect }: PathUse): string {
  return effect === 'test' ? `${command} is always false` : `${command} does not reach the registry`;
}

function useProvider(
  { analysis: { script } }: RuleContext,
  { use, first }: Place,
  length: number,
  hive: string,
): Fix | undefined {
  const span = isOnlyFor(script, first, use.node) ? writtenSpan(first, length) : undefined;
  const separator = /^[\\/]?$/.test(first.text.charAt(length)) ? '' : '\\';
  // A delete or a write that never reached the registry now will.
  return fix(`Use Registry::${hive}`, use.effect === 'read', span && { span, text: `Registry::${hive}${separator}` });
}
