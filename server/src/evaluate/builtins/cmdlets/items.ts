import { isFailure } from '../../../paths/outcome';
import { hasWildcards } from '../../../paths/wildcards';
import type { Node } from '../../../syntax/tree';
import { stringsOf } from '../../../values/as-text';
import { standingFor } from '../../../values/candidates';
import { combineTexts, list, openList } from '../../../values/choice';
import { amended, nameHole, unknown } from '../../../values/holes';
import { cmdletSlashes, joinTexts, leafText, parentText, trimEnd } from '../../../values/path-algebra';
import { entryOf, looksLikePath, samePath } from '../../../values/path-facts';
import { concat, flatten, holeMark, known, loneHole, text, textFrom } from '../../../values/text';
import {
  type Entry,
  type Hole,
  type Item,
  nothing,
  type PathInfo,
  singlesIn,
  type Text,
  type Value,
} from '../../../values/value';
import { locate } from '../../calls/resolution';
import { pathsOf } from '../../calls/uses';
import { fromHive } from '../../facts/full-paths';
import { scriptFolder } from '../../language/automatic';
import type { Machine } from '../../state/machine';
import { listedPath, newItem } from '../dotnet/items';
import { temporaryFile } from '../dotnet/path-methods';
import { registryKeyAt } from '../dotnet/registry';
import { type CmdletCall, eachPath, emitUnknown, flag, type Handler, pathArgument, word } from './call';
import { mayFail, resolveOne } from './paths';
import { withoutPatterns } from './patterns';
import { changeSessionItem } from './session';

export const itemCmdlets: Readonly<Record<string, Handler | undefined>> = {
  'get-item': getItem,
  'get-childitem': getChildItem,
  'get-itemproperty': getItemProperty,
  'new-item': createItem,
  'new-temporaryfile': (m, { node }) => m.emit(newItem(temporaryFile(m, node), node, { entry: 'file' })),
  'remove-item': changeSessionItem,
  'set-item': changeSessionItem,
};

function getItem(m: Machine, call: CmdletCall): void {
  const { node } = call;
  const given = pathArgument(call);
  if (!given || call.bound.has('stream')) return emitUnknown(m, call);
  m.emit(
    mayFail(
      call,
      eachPath(m, given, (path) => {
        if (path.pieces.length === 0) return m.fail(node, 'Get-Item refuses a path that is empty or $null.');
        return resolveOne(m, path, given.parameter.key === 'path', node, (info) =>
          itemAt(m, path, info, entryNamed(m, path), node),
        );
      }),
    ),
  );
}

/** Its values are not known, but it knows which key they are of. */
function getItemProperty(m: Machine, call: CmdletCall): void {
  const given = pathArgument(call);
  const values = unknown('command', call.node);
  const keys = (given ? pathsOf(m, given) : []).flatMap((path) => fromHive(path, m.drives.value) ?? []);
  const isEach = keys.length > 0 && keys.length === (given && singlesIn(given.value).length);
  m.emit(
    isEach
      ? standingFor(
          values,
          keys.map((key) => concat([text('Registry::'), withoutPatterns(key, call.node)])),
        )
      : values,
  );
}

function itemAt(m: Machine, written: Text, info: PathInfo, entry: Entry | undefined, node: Node): Value {
  if (info.provider === 'filesystem') return newItem(info.providerPath, node, { entry, fromProvider: true });
  if (info.provider === 'registry') return registryKeyAt(m, info, node);
  return standingFor(unknown('command', node), isInStore(written) ? [written] : []);
}

/** Of the items of these providers, only the path is known. */
function isInStore(path: Text): boolean {
  return /^(cert|wsman):/i.test(flatten(path)) && !hasWildcards(flatten(path));
}

function entryNamed(m: Machine, path: Text): Entry | undefined {
  if (namesAFile(path)) return 'file';
  return (
    entryOf(path) ??
    (samePath(path, scriptFolder(m, m.entry.source)) || (path.pieces[0]?.via?.of === m.location.value && path.pieces.length === 1)
      ? 'folder'
      : undefined)
  );
}

function namesAFile(path: Text): boolean {
  const name = leafText(path, cmdletSlashes('windows'), undefined);
  return (
    entryOf(path) === 'file' ||
    (name.pieces.at(-1)?.kind === 'literal' && looksLikePath(text(flatten(name).replaceAll(holeMark, 'x').replace(/\s/g, ''))))
  );
}

function getChildItem(m: Machine, call: CmdletCall): void {
  const given = pathArgument(call);
  if (!given && (call.binding.incomplete || call.input)) return emitUnknown(m, call);
  const listing = (path: Text): Value =>
    listItems(m, call, path.pieces.length === 0 ? text('.') : path, given?.parameter.key !== 'literalpath');
  const found = (given ? pathsOf(m, given) : [text('.')]).map(listing);
  // A file that the path names is listed as itself.
  if (found.every((one) => one.kind === 'item' && one.entry === 'file' && known(one.path) !== undefined) && call.bound.size === 1)
    return m.emit(list(found));
  m.emit(found.length > 0 && found.every((one) => one.kind === 'hole') ? (found[0] ?? openList([])) : openList(found));
}

/** One item that stands for all that the path lists. */
function listItems(m: Machine, call: CmdletCall, written: Text, wildcards: boolean): Value {
  const { node, bound } = call;
  const slashes = cmdletSlashes(m.platform);
  const info = locate(m, wildcards ? withoutPatterns(written, node) : written, node);
  if (isFailure(info)) return m.fail(node, info.error);
  const recursive = flag(call, 'recurse') !== false || bound.has('depth');
  if (info.provider === 'registry' && !bound.has('name') && !hasWildcards(flatten(written)))
    return registryKeyAt(m, info, node, (key) => listedPath(m, key, '', recursive, undefined, node));
  if (info.provider !== 'filesystem') {
    const isInDrive = isInStore(written) && !bound.has('name');
    return standingFor(unknown('command', node), isInDrive ? [listedPath(m, written, '', recursive, undefined, node)] : []);
  }
  const path = trimEnd(info.providerPath, slashes);
  const leaf = flatten(leafText(trimEnd(written, slashes), slashes, node));
  const isPattern = wildcards && hasWildcards(leaf);
  // `-Include *.txt` alone finds nothing in a folder, so an unknown name is then that of a file.
  const included = stringsOf(bound.get('include')?.value ?? nothing);
  const isByExtension = included.length > 0 && included.every((one) => /\.\w+$/.test(flatten(one)));
  const isPicked = isByExtension && !recursive && written.pieces.length > 1 && leaf === holeMark && !entryOf(written);
  const isFile = !isPattern && (isPicked || namesAFile(written)) && !bound.has('filter') && !bound.has('directory');
  const filter = word(m, call, 'filter') ?? (bound.has('filter') ? undefined : word(m, call, 'include'));
  const pattern =
    isPattern && leaf !== '*' ? leaf.replaceAll(holeMark, '*') : (filter ?? (isFile ? leaf.replaceAll(holeMark, '*') : ''));
  const entry: Entry | undefined =
    flag(call, 'file') || isFile || (/\*\.\w{1,6}$/.test(pattern) && !flag(call, 'directory'))
      ? 'file'
      : flag(call, 'directory')
        ? 'folder'
        : undefined;
  if (flag(call, 'name') !== false)
    return flag(call, 'name')
      ? textFrom(amended(nameHole(node, pattern), { form: recursive ? 'relative' : 'name' }))
      : unknown('command', node);
  const folder = isPattern || isFile ? parentText(path, slashes, node) : path;
  const itemPath = isFile && !recursive ? path : listedPath(m, folder, pattern, recursive, entry, node);
  const desktopString = desktopStringOf(call, written, { wildcards, leaf, isFile, recursive });
  return newItem(itemPath, node, { entry, desktopString, listedIn: folder, recursive, fromProvider: true });
}

/** On 5.1, an item turns into only its name if it was found by listing a folder, and not by matching a path. */
function desktopStringOf(
  call: CmdletCall,
  written: Text,
  how: { wildcards: boolean; leaf: string; isFile: boolean; recursive: boolean },
): Item['desktopString'] {
  const { bound, binding } = call;
  const { wildcards, leaf, isFile, recursive } = how;
  if (binding.incomplete || flag(call, 'recurse') === undefined) return undefined;
  if (wildcards && (bound.has('include') || bound.has('exclude'))) return 'full';
  if (wildcards && hasWildcards(leaf)) return recursive && leaf === '*' ? (bound.has('filter') ? undefined : 'name') : 'full';
  if (isFile) return recursive ? undefined : 'full';
  if (wildcards && hasWildcards(flatten(written))) return undefined;
  // Without a sign that it is a folder, an unknown may as well be a file or a pattern.
  const last = written.pieces.at(-1);
  const listsFolder = ['filter', 'recurse', 'file', 'directory'].some((key) => bound.has(key)) || entryOf(written) === 'folder';
  if (listsFolder) return 'name';
  if (last?.kind === 'hole') return loneHole(written) && isChosenByUser(last) ? 'name' : undefined;
  return /\.\w{1,5}$/.test(leaf) ? undefined : 'name';
}

function isChosenByUser({ parameter, origin }: Hole): boolean {
  const node = origin as Node | undefined;
  return parameter?.exposed ?? (node?.kind === 'command' && node.key === 'read-host');
}

function createItem(m: Machine, call: CmdletCall): void {
  const { node, bound } = call;
  const [path, name] = [bound.get('path'), bound.get('name')];
  const type = word(m, call, 'itemtype')?.toLowerCase();
  const entry =
    type && 'directory'.startsWith(type)
      ? 'folder'
      : (type ? 'file'.startsWith(type) : !bound.has('itemtype'))
        ? 'file'
        : undefined;
  const create = (target: Text): Value => resolveOne(m, target, false, node, (info) => itemAt(m, target, info, entry, node));
  const inside = (parent: Text): Value =>
    name ? combineTexts([pathsOf(m, name)], ([child = parent]) => create(joinTexts(parent, child, m.platform))) : create(parent);
  if (!path && !name) return emitUnknown(m, call);
  if (path && pathsOf(m, path).some((one) => /^(env|variable|function|alias):/i.test(flatten(one)))) changeSessionItem(m, call);
  m.emit(mayFail(call, path ? eachPath(m, path, inside) : inside(text('.'))));
}
