// Registry paths whose start names no drive.
import { hiveNamed } from '../../paths/drives';
import { boundWord } from '../../evaluate/facts/bindings';
import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { callsOf } from '../../evaluate/facts/selection';
import { mayPrecede } from '../../evaluate/facts/sequence';
import { flatten, writtenSpan } from '../../values/text';
import type { Literal } from '../../values/value';
import { fix, isOnlyFor } from '../fixing/edits';
import type { Fix, RuleContext, Wording } from '../rule';
import { show } from '../support/wording';
import type { Fault } from './missing-drive';

/** Parts of Windows, which mount no registry drive. */
const windowsModules = /^(activedirectory|grouppolicy|webadministration|servermanager|bitstransfer|scheduledtasks|dism)$/;

export function neverMounted({ analysis }: RuleContext, use: PathUse, first: Literal, drive: string): Fault | undefined {
  const hive = hiveNamed(drive);
  if (!hive || analysis.sawUnreadCode || analysis.index.isAnywhere('mounts', drive.toLowerCase())) return undefined;
  const imports = callsOf(analysis, 'import-module').filter((call) => !windowsModules.test(boundWord(call, 'name') ?? ''));
  if (imports.some(({ at }) => !at.frame.parent || mayPrecede(at, use.at))) return undefined;
  return {
    message: `PowerShell has no drive ${drive}: and nothing mounts one, so ${outcomeOf(use)}.`,
    fixes: [useProvider(analysis, use, first, drive.length + 1, hive)],
  };
}

/** `HKLM\Software` is how reg.exe writes a key, and `Computer\HKEY_USERS` how regedit does. */
export function hiveAsFolder(analysis: Analysis, use: PathUse, first: Literal): Fault | undefined {
  const path = use.paths.find(({ pieces }) => pieces[0] === first);
  const [start = '', prefix = '', name = ''] = (path && /^(computer\\|registry:\\?)?(\w+)(?=\\|$)/i.exec(flatten(path))) ?? [];
  const hive = hiveNamed(name);
  if (!path || !hive || analysis.target === 'pwsh-unix' || use.at.location.origin || !/Item|^Test-Path$/.test(use.command))
    return undefined;
  const cause = prefix.includes(':')
    ? 'needs two colons after Registry, so'
    : 'names no drive, so it is looked for in the current folder and';
  return {
    message: `${show(analysis, path)} ${cause} ${outcomeOf(use)}.`,
    fixes: first.text.startsWith(start) ? [useProvider(analysis, use, first, start.length, hive)] : [],
  };
}

function outcomeOf({ command, effect }: PathUse): Wording {
  return effect === 'test' ? `${command} is always false` : `${command} does not reach the registry`;
}

function useProvider({ script }: Analysis, use: PathUse, first: Literal, length: number, hive: string): Fix | undefined {
  const span = isOnlyFor(script, first, use.node) ? writtenSpan(first, length) : undefined;
  const separator = /^[\\/]?$/.test(first.text.charAt(length)) ? '' : '\\';
  // A delete or a write that never reached the registry now will.
  return fix(`Use Registry::${hive}`, use.effect === 'read', span && { span, text: `Registry::${hive}${separator}` });
}
