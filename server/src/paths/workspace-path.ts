// Paths as `FileSystem` takes them: `/home/a`, `c:/a`, `//server/share/a`. Only a root ends in a slash.
import type { Platform } from './target';

/** `/`, `c:/` or `//server/share`. */
function rootOf(path: string): string {
  if (path[0] === '/' && path[1] !== '/') return '/';
  return /^(?:\/\/[^/]+(?:\/[^/]+)?|[a-z]:\/|\/)/i.exec(path)?.[0] ?? '';
}

function segmentsOf(path: string): string[] {
  return path.slice(rootOf(path).length).split('/').filter(Boolean);
}

function descend(folder: string, steps: readonly string[]): string {
  const segments = segmentsOf(folder);
  for (const step of steps) {
    if (step === '..') segments.pop();
    else if (step !== '' && step !== '.') segments.push(step);
  }
  const root = rootOf(folder);
  return root + (segments.length > 0 && root.startsWith('//') ? '/' : '') + segments.join('/');
}

/** Windows ignores case; a Unix path is compared as written. */
function comparable(path: string): string {
  return rootOf(path) === '/' ? path : path.toLowerCase();
}

/** Undefined for a root, and for the name of a buffer that was never saved. */
export function parentOf(path: string): string | undefined {
  const root = rootOf(path).length;
  return root === 0 || path.length <= root ? undefined : path.slice(0, Math.max(root, path.lastIndexOf('/')));
}

/** Empty for a root. */
export function nameOf(path: string): string {
  return path.length <= rootOf(path).length ? '' : path.slice(path.lastIndexOf('/') + 1);
}

/** `relative` may use either slash; `..` stops at the root. */
export function childOf(folder: string, relative: string): string {
  const isPlainName = !/[\\/]|^\.{0,2}$/.test(relative);
  if (isPlainName) return folder.endsWith('/') ? folder + relative : `${folder}/${relative}`;
  return descend(folder, relative.split(/[\\/]/));
}

/** With forward slashes and `..` as needed: empty for the folder itself, undefined under another root. */
export function relativeFrom(folder: string, path: string): string | undefined {
  if (rootOf(folder).toLowerCase() !== rootOf(path).toLowerCase()) return undefined;
  const from = segmentsOf(comparable(folder));
  const to = segmentsOf(comparable(path));
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...segmentsOf(path).slice(shared)].join('/');
}

/** A folder counts as inside itself. */
export function isInside(folder: string, path: string): boolean {
  const [outer, inner] = [comparable(folder), comparable(path)];
  return inner === outer || (inner.startsWith(outer.endsWith('/') ? outer : `${outer}/`) && rootOf(inner) === rootOf(outer));
}

export function toNative(path: string, platform: Platform): string {
  return platform === 'unix' ? path : path.replace(/^[a-z]:/, (drive) => drive.toUpperCase()).replaceAll('/', '\\');
}

/** `text` is a full path of the platform. Dots, repeated and final separators, and a `\\?\` prefix go. */
export function fromNative(text: string, platform: Platform): string {
  if (platform === 'unix') return descend('/', text.split('/'));
  const slashed = text
    .replaceAll('\\', '/')
    .replace(/^\/\/[?.]\/UNC\//i, '//')
    .replace(/^\/\/[?.]\/(?=[a-z]:)/i, '')
    .replace(/^([a-z]):\/?/i, (_, letter: string) => `${letter.toLowerCase()}:/`);
  return descend(rootOf(slashed), segmentsOf(slashed));
}
