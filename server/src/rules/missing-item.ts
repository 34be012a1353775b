import { accessesAfter, accessesTo, isUntouched, mayRepeatUnknown, onDisk } from '../evaluate/facts/disk';
import type { Access, Analysis } from '../evaluate/facts/facts';
import { isInTest, reckonsWithFailure } from '../evaluate/facts/failure';
import { itemTakenBy } from '../evaluate/facts/listings';
import { isFileName } from '../evaluate/facts/path-evidence';
import { type Destination, destinationOf, destinationsOf, isNewEachRun } from '../evaluate/facts/places';
import { select } from '../evaluate/facts/selection';
import { mayPrecede } from '../evaluate/facts/sequence';
import { isKnownToExist, isStandardFolder } from '../evaluate/facts/standard-folders';
import { stepOf } from '../evaluate/facts/steps';
import { isInWorkspace, lookUp } from '../evaluate/facts/workspace-files';
import { childOf } from '../paths/workspace-path';
import { flatten, leadingHole, loneHole, slice } from '../values/text';
import { removeOnlyIfThere } from './fixing/commands';
import type { Rule, RuleContext } from './rule';
import { rulesOnMalformedPaths, showPath } from './support/accesses';
import { show } from './support/wording';

export const missingItem: Rule = {
  id: 'missing-item',
  severity: 'warning',
  yieldsTo: [...rulesOnMalformedPaths, 'missing-file', 'resolve-missing', 'job-location'],
  docs: {
    summary: 'A command deletes, lists or reads an item that nothing has created or tested.',
    cause: `
\`Remove-Item\` fails on an item that is not there, even with \`-Force\`, as do \`Get-ChildItem\`, \`Get-Content\`, \`Get-ItemProperty\` and
\`Resolve-Path\`. The script works wherever an earlier run, an installer or its author has left the item.

It is a warning where the script clears an item away and then creates it, since the first run then has nothing to clear. Otherwise it
is held back. The rule is silent where the error is handled or asked for with \`-ErrorAction\`, after a program that may have made the
item, on a file that a caller gives to be read, and on what the workspace or every machine has. The fix tests before it deletes.`,
    wrong: `Remove-Item C:\\stage -Recurse -Force\nNew-Item C:\\stage -ItemType Directory`,
    right: `if (Test-Path -LiteralPath C:\\stage) { Remove-Item C:\\stage -Recurse -Force }\nNew-Item C:\\stage -ItemType Directory`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['first-run'],
  },
  check(context) {
    const { analysis } = context;
    if (stepOf(analysis)) return;
    for (const access of needs(analysis)) {
      const place = access.site.source === analysis.script.source ? neededBy(analysis, access) : undefined;
      if (place && mayBeMissing(context, access, place)) reportPlace(context, access, place);
    }
  },
};

const needers =
  /^((Get|Copy|Move|Rename|Remove)-Item|Get-(ChildItem|Content|ItemProperty(Value)?)|Import-(Csv|Clixml)|(Resolve|Convert)-Path|(Set|Push)-Location)$|^\[IO\.(File\]::(Read|OpenRead)|Directory\]::(Delete|Get(Files|Dir)|Enumerate))/;

const needs = select(
  'accesses',
  ({ action, command, bound, piped, consumer, at }) =>
    (action === 'need' || action === 'remove') &&
    needers.test(command) &&
    !piped &&
    !bound.has('erroraction') &&
    !reckonsWithFailure(at, consumer === 'dotnet' ? 'exception' : 'error') &&
    !isInTest(at),
);

/** The item, or the folder that a pattern is tried in: no match is no error. */
function neededBy(analysis: Analysis, access: Access): Destination | undefined {
  const { wildcards, bound, command, at, consumer } = access;
  const [place] = destinationsOf(analysis, access);
  const pattern = place && wildcards ? /[^\\/]*[*?[].*/s.exec(flatten(place.path)) : undefined;
  // With -Recurse, a last name that is missing is searched for.
  if (!place || !pattern) return command === 'Get-ChildItem' && bound.has('recurse') && bound.has('path') ? undefined : place;
  return pattern.index > 1 ? destinationOf(analysis, slice(place.path, 0, pattern.index - 1), at, consumer) : undefined;
}

const launches = select('commands', ({ callee, key }) => callee === 'program' || callee === 'script' || key === 'start-process');

/** Only so many of a script's programs, and of the accesses to one place, are looked at. */
const maxCompared = 100;

function mayBeMissing({ analysis, project }: RuleContext, access: Access, place: Destination): boolean {
  const { path, full } = place;
  const { at, action, entry } = access;
  const given = leadingHole(path)?.parameter;
  if (itemTakenBy(access) || mayRepeatUnknown(analysis, access)) return false;
  if (isKnownToExist(path) || given?.exposed === false || isNewEachRun(place) || isStandardFolder(place)) return false;
  if (!destinationsOf(analysis, access).every((one) => isUntouched(onDisk(analysis, at, one)))) return false;
  if (!isUntouched(onDisk(analysis, at, place)) || isInWorkspace(analysis, project, full)) return false;
  // The error tells a caller that the file which they named is missing.
  const isInput = entry === 'file' || accessesAfter(analysis, access).some((next) => next.effect === 'read');
  if (action === 'need' && given && loneHole(path) && (isInput || access.command === 'Copy-Item')) return false;
  // What a repository lacks and does not ignore is the business of missing-file.
  const lookup = action === 'need' ? lookUp(analysis, project, full) : undefined;
  const wanted = lookup && childOf(lookup.start, lookup.segments.map(({ name }) => name).join('/'));
  if (wanted && lookup.isWhole && isFileName(path) && !project.isIgnored(wanted)) return false;
  return !launches(analysis)
    .slice(0, maxCompared)
    .some((call) => call.at.frame === at.frame && mayPrecede(call.at, at));
}

function reportPlace({ analysis, report }: RuleContext, access: Access, place: Destination): void {
  const { command, site, at, paths } = access;
  const isDelete = command === 'Remove-Item' || command.endsWith('Delete');
  const maker = (['make', 'fill'] as const)
    .flatMap((action) => accessesTo(analysis, place, action).slice(0, maxCompared))
    .find((one) => one.site !== site && one.at.frame === at.frame && one.at.branch === at.branch && mayPrecede(at, one.at));
  report({
    span: site,
    when: ['first-run'],
    likely:
      isDelete &&
      maker !== undefined &&
      paths.length === 1 &&
      paths[0] === place.path &&
      place.path.pieces.at(-1)?.kind === 'literal',
    message: `If ${paths.includes(place.path) ? showPath(analysis, access, place.path) : show(analysis, place.path)} is not there yet, ${command} fails.`,
    related: maker ? [{ span: maker.site, message: 'It is created only afterwards, here.' }] : [],
    fixes: [command === 'Remove-Item' ? removeOnlyIfThere(analysis.script, access) : undefined],
  });
}
