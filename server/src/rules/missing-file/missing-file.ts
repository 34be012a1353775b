import { consumerOf, definitionsOf } from '../../evaluate/facts/dataflow';
import { accessesAfter, accessesBelow, accessesTo, isUntouched, onDisk } from '../../evaluate/facts/disk';
import type { Access, Analysis } from '../../evaluate/facts/facts';
import { expectsFailure, isInTest, onFailure } from '../../evaluate/facts/failure';
import { perBearingPart } from '../../evaluate/facts/bearing';
import { perRun } from '../../evaluate/facts/memo';
import { type Destination, destinationsOf, foldersAbove, type Place } from '../../evaluate/facts/places';
import { selectAll } from '../../evaluate/facts/selection';
import { mayPrecede, sessionOf } from '../../evaluate/facts/sequence';
import { isFreshCheckout, stepOf } from '../../evaluate/facts/steps';
import {
  entryInWorkspace,
  type Lookup,
  lookUp,
  lookUpBeyond,
  mayStartAtScript,
  segmentsOf,
} from '../../evaluate/facts/workspace-files';
import type { Project } from '../../evaluate/loading/project';
import { childOf, isInside, nameOf, relativeFrom } from '../../paths/workspace-path';
import type { Node, Script } from '../../syntax/tree';
import { addTo } from '../../values/groups';
import { placeOf, startPlaceOf } from '../../values/path-facts';
import { flatten, slice } from '../../values/text';
import { fix } from '../fixing/edits';
import { respell, rewriteStretch } from '../fixing/respelling';
import type { Edit, Rule, RuleContext } from '../rule';
import { placeOfName } from '../support/accesses';
import { namesake, nearPlace, nearSpelling } from './near-matches';
import { checkRoots } from './wrong-roots';
import type { Piece, Text } from '../../values/value';
import { isTested } from '../../evaluate/facts/knowledge';
import { itemBehind } from '../../evaluate/facts/listings';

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
    'process-directory',
  ],
  docs: {
    summary: 'A script, module, file or folder that the script expects in its own workspace is not there.',
    cause: `
The path starts at the script's folder, or is an entry of a module manifest, so it can be looked up without running anything. It
is a warning if the workspace holds a near match: a name that is a letter or two away, the same name a folder or two further up or
down, or the one script of that name where only the last name is missing. That holds for a test too, which is then always false,
and for a script that lies nowhere in the workspace, although its subfolder or another that is run does. Otherwise the finding is
held back, since something else may put the item there, as it is where a template of it lies there, and where a program or an unknown command gets a path whose folder is there.

Where a variable for the root climbs a level too many or too few, so that the paths on it miss, the one finding is on that variable.

The rule is silent on what the script creates, on what Git ignores or a build makes (programs, libraries, and folders such as
\`bin\` and \`dist\`), where the script tries the near match as well, where the error is silenced, and on a script that lies in no
workspace. The fix takes the near match. It is unsafe, since that is a guess.

In a CI step the path may start at the step's location. Straight
after the checkout nothing else can have put the item there; after an action or a program, only a script is still held back.`,
    wrong: `. "$PSScriptRoot\\lib\\helper.ps1"`,
    right: `. "$PSScriptRoot\\lib\\helpers.ps1"`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    conditions: ['first-run'],
    files: ['lib/helpers.ps1'],
  },
  check(context) {
    const wrongRoots = checkRoots(context);
    for (const miss of missesIn(context.analysis, context.project))
      if (!wrongRoots.has(miss.lookup.start)) checkMiss(context, miss);
  },
};

interface Miss {
  readonly access: Access;
  readonly place: Destination;
  readonly lookup: Lookup;
  /** The text in which the first missing name is written. */
  readonly cause: Piece;
  readonly wanted: string;
  readonly respelt: readonly string[] | undefined;
  readonly near: string | undefined;
}

const built =
  /(^|\/)[._]?(bin|obj|out(put)?|dist|build|artifacts|packages|node_modules|release|publish|target|te?mp|venv|git)(\/|$)|\.(exe|dll|msi|so|dylib|nupkg)$/i;
const interpreters = /^(powershell|pwsh|python3?|node|bash|sh)(\.exe)?$/i;

function looksForItem({ action, at }: Access): boolean {
  return /^(need|ask|hand)$/.test(action) && sessionOf(at.frame)?.kind !== 'remote' && onFailure(at) !== 'expected';
}

/** Code that is not followed may as well create the item that it is given. */
function mayCreateItem({ action, command, paths }: Access): boolean {
  const isScript = interpreters.test(command) && paths.every((path) => /^\S+\.(ps1|py|[cm]?js|sh)$/i.test(flatten(path)));
  return action === 'hand' && !isScript;
}

const missesIn = perBearingPart(({ accesses }, analysis, project: Project) =>
  accesses
    .filter((access) => mayStartAtScript(access) && looksForItem(access))
    .flatMap((access) => {
      // A missing folder is reported where it is listed.
      if (itemBehind(access.value)?.listedIn) return [];
      const places = destinationsOf(analysis, access);
      // Of several candidates, one is enough.
      if (isOneOfSeveral(analysis, access) && places.some(({ full }) => isFound(lookUp(analysis, project, full)))) return [];
      return places.flatMap((place) => missAt(analysis, project, access, place) ?? []);
    }),
);

/** A loop that does not test its items needs them all. */
function isOneOfSeveral(analysis: Analysis, { value, node, action, at }: Access): boolean {
  if (value.kind !== 'choice') return false;
  const [only, other] = node.kind === 'variable' && action === 'need' ? definitionsOf(analysis, node, at) : [];
  return !only || other !== undefined || consumerOf(analysis, only.from).kind !== 'iterated' || isTested(at, value);
}

function isFound(lookup: Lookup | undefined): boolean {
  return lookup !== undefined && lookup.found.length === lookup.segments.length;
}

function missAt(analysis: Analysis, project: Project, access: Access, place: Destination): Miss | undefined {
  const lookup = lookUpBeyond(analysis, project, place.full);
  const cause = lookup?.segments[lookup.found.length]?.written.pieces[0];
  if (!cause || !place.path.pieces.some(({ origin }) => origin === cause.origin)) return undefined;
  // A library's own miss comes up in each script that loads it, and is reported in none of them.
  if (placeOfName(analysis, access, cause).node.source !== analysis.script.source) return undefined;
  if (!isUntouched(onDisk(analysis, access.at, place))) return undefined;
  const { files } = project;
  const { start, segments, found } = lookup;
  const names = segments.map(({ name }) => name);
  const wanted = childOf(start, names.join('/'));
  // `Import-Module .\name` and `& .\name` add the extension themselves.
  const stem = access.effect === 'run' && found.length === names.length - 1 ? `${names.at(-1)?.toLowerCase()}.` : undefined;
  if (stem && files.list(childOf(start, found.join('/'))).some(({ name }) => name.toLowerCase().startsWith(stem)))
    return undefined;
  // What lies beside the workspace differs from machine to machine, so only a `..` too many counts there.
  if (!isInside(lookup.workspace, start)) {
    const near = lookup.isWhole ? nearPlace(files, lookup, access.site.source.path) : undefined;
    return near ? { access, place, lookup, cause, wanted, respelt: undefined, near } : undefined;
  }
  if (project.isIgnored(wanted) || project.isIgnored(childOf(wanted, 'any'))) return undefined;
  const respelt = nearSpelling(files, lookup);
  const isBuilt = !respelt && built.test(names.slice(found.length).join('/'));
  // `build` and `bin` are also where scripts are kept.
  if (isBuilt && !/\.ps1$/i.test(wanted)) return undefined;
  const isScript = /\.ps[dm]?1$/i.test(wanted);
  const isStepsScript = stepOf(analysis) !== undefined && isScript;
  const near = respelt
    ? childOf(start, respelt.join('/'))
    : (nearPlace(files, lookup, access.site.source.path) ??
      (isStepsScript || (isScript && found.length === names.length - 1) ? namesake(project, lookup, wanted) : undefined));
  // In a CI job an action or a program may create anything, though seldom a script in a folder of the repository.
  const isLikelyMade = !isFreshCheckout(analysis, access.at) && !(isStepsScript && found.length === names.length - 1);
  if (!near && (isBuilt || (stepOf(analysis) && isLikelyMade))) return undefined;
  return { access, place, lookup, cause, wanted, respelt, near };
}

function checkMiss({ analysis, project, report }: RuleContext, miss: Miss): void {
  const { access, place, lookup, cause, wanted, respelt, near } = miss;
  const { action, at } = access;
  const route = [place, ...foldersAbove(place)];
  const missing = route[segmentsOf(place.full).length - lookup.found.length - 2] ?? place;
  if (isProvided(analysis, access, missing, route)) return;
  const isOptional =
    action === 'ask' || expectsFailure(at) || [place, missing].some((one) => accessesTo(analysis, one, 'ask').length > 0);
  const mayCreate = mayCreateItem(access);
  if (mayCreate && !/[\\/]/.test(flatten(place.path))) return;
  if (near ? isOneOfTwoTries(analysis, project, miss) : isOptional || mayCreate || (isInTest(at) && access.effect !== 'run'))
    return;
  if (!respelt && onFailure(at) === 'silenced' && access.effect === 'read') return;
  const { node, related } = placeOfName(analysis, access, cause);
  // One name beside the workspace may well be another checkout.
  const isBeside = lookup.segments.length === 1 && !isInside(lookup.workspace, lookup.start);
  const isSure = !mayCreate && !isBeside && !hasTemplate(project, miss) && (near !== undefined || isFreshCheckout(analysis, at));
  // A command that creates its item seldom creates the folder for it, at a place that differs from a real one by a level.
  const isFolderMissing = lookup.segments.length - lookup.found.length > 1;
  const [shown, other] = [wanted, near].map((path) => path && relativeFrom(lookup.workspace, path));
  report({
    span: node,
    related,
    when: isSure ? [] : ['first-run'],
    likely: !stepOf(analysis) && (near ? !isBeside && isFolderMissing : isLostScript(analysis, project, miss)),
    message: `The workspace has no ${shown}, so ${action === 'ask' ? 'this test is always false' : 'this fails'}${isSure ? '' : mayCreate ? ' unless the command creates it' : ' unless something else has put it there'}.${near ? ` It does have ${other}.` : ''}`,
    fixes: [fix(`Use ${other}`, false, ...mend(analysis, miss, node))],
  });
}

function lacksOnlyLastName({ isWhole, found, segments }: Lookup): boolean {
  return isWhole && found.length === segments.length - 1;
}

const isTemplate = (name: string, other: string): boolean => other.toLowerCase().startsWith(`${name.toLowerCase()}.`);

/** `settings.json.sample` is there to be copied to `settings.json`. */
function hasTemplate({ files }: Project, { lookup, wanted }: Miss): boolean {
  return (
    lacksOnlyLastName(lookup) &&
    /\.\w+$/.test(wanted) &&
    files.search(childOf(lookup.start, lookup.found.join('/')), nameOf(wanted), isTemplate).length > 0
  );
}

const runs = selectAll('accesses', ({ effect }) => effect === 'run');

/** A script of which the workspace has no copy for a packaging step to bring, although its folder or its companions are there. */
function isLostScript(analysis: Analysis, project: Project, { access, lookup, wanted }: Miss): boolean {
  if (access.effect !== 'run' || !/\.ps1$/i.test(wanted) || !lacksOnlyLastName(lookup)) return false;
  const isThere = (other: Access): boolean =>
    destinationsOf(analysis, other).some(({ full }) => entryInWorkspace(analysis, project, full) === 'file');
  return (lookup.found.length > 0 || runs(analysis).some(isThere)) && analysis.index.endingLike(wanted).matches.length === 0;
}

/** Whether the script puts something at the first missing place or below it, or fills a folder on the way. */
function isProvided(analysis: Analysis, { site, at }: Access, missing: Place, route: readonly Place[]): boolean {
  const isOther = (one: Access): boolean => one.site !== site && !(one.action === 'hand' && mayPrecede(at, one.at));
  return (
    (['make', 'fill', 'hand', 'remove'] as const).some(
      (action) => accessesTo(analysis, missing, action).some(isOther) || accessesBelow(analysis, missing, action).some(isOther),
    ) || route.some((folder) => accessesTo(analysis, folder, 'fill').length > 0)
  );
}

/** By the place in the workspace that a path's known names lead to, in lower case. */
const accessesByPlace = perRun((analysis, project: Project) => {
  const groups = new Map<string, Access[]>();
  for (const access of analysis.accesses) {
    for (const { start, segments } of destinationsOf(analysis, access).flatMap(
      ({ full }) => lookUp(analysis, project, full) ?? [],
    ))
      addTo(groups, childOf(start, segments.map(({ name }) => name).join('/')).toLowerCase(), access);
  }
  return groups;
});

/** Whether the script tests for the near match too, or turns to it where this place fails. */
function isOneOfTwoTries(analysis: Analysis, project: Project, { access, place, near = '' }: Miss): boolean {
  const tries = accessesByPlace(analysis, project).get(near.toLowerCase()) ?? [];
  return tries
    .slice(0, 20)
    .some(
      ({ action, at }) =>
        action === 'ask' || expectsFailure(access.at) || onDisk(analysis, at, place).traces.every(({ how }) => how === 'missed'),
    );
}

/** The uses that a test guards have to change with it. */
function mend(analysis: Analysis, miss: Miss, node: Node): (Edit | undefined)[] {
  const { script } = analysis;
  const { access, place, respelt } = miss;
  const guarded = access.action === 'ask' && node === access.node ? accessesAfter(analysis, access) : [];
  const others = guarded.flatMap((other) =>
    destinationsOf(analysis, other)
      .filter(({ key }) => key === place.key)
      .map((one) => [one, other.node] as const),
  );
  return [[place, node] as const, ...others].flatMap(([{ path, full }, written]) =>
    respelt ? respell(script, segmentsOf(full).slice(1), respelt, written) : redirect(script, miss, path, written),
  );
}

/** Rewrites all that follows the script's folder, or the `./` that stands for the location. */
function redirect(script: Script, { access, lookup, near }: Miss, path: Text, node: Node): Edit | undefined {
  const start = /^\.[\\/]/.test(flatten(path)) ? placeOf(access.at.location.providerPath) : startPlaceOf(path);
  const route = start === undefined || near === undefined ? undefined : relativeFrom(start, near);
  const last = lookup.segments.at(-1)?.name ?? '';
  const end = flatten(path).lastIndexOf(last) + last.length;
  return route ? rewriteStretch(script, slice(path, 2, end), route, node) : undefined;
}
