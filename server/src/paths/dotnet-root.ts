// The root of a path as modern .NET sees it. Unlike PowerShell, .NET on Unix takes `\` for an ordinary character.
import type { Platform } from './target';

export function isSeparator(character: string | undefined, platform: Platform): boolean {
  return character === '/' || (character === '\\' && platform === 'windows');
}

/** `\\?\` and `\??\`, which Windows passes on untouched. */
export function isExtended(path: string): boolean {
  return /^\\[\\?]\?\\/.test(path);
}

export function isDevice(path: string): boolean {
  return isExtended(path) || /^[\\/]{2}[.?][\\/]/.test(path);
}

/** A share's root ends before its separator; a drive's includes it. */
export function rootLength(path: string, platform: Platform): number {
  if (platform === 'unix') return path.startsWith('/') ? 1 : 0;
  const root = isDevice(path)
    ? /^.{4}(?:UNC[\\/][^\\/]*(?:[\\/][^\\/]*)?|[^\\/]+[\\/]?)?/
    : /^(?:[\\/]{2}[^\\/]*(?:[\\/][^\\/]*)?|[\\/]|[a-zA-Z]:[\\/]?)/;
  return root.exec(path)?.[0].length ?? 0;
}

export function isPathRooted(path: string, platform: Platform): boolean {
  return rootLength(path, platform) > 0;
}

export function isFullyQualified(path: string, platform: Platform): boolean {
  return platform === 'unix' ? path.startsWith('/') : /^(?:[\\/][\\/?]|[a-zA-Z]:[\\/])/.test(path);
}

/** Windows takes a run of spaces for no path at all. */
export function isEffectivelyEmpty(path: string, platform: Platform): boolean {
  return platform === 'unix' ? path === '' : /^ *$/.test(path);
}

export function endsInSeparator(path: string, platform: Platform): boolean {
  return isSeparator(path.at(-1), platform);
}

/** `Path.Join`: a separator goes between the parts unless one of them brings it. */
export function joinParts(left: string, right: string, platform: Platform): string {
  if (left === '' || right === '' || endsInSeparator(left, platform) || isSeparator(right[0], platform)) return left + right;
  return left + (platform === 'unix' ? '/' : '\\') + right;
}

/** One preferred separator for each run of them, apart from the pair that starts a share. */
export function tidySeparators(path: string, platform: Platform): string {
  if (platform === 'unix') return path.replace(/\/+/g, '/');
  return path.slice(0, 1).replace('/', '\\') + path.slice(1).replace(/[\\/]+/g, '\\');
}
