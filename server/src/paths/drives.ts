import type { Target } from './target';

export interface Drive {
  /** In lower case: `filesystem`, `registry`, `environment`... */
  readonly provider: string;
  readonly root: string | undefined;
  /** As it was spelt when the drive was made, where that is known. */
  readonly name?: string;
  /** The session has been on this drive, so a path such as `Lib:x` need not start at its root. */
  readonly visited?: boolean;
}

/** What the path commands need to know of a session; `undefined` is not known. */
export interface Session {
  readonly target: Target;
  /** `$PWD.Path`. Where it is not known, it is still taken to be in the file system. */
  readonly location: string | undefined;
  readonly home: string | undefined;
  drive(name: string): Drive | 'absent' | undefined;
}

interface Provider {
  readonly fullName: string;
  readonly windowsOnly: boolean;
  /** It holds one list of items, so its paths are neither joined nor split. */
  readonly flat: boolean;
}

const core = 'Microsoft.PowerShell.Core';

export const providers: ReadonlyMap<string, Provider> = new Map([
  ['filesystem', { fullName: `${core}\\FileSystem`, windowsOnly: false, flat: false }],
  ['environment', { fullName: `${core}\\Environment`, windowsOnly: false, flat: true }],
  ['variable', { fullName: `${core}\\Variable`, windowsOnly: false, flat: true }],
  ['function', { fullName: `${core}\\Function`, windowsOnly: false, flat: true }],
  ['alias', { fullName: `${core}\\Alias`, windowsOnly: false, flat: true }],
  ['registry', { fullName: `${core}\\Registry`, windowsOnly: true, flat: false }],
  ['certificate', { fullName: 'Microsoft.PowerShell.Security\\Certificate', windowsOnly: true, flat: false }],
  ['wsman', { fullName: 'Microsoft.WSMan.Management\\WSMan', windowsOnly: true, flat: false }],
]);

const namedDrives: readonly Drive[] = [
  { name: 'Env', provider: 'environment', root: '' },
  { name: 'Variable', provider: 'variable', root: '' },
  { name: 'Function', provider: 'function', root: '' },
  { name: 'Alias', provider: 'alias', root: '' },
  { name: 'Temp', provider: 'filesystem', root: undefined },
  { name: 'HKLM', provider: 'registry', root: 'HKEY_LOCAL_MACHINE' },
  { name: 'HKCU', provider: 'registry', root: 'HKEY_CURRENT_USER' },
  { name: 'Cert', provider: 'certificate', root: undefined },
  { name: 'WSMan', provider: 'wsman', root: undefined },
];

/** The drives of a fresh session. Every letter is taken to exist on Windows; a profile or module may add any other name. */
export function builtInDrive(name: string, target: Target): Drive | 'absent' | undefined {
  if (/^[a-z]$/i.test(name)) {
    const letter = name.toUpperCase();
    return target === 'pwsh-unix' ? 'absent' : { name: letter, provider: 'filesystem', root: `${letter}:\\` };
  }
  const drive = namedDrives.find((known) => known.name?.toLowerCase() === name.toLowerCase());
  if (drive === undefined) return /^(?:https?|s?ftps?|file)$/i.test(name) ? 'absent' : undefined;
  if (drive.name === 'Temp' && target === 'powershell-5.1') return 'absent';
  return target === 'pwsh-unix' && providers.get(drive.provider)?.windowsOnly ? 'absent' : drive;
}

const hives: ReadonlyMap<string, string> = new Map([
  ['hklm', 'HKEY_LOCAL_MACHINE'],
  ['hkcu', 'HKEY_CURRENT_USER'],
  ['hkcr', 'HKEY_CLASSES_ROOT'],
  ['hku', 'HKEY_USERS'],
  ['hkcc', 'HKEY_CURRENT_CONFIG'],
]);

/** A hive's full name, by that or by its short one, in any letter case. */
export function hiveNamed(name: string): string | undefined {
  return hives.get(name.toLowerCase()) ?? [...hives.values()].find((hive) => hive === name.toUpperCase());
}
