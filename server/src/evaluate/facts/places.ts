// A place is where a path leads, in a form that can be looked up: two spellings of one file or registry key have one `key`.
import { hiveNamed } from '../../paths/drives';
import { fitted } from '../../syntax/fitted';
import type { Node } from '../../syntax/tree';
import { holdsAny } from '../../syntax/walk';
import { isFailure } from '../../paths/outcome';
import { originalOf, placeOfHole } from '../../values/holes';
import { flatten, holeMark, holesOf, leadingHole, loneHole, textFrom } from '../../values/text';
import { type Hole, singlesIn, type Text, type Value } from '../../values/value';
import { fullPathAt } from './full-paths';
import type { Analysis, Moment, PathUse } from './facts';

export interface Place {
  /** From the root down. A hole is spelt as a number, and letter case counts only on Unix. */
  readonly names: readonly string[];
  readonly key: string;
}

/** One of a use's paths, and where it leads. */
export interface Destination extends Place {
  readonly path: Text;
  readonly full: Text;
  readonly isRegistryKey: boolean;
}

export type Host = Pick<Analysis, 'target' | 'home'>;

const maxDepth = 48;
const maxLength = 1000;

/** An unknown path is taken to lie this deep, so that its parents are places too. */
const unknownDepth = 4;
const unknownName = `${holeMark}^`;

const synonyms = new Map([
  ['environment userprofile', 'home '],
  ['environment home', 'home '],
  ['environment temp', 'temp '],
  ['environment tmp', 'temp '],
  ['environment windir', 'environment systemroot'],
  ['environment allusersprofile', 'environment programdata'],
]);

const namedRoles = new Set<Hole['role']>(['script', 'location', 'process', 'home', 'temp', 'system', 'environment']);
const numbers = new WeakMap<object, number>();
let count = 0;

/** The same for holes that `sameHole` holds to be the same, and for their parents. */
function spellHole(hole: Hole): string {
  const { role, name, reason, origin } = hole;
  const isNamed = namedRoles.has(role) || reason === 'unset' || name === 'drive';
  const identity = isNamed ? undefined : role === 'opaque' ? originalOf(hole) : origin;
  if (identity && !numbers.has(identity)) numbers.set(identity, count++);
  const spelling = `${role} ${role === 'opaque' && identity ? '' : name.toLowerCase().replace(/[\\/]/g, '|')}`;
  return `${holeMark}${synonyms.get(spelling) ?? spelling}${identity ? numbers.get(identity) : ''};`;
}

function namesOf(full: Text, isCaseSensitive: boolean): string[] {
  let flat = flatten(full);
  if (flat.includes('::'))
    flat = flat.replace(/^([\w.]+[\\/])?registry::(\w+):?/i, (_, __, hive: string) => (/_/.test(hive) ? hive : `${hive}:`));
  const whole = /^.([\\/]|$)/.test(flat) ? leadingHole(full) : undefined;
  const folded = isCaseSensitive ? flat : flat.toLowerCase();
  let [spelt, from] = ['', 0];
  for (const piece of full.pieces) {
    const at = piece.kind === 'hole' ? folded.indexOf(holeMark, from) : -1;
    if (piece.kind !== 'hole' || at < 0) continue;
    spelt +=
      folded.slice(from, at) + (piece === whole ? spellStart(piece, isCaseSensitive) : spellHole(piece) + (piece.up || ''));
    from = at + 1;
  }
  const names: string[] = [];
  for (const name of (spelt + folded.slice(from)).replaceAll('\\', '/').split('/'))
    if (names.length === 0) names.push((/^hk\w+:$/.test(name) && hiveNamed(name.slice(0, -1))?.toLowerCase()) || name);
    else if (name !== '' && name !== '.') names.push(name);
  return fitted(names);
}

/** For a hole that is all of a path's first name. */
function spellStart(hole: Hole, isCaseSensitive: boolean): string {
  if (hole.role === 'script' && hole.name)
    return `${holeMark}/${isCaseSensitive ? placeOfHole(hole) : placeOfHole(hole).toLowerCase()}`;
  return spellHole(hole) + (hole.up > unknownDepth ? hole.up : `/${unknownName}`.repeat(unknownDepth - hole.up));
}

export function destinationOf(host: Host, path: Text, at: Moment, consumer: PathUse['consumer']): Destination | undefined {
  const flat = flatten(path);
  if (flat === '' || flat.length > maxLength || /[\r\n]|^(env|variable|function|alias|https?):/i.test(flat)) return undefined;
  const isUnix = host.target === 'pwsh-unix';
  // The two Windows targets often share their facts.
  const full = fullPathAt({ target: isUnix ? 'pwsh-unix' : 'pwsh-windows', home: host.home }, path, at, consumer);
  if (isFailure(full)) return undefined;
  const names = namesOf(full, isUnix);
  const drive = /^(\w{2,}):/.exec(flat)?.[1]?.toLowerCase();
  const isRegistryKey =
    names[0]?.startsWith('hkey_') === true ||
    at.drives.some(({ name, provider }) => provider === 'registry' && name.toLowerCase() === drive);
  return names.length > maxDepth ? undefined : { names, key: names.join('/'), path, full, isRegistryKey };
}

/** Where a use's paths lead. One that leads nowhere is left out. */
export function destinationsOf(host: Host, use: PathUse): readonly Destination[] {
  if (use.leadsTo?.use === use) return use.leadsTo.destinations;
  const destinations: Destination[] = [];
  for (const path of use.paths) {
    const destination = destinationOf(host, path, use.at, use.consumer);
    if (destination) destinations.push(destination);
  }
  use.leadsTo = { use, destinations: fitted(destinations) };
  return use.leadsTo.destinations;
}

export function folderOf({ names, key }: Place): Place | undefined {
  return names.length > 1 ? { names: names.slice(0, -1), key: key.slice(0, key.lastIndexOf('/')) } : undefined;
}

/** Its folder, that one's folder, and so on. */
export function foldersAbove(place: Place): Place[] {
  const folders: Place[] = [];
  for (let folder = folderOf(place); folder; folder = folderOf(folder)) folders.push(folder);
  return folders;
}

export function isBelow(place: Place, folder: Place): boolean {
  return place.names.length > folder.names.length && place.key.startsWith(`${folder.key}/`);
}

const maxHandedPaths = 8;

/** Converts nothing, so that it has no bearing on the run. */
export function placesNamedBy(value: Value): Text[] {
  if (value.kind === 'list' && value.items.length > maxHandedPaths) return [];
  const paths: Text[] = [];
  for (const one of singlesIn(value)) {
    if (one.kind === 'item' || one.kind === 'pathInfo') paths.push(one.path);
    else if (one.kind === 'hole') paths.push(textFrom(one));
    else if (one.kind === 'text' && one.pieces.length > 0) paths.push(one);
  }
  return fitted(paths);
}

/** Whether a name on the way is made up anew by each run, as a GUID or a time of day is. */
export function isNewEachRun({ full, isRegistryKey }: Destination): boolean {
  const seen = new Set<Hole>();
  const isNew = (hole: Hole): boolean => {
    if (seen.has(hole)) return false;
    seen.add(hole);
    if (hole.role === 'date') return /^$|[sShH]|mm|%M|Time/.test(hole.name);
    if (hole.role === 'name' && !hole.source) return !isRegistryKey && !hole.entry;
    return (
      hole.role === 'opaque' && (hole.source ? holesOf(hole.source).some(isNew) : drawsAtRandom(hole.origin as Node | undefined))
    );
  };
  return holesOf(full).some(isNew);
}

/** As `-join (97..122 | Get-Random -Count 8)` does. */
function drawsAtRandom(node: Node | undefined): boolean {
  const isComputed = node?.kind === 'unary' || node?.kind === 'binary' || node?.kind === 'command';
  return isComputed && holdsAny([node], (one) => one.kind === 'command' && one.key === 'get-random');
}

export function isProfile({ path }: Destination): boolean {
  const only = loneHole(path);
  return only?.role === 'system' && only.up === 0 && only.name.startsWith('$PROFILE');
}
