// Cmdlets that pick from their input or reorder it.
import { hasWildcards } from '../../../paths/wildcards';
import type { Node } from '../../../syntax/tree';
import { list, openList } from '../../../values/choice';
import { unknown } from '../../../values/holes';
import { known, text } from '../../../values/text';
import { instance, type List, noOutput, num, type Value } from '../../../values/value';
import { handOver } from '../../calls/escapes';
import { singlesOf } from '../../calls/uses';
import { toNumber } from '../../language/conversions';
import { runBlock } from '../../calls/functions';
import { itemsOf, iterate } from '../../language/loops';
import { allItemsOf, sorted } from '../../language/sorting';
import type { Machine } from '../../state/machine';
import { propertyOf } from '../../language/members';
import { collectArray } from '../../state/output';
import { toKnownString } from '../../language/strings';
import { addField, hasFixedKeys, liveFields, newTable, readField } from '../../language/tables';
import { type CmdletCall, emitUnknown, flag, word } from './call';
import { inputOf, withItem } from './pipeline';

function stringsOf({ items, open }: List): string[] | undefined {
  const strings = items.flatMap((item) => (item.kind === 'text' && !item.isChar ? (known(item) ?? []) : []));
  return open || strings.length < items.length ? undefined : strings;
}

function distinct(input: List): List {
  const strings =
    input.items.every(({ kind }) => kind === 'number') && !input.open
      ? input.items.map((item) => String(toNumber(item)))
      : stringsOf(input);
  if (strings) return list(input.items.filter((_, index) => strings.indexOf(strings[index] ?? '') === index));
  return input.items.length > 1 ? openList(input.items) : input;
}

/** What a property's name or a script block gives for an item. */
function keyOfItem(m: Machine, item: Value, property: Value, node: Node): Value {
  if (property.kind === 'code')
    return withItem(m, item, () => m.capture(() => runBlock(m, property, { node, words: [], input: undefined }, 'child')));
  for (const { value } of property.kind === 'table' ? liveFields(m.state, property) : []) handOver(m, value, node);
  const name = property.kind === 'text' ? known(property) : undefined;
  return name === undefined || hasWildcards(name) ? unknown('command', node) : propertyOf(m, item, name.toLowerCase(), node);
}

/** The items with the keys that `-Property` gives each, if all the items are known and only these parameters are given. */
function keyed(m: Machine, call: CmdletCall, ...allowed: string[]): { items: readonly Value[]; keys: Value[][] } | undefined {
  const input = inputOf(call) ?? list([]);
  const items = allItemsOf(input);
  const properties = call.bound.get('property');
  const keys: Value[][] = [];
  iterate(m, items ? list(items) : input, (item) =>
    keys.push(properties ? singlesOf(properties.value).map((one) => keyOfItem(m, item, one, call.node)) : [item]),
  );
  const isPlain =
    !call.binding.incomplete &&
    call.input &&
    [...call.bound.keys()].every((key) => key === 'property' || (allowed.includes(key) && flag(call, key) !== undefined));
  return isPlain && items?.length === keys.length ? { items, keys } : undefined;
}

export function sortObject(m: Machine, call: CmdletCall): void {
  const input = inputOf(call) ?? list([]);
  const rows = keyed(m, call, 'descending', 'unique');
  const inOrder = rows && !(call.bound.has('unique') && call.bound.has('property')) ? sorted(rows.items, rows.keys) : undefined;
  if (!inOrder) return m.emit(input.items.length > 1 ? openList(input.items) : input);
  const result = list(flag(call, 'descending') ? inOrder.toReversed() : inOrder);
  m.emit(flag(call, 'unique') ? distinct(result) : result);
}

/** `Get-Unique` drops only what repeats the item before it. */
export function getUnique(m: Machine, call: CmdletCall): void {
  const input = inputOf(call) ?? list([]);
  const strings = call.bound.size === 0 ? stringsOf(input) : undefined;
  m.emit(
    strings
      ? list(input.items.filter((_, index) => strings[index] !== strings[index - 1]))
      : input.items.length > 1
        ? openList(input.items)
        : input,
  );
}

export function measureObject(m: Machine, call: CmdletCall): void {
  const rows = keyed(m, call, 'sum', 'maximum', 'minimum');
  const numbers = rows?.keys.flatMap(([key]) => (key?.kind === 'number' ? key.value : [])) ?? [];
  const isNumeric = numbers.length > 0 && numbers.length === rows?.items.length;
  if (!rows || !(isNumeric || (call.bound.size === 0 && rows.items.every(({ kind }) => kind !== 'null' && kind !== 'choice'))))
    return emitUnknown(m, call);
  const results = {
    sum: numbers.reduce((sum, one) => sum + one, 0),
    maximum: Math.max(...numbers),
    minimum: Math.min(...numbers),
  };
  const asked = Object.entries(results)
    .filter(([key]) => flag(call, key))
    .map(([key, result]) => [key, num(result)]);
  m.emit(instance('measureinfo', call.node, { count: num(rows.items.length), ...Object.fromEntries(asked) }));
}

function listsItems(input: List | undefined): input is List {
  return input !== undefined && input.items.length > 0 && input.items.every(({ kind }) => kind === 'item');
}

export function getRandom(m: Machine, call: CmdletCall): void {
  if (listsItems(call.input)) m.emit(openList(call.input.items, true));
  else emitUnknown(m, call);
}

/** PowerShell 7 sorts the groups by name, and 5.1 keeps the order in which they came. */
function groupsOf(m: Machine, items: readonly Value[], keys: readonly Value[][], node: Node): Value[] | undefined {
  const names = keys.every(({ length }) => length === 1) ? stringsOf(list(keys.flat())) : undefined;
  if (!names) return undefined;
  const members = new Map<string, Value[]>();
  for (const [index, name] of names.entries()) members.set(name, [...(members.get(name) ?? []), items[index] as Value]);
  const groups = [...members].map(([name, group]) =>
    instance('groupinfo', node, { name: text(name), count: num(group.length), group: list(group) }),
  );
  const inOrder = sorted(
    groups,
    [...members.keys()].map((name) => [text(name)]),
  );
  return inOrder && m.isDesktop ? groups : inOrder;
}

/** Of a group of file objects, only its members are known. */
export function groupObject(m: Machine, call: CmdletCall): void {
  const { input, node, bound } = call;
  const rows = keyed(m, call);
  const groups = rows && input && !input.open ? groupsOf(m, rows.items, rows.keys, node) : undefined;
  if (groups) return m.emit(list(groups));
  if (!listsItems(input) || bound.has('ashashtable') || bound.has('noelement') || call.binding.incomplete)
    return emitUnknown(m, call);
  m.emit(openList([instance('groupinfo', node, { group: openList(input.items) })]));
}

export function selectObject(m: Machine, call: CmdletCall): void {
  const { node, bound } = call;
  const input = inputOf(call);
  const expanded = word(m, call, 'expandproperty');
  const properties = bound.get('property');
  if (
    !input ||
    (!call.input && !expanded && !properties) ||
    call.binding.incomplete ||
    bound.has('excludeproperty') ||
    (bound.has('expandproperty') && (!expanded || hasWildcards(expanded) || properties))
  ) {
    return emitUnknown(m, call);
  }
  const chosen = m.captureWritten(() =>
    iterate(m, pick(call, input), (item) => {
      if (!expanded) return m.emit(list([properties ? project(m, item, itemsOf(properties.value), node) : item]));
      const value = propertyOf(m, item, expanded.toLowerCase(), node);
      // A property that is not there is an error.
      if (value.kind === 'null' || value.kind === 'hole') m.risks++;
      m.emit(value);
    }),
  );
  const result = collectArray(chosen);
  m.emit(bound.has('unique') ? (bound.has('caseinsensitive') ? openList(result.items) : distinct(result)) : result);
}

function pick({ bound }: CmdletCall, input: List): List {
  const keys = ['first', 'last', 'skip', 'skiplast', 'index', 'skipindex'].filter((key) => bound.has(key));
  if (keys.length === 0) return input;
  const [first, last, skip, skipLast, index] = ['first', 'last', 'skip', 'skiplast', 'index'].map((key) =>
    toNumber(bound.get(key)?.value ?? noOutput),
  );
  const { items, open } = input;
  if (
    open ||
    first === undefined ||
    last === undefined ||
    skip === undefined ||
    skipLast === undefined ||
    index === undefined ||
    bound.has('unique')
  )
    return openList(items);
  switch (keys.join()) {
    case 'first':
    case 'first,skip':
      return list(items.slice(skip, skip + first));
    case 'skip':
      return list(items.slice(skip));
    case 'skiplast':
    case 'skip,skiplast':
      return list(items.slice(skip, Math.max(items.length - skipLast, 0)));
    case 'index':
      return list(items.slice(index, index + 1));
    case 'last,skip':
      return list(items.slice(Math.max(items.length - skip - last, 0), Math.max(items.length - skip, 0)));
    case 'last':
      return list(items.slice(Math.max(items.length - last, 0)));
    default:
      return openList(items);
  }
}

/** The custom object that `Select-Object -Property` makes of one item. */
function project(m: Machine, item: Value, properties: List, node: Node): Value {
  const object = newTable(m.state, 'object');
  if (properties.open) return unknown('command', node);
  for (const property of properties.items) {
    if (
      property.kind === 'text' &&
      known(property) === '*' &&
      item.kind === 'table' &&
      item.flavour === 'object' &&
      hasFixedKeys(m.state, item)
    ) {
      for (const { name } of liveFields(m.state, item, 'copy'))
        addField(object, name, propertyOf(m, item, name.toLowerCase(), node), undefined);
      continue;
    }
    const part = (pattern: RegExp): Value | undefined => {
      const key = property.kind === 'table' ? [...property.fields.keys()].find((one) => pattern.test(one)) : undefined;
      return key === undefined || property.kind !== 'table' ? undefined : readField(property, key, node);
    };
    const expression = part(/^e/) ?? property;
    const source = toKnownString(m, expression, node);
    const name = toKnownString(m, part(/^[nl]/), node) ?? source;
    const value =
      expression.kind === 'code'
        ? withItem(m, item, () => m.capture(() => runBlock(m, expression, { node, words: [], input: undefined }, 'child')))
        : source === undefined
          ? undefined
          : propertyOf(m, item, source.toLowerCase(), node);
    if (name === undefined || !value || hasWildcards(source ?? '')) object.rest.value = unknown('command', node);
    else addField(object, name, value, undefined);
  }
  return object;
}
