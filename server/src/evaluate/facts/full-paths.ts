import { callPathMethod } from '../../paths/dotnet-path';
import { type Failure, isFailure } from '../../paths/outcome';
import { builtInDrive, type Session, unresolvedProviderPath } from '../../paths/provider-path';
import { driveOf } from '../../paths/root';
import { platformOf, type Target } from '../../paths/target';
import type { Node } from '../../syntax/tree';
import { amended, folderHole, unknown } from '../../values/holes';
import { absoluteText, append, cmdletSlashes, turnSlashes } from '../../values/path-algebra';
import { formOfText } from '../../values/path-facts';
import { concat, flatten, known, slice, text, textFrom, withoutProvenance } from '../../values/text';
import type { PathInfo, Text } from '../../values/value';
import type { Analysis, Moment, MountedDrive, PathUse } from './facts';

/** What is needed to say where a PowerShell path leads. */
export interface PathContext extends Pick<Moment, 'location' | 'drives'> {
  readonly target: Target;
  readonly home: Text;
  readonly visitedDrives?: ReadonlySet<string>;
}

function mountedDrive({ drives }: Pick<Moment, 'drives'>, name: string): MountedDrive | undefined {
  return drives.findLast((drive) => drive.name.toLowerCase() === name.toLowerCase());
}

export function sessionOf(context: PathContext): Session {
  const { target, location, home } = context;
  return {
    target,
    location: known(location.path),
    home: known(home),
    drive: (name) => {
      const mounted = mountedDrive(context, name);
      const drive = mounted
        ? { name: mounted.name, provider: mounted.provider, root: known(mounted.root) }
        : builtInDrive(name, target);
      return typeof drive === 'object' && context.visitedDrives?.has(name.toLowerCase()) ? { ...drive, visited: true } : drive;
    },
  };
}

/** The full path that a text leads to at a moment of an analysis: for .NET from the process directory, else from the location. */
export function fullPathAt(
  analysis: Pick<Analysis, 'target' | 'home'>,
  path: Text,
  at: Moment,
  consumer: PathUse['consumer'],
): Text | Failure {
  const { target, home } = analysis;
  const whole = known(path);
  const context = { target, home, location: at.location, drives: at.drives };
  const base = consumer === 'dotnet' ? at.processDirectory : at.location.providerPath;
  // What .NET Framework refuses, such as a `*`, a program may take.
  const reader = consumer === 'program' && target === 'powershell-5.1' ? 'pwsh-windows' : target;
  const exact =
    whole === undefined
      ? undefined
      : consumer === 'powershell'
        ? unresolvedProviderPath(whole, sessionOf(context))
        : callPathMethod('getfullpath', [whole], reader, known(base));
  if (typeof exact === 'string') return text(exact);
  if (isFailure(exact)) return exact;
  if (consumer !== 'powershell')
    return absoluteText(withoutProvenance(path), base, consumer === 'dotnet' ? 'process' : 'location', platformOf(target));
  const found = locateWithHoles(withoutProvenance(path), context, undefined);
  return found.provider === 'filesystem' ? found.providerPath : found.path;
}

/** As `fullPathAt`, for one of a use's own paths. */
export function fullPathOfUse(analysis: Pick<Analysis, 'target' | 'home'>, use: PathUse, path: Text): Text | Failure {
  const isRefused = use.needsFullPath && formOfText(path, platformOf(analysis.target)) === 'relative';
  return isRefused ? { error: `${use.command} takes only a full path.` } : fullPathAt(analysis, path, use.at, use.consumer);
}

/** A path of the registry as it goes from its hive, without a drive or a provider. */
export function fromHive(path: Text, drives: readonly MountedDrive[]): Text | undefined {
  const [start, name] = /^(?:[\w.]+\\)?registry::|^(\w+):(?=\\|$)/i.exec(flatten(path)) ?? [];
  if (start === undefined || name === undefined) return start === undefined ? undefined : slice(path, start.length);
  const builtIn = builtInDrive(name, 'pwsh-windows');
  const drive =
    mountedDrive({ drives }, name) ?? (typeof builtIn === 'object' ? { ...builtIn, root: text(builtIn.root ?? '') } : undefined);
  return drive?.provider === 'registry' ? concat([fromHive(drive.root, []) ?? drive.root, slice(path, start.length)]) : undefined;
}

export function locateWithHoles(
  path: Text,
  context: PathContext,
  origin: Node | undefined,
): Pick<PathInfo, 'path' | 'providerPath' | 'provider'> {
  const platform = platformOf(context.target);
  const slashes = cmdletSlashes(platform);
  const flat = flatten(path);
  const under = (base: Text, rest: Text): Text =>
    absoluteText(rest.pieces.length > 0 ? append(base, rest, slashes) : base, base, 'location', platform);
  const inFiles = (full: Text): ReturnType<typeof locateWithHoles> => ({
    path: full,
    providerPath: full,
    provider: 'filesystem',
  });
  const elsewhere = (provider: string | undefined): ReturnType<typeof locateWithHoles> => ({
    path,
    providerPath: textFrom(amended(unknown('operation', origin), { source: path })),
    provider,
  });
  const { location } = context;
  switch (formOfText(path, platform)) {
    case 'home':
      return inFiles(under(context.home, slice(path, 1)));
    case 'unc':
    case 'device': {
      const full = absoluteText(path, location.providerPath, 'location', platform);
      return {
        path: concat([text('Microsoft.PowerShell.Core\\FileSystem::'), full]),
        providerPath: full,
        provider: 'filesystem',
      };
    }
    case 'provider': {
      const rest = slice(path, flat.indexOf('::') + 2);
      if (!/filesystem::/i.test(flat)) return elsewhere(/registry::/i.test(flat) ? 'registry' : undefined);
      return { path, providerPath: absoluteText(rest, location.providerPath, 'location', platform), provider: 'filesystem' };
    }
    case 'drive': {
      const name = driveOf(flat) ?? '';
      const builtIn = builtInDrive(name, context.target);
      const drive =
        mountedDrive(context, name) ??
        (/^(temp|testdrive)$/i.test(name)
          ? { provider: 'filesystem', root: textFrom(folderHole('temp', /^temp$/i.test(name) ? '' : 'TestDrive')) }
          : undefined);
      const tidy = /^[^:]+:[\\/]/.test(flat) && !/[\\/](\.{0,2}[\\/]|\.\.?$)/.test(flat);
      const isDriveRelative = !/^[^:]+:[\\/]/.test(flat) && context.visitedDrives?.has(name.toLowerCase());
      if (drive?.provider !== 'filesystem' || isDriveRelative)
        return elsewhere(drive?.provider ?? (builtIn === 'absent' ? undefined : builtIn?.provider));
      return {
        path: tidy
          ? concat([text(mountedDrive(context, name)?.name ?? name), turnSlashes(slice(path, name.length), slashes)])
          : textFrom(unknown('operation', origin)),
        providerPath: under(drive.root, slice(path, name.length + 1)),
        provider: 'filesystem',
      };
    }
    case 'url':
      return elsewhere(undefined);
    case 'relative':
    case 'empty':
      return { path: under(location.path, path), providerPath: under(location.providerPath, path), provider: location.provider };
    case 'absolute':
    case 'rooted':
    case 'driveRelative':
    case undefined:
      return inFiles(absoluteText(path, location.providerPath, 'location', platform));
  }
}
