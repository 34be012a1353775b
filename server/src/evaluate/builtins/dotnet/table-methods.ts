import type { Node } from '../../../syntax/tree';
import { list, openList, union } from '../../../values/choice';
import { unknown } from '../../../values/holes';
import { bool, type List, noOutput, num, type Table, type Value } from '../../../values/value';
import type { Argument } from '../../facts/facts';
import { convert } from '../../language/conversions';
import type { MethodCall } from '../../language/methods';
import { inAnyOrder } from '../../language/sorting';
import {
  addField,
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
import { Machine } from '../../state/machine';

/** .NET's own constructors, unlike `@{ }`, make tables that heed the case of their keys. */
export function newTableOfType(m: Machine, type: string, args: readonly Argument[]): Table | undefined {
  if (args.length > 0) return undefined;
  if (type === 'system.collections.hashtable') return newTable(m.state, 'hashtable', { isCaseSensitive: true });
  const [isDictionary, valueType] =
    /collections\.generic\.dictionary\[(?:system\.)?string,(?:system\.)?(string|object)\]$/.exec(type) ?? [];
  return isDictionary ? newTable(m.state, 'hashtable', { isCaseSensitive: true, valueType: `system.${valueType}` }) : undefined;
}

export function tableProperty(m: Machine, table: Table, key: string, node: Node): Value {
  if (key === 'psbase' || key === 'pstypenames') return unknown('member', node);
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
  if (hasFixedKeys(m.state, table)) return inAnyOrder(items);
  return openList(table.rest.value ? [...items, unknown('member', node)] : items);
}

export function callTableMethod(m: Machine, table: Table, { node, key, args: [first, second] }: MethodCall): Value | undefined {
  if (table.flavour === 'object') return undefined;
  if (table.flavour === 'ordered' && !table.isCaseSensitive && /^(containskey|containsvalue|clone)$/.test(key)) {
    // `[ordered]` lacks these methods of a hashtable.
    m.risks++;
    return unknown('member', node);
  }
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
      if (key === 'add' && name !== undefined && hasField(table, name))
        return m.fail(node, `The table has the key ${name} already.`);
      if (key === 'add' && (name === undefined || hasField(table, name) === undefined)) m.risks++;
      writeField(
        m.state,
        table,
        name,
        second && table.valueType ? convert(m, second.value, table.valueType, node) : second?.value,
        second?.node ?? node,
      );
      return noOutput;
    case 'remove': {
      const had = name === undefined ? undefined : hasField(table, name);
      writeField(m.state, table, name, undefined, node);
      // A dictionary, which `$PSBoundParameters` is too, says whether it had the key.
      if (!table.valueType && !(node.receiver.kind === 'variable' && node.receiver.key === 'psboundparameters')) return noOutput;
      return had === undefined ? union(bool(true), bool(false)) : bool(had);
    }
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
