// The steps on text that PowerShell's providers share. They take either slash for a separator on every platform.
import { platformOf, separatorOf, type Target } from './target';

export function separatorFor(target: Target): string {
  return separatorOf(platformOf(target));
}

export function turnSlashes(path: string, target: Target): string {
  return target === 'pwsh-unix' ? path.replaceAll('\\', '/') : path.replaceAll('/', '\\');
}

/** The `X` of `X::path`. */
export function providerQualifierOf(path: string): string | undefined {
  return /^(?!\.[\\/])([^:]+)::/.exec(path)?.[1];
}

/** Whatever precedes the first colon, slashes and all; or `/`, the one drive of Unix. */
export function driveQualifierOf(path: string, target: Target): string | undefined {
  if (target === 'pwsh-unix' && /^[\\/]/.test(path)) return '/';
  return /^(?!\.[\\/])([^:]+):/.exec(path)?.[1];
}

/** A path that goes to the current provider as it stands, without a drive. */
export function isProviderDirect(path: string): boolean {
  return path.startsWith('\\\\') || path.startsWith('//');
}

export function makePath(parent: string, child: string, target: Target): string {
  const separator = separatorFor(target);
  const tail = turnSlashes(child, target);
  if (parent === '') return tail;
  if (tail === '' || (tail === separator && target !== 'powershell-5.1'))
    return parent.endsWith(separator) ? parent : parent + separator;
  const head = turnSlashes(parent, target);
  const rest = tail.startsWith(separator) ? tail.slice(1) : tail;
  const hasSeam = head.endsWith(separator) || (rest.startsWith(separator) && target !== 'powershell-5.1');
  return hasSeam ? head + rest : head + separator + rest;
}

export function trimSeparators(path: string, target: Target): string {
  const turned = turnSlashes(path, target);
  let end = turned.length;
  while (turned[end - 1] === separatorFor(target)) end--;
  return turned.slice(0, end);
}

/** `C:` becomes `C:\`. */
function rootBareDrive(path: string, target: Target): string {
  return path !== '' && path.indexOf(':') === path.length - 1 ? path + separatorFor(target) : path;
}

export function parentPath(path: string, target: Target): string {
  const trimmed = trimSeparators(path, target);
  const last = trimmed.lastIndexOf(separatorFor(target));
  const parent = last < 0 ? '' : trimmed.slice(0, Math.max(last, 1));
  if (target === 'pwsh-unix' || !path.startsWith('\\\\')) return rootBareDrive(parent, target);
  if (target === 'powershell-5.1') return parent.lastIndexOf('\\') < 3 ? '' : parent;
  return parent === '\\' || /^\\\\[.?]\\[^\\]+$/.test(parent) ? `${parent}\\` : parent;
}

export function childName(path: string, target: Target): string {
  const trimmed = trimSeparators(path, target);
  const last = trimmed.lastIndexOf(separatorFor(target));
  return last < 0 ? rootBareDrive(trimmed, target) : trimmed.slice(last + 1);
}

/** A provider leaves mixed slashes alone in some absolute paths that exist, so the answer is on the disk. */
export function slashesDependOnDisk(path: string, provider: string, target: Target): boolean {
  if (!path.includes('/') || !path.includes('\\') || driveQualifierOf(path, target) === undefined) return false;
  return provider !== 'filesystem' || path.endsWith(target === 'pwsh-unix' ? '\\' : '/');
}
