// The path cmdlets, on items that are taken to exist.
import { extensionOf, nameWithoutExtension } from './dotnet-path';
import { providers, type Session } from './drives';
import { currentProvider, ifKnown, isFlat, isMissingDrive, locate, namesIn, type MountedDrive, type Place } from './locate';
import { andThen, isFailure, type Failure, type Outcome } from './outcome';
import {
  childName,
  driveQualifierOf,
  isProviderDirect,
  makePath,
  parentPath,
  providerQualifierOf,
  separatorFor,
  slashesDependOnDisk,
  trimSeparators,
  turnSlashes,
} from './provider-syntax';
import { driveOf, formOf } from './root';
import { platformOf, type Target } from './target';
import { hasWildcards } from './wildcards';

export { builtInDrive, type Drive, type Session } from './drives';

const emptyPath: Failure = { error: 'The path is empty.' };

function onDrive(path: string, drive: MountedDrive, target: Target): string {
  if (drive.name === '/') return path.startsWith('/') ? path : `/${path}`;
  return `${drive.name}:${path.startsWith(separatorFor(target)) ? '' : separatorFor(target)}${path}`;
}

function withProvider(path: string, provider: string): string | undefined {
  const fullName = providers.get(provider)?.fullName;
  const written = providerQualifierOf(path)?.toLowerCase();
  return written === provider || written === fullName?.toLowerCase() ? path : fullName && `${fullName}::${path}`;
}

/** Whether joining looks the drive up. PowerShell 7 overlooks a slash just before the colon. */
function namesDrive(path: string, target: Target): boolean {
  const name = driveQualifierOf(path, target);
  return name !== undefined && (name === '/' || target === 'powershell-5.1' || !/[\\/]/.test(name.slice(0, -1)));
}

/** `$ExecutionContext.SessionState.Path.Combine`. */
export function combinePaths(parent: string, child: string, session: Session): Outcome<string> {
  const { target } = session;
  const join = (provider: string): string | undefined => {
    if (isFlat(provider)) return child;
    if (slashesDependOnDisk(parent, provider, target) && target !== 'powershell-5.1') return undefined;
    return slashesDependOnDisk(child, provider, target) ? undefined : makePath(parent, child, target);
  };
  const hasDrive = namesDrive(parent, target);
  if (!hasDrive && providerQualifierOf(parent) === undefined) return andThen(currentProvider(session), join);
  if (isProviderDirect(parent)) {
    return parent.includes('::') ? undefined : { error: `Join-Path looks for a drive in '${parent}' and finds none.` };
  }
  return andThen(locate(parent, session), ({ provider, drive }) =>
    andThen(join(provider), (joined) => {
      if (drive === undefined)
        return hasDrive && !isFlat(provider) ? joined : hasDrive ? undefined : withProvider(joined, provider);
      if (!isFlat(provider)) return providerQualifierOf(parent) === undefined ? joined : undefined;
      const colon = joined.indexOf(':');
      const isQualified = colon < 0 ? /^[\\/]./.test(joined) : joined.slice(0, colon).toLowerCase() === drive.name.toLowerCase();
      if (isQualified && target === 'powershell-5.1') return undefined;
      return isQualified ? joined : onDrive(joined, drive, target);
    }),
  );
}

/** `Join-Path`. Several children are first joined with each other, which is not the same as joining them one by one. */
export function joinPath(parent: string, child: string | readonly string[], session: Session): Outcome<string> {
  if (parent === '') return emptyPath;
  let children: Outcome<string> = '';
  for (const next of typeof child === 'string' ? [child] : child) {
    children = andThen(children, (joined: string) => combinePaths(joined, next, session));
  }
  return andThen(children, (joined) => combinePaths(parent, joined, session));
}

/** `Split-Path` reads a path on a missing drive as plain text. So may we for an unknown drive, unless dots need resolving. */
function locateForSplit(path: string, session: Session): Outcome<Pick<Place, 'provider' | 'providerPath'>> {
  const place = locate(path, session);
  const asText = { provider: 'filesystem', providerPath: trimSeparators(path, session.target) };
  if (place !== undefined) return isMissingDrive(place) ? asText : place;
  const names = namesIn(path.slice(path.indexOf(':') + 1));
  const isPlain = names.length > 0 && !names.includes('.') && !names.includes('..');
  return isPlain && providerQualifierOf(path) === undefined && /^[^:]+:[\\/]/.test(path) ? asText : undefined;
}

function splitParent(path: string, session: Session): Outcome<string> {
  const { target } = session;
  const isOnShare = driveQualifierOf(path, target) === undefined && /::[\\/]{2}/.test(session.location ?? '');
  return andThen(isOnShare ? { provider: 'filesystem' } : locateForSplit(path, session), ({ provider }) => {
    if (isFlat(provider)) return '';
    const providerName = providerQualifierOf(path);
    const drive = driveQualifierOf(path, target);
    // On Unix the file system's drives are not taken to end in a colon.
    const driveLength = drive === undefined ? 0 : drive.length + (target === 'pwsh-unix' ? 0 : 1);
    const start = providerName === undefined ? driveLength : providerName.length + 2;
    const rest = path.slice(start);
    if (rest === '') return { error: `'${path}' has nothing to split after its drive or provider.` };
    if (slashesDependOnDisk(provider === 'filesystem' ? rest : path, provider, target)) return undefined;
    const parent = parentPath(rest, target);
    return parent === '' ? '' : (drive === '/' && providerName === undefined ? drive : path.slice(0, start)) + parent;
  });
}

function splitLeaf(path: string, session: Session): Outcome<string> {
  return andThen(locateForSplit(path, session), ({ provider, providerPath }) => {
    if (isFlat(provider)) return providerPath;
    if (providerPath === '') return emptyPath;
    if (provider !== 'filesystem' && slashesDependOnDisk(path, provider, session.target)) return undefined;
    return ifKnown(childName(providerPath, session.target));
  });
}

export type PathPart = 'parent' | 'leaf' | 'leafbase' | 'extension' | 'qualifier' | 'noqualifier' | 'isabsolute';

/** `Split-Path`. */
export function splitPath(path: string, part: PathPart, session: Session): Outcome<string | boolean> {
  const { target } = session;
  if (target === 'powershell-5.1' && (part === 'leafbase' || part === 'extension')) {
    return { error: `Split-Path has no ${part === 'leafbase' ? '-LeafBase' : '-Extension'} in Windows PowerShell 5.1.` };
  }
  if (path === '') return emptyPath;
  const provider = providerQualifierOf(path);
  const drive = driveQualifierOf(path, target);
  switch (part) {
    case 'parent':
      return splitParent(path, session);
    case 'leaf':
      return splitLeaf(path, session);
    case 'leafbase':
      return andThen(splitLeaf(path, session), (leaf) => nameWithoutExtension(leaf, target));
    case 'extension':
      return andThen(splitLeaf(path, session), (leaf) => extensionOf(leaf, target));
    case 'qualifier':
      if (!path.includes(':')) return { error: `'${path}' has no drive or provider.` };
      return path.slice(0, path.indexOf(':') + (provider === undefined ? 1 : 2));
    case 'noqualifier':
      if (provider !== undefined) return path.slice(provider.length + 2);
      if (drive === undefined || path[drive.length] !== ':') return path;
      if (path.length > drive.length + 1) return path.slice(drive.length + 1);
      return target === 'powershell-5.1' ? undefined : path;
    case 'isabsolute':
      return drive !== undefined;
  }
}

/** `GetUnresolvedProviderPathFromPSPath`. */
export function unresolvedProviderPath(path: string, session: Session): Outcome<string> {
  return andThen(locate(path, session), ({ provider, providerPath }) =>
    slashesDependOnDisk(path, provider, session.target) ? undefined : ifKnown(providerPath),
  );
}

export interface ResolvedPath {
  readonly path: string;
  readonly providerPath: string;
  readonly provider: string;
}

function resolved(path: string | undefined, providerPath: string, provider: string): ResolvedPath | undefined {
  return path === undefined || ifKnown(path + providerPath) === undefined ? undefined : { path, providerPath, provider };
}

function locateItem(path: string, session: Session, literal: boolean): Outcome<Place> {
  if (path === '') return emptyPath;
  if (path.trim() === '' || (!literal && (hasWildcards(path) || path.includes('`')))) return undefined;
  return andThen(locate(path, session), (place) =>
    slashesDependOnDisk(path, place.provider, session.target) || (isFlat(place.provider) && /[\\/]/.test(place.relative))
      ? undefined
      : place,
  );
}

/** `Resolve-Path` and `Convert-Path`. A pattern is not known, unless it is `literal`. */
export function resolvePath(path: string, session: Session, literal = false): Outcome<ResolvedPath> {
  return andThen(locateItem(path, session, literal), ({ provider, providerPath, drive, relative, qualifier }) => {
    if (drive !== undefined) return resolved(onDrive(relative, drive, session.target), providerPath, provider);
    const isAsWritten = qualifier !== undefined && !isProviderDirect(providerPath);
    return resolved(isAsWritten ? `${qualifier}::${providerPath}` : withProvider(providerPath, provider), providerPath, provider);
  });
}

/** `$PWD` after `Set-Location`. */
export function changeLocation(path: string, session: Session, literal = false): Outcome<ResolvedPath> {
  const { target } = session;
  if (path === '' || (!literal && (path === '-' || path === '+'))) return undefined;
  return andThen(locateItem(path, session, literal), ({ provider, providerPath, drive, relative }) => {
    const names = namesIn(relative);
    if (isFlat(provider) && names.length > 0) return { error: `'${path}' is not a container.` };
    // Only the file system drops a final separator.
    if (provider !== 'filesystem' && names.length > 0 && /[\\/]$/.test(relative)) {
      return provider === 'registry' && drive ? resolved(onDrive(relative, drive, target), providerPath, provider) : undefined;
    }
    if (drive === undefined) {
      const isPlain =
        names.length > (provider === 'registry' ? 0 : 1) &&
        !names.includes('.') &&
        !names.includes('..') &&
        !/.[\\/]{2}/.test(providerPath);
      const isFull =
        provider === 'registry' || (target === 'pwsh-unix' ? /^\/[^/]/ : /^(?:\\\\[^?.]|[a-z]:\\)/i).test(providerPath);
      const folder = trimSeparators(providerPath, target);
      return isPlain && isFull ? resolved(withProvider(folder, provider), folder, provider) : undefined;
    }
    const below = names.join(separatorFor(target));
    return resolved(onDrive(below, drive, target), isFlat(provider) ? '' : makePath(drive.root, below, target), provider);
  });
}

function isBelowOneDrive(one: ResolvedPath, other: ResolvedPath): boolean {
  const drive = driveOf(one.path);
  return drive !== undefined && drive === driveOf(other.path) && namesIn(one.path).length > 1 && namesIn(other.path).length > 1;
}

/** `Resolve-Path -Relative`, with `base` for `-RelativeBasePath`. */
export function relativeToLocation(path: string, session: Session, base?: string): Outcome<string> {
  const { target } = session;
  if (base !== undefined && target === 'powershell-5.1')
    return { error: 'Resolve-Path has no -RelativeBasePath in Windows PowerShell 5.1.' };
  if (base !== undefined && formOf(session.location ?? '', platformOf(target)) === 'drive') return undefined;
  const start = base === undefined ? resolvePath('.', session) : changeLocation(base, session);
  if (start === undefined || isFailure(start)) return start;
  return andThen(resolvePath(path, { ...session, location: start.path }), (item) => {
    const isNative = (place: ResolvedPath): boolean => place.provider === 'filesystem' && place.path === place.providerPath;
    const isComparable = (isNative(start) && isNative(item)) || (base === undefined && isBelowOneDrive(start, item));
    if (!isComparable || currentProvider(session) !== 'filesystem') return undefined;
    const [from, to] = [namesIn(start.providerPath), namesIn(item.providerPath)];
    let shared = 0;
    while (shared < from.length && from[shared]?.toLowerCase() === to[shared]?.toLowerCase()) shared++;
    const volume = target === 'pwsh-unix' ? 0 : 1;
    if (shared < volume) return target === 'powershell-5.1' ? undefined : item.path;
    if (from.length === volume || to.length === volume || from.slice(0, shared).some((name, index) => name !== to[index]))
      return undefined;
    // The location itself, or a folder above it, is named from its own parent.
    if (shared === to.length) {
      if (/[\\/]$/.test(item.path) && shared === from.length) return undefined;
      shared--;
    }
    const relative = turnSlashes([...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/'), target);
    return relative.startsWith('.') ? relative : makePath('.', relative, target);
  });
}
