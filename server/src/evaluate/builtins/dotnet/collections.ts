import type { Node } from '../../../syntax/tree';
import { list, mapOptions, maxListLength, openList, union } from '../../../values/choice';
import { unknown } from '../../../values/holes';
import { emptyText, known } from '../../../values/text';
import {
  bool,
  type Cell,
  type Instance,
  instance,
  type List,
  noOutput,
  num,
  type Table,
  type Text,
  type Value,
} from '../../../values/value';
import { replaceList } from '../../language/assignments';
import { filterItems, forEachItem } from '../cmdlets/pipeline';
import { asList, convert } from '../../language/conversions';
import type { Machine } from '../../state/machine';
import type { MethodCall } from '../../language/members';
import { collectArray } from '../../state/output';
import { newField } from '../../state/scope';
import { toKnownString } from '../../language/strings';
import {
  addField,
  caseSensitiveTables,
  copyTable,
  hasField,
  hasFixedKeys,
  keyAsValue,
  keyOf,
  liveFields,
  newTable,
  readField,
  readKey,
  writeField,
} from '../../language/tables';
import { joinParts } from '../../language/text-operators';

const listTypes = /^(system\.)?collections\.(arraylist|generic\.list\[(.+)\])$/;

/** A list, table or string builder of the type, if the type is one. */
export function newCollection(m: Machine, type: string, items: List | undefined, origin: Node): Value | undefined {
  if (type === 'system.text.stringbuilder') return newBuilder(m, emptyText, origin);
  const [isList, , , element] = listTypes.exec(type) ?? [];
  if (!isList) return undefined;
  const start = items ?? unknown('operation', origin);
  const key = `system.collections.${element === undefined ? 'arraylist' : /^(system\.)?string$/.test(element) ? 'strings' : 'objects'}`;
  return { ...instance(key, origin), content: newField('', start, origin, m.state.newOwner()) };
}

export function newBuilder(m: Machine, start: Text, origin: Node): Value {
  return { ...instance('system.text.stringbuilder', origin), content: newField('', start, origin, m.state.newOwner()) };
}

export function callCollectionMethod(
  m: Machine,
  receiver: Instance,
  content: Cell<Value | undefined>,
  call: MethodCall,
): Value | undefined {
  const {
    node,
    key,
    args: [first, second],
  } = call;
  const before = content.value ?? unknown('member', node);
  if (receiver.type === 'system.text.stringbuilder') {
    if (key === 'tostring' && !first) return before;
    const isAppend = key === 'append' && first && !second;
    m.state.set(
      content,
      isAppend ? joinParts(m, node, [{ node: node.receiver, value: before }, first]) : unknown('changed', node),
    );
    return isAppend ? receiver : undefined;
  }
  if (key === 'toarray') return asList(receiver);
  if (key === 'contains' || key === 'indexof') return search(asList(receiver), call);
  const asItem = (value: Value): Value =>
    receiver.type === 'system.collections.strings' ? convert(m, value, 'system.string', node) : value;
  const edited = before.kind === 'list' && !before.open ? edit(before.items, call, asItem) : undefined;
  if (edited) {
    m.state.set<Value | undefined>(content, edited.length > maxListLength ? openList(edited) : list(edited));
    return noOutput;
  }
  if (key === 'add' && first) {
    const item = asItem(first.value);
    m.state.set(
      content,
      mapOptions(before, (option) => {
        const { items, open } = asList(option);
        return open || items.length >= maxListLength ? openList([...items, item]) : list([...items, item]);
      }),
    );
    // `ArrayList.Add` gives the new index, and `List.Add` nothing.
    if (receiver.type !== 'system.collections.arraylist') return noOutput;
    return before.kind === 'list' && !before.open ? num(before.items.length) : unknown('member', node);
  }
  m.state.set(content, openList([...asList(receiver).items, unknown('changed', node)]));
  return undefined;
}

/** The items of a list after a method that gives nothing. */
function edit(
  items: readonly Value[],
  { key, args: [first, second] }: MethodCall,
  asItem: (value: Value) => Value,
): Value[] | undefined {
  const given = first?.value;
  const index = given?.kind === 'number' && Number.isInteger(given.value) && given.value >= 0 ? given.value : Infinity;
  switch (key) {
    case 'clear':
      return [];
    case 'reverse':
      return given ? undefined : items.toReversed();
    case 'insert':
      return second && index <= items.length ? items.toSpliced(index, 0, asItem(second.value)) : undefined;
    case 'removeat':
      return index < items.length ? items.toSpliced(index, 1) : undefined;
    case 'addrange':
      return given?.kind === 'list' && !given.open ? [...items, ...given.items.map(asItem)] : undefined;
    default:
      return undefined;
  }
}

/** `Contains` and `IndexOf`, which do not ignore case. */
function search({ items, open }: List, { node, key, args }: MethodCall): Value {
  const [sought, ...texts] = [...args.map(({ value }) => value), ...items].map((one) =>
    one.kind === 'text' && !one.isChar ? known(one) : undefined,
  );
  if (open || args.length !== 1 || sought === undefined || texts.includes(undefined)) return unknown('member', node);
  return key === 'contains' ? bool(texts.includes(sought)) : num(texts.indexOf(sought));
}

export function callListMethod(m: Machine, receiver: List, call: MethodCall): Value | undefined {
  const {
    node,
    key,
    args: [first, second],
  } = call;
  if (key === 'clone') return { ...receiver };
  if (key === 'contains' || key === 'indexof') return search(receiver, call);
  if (key === 'gettype') return unknown('member', node);
  if (key === 'clear' || key === 'setvalue' || key === 'set' || key === 'set_item') {
    replaceList(m, receiver, openList([...receiver.items, unknown('changed', node)]));
    return noOutput;
  }
  if (key !== 'foreach' && key !== 'where') return undefined;
  const code = first?.value;
  if (code?.kind !== 'code') return unknown('member', node);
  const results = collectArray(m.captureWritten(() => (key === 'where' ? filterItems : forEachItem)(m, receiver, code, node)));
  if (!second) return results;
  const mode =
    key === 'where' && call.args.length === 2 && !results.open ? toKnownString(m, second.value, node)?.toLowerCase() : undefined;
  return mode === 'first'
    ? list(results.items.slice(0, 1))
    : mode === 'last'
      ? list(results.items.slice(-1))
      : openList([...results.items, ...receiver.items]);
}

export function tableProperty(m: Machine, table: Table, key: string, node: Node): Value {
  if (key === 'psobject' || key === 'psbase') return unknown('member', node);
  const isOne = key === 'length' || (key === 'count' && table.flavour === 'object');
  if (isOne && !table.fields.has(key) && !table.rest.value) return num(1);
  if (table.flavour === 'object' || table.fields.get(key)?.value) return readField(table, key, node);
  if (key === 'count') return hasFixedKeys(m.state, table) ? num(liveFields(m.state, table).length) : unknown('member', node);
  if (key !== 'keys' && key !== 'values') return readField(table, key, node);
  return inTableOrder(
    m,
    table,
    liveFields(m.state, table, 'copy').map((field) => (key === 'keys' ? keyAsValue(field) : readField(table, field.name, node))),
    node,
  );
}

/** Only an ordered table gives its entries in an order that can be told. */
function inTableOrder(m: Machine, table: Table, items: readonly Value[], node: Node): List {
  if (hasFixedKeys(m.state, table) && (table.flavour === 'ordered' || items.length < 2)) return list(items);
  return openList(table.rest.value ? [...items, unknown('member', node)] : items);
}

export function callTableMethod(m: Machine, table: Table, { node, key, args: [first, second] }: MethodCall): Value | undefined {
  if (table.flavour === 'object') return undefined;
  const name = first && keyOf(first.value);
  switch (key) {
    case 'containskey':
    case 'contains': {
      const has = name === undefined ? undefined : hasField(table, name);
      return has === undefined ? unknown('member', node) : bool(has);
    }
    case 'clear':
      for (const field of liveFields(m.state, table)) m.state.set<Value | undefined>(field, undefined);
      return noOutput;
    case 'add':
    case 'set_item':
      if (key === 'add' && name !== undefined && hasField(table, name) && !caseSensitiveTables.has(table))
        return m.fail(node, `The table has the key ${name} already.`);
      writeField(m.state, table, name, second?.value, second?.node ?? node);
      return noOutput;
    case 'remove':
      writeField(m.state, table, name, undefined, node);
      // `$PSBoundParameters.Remove` gives a boolean.
      return node.receiver.kind === 'variable' && node.receiver.key === 'psboundparameters'
        ? union(bool(true), bool(false))
        : noOutput;
    case 'item':
    case 'get_item':
      return readKey(m.state, table, name, node);
    case 'clone':
      return copyTable(m.state, table.flavour, table);
    case 'getenumerator':
      return inTableOrder(
        m,
        table,
        liveFields(m.state, table, 'copy').map((field) => {
          const entry = newTable(m.state, 'object');
          for (const part of ['Key', 'Name']) addField(entry, part, keyAsValue(field), undefined);
          addField(entry, 'Value', readField(table, field.name, node), field.node);
          return entry;
        }),
        node,
      );
    case 'containsvalue':
    case 'tostring':
    case 'gettype':
      return unknown('member', node);
    default:
      return undefined;
  }
}
