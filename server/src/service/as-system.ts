// Where a path leads when the script runs as SYSTEM.
import { type Condition, conditionsNamed } from '../evaluate/facts/conditions';
import { system32 } from '../units/launch';
import { hole, nameHole } from '../values/holes';
import { concat, flatten, slice, text, textFrom } from '../values/text';
import type { Hole, Text } from '../values/value';

const profile = `${system32}\\config\\systemprofile`;

/** By a hole's role and name, in lower case. */
const folders: Readonly<Record<string, string | undefined>> = {
  'location ': system32,
  'process ': system32,
  'home ': profile,
  'environment userprofile': profile,
  'environment appdata': `${profile}\\AppData\\Roaming`,
  'system applicationdata folder': `${profile}\\AppData\\Roaming`,
  'environment localappdata': `${profile}\\AppData\\Local`,
  'system localapplicationdata folder': `${profile}\\AppData\\Local`,
  'environment temp': 'C:\\Windows\\Temp',
  'environment tmp': 'C:\\Windows\\Temp',
};

/** `all` asks what may go wrong, and says nothing of the account. */
export function isSystemAssumed(assume: readonly Condition[]): boolean {
  return assume.includes('system') && assume.length < conditionsNamed(['all']).length;
}

/** A full path with what SYSTEM has in place of a user's folders, name and hive; undefined where the account makes no difference. */
export function asSystem(full: Text): Text | undefined {
  const hive = /^(hkcu:|hkey_current_user)(?=\\|$)/i.exec(flatten(full))?.[0];
  const rest = slice(full, hive?.length ?? 0).pieces.map((piece) => ({ piece, own: piece.kind === 'hole' && standIn(piece) }));
  if (!hive && !rest.some(({ own }) => own)) return undefined;
  return concat([text(hive ? 'HKEY_USERS\\S-1-5-18' : ''), ...rest.map(({ piece, own }) => own || textFrom(piece))]);
}

function standIn({ role, name, up, origin, resolvedAgainst }: Hole): Text | undefined {
  const key = `${role} ${name.toLowerCase()}`;
  // GetTempPath gives SystemTemp where Windows and .NET are recent enough.
  if (key === 'temp ') return concat([text('C:\\Windows\\'), textFrom(nameHole(origin, 'Temp or SystemTemp'))]);
  if (key === 'environment username') return concat([textFrom(hole('environment', { name: 'COMPUTERNAME' })), text('$')]);
  if (name === 'drive' && resolvedAgainst) return text('C:');
  const folder = folders[key];
  return folder === undefined ? undefined : text(folder + '\\..'.repeat(up));
}
