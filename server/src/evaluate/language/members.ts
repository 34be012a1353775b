import { propertyType } from '../../catalog/dotnet';
import { textOf } from '../../syntax/positions';
import type { Index, Invocation, Member, Node } from '../../syntax/tree';
import { standingFor, withCandidates } from '../../values/candidates';
import { combineValues, list, mapOptions, openList, union, unionOf } from '../../values/choice';
import { isStringMethod } from '../../values/dotnet/strings';
import { amended, folderHole, hole, unknown } from '../../values/holes';
import { namedAsRead } from '../../values/naming';
import { character, known, loneHole, textFrom } from '../../values/text';
import {
  absent,
  type Cell,
  type Hole,
  instance,
  type List,
  nothing,
  num,
  optionsOf,
  type Single,
  type Table,
  type Value,
} from '../../values/value';
import { isIndexable } from '../builtins/dotnet/collections';
import { dateProperty, timeOf } from '../builtins/dotnet/dates';
import { itemProperty, pathInfoProperty } from '../builtins/dotnet/items';
import {
  addedMember,
  isScriptMember,
  propertiesType,
  propertyNamed,
  psObjectOf,
  psObjectProperty,
  runScriptMember,
} from '../builtins/dotnet/ps-objects';
import { groupsType } from '../builtins/dotnet/regex-methods';
import { staticProperty } from '../builtins/dotnet/statics';
import { tableProperty } from '../builtins/dotnet/table-methods';
import { payForReading } from '../state/costs';
import type { Machine } from '../state/machine';
import { collect, type Written, written } from '../state/output';
import { findVariable } from '../state/scope';
import { automaticMember, profileOf } from './automatic';
import { asList, toNumber } from './conversions';
import { evaluate } from './expressions';
import { allItemsOf } from './sorting';
import { checkStrictly } from './strict-mode';
import { toKnownString } from './strings';
import { fieldAt, forgetTable, keyOf, keyOfName, readKey } from './tables';

export function memberKey(m: Machine, { member, key }: Member | Invocation): string | undefined {
  return key === undefined ? keyOf(evaluate(m, member))?.toLowerCase() : keyOfName(key);
}

export function evaluateMember(m: Machine, node: Member): Value {
  const receiver = evaluate(m, node.receiver);
  if (receiver.kind === 'table' && receiver.isCaseSensitive) {
    const name = keyOf(evaluate(m, node.member));
    if (name === undefined || !/^(count|length|keys|values|ps\w+)$/i.test(name)) return readKey(m.state, receiver, name, node);
  }
  const key = memberKey(m, node);
  if (key === undefined)
    return mapOptions(receiver, (option) =>
      option.kind === 'table' ? readKey(m.state, option, undefined, node) : unknown('member', node),
    );
  if (receiver.kind !== 'table' && (receiver.kind !== 'hole' || key === 'extension'))
    m.facts.members.push({ node, key, receiver, args: [], at: m.now() });
  const value = propertyOf(m, receiver, key, node);
  return receiver.kind === 'table' ? namedAsRead(value, node, receiver.fields.get(key)?.node) : value;
}

export function propertyOf(m: Machine, receiver: Value, key: string, node: Node): Value {
  if (receiver.kind !== 'choice') return property(m, receiver, key, node) ?? unknown('member', node);
  return mapOptions(receiver, (option) => propertyOf(m, option, key, node));
}

function property(m: Machine, receiver: Single, key: string, node: Node): Value | undefined {
  switch (receiver.kind) {
    case 'hole':
      if (key === 'modulebase' && /^module [^ ]+$/.test(receiver.name))
        return textFrom(amended(folderHole('system', `folder of ${receiver.name}`, node), { mayBeEmpty: undefined }));
      if (key === 'pspath')
        return standingFor(
          partOf(receiver, node, key),
          withCandidates(textFrom(receiver)).filter(({ pieces }) => pieces[0] !== receiver),
        );
      return key === 'length' ? { kind: 'length', of: textFrom(receiver), plus: 0 } : partOf(receiver, node, key);
    case 'null':
      return key === 'count' || key === 'length' ? num(0) : nothing;
    case 'text': {
      if (findVariable(m.scope, addedMember(key))) return undefined;
      const profile = key.endsWith('host') || key.endsWith('hosts') ? profileOf(receiver, key) : undefined;
      if (profile) return profile;
      const whole = known(receiver);
      if (key === 'length') return whole === undefined ? { kind: 'length', of: receiver, plus: 0 } : num(whole.length);
      // Strings from `Get-Content` and `Split-Path` carry `PS…` properties.
      return key === 'count'
        ? num(1)
        : key.startsWith('ps') || key === 'chars' || key === 'readcount' || isStringMethod(key)
          ? undefined
          : nothing;
    }
    case 'boolean':
      return key === 'ispresent' ? receiver : undefined;
    case 'table':
      if (key === 'psobject') return psObjectOf(m, receiver, node);
      if (key === 'psbase') forgetTable(m.state, receiver, node);
      if (receiver.flavour === 'object' && isScriptMember(receiver, key, 'scriptproperty'))
        return runScriptMember(m, receiver, key, [], node);
      return tableProperty(m, receiver, key, node);
    case 'item':
      payForReading(m, receiver);
      return itemProperty(m, receiver, key, node);
    case 'pathInfo':
      return pathInfoProperty(m, receiver, key, node);
    case 'list':
      if (key === 'count' || key === 'length') {
        const items = key === 'count' || !receiver.open ? allItemsOf(receiver) : undefined;
        return items && num(items.length);
      }
      return eachItem(receiver, (item) => propertyOf(m, item, key, node));
    case 'type':
      return node.kind === 'member' && node.isStatic ? staticProperty(m, receiver.type, key, node) : undefined;
    case 'instance': {
      if (receiver.type === 'psvariable' && receiver.content)
        return key === 'value' ? readCell(m, receiver.content) : receiver.properties?.get(key);
      if (receiver.type === 'psobject') return psObjectProperty(m, receiver, key, node);
      if (timeOf(receiver) !== undefined) return dateProperty(receiver, key, node);
      const type = propertyType(receiver.type, key);
      if (type) return instance(type, node);
      if (receiver.content && receiver.type.startsWith('system.collections.')) return property(m, asList(receiver), key, node);
      if (receiver.type === 'system.datetime' && /^(year|month|day|hour|minute|second|ticks)$/.test(key))
        return amended(unknown('member', node), { form: 'name' });
      return receiver.properties?.get(key) ?? (node.kind === 'member' ? automaticMember(m, receiver, key, node) : undefined);
    }
    default:
      return undefined;
  }
}

function readCell(m: Machine, cell: Cell<Value | undefined>): Value | undefined {
  const { value } = cell;
  if (value && m.loopLimit < Infinity) m.readInLoop.push({ cell, value });
  return value && !optionsOf(value).includes(absent) ? value : undefined;
}

/** A property or element of an unknown: the caller's if that was, and unknown for the same reason if not. */
function partOf(whole: Hole, node: Node, key: string): Hole {
  if (whole.role !== 'parameter')
    return hole('opaque', {
      reason: whole.reason === 'unset' ? 'member' : whole.reason,
      origin: whole.reason === 'unset' ? node : whole.origin,
      name: `${whole.name}.${key}`,
      naming: { by: node, isRest: false, setBy: whole.naming?.setBy },
    });
  const suffix = node.kind === 'member' && node.member.kind === 'string' ? `.${node.member.value}` : '[…]';
  return hole('parameter', { name: whole.name.length < 60 ? whole.name + suffix : whole.name, origin: whole.origin });
}

/** Member enumeration: the results for all items, gathered as a pipeline gathers them. */
export function eachItem({ items, open }: List, get: (item: Value) => Value): Value {
  const results = items.map((item) => (item.kind === 'list' ? unknown('member', undefined) : get(item)));
  if (open)
    return openList(
      results.flatMap((result) => (result.kind === 'list' ? result.items : [result])),
      true,
    );
  return results.length === 0 ? nothing : collect(results.reduce<Written | undefined>(written, undefined));
}

export function evaluateIndex(m: Machine, node: Index): Value {
  const left = evaluate(m, node.receiver);
  const right = evaluate(m, node.index);
  if (left.kind !== 'hole' && left.kind !== 'table') m.facts.operations.push({ node, left, right, at: m.now() });
  return combineValues([left, right], ([receiver = nothing, index = nothing]) => {
    if (index.kind !== 'list') return element(m, receiver, index, node);
    if (receiver.kind === 'text' && known(receiver) !== undefined && !index.open) {
      return list(
        index.items
          .map((one) => mapOptions(one, (option) => element(m, receiver, option, node)))
          .filter(({ kind }) => kind !== 'null'),
      );
    }
    if (receiver.kind === 'table' && !index.open)
      return list(index.items.map((one) => mapOptions(one, (key) => readTableAt(m, receiver, key, node))));
    if (receiver.kind !== 'list') return unknown('member', node);
    const picks = index.items.map((one) => (one.kind === 'number' ? one.value : undefined));
    if (receiver.open || index.open || picks.includes(undefined)) return openList(receiver.items);
    return list(picks.flatMap((pick) => receiver.items.at(pick ?? 0) ?? []));
  });
}

function element(m: Machine, receiver: Single, index: Single, node: Index): Value {
  const position = index.kind === 'null' ? undefined : toNumber(index);
  if (position !== undefined && !Number.isInteger(position)) return unknown('member', node);
  switch (receiver.kind) {
    case 'hole':
      return partOf(receiver, node, textOf(node).slice(-40));
    case 'null':
      return node.nullConditional ? nothing : m.fail(node, '$null cannot be indexed.');
    case 'table':
      return readTableAt(m, receiver, index, node);
    case 'text': {
      const whole = position === undefined ? undefined : known(receiver);
      const char = whole?.at(position ?? 0);
      return whole === undefined ? unknown('member', node) : char === undefined ? nothing : character(char);
    }
    case 'list': {
      if (!receiver.open && position !== undefined && !receiver.items.at(position)) checkStrictly(m, node, 3, true);
      if (!receiver.open && position !== undefined) return receiver.items.at(position) ?? nothing;
      const given = position === undefined ? undefined : givenAt(receiver, position);
      if (given) return given;
      const any = receiver.items.length > 0 ? unionOf(receiver.items) : nothing;
      return any.kind === 'text' && known(any) !== undefined ? union(any, unknown('member', node)) : any;
    }
    case 'instance':
      if (receiver.type === propertiesType)
        return propertyNamed(receiver, toKnownString(m, index, node)) ?? unknown('member', node);
      if (receiver.type === groupsType)
        return receiver.properties?.get(toKnownString(m, index, node)?.toLowerCase() ?? '') ?? unknown('member', node);
      return receiver.content && isIndexable(receiver) ? element(m, asList(receiver), index, node) : unknown('member', node);
    case 'item':
    case 'pathInfo':
      return position === 0 || position === -1 ? receiver : unknown('member', node);
    default:
      return unknown('member', node);
  }
}

/** One of the arguments that a caller chooses, which is not the same as the next. */
function givenAt({ items: [sample, other], unwrapped }: List, position: number): Value | undefined {
  const given = sample?.kind === 'text' ? loneHole(sample) : sample?.kind === 'hole' ? sample : undefined;
  if (other || unwrapped || given?.role !== 'parameter' || given.source || (position === 0 && given.parameter)) return undefined;
  const one = amended(given, { name: `${given.name}[${position}]`, sameAs: undefined });
  return sample === given ? one : textFrom(one);
}

function readTableAt(m: Machine, table: Table, index: Single, node: Index): Value {
  if (table.flavour === 'object') return unknown('member', node);
  if (table.flavour === 'ordered' && index.kind === 'number') {
    return fieldAt(m.state, table, index.value)?.value ?? unknown('member', node);
  }
  return readKey(m.state, table, keyOf(index), node);
}
