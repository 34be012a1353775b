import { childOf, fromNative, parentOf, relativeFrom } from '../../paths/workspace-path';
import type { Script } from '../../syntax/tree';
import { absoluteText } from '../../values/path-algebra';
import { placeOf, startPlaceOf } from '../../values/path-facts';
import { flatten, known, slice } from '../../values/text';
import type { Text } from '../../values/value';
import type { Machine } from '../state/machine';
import { fitsPattern } from './reads';

const maxListedFiles = 5000;

/** The files and folders of the workspace that a path may name: one, or for a listed item all that match. */
export function placesOf(m: Machine, written: Text): string[] | undefined {
  // An item that is piped to Resolve-Path keeps its provider's name.
  const prefix = /^[\w.\\]*filesystem::/i.exec(flatten(written))?.[0] ?? '';
  const path = absoluteText(
    prefix ? slice(written, prefix.length) : written,
    m.location.value.providerPath,
    'location',
    m.platform,
  );
  const place = placeOf(path) ?? assumedPlace(m, path);
  if (place !== undefined) return [place];
  const start = startPlaceOf(path);
  if (start === undefined) return undefined;
  let pattern = '';
  for (const piece of path.pieces.slice(1)) {
    if (piece.kind === 'hole' && piece.role !== 'name' && piece.role !== 'subfolders') return undefined;
    pattern += piece.kind === 'literal' ? piece.text : piece.role === 'name' ? `\0${piece.name || '*'}` : '\0\0/';
  }
  return pattern
    .split(/[\\/]/)
    .filter(Boolean)
    .reduce((folders, segment) => folders.flatMap((folder) => matching(m, folder, segment)).slice(0, maxListedFiles), [start]);
}

/** In a segment, NUL marks a wildcard pattern, and two of them any depth of folders. */
function matching(m: Machine, folder: string, segment: string): string[] {
  const { files } = m.project;
  if (!segment.includes('\0')) return [childOf(folder, segment)];
  if (segment !== '\0\0')
    return m.project.loadableFiles.search(folder, segment.replaceAll('\0', ''), fitsPattern).map((name) => childOf(folder, name));
  const folders = [folder];
  for (const one of folders) {
    for (const { name, kind } of folders.length < 500 ? files.list(one) : [])
      if (kind === 'folder' && !name.startsWith('.')) folders.push(childOf(one, name));
  }
  return folders;
}

/** Where the script is only taken to live elsewhere, its neighbours are still read from its real folder. */
function assumedPlace(m: Machine, path: Text): string | undefined {
  const [whole, assumed, real] = [known(path), m.assumptions.scriptPath, parentOf(m.entry.source.path)];
  if (whole === undefined || assumed === undefined || real === undefined) return undefined;
  const route = relativeFrom(parentOf(fromNative(assumed, m.platform)) ?? '', fromNative(whole, m.platform));
  return route === undefined ? undefined : childOf(real, route);
}

/** Windows finds a file in any letter case, whatever disk the workspace is on. */
export function findScript(m: Machine, place: string): Script | undefined {
  if (!/\.ps[dm]?1$/i.test(place)) return undefined;
  const spelt = (path: string): string | undefined => {
    const parent = parentOf(path);
    if (m.project.files.kindOf(path) || parent === undefined) return path;
    const folder = spelt(parent);
    const entry =
      folder && m.project.files.list(folder).find(({ name }) => childOf(parent, name).toLowerCase() === path.toLowerCase());
    return entry ? childOf(folder, entry.name) : undefined;
  };
  const found = m.project.find(place);
  const other = found || m.project.files.ignoresCase ? undefined : spelt(place);
  const script = found ?? (other === undefined || other === place ? undefined : m.project.find(other));
  m.loads++;
  if (script) m.visits.consult(script.body);
  return script;
}
