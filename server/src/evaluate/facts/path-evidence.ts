// Is this value a path? Its origin, its form and what consumes it can tell; its name cannot.
import type { Node, Span } from '../../syntax/tree';
import { groupBy } from '../../values/groups';
import { sameHole } from '../../values/holes';
import { entryOf, looksLikePath } from '../../values/path-facts';
import { flatten, holesOf, leadingHole, loneHole, sameText } from '../../values/text';
import type { Entry, Hole, Text } from '../../values/value';
import { consumerOf } from './dataflow';
import type { Analysis, PathUse } from './facts';
import { perRun } from './memo';
import { originOfPiece } from './origins';
import { maxOccurrences, occurrencesIn } from './variables';

/** Whether a text is a path, or the name of a file or folder. */
export function isPath(analysis: Analysis, text: Text): boolean {
  if (looksLikePath(text) || isFileName(text)) return true;
  const first = leadingHole(text);
  if (!first) return false;
  if (!/^\uFFFC([\\/]|$)/.test(flatten(text)))
    return (
      pathsSpelt(analysis)
        .get(flatten(text))
        ?.some((path) => sameText(path, text)) ?? false
    );
  if (first.role === 'name' && originOfPiece(first) !== 'generated') return true;
  return usesStartingWith(analysis, first).length > 0 || (first.source !== undefined && isPath(analysis, first.source));
}

/** Whether a text names a file or a folder, where its origin, its form or what consumes it shows which. */
export function entryNamedBy(analysis: Analysis, text: Text): Entry | undefined {
  const only = loneHole(text);
  const own = entryOf(text) ?? (isFileName(text) ? 'file' : undefined);
  if (own || !only) return own;
  const shown = usesStartingWith(analysis, only).map(({ use, isWhole }) =>
    !isWhole || use.command === 'Get-ChildItem' || use.command === 'Join-Path' ? 'folder' : use.entry,
  );
  return shown.find((entry) => entry !== undefined);
}

/** A name with an extension; a host's name and a .NET name have dots too. */
export function isFileName(text: Text): boolean {
  const last = text.pieces.at(-1);
  if (last?.kind === 'hole')
    return last.entry === 'file' || (last.role === 'name' && last.entry !== 'folder' && text.pieces.some(({ via }) => via));
  const flat = flatten(text);
  const hasExtension = /^[^\r\n<>|"@]*[\w\uFFFC)]\.([a-z][a-z\d]{1,3}|config)$/.test(flat);
  const isHost = /\.(com|net|org|edu|gov|io|int|lan|corp|[a-z]{2})$|:\/\//.test(flat);
  return (hasExtension && !isHost) || (looksLikePath(text) && /\.\w+$/.test(flat));
}

const ofItemsOnly = /^(fullname|extension|basename|directory(name)?|lastwritetime(utc)?|psiscontainer)$/;

/** Whether an expression is the `.Name` of an unknown that the script takes for a file or folder, by what else it reads of it. */
export function isNameOfItem(analysis: Analysis, node: Node): boolean {
  if (node.kind !== 'member' || node.key !== 'name' || node.receiver.kind !== 'variable') return false;
  const all = (occurrencesIn(analysis.script).get(node.receiver.key) ?? []).slice(0, maxOccurrences);
  const own = all.find(({ variable }) => variable === node.receiver);
  return all.some(
    ({ variable, owner, repeated }) =>
      owner === own?.owner && repeated === own.repeated && ofItemsOnly.test(consumerOf(analysis, variable).name ?? ''),
  );
}

export interface UseOfUnknown {
  readonly use: PathUse;
  /** The unknown is all of the path, and not only the folder that it starts with. */
  readonly isWhole: boolean;
}

/** The commands and methods that take an unknown as a path, or as the folder that a path starts with. */
export function usesStartingWith(analysis: Analysis, hole: Hole): UseOfUnknown[] {
  return (startsOfPaths(analysis).get(keyOf(hole)) ?? []).filter(({ first }) => sameHole(first, hole));
}

/** Whether an unknown that came from this place is part of a path that is used. */
export function givesPartOfPath(analysis: Analysis, origin: Span): boolean {
  return originsInPaths(analysis).has(origin);
}

function keyOf({ role, name, origin, reason }: Hole): unknown {
  return role === 'environment' || reason === 'unset' ? name.toLowerCase() : (origin ?? role);
}

const startsOfPaths = perRun(({ uses }) => {
  // What a program makes of an argument is not known, and `&` takes a command's name as well.
  const sure = uses.filter(({ consumer, command }) => consumer !== 'program' && command !== 'Import-Module');
  const starts = sure.flatMap((use) =>
    use.paths.flatMap((path) => {
      const first = leadingHole(path);
      return first && /^\uFFFC([\\/]|$)/.test(flatten(path)) ? [{ use, first, isWhole: path.pieces.length === 1 }] : [];
    }),
  );
  return groupBy(starts, ({ first }) => keyOf(first));
});

const pathsSpelt = perRun(({ uses }) =>
  groupBy(
    uses.flatMap(({ consumer, paths }) => (consumer === 'program' ? [] : paths)),
    flatten,
  ),
);

const originsInPaths = perRun(
  ({ uses }) => new Set(uses.flatMap(({ paths }) => paths.flatMap(holesOf).map(({ origin }) => origin))),
);
