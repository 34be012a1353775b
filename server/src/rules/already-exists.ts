import { accessesBelow, accessesTo, isUntouched, mayRepeatUnknown, onDisk, removalsOf } from '../evaluate/facts/disk';
import type { Access, Analysis } from '../evaluate/facts/facts';
import { hasFallback, isInTest, onFailure } from '../evaluate/facts/failure';
import { isFileName } from '../evaluate/facts/path-evidence';
import { type Destination, destinationsOf, isNewEachRun } from '../evaluate/facts/places';
import { mayBeOnUnixBranch } from '../evaluate/facts/platforms';
import { callsAt, membersAt, select } from '../evaluate/facts/selection';
import { entryOf } from '../evaluate/facts/sequence';
import { leadingHole } from '../values/text';
import { addParameters, createOnlyIfMissing } from './fixing/commands';
import { fix } from './fixing/edits';
import type { Fix, Rule, RuleContext } from './rule';
import { placeOfAccess, rulesOnMalformedPaths, showPath } from './support/accesses';

export const alreadyExists: Rule = {
  id: 'already-exists',
  severity: 'warning',
  yieldsTo: rulesOnMalformedPaths,
  docs: {
    summary: 'A command that refuses to replace an item creates one that may be there already.',
    cause: `
Without \`-Force\`, \`New-Item\`, \`Move-Item\`, \`Compress-Archive\` and \`Expand-Archive\` fail on an item that exists, as do
\`[IO.File]::Copy\`, \`Move\` and the methods of \`ZipFile\`. The script then works once, and fails on what that run has left.

It is a warning where the script has just made or found the item itself, or has tested only for something in it, and otherwise
held back. The rule is silent after a test for the item, where the script removes it first or in another function, where the error
is handled, and on a name that is new on each run. The fixes add \`-Force\`, or a test where \`-Force\` would empty a file or a
registry key. They are unsafe, since the error may be wanted.`,
    wrong: `if (Test-Path C:\\out) { New-Item C:\\out -ItemType Directory }`,
    right: `New-Item C:\\out -ItemType Directory -Force`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['rerun'],
  },
  check(context) {
    for (const access of refusingWrites(context.analysis))
      for (const place of destinationsOf(context.analysis, access)) checkPlace(context, access, place);
  },
};

const refusers =
  /^(New-Item|Move-Item|(Compress|Expand)-Archive)$|^\[IO\.(File\]::(Copy|Move)|Directory\]::Move|Compression\.ZipFile\]::(Create|Extract))/;

const refusingWrites = select('accesses', ({ command, action, bound, consumer, paths, at }) => {
  if ((action !== 'make' && action !== 'fill') || !refusers.test(command) || bound.has('force') || bound.has('update'))
    return false;
  const outcome = onFailure(at, consumer === 'dotnet' ? 'exception' : 'error');
  return (
    outcome !== 'silenced' &&
    outcome !== 'expected' &&
    !hasFallback(at) &&
    !isInTest(at) &&
    (command !== 'Move-Item' || paths.every(isFileName))
  );
});

function checkPlace({ analysis, report }: RuleContext, access: Access, place: Destination): void {
  const state = onDisk(analysis, access.at, place);
  const [trace] = state.traces;
  const isUnpacking = /Expand|Extract/.test(access.command);
  const isThere =
    !isUnpacking &&
    access.paths.length === 1 &&
    state.presence === 'present' &&
    trace?.by?.site !== access.site &&
    trace?.how !== 'needed' &&
    !isNewEachRun(place);
  const isInsideMissed = followsTestInside(analysis, access, place);
  const mayBeThere =
    isUntouched(state) && (isInsideMissed || (isLeftBehind(analysis, access, place) && !mayRepeatUnknown(analysis, access)));
  if (mayReplace(analysis, access) || !(isThere || mayBeThere) || isOnUnixBranch(analysis, access)) return;
  const { node, related } = placeOfAccess(analysis, access, place);
  const shown = showPath(analysis, access, place.path);
  report({
    span: node,
    when: isThere ? [] : ['rerun'],
    likely: isInsideMissed,
    message: isThere
      ? `${shown} is already there, so ${access.command} fails.`
      : `If an earlier run has left ${isUnpacking ? 'its files in ' : ''}${shown}, ${access.command} fails.`,
    related: [...related, ...(isThere && trace?.by ? [{ span: trace.by.site, message: `It is ${trace.how} here.` }] : [])],
    fixes: [allow(analysis, access, place)],
  });
}

/** On a branch for Unix, `mkdir` is meant to be the program. */
function isOnUnixBranch(analysis: Analysis, { site, at }: Access): boolean {
  return site.kind === 'command' && site.key === 'mkdir' && mayBeOnUnixBranch(analysis, at);
}

/** .NET takes a further argument to overwrite, and a splat that is not known may hold `-Force`. */
function mayReplace(analysis: Analysis, { site, command }: Access): boolean {
  if (site.kind === 'command') return callsAt(analysis, site)[0]?.binding?.incomplete === true;
  return (membersAt(analysis, site)[0]?.args.length ?? 0) > 2 && !command.endsWith('CreateFromDirectory');
}

/** Whether a second run comes to the same place, and finds the item. */
function isLeftBehind(analysis: Analysis, { at }: Access, place: Destination): boolean {
  const isElsewhere = (other: Access): boolean => entryOf(other.at.frame) !== entryOf(at.frame);
  // The calls of a private function have been followed, each with its own folder.
  if (leadingHole(place.path)?.parameter?.exposed === false) return false;
  // A run that is cut short does not get to its own clean-up.
  const cares = [...accessesTo(analysis, place, 'ask'), ...removalsOf(analysis, place)];
  return !isNewEachRun(place) && !cares.some(isElsewhere);
}

/** That an item in a folder is missing does not show that the folder is. */
function followsTestInside(analysis: Analysis, { at, command }: Access, place: Destination): boolean {
  const isMissed = (test: Access): boolean =>
    destinationsOf(analysis, test).some((inner) => onDisk(analysis, at, inner).traces.every(({ how }) => how === 'missed'));
  return command === 'New-Item' && !isNewEachRun(place) && accessesBelow(analysis, place, 'ask').slice(0, 20).some(isMissed);
}

function allow({ script }: Analysis, access: Access, { isRegistryKey }: Destination): Fix | undefined {
  const wouldEmpty = access.command === 'New-Item' && (isRegistryKey || access.entry === 'file' || !access.bound.has('itemtype'));
  return wouldEmpty ? createOnlyIfMissing(script, access) : fix('Add -Force', false, addParameters(access.site, '-Force'));
}
