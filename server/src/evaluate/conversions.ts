import { typeKey } from '../catalog/dotnet';
import type { Node, Script, Source, TypeName } from '../syntax/tree';
import { list, mapOptions, openList, unionOf } from '../values/choice';
import { answerTo, unknown } from '../values/holes';
import { character, known } from '../values/text';
import { truthOf } from '../values/truth';
import { bool, instance, type List, num, type Single, type Value } from '../values/value';
import { newCollection } from './dotnet/collections';
import { constructItem, itemTypes } from './dotnet/items';
import type { Machine } from './machine';
import { toText, toTexts } from './strings';
import { copyTable } from './tables';

const integerTypes = /^(system\.)?(u?int(16|32|64)?|u?long|u?short|s?byte)$/;
const keptAsItIs = /^(system\.)?(object|management\.automation\.scriptblock|scriptblock|collections\.i(dictionary|enumerable|list|collection))$/;
const namespacesOf = new WeakMap<Source, readonly string[]>();
const typeKeys = new WeakMap<TypeName, string>();

/** The key of a type as the script at `source` spells it. */
export function typeKeyIn(source: Source, written: string): string {
  return typeKey(written, namespacesOf.get(source) ?? []);
}

/** Call it before any of the script's code runs. */
export function noteNamespaces({ source, usings }: Script): void {
  const names = usings.flatMap(({ what, name }) => (what === 'namespace' && name.kind === 'string' ? [name.value.toLowerCase()] : []));
  if (names.length > 0) namespacesOf.set(source, names);
}

export function typeKeyOf(type: TypeName): string {
  let key = typeKeys.get(type);
  if (key === undefined) typeKeys.set(type, (key = typeKeyIn(type.source, type.key)));
  return key;
}

/** What a cast, a typed variable or a typed parameter makes of a value. `node` gave the value; `site` converts it. */
export function convert(m: Machine, value: Value, type: string, node: Node, site: Node = node): Value {
  if (type === 'system.string') return toText(m, value, node);
  if (keptAsItIs.test(type)) return value;
  return mapOptions(value, (option) => convertOne(m, option, type, node, site));
}

function convertOne(m: Machine, value: Single, type: string, node: Node, site: Node): Value {
  if (type.endsWith('[]') || type === 'system.array' || type === 'array') return toArray(m, value, type.endsWith('[]') ? type.slice(0, -2) : 'object', node, site);
  const entry = itemTypes.get(type);
  if (entry) {
    if (value.kind === 'null' || value.kind === 'item' || (value.kind === 'list' && value.open)) return value;
    if (value.kind === 'hole' && value.role !== 'parameter') return value;
    return unionOf(toTexts(m, value, node).map((path) => constructItem(m, path, entry, { node, value }, site)));
  }
  switch (type) {
    case 'system.boolean': case 'system.management.automation.switchparameter': {
      const truth = truthOf(value);
      return truth !== undefined ? bool(truth) : value.kind === 'hole' && value.test ? value : answerTo('filled', value, site);
    }
    case 'system.char': {
      const written = value.kind === 'number' ? String.fromCharCode(value.value) : value.kind === 'text' ? known(value) : undefined;
      return written?.length === 1 ? character(written) : unknown('operation', site);
    }
    case 'system.management.automation.psobject':
      return value.kind === 'table' && value.flavour !== 'object' ? copyTable(m.state, 'object', value) : value;
    case 'ordered':
      return value.kind === 'table' ? { ...value, flavour: 'ordered' } : value;
    case 'system.collections.hashtable':
      return value.kind === 'table' && value.flavour === 'ordered' ? copyTable(m.state, 'hashtable', value) : value;
    case 'system.version': return toVersion(value, site);
    default: return toOther(m, value, type, site);
  }
}

function toOther(m: Machine, value: Single, type: string, site: Node): Value {
  if (integerTypes.test(type)) {
    const number = toNumber(value);
    return number !== undefined && Number.isInteger(number) ? num(number) : value.kind === 'length' ? value : { ...unknown('operation', site), form: 'name' };
  }
  if (value.kind === 'null' || (value.kind === 'instance' && value.type === type)) return value;
  if (value.kind === 'table' && value.definition) return value;
  if (value.kind === 'item' && type === 'system.io.filesysteminfo') return value;
  const collection = newCollection(m, type, value.kind === 'list' ? value : undefined, site);
  if (collection) return collection;
  // An object that a caller passes may as well be `$null`.
  const object = instance(type, site);
  const isModelled = /^system\.(xml|io|net|datetime|drawing|security\.cryptography)/.test(type);
  if (!isModelled) return value.kind === 'hole' ? value : unknown('operation', site);
  return value.kind === 'hole' && value.role === 'parameter' ? unionOf([object, value]) : object;
}

function toArray(m: Machine, value: Single, element: string, node: Node, site: Node): Value {
  if (value.kind === 'null') return value;
  const chars = element === 'system.char' && value.kind === 'text' ? known(value) : undefined;
  if (chars !== undefined) return chars.length > 256 ? unknown('operation', site) : list(chars.split('').map(character));
  const { items, open } = asList(value);
  const converted = items.map((item) => convert(m, item, element, node, site));
  return open ? openList(converted) : list(converted);
}

/** A value as `foreach` and `@( )` see it, except that `$null` is one item. */
export function asList(value: Single): List {
  if (value.kind === 'list') return value;
  const content = value.kind === 'instance' && value.type.startsWith('system.collections.') ? value.content?.value : undefined;
  if (content) return content.kind === 'list' ? content : openList(content.kind === 'choice' ? content.options.flatMap((one) => asList(one).items) : [content]);
  return value.kind === 'hole' && !value.test ? openList([value]) : list([value]);
}

export function toNumber(value: Value): number | undefined {
  switch (value.kind) {
    case 'number': return value.value;
    case 'boolean': return Number(value.value);
    case 'null': return 0;
    case 'text': {
      const written = value.isChar ? undefined : known(value);
      return written !== undefined && /^-?\d{1,15}(\.\d+)?$/.test(written) ? Number(written) : undefined;
    }
    default: return undefined;
  }
}

/** The parts of a version, as far as they are known. */
export function versionParts(value: Value): number[] | undefined {
  if (value.kind === 'instance' && value.type === 'system.version') {
    return ['major', 'minor', 'build', 'revision'].flatMap((key) => {
      const part = value.properties?.get(key);
      return part?.kind === 'number' ? [part.value] : [];
    });
  }
  const written = value.kind === 'number' ? String(value.value) : value.kind === 'text' ? known(value) : undefined;
  return written !== undefined && /^\d+(\.\d+){0,3}$/.test(written) ? written.split('.').map(Number) : undefined;
}

function toVersion(value: Single, site: Node): Value {
  if (value.kind !== 'text') return value.kind === 'instance' ? value : unknown('operation', site);
  const parts = versionParts(value);
  if (!parts || parts.length < 2) return unknown('operation', site);
  const numbers = Object.fromEntries(parts.map((part, index) => [['major', 'minor', 'build', 'revision'][index], num(part)]));
  return instance('system.version', site, numbers);
}
