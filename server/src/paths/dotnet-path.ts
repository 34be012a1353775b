import { dependsOnFrameworkMode, emptyPath, frameworkRefusal, fullPath, fullPathFrom, relativePath } from './dotnet-full-path';
import {
  endsInSeparator,
  isDevice,
  isEffectivelyEmpty,
  isFullyQualified,
  isPathRooted,
  isSeparator,
  joinParts,
  rootLength,
  tidySeparators,
} from './dotnet-root';
import { andThen, type Outcome } from './outcome';
import { platformOf, type Platform, type Target } from './target';

export { isFullyQualified, isPathRooted, rootLength };

/** Where the last name starts. .NET Framework also stops at a colon. */
function nameStart(path: string, target: Target): number {
  const slash = path.lastIndexOf('/');
  if (target === 'pwsh-unix') return slash + 1;
  return Math.max(slash, path.lastIndexOf('\\'), target === 'powershell-5.1' ? path.lastIndexOf(':') : -1) + 1;
}

function fileName(path: string, target: Target): string {
  return path.slice(Math.max(nameStart(path, target), target === 'powershell-5.1' ? 0 : rootLength(path, platformOf(target))));
}

/** Where the extension's dot stands, or the length if there is none. */
function extensionStart(path: string, target: Target): number {
  const dot = path.lastIndexOf('.');
  return dot >= nameStart(path, target) ? dot : path.length;
}

export function extensionOf(path: string, target: Target): string {
  const extension = path.slice(extensionStart(path, target));
  return extension === '.' ? '' : extension;
}

export function nameWithoutExtension(path: string, target: Target): string {
  const name = fileName(path, target);
  return name.slice(0, extensionStart(name, target));
}

function changeExtension(path: string, extension: string, target: Target): string {
  return path === '' ? '' : path.slice(0, extensionStart(path, target)) + (extension.startsWith('.') ? '' : '.') + extension;
}

/** .NET Framework takes any character before a colon for a drive's letter. */
function isRootedOn(path: string, target: Target): boolean {
  return isPathRooted(path, platformOf(target)) || (target === 'powershell-5.1' && path[1] === ':');
}

function combine(parts: readonly string[], target: Target): string {
  return parts.reduce((left, right) => {
    if (isRootedOn(right, target)) return right;
    return target === 'powershell-5.1' && left.endsWith(':') ? left + right : joinParts(left, right, platformOf(target));
  }, '');
}

function folderOf(path: string, platform: Platform): string | null {
  const root = rootLength(path, platform);
  if (isEffectivelyEmpty(path, platform) || path.length <= root) return null;
  let end = path.length - 1;
  while (end > root && !isSeparator(path[end], platform)) end--;
  while (end > root && isSeparator(path[end - 1], platform)) end--;
  return tidySeparators(path.slice(0, end), platform);
}

function rootOf(path: string, platform: Platform): string | null {
  return isEffectivelyEmpty(path, platform) ? null : tidySeparators(path.slice(0, rootLength(path, platform)), platform);
}

/** .NET Framework normalises a path before it takes it apart. */
function takeApart(path: string, target: Target, part: typeof folderOf): Outcome<string | null> {
  if (target !== 'powershell-5.1') return part(path, platformOf(target));
  if (isEffectivelyEmpty(path, 'windows')) return emptyPath;
  return dependsOnFrameworkMode(path) ? undefined : part(tidySeparators(path, 'windows'), 'windows');
}

function trimFinalSeparator(path: string, platform: Platform): string {
  return endsInSeparator(path, platform) && rootLength(path, platform) < path.length ? path.slice(0, -1) : path;
}

type Arguments = readonly [string, string, ...string[]];

interface PathMethod {
  readonly name: string;
  /** How many arguments it takes; absent where any number will do. */
  readonly count?: number;
  readonly modernOnly?: true;
  call(args: Arguments, target: Target, processDirectory: string | undefined): Outcome<string | boolean | null>;
}

const methods: readonly PathMethod[] = [
  { name: 'Combine', call: combine },
  { name: 'Join', modernOnly: true, call: (parts, target) => parts.reduce((a, b) => joinParts(a, b, platformOf(target)), '') },
  { name: 'GetFullPath', count: 1, call: ([path], target, directory) => fullPath(path, target, directory) },
  { name: 'GetFullPath', count: 2, modernOnly: true, call: ([path, base], target) => fullPathFrom(path, base, target) },
  {
    name: 'GetRelativePath',
    count: 2,
    modernOnly: true,
    call: ([from, to], target, directory) => relativePath(from, to, target, directory),
  },
  { name: 'GetDirectoryName', count: 1, call: ([path], target) => takeApart(path, target, folderOf) },
  { name: 'GetPathRoot', count: 1, call: ([path], target) => takeApart(path, target, rootOf) },
  { name: 'GetFileName', count: 1, call: ([path], target) => fileName(path, target) },
  { name: 'GetFileNameWithoutExtension', count: 1, call: ([path], target) => nameWithoutExtension(path, target) },
  { name: 'GetExtension', count: 1, call: ([path], target) => extensionOf(path, target) },
  { name: 'HasExtension', count: 1, call: ([path], target) => extensionOf(path, target) !== '' },
  { name: 'ChangeExtension', count: 2, call: ([path, extension], target) => changeExtension(path, extension, target) },
  { name: 'IsPathRooted', count: 1, call: ([path], target) => isRootedOn(path, target) },
  {
    name: 'IsPathFullyQualified',
    count: 1,
    modernOnly: true,
    call: ([path], target) => isFullyQualified(path, platformOf(target)),
  },
  {
    name: 'TrimEndingDirectorySeparator',
    count: 1,
    modernOnly: true,
    call: ([path], target) => trimFinalSeparator(path, platformOf(target)),
  },
  {
    name: 'EndsInDirectorySeparator',
    count: 1,
    modernOnly: true,
    call: ([path], target) => endsInSeparator(path, platformOf(target)),
  },
];

/**
 * A method of `System.IO.Path`, by its name in lower case. A `null` argument is `$null`, which PowerShell passes as an
 * empty string: `ChangeExtension('a.txt', $null)` is `a.`.
 */
export function callPathMethod(
  key: string,
  args: readonly (string | null)[],
  target: Target,
  processDirectory: string | undefined,
): Outcome<string | boolean | null> {
  const overloads = methods.filter(({ name }) => name.length === key.length && name.toLowerCase() === key);
  const method = overloads.find(({ count = args.length }) => count === args.length);
  if (method === undefined) {
    return overloads[0] && { error: `[IO.Path]::${overloads[0].name} does not take ${args.length} argument(s).` };
  }
  const texts = args.map((argument) => argument ?? '');
  if (target === 'powershell-5.1') {
    if (method.modernOnly) {
      return {
        error: `Windows PowerShell 5.1 has no [IO.Path]::${method.name}${overloads.length > 1 ? ' with a base path' : ''}.`,
      };
    }
    const paths = key === 'combine' ? texts : key === 'getfullpath' ? [] : texts.slice(0, 1);
    const refused = paths.find(frameworkRefusal);
    if (refused !== undefined) return isDevice(refused) ? undefined : frameworkRefusal(refused);
  }
  // A lone $null stands for the whole array of parts.
  if (method.count === undefined && args.length === 1 && args[0] === null) return undefined;
  const [first = '', second = '', ...others] = texts;
  return method.call([first, second, ...others], target, processDirectory);
}

export interface ItemNames {
  readonly fullName: string;
  readonly name: string;
  readonly baseName: string;
  readonly extension: string;
  /** `DirectoryName` of a file, `Parent.FullName` of a folder. */
  readonly parent: string | null;
  readonly root: string;
}

/** The names of a `FileInfo` or `DirectoryInfo` that was made from a string. */
export function describeItem(
  path: string,
  kind: 'file' | 'folder',
  target: Target,
  processDirectory: string | undefined,
): Outcome<ItemNames> {
  const platform = platformOf(target);
  return andThen(fullPath(path, target, processDirectory), (fullName) => {
    const root = fullName.slice(0, rootLength(fullName, platform));
    const extension = fullName.slice(extensionStart(fullName, target));
    if (kind === 'folder') {
      const trimmed = trimFinalSeparator(fullName, platform);
      const isNamedByRoot = target === 'powershell-5.1' ? fullName.length <= 3 : fullName === root;
      const name = isNamedByRoot ? fullName : fileName(trimmed, target);
      return { fullName, name, baseName: name, extension, parent: folderOf(trimmed, platform), root };
    }
    // A file's name comes from the text as given, so `a/..` is named `..`.
    const name = fileName(path, target);
    const baseName = name.slice(0, Math.max(0, name.length - extension.length));
    return { fullName, name, baseName, extension, parent: folderOf(fullName, platform), root };
  });
}
