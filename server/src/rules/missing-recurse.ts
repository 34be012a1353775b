import { accessesBelow, accessesTo, onDisk } from '../evaluate/facts/disk';
import type { Access, Analysis } from '../evaluate/facts/facts';
import { hasFallback, isInTest } from '../evaluate/facts/failure';
import { harmOf } from '../evaluate/facts/harm';
import { itemTakenBy } from '../evaluate/facts/listings';
import { type Destination, destinationsOf, isNewEachRun } from '../evaluate/facts/places';
import { callsAt, select } from '../evaluate/facts/selection';
import { entryInWorkspace } from '../evaluate/facts/workspace-files';
import { entryOf } from '../values/path-facts';
import { flatten, leadingHole } from '../values/text';
import { addParameters } from './fixing/commands';
import { fix } from './fixing/edits';
import type { Rule, RuleContext } from './rule';
import { rulesOnMalformedPaths, showPath } from './support/accesses';

export const missingRecurse: Rule = {
  id: 'missing-recurse',
  severity: 'warning',
  yieldsTo: rulesOnMalformedPaths,
  docs: {
    summary: 'A folder that holds something is removed or copied without `-Recurse`.',
    cause: `
Given a folder with items in it, \`Remove-Item\` stops to ask, even with \`-Force\` or \`-ErrorAction\`. Where nobody can answer, as in CI or
a scheduled task, it fails. \`[IO.Directory]::Delete\` throws unless its second argument is \`$true\`. \`Copy-Item\` makes an empty folder,
and says nothing.

It is a warning where the script itself puts something into the folder, and where it copies a folder of the workspace. It is held
back where the script only shows that the path is a folder, or gives it no extension. The rule is silent where the script empties
the folder or asks whether it is empty, on a link, and where a \`catch\` goes on in another way. The fix adds \`-Recurse\`. It is
unsafe, since it reaches more.`,
    wrong: `New-Item C:\\stage -ItemType Directory -Force\nSet-Content C:\\stage\\a.txt done\nRemove-Item C:\\stage -Force`,
    right: `New-Item C:\\stage -ItemType Directory -Force\nSet-Content C:\\stage\\a.txt done\nRemove-Item C:\\stage -Force -Recurse`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['rerun'],
  },
  check(context) {
    const { analysis } = context;
    for (const access of takers(analysis)) {
      const { isRecursive, isDryRun, include = [], exclude = [] } = harmOf(analysis, access);
      const mayRecurse = isRecursive === true || callsAt(analysis, access.site)[0]?.binding?.incomplete === true;
      if (mayRecurse || isDryRun || include.length + exclude.length > 0 || access.site.source !== analysis.script.source)
        continue;
      for (const place of destinationsOf(analysis, access)) if (!place.isRegistryKey) checkPlace(context, access, place);
    }
  },
};

const takers = select(
  'accesses',
  ({ command, action, bound, paths, at }) =>
    (command === 'Copy-Item' ? action === 'need' : /^(Remove-Item|\[IO\.Directory\]::Delete)$/.test(command)) &&
    !bound.has('recurse') &&
    paths.length === 1 &&
    !isInTest(at) &&
    !hasFallback(at),
);

/** Only so many of the accesses to a folder and its items are looked at. */
const maxAccesses = 20;

function checkPlace({ analysis, project, report }: RuleContext, access: Access, place: Destination): void {
  const { command, site, at, consumer } = access;
  const state = onDisk(analysis, at, place);
  const makers = accessesTo(analysis, place, 'make').slice(0, maxAccesses);
  if (makers.some(({ entry, bound }) => entry !== 'folder' || bound.has('value'))) return;
  const writes = [
    ...accessesTo(analysis, place, 'fill').filter(({ entry }) => entry === 'folder'),
    ...accessesBelow(analysis, place, 'make'),
    ...accessesBelow(analysis, place, 'fill'),
  ].slice(0, maxAccesses);
  const isInRepository = entryInWorkspace(analysis, project, place.full) === 'folder';
  const entry = itemTakenBy(access)?.entry ?? entryOf(place.path) ?? state.entry;
  // On Windows a file seldom lacks an extension.
  const isBareName =
    command === 'Remove-Item' &&
    analysis.target !== 'pwsh-unix' &&
    /^(.:|\uFFFC).*[\\/][\w -]+$/.test(flatten(place.path)) &&
    !isTakenForFile(analysis, place);
  const isFolder = makers.length + writes.length > 0 || isInRepository || (entry ? entry === 'folder' : isBareName);
  if (!isFolder || mayBeEmpty(analysis, place)) return;
  const inside = writes.find((write) =>
    destinationsOf(analysis, write).every((item) =>
      onDisk(analysis, at, item).traces.every(({ how, by }) => by === write && (how === 'made' || how === 'filled')),
    ),
  );
  const isSure = inside !== undefined || isInRepository;
  // What this run has just made holds nothing of an earlier one.
  if (!isSure && (isNewEachRun(place) || state.traces.every(({ how }) => how === 'made'))) return;
  const write = inside ?? writes[0];
  const shown = showPath(analysis, access, place.path);
  const outcome = outcomes[command] ?? `${command} throws`;
  report({
    span: site,
    when: isSure ? [] : ['rerun'],
    likely: write !== undefined && makers.length > 0,
    message: isSure ? `${shown} is not empty, so ${outcome}.` : `If ${shown} is a folder with something left in it, ${outcome}.`,
    related: write ? [{ span: write.site, message: 'Something is put into it here.' }] : [],
    fixes: [consumer === 'dotnet' ? undefined : fix('Add -Recurse', false, addParameters(site, '-Recurse'))],
  });
}

/** A copy without `-Recurse` is of a file, and a registry key's parent starts a key's path. */
function isTakenForFile(analysis: Analysis, place: Destination): boolean {
  const isCopied = accessesTo(analysis, place, 'need').some(
    ({ command, bound }) => command === 'Copy-Item' && !bound.has('recurse'),
  );
  return isCopied || /\.ps(parent)?path$/i.test(leadingHole(place.path)?.name ?? '');
}

const outcomes: Readonly<Record<string, string | undefined>> = {
  'Remove-Item': 'Remove-Item stops to ask, or fails where nobody can answer',
  'Copy-Item': 'Copy-Item leaves that out and makes an empty folder',
};

/** A script that lists the folder may be asking whether it is empty, or be going through it item by item. */
function mayBeEmpty(analysis: Analysis, place: Destination): boolean {
  const needs = [...accessesTo(analysis, place, 'need'), ...accessesBelow(analysis, place, 'need')];
  return (
    accessesBelow(analysis, place, 'remove').length > 0 ||
    needs.some(({ command }) => /^Get-(Child)?Item$|::(Get|Enumerate)/.test(command))
  );
}
