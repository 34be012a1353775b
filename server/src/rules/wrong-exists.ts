import { accessesAfter, accessesBelow, accessesTo, leavesOn, onDisk } from '../evaluate/facts/disk';
import type { Access, MemberUse } from '../evaluate/facts/facts';
import { expectsFailure, isInTest } from '../evaluate/facts/failure';
import { itemBehind, listingOf } from '../evaluate/facts/listings';
import { isFileName } from '../evaluate/facts/path-evidence';
import { type Destination, destinationsOf } from '../evaluate/facts/places';
import { membersOf, select } from '../evaluate/facts/selection';
import { entryInWorkspace } from '../evaluate/facts/workspace-files';
import { textOf } from '../syntax/positions';
import { entryOf, looksLikePath, samePath } from '../values/path-facts';
import { flatten, holesOf, loneHole, text } from '../values/text';
import type { Entry } from '../values/value';
import { addParameters } from './fixing/commands';
import { argumentOf, fix, replaceNode } from './fixing/edits';
import type { Edit, Rule, RuleContext } from './rule';
import { blame } from './support/blame';
import { show } from './support/wording';

export const wrongExists: Rule = {
  id: 'wrong-exists',
  severity: 'warning',
  yieldsTo: ['unset-in-path', 'invalid-argument'],
  docs: {
    summary: 'A test for a file is made on a folder, or the other way round, so it is always false.',
    cause: `
\`[IO.File]::Exists\` is false for a folder, \`[IO.Directory]::Exists\` is false for a file, and neither expands a
wildcard. None of them fails, so the script just takes the other branch. \`Test-Path -PathType\` and the \`Exists\` of a
\`[IO.FileInfo]\` or \`[IO.DirectoryInfo]\` are as particular.

A path is known to be a file or a folder by where it came from, by what the workspace holds, or by what the script creates there.
The rule is silent where the script asks both questions about one path. A test with no \`-PathType\` on a caller's path that is
then read as a file or entered is held back: the other kind passes it too. So is a listing without \`-File\` whose items are all
read as files. The fixes change which branch is taken, so they are unsafe.`,
    wrong: `if (-not [IO.File]::Exists($PSScriptRoot)) { throw 'The folder is gone.' }`,
    right: `if (-not [IO.Directory]::Exists($PSScriptRoot)) { throw 'The folder is gone.' }`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    conditions: ['odd-name'],
  },
  check(context) {
    for (const test of tests(context.analysis)) {
      if (test.entry) checkTest(context, test, test.entry);
      else checkOpenTest(context, test);
    }
    for (const read of readsOfListed(context.analysis)) checkListed(context, read);
    for (const member of membersOf(context.analysis, 'exists')) if (member.node.kind === 'member') checkProperty(context, member);
  },
};

const tests = select('accesses', ({ action, at }) => action === 'ask' && !isInTest(at));

function checkTest(context: RuleContext, test: Access, asked: Entry): void {
  const { analysis, report } = context;
  const { site, command, paths } = test;
  const cause = paths[0]?.pieces[0];
  const isCmdlet = test.consumer === 'powershell';
  if (!cause) return;
  const { node, related } = blame(test.node, test.at, cause);
  // In a function, `-PathType` sorts what the callers give; only a test that can never pass is a mistake.
  if (isCmdlet && (node !== test.node || paths.length > 1)) return;
  const argument = site.kind === 'invocation' && node === test.node ? argumentOf(node) : undefined;
  const useTestPath = (code: string): Edit | undefined =>
    replaceNode(analysis.script, site, argument && `Test-Path ${code}`, 'command');
  const pattern = isCmdlet ? undefined : paths.find((one) => /\*|\w\?/.test(flatten(one)));
  if (pattern) {
    const message = `${command} does not expand wildcards, so it is always false for ${show(analysis, pattern)}.`;
    const fixes = [
      fix('Use Test-Path', false, useTestPath(`-Path ${argument} -PathType ${asked === 'file' ? 'Leaf' : 'Container'}`)),
    ];
    return report({ span: node, related, message, fixes });
  }
  const actual = asked === 'file' ? 'folder' : 'file';
  const wrong = destinationsOf(analysis, test).find((place) => isKnownToBe(context, test, place, actual))?.path;
  // Beside a caller's unknown value, a default counts as one caller; of several known ones, the test may be picking some.
  if (!wrong || paths.some((other) => other !== wrong && !holesOf(other).some(({ role }) => role === 'parameter'))) return;
  report({
    span: node,
    related,
    message: `${show(analysis, wrong)} is a ${actual}, so ${isCmdlet ? 'with this -PathType Test-Path' : command} is always false for it.`,
    fixes: [
      node === test.node ? fix(`Test for a ${actual}`, false, askFor(test, actual)) : undefined,
      fix('Use Test-Path, which takes both', false, useTestPath(`-LiteralPath ${argument}`)),
    ],
  });
}

const systemFolders = /^c:\/(program files( \(x86\))?|programdata|users|windows(\/(system32|temp))?)$/;

function isKnownToBe({ analysis, project }: RuleContext, test: Access, place: Destination, kind: Entry): boolean {
  const { path, full, key } = place;
  if (
    accessesTo(analysis, place, 'ask')
      .slice(0, 20)
      .some(({ entry }) => entry !== test.entry)
  )
    return false;
  const sure = entryOf(path) ?? (systemFolders.test(key) ? 'folder' : entryInWorkspace(analysis, project, full));
  const state = onDisk(analysis, test.at, place);
  if (sure ?? state.entry) return (sure ?? state.entry) === kind;
  // What follows the test shows what its author takes the item for.
  const following = accessesAfter(analysis, test);
  const isFound = (next: Access): boolean => onDisk(analysis, next.at, place).traces.every(({ how }) => how === 'found');
  if (following.some((next) => next.action === 'need' && next.entry === kind && isFound(next))) return true;
  if (test.consumer === 'powershell' || following.some(({ action }) => action === 'remove')) return false;
  // `if (File.Exists($x)) { throw }` before a folder is made there checks that the name is free.
  const isMade = following.some(({ action, entry }) => action === 'make' && entry === kind);
  if (isMade) return !leavesOn(analysis, test, place, 'found');
  const looksLikeFile = looksLikePath(text(flatten(path).replace(/^.*[\\/]|\s/g, '')));
  return (
    kind === 'file' &&
    looksLikeFile &&
    !following.some(({ entry }) => entry === 'folder') &&
    accessesBelow(analysis, place, 'need').length === 0
  );
}

/** A test of any kind of item, on an unknown path that is then taken for one kind. */
function checkOpenTest({ analysis, report }: RuleContext, test: Access): void {
  const [place, other] = test.command === 'Test-Path' && !test.bound.has('pathtype') ? destinationsOf(analysis, test) : [];
  const given = place && loneHole(place.path);
  if (!place || other || !given || given.entry || given.parameter?.exposed === false) return;
  const read = accessesAfter(analysis, test).find(
    ({ action, entry, at }) => action === 'need' && entry !== undefined && !expectsFailure(at),
  );
  if (!read || !onDisk(analysis, read.at, place).traces.every(({ how, by }) => how === 'found' && by === test)) return;
  report({
    span: test.site,
    when: ['odd-name'],
    message: `If ${show(analysis, place.path)} names a ${read.entry === 'file' ? 'folder' : 'file'}, it passes this test, and ${read.command} fails on it.`,
    related: [{ span: read.site, message: `It is taken for a ${read.entry} here.` }],
    fixes: [
      fix(
        `Test for a ${read.entry}`,
        false,
        addParameters(test.site, `-PathType ${read.entry === 'file' ? 'Leaf' : 'Container'}`),
      ),
    ],
  });
}

const readsOfListed = select(
  'accesses',
  ({ action, entry, value, piped, at }) =>
    action === 'need' && entry && !piped && itemBehind(value)?.listedIn && !expectsFailure(at) && !isInTest(at),
);

/** A listing of every kind of item, all of which is then taken for one kind. */
function checkListed({ analysis, report }: RuleContext, read: Access): void {
  const listing = listingOf(analysis, read);
  const last = listing?.item.path.pieces.at(-1);
  if (!listing?.isComplete || listing.item.entry || last?.kind !== 'hole' || !/^\*?$/.test(last.name)) return;
  const { node, binding } = listing.call;
  if (!binding || binding.incomplete || ['filter', 'include', 'attributes'].some((key) => binding.bound.has(key))) return;
  if (
    !listing.item.listedIn ||
    isFileName(listing.item.listedIn) ||
    !read.paths.every((path) => samePath(path, listing.item.path))
  )
    return;
  const [other, only] = read.entry === 'file' ? ['folder', '-File'] : ['file', '-Directory'];
  report({
    span: node,
    when: ['odd-name'],
    message: `If ${show(analysis, listing.item.listedIn)} holds a ${other}, it is listed too, and ${read.command} fails on it.`,
    related: [{ span: read.site, message: `Each item is taken for a ${read.entry} here.` }],
    fixes: [fix(`Add ${only}`, false, addParameters(node, only))],
  });
}

function askFor(use: Access, kind: Entry): Edit | undefined {
  if (use.site.kind === 'invocation') {
    const { receiver } = use.site;
    const written = textOf(receiver);
    const changed = written.replace(/(File|Directory)\]$/i, kind === 'file' ? 'File]' : 'Directory]');
    return receiver.kind === 'type' && changed !== written ? { span: receiver, text: changed } : undefined;
  }
  const type = use.bound.get('pathtype')?.node;
  return type?.kind === 'string'
    ? { span: type, text: textOf(type).replace(type.value, kind === 'file' ? 'Leaf' : 'Container') }
    : undefined;
}

function checkProperty({ analysis, report }: RuleContext, { node, receiver, at }: MemberUse): void {
  const written = receiver.kind === 'item' ? receiver.written : undefined;
  const actual = written && entryOf(written);
  if (!written || !actual || receiver.kind !== 'item' || receiver.entry === actual || isInTest(at)) return;
  const type = actual === 'file' ? '[IO.DirectoryInfo]' : '[IO.FileInfo]';
  report({ span: node, message: `${show(analysis, written)} is a ${actual}, so Exists of an ${type} for it is always false.` });
}
