import type { Analysis, CommandCall, PathUse } from '../../evaluate/facts';
import { fullPathAt } from '../../evaluate/resolution';
import { isFailure } from '../../paths/outcome';
import { afterPrefix, samePath } from '../../values/path-facts';
import { flatten, slice } from '../../values/text';
import { type Item, optionsOf, type Text } from '../../values/value';
import { callOfUse, hasSwitch, itemTypeOf, onOneRun } from './call-facts';
import { stringsOf } from './text-evidence';

const fullPaths = new WeakMap<PathUse, readonly Text[]>();

/** Where each of a use's paths leads, in their order. One that leads nowhere stays as it was written. */
export function fullPathsOf(analysis: Analysis, use: PathUse): readonly Text[] {
  let paths = fullPaths.get(use);
  if (!paths) {
    paths = use.paths.map((path) => {
      const full = fullPathAt(analysis, path, use.at, use.consumer);
      return isFailure(full) ? path : full;
    });
    fullPaths.set(use, paths);
  }
  return paths;
}

/** What follows `folder` and its separator in `path`, if `path` lies below it. */
export function below(folder: Text, path: Text): Text | undefined {
  const flat = flatten(folder);
  const rest = afterPrefix(path, /[\\/]$/.test(flat) && flat.length > 1 ? slice(folder, 0, flat.length - 1) : folder);
  return rest && /^[\\/]./.test(flatten(rest)) ? slice(rest, 1) : undefined;
}

export interface Visit {
  readonly use: PathUse;
  /** Where its path lies, seen from the one that was asked about. */
  readonly relation: 'same' | 'below' | 'above';
}

/** A script may hold thousands of uses, so only this many on either side of one are compared with it. */
const reach = 200;

const outlines = new WeakMap<Text, string>();

/** A path with its holes blanked out: a cheap way to tell most paths apart. */
function outlineOf(path: Text): string {
  let outline = outlines.get(path);
  if (outline === undefined) outlines.set(path, (outline = flatten(path).toLowerCase().replaceAll('/', '\\').replace(/\\$/, '')));
  return outline;
}

function mayOverlap(a: string, b: string): boolean {
  return a.startsWith(b) || b.startsWith(a);
}

/** The other uses on the same run that touch a full path, something in it or a folder above it, in order. */
export function visitsOf(analysis: Analysis, use: PathUse, full: Text): { before: Visit[]; after: Visit[] } {
  const index = analysis.uses.indexOf(use);
  const outline = outlineOf(full);
  const among = (uses: readonly PathUse[]): Visit[] =>
    uses.flatMap((other): Visit[] => {
      if (other.site === use.site || (other.effect === undefined && other.consumer !== 'program')) return [];
      const paths = fullPathsOf(analysis, other).filter((path) => mayOverlap(outline, outlineOf(path)));
      if (paths.length === 0) return [];
      const relation = paths.some((path) => samePath(path, full))
        ? 'same'
        : paths.some((path) => below(full, path))
          ? 'below'
          : paths.some((path) => below(path, full))
            ? 'above'
            : undefined;
      return relation && onOneRun(use.at, other.at) ? [{ use: other, relation }] : [];
    });
  return {
    before: among(analysis.uses.slice(Math.max(index - reach, 0), index)),
    after: among(analysis.uses.slice(index + 1, index + reach)),
  };
}

/** A program's arguments as uses. The evaluator records only those that are plainly paths, but some programs take nothing else. */
export function operandsOf({ node, key, words, at }: CommandCall): PathUse[] {
  const common = {
    site: node,
    command: key,
    parameter: undefined,
    effect: undefined,
    entry: undefined,
    wildcards: false,
    piped: false,
    at,
  };
  return words.flatMap(({ name, argument }) =>
    argument && !name ? { ...argument, ...common, consumer: 'program', paths: stringsOf(argument.value) } : [],
  );
}

/** The item that a use is about, if `Get-ChildItem` listed it. */
export function listedItemOf({ value }: PathUse): Item | undefined {
  const item = optionsOf(value)
    .map((one) => (one.kind === 'text' ? one.pieces[0]?.via?.of : one))
    .find((one) => one?.kind === 'item');
  return item?.listedIn && item.origin.kind === 'command' ? item : undefined;
}

export function isAppending(analysis: Analysis, use: PathUse): boolean {
  return (
    /^Add-Content$|>>$|::Append/.test(use.command) || (use.effect === 'write' && hasSwitch(callOfUse(analysis, use), 'append'))
  );
}

/** What a use makes at its own path if nothing is there. */
export function createdBy(analysis: Analysis, use: PathUse): 'file' | 'folder' | undefined {
  if (use.effect !== 'write' || /^(Clear|Update|Unblock|Rename)-|^Set-Auth|::Set/.test(use.command)) return undefined;
  if (use.command !== 'New-Item') return use.entry ?? (use.parameter?.key === 'outfile' ? 'file' : undefined);
  const type = itemTypeOf(callOfUse(analysis, use));
  return type === 'directory' ? 'folder' : type === 'file' ? 'file' : undefined;
}
