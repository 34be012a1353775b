import { distance } from 'fastest-levenshtein';
import type { Analysis, PathUse } from '../evaluate/facts/facts';
import type { FileSystem } from '../paths/file-system';
import { hasWildcards } from '../paths/wildcards';
import { childOf, isInside, parentOf, relativeFrom } from '../paths/workspace-path';
import type { Node } from '../syntax/tree';
import { placeOf, startPlaceOf } from '../values/path-facts';
import { flatten, leadingHole, slice } from '../values/text';
import type { Text } from '../values/value';
import type { Edit, Rule, RuleContext } from './rule';
import { binds, boundWord, callOfUse, isInPester } from './support/call-facts';
import { fix } from './fixing/edits';
import { perPart } from './support/per-run';
import { fullPathsOf } from './support/same-place';
import { guardsAt } from './support/values';
import {
  failedLookups,
  isInterpreted,
  type Lookup,
  mayLeadToScript,
  placeOfMistake,
  respell,
  rewrite,
  spellingOnDisk,
} from './support/workspace-lookup';

export const missingFile: Rule = {
  id: 'missing-file',
  severity: 'warning',
  yieldsTo: [
    'wrong-case',
    'missing-separator',
    'unexpanded-variable',
    'not-a-directory',
    'split-argument',
    'invalid-name',
    'not-portable',
  ],
  docs: {
    summary: 'A script, module or file that the script loads from its own workspace is not there.',
    cause: `
The path starts at the script's folder, so it can be looked up without running anything. The finding is a warning if
the workspace holds a near match (a name that is a letter or two away, or the same name in a folder nearby), and
information if it does not, since something else may put the file there.

The rule is silent on a path that the script tests for or writes to, on one that Git ignores, on what a build makes
(programs, libraries, and folders such as \`bin\` and \`dist\`), where the error is silenced, and on a script that lies in no
workspace. The fix takes the near match. It is unsafe, since that is a guess.`,
    wrong: `. "$PSScriptRoot\\lib\\helper.ps1"`,
    right: `. "$PSScriptRoot\\lib\\helpers.ps1"`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    files: ['lib/helpers.ps1'],
  },
  check(context) {
    for (const lookup of failedLookups(context.analysis, context.project)) {
      const { use, names, found } = lookup;
      if (found.length < names.length && (use.effect === 'run' || use.effect === 'read' || isInterpreted(use)))
        checkMissing(context, lookup);
    }
  },
};

const outputFolders = /^[._]?(bin|obj|out(put)?|dist|build|artifacts|packages|node_modules|release|publish|target|te?mp|venv)$/i;

function liesInOutputFolder({ path, names, found }: Lookup): boolean {
  return names.length > found.length + (hasWildcards(flatten(path)) ? 0 : 1) && outputFolders.test(names[found.length] ?? '');
}

/** A lookup outlasts edits to other functions, but no change on the disk. */
const spellings = new WeakMap<Lookup, string[] | undefined>();

function checkMissing({ analysis, project, report }: RuleContext, lookup: Lookup): void {
  const { use, names, found, workspace } = lookup;
  const { files } = project;
  if (!spellings.has(lookup)) spellings.set(lookup, nearSpelling(files, lookup));
  const respelt = spellings.get(lookup);
  // A failure that the script allows for is still a mistake if the name is misspelt.
  if (!respelt && (liesInOutputFolder(lookup) || isExpected(analysis, use))) return;
  const place = childOf(workspace, names.join('/'));
  const { node, related } = placeOfMistake(lookup, found.length);
  if (node.source !== analysis.script.source || isSilenced(analysis, use) || isProvidedFor(touchesIn(analysis), lookup)) return;
  // `Import-Module .\name` and `& .\name` add the extension themselves.
  const folder = childOf(workspace, found.join('/'));
  const stem = `${names.at(-1)?.toLowerCase()}.`;
  if (
    use.effect === 'run' &&
    found.length === names.length - 1 &&
    files.list(folder).some(({ name }) => name.toLowerCase().startsWith(stem))
  )
    return;
  // Of several candidates, one is enough.
  const isOneOfSeveral =
    use.value.kind === 'choice' && fullPathsOf(analysis, use).some((other) => files.kindOf(placeOf(other) ?? place));
  if (isOneOfSeveral) return;
  const moved = respelt ? undefined : nearPlace(files, lookup);
  const near = respelt?.join('/') ?? (moved && relativeFrom(workspace, moved));
  const isCode = /\.ps[dm]?1$/i.test(place);
  if (!near && (/\.(exe|dll|msi|so|dylib|nupkg)$/i.test(place) || (!isCode && (isInPester(use.at) || use.at.caught)))) return;
  if (project.isIgnored(place)) return;
  const edits = respelt
    ? respell(analysis.script, lookup, respelt, node)
    : [moved ? redirect(analysis, lookup, moved, node) : undefined];
  report({
    span: node,
    related,
    severity: near && !(moved && mayBePackaged(lookup, place, moved)) ? 'warning' : 'information',
    message: `The workspace has no ${names.join('/')}, so ${near ? `this fails. It does have ${near}` : 'this fails unless something else puts it there'}.`,
    fixes: [fix(`Use ${near}`, false, ...edits)],
  });
}

/** Packaging often copies a file from further up, or from another part of the workspace, to where the script looks. */
function mayBePackaged({ path }: Lookup, place: string, moved: string): boolean {
  const [wanted, actual] = [parentOf(place) ?? place, parentOf(moved) ?? moved];
  const hasDots = flatten(path).includes('..');
  const climbs = hasDots || (leadingHole(path)?.up ?? 0) > 0;
  return isInside(actual, wanted) ? !hasDots : climbs && isInside(wanted, actual) && !isOnTheWay(path, actual);
}

/** Whether a folder holds the script, so that a path which misses it has only climbed too far. */
function isOnTheWay(path: Text, folder: string): boolean {
  return isInside(folder, leadingHole(path)?.name ?? folder);
}

function isSilenced(analysis: Analysis, use: PathUse): boolean {
  const call = use.at.caught ? callOfUse(analysis, use) : undefined;
  return use.at.caught && (isInPester(use.at) || (binds(call, 'erroraction') && boundWord(call, 'erroraction') !== 'stop'));
}

/** The script allows for a failure here. */
function isExpected(analysis: Analysis, use: PathUse): boolean {
  if (guardsAt(use.at).some(({ test }) => test?.question === 'exists' && test.answer)) return true;
  return use.at.caught && binds(callOfUse(analysis, use), 'erroraction');
}

/** A place, in lower case, that the script tests for, writes, deletes or hands to a program. */
interface Touch {
  readonly by: PathUse;
  readonly place: string;
}

const touchesIn = perPart(({ uses }, analysis): Touch[] =>
  uses
    .filter(({ effect, consumer }) => effect === 'test' || effect === 'write' || effect === 'delete' || consumer === 'program')
    .filter(mayLeadToScript)
    .flatMap((by) =>
      fullPathsOf(analysis, by)
        .flatMap((full) => placeOf(full) ?? [])
        .map((place) => ({ by, place: place.toLowerCase() })),
    ),
);

/** Whether the script touches the place, or the missing folder on the way to it. */
function isProvidedFor(touches: readonly Touch[], { use, workspace, names, found }: Lookup): boolean {
  const placeAt = (depth: number): string => childOf(workspace, names.slice(0, depth).join('/')).toLowerCase();
  const [wanted, missing] = [placeAt(names.length), placeAt(found.length + 1)];
  return touches.some(({ by, place: touched }) => {
    if (!touched.startsWith(missing) && !wanted.startsWith(touched)) return false;
    if (by.site === use.site && by.consumer === 'program') return false;
    const fillsFolder = by.effect === 'write' && by.entry !== 'file' && by.command !== 'New-Item';
    return isInside(missing, touched) || (fillsFolder && isInside(touched, wanted));
  });
}

/** The path with its first missing name replaced by the one most like it, if all the rest is then there. */
function nearSpelling(files: FileSystem, { workspace, names, found }: Lookup): string[] | undefined {
  const folder = childOf(workspace, found.join('/'));
  const [missing = '', ...rest] = names.slice(found.length);
  const candidates = files
    .list(folder)
    .filter(({ name }) => Math.abs(name.length - missing.length) <= 2)
    .map(({ name }) => ({ name, cost: costOfTypo(missing.toLowerCase(), name.toLowerCase()) }))
    .filter(({ cost }) => cost <= 2)
    .sort((a, b) => a.cost - b.cost)
    .map(({ name }) => [name, ...spellingOnDisk(files, childOf(folder, name), rest)]);
  const best = candidates.find((candidate) => candidate.length === rest.length + 1);
  return best && [...found, ...best];
}

function costOfTypo(written: string, actual: string): number {
  const split = (name: string): string[] => /^(.+)(\.\w+)$/.exec(name)?.slice(1) ?? [name, ''];
  const [[stem = '', extension = ''], [otherStem = '', otherExtension = '']] = [split(written), split(actual)];
  if (extension !== otherExtension)
    return stem === otherStem && /^(\.psm?1){2}$|^(\.ya?ml){2}$/.test(extension + otherExtension) ? 1 : Infinity;
  // `step1` is no misspelling of `step2`.
  if (stem.replace(/\d/g, '') === otherStem.replace(/\d/g, '')) return Infinity;
  const isSwap = [...stem].sort().join('') === [...otherStem].sort().join('');
  const cost = distance(stem, otherStem);
  return cost <= (stem.length >= 8 || isSwap ? 2 : Math.max(stem.length, otherStem.length) >= 4 ? 1 : 0) ? cost : Infinity;
}

/** The one place nearby that has the file: a folder or two further up or down than the path says. */
function nearPlace(files: FileSystem, { workspace, names, found, path, use }: Lookup): string | undefined {
  const start = startPlaceOf(path) ?? startPlaceOf(use.at.location.providerPath);
  const route = start === undefined ? undefined : relativeFrom(start, childOf(workspace, names.join('/')));
  const name = names.at(-1) ?? '';
  if (start === undefined || route === undefined || !name.includes('.')) return undefined;
  const tail = route.replace(/^(\.\.\/)+/, '');
  const parent = parentOf(start) ?? start;
  const subfolders = files
    .list(start)
    .filter((entry) => entry.kind === 'folder' && !entry.name.startsWith('.'))
    .map((entry) => childOf(start, entry.name));
  const bases = [start, parent, childOf(parent, '..'), childOf(parent, '../..'), ...subfolders];
  // The bare name is a match only if the folder that the script names is there; if not, something may yet fill it.
  const byName = found.length === names.length - 1 ? [start, ...subfolders].map((base) => childOf(base, name)) : [];
  const places = [...bases.map((base) => childOf(base, tail)), ...byName];
  const there = new Set(
    places.filter((place) => isInside(workspace, place) && place !== use.site.source.path && files.kindOf(place) === 'file'),
  );
  return there.size === 1 ? [...there][0] : undefined;
}

/** Rewrites all that follows the script's folder. */
function redirect({ script }: Analysis, { path }: Lookup, place: string, node: Node): Edit | undefined {
  const start = startPlaceOf(path);
  const route = start === undefined ? undefined : relativeFrom(start, place);
  const written = slice(path, 2);
  const [piece] = written.pieces;
  const usesBackslash =
    piece?.kind === 'literal' && piece.origin ? piece.origin.value.includes('\\') : flatten(path).includes('\\');
  if (route === undefined || piece?.kind !== 'literal' || !piece.origin) return undefined;
  // Join-Path turns the slashes, so the stretch is taken as it was written.
  const asWritten = {
    ...written,
    pieces: written.pieces.with(0, { ...piece, text: piece.origin.value.slice(piece.offset, piece.offset + piece.text.length) }),
  };
  return rewrite(script, asWritten, usesBackslash ? route.replaceAll('/', '\\') : route, node);
}
