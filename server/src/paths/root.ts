import type { Platform } from './target';

/**
 * How PowerShell reads the start of a path.
 * - `rooted`: `\x` or `/x` on Windows; on Unix both are `absolute`.
 * - `driveRelative`: `C:x` or `C:` on Windows.
 * - `drive`: a PowerShell drive such as `HKLM:\x` or `Env:PATH`, and any letter on Unix.
 */
export type Form =
  'empty' | 'relative' | 'rooted' | 'driveRelative' | 'absolute' | 'unc' | 'device' | 'home' | 'drive' | 'provider' | 'url';

/** `Temp://x` is a drive with a doubled slash, although it has the shape of a URL. */
const builtInDriveNames = /^(?:temp|testdrive|testregistry|env|hk[a-z]{1,2}|cert|wsman|variable|function|alias)$/i;

export function formOf(path: string, platform: Platform): Form {
  if (path === '') return 'empty';
  if (/^~(?:[\\/]|$)/.test(path)) return 'home';
  if (/^[\\/]/.test(path)) {
    if (platform === 'unix') return 'absolute';
    if (/^(?:[\\/]{2}[?.][\\/]|\\\?\?\\)/.test(path)) return 'device';
    return /^[\\/]{2}/.test(path) ? 'unc' : 'rooted';
  }
  if (/^(?:\w[\w.]*\\)?[^\\/:]+::/.test(path)) return 'provider';
  const drive = driveOf(path);
  if (drive === undefined) return 'relative';
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(path) && !builtInDriveNames.test(drive)) return 'url';
  if (platform === 'unix' || !/^[a-z]$/i.test(drive)) return 'drive';
  return /^.:[\\/]/.test(path) ? 'absolute' : 'driveRelative';
}

/** The name before the colon, as written. A URL's scheme counts, since PowerShell takes it for a drive. */
export function driveOf(path: string): string | undefined {
  return /^([^\\/:]+):(?!:)/.exec(path)?.[1];
}
