import { instanceMember } from '../../../catalog/dotnet';
import { describeItem } from '../../../paths/dotnet-path';
import { providers } from '../../../paths/drives';
import { isFailure } from '../../../paths/outcome';
import type { Invocation, Node } from '../../../syntax/tree';
import { mapOptions, openList, unionOf } from '../../../values/choice';
import { amended, answerTo, hole, nameHole, unknown } from '../../../values/holes';
import { append, dotnetSlashes, leafText, parentText, splitExtension, trimEnd } from '../../../values/path-algebra';
import { concat, flatten, known, text, textFrom, withoutProvenance, withProvenance } from '../../../values/text';
import {
  bool,
  type Entry,
  instance,
  type Item,
  nothing,
  num,
  optionsOf,
  type PathInfo,
  type Text,
  type Value,
} from '../../../values/value';
import { fullPathForDotnet } from '../../calls/resolution';
import { recordUse, useDotnetArguments } from '../../calls/uses';
import type { Argument } from '../../facts/facts';
import type { MethodCall } from '../../language/methods';
import { toKnownString, toTexts } from '../../language/strings';
import { fieldOf } from '../../language/variables';
import { payForItems } from '../../state/costs';
import type { Machine } from '../../state/machine';

export const itemTypes: ReadonlyMap<string, Entry> = new Map([
  ['system.io.fileinfo', 'file'],
  ['system.io.directoryinfo', 'folder'],
]);

const fileSystemPrefix = 'Microsoft.PowerShell.Core\\FileSystem::';

export function newItem(path: Text, origin: Node, facts: Partial<Item>): Item {
  return {
    kind: 'item',
    path: withoutProvenance(path),
    entry: undefined,
    written: undefined,
    desktopString: 'full',
    listedIn: undefined,
    recursive: false,
    fromProvider: false,
    origin,
    ...facts,
  };
}

/** A `FileInfo` or `DirectoryInfo` made from a string, by a cast, a typed parameter or a constructor. */
export function constructItem(m: Machine, written: Text, entry: Entry, argument: Argument, site: Node): Value {
  const command = entry === 'file' ? '[IO.FileInfo]' : '[IO.DirectoryInfo]';
  recordUse(m, { ...argument, site, command, consumer: 'dotnet', entry, paths: [written] });
  if (written.pieces.length === 0) return m.fail(site, `An empty string cannot become an ${command}.`);
  const path = fullPathForDotnet(m, written, site);
  return path.kind === 'text' ? newItem(path, argument.node, { entry, written }) : path;
}

/** The path of a child that only the disk can name. */
export function listedPath(
  m: Machine,
  folder: Text,
  pattern: string,
  recursive: boolean,
  entry: Entry | undefined,
  origin: Node,
): Text {
  const name = amended(nameHole(origin, pattern), { entry });
  const below = hole('subfolders', { origin, form: 'relative', finalSeparator: true });
  return append(folder, recursive ? textFrom(below, name) : textFrom(name), dotnetSlashes(m.platform));
}

export function itemProperty(m: Machine, item: Item, key: string, node: Node): Value | undefined {
  const { path, entry, fromProvider } = item;
  switch (key) {
    case 'fullname':
      return withProvenance(path, { as: 'fullName', of: item, at: node });
    case 'pschildname':
      return fromProvider ? itemProperty(m, item, 'name', node) : nothing;
    case 'pspath':
      return fromProvider
        ? withProvenance(concat([text(fileSystemPrefix), path]), { as: 'psPath', of: item, at: node })
        : nothing;
    case 'psparentpath': {
      const parent = partsOf(m, item, node)?.parent;
      return fromProvider
        ? parent && withProvenance(concat([text(fileSystemPrefix), parent]), { as: 'psPath', of: item, at: node })
        : nothing;
    }
    case 'psiscontainer':
      return fromProvider && entry ? bool(entry === 'folder') : undefined;
    case 'exists':
      return answerTo('exists', path, node);
    case 'count':
      return num(1);
    case 'path':
    case 'providerpath':
      return nothing;
    case 'root': {
      const root = entry === 'folder' ? /^(\/|[A-Za-z]:\\)/.exec(flatten(path))?.[0] : undefined;
      return root === undefined ? undefined : newItem(text(root), node, { entry });
    }
    case 'lastwritetime':
    case 'creationtime':
    case 'lastaccesstime':
      return instance('system.datetime', node);
    case 'name':
    case 'basename':
    case 'extension':
    case 'directoryname':
    case 'directory':
    case 'parent':
      return nameProperty(m, item, key, node);
    default:
      return undefined;
  }
}

function nameProperty(m: Machine, item: Item, key: string, node: Node): Value | undefined {
  const parts = partsOf(m, item, node);
  if (!parts) return undefined;
  if (key === 'name') return withProvenance(parts.name, { as: 'name', of: item, at: node });
  if (key === 'extension') return parts.extension;
  // A folder's BaseName keeps its extension.
  if (key === 'basename')
    return item.entry === 'folder' ? parts.name : item.entry || !known(parts.extension) ? parts.base : textFrom(nameHole(node));
  if (item.entry === (key === 'parent' ? 'file' : 'folder') || !parts.parent) return nothing;
  if (key === 'directoryname') return parts.parent;
  return newItem(parts.parent, node, { entry: 'folder', desktopString: key === 'parent' ? 'name' : 'full' });
}

function partsOf(
  m: Machine,
  item: Item,
  node: Node,
): { name: Text; base: Text; extension: Text; parent: Text | undefined } | undefined {
  const whole = known(item.path);
  if (whole === undefined) {
    const slashes = dotnetSlashes(m.platform);
    const name = leafText(trimEnd(item.path, slashes), slashes, item.origin);
    return { name, ...splitExtension(name, node), parent: parentText(item.path, slashes, node) };
  }
  const parts = m.onTarget((target) => describeItem(whole, item.entry ?? 'file', target, undefined));
  if (!parts || isFailure(parts)) return undefined;
  return {
    name: text(parts.name),
    base: text(parts.baseName),
    extension: text(parts.extension),
    parent: parts.parent === null ? undefined : text(parts.parent),
  };
}

export function callItemMethod(m: Machine, item: Item, { node, key, args }: MethodCall): Value | undefined {
  const type = item.entry === 'folder' ? 'system.io.directoryinfo' : 'system.io.fileinfo';
  const member = instanceMember(type, key, args.length);
  if (member) useDotnetArguments(m, member, args, node);
  const effect = /^(open(read|text)|copyto|(get|enumerate)(files|directories))$/.test(key)
    ? 'read'
    : /^(openwrite|create(text)?|appendtext)$/.test(key)
      ? 'write'
      : /^(delete|moveto)$/.test(key)
        ? 'delete'
        : undefined;
  if (effect && node.member.kind === 'string') {
    const command = `${item.entry === 'folder' ? 'DirectoryInfo' : 'FileInfo'}.${node.member.value}`;
    recordUse(m, { node: node.receiver, value: item, site: node, command, consumer: 'dotnet', effect, paths: [item.path] });
  }
  m.risks++;
  if (key === 'moveto' && args[0]) followMove(m, item, args[0], node);
  if (!/^(get|enumerate)(files|directories)$/.test(key))
    return member?.returns ? instance(member.returns, node) : unknown('member', node);
  const entry = key.endsWith('files') ? 'file' : 'folder';
  const pattern = (args[0] && toKnownString(m, args[0].value, node)) ?? '';
  const recursive = args.length > 1;
  return openList([
    newItem(listedPath(m, item.path, pattern, recursive, entry, node), node, {
      entry,
      // These are the objects that 5.1's Get-ChildItem hands on.
      desktopString: 'name',
      listedIn: item.path,
      recursive,
    }),
  ]);
}

/** `MoveTo` changes the object itself, which is followed in the variables of this scope that hold it. */
function followMove(m: Machine, item: Item, { node, value }: Argument, site: Invocation): void {
  const moved = toTexts(m, value, node).map((path) => {
    const full = fullPathForDotnet(m, path, site);
    return full.kind === 'text' ? newItem(full, site, { entry: item.entry, fromProvider: item.fromProvider }) : full;
  });
  const own = site.receiver.kind === 'variable' ? fieldOf(m, site.receiver, site) : undefined;
  payForItems(m, m.scope.variables.size, 'read');
  for (const field of new Set([own, ...m.scope.variables.values()])) {
    if (field?.value && optionsOf(field.value).includes(item))
      m.state.set<Value | undefined>(
        field,
        mapOptions(field.value, (option) => (option === item ? unionOf(moved) : option)),
      );
  }
}

export function driveInfo(name: string, root: Text, origin: Node): Value {
  return instance('psdriveinfo', origin, { name: text(name), root, 'tostring()': text(name) });
}

export function pathInfoProperty(m: Machine, info: PathInfo, key: string, node: Node): Value | undefined {
  switch (key) {
    case 'path':
      return withProvenance(info.path, { as: 'string', of: info, at: node });
    case 'providerpath':
      return info.providerPath;
    case 'count':
    case 'length':
      return num(1);
    case 'provider': {
      const name = providers.get(info.provider ?? '')?.fullName.split('\\')[1];
      return name === undefined ? undefined : instance('providerinfo', node, { name: text(name) });
    }
    case 'drive': {
      const path = known(info.path);
      const root =
        path === known(info.providerPath) ? (m.platform === 'unix' ? /^\// : /^[A-Z]:\\/).exec(path ?? '')?.[0] : undefined;
      return root === undefined ? undefined : driveInfo(root.charAt(0), text(root), node);
    }
    case 'psobject':
      return undefined;
    default:
      return nothing;
  }
}
