import { isOnlyTested } from '../evaluate/facts/dataflow';
import { accessesTo, onDisk } from '../evaluate/facts/disk';
import type { Access, CommandCall } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { isFoundEmpty, listingOf } from '../evaluate/facts/listings';
import { entryNamedBy, isFileName } from '../evaluate/facts/path-evidence';
import { type Destination, destinationOf, destinationsOf } from '../evaluate/facts/places';
import { callsAt, select } from '../evaluate/facts/selection';
import type { Node } from '../syntax/tree';
import { stringsOf } from '../values/as-text';
import { nothing } from '../values/value';
import { flatten, loneHole, slice } from '../values/text';
import { addParameters } from './fixing/commands';
import { fix } from './fixing/edits';
import type { Report, Rule, RuleContext, Wording } from './rule';
import { rulesOnMalformedPaths, showPath } from './support/accesses';
import { show } from './support/wording';

export const hiddenItems: Rule = {
  id: 'hidden-items',
  severity: 'warning',
  yieldsTo: rulesOnMalformedPaths,
  docs: {
    summary: 'A copy, a delete or `Get-Item` lacks `-Force`, and so passes over or fails on a hidden item.',
    cause: `
On Linux and macOS every name that starts with a dot is hidden; on Windows, \`.git\`, \`AppData\`, \`ProgramData\`, \`desktop.ini\` and
others have that attribute. Without \`-Force\`, a listing and a pattern such as \`folder\\*\` leave them out, \`Get-Item\` does not find
them, and \`Remove-Item\` refuses them, although \`Test-Path\` says that they are there. \`Compress-Archive\` never packs them.

It is a warning where Windows hides the item, where a folder that Git or an archive has filled is removed, and where a folder is
deleted because its listing is empty. Otherwise it is held back. The rule is silent where a filter shows that only some of the
items are meant; a name that starts with a dot is left to [not-portable](not-portable.md). The fix adds \`-Force\`. It is unsafe,
since it also reaches what was hidden on purpose.`,
    wrong: `(Get-Item $env:ProgramData).CreationTime`,
    right: `(Get-Item $env:ProgramData -Force).CreationTime`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['hidden'],
  },
  check(context) {
    for (const access of listings(context.analysis)) checkSearch(context, access);
    for (const access of packings(context.analysis)) checkPacking(context, access);
    for (const access of takers(context.analysis)) {
      if (access.site.source !== context.analysis.script.source) continue;
      checkListing(context, access);
      for (const place of destinationsOf(context.analysis, access)) {
        if (place.isRegistryKey || /^(cert|wsman|iis):/.test(place.key)) continue;
        if (access.bound.has('force')) checkEmptiness(context, access, place);
        else checkPlace(context, access, place);
      }
    }
  },
};

const takers = select(
  'accesses',
  ({ command, action, at }) =>
    /^(Copy|Move|Remove|Get)-Item$/.test(command) && (action === 'need' || action === 'remove') && !isInTest(at),
);

const packings = select(
  'accesses',
  ({ command, action, at }) => command === 'Compress-Archive' && action === 'need' && !isInTest(at),
);

function checkPacking({ analysis, report }: RuleContext, access: Access): void {
  const folder = access.paths.find((path) =>
    loneHole(path) ? entryNamedBy(analysis, path) === 'folder' : !isFileName(path) && !/\*[^\\/]+$/.test(flatten(path)),
  );
  if (!folder) return;
  const message = `If ${showPath(analysis, access, folder)} takes in a hidden item, Compress-Archive leaves it out, even with -Force. [IO.Compression.ZipFile]::CreateFromDirectory does not.`;
  report({ span: access.site, when: ['hidden'], message });
}

const listings = select(
  'accesses',
  ({ command, bound, at }) =>
    command === 'Get-ChildItem' && !['force', 'hidden', 'attributes'].some((key) => bound.has(key)) && !isInTest(at),
);

/** A listing that looks for a hidden name, or only asks whether a folder is empty. */
function checkSearch({ analysis, report }: RuleContext, access: Access): void {
  const {
    site,
    bound,
    paths: [folder],
  } = access;
  if (!folder || site.source !== analysis.script.source || callsAt(analysis, site)[0]?.binding?.incomplete) return;
  const names = ['filter', 'include'].flatMap((key) => stringsOf(bound.get(key)?.value ?? nothing).map(flatten));
  const name = analysis.target === 'pwsh-unix' ? undefined : names.find((one) => hiddenOnWindows.test(`/${one.toLowerCase()}`));
  if (name) return report(needsForce(site, `${name} is hidden, so Get-ChildItem does not find it without -Force.`, { when: [] }));
  const isFolder = !isFileName(folder) && !/[*?]|^\w{2,}:/.test(flatten(folder));
  if (isFolder && takesAll(access) && isOnlyTested(analysis, site))
    report(needsForce(site, `If ${showPath(analysis, access, folder)} holds only hidden items, it looks empty here.`));
}

const hiddenOnWindows =
  /\/(\.git|\.vs|appdata|desktop\.ini|thumbs\.db|ntuser\.dat|(page|swap)file\.sys|hiberfil\.sys|\$recycle\.bin)$|^c:\/(programdata|users\/default)$|^\uFFFCenvironment programdata;(\/\uFFFC\^){4}$/;

function takesAll({ bound }: Pick<Access, 'bound'>): boolean {
  return !['filter', 'include', 'hidden', 'attributes', 'force'].some((key) => bound.has(key));
}

function needsForce(span: Node, message: Wording, more: Partial<Report> = {}): Report {
  return { span, message, when: ['hidden'], fixes: [fix('Add -Force', false, addParameters(span, '-Force'))], ...more };
}

function checkPlace({ analysis, report }: RuleContext, access: Access, place: Destination): void {
  const { command, site, bound, wildcards, at } = access;
  const flat = flatten(place.path);
  const shown = showPath(analysis, access, place.path);
  if (callsAt(analysis, site)[0]?.binding?.incomplete) return;
  if (wildcards && /(^|[\\/])\*$/.test(flat)) {
    const folder = flat.length > 2 ? show(analysis, slice(place.path, 0, flat.length - 2)) : 'the folder';
    if (command !== 'Get-Item' && takesAll(access))
      report(needsForce(site, `If ${folder} holds a hidden item, * does not match it, and ${command} leaves it out.`));
    return;
  }
  if (command === 'Copy-Item' || command === 'Move-Item') return;
  const isHidden = analysis.target !== 'pwsh-unix' && hiddenOnWindows.test(place.key);
  const { traces } = onDisk(analysis, at, place);
  const outcome = command === 'Get-Item' ? 'does not find it' : 'refuses it';
  // A copy need not keep the attribute.
  if (isHidden && !traces.some(({ how }) => how === 'filled' || how === 'made'))
    return report(needsForce(site, `${shown} is hidden, so ${command} ${outcome} without -Force.`, { when: [] }));
  const isAnyFolder = loneHole(place.full)?.role === 'location';
  if (command === 'Get-Item' && (isAnyFolder || loneHole(place.path)?.parameter?.exposed))
    report(needsForce(site, `If ${shown} is hidden, Get-Item ${outcome}.`));
  if (command !== 'Remove-Item' || !bound.has('recurse') || !takesAll(access) || isFileName(place.path)) return;
  // A clone has a hidden .git everywhere, and an archive's dot files are hidden on Unix.
  const filler = traces.find(
    ({ how, by }) =>
      by &&
      (/^git(\.exe)?$/i.test(by.command) ||
        (how === 'filled' && by.command === 'Expand-Archive' && analysis.target === 'pwsh-unix')),
  )?.by;
  const related = filler ? [{ span: filler.site, message: 'It is filled here.' }] : [];
  report(
    needsForce(site, `If ${shown} holds a hidden item, Remove-Item fails on it, and the folder stays.`, {
      likely: filler !== undefined,
      related,
    }),
  );
}

function listsAll({ binding }: CommandCall): boolean {
  return binding !== undefined && !binding.incomplete && takesAll(binding);
}

function checkListing({ analysis, report }: RuleContext, access: Access): void {
  const listing = access.command === 'Get-Item' ? undefined : listingOf(analysis, access);
  const last = listing?.item.path.pieces.at(-1);
  if (
    !listing?.item.listedIn ||
    !listing.isComplete ||
    !listsAll(listing.call) ||
    last?.kind !== 'hole' ||
    !/^\*?$/.test(last.name)
  )
    return;
  // A file, or what a pattern matched, is listed as itself.
  if (
    isFileName(listing.item.listedIn) ||
    listing.item.listedIn.pieces.some((piece) => piece.kind === 'hole' && piece.origin === listing.call.node)
  )
    return;
  const folder = destinationOf(analysis, listing.item.listedIn, access.at, 'powershell');
  // What is left goes with the folder.
  if (access.action === 'remove' && folder && accessesTo(analysis, folder, 'remove').some(({ bound }) => bound.has('force')))
    return;
  const message = `If ${show(analysis, listing.item.listedIn)} holds a hidden item, it is not listed, and ${access.command} leaves it out.`;
  report(needsForce(listing.call.node, message, { related: [{ span: access.site, message: 'The listing is used here.' }] }));
}

/** A folder that holds only hidden items looks empty, and a forced delete takes them along. */
function checkEmptiness({ analysis, report }: RuleContext, access: Access, place: Destination): void {
  if (access.command !== 'Remove-Item' || !access.bound.has('recurse')) return;
  const listing = onDisk(analysis, access.at, place).latest.find(({ command }) => command === 'Get-ChildItem');
  if (!listing || !takesAll(listing) || !isFoundEmpty(analysis, listing.site, access)) return;
  const message = `If ${showPath(analysis, listing, place.path)} holds only hidden items, it looks empty here, and is deleted with them.`;
  report(needsForce(listing.site, message, { likely: true, related: [{ span: access.site, message: 'It is deleted here.' }] }));
}
