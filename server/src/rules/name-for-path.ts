import { binds, useOfCall } from '../evaluate/facts/bindings';
import { accessesTo, onDisk } from '../evaluate/facts/disk';
import type { Analysis, PathUse } from '../evaluate/facts/facts';
import { itemsIn, mayLieInLocation } from '../evaluate/facts/items';
import { destinationOf, destinationsOf } from '../evaluate/facts/places';
import { callsAt, indexBy, membersAt, select, usesAtSite } from '../evaluate/facts/selection';
import { mayPrecede } from '../evaluate/facts/sequence';
import { platformOf } from '../paths/target';
import { contains, textOf } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { excerpt } from '../values/describe';
import { cmdletSlashes, leafText, parentText, trimEnd } from '../values/path-algebra';
import { afterPrefix, bare, samePath } from '../values/path-facts';
import { flatten, leadingHole, slice, textFrom } from '../values/text';
import type { Item, Text } from '../values/value';
import { ancestorsOf, fix, replaceNode } from './fixing/edits';
import { fullNameFix, swapProperty } from './fixing/items';
import type { Edit, Rule, RuleContext } from './rule';
import { blame } from './support/blame';
import { seekerOf, show } from './support/wording';

export const nameForPath: Rule = {
  id: 'name-for-path',
  severity: 'warning',
  docs: {
    summary: "An item's name is used as its path, although the item was listed in another folder.",
    cause: `
\`.Name\`, and what \`Get-ChildItem -Name\` gives, has no folder in it, so a command looks for it in the current location.
That works while the script lists the location itself, and fails for any other folder, and under \`-Recurse\` for all but
the top level. If the location has a file of the same name, that one is read or deleted instead. A registry key's \`.Name\`
has no drive, and needs \`.PSPath\` in its place.

The rule is silent where the name is a child, a new name or a destination, and where the script has copied the item
into the location. The fix uses \`.FullName\`. It is unsafe, since the bare name may have found another file.`,
    wrong: `Get-ChildItem C:\\data -Recurse -File | ForEach-Object { Get-FileHash -LiteralPath $_.Name }`,
    right: `Get-ChildItem C:\\data -Recurse -File | ForEach-Object { Get-FileHash -LiteralPath $_.FullName }`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    for (const use of usesOfNames(context.analysis)) {
      for (const path of use.paths) {
        checkRegistryName(context, use, path);
        checkName(context, use, /^\.[\\/]/.test(flatten(path)) ? bare(path) : path);
        checkRejoined(context, use, path);
      }
    }
  },
};

type Listing = Pick<Item, 'listedIn' | 'recursive' | 'origin' | 'entry'>;

const usesOfNames = select(
  'uses',
  ({ node, paths }) =>
    (node.kind === 'member' && node.key === 'name') ||
    paths.some(({ pieces }) =>
      pieces.some((piece) => piece.via?.as === 'name' || (piece.kind === 'hole' && piece.role === 'name')),
    ),
);

const nameOf = ({ path }: Pick<Item, 'path'>): Text => leafText(path, cmdletSlashes('windows'), undefined);

function checkName({ analysis, report }: RuleContext, use: PathUse, path: Text): void {
  const [first] = path.pieces;
  const via = first?.via?.as === 'name' ? first.via : undefined;
  const listing = via?.of.kind === 'item' ? listingOf(analysis, via.of) : use.piped ? undefined : listingOfNames(analysis, path);
  if (!first || !listing?.listedIn || !needsTheItem(use, listing)) return;
  // More text makes another name, unless it starts with a separator.
  if (!/^([\\/]|$)/.test(flatten(path).slice(flatten(via ? nameOf(via.of) : textFrom(first)).length))) return;
  if (mayLieInLocation(listing, use.at) || isForNamesake(analysis, use, listing)) return;
  const blamed = blame(use.node, use.at, first);
  const node = via && contains(blamed.node, via.at) ? via.at : blamed.node;
  const place = use.consumer === 'dotnet' ? 'the process directory' : 'the current location';
  const listed = `${listing.recursive ? 'the folders under ' : ''}${show(analysis, listing.listedIn)}`;
  report({
    span: node,
    message: `${excerpt(node, 40)} is only a name, so ${seekerOf(use)} looks in ${place}, not in ${listed}.`,
    related: [...blamed.related, { span: listing.origin, message: 'The item comes from here.' }],
    fixes: [
      fullNameFix(
        analysis,
        use,
        via && use.paths.includes(path) && (node === via.at || (node.kind === 'variable' && samePath(path, nameOf(via.of))))
          ? fullNameInstead(analysis, node, via.at)
          : undefined,
        false,
      ),
    ],
  });
}

/** `Join-Path $root $item.Name` after a recursive listing of `$root` leaves out the folders between them. */
function checkRejoined({ analysis, report }: RuleContext, use: PathUse, path: Text): void {
  const via = path.pieces.slice(1).find((piece) => piece.via?.as === 'name')?.via;
  if (via?.of.kind !== 'item' || !via.of.recursive || !via.of.listedIn || !needsTheItem(use, via.of) || use.effect === 'test')
    return;
  const place = destinationOf(analysis, path, use.at, use.consumer);
  const rest = place && afterPrefix(place.full, bare(via.of.listedIn));
  if (!place || !rest || !/^[\\/]/.test(flatten(rest)) || !samePath(slice(rest, 1), nameOf(via.of))) return;
  // A script that flattens the tree puts a namesake at the top, or asks for one.
  if ((['make', 'fill', 'ask'] as const).some((action) => accessesTo(analysis, place, action).length > 0)) return;
  report({
    span: use.node,
    message: `The listing is recursive, so ${show(analysis, path)} misses every item that lies in a subfolder.`,
    related: [{ span: via.of.origin, message: 'The item comes from here.' }],
    fixes: [fullNameFix(analysis, use, fullNameInstead(analysis, use.node, via.at), false)],
  });
}

/** A registry key's `.Name` is `HKEY_LOCAL_MACHINE\…`, which names no drive. */
function checkRegistryName(
  { analysis, report }: RuleContext,
  { node, consumer, effect, command, at }: PathUse,
  path: Text,
): void {
  if (node.kind !== 'member' || node.key !== 'name' || consumer !== 'powershell' || !effect || at.location.origin) return;
  const [key] = membersAt(analysis, node).flatMap(({ receiver }) => (receiver.kind === 'instance' ? receiver : []));
  const listing = usesAtSite(analysis, (key ?? leadingHole(path))?.origin).find((use) => /^Get-(Child)?Item$/.test(use.command));
  if (!listing || !destinationsOf(analysis, listing)[0]?.isRegistryKey) return;
  report({
    span: node,
    message: `${excerpt(node, 40)} starts with HKEY_ and names no drive, so ${command} looks for it in the current folder.`,
    related: [{ span: listing.site, message: 'The key comes from here.' }],
    fixes: [fix('Use .PSPath', false, swapProperty(node, 'PSPath'))],
  });
}

/** What `Get-Item`, `New-Item` or a caller gave counts as listed in its folder. */
function listingOf({ target }: Analysis, item: Item): Listing {
  if (item.listedIn || !(item.fromProvider || (item.written && leadingHole(item.written)?.parameter))) return item;
  return { ...item, listedIn: parentText(item.path, cmdletSlashes(platformOf(target)), undefined) };
}

/** What `Get-ChildItem -Name` listed. Under `-Recurse` its names hold the way from that folder. */
function listingOfNames(analysis: Analysis, path: Text): Listing | undefined {
  const first = leadingHole(path);
  const [call] = first?.role === 'name' && !first.via && !first.source ? callsAt(analysis, first.origin) : [];
  const use = call?.key === 'get-childitem' && binds(call, 'name') ? useOfCall(analysis, call) : undefined;
  const [place, other] = use ? destinationsOf(analysis, use) : [];
  if (!use || !place || other) return undefined;
  const slashes = cmdletSlashes(platformOf(analysis.target));
  const listedIn = /[*?.][^\\/]*$/.test(flatten(place.full))
    ? parentText(place.full, slashes, undefined)
    : trimEnd(place.full, slashes);
  return { listedIn, recursive: false, origin: use.site, entry: undefined };
}

/** A folder's name is often a label to a program or a module's name, and whatever is written may be a new file. */
function needsTheItem({ consumer, effect, command }: PathUse, { entry }: Listing): boolean {
  if (consumer === 'program' || command === 'Import-Module') return entry === 'file';
  if (effect === 'write')
    return /^(Rename-Item|Unblock-File|Set-(Acl|ItemProperty|AuthenticodeSignature)|Clear-Content)$/.test(command);
  return effect !== undefined || command === 'Resolve-Path' || command === 'Convert-Path';
}

/** The uses of the whole of an item that a command gave. */
const usesOfWhole = indexBy('uses', ({ value, paths }) => [
  ...itemsIn(value).map(({ origin }) => origin),
  ...paths.flatMap(({ pieces: [first, ...rest] }) =>
    first?.via ? (first.via.as === 'name' ? [] : [first.via.of.origin]) : rest.map(({ origin }) => origin),
  ),
]);

/** Whether the name is meant for a namesake in the location: one that the script puts there, or compares the item with. */
function isForNamesake(analysis: Analysis, use: PathUse, { origin }: Listing): boolean {
  const others = usesOfWhole(analysis, origin).filter(({ node }) => node !== use.node);
  const isAlsoWhole = others.length > 0;
  const isMade = destinationsOf(analysis, use).some((place) =>
    onDisk(analysis, use.at, place).latest.some(
      ({ action }) => action === 'make' || action === 'fill' || (action === 'ask' && isAlsoWhole),
    ),
  );
  const isPaired = (other: PathUse): boolean =>
    (/^(Copy-Item|Move-Item|cp|copy|xcopy)$/.test(other.command) && mayPrecede(other.at, use.at)) ||
    other.command === use.command ||
    use.effect === 'test' ||
    use.consumer === 'program';
  return isMade || others.some(isPaired);
}

/** `$item.FullName` in the place of `$item.Name`, or of what was made of it in the same block. */
function fullNameInstead({ script }: Analysis, node: Node, read: Node): Edit | undefined {
  if (node === read) return swapProperty(node, 'FullName');
  if (read.kind !== 'member' || read.receiver.kind !== 'variable') return undefined;
  const ownerOf = (one: Node): Node | undefined =>
    ancestorsOf(script, one).find(
      ({ kind }) => kind === 'scriptBlock' || kind === 'foreach' || kind === 'switch' || kind === 'try',
    );
  const isWhole = node.kind === 'variable' || contains(node, read);
  return isWhole && ownerOf(node) === ownerOf(read)
    ? replaceNode(script, node, `${textOf(read.receiver)}.FullName`, 'value')
    : undefined;
}
