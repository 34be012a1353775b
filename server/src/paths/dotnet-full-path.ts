import {
  endsInSeparator,
  isDevice,
  isEffectivelyEmpty,
  isExtended,
  isFullyQualified,
  joinParts,
  rootLength,
} from './dotnet-root';
import { andThen, type Failure, type Outcome } from './outcome';
import { platformOf, separatorOf, type Platform, type Target } from './target';

export const emptyPath: Failure = { error: 'The path is empty.' };
const nullCharacter: Failure = { error: 'The path holds a null character.' };

/** .NET Framework refuses these in nearly every method; modern .NET leaves them to the file system. */
export function frameworkRefusal(path: string): Failure | undefined {
  const refused = [...path].some((character) => character < ' ' || '"<>|'.includes(character));
  return refused ? { error: 'Windows PowerShell 5.1 refuses a path that holds ", <, >, | or a control character.' } : undefined;
}

/** .NET Framework has two normalisers, and which one 5.1 uses is unconfirmed. These are the paths they disagree on. */
export function dependsOnFrameworkMode(path: string): boolean {
  const oddSegment = path.split(/[\\/]/).some((segment) => /[. \u0085\u00a0]$/.test(segment) && !/^\.\.?$/.test(segment));
  return oddSegment || isDevice(path) || path.length >= 248 || /^\s|~\d|^(?![a-z]+:)[^\\/]*:/i.test(path);
}

function segmentsAfter(root: number, path: string, platform: Platform): string[] {
  const segments: string[] = [];
  for (const segment of path.slice(root).split(platform === 'unix' ? '/' : /[\\/]/)) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments;
}

function assemble(root: string, segments: readonly string[], finalSeparator: boolean, platform: Platform): string {
  const separator = separatorOf(platform);
  const path = joinParts(root, segments.join(separator), platform);
  return finalSeparator && !endsInSeparator(path, platform) ? path + separator : path;
}

function withoutDots(path: string, platform: Platform): string {
  const root = rootLength(path, platform);
  return assemble(path.slice(0, root), segmentsAfter(root, path, platform), endsInSeparator(path, platform), platform);
}

const reservedDevice = /^(?:con|prn|aux|nul|com[\d\u00B9\u00B2\u00B3]|lpt[\d\u00B9\u00B2\u00B3]|conin\$|conout\$) *(?:[.:]|$)/i;

/** What Win32's `GetFullPathName` makes of a fully qualified path. */
function normalizeOnWindows(fullPath: string): string | undefined {
  if (isExtended(fullPath)) return fullPath;
  const path = fullPath.replaceAll('/', '\\');
  // Short names are expanded from the disk.
  if (/~\d/.test(path) || /^\\\?|^\\{3}|^\\\\[^\\]+\\\\./.test(isDevice(path) ? '' : path) || path.length > 32000)
    return undefined;
  const root = path.slice(0, isDevice(path) ? 4 : rootLength(path, 'windows'));
  if (root === path && /[. ]$/.test(root)) return undefined;
  const segments = segmentsAfter(root.length, path, 'windows');
  const finalSeparator = path.endsWith('\\');
  const last = finalSeparator ? undefined : segments.pop();
  if (segments.some((segment) => /[^.]\.{2,}$| \.$/.test(segment))) return undefined;
  const folders = segments.map((segment) => segment.replace(/(?<=[^.])\.$/, ''));
  if (last === undefined) return assemble(root, folders, finalSeparator, 'windows');
  // Which names are devices changed with Windows 11.
  if (!isDevice(path) && reservedDevice.test(last)) return undefined;
  let end = last.length;
  while (last[end - 1] === '.' || last[end - 1] === ' ') end--;
  return end === 0
    ? assemble(root, folders, true, 'windows')
    : assemble(root, [...folders, last.slice(0, end)], false, 'windows');
}

function volumeOf(path: string): string {
  return /^(?:[\\/]{2}[.?][\\/])?([a-z]:)/i.exec(path)?.[1]?.toUpperCase() ?? '';
}

/** `base` is fully qualified and `path` is not. A path on another drive starts at that drive's root. */
function anchorOnWindows(path: string, base: string): string {
  if (/^[\\/]/.test(path)) return joinParts(base.slice(0, rootLength(base, 'windows')), path.slice(1), 'windows');
  const volume = volumeOf(path);
  if (volume === '') return joinParts(base, path, 'windows');
  if (volume === volumeOf(base)) return joinParts(base, path.slice(2), 'windows');
  return `${isDevice(base) ? base.slice(0, 4) : ''}${path.slice(0, 2)}\\${path.slice(2)}`;
}

function fullPathOnWindows(path: string, processDirectory: string | undefined): string | undefined {
  if (isFullyQualified(path, 'windows')) return normalizeOnWindows(path);
  if (processDirectory === undefined || isDevice(processDirectory)) return undefined;
  // Each other drive has a current directory of its own, and Win32 takes any character for a drive's letter.
  if (path[1] === ':' && (volumeOf(path) === '' || volumeOf(path) !== volumeOf(processDirectory))) return undefined;
  const anchored = anchorOnWindows(path, processDirectory);
  return normalizeOnWindows(/^[\\/]$/.test(path) ? assemble(anchored, [], true, 'windows') : anchored);
}

function fullPathOnFramework(path: string, processDirectory: string | undefined): Outcome<string> {
  if (isDevice(path)) return undefined;
  const refusal = frameworkRefusal(path.trimEnd());
  if (refusal !== undefined) return refusal;
  if (/[*?]/.test(path)) return { error: 'Windows PowerShell 5.1 refuses a wildcard in a full path.' };
  if (path.trimStart().includes(':', 2))
    return { error: "Windows PowerShell 5.1 refuses a colon that does not follow a drive's letter." };
  if (dependsOnFrameworkMode(path) || path !== path.trimEnd() || /^[\\/]{2}[^\\/]*[\\/]*$/.test(path)) return undefined;
  const full = fullPathOnWindows(path, processDirectory);
  return full !== undefined && full.length < 248 ? full : undefined;
}

/** `Path.GetFullPath(path)`. */
export function fullPath(path: string, target: Target, processDirectory: string | undefined): Outcome<string> {
  if (isEffectivelyEmpty(path, platformOf(target))) return emptyPath;
  if (path.includes('\0')) return nullCharacter;
  if (target === 'powershell-5.1') return fullPathOnFramework(path, processDirectory);
  if (target === 'pwsh-windows') return fullPathOnWindows(path, processDirectory);
  if (path.startsWith('/')) return withoutDots(path, 'unix');
  return processDirectory === undefined ? undefined : withoutDots(joinParts(processDirectory, path, 'unix'), 'unix');
}

/** `Path.GetFullPath(path, base)`. */
export function fullPathFrom(path: string, base: string, target: Target): Outcome<string> {
  const platform = platformOf(target);
  if (!isFullyQualified(base, platform)) return { error: `The base path '${base}' is not fully qualified.` };
  if ((path + base).includes('\0')) return nullCharacter;
  if (isFullyQualified(path, platform)) return fullPath(path, target, undefined);
  if (platform === 'unix') return withoutDots(joinParts(base, path, platform), platform);
  if (isEffectivelyEmpty(path, platform)) return base;
  const anchored = anchorOnWindows(path, base);
  if (!isDevice(anchored)) return normalizeOnWindows(anchored);
  const result = withoutDots(anchored, platform);
  // Whether a device share keeps its separator depends on the very last step taken.
  return /\.\.$/.test(anchored) && !endsInSeparator(result, platform) && rootLength(result, platform) === result.length
    ? undefined
    : result;
}

/** `Path.GetRelativePath`. On Unix this is Linux's answer: macOS would also ignore case. */
export function relativePath(from: string, to: string, target: Target, processDirectory: string | undefined): Outcome<string> {
  const platform = platformOf(target);
  const same = (a: string | undefined, b: string | undefined): boolean =>
    platform === 'unix' ? a === b : a?.toUpperCase() === b?.toUpperCase();
  if (isEffectivelyEmpty(from, platform) || isEffectivelyEmpty(to, platform)) return emptyPath;
  return andThen(fullPath(from, target, processDirectory), (start) =>
    andThen(fullPath(to, target, processDirectory), (end) => {
      if (platform === 'windows' && (isExtended(start) || isExtended(end)) && /\\\.\.?(?:\\|$)|\//.test(start + '\\' + end))
        return undefined;
      const [startRoot, endRoot] = [rootLength(start, platform), rootLength(end, platform)];
      if (!same(start.slice(0, startRoot), end.slice(0, endRoot))) return end;
      const [up, down] = [segmentsAfter(startRoot, start, platform), segmentsAfter(endRoot, end, platform)];
      let shared = 0;
      while (shared < up.length && same(up[shared], down[shared])) shared++;
      const steps = [...up.slice(shared).map(() => '..'), ...down.slice(shared)];
      return assemble('', steps, shared < down.length && endsInSeparator(end, platform), platform) || '.';
    }),
  );
}
