import { homedir, tmpdir } from 'node:os';
import { hostPlatform } from '../host/disk';
import type { Machine } from '../service/feature-types';

/** No other variable's value is ever read, since it may be a secret. */
const folderVariables = [
  'ALLUSERSPROFILE',
  'APPDATA',
  'CommonProgramFiles',
  'CommonProgramFiles(x86)',
  'HOME',
  'LOCALAPPDATA',
  'ProgramData',
  'ProgramFiles',
  'ProgramFiles(x86)',
  'ProgramW6432',
  'PUBLIC',
  'SystemDrive',
  'SystemRoot',
  'TEMP',
  'TMP',
  'TMPDIR',
  'USERPROFILE',
  'windir',
];

export function thisMachine(): Machine {
  const folders = new Map<string, string>();
  for (const name of folderVariables) {
    const value = process.env[name];
    if (value) folders.set(name.toLowerCase(), value);
  }
  return { platform: hostPlatform, home: homedir(), temp: tmpdir(), folders };
}
