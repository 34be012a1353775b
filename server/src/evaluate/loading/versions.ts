import { nameOf } from '../../paths/workspace-path';
import type { Script } from '../../syntax/tree';
import { readManifest } from './manifests';

/** The oldest PowerShell that a script allows, as major and minor, and what says so. */
export interface Minimum {
  readonly version: string;
  readonly by: string;
}

const releases = ['7.0', '7.1', '7.2', '7.3', '7.4', '7.5', '7.6'];

export function isNewer(version: string, than: string): boolean {
  const [[major = 0, minor = 0], [otherMajor = 0, otherMinor = 0]] = [partsOf(version), partsOf(than)];
  return major > otherMajor || (major === otherMajor && minor > otherMinor);
}

export function partsOf(version: string): number[] {
  return version.split('.').map(Number);
}

/** The highest that any of these scripts or manifests asks for, if that is past Windows PowerShell. */
export function minimumOf(scripts: Iterable<Script | undefined>): Minimum | undefined {
  let minimum: Minimum | undefined;
  for (const script of scripts) {
    const manifest = script && readManifest(script);
    const [, major, minor = '0'] = /^(\d+)(?:\.(\d+))?/.exec((manifest ?? script?.requires)?.version ?? '') ?? [];
    const version = `${major}.${minor}`;
    if (script && major && isNewer(version, minimum?.version ?? '5.9'))
      minimum = { version, by: manifest ? nameOf(script.source.path) : '#Requires' };
  }
  return minimum;
}

/** The versions that may run code with this minimum. With none, that is the latest. */
export function releasesFrom(minimum: Minimum | undefined): string[] {
  return minimum ? [minimum.version, ...releases.filter((one) => isNewer(one, minimum.version))] : releases.slice(-1);
}
