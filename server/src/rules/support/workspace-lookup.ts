import { isRemote } from '../../evaluate/language/automatic';
import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import type { Project } from '../../evaluate/loading/project';
import type { FileSystem } from '../../paths/file-system';
import { hasWildcards } from '../../paths/wildcards';
import { childOf, isInside, relativeFrom } from '../../paths/workspace-path';
import type { Node, Script } from '../../syntax/tree';
import { placeOf } from '../../values/path-facts';
import { flatten, holeMark, leadingHole, slice, writtenSpan } from '../../values/text';
import type { Text } from '../../values/value';
import type { Edit, Related } from '../rule';
import { blame } from './blame';
import { mayBeReported } from './call-facts';
import { isOnlyFor } from '../fixing/edits';
import { perPart } from './per-run';
import { fullPathsOf } from './same-place';

/** A path that starts at a script and leads to a place in the workspace. */
export interface Lookup {
  readonly use: PathUse;
  readonly path: Text;
  readonly full: Text;
  readonly workspace: string;
  /** From the workspace down, as written. */
  readonly names: readonly string[];
  /** The disk's spelling of as many of them as are there in any letter case. */
  readonly found: readonly string[];
}

/** The paths that the script reads, runs, enters or tests, and that are not on the disk exactly as written. */
export const failedLookups = perPart(({ uses }, analysis, project: Project): readonly Lookup[] => {
  const anchored = uses.filter(mayLeadToScript).filter((use) => needsLookup(analysis, use));
  const workspace = anchored.length > 0 ? project.workspaceOf(analysis.script.source.path) : undefined;
  return workspace === undefined ? [] : anchored.flatMap((use) => lookUp(analysis, project.files, workspace, use));
});

function isAnchored(path: Text): boolean {
  return leadingHole(path)?.role === 'script';
}

/** A script that is handed to its interpreter. */
export function isInterpreted({ consumer, command, paths }: PathUse): boolean {
  return (
    consumer === 'program' &&
    /^(powershell|pwsh|python3?|node|bash|sh)(\.exe)?$/i.test(command) &&
    paths.every((path) => /^\S+\.(ps1|py|[cm]?js|sh)$/i.test(flatten(path)))
  );
}

export function mayLeadToScript({ paths, at }: PathUse): boolean {
  return paths.some(isAnchored) || isAnchored(at.location.providerPath);
}

function needsLookup(analysis: Analysis, use: PathUse): boolean {
  const { node, effect, entry, at } = use;
  if (!mayBeReported(analysis, node, at) || isRemote(at.frame)) return false;
  // Only letter case matters for the other uses, and so only Unix. A file that is written needs its folder.
  if (effect === 'write') return analysis.target === 'pwsh-unix' && entry === 'file';
  if (effect === 'test' || effect === 'enter') return analysis.target === 'pwsh-unix';
  return (effect ? effect !== 'delete' : isInterpreted(use)) && use.paths.some(mayBePlaced);
}

/** An unknown name leaves no place to look at, unless a wildcard comes before it or `..` after it. */
function mayBePlaced(path: Text): boolean {
  const flat = flatten(path);
  return !flat.includes(holeMark, 1) || /[*?[]|\.\./.test(flat);
}

function lookUp(analysis: Analysis, files: FileSystem, workspace: string, use: PathUse): Lookup[] {
  // Most of these paths are written out from the script's folder, and are there.
  const isThere = (path: Text): boolean => {
    const place = placeOf(path);
    return place !== undefined && files.kindOf(place) !== undefined;
  };
  if (analysis.target !== 'pwsh-unix' && use.paths.every(isThere)) return [];
  return fullPathsOf(analysis, use).flatMap((full, index): Lookup[] => {
    const path = use.paths[index] ?? full;
    const flat = flatten(full);
    // With a wildcard in the last name, the folder must still be there.
    const cut =
      use.effect === 'write' ? flat.search(/[\\/][^\\/]*$/) : hasWildcards(flat) ? flat.search(/[\\/][^\\/]*[*?[]/) : flat.length;
    const place = cut < 0 ? undefined : placeOf(slice(full, 0, cut));
    // Only a disk that ignores case has to be listed to learn its spelling, and only Unix minds it.
    if (place === undefined || (files.kindOf(place) && !(files.ignoresCase && analysis.target === 'pwsh-unix'))) return [];
    const names = isInside(workspace, place) ? relativeFrom(workspace, place)?.split('/').filter(Boolean) : undefined;
    if (!names) return [];
    const found = spellingOnDisk(files, workspace, names);
    return names.every((name, at) => name === found[at]) ? [] : [{ use, path, full, workspace, names, found }];
  });
}

export function spellingOnDisk(files: FileSystem, folder: string, names: readonly string[]): string[] {
  const found: string[] = [];
  let place = folder;
  for (const name of names) {
    const entries = files.list(place);
    const entry =
      entries.find((one) => one.name === name) ?? entries.find((one) => one.name.toLowerCase() === name.toLowerCase());
    if (!entry) break;
    found.push(entry.name);
    place = childOf(place, entry.name);
  }
  return found;
}

/** Where to report: the argument, or that of the call which gave the name at `index`. */
export function placeOfMistake({ use, path, names }: Lookup, index: number): { node: Node; related: readonly Related[] } {
  const name = names[index] ?? '';
  const piece = path.pieces.findLast((one) => one.kind === 'literal' && one.text.includes(name)) ?? path.pieces.at(-1);
  return piece ? blame(use.node, use.at, piece) : { node: use.node, related: [] };
}

/** Edits that turn each name into the one at its index in `wanted`, where the script wrote it. */
export function respell(
  script: Script,
  { use, path, names }: Lookup,
  wanted: readonly string[],
  node: Node,
): (Edit | undefined)[] {
  const segments = [...flatten(path).matchAll(/[^\\/]+/g)].filter(([segment]) => !hasWildcards(segment));
  if (use.effect === 'write') segments.pop();
  return wanted.flatMap((name, index) => {
    const segment = segments.at(index - names.length);
    if (name === names[index]) return [];
    return segment && segment[0] === names[index]
      ? rewrite(script, slice(path, segment.index, segment.index + segment[0].length), name, node)
      : undefined;
  });
}

/** Replaces a stretch of a path, if it stands in one literal that nothing else uses. */
export function rewrite(script: Script, { pieces: [piece, more] }: Text, text: string, node: Node): Edit | undefined {
  if (piece?.kind !== 'literal' || more || !/^[\w.\\/+-]*$/.test(text) || !isOnlyFor(script, piece, node)) return undefined;
  const span = writtenSpan(piece);
  return span && { span, text };
}
