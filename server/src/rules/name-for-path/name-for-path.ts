import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { fullPathAt } from '../../evaluate/facts/full-paths';
import { isFailure } from '../../paths/outcome';
import { platformOf } from '../../paths/target';
import { contains, textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { cmdletSlashes, leafText, parentText, trimEnd } from '../../values/path-algebra';
import { afterPrefix, samePath } from '../../values/path-facts';
import { flatten, leadingHole, slice, textFrom } from '../../values/text';
import type { Item, Piece, Text } from '../../values/value';
import type { Edit, Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { ancestorsOf, replaceNode } from '../fixing/edits';
import { fullNameFix, itemsIn, swapProperty } from '../support/item-strings';
import { isUsed } from '../support/path-index';
import { callsAt, indexBy, select, usesAtSite } from '../support/selection';
import { show } from '../support/wording';
import { mayLieInLocation, seekerOf } from '../support/listings';
import { checkRegistryName } from './registry-names';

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
        if (use.node.kind === 'member') checkRegistryName(context, use, path);
        if (!path.pieces.some(isName)) continue;
        checkPath(context, use, withoutDotPrefix(path));
        checkRejoined(context, use, path);
      }
    }
  },
};

type Listing = Pick<Item, 'listedIn' | 'recursive' | 'origin' | 'entry'>;

const usesOfNames = select('uses', ({ node, paths }) =>
  paths.some((path) => (node.kind === 'member' && leadingHole(path)?.reason === 'command') || mayLackFolder(path)),
);

/** A name that starts the path, or the name of an item that may have lain in any subfolder. */
function mayLackFolder(path: Text): boolean {
  return withoutDotPrefix(path).pieces.some(
    (piece, index) => isName(piece) && (index === 0 || (piece.via?.of.kind === 'item' && piece.via.of.recursive)),
  );
}

function isName(piece: Piece): boolean {
  return piece.via?.as === 'name' || (piece.kind === 'hole' && piece.role === 'name' && piece.form !== undefined);
}

function withoutDotPrefix(path: Text): Text {
  const first = path.pieces[0];
  return first?.kind === 'literal' && (first.text === '.\\' || first.text === './') ? slice(path, 2) : path;
}

function checkPath({ analysis, report }: RuleContext, use: PathUse, path: Text): void {
  const [first] = path.pieces;
  const via = first?.via?.as === 'name' ? first.via : undefined;
  const listing = via?.of.kind === 'item' ? listingOf(analysis, via.of) : use.piped ? undefined : listingOfNames(analysis, path);
  if (!first || !listing?.listedIn || !needsTheItem(use, listing)) return;
  // More text makes another name, unless it starts with a separator.
  const name = via ? leafText(via.of.path, cmdletSlashes('windows'), undefined) : textFrom(first);
  if (!/^([\\/]|$)/.test(flatten(path).slice(flatten(name).length))) return;
  if (mayLieInLocation(listing, use.at) || isBroughtHere(analysis, use, path, listing)) return;
  const blamed = blame(use.node, use.at, first);
  const node = via && contains(blamed.node, via.at) ? via.at : blamed.node;
  const place = use.consumer === 'dotnet' ? 'the process directory' : 'the current location';
  const listed = `${listing.recursive ? 'the folders under ' : ''}${show(analysis, listing.listedIn)}`;
  const isPrefixed = !use.paths.includes(path);
  const edit = isPrefixed
    ? undefined
    : via && (node === via.at ? swapProperty(node, 'FullName') : fullNameInstead(analysis, node, via.at));
  report({
    span: node,
    message: `${excerpt(node, 40)} is only a name, so ${seekerOf(use)} looks in ${place}, not in ${listed}.`,
    related: [...blamed.related, { span: listing.origin, message: 'The item comes from here.' }],
    fixes: [fullNameFix(analysis, use, edit, false)],
  });
}

/** `Join-Path $root $item.Name` after a recursive listing of `$root` leaves out the folders between them. */
function checkRejoined({ analysis, report }: RuleContext, use: PathUse, path: Text): void {
  const index = path.pieces.findIndex(({ via }) => via?.as === 'name');
  const via = index > 0 ? path.pieces[index]?.via : undefined;
  if (via?.of.kind !== 'item' || !via.of.recursive || !via.of.listedIn || (use.effect !== 'read' && use.effect !== 'delete'))
    return;
  const full = fullPathAt(analysis, path, use.at, use.consumer);
  const rest = isFailure(full) ? undefined : afterPrefix(full, via.of.listedIn);
  const name = leafText(via.of.path, cmdletSlashes('windows'), undefined);
  if (!rest || !/^[\\/]/.test(flatten(rest)) || !samePath(slice(rest, 1), name)) return;
  // A script that flattens the tree puts a namesake at the top, or asks for one.
  if (isUsed(analysis, path, ({ effect }) => effect === 'write' || effect === 'test')) return;
  report({
    span: use.node,
    message: `The listing is recursive, so ${show(analysis, path)} misses every item that lies in a subfolder. Use .FullName.`,
    related: [{ span: via.of.origin, message: 'The item comes from here.' }],
  });
}

/** What `Get-Item` or `New-Item` gave counts as listed in its folder. */
function listingOf({ target }: Analysis, item: Item): Listing {
  return item.listedIn || !item.fromProvider
    ? item
    : { ...item, listedIn: parentText(item.path, cmdletSlashes(platformOf(target)), undefined) };
}

/** What `Get-ChildItem -Name` listed. Under `-Recurse` its names hold the way from that folder. */
function listingOfNames(analysis: Analysis, path: Text): Listing | undefined {
  const first = leadingHole(path);
  if (first?.role !== 'name' || first.via || first.source) return undefined;
  const [call] = callsAt(analysis, first.origin);
  const use = call?.binding?.bound.has('name') && call.key === 'get-childitem' ? usesAtSite(analysis, call.node)[0] : undefined;
  const [written, other] = use?.paths ?? [];
  const full = use && written && !other ? fullPathAt(analysis, written, use.at, 'powershell') : undefined;
  if (!use || !full || isFailure(full)) return undefined;
  const slashes = cmdletSlashes(platformOf(analysis.target));
  const listedIn = /[*?.][^\\/]*$/.test(flatten(full)) ? parentText(full, slashes, undefined) : trimEnd(full, slashes);
  return { listedIn, recursive: false, origin: use.site, entry: undefined };
}

/** A folder's name is often a label to a program or a module's name, and whatever is written may be a new file. */
function needsTheItem({ consumer, effect, command }: PathUse, { entry }: Listing): boolean {
  if (consumer === 'program' || command === 'Import-Module') return entry === 'file';
  if (effect === 'write') {
    return /^(Rename-Item|Unblock-File|Set-Acl|Set-ItemProperty|Set-AuthenticodeSignature|Clear-Content)$/.test(command);
  }
  return effect !== undefined || command === 'Resolve-Path' || command === 'Convert-Path';
}

/** The uses of what a command gave, or of a text with a part of it. */
const usesFrom = indexBy('uses', ({ value, paths }) => [
  ...itemsIn(value).map(({ origin }) => origin),
  ...paths.flatMap(({ pieces }) => (pieces[0]?.via ? [pieces[0].via.of.origin] : pieces.map(({ origin }) => origin))),
]);

/** Whether the name is meant for a namesake in the location: one that the script puts there, or compares the item with. */
function isBroughtHere(analysis: Analysis, use: PathUse, name: Text, { origin, listedIn }: Listing): boolean {
  const makesNamesake = (other: PathUse): boolean =>
    other.effect === 'write' &&
    other.at.order < use.at.order &&
    other.node !== use.node &&
    other.consumer !== 'program' &&
    !needsTheItem(other, { origin, listedIn, recursive: false, entry: undefined });
  if (isUsed(analysis, name, makesNamesake)) return true;
  return usesFrom(analysis, origin).some((other) => {
    if (other.node === use.node) return false;
    const isWhole =
      itemsIn(other.value).some((item) => item.origin === origin) ||
      other.paths.some((path) => {
        const via = path.pieces[0]?.via;
        return via
          ? via.as !== 'name' && via.of.origin === origin
          : path.pieces.some((piece) => piece.origin === origin) && listedIn && afterPrefix(path, listedIn);
      });
    if (!isWhole) return false;
    const isCopy = /^(Copy-Item|Move-Item|cp|copy|xcopy)$/.test(other.command) && other.at.order < use.at.order;
    return (
      isCopy || other.site === use.site || other.command === use.command || use.effect === 'test' || use.consumer === 'program'
    );
  });
}

/** For `$name = $item.Name` and a use of `$name` in the same block: `$item.FullName` at the use. */
function fullNameInstead({ script }: Analysis, node: Node, read: Node): Edit | undefined {
  if (node.kind !== 'variable' || read.kind !== 'member' || read.receiver.kind !== 'variable') return undefined;
  const ownerOf = (one: Node): Node | undefined =>
    ancestorsOf(script, one).find(
      ({ kind }) => kind === 'scriptBlock' || kind === 'foreach' || kind === 'switch' || kind === 'try',
    );
  return ownerOf(node) === ownerOf(read) ? replaceNode(script, node, `${textOf(read.receiver)}.FullName`, 'value') : undefined;
}
