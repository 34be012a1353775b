import { goesOutOfSight } from '../evaluate/facts/dataflow';
import { accessesBelow, accessesTo, makesFolders } from '../evaluate/facts/disk';
import type { Access, Analysis } from '../evaluate/facts/facts';
import { expectsFailure, isInTest } from '../evaluate/facts/failure';
import { perBearingPart } from '../evaluate/facts/bearing';
import { perRun } from '../evaluate/facts/memo';
import { type Destination, destinationsOf, foldersAbove, type Place } from '../evaluate/facts/places';
import { select } from '../evaluate/facts/selection';
import { sessionOf } from '../evaluate/facts/sequence';
import {
  type Lookup,
  lookUp,
  lookUpFromAnywhere,
  lookUpFromLocation,
  type Segment,
  segmentsOf,
} from '../evaluate/facts/workspace-files';
import { writtenPathsOf } from '../evaluate/facts/written-paths';
import type { Project } from '../evaluate/loading/project';
import { childOf, relativeFrom } from '../paths/workspace-path';
import { contains } from '../syntax/positions';
import { flatten, holeMark, known, leadingHole } from '../values/text';
import type { Text } from '../values/value';
import { fix, isOnlyFor } from './fixing/edits';
import { respell } from './fixing/respelling';
import type { Related, Rule, RuleContext } from './rule';
import { placeOfName } from './support/accesses';
import { itemBehind } from '../evaluate/facts/listings';
import { isUncalledForWindows } from '../evaluate/facts/platforms';
import { stepOf } from '../evaluate/facts/steps';

export const wrongCase: Rule = {
  id: 'wrong-case',
  severity: 'warning',
  docs: {
    summary: 'A path differs in letter case from the workspace, or from what the script creates, so it is not found on Linux.',
    cause: `
Windows, and macOS as it is usually set up, find a file in any letter case. Linux does not, so a script that works on
its author's machine fails in a container or in CI.

The rule speaks only if Unix is among the targets. It looks up a path that starts at the script, and a relative one from the
script's folder and from each folder above it. It does so for a module manifest's entries too. It also compares a path with the files and folders that the script creates.
Unless you declare Unix, it is information in a module's function that names only paths of Windows.
It is silent where the script creates that very spelling. The fix takes the other spelling; it is safe unless it changes the answer
of a test, or the place that is written to.`,
    wrong: `. "$PSScriptRoot/private/tools.ps1"`,
    right: `. "$PSScriptRoot/Private/Tools.ps1"`,
    targets: ['pwsh-unix'],
    files: ['Private/Tools.ps1'],
  },
  check(context) {
    const { analysis, project } = context;
    if (analysis.target !== 'pwsh-unix' || stepOf(analysis)?.unix === 'macOS') return;
    for (const { access, place, lookup } of misspeltLookups(analysis, project)) {
      const { segments, found } = lookup;
      const wrong = segments.findIndex(({ name }, index) => name !== found[index]);
      const folder = foldersAbove(place)[segmentsOf(place.full).length - wrong - 3] ?? place;
      const isMade = spellingsMade(analysis, folder).has(folder.key);
      if (!isMade) reportCase(context, access, place, segments, found, claimOf(lookup));
    }
    for (const access of ownAccesses(analysis))
      for (const place of destinationsOf(analysis, access)) checkOwnWork(context, access, place);
    checkUnused(context);
  },
};

const ownAccesses = select('accesses', ({ action, at }) => action !== 'hand' && !isInTest(at));

const literalsOfAccesses = perRun(
  ({ accesses }) => new Set(accesses.flatMap(({ paths }) => paths.flatMap(({ pieces }) => pieces.map(({ origin }) => origin)))),
);

/** A path that is only stored or returned is meant for the workspace's file if all of it is found in another case. */
function checkUnused({ analysis, project, report }: RuleContext): void {
  for (const { node, full } of writtenPathsOf(analysis)) {
    const anchored = lookUp(analysis, project, full);
    const [lookup, ...others] = anchored ? [anchored] : lookUpFromLocation(analysis, project, { full });
    if (!lookup?.isWhole || others.length > 0 || lookup.found.length < lookup.segments.length) continue;
    const { segments, found } = lookup;
    const cause = segments.find(({ name }, index) => name !== found[index])?.written.pieces[0];
    if (!cause?.origin || !contains(node, cause.origin) || literalsOfAccesses(analysis).has(cause.origin)) continue;
    if (!goesOutOfSight(analysis, node)) continue;
    report({
      span: node,
      message: `${claimOf(lookup)}, so on Linux it is not found.`,
      fixes: [fix("Use the disk's spelling", false, ...respell(analysis.script, segments, found, node))],
    });
  }
}

function claimOf({ workspace, start, segments, found }: Lookup): string {
  const shown = (names: readonly string[]): string | undefined => relativeFrom(workspace, childOf(start, names.join('/')));
  return `The disk has ${shown(found)}, not ${shown(segments.slice(0, found.length).map(({ name }) => name))}`;
}

const misspeltLookups = perBearingPart(({ accesses }, analysis, project: Project) =>
  accesses.filter(mayNeedItem).flatMap((access) =>
    destinationsOf(analysis, access).flatMap((place) => {
      const anchored = lookUp(analysis, project, place.full);
      const lookups = !namesAPath(access, place.path)
        ? []
        : anchored
          ? [anchored]
          : lookUpFromUnknown(analysis, project, access, place);
      const [lookup] = lookups;
      return lookup && lookups.every((one) => isMisspelt(access, one)) ? [{ access, place, lookup }] : [];
    }),
  ),
);

function mayNeedItem(access: Access): boolean {
  return sessionOf(access.at.frame)?.kind !== 'remote' && access.paths.some((path) => namesAPath(access, path));
}

/** Below a folder that is not known, only the whole route to a file says that this folder is one of the workspace. */
function lookUpFromUnknown(analysis: Analysis, project: Project, { action }: Access, place: Destination): Lookup[] {
  const role = leadingHole(place.full)?.role;
  const isFile = ({ start, found }: Lookup): boolean => project.files.kindOf(childOf(start, found.join('/'))) === 'file';
  // What code that is not followed gets may be a sentence, or a package's name.
  if (role !== 'parameter' && role !== 'opaque' && role !== 'environment')
    return lookUpFromLocation(analysis, project, place).filter(
      (one) => action !== 'hand' || (!/\s/.test(flatten(place.path)) && (one.found.length > 1 || !one.isWhole || isFile(one))),
    );
  if (action === 'make' || action === 'fill') return [];
  return lookUpFromAnywhere(analysis, project, place).filter((one) => one.isWhole && one.found.length > 1 && isFile(one));
}

/** A bare word that a program gets may be anything. */
function namesAPath({ action }: Access, path: Text): boolean {
  return action !== 'hand' || /[\\/]|\w\.\w+$/.test(flatten(path));
}

/** A new item needs only its folder. */
function isMisspelt({ action }: Access, { segments, found, isWhole }: Lookup): boolean {
  const needed = isWhole && (action === 'make' || action === 'fill') ? segments.slice(0, -1) : segments;
  return needed.some(({ name }, index) => (found[index] ?? name) !== name);
}

const maxMakers = 20;

const knownSpellings = perRun(() => new Map<string, ReadonlyMap<string, Access>>());

/** The keys under which the script creates this place, in any letter case. */
function spellingsMade(analysis: Analysis, place: Place): ReadonlyMap<string, Access> {
  const [all, folded] = [knownSpellings(analysis), place.key.toLowerCase()];
  let spellings = all.get(folded);
  if (!spellings) {
    const own = (['make', 'fill'] as const).flatMap((action) => accessesTo(analysis, place, action).slice(0, maxMakers));
    const makers = [...own, ...accessesBelow(analysis, place, 'make').slice(0, maxMakers).filter(makesFolders)];
    const made = makers.flatMap((by) =>
      destinationsOf(analysis, by).map(({ names }) => [names.slice(0, place.names.length).join('/'), by] as const),
    );
    all.set(folded, (spellings = new Map(made.filter(([key]) => key.toLowerCase() === folded))));
  }
  return spellings;
}

function checkOwnWork(context: RuleContext, access: Access, place: Destination): void {
  for (const [depth, needed] of [place, ...foldersAbove(place)].entries()) {
    const spellings = spellingsMade(context.analysis, needed);
    const [[key, maker] = []] = spellings;
    if (!key || !maker || spellings.has(needed.key)) continue;
    const segments = segmentsOf(known(place.full) === undefined ? place.full : place.path).filter(
      (_, index, all) => index < all.length - depth,
    );
    const made = key.split('/').slice(-segments.length);
    const spelling = segments.map(({ name }, index) => (name.includes(holeMark) ? name : (made[index] ?? name)));
    const wrong = segments.findIndex(({ name }, index) => name !== spelling[index]);
    const claim = `The script creates ${spelling[wrong]}, not ${segments[wrong]?.name}`;
    return reportCase(context, access, place, segments, spelling, claim, [{ span: maker.node, message: 'It is created here.' }]);
  }
}

function reportCase(
  { analysis, choice, report }: RuleContext,
  access: Access,
  { path }: Destination,
  segments: readonly Segment[],
  spelling: readonly string[],
  claim: string,
  more: readonly Related[] = [],
): void {
  const { at, action, effect } = access;
  const cause = segments.find(({ name }, index) => name !== (spelling[index] ?? name))?.written.pieces[0];
  // A misspelt location is reported where it is entered, and a misspelt folder where it is listed.
  if (
    cause?.kind !== 'literal' ||
    !path.pieces.some(({ origin }) => origin === cause.origin) ||
    itemBehind(access.value)?.listedIn
  )
    return;
  const { node, related } = placeOfName(analysis, access, cause);
  const isSafe =
    action === 'need' &&
    effect !== undefined &&
    !expectsFailure(at) &&
    more.length === 0 &&
    isOnlyFor(analysis.script, cause, access.node);
  report({
    span: node,
    severity: choice.grounds && isUncalledForWindows(analysis, at) ? 'information' : undefined,
    related: [...related, ...more],
    message: `${claim}, so on Linux ${action === 'ask' ? 'the test is false' : 'it is not found'}.`,
    fixes: [
      fix(
        `Use the ${more.length > 0 ? 'same' : "disk's"} spelling`,
        isSafe,
        ...respell(analysis.script, segments, spelling, node),
      ),
    ],
  });
}
