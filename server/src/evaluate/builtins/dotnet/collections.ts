import type { Node } from '../../../syntax/tree';
import { list, maxListLength, openList } from '../../../values/choice';
import { unknown } from '../../../values/holes';
import { emptyText, known } from '../../../values/text';
import { bool, type Cell, type Instance, instance, type List, noOutput, num, type Text, type Value } from '../../../values/value';
import { forgetContents } from '../../calls/escapes';
import { replaceList } from '../../language/arrays';
import { sorted } from '../../language/sorting';
import { filterItems, forEachItem } from '../cmdlets/pipeline';
import { asList, convert, toNumber } from '../../language/conversions';
import { typeKeyIn } from '../../loading/type-keys';
import { noteListItem } from '../../language/list-items';
import type { Machine } from '../../state/machine';
import type { MethodCall } from '../../language/methods';
import { collectArray } from '../../state/output';
import { newField } from '../../state/scope';
import { stringArray, toKnownString } from '../../language/strings';
import { format, joinParts } from '../../language/text-operators';

const collectionTypes = /^(?:system\.)?collections\.(?:(arraylist|stack|queue)|generic\.(list|stack|queue|hashset)\[(.+)\])$/;
export const listType = 'system.collections.list';

/** A collection or string builder of the type, if the type is one. A stack holds its top first, as it lists its items. */
export function newCollection(m: Machine, type: string, items: List | undefined, origin: Node): Value | undefined {
  if (type === 'system.text.stringbuilder') return newBuilder(m, emptyText, origin);
  const [isCollection, plain, generic, element] = collectionTypes.exec(type) ?? [];
  if (!isCollection) return undefined;
  const kind = plain ?? generic;
  const collection = instance(
    `system.collections.${kind}`,
    origin,
    element ? { 'element()': { kind: 'type', type: typeKeyIn(origin.source, element) } } : undefined,
  );
  const converted = items?.items.map((item) => asItemOf(m, collection, item, origin));
  const isExact = items && !items.open && (kind !== 'hashset' || items.items.length < 2);
  const start = !converted
    ? unknown('operation', origin)
    : isExact
      ? list(kind === 'stack' ? converted.toReversed() : converted)
      : openList(converted);
  return { ...collection, content: newField('', start, origin, m.state.newOwner()) };
}

export function elementTypeOf({ properties }: Instance): string | undefined {
  const element = properties?.get('element()');
  return element?.kind === 'type' ? element.type : undefined;
}

export function isIndexable({ type }: Instance): boolean {
  return type === listType || type === 'system.collections.arraylist';
}

function asItemOf(m: Machine, collection: Instance, value: Value, node: Node): Value {
  const type = elementTypeOf(collection);
  return type && /^system\.(string|int\d+|double)$/.test(type) ? convert(m, value, type, node) : value;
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
    const added =
      key === 'appendformat' && first
        ? { node, value: format(m, node, first, call.args.slice(1)) }
        : key === 'append' && !second
          ? first
          : undefined;
    const after = added
      ? joinParts(m, node, [{ node: node.receiver, value: before }, added])
      : key === 'clear'
        ? emptyText
        : undefined;
    m.state.set(content, after ?? unknown('changed', node));
    return after && receiver;
  }
  if (key === 'toarray') {
    const all = asList(receiver);
    return elementTypeOf(receiver) === 'system.string' && !all.open ? stringArray(all.items) : { ...all };
  }
  if (key === 'contains' || key === 'indexof') return search(asList(receiver), call);
  const item = first && key !== 'addrange' ? asItemOf(m, receiver, (second ?? first).value, node) : undefined;
  const edited = before.kind === 'list' && !before.open ? edit(m, receiver, before.items, item, call) : undefined;
  if (key === 'add' && first) noteListItem(m, first.node, first.value);
  if (edited) {
    const [items, result = noOutput] = edited;
    m.state.set<Value | undefined>(content, items.length > maxListLength ? openList(items) : list(items));
    return result;
  }
  const isAdding = item && (key === 'add' || key === 'push' || key === 'enqueue');
  m.state.set(content, openList([...asList(receiver).items, isAdding ? item : unknown('changed', node)]));
  // `ArrayList.Add` gives the new index, and `HashSet.Add` whether the item is new.
  return isAdding && (key !== 'add' || receiver.type === listType) ? noOutput : undefined;
}

/** The items of a collection after a method, and what that gives. `item` is its last argument, as an item. */
function edit(
  m: Machine,
  receiver: Instance,
  items: readonly Value[],
  item: Value | undefined,
  call: MethodCall,
): [readonly Value[], Value?] | undefined {
  const { key, node, args } = call;
  const given = args[0]?.value;
  const index = given?.kind === 'number' && Number.isInteger(given.value) && given.value >= 0 ? given.value : Infinity;
  const position = (): number | undefined => toNumber(search(list(items), { ...call, key: 'indexof' }));
  switch (`${receiver.type.slice('system.collections.'.length).replace('arraylist', 'list')}.${key}`) {
    case 'list.add':
    case 'queue.enqueue':
      return item && [[...items, item], receiver.type.endsWith('arraylist') ? num(items.length) : noOutput];
    case 'hashset.add': {
      const at = position();
      return item && at !== undefined ? [at < 0 ? [...items, item] : items, bool(at < 0)] : undefined;
    }
    case 'stack.push':
      return item && [[item, ...items]];
    case 'stack.pop':
    case 'queue.dequeue':
      return items[0] && [items.slice(1), items[0]];
    case 'stack.peek':
    case 'queue.peek':
      return items[0] && [items, items[0]];
    case 'list.remove': {
      const at = position();
      return at === undefined
        ? undefined
        : [at < 0 ? items : items.toSpliced(at, 1), receiver.type === listType ? bool(at >= 0) : noOutput];
    }
    case 'list.sort': {
      const inOrder = given ? undefined : sorted(items);
      return inOrder && [inOrder];
    }
    case 'list.reverse':
      return given ? undefined : [items.toReversed()];
    case 'list.insert':
      return item && index <= items.length ? [items.toSpliced(index, 0, item)] : undefined;
    case 'list.removeat':
      return index < items.length ? [items.toSpliced(index, 1)] : undefined;
    case 'list.addrange':
      return given?.kind === 'list' && !given.open
        ? [[...items, ...given.items.map((one) => asItemOf(m, receiver, one, node))]]
        : undefined;
    default:
      return key === 'clear' ? [[]] : undefined;
  }
}

/** `Contains` and `IndexOf`, which do not ignore case. */
export function search({ items, open }: List, { node, key, args }: MethodCall): Value {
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
  if (key === 'add' && !receiver.open && receiver.items.every(({ kind }) => kind === 'text')) m.risks++;
  if (key === 'clear' || key === 'setvalue' || key === 'set' || key === 'set_item') {
    replaceList(m, receiver, openList([...receiver.items, unknown('changed', node)]));
    return noOutput;
  }
  if (key === 'copyto' && first?.value.kind === 'list') {
    replaceList(m, first.value, openList([...first.value.items, ...receiver.items]));
    return noOutput;
  }
  if (key !== 'foreach' && key !== 'where') return undefined;
  const code = first?.value;
  if (code?.kind !== 'code') {
    // `ForEach('Name', $value)` sets that property of each item.
    if (second) forgetContents(m, receiver, node);
    return unknown('member', node);
  }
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
