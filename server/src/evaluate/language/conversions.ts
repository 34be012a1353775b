import type { Node } from '../../syntax/tree';
import { list, mapOptions, maxListLength, openList, unionOf } from '../../values/choice';
import { answerTo, unknown } from '../../values/holes';
import { character, known, text } from '../../values/text';
import { truthOf } from '../../values/truth';
import { bool, instance, type List, num, type Single, type Table, type Value } from '../../values/value';
import { parseDate } from '../builtins/dotnet/dates';
import { newRegex, regexType } from '../builtins/dotnet/regex-methods';
import { constructFromTable } from '../calls/classes';
import { elementTypeOf, newCollection } from '../builtins/dotnet/collections';
import { constructItem, itemTypes } from '../builtins/dotnet/items';
import { newObject } from '../builtins/dotnet/statics';
import { handOver } from '../calls/escapes';
import { findEnum, memberNumber, toEnum } from './enums';
import type { Machine } from '../state/machine';
import { findDefinition } from '../state/scope';
import { raiseIfFailed } from './errors';
import { toNumericType } from './numbers';
import { isStringArray, stringArray, toText, toTexts } from './strings';
import { copyTable, forgetTable, hasField, hasFixedKeys, writeField } from './tables';

const keptAsItIs =
  /^(system\.)?(object|management\.automation\.scriptblock|scriptblock|collections\.i(dictionary|enumerable|list|collection))$/;

/** What a cast, a typed variable or a typed parameter makes of a value. `node` gave the value; `site` converts it. */
export function convert(m: Machine, value: Value, type: string, node: Node, site: Node = node): Value {
  if (type === 'system.string') return toText(m, value, node);
  if (type.endsWith('scriptblock') && value.kind === 'text') return m.fail(site, 'A string cannot become a script block.');
  if (keptAsItIs.test(type)) return value;
  return mapOptions(value, (option) => {
    const converted = convertOne(m, option, type, node, site);
    const isSure =
      converted.kind === 'hole'
        ? converted.reason === 'failed' || converted.test
        : converted.kind === 'instance'
          ? converted === option || converted.properties || converted.content
          : converted.kind !== 'choice';
    if (!isSure) m.risks++;
    return converted;
  });
}

/** For a typed variable or parameter, which keeps its value if the conversion fails. */
export function convertOrRaise(m: Machine, value: Value, type: string, node: Node, site: Node = node): Value {
  const converted = convert(m, value, type, node, site);
  if (converted !== value) raiseIfFailed(m, converted);
  return converted;
}

function convertOne(m: Machine, value: Single, type: string, node: Node, site: Node): Value {
  if (type.endsWith('[]') || type === 'system.array' || type === 'array')
    return toArray(m, value, type.endsWith('[]') ? type.slice(0, -2) : 'object', node, site);
  const entry = itemTypes.get(type);
  if (entry) {
    if (value.kind === 'item' && value.entry && value.entry !== entry)
      return m.fail(site, `A ${value.entry} object cannot become a ${entry} object.`);
    if (value.kind === 'pathInfo' && site.kind === 'cast')
      return m.fail(site, 'A PathInfo cannot be cast to a file object; use its ProviderPath.');
    if (value.kind === 'null' || value.kind === 'item' || (value.kind === 'list' && value.open)) return value;
    if (value.kind === 'hole' && value.role !== 'parameter') return value;
    return unionOf(toTexts(m, value, node).map((path) => constructItem(m, path, entry, { node, value }, site)));
  }
  switch (type) {
    case 'system.boolean':
    case 'system.management.automation.switchparameter': {
      const truth = truthOf(value);
      return truth !== undefined ? bool(truth) : value.kind === 'hole' && value.test ? value : answerTo('filled', value, site);
    }
    case 'system.char': {
      const written =
        value.kind === 'number' ? String.fromCharCode(value.value) : value.kind === 'text' ? known(value) : undefined;
      return written?.length === 1 ? character(written) : unknown('operation', site);
    }
    case 'system.management.automation.psobject':
      // `[psobject]` is the same type, but only the cast that is spelt `[pscustomobject]` makes an object of a table.
      return value.kind === 'table' &&
        value.flavour !== 'object' &&
        site.kind === 'cast' &&
        site.type.key.endsWith('customobject')
        ? toCustomObject(m, value, site)
        : value;
    case 'system.management.automation.psreference':
      return value;
    case 'ordered':
      return value.kind === 'table' ? { ...value, flavour: 'ordered' } : value;
    case 'system.collections.hashtable':
      if (value.kind === 'text' && known(value) !== undefined) return m.fail(site, 'A string cannot become a hashtable.');
      if (value.kind !== 'table' || value.flavour === 'object') m.risks++;
      return value.kind === 'table' && value.flavour === 'ordered' ? copyTable(m.state, 'hashtable', value) : value;
    case 'system.xml.xmldocument':
      return value.kind === 'text' && /^\s*\w/.test(known(value) ?? '')
        ? m.fail(site, 'This string is not XML.')
        : toOther(m, value, type, site);
    case 'system.io.streamreader':
    case 'system.io.streamwriter':
      return value.kind === 'text' ? newObject(m, type, [{ node, value }], site) : toOther(m, value, type, site);
    case 'wmiclass':
      return instance(type, site);
    case 'system.version':
      return toVersion(value, site);
    case 'system.uri':
      return toUri(value, site);
    default:
      return toOther(m, value, type, site);
  }
}

function toCustomObject(m: Machine, table: Table, site: Node): Table {
  const object = copyTable(m.state, 'object', table);
  // This key names the object's type, and makes no property.
  if (hasField(object, 'pstypename')) writeField(m.state, object, 'pstypename', undefined, site);
  return object;
}

function toOther(m: Machine, value: Single, type: string, site: Node): Value {
  const numeric = toNumericType(m, value, type, site);
  if (numeric) return numeric;
  const enumeration = findEnum(m, type, site);
  if (enumeration) return toEnum(m, enumeration, value, site);
  // A type that is not known may not exist.
  if (value.kind === 'null' && !findDefinition(m.scope, 'class', type)) m.risks++;
  if (value.kind === 'null' || (value.kind === 'instance' && value.type === type)) return value;
  if (value.kind === 'table' && value.definition) return value;
  if (value.kind === 'code' && /^(system\.)?(action|func|predicate)\b/.test(type)) return value;
  if (value.kind === 'code') handOver(m, value, site);
  const date = type === 'system.datetime' && value.kind === 'text' ? parseDate(known(value), site) : undefined;
  if (date) return date;
  if (type === regexType && value.kind === 'text') return newRegex(value, site);
  const definition = value.kind === 'table' && hasFixedKeys(m.state, value) ? findDefinition(m.scope, 'class', type) : undefined;
  if (value.kind === 'table' && definition?.kind === 'class') return constructFromTable(m, definition.node, value, site);
  if (value.kind === 'item' && type === 'system.io.filesysteminfo') return value;
  if (
    value.kind === 'table' &&
    (value.flavour === 'ordered' ? type.endsWith('ordereddictionary') : value.valueType && type.includes('dictionary['))
  )
    return value;
  if (value.kind === 'table') forgetTable(m.state, value, site);
  const collection = newCollection(m, type, value.kind === 'hole' ? undefined : asList(value), site);
  // A collection of the right type is not copied.
  if (
    collection?.kind === 'instance' &&
    value.kind === 'instance' &&
    value.type === collection.type &&
    elementTypeOf(value) === elementTypeOf(collection)
  )
    return value;
  if (collection) return collection;
  // An object that a caller passes may as well be `$null`.
  const object = instance(type, site);
  for (const [key, { node = site, value: given }] of value.kind === 'table' ? value.fields : [])
    if (given) m.facts.propertyWrites.push({ node: site, key, receiver: object, argument: { node, value: given }, at: m.now() });
  const isModelled = /^system\.(xml|io|net|datetime|drawing|security\.cryptography)/.test(type);
  if (!isModelled) return value.kind === 'hole' ? value : unknown('operation', site);
  return value.kind === 'hole' && value.role === 'parameter' ? unionOf([object, value]) : object;
}

function toArray(m: Machine, value: Single, element: string, node: Node, site: Node): Value {
  if (value.kind === 'null') return value;
  const chars = element === 'system.char' && value.kind === 'text' ? known(value) : undefined;
  if (chars !== undefined)
    return chars.length > maxListLength ? unknown('operation', site) : list(chars.split('').map(character));
  // An array of the right type is not copied.
  if (
    value.kind === 'list' &&
    !value.open &&
    (element === 'system.string' ? isStringArray(value) : /^(system\.)?object$/.test(element))
  )
    return value;
  const { items, open } = asList(value);
  const converted = items.map((item) => convert(m, item, element, node, site));
  return open ? openList(converted) : element === 'system.string' ? stringArray(converted) : list(converted);
}

/** A value as `foreach` and `@( )` see it, except that `$null` is one item. */
export function asList(value: Single): List {
  if (value.kind === 'list') return value;
  const content = value.kind === 'instance' && value.type.startsWith('system.collections.') ? value.content?.value : undefined;
  if (content)
    return content.kind === 'list'
      ? content
      : openList(content.kind === 'choice' ? content.options.flatMap((one) => asList(one).items) : [content]);
  return value.kind === 'hole' && !value.test ? openList([value]) : list([value]);
}

/** A .NET collection as the array of its items, which is how operators and parameters take it. */
export function enumerated(value: Value): Value {
  return value.kind === 'instance' && value.content && value.type.startsWith('system.collections.') ? asList(value) : value;
}

export function toNumber(value: Value): number | undefined {
  switch (value.kind) {
    case 'number':
      return value.value;
    case 'boolean':
      return Number(value.value);
    case 'null':
      return 0;
    case 'text': {
      const written = value.isChar ? undefined : known(value);
      return written !== undefined && /^ *([-+]?\d{1,15}(\.\d+)?|0x[\da-f]{1,7})? *$/i.test(written)
        ? Number(written)
        : undefined;
    }
    case 'instance':
      return memberNumber(value);
    default:
      return undefined;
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

export function toVersion(value: Single, site: Node): Value {
  if (value.kind !== 'text') return value.kind === 'instance' ? value : unknown('operation', site);
  const parts = versionParts(value);
  if (!parts || parts.length < 2) return unknown('operation', site);
  const numbers = Object.fromEntries(parts.map((part, index) => [['major', 'minor', 'build', 'revision'][index], num(part)]));
  return instance('system.version', site, { ...numbers, 'tostring()': text(parts.join('.')) });
}

/** A web address that needs no escaping or normalising. */
function toUri(value: Single, site: Node): Value {
  const written = value.kind === 'text' ? known(value) : undefined;
  const [, scheme, host, path, query = ''] =
    /^(https?):\/\/([a-z][a-z\d.-]*)((?:\/[\w~-][\w.~-]*)+\/?)(\?[\w=&.-]+)?$/.exec(written ?? '') ?? [];
  if (!written || !scheme || !host || !path)
    return value.kind === 'hole' || value.kind === 'null' ? value : unknown('operation', site);
  return instance('system.uri', site, {
    'tostring()': text(written),
    absoluteuri: text(written),
    originalstring: text(written),
    scheme: text(scheme),
    host: text(host),
    absolutepath: text(path),
    localpath: text(path),
    query: text(query),
    segments: stringArray(path.split(/(?<=\/)/).map((part) => text(part))),
  });
}
