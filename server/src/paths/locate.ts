// How PowerShell gets from a path to its provider, its drive and the provider's own path.
import { providers, type Drive, type Session } from './drives';
import { andThen, isFailure, type Failure, type Outcome } from './outcome';
import { driveQualifierOf, isProviderDirect, makePath, providerQualifierOf, separatorFor, turnSlashes } from './provider-syntax';
import { formOf } from './root';
import { platformOf, type Target } from './target';

/** Stands for a folder that is not known. An answer that does not hold it is right whatever the folder is. */
const unknownName = '\0';
const unknownDepth = 32;

export function ifKnown(text: string): string | undefined {
  return text.includes(unknownName) ? undefined : text;
}

function unknownFolder(target: Target): string {
  return (target === 'pwsh-unix' ? '' : `${unknownName}:`) + (separatorFor(target) + unknownName).repeat(unknownDepth);
}

export interface MountedDrive {
  readonly name: string;
  readonly provider: string;
  readonly root: string;
  /** The names that lead from its root to its current location. */
  readonly current: readonly string[];
}

export interface Place {
  readonly provider: string;
  readonly providerPath: string;
  /** Absent for a share or a provider-qualified path. */
  readonly drive: MountedDrive | undefined;
  /** The path below the drive's root. */
  readonly relative: string;
  /** The provider as a provider-qualified path spells it. */
  readonly qualifier: string | undefined;
}

export interface MissingDrive extends Failure {
  readonly missingDrive: true;
}

export function isMissingDrive(outcome: unknown): outcome is MissingDrive {
  return isFailure(outcome) && 'missingDrive' in outcome;
}

export function isFlat(provider: string): boolean {
  return providers.get(provider)?.flat === true;
}

export function namesIn(path: string): string[] {
  return path.split(/[\\/]/).filter(Boolean);
}

function providerNamed(qualifier: string, target: Target): Outcome<string> {
  const key = qualifier.toLowerCase();
  for (const [name, provider] of providers) {
    if (key !== name && key !== provider.fullName.toLowerCase()) continue;
    return provider.windowsOnly && target === 'pwsh-unix'
      ? { error: `There is no ${qualifier} provider on Linux or macOS.` }
      : name;
  }
  // A module may bring a provider of any name.
  return qualifier.includes('/') ? { error: `There is no provider named '${qualifier}'.` } : undefined;
}

function locationOf(session: Session): string {
  return session.location ?? unknownFolder(session.target);
}

function findDrive(name: string, path: string, session: Session): Outcome<Drive> {
  if (name === '/' && session.target === 'pwsh-unix') return { provider: 'filesystem', root: '/' };
  if (name === unknownName) return { provider: 'filesystem', root: `${unknownName}:\\` };
  // On Unix, PowerShell tries to mount a short name that is a folder.
  if (name === '.' || name === '..') return undefined;
  const found = /[\\/;~.]/.test(name) ? 'absent' : session.drive(name);
  if (found === 'absent' || (found === undefined && formOf(path, platformOf(session.target)) === 'url')) {
    const missing: MissingDrive = { error: `There is no drive named '${name}'.`, missingDrive: true };
    return missing;
  }
  return found;
}

function mount(name: string, path: string, session: Session): Outcome<MountedDrive> {
  const { target } = session;
  return andThen(findDrive(name, path, session), (drive) => {
    const here = locationOf(session);
    const isCurrent =
      providerQualifierOf(here) === undefined && driveQualifierOf(here, target)?.toLowerCase() === name.toLowerCase();
    // The session that runs the script may have been anywhere on a lettered drive.
    const isLettered = target !== 'pwsh-unix' && name.length === 1;
    const mayBeCurrent = session.location === undefined && name === '/';
    const location = isCurrent
      ? here
      : (drive.visited && !isFlat(drive.provider)) || isLettered || mayBeCurrent
        ? unknownFolder(target)
        : '';
    return {
      name: drive.name ?? (isLettered ? name.toUpperCase() : name),
      provider: drive.provider,
      root: drive.root ?? unknownFolder(target),
      current: namesIn(name === '/' ? location : location.slice(location.indexOf(':') + 1)),
    };
  });
}

/** The provider of the current location. */
export function currentProvider(session: Session): string | undefined {
  const here = locationOf(session);
  const qualifier = providerQualifierOf(here);
  if (qualifier === undefined && isProviderDirect(here)) return 'filesystem';
  const found =
    qualifier === undefined
      ? andThen(findDrive(driveQualifierOf(here, session.target) ?? unknownName, here, session), (drive) => drive.provider)
      : providerNamed(qualifier, session.target);
  return isFailure(found) ? undefined : found;
}

/** Leading `..` stop at the root; a later one that would pass it is an error. */
function belowRoot(drive: MountedDrive, path: string, target: Target): Outcome<string> {
  const separator = separatorFor(target);
  const isRooted = /^[\\/]/.test(path);
  const start = isRooted ? [] : [...drive.current];
  let rest = isRooted ? path.slice(1) : path;
  for (let dots; !isRooted && (dots = /^(\.\.?)(?:[\\/]|$)/.exec(rest)); rest = rest.slice(dots[0].length)) {
    if (dots[1] === '..' && start.pop() === unknownName && start.length === 0) return undefined;
  }
  if (isFlat(drive.provider)) return rest;
  // The root of a real volume is a step of its own, which one `..` may use up.
  const isVolume = /^(?:\/|.:\\)$/.test(drive.root);
  const names = isVolume ? ['', ...start] : start;
  for (const name of namesIn(rest)) {
    if (name === '.') continue;
    if (name !== '..') names.push(name);
    else if (names.pop() === undefined) return { error: `The path '${path}' leads out of its drive.` };
  }
  const endsInSeparator = /[\\/]$/.test(rest) || (rest === '' && start.length === 0);
  const relative = names.filter(Boolean).join(separator) + (endsInSeparator ? separator : '');
  if (relative !== separator || drive.root !== '/') return relative;
  // PowerShell makes `//` of `/a/../`, and loses its way from there.
  return rest === '' ? '' : undefined;
}

function onDrive(drive: MountedDrive, path: string, target: Target): Outcome<Place> {
  const { provider } = drive;
  return andThen(belowRoot(drive, path, target), (relative) => {
    const providerPath = isFlat(provider) ? relative : makePath(drive.root, relative, target);
    return { provider, providerPath, drive, relative, qualifier: undefined };
  });
}

function withoutDrive(provider: string, providerPath: string, qualifier: string | undefined): Place {
  return { provider, providerPath, drive: undefined, relative: providerPath, qualifier };
}

/** A location on a share, or one that was entered through its provider, is on no drive. */
function fromDrivelessLocation(path: string, session: Session): Outcome<Place> {
  const { target } = session;
  const provider = currentProvider(session);
  const here = turnSlashes(locationOf(session).replace(/^[^:]+::/, ''), target);
  const root = /^(?:\\\\[^\\]+\\[^\\]+|[a-z]:(?=\\)|(?=\/))/i.exec(here)?.[0];
  if (provider !== 'filesystem' || root === undefined || /^[\\/]/.test(path)) return undefined;
  const current = namesIn(here.slice(root.length));
  // What happens at the root and above it is unconfirmed.
  if (namesIn(path).filter((name) => name === '..').length >= Math.max(current.length, 1)) return undefined;
  return andThen(belowRoot({ name: '', provider, root: '', current }, path, target), (relative) =>
    namesIn(relative).length === 0 ? undefined : withoutDrive(provider, root + separatorFor(target) + relative, undefined),
  );
}

function expandHome(path: string, session: Session): Outcome<string> {
  const qualifier = providerQualifierOf(path);
  const rest = qualifier === undefined ? path : path.slice(qualifier.length + 2);
  if (!/^~(?:[\\/]|$)/.test(rest)) return path;
  return andThen(qualifier === undefined ? currentProvider(session) : providerNamed(qualifier, session.target), (provider) => {
    if (provider !== 'filesystem') return { error: '~ has no meaning outside the file system.' };
    const home = session.home ?? unknownFolder(session.target);
    return rest.length <= 2 ? home : makePath(home, rest.slice(2), session.target);
  });
}

export function locate(written: string, session: Session): Outcome<Place> {
  const { target } = session;
  return andThen(expandHome(written, session), (path) => {
    if (isProviderDirect(path)) return andThen(currentProvider(session), (provider) => withoutDrive(provider, path, undefined));
    const qualifier = providerQualifierOf(path);
    if (qualifier !== undefined) {
      return andThen(providerNamed(qualifier, target), (provider) =>
        withoutDrive(provider, path.slice(qualifier.length + 2), qualifier),
      );
    }
    const name = driveQualifierOf(path, target);
    if (name !== undefined) {
      const rest = name === '/' && target === 'pwsh-unix' ? path : path.slice(name.length + 1);
      return andThen(mount(name, path, session), (drive) => onDrive(drive, rest, target));
    }
    const here = locationOf(session);
    if (providerQualifierOf(here) !== undefined || isProviderDirect(here)) return fromDrivelessLocation(path, session);
    const drive = andThen(driveQualifierOf(here, target), (current) => mount(current, here, session));
    return drive === undefined || isFailure(drive) ? undefined : onDrive(drive, path, target);
  });
}
