import type { Analysis, CommandCall, PathUse } from '../../evaluate/facts/facts';
import { fullPathAt } from '../../evaluate/facts/full-paths';
import { isFailure } from '../../paths/outcome';
import { countWhile } from '../../syntax/bisect';
import { excerpt } from '../../values/describe';
import { afterPrefix, samePath } from '../../values/path-facts';
import { flatten, loneHole, slice } from '../../values/text';
import { type Item, optionsOf, type Text } from '../../values/value';
import { boundWord, callOfUse, hasSwitch, itemTypeOf, onOneRun } from './call-facts';
import { perObject } from './per-run';
import { select } from './selection';
import { stringsOf } from './text-evidence';
import { show } from './wording';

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

/** Whether one of a path's literals matches, which is cheaper to ask than about the whole. */
export function hasLiteral({ pieces }: Text, pattern: RegExp): boolean {
  return pieces.some((piece) => piece.kind === 'literal' && pattern.test(piece.text));
}

const oddCharacter = /[[*?"]|[^ -\uFFFF]|:(?![\\/:])/;

function isOdd(path: Text): boolean {
  return hasLiteral(path, oddCharacter);
}

/** The few uses whose written text has a wildcard, a quote, a control character or a colon without a separator. */
export const oddlyWritten = select('uses', ({ paths }) => paths.some(isOdd));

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
export const reach = 200;

/** The uses that closely follow one. */
export function usesAfter({ uses }: Analysis, use: Pick<PathUse, 'at'>): PathUse[] {
  const index = indexOf(uses, use);
  return uses.slice(index + 1, index + reach);
}

/** The uses that closely precede or follow one, and itself. */
export function usesAround({ uses }: Analysis, use: PathUse): PathUse[] {
  const index = indexOf(uses, use);
  return uses.slice(Math.max(index - reach, 0), index + reach);
}

/** For a use that a rule has made up, the index of the last one before it. */
function indexOf(uses: readonly PathUse[], use: Pick<PathUse, 'at'>): number {
  return countWhile(uses, ({ at }) => at.order <= use.at.order) - 1;
}

/** Whether a path starts with a full hole that is plainly not where `full` starts, so that it need not be resolved. */
function startsElsewhere(path: Text, full: Text): boolean {
  const [first, other] = [path.pieces[0], full.pieces[0]];
  return first?.kind === 'hole' && first.form === 'full' && (other?.kind !== 'hole' || other.role !== first.role);
}

const slash = 47;
const backslash = 92;

const flatOf = perObject(flatten);

/** How `path` lies to `full`. One pass over the characters rules out nearly all pairs, before holes are compared. */
function relationOf(path: Text, full: Text, flat: string): Visit['relation'] | undefined {
  const own = flatOf(path);
  for (let index = Math.min(own.length, flat.length) - 1; index >= 0; index--) {
    const [a, b] = [own.charCodeAt(index), flat.charCodeAt(index)];
    if ((a | 32) !== (b | 32) && a < 128 && !((a === slash || a === backslash) && (b === slash || b === backslash)))
      return undefined;
  }
  if (Math.abs(own.length - flat.length) <= 1 && samePath(path, full)) return 'same';
  return own.length > flat.length ? below(full, path) && 'below' : below(path, full) && 'above';
}

function visitsAmong(analysis: Analysis, use: PathUse, full: Text, from: number, to: number): Visit[] {
  const flat = flatten(full);
  const visits: Visit[] = [];
  for (const other of analysis.uses.slice(Math.max(from, 0), to)) {
    if (other.site === use.site || (other.effect === undefined && other.consumer !== 'program')) continue;
    if (other.paths.every((path) => startsElsewhere(path, full)) || !onOneRun(use.at, other.at)) continue;
    let relation: Visit['relation'] | undefined;
    for (const path of fullPathsOf(analysis, other)) {
      const found = relationOf(path, full, flat);
      if (found === 'same' || (found && relation !== 'same' && relation !== 'below')) relation = found;
    }
    if (relation) visits.push({ use: other, relation });
  }
  return visits;
}

/** The other uses on the same run that touch a full path, something in it or a folder above it, in order. */
export function visitsOf(analysis: Analysis, use: PathUse, full: Text): { readonly before: Visit[]; readonly after: Visit[] } {
  const index = indexOf(analysis.uses, use);
  // Most callers need only one side.
  return {
    get before() {
      return visitsAmong(analysis, use, full, index - reach, index);
    },
    get after() {
      return visitsAmong(analysis, use, full, index + 1, index + reach);
    },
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

/** The same for the words of `Start-Process -ArgumentList`. */
export function launchOperandsOf(call: CommandCall): PathUse[] {
  const list = call.key === 'start-process' ? call.binding?.bound.get('argumentlist') : undefined;
  const key = list && boundWord(call, 'filepath')?.replace(/^.*[\\/]/, '');
  if (!list || !key) return [];
  return operandsOf({ ...call, key, words: [{ name: undefined, argument: list, node: list.node }] }).map((use) => ({
    ...use,
    // Marks the argument as more than one path, which no fix may wrap as a whole.
    value: { kind: 'list', items: [use.value], open: false, unwrapped: false },
    paths: use.paths.flatMap((line) =>
      [...flatten(line).matchAll(/(?<=")[^"\s][^"]*(?=")|[^"\s]+/g)].map(({ 0: word, index }) =>
        slice(line, index, index + word.length),
      ),
    ),
  }));
}

/** A path for a message; one of which nothing is known goes by its expression. */
export function showUse(analysis: Analysis, { node }: PathUse, path: Text): string {
  return loneHole(path)?.role === 'opaque' ? excerpt(node, 40) : show(analysis, path);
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
