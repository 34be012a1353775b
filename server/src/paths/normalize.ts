import { separatorOf, type Platform } from './target';

interface Parts {
  /** The provider, drive, share or `~`, with the separator that follows it. */
  readonly root: string;
  /** Whether `..` stops at the root. It does not after `C:` or `~`, which are somewhere below one. */
  readonly isAnchored: boolean;
  readonly names: readonly string[];
}

const provider = /^(?:\w[\w.]*\\)?[^\\/:]+::/;
const share = /^(?:[\\/]{2}[?.][\\/]UNC[\\/][^\\/]+[\\/][^\\/]+|[\\/]{2}[^\\/]+(?:[\\/][^\\/]+)?)[\\/]?/i;
const otherRoot = /^(?:[a-z][a-z\d+.-]+:\/\/[^/]*\/?|[^\\/:]+:[\\/]?|~(?:[\\/]|$)|[\\/])/i;
const hive = /^HK[A-Z_]+[\\/]?/i;

function partsOf(path: string, platform: Platform): Parts {
  const qualifier = provider.exec(path)?.[0] ?? '';
  const rest = path.slice(qualifier.length);
  const mayBeShare = platform === 'windows' || rest.startsWith('\\\\');
  const start = ((mayBeShare && share.exec(rest)) ||
    otherRoot.exec(rest) ||
    (/registry::$/i.test(qualifier) && hive.exec(rest)) || [''])[0];
  const isAnchored = start !== '' && !start.startsWith('~') && !/^[^\\/]*:$/.test(start);
  const names: string[] = [];
  for (const name of rest.slice(start.length).split(/[\\/]/)) {
    if (name === '' || name === '.') continue;
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop();
    else if (name !== '..' || !isAnchored) names.push(name);
  }
  return { root: qualifier + start, isAnchored, names };
}

/** `..\work\src` is `src` to one who is in `work`. */
function withoutDetour(names: readonly string[], location: Parts, platform: Platform): readonly string[] {
  const fold = (name: string | undefined): string | undefined => (platform === 'windows' ? name?.toLowerCase() : name);
  const up = names.lastIndexOf('..') + 1;
  if (!location.isAnchored || up > location.names.length) return names;
  const left = location.names.slice(location.names.length - up);
  let back = 0;
  while (back < up && fold(left[back]) === fold(names[up + back])) back++;
  return [...names.slice(back, up), ...names.slice(up + back)];
}

/**
 * Removes `.`, `..` and repeated separators without the disk. A relative path stays relative; the provider, drive, share,
 * final separator and the kind of slash that the path starts with are kept.
 */
export function normalizePath(path: string, platform: Platform, location: string | undefined): string {
  if (path === '') return '';
  const { root, names } = partsOf(path, platform);
  const separator = /[\\/]/.exec(path.replace(provider, ''))?.[0] ?? separatorOf(platform);
  const kept = root === '' && location !== undefined ? withoutDetour(names, partsOf(location, platform), platform) : names;
  const final = /[\\/]$/.test(path) ? separator : '';
  if (kept.length === 0) return root === '' ? `.${final}` : root;
  // Without the dot, a first name such as `~` or `a:b` would be read as a root.
  const dot = root === '' && /^~$|:/.test(kept[0] ?? '') ? `.${separator}` : '';
  return root + dot + kept.join(separator) + final;
}
