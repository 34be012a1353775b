import { elementTypeOf } from '../builtins/dotnet/collections';
import { forgetContents } from '../calls/escapes';
import { useDotnetProperty } from '../calls/uses';
import type { Assignment, Cast, Expression, Index, Invocation, Member, Node } from '../../syntax/tree';
import { combineValues, list, mapOptions, openList, union } from '../../values/choice';
import { unknown } from '../../values/holes';
import { namedAfter } from '../../values/naming';
import { known } from '../../values/text';
import { absent, type Field, instance, type List, nothing, optionsOf, type Single, type Value } from '../../values/value';
import { replaceList } from './arrays';
import { asList, convert, convertOrRaise, toNumber } from './conversions';
import { typeKeyOf } from '../loading/type-keys';
import { setProcessDirectory } from '../builtins/dotnet/statics';
import { failAndRaise, raiseIfFailed } from './errors';
import { evaluate, observe } from './expressions';
import type { Machine } from '../state/machine';
import { add, arithmetic, coalesce } from './operators';
import { findDefinition, newField } from '../state/scope';
import { isStringArray, stringArray, toText } from './strings';
import { fieldAt, fieldNamed, hasField, keyOf, writeField } from './tables';
import { fieldOf, hidesOuterVariable, writeVariable } from './variables';

export function assign(m: Machine, node: Assignment): Value {
  const { operator, left, right } = node;
  let value: Value;
  if (operator === '=') {
    value = evaluate(m, right);
  } else {
    const observed = m.observed;
    m.observed = undefined;
    let before = evaluate(m, left);
    // Code that we cannot see may run a block in either scope.
    if (left.kind === 'variable' && hidesOuterVariable(m, left))
      before = m.frame.kind === 'block' && (m.doubt > 0 || !m.frame.call) ? union(before, nothing) : nothing;
    m.observed = observed;
    if (operator === '??=') value = coalesce(m, before, () => evaluate(m, right));
    else if (operator === '+=') value = add(m, node, { node: left, value: before }, { node: right, value: evaluate(m, right) });
    else
      value = combineValues([before, evaluate(m, right)], ([a = nothing, b = nothing]) =>
        arithmetic(m, operator.charAt(0), a, b, node),
      );
  }
  if (operator !== '=') raiseIfFailed(m, value);
  if (operator !== '=' && value.kind === 'hole') m.risks++;
  return m.state.alive ? store(m, left, value, right, node) : value;
}

/** Puts a value, which `node` gave, into what is left of an `=`. */
export function store(m: Machine, target: Expression, value: Value, node: Node, assignment?: Assignment, type?: string): Value {
  switch (target.kind) {
    case 'variable': {
      value = namedAfter(value, target, node, m.frame.body.parameters);
      if (assignment) m.facts.writes.push({ node: assignment, variable: target, value, at: m.now() });
      const stored = writeVariable(m, target, value, node, type);
      observe(m, target, stored);
      return stored;
    }
    case 'cast': {
      const key = typeKeyOf(target.type);
      if (target.operand.kind === 'variable') return store(m, target.operand, value, node, assignment, key);
      return store(m, target.operand, convert(m, value, key, node), node, assignment);
    }
    case 'attributed': {
      const stored = store(m, target.operand, value, node, assignment, type);
      let variable = target.operand;
      while (variable.kind === 'cast' || variable.kind === 'attributed') variable = variable.operand;
      const field = variable.kind === 'variable' ? fieldOf(m, variable, variable) : undefined;
      if (field) field.isValidated = true;
      m.risks++;
      return stored;
    }
    case 'parentheses':
      return target.inner.kind === 'variable' || target.inner.kind === 'array'
        ? store(m, target.inner, value, node, assignment)
        : value;
    case 'array':
      for (const [index, element] of target.elements.entries()) {
        store(
          m,
          element,
          mapOptions(value, (option) => share(option, index, index === target.elements.length - 1, node)),
          node,
          assignment,
        );
      }
      return value;
    case 'invocation':
    case 'member':
    case 'index':
      storeInside(m, target, value, node);
      observe(m, target, value);
      return value;
    default:
      return value;
  }
}

/** What one of several variables gets; the last takes all that is left. */
function share(value: Single, index: number, isLast: boolean, node: Node): Value {
  const { items, open } = asList(value);
  if (open) return unknown('operation', node);
  return isLast && items.length > index + 1 ? list(items.slice(index)) : (items[index] ?? nothing);
}

function storeInside(m: Machine, target: Member | Index | Invocation, value: Value, node: Node): void {
  const receivers = optionsOf(evaluate(m, target.receiver));
  // `$table.Item('key') = ...` is another way to write an index.
  const selector =
    target.kind === 'member'
      ? target.member
      : target.kind === 'index'
        ? target.index
        : target.key === 'item'
          ? target.args[0]
          : undefined;
  const position = selector ? evaluate(m, selector) : unknown('member', target);
  const name = keyOf(position);
  const [only] = receivers;
  const refusal = only && receivers.length === 1 ? refusalToStore(only, target, position) : undefined;
  if (refusal) return void failAndRaise(m, target, refusal);
  if (receivers.length > 1 || name === undefined || !(only?.kind === 'table' || (only?.kind === 'list' && !only.open))) m.risks++;
  const index = target.kind !== 'member' && receivers.length === 1 ? toNumber(position) : undefined;
  if (only && name !== undefined && (only.kind === 'instance' || only.kind === 'hole'))
    m.facts.propertyWrites.push({
      node: target,
      key: name.toLowerCase(),
      receiver: only,
      argument: { node, value },
      at: m.now(),
    });
  const isOneOfSeveral = receivers.filter(({ kind }) => kind === 'table').length > 1;
  for (const receiver of receivers) {
    const definition = receiver.kind === 'type' ? findDefinition(m.scope, 'class', receiver.type) : undefined;
    const table = definition?.kind === 'class' ? definition.statics : receiver;
    if (table.kind === 'table') {
      const key =
        table.flavour === 'ordered' && target.kind !== 'member' && position.kind === 'number'
          ? fieldAt(m.state, table, position.value)?.name
          : name;
      const field = key === undefined ? undefined : fieldNamed(table, key);
      const type = field?.type ?? table.valueType;
      // A class may validate what its properties are given.
      if (table.definition) m.risks++;
      const converted = type ? convertOrRaise(m, value, type, node) : value;
      writeField(m.state, table, key, isOneOfSeveral ? union(converted, field?.value ?? absent) : converted, node);
    } else if (receiver.kind === 'list' && target.kind === 'member') {
      forgetContents(m, receiver, target);
    } else if (receiver.kind === 'list') {
      replaceList(
        m,
        receiver,
        isStringArray(receiver) && index !== undefined
          ? stringArray(withItem(receiver, index, toText(m, value, node)).items)
          : withItem(receiver, index, value),
      );
    } else if (receiver.kind === 'type' && receiver.type === 'system.environment' && name?.toLowerCase() === 'currentdirectory') {
      setProcessDirectory(m, { node, value }, target);
    } else if (receiver.kind === 'instance' && !receiver.content && name !== undefined) {
      useDotnetProperty(m, `${receiver.type}.${name.toLowerCase()}`, { node, value }, target);
    } else if (receiver.kind === 'instance' && receiver.content) {
      const isVariable = receiver.type === 'psvariable' && receivers.length === 1 && name?.toLowerCase() === 'value';
      const { content } = receiver;
      const type = isVariable ? (content as Field).type : elementTypeOf(receiver);
      const item = type ? convertOrRaise(m, value, type, node) : value;
      const items = content.value?.kind === 'list' && index !== undefined ? withItem(content.value, index, item) : undefined;
      m.state.set<Value | undefined>(content, isVariable ? item : (items ?? unknown('changed', target)));
    }
  }
}

function refusalToStore(receiver: Single, target: Member | Index | Invocation, position: Value): string | undefined {
  switch (receiver.kind) {
    case 'null':
      return 'Nothing can be stored in $null.';
    case 'text':
      return known(receiver) === undefined ? undefined : 'A string cannot be changed in place.';
    case 'list': {
      const index = target.kind === 'index' && !receiver.open && position.kind === 'number' ? position.value : undefined;
      return index !== undefined && receiver.items.at(index) === undefined ? 'The index lies outside the array.' : undefined;
    }
    case 'table': {
      const name = keyOf(position);
      const isMissing = receiver.flavour === 'object' && name !== undefined && hasField(receiver, name) === false;
      return isMissing ? `The object has no property ${name}.` : undefined;
    }
    default:
      return undefined;
  }
}

function withItem({ items, open }: List, index: number | undefined, value: Value): List {
  return open || index === undefined || items.at(index) === undefined
    ? openList([...items, value])
    : list(items.with(index, value));
}

/** `[ref] $x` stands for the variable itself. */
export function referTo(m: Machine, node: Cast): Value {
  const operand = node.operand.kind === 'parentheses' ? node.operand.inner : node.operand;
  if (operand.kind !== 'variable')
    return { ...instance('psvariable', node), content: newField('', evaluate(m, operand), operand, m.state.newOwner()) };
  if (!fieldOf(m, operand, node)) writeVariable(m, operand, unknown('changed', node), node);
  return { ...instance('psvariable', node), content: fieldOf(m, operand, node) };
}
