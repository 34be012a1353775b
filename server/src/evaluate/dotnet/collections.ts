import type { Node } from '../../syntax/tree';
import { list, mapOptions, openList, union } from '../../values/choice';
import { unknown } from '../../values/holes';
import { emptyText, text } from '../../values/text';
import { bool, type Cell, type Instance, instance, type List, noOutput, num, type Table, type Value } from '../../values/value';
import { filterItems, forEachItem } from '../cmdlets/pipeline';
import { asList, convert } from '../conversions';
import type { Machine } from '../machine';
import type { MethodCall } from '../members';
import { collectArray } from '../output';
import { newField } from '../scope';
import { addField, copyTable, hasField, hasFixedKeys, keyOf, liveFields, newTable, readField, writeField } from '../tables';
import { joinParts } from '../text-operators';

const listTypes = /^(system\.)?collections\.(arraylist|generic\.list\[(.+)\])$/;

/** A list, table or string builder of the type, if the type is one. */
export function newCollection(m: Machine, type: string, items: List | undefined, origin: Node): Value | undefined {
  const isBuilder = type === 'system.text.stringbuilder';
  const [isList, , , element] = listTypes.exec(type) ?? [];
  if (!isList && !isBuilder) return undefined;
  const start = isBuilder ? emptyText : items ?? unknown('operation', origin);
  const key = isBuilder ? type : /^(system\.)?string$/.test(element ?? '') ? 'system.collections.strings' : 'system.collections.objects';
  return { ...instance(key, origin), content: newField('', start, origin, m.state.newOwner()) };
}

export function callCollectionMethod(m: Machine, receiver: Instance, content: Cell<Value | undefined>, call: MethodCall): Value | undefined {
  const { node, key, args: [first, second] } = call;
  const before = content.value ?? unknown('member', node);
  if (receiver.type === 'system.text.stringbuilder') {
    if (key === 'tostring' && !first) return before;
    const isAppend = key === 'append' && first && !second;
    m.state.set(content, isAppend ? joinParts(m, node, [{ node: node.receiver, value: before }, first]) : unknown('changed', node));
    return isAppend ? receiver : undefined;
  }
  if (key === 'toarray') return asList(receiver);
  if (key === 'contains' || key === 'indexof') return unknown('member', node);
  if (key === 'add' && first) {
    const item = receiver.type === 'system.collections.strings' ? convert(m, first.value, 'system.string', first.node) : first.value;
    m.state.set(content, mapOptions(before, (option) => {
      const { items, open } = asList(option);
      return open || items.length >= 256 ? openList([...items, item]) : list([...items, item]);
    }));
    // `ArrayList.Add` gives the new index, and `List.Add` nothing.
    return receiver.type === 'system.collections.strings' ? noOutput : unknown('member', node);
  }
  m.state.set(content, openList([...asList(receiver).items, unknown('changed', node)]));
  return undefined;
}

export function callListMethod(m: Machine, receiver: List, { node, key, args: [first, second] }: MethodCall): Value | undefined {
  if (key === 'clone') return { ...receiver };
  if (key === 'contains' || key === 'indexof' || key === 'gettype') return unknown('member', node);
  if (key !== 'foreach' && key !== 'where') return undefined;
  const code = first?.value;
  if (code?.kind !== 'code') return unknown('member', node);
  const results = collectArray(m.captureWritten(() => (key === 'where' ? filterItems : forEachItem)(m, receiver, code, node)));
  return second ? openList(results.items) : results;
}

export function tableProperty(table: Table, key: string, node: Node): Value {
  if (key === 'psobject' || key === 'psbase') return unknown('member', node);
  if (table.flavour === 'object' || table.fields.get(key)?.value) return key === 'count' && !table.fields.has(key) ? num(1) : readField(table, key, node);
  const fields = liveFields(table);
  if (key === 'count') return hasFixedKeys(table) ? num(fields.length) : unknown('member', node);
  if (key !== 'keys' && key !== 'values') return readField(table, key, node);
  return inTableOrder(table, fields.map((field) => (key === 'keys' ? text(field.name) : readField(table, field.name, node))), node);
}

/** Only an ordered table gives its entries in an order that can be told. */
function inTableOrder(table: Table, items: readonly Value[], node: Node): List {
  if (hasFixedKeys(table) && (table.flavour === 'ordered' || items.length < 2)) return list(items);
  return openList(table.rest.value ? [...items, unknown('member', node)] : items);
}

export function callTableMethod(m: Machine, table: Table, { node, key, args: [first, second] }: MethodCall): Value | undefined {
  if (table.flavour === 'object') return undefined;
  const name = first && keyOf(first.value);
  switch (key) {
    case 'containskey': case 'contains': {
      const has = name === undefined ? undefined : hasField(table, name);
      return has === undefined ? unknown('member', node) : bool(has);
    }
    case 'add': case 'set_item':
      writeField(m.state, table, name, second?.value, second?.node ?? node);
      return noOutput;
    case 'remove':
      writeField(m.state, table, name, undefined, node);
      // `$PSBoundParameters.Remove` gives a boolean.
      return node.receiver.kind === 'variable' && node.receiver.key === 'psboundparameters' ? union(bool(true), bool(false)) : noOutput;
    case 'item': case 'get_item': return readField(table, name, node);
    case 'clone': return copyTable(m.state, table.flavour, table);
    case 'getenumerator':
      return inTableOrder(table, liveFields(table).map((field) => {
        const entry = newTable(m.state, 'object');
        for (const part of ['Key', 'Name']) addField(entry, part, text(field.name), undefined);
        addField(entry, 'Value', readField(table, field.name, node), field.node);
        return entry;
      }), node);
    case 'containsvalue': case 'tostring': case 'gettype': return unknown('member', node);
    default: return undefined;
  }
}
