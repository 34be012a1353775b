import picomatch from 'picomatch/posix';
import { relativeFrom } from '../paths/workspace-path';

/** Whether a path below `folder` matches one of the globs, or lies in a folder that does. */
export function globMatcher(folder: string, globs: readonly string[]): (path: string) => boolean {
  // Only `*`, `?`, `[ ]` and `{ }` are ours. The library would also take groups, alternatives and quotes.
  const plain = globs.map((glob) =>
    glob.replace(/\/$/, '').replace(/\[[^\]]+\]|[()|+"!]/g, (part) => (part.length > 1 ? part : `\\${part}`)),
  );
  // Letter case is ignored everywhere, so that one file means the same on every system.
  const matches = picomatch(
    plain.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true, nocase: true, noextglob: true },
  );
  return (path) => matches(relativeFrom(folder, path) ?? '');
}

/** As in .gitignore, a pattern without a slash matches at any depth, and a folder stands for all below it. */
export function matcher(folder: string, patterns: readonly string[]): (path: string) => boolean {
  const globs = patterns.map((pattern) => {
    const slashed = pattern.replaceAll('\\', '/').replace(/\/$/, '');
    if (slashed === '' || slashed === '.') return '**';
    return slashed.includes('/') ? slashed.replace(/^\.?\//, '') : `**/${slashed}`;
  });
  return globMatcher(folder, globs);
}
