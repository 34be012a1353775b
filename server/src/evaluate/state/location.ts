import type { Node } from '../../syntax/tree';
import { standingFor } from '../../values/candidates';
import { blurTexts } from '../../values/choice';
import { amended, folderHole } from '../../values/holes';
import { sameText, textFrom } from '../../values/text';
import type { Hole, PathInfo, Text } from '../../values/value';
import type { PushedLocation } from '../facts/facts';

export interface ProcessDirectory {
  readonly path: Text;
  readonly setBy: Node | undefined;
}

export function locationAt(path: Text, origin: Node | undefined): PathInfo {
  return { kind: 'pathInfo', path, providerPath: path, provider: 'filesystem', origin };
}

/** A folder of which nothing is known but that `origin` may have chosen it. */
export function unknownFolder(origin: Node | undefined): Text {
  return textFrom(amended(folderHole('opaque', '', origin), { reason: 'changed' }));
}

export function mergeLocations(left: PathInfo, right: PathInfo): PathInfo {
  if (sameText(left.path, right.path)) return left;
  const origin = left.origin ?? right.origin;
  const path = unknownFolder(origin);
  standingFor(path.pieces[0] as Hole, [left.path, right.path]);
  return {
    kind: 'pathInfo',
    path,
    providerPath: path,
    provider: left.provider === right.provider ? left.provider : undefined,
    origin,
  };
}

export function mergeProcessDirectories(left: ProcessDirectory, right: ProcessDirectory): ProcessDirectory {
  return { path: blurTexts([left.path, right.path], 'branches'), setBy: left.setBy ?? right.setBy };
}

/** Below this many pushes, two stacks that differ are dropped, and a pop there leads anywhere. */
const maxMergedPushes = 32;

/** Where only one branch pushed, a later pop is taken to be under the same condition, and to lead anywhere. */
export function mergeStacks(
  left: PushedLocation | undefined,
  right: PushedLocation | undefined,
  depth = 0,
): PushedLocation | undefined {
  if (left === right) return left;
  if (depth > maxMergedPushes) return undefined;
  if (left && right)
    return {
      by: left.by,
      location: mergeLocations(left.location, right.location),
      below: mergeStacks(left.below, right.below, depth + 1),
    };
  const only = left ?? right;
  return only && { ...only, location: locationAt(unknownFolder(only.by), only.by) };
}
