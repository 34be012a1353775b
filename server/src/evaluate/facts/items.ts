// What text that came out of a file object stands for.
import type { Platform } from '../../paths/target';
import { constantOf } from '../../values/as-text';
import { isFull, samePath } from '../../values/path-facts';
import { holesOf, sharedLength } from '../../values/text';
import { type Item, type Piece, type Provenance, singlesIn, type Text, type Value } from '../../values/value';
import type { Analysis, Moment } from './facts';
import { membersAt, operationsAt } from './selection';

export type ItemProvenance = Provenance & { readonly of: Item };

/** The items among a value's alternatives and elements. */
export function itemsIn(value: Value): Item[] {
  return singlesIn(value).filter((single) => single.kind === 'item');
}

/** Whether the hosts make different strings of an item: its name on 5.1, its full path on 7. */
export function turnsIntoName(item: Item): boolean {
  return item.desktopString === 'name' && !item.written;
}

/** The provenance of a piece that such an item became, unasked. */
export function stringified(piece: Piece | undefined): ItemProvenance | undefined {
  const via = piece?.via;
  return via?.as === 'string' && via.of.kind === 'item' && turnsIntoName(via.of) ? { ...via, of: via.of } : undefined;
}

/** Whether a text is a full path on every host by where it came from: an item, `Resolve-Path`, `$PSScriptRoot`, a well-known folder. */
export function isComputedFull(path: Text, platform: Platform): boolean {
  const [first] = path.pieces;
  if (!first || stringified(first)) return false;
  if (first.via?.as === 'psPath') return true;
  if (!isFull(path, platform)) return false;
  // On Unix, what is left after cutting off a full path's start may look like one too.
  if (first.kind === 'literal') return first.via !== undefined && sharedLength(path, first.via.of.path) > 1;
  // A test for a root also passes `\x`, so it does not make an unknown a full path.
  return Boolean((first.role !== 'parameter' && first.role !== 'opaque') || first.via || first.resolvedAgainst || first.entry);
}

/** An item's text before an extension, a word or a space was replaced in it, which leaves a full path as full as it was. */
export function beforeSmallEdit(analysis: Analysis, path: Text): Text {
  const [first] = path.pieces;
  if (first?.kind !== 'hole' || !first.source?.pieces[0]?.via) return path;
  const [operation] = operationsAt(analysis, first.origin);
  const [method] = membersAt(analysis, first.origin);
  const isOperator = operation?.node.kind === 'binary' && operation.node.operator.endsWith('replace');
  const search = isOperator ? singlesIn(operation.right)[0] : method?.key === 'replace' ? method.args[0]?.value : undefined;
  return /^(\\?\.\w+\$?|[ _-]|\w{2,})$/.test(constantOf(search) ?? '') ? first.source : path;
}

/** Whether an item's bare name may lead to it from the location. After a move to a place that is not known, it may. */
export function mayLieInLocation({ listedIn, recursive }: Pick<Item, 'listedIn' | 'recursive'>, { location }: Moment): boolean {
  const here = location.providerPath;
  if (listedIn && samePath(listedIn, here)) return !recursive;
  // `Set-Location $item.Directory`, in a recursive listing.
  return location.origin !== undefined && holesOf(here).some(({ role }) => role === 'opaque' || role === 'subfolders');
}
