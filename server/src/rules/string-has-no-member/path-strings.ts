import type { Analysis } from '../../evaluate/facts/facts';
import { looksLikePath } from '../../values/path-facts';
import { known, leadingHole, sameText } from '../../values/text';
import { type PathInfo, type Single, singlesIn, type Text, type Value } from '../../values/value';
import { isUsed } from '../support/path-index';
import { isPathOrName } from '../support/text-evidence';

/** The properties that only a file object has. */
export const ownKeys: ReadonlySet<string> = new Set([
  ...['fullname', 'basename', 'extension', 'directoryname', 'versioninfo'],
  ...['lastwritetime', 'lastaccesstime', 'creationtime'].flatMap((key) => [key, `${key}utc`]),
]);

/** Many kinds of object have these, so the string must be seen to be a path. */
export const commonKeys: ReadonlySet<string> = new Set(
  'name directory parent exists attributes isreadonly path providerpath'.split(' '),
);

export function objectsIn(value: Value): Single[] {
  return singlesIn(value).filter(({ kind }) => kind !== 'null');
}

export function isStringLike(single: Single): single is Text | PathInfo {
  return single.kind === 'text' || single.kind === 'pathInfo';
}

export function isPath(analysis: Analysis, value: Text | PathInfo): boolean {
  if (value.kind === 'pathInfo') return true;
  const first = leadingHole(value);
  return (
    looksLikePath(value) ||
    value.pieces[0]?.via !== undefined ||
    first?.role === 'name' ||
    (first !== undefined && isUsed(analysis, value, ({ paths }) => paths.some((path) => sameText(path, value))))
  );
}

/** A sentence is what a function gives in place of its objects, as in `return 'No folders'`. */
export function mayBePath(value: Text | PathInfo): boolean {
  return value.kind === 'pathInfo' || (value.pieces.length > 0 && (!known(value)?.includes(' ') || isPathOrName(value)));
}
