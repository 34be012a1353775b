import { accessesAfter, accessesTo, historyOf, isUntouched, mayRepeatUnknown, onDisk } from '../../evaluate/facts/disk';
import type { Access, Analysis } from '../../evaluate/facts/facts';
import { isInTest, onFailure, reckonsWithFailure } from '../../evaluate/facts/failure';
import { itemTakenBy } from '../../evaluate/facts/listings';
import { originOfPiece } from '../../evaluate/facts/origins';
import { isRemote, isRemoteFromUnix } from '../../evaluate/facts/platforms';
import { isFileName } from '../../evaluate/facts/path-evidence';
import { type Destination, destinationOf, destinationsOf, folderOf, isNewEachRun } from '../../evaluate/facts/places';
import { isBuildFile } from '../../evaluate/facts/relative-paths';
import { callsAt, select, selectAll } from '../../evaluate/facts/selection';
import { entryOf, mayPrecede } from '../../evaluate/facts/sequence';
import { isKnownToExist, isStandardFolder } from '../../evaluate/facts/standard-folders';
import { stepOf } from '../../evaluate/facts/steps';
import { isInWorkspace, lookUp } from '../../evaluate/facts/workspace-files';
import { hasWildcards } from '../../paths/wildcards';
import { childOf } from '../../paths/workspace-path';
import { constantOf } from '../../values/as-text';
import { flatten, known, leadingHole, literal, loneHole, slice } from '../../values/text';
import { removeOnlyIfThere } from '../fixing/commands';
import type { Rule, RuleContext } from '../rule';
import { rulesOnMalformedPaths, showPath } from '../support/accesses';
import { seekerOf, show } from '../support/wording';
import { goneItem, isGivenToMethod, strayTwin } from './own-doing';

export const missingItem: Rule = {
  id: 'missing-item',
  severity: 'warning',
  yieldsTo: [...rulesOnMalformedPaths, 'missing-file', 'resolve-missing', 'job-location'],
  docs: {
    summary: 'A command deletes, lists or reads an item that nothing has created or tested.',
    cause: `
\`Remove-Item\` fails on an item that is not there, even with \`-Force\`, as do \`Get-ChildItem\`, \`Get-Content\`,
\`Get-ItemProperty\` and \`Resolve-Path\`; \`Remove-ItemProperty\` fails on a missing value, and so does
\`Get-ItemPropertyValue\`, whatever its \`-ErrorAction\`. The script works wherever an earlier
run, an installer or its author has left the item.

It is a warning where the script itself has taken the item away or found it missing; where it writes a file of nearly that path and
never uses that one; where it silences \`Get-ItemPropertyValue\` in vain; and where it clears an item away and then creates it, since the first run then has nothing to clear. Otherwise
it is held back. The rule is silent where the error is handled, or a read asks for it with \`-ErrorAction\`, after a program, a method or a build task that may have
made the item, on a file that a caller gives to be read, on a whole path that a command gives, on a read of one that an object gives, on a file in a folder that a function gives, on a search for what
is installed on another machine, on the one source of a copy, and on what the workspace or every machine
has. The fix tests before it deletes.`,
    wrong: `Remove-Item C:\\stage -Recurse -Force\nNew-Item C:\\stage -ItemType Directory`,
    right: `if (Test-Path -LiteralPath C:\\stage) { Remove-Item C:\\stage -Recurse -Force }\nNew-Item C:\\stage -ItemType Directory`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['first-run'],
  },
  check(context) {
    const { analysis } = context;
    for (const access of needs(analysis)) if (access.site.source === analysis.script.source) checkNeed(context, access);
    if (!stepOf(analysis)) for (const access of valueNeeds(analysis)) checkValue(context, access);
  },
};

const needers =
  /^((Get|Copy|Move|Rename|Remove)-Item|Get-(ChildItem|Content|ItemProperty(Value)?)|Import-(Csv|Clixml)|Expand-Archive|Get-FileHash|(Resolve|Convert)-Path|(Set|Push)-Location|Import-Module|\.)$|^\[IO\.(File\]::(Read|OpenRead)|Directory\]::(Delete|Get(Files|Dir)|Enumerate))/;

/** A read with `-ErrorAction Stop` asks for the error; a delete with it is after a locked file. */
function isUnprepared({ command, bound, piped, consumer, at }: Access): boolean {
  if (piped || (bound.has('erroraction') && command !== 'Remove-Item') || isInTest(at)) return false;
  return !reckonsWithFailure(at, consumer === 'dotnet' ? 'exception' : 'error');
}

const needs = select(
  'accesses',
  (one) => (one.action === 'need' || one.action === 'remove') && needers.test(one.command) && isUnprepared(one),
);
const valueNeeds = select(
  'accesses',
  (one) => (one.command === 'Remove-ItemProperty' && isUnprepared(one)) || isSilencedInVain(one),
);

/** `Get-ItemPropertyValue` throws on a missing value, which `-ErrorAction` has no say in. */
function isSilencedInVain({ command, at }: Access): boolean {
  return command === 'Get-ItemPropertyValue' && onFailure(at) === 'silenced' && !reckonsWithFailure(at, 'exception');
}

function checkNeed(context: RuleContext, access: Access): void {
  const { analysis, project, report } = context;
  const place = neededBy(analysis, access);
  if (!place) return;
  const isUnmade = isUntouched(onDisk(analysis, access.at, place));
  const own = isUnmade ? strayTwin(analysis, access, place) : goneItem(analysis, access);
  if (own && !(isUnmade && isInWorkspace(analysis, project, place.full))) report(own);
  else if (isUnmade && !stepOf(analysis) && mayBeMissing(context, access, place)) reportPlace(context, access, place);
}

/** A script that has read or written the key may know its values. */
function checkValue({ analysis, report }: RuleContext, access: Access): void {
  const name = constantOf(access.bound.get('name')?.value);
  const isUnseen = (place: Destination): boolean =>
    historyOf(analysis, access.at, place).every(({ command }) => command === 'Test-Path' || command === access.command);
  if (!name || hasWildcards(name) || mayRepeatUnknown(analysis, access) || !destinationsOf(analysis, access).every(isUnseen))
    return;
  const likely = isSilencedInVain(access);
  const message = `If the key has no value ${name} yet, ${access.command} fails${likely ? ', and -ErrorAction does not hide that' : ''}.`;
  report({ span: access.site, when: ['first-run'], likely, message });
}

/** The item, or the folder that a pattern is tried in: no match is no error. */
function neededBy(analysis: Analysis, access: Access): Destination | undefined {
  const { wildcards, bound, command, at, consumer } = access;
  const [place] = destinationsOf(analysis, access);
  const pattern = place && wildcards ? /[^\\/]*[*?[].*/s.exec(flatten(place.path)) : undefined;
  // With -Recurse, a last name that is missing is searched for.
  if (!place || !pattern) return command === 'Get-ChildItem' && bound.has('recurse') && bound.has('path') ? undefined : place;
  return pattern.index > 1 ? destinationOf(analysis, slice(place.path, 0, pattern.index - 1), at, consumer) : undefined;
}

const launches = selectAll(
  'commands',
  ({ callee, key }) => callee === 'program' || callee === 'script' || key === 'start-process' || key === 'invoke-expression',
);

/** Only so many of a script's programs, and of the accesses to one place, are looked at. */
const maxCompared = 100;

function mayBeMissing({ analysis, project }: RuleContext, access: Access, place: Destination): boolean {
  const { path, full } = place;
  const { at, action, command, effect, entry, paths } = access;
  const origin = originOfPiece(full.pieces[0] ?? literal(''));
  const given = leadingHole(path)?.parameter;
  if (itemTakenBy(access) || mayRepeatUnknown(analysis, access) || isRemoteFromUnix(analysis, at)) return false;
  // A library that a manifest names may also lie in PowerShell's own folder.
  if (/\.psd1$/i.test(analysis.script.source.path)) return false;
  if (isKnownToExist(path) || given?.exposed === false || isNewEachRun(place) || isStandardFolder(place)) return false;
  if (!destinationsOf(analysis, access).every((one) => isUntouched(onDisk(analysis, at, one)))) return false;
  if (isInWorkspace(analysis, project, full)) return false;
  // The error tells a caller that the file which they named is missing.
  const isInput = entry === 'file' || accessesAfter(analysis, access).some((next) => next.effect === 'read');
  if (action === 'need' && given && loneHole(path) && isInput) return false;
  // So does that of a copy.
  if (command === 'Copy-Item' && paths.includes(path)) return false;
  // Whatever gives a whole path, other than a caller or the environment, has mostly found or made its item.
  const whole = loneHole(path);
  if (
    (action === 'need' || (whole?.reason === 'command' && whole.name === '')) &&
    whole &&
    !given &&
    /^(opaque|parameter)$/.test(whole.role)
  )
    return false;
  if (isLookedAfter(analysis, access, place)) return false;
  // One finding does for all that is read from a folder.
  const folder = action === 'need' ? folderOf(place) : undefined;
  if (
    folder &&
    !isStandardFolder(folder) &&
    isFileName(path) &&
    onDisk(analysis, at, folder).traces.every(({ how, by }) => how === 'needed' && by?.action === 'need')
  )
    return false;
  if (!leadingHole(path) && leadingHole(full)?.role === 'opaque') return false;
  // What a repository lacks and does not ignore is the business of missing-file.
  const lookup = action === 'need' ? lookUp(analysis, project, full) : undefined;
  const wanted = lookup && childOf(lookup.start, lookup.segments.map(({ name }) => name).join('/'));
  if (wanted && lookup.isWhole && (isFileName(path) || effect === 'run') && !project.isIgnored(wanted)) return false;
  // Code on a share is someone else's to provide.
  const isLocalCode = !loneHole(path) && /^(profile|written|programs)$/.test(origin) && !/^[\\/]{2}/.test(flatten(path));
  if (effect === 'run' && !isLocalCode) return false;
  // A program works in the location, the repository or the temporary folder.
  if (!/^(location|script|temp|caller)$/.test(origin) || (action === 'remove' && makerAfter(analysis, access, place)))
    return true;
  return !launches(analysis)
    .slice(0, maxCompared)
    .some((call) => call.at.frame === at.frame && mayPrecede(call.at, at));
}

/** Whether code that is not seen here, or a machine that the author has set up, is likely to provide the item. */
function isLookedAfter(analysis: Analysis, { at, command, paths }: Access, { path }: Destination): boolean {
  // A task runs after those that it depends on.
  if (entryOf(at.frame).kind === 'block' && isBuildFile(analysis)) return true;
  if (isGivenToMethod(analysis, at, path)) return true;
  const start = leadingHole(path);
  const below = start?.role === 'opaque' || start?.parameter ? known(slice(path, 1)) : undefined;
  // The workspace has such an item, so the unknown is one of its folders.
  if (below && analysis.index.endingLike(below).shared >= 2) return true;
  if (command === 'Get-ChildItem') return false;
  // A pattern on another machine looks for what is installed there.
  if (isRemote(analysis, at) && !paths.includes(path)) return true;
  // Code that gives a folder has mostly made or read the files that belong in it. The registry has not.
  const isGiven = start?.role === 'opaque' && start.reason !== 'branches' && !callsAt(analysis, start.origin)[0]?.cmdlet;
  return isGiven && below !== undefined && isFileName(path);
}

function makerAfter(analysis: Analysis, { site, at }: Access, place: Destination): Access | undefined {
  return (['make', 'fill'] as const)
    .flatMap((action) => accessesTo(analysis, place, action).slice(0, maxCompared))
    .find((one) => one.site !== site && one.at.frame === at.frame && one.at.branch === at.branch && mayPrecede(at, one.at));
}

function reportPlace({ analysis, report }: RuleContext, access: Access, place: Destination): void {
  const { command, site, paths } = access;
  const isDelete = command === 'Remove-Item' || command.endsWith('Delete');
  const maker = makerAfter(analysis, access, place);
  report({
    span: site,
    when: ['first-run'],
    likely:
      isDelete &&
      maker !== undefined &&
      paths.length === 1 &&
      paths[0] === place.path &&
      place.path.pieces.at(-1)?.kind === 'literal',
    message: `If ${paths.includes(place.path) ? showPath(analysis, access, place.path) : show(analysis, place.path)} is not there yet, ${seekerOf(access)} fails.`,
    related: maker ? [{ span: maker.site, message: 'It is created only afterwards, here.' }] : [],
    fixes: [command === 'Remove-Item' ? removeOnlyIfThere(analysis.script, access) : undefined],
  });
}
