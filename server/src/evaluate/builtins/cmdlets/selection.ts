// Cmdlets that pick from their input or reorder it.
import { hasWildcards } from '../../../paths/wildcards';
import type { Node } from '../../../syntax/tree';
import { list, openList } from '../../../values/choice';
import { unknown } from '../../../values/holes';
import { known } from '../../../values/text';
import { instance, type List, noOutput, type Value } from '../../../values/value';
import { collate } from '../../language/comparisons';
import { toNumber } from '../../language/conversions';
import { runBlock } from '../../calls/functions';
import { itemsOf, iterate } from '../../language/loops';
import type { Machine } from '../../state/machine';
import { propertyOf } from '../../language/members';
import { collectArray } from '../../state/output';
import { toKnownString } from '../../language/strings';
import { addField, newTable, readField } from '../../language/tables';
import { type CmdletCall, emitUnknown, flag, word } from './call';
import { blocksOf, forEachItem, inputOf, withItem } from './pipeline';

function stringsOf({ items, open }: List): string[] | undefined {
  const strings = items.flatMap((item) => (item.kind === 'text' && !item.isChar ? (known(item) ?? []) : []));
  return open || strings.length < items.length ? undefined : strings;
}

function distinct(input: List): List {
  const strings = stringsOf(input);
  if (strings) return list(input.items.filter((_, index) => strings.indexOf(strings[index] ?? '') === index));
  return input.items.length > 1 ? openList(input.items) : input;
}

export function sortObject(m: Machine, call: CmdletCall): void {
  const input = inputOf(call) ?? list([]);
  for (const code of blocksOf(call, 'property')) m.capture(() => forEachItem(m, input, code, call.node));
  const descending = flag(call, 'descending');
  const isPlain = descending !== undefined && [...call.bound.keys()].every((key) => key === 'descending' || key === 'unique');
  const strings = isPlain && call.cmdlet.key === 'sort-object' && !call.binding.incomplete ? stringsOf(input) : undefined;
  const order = strings?.map((_, index) => index).sort((a, b) => collate(strings[a] ?? '', strings[b] ?? '') ?? 0);
  const isSure = order?.every(
    (at, rank) => rank === 0 || (collate(strings?.[order[rank - 1] ?? 0] ?? '', strings?.[at] ?? '') ?? 1) <= 0,
  );
  if (!order || !isSure) return m.emit(input.items.length > 1 ? openList(input.items) : input);
  const sorted = list((descending ? order.toReversed() : order).flatMap((index) => input.items[index] ?? []));
  m.emit(call.bound.has('unique') ? distinct(sorted) : sorted);
}

function listsItems(input: List | undefined): input is List {
  return input !== undefined && input.items.length > 0 && input.items.every(({ kind }) => kind === 'item');
}

export function getRandom(m: Machine, call: CmdletCall): void {
  if (listsItems(call.input)) m.emit(openList(call.input.items, true));
  else emitUnknown(m, call);
}

/** Of a group of file objects, only its members are known. */
export function groupObject(m: Machine, call: CmdletCall): void {
  const { input, node, bound } = call;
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
      if (expanded) m.emit(propertyOf(m, item, expanded.toLowerCase(), node));
      else m.emit(list([properties ? project(m, item, itemsOf(properties.value), node) : item]));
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
