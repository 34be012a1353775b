import { useDotnetProperty } from '../calls/uses';
import type { Assignment, Cast, Expression, Index, Member, Node } from '../../syntax/tree';
import { combineValues, list, mapOptions, openList, union } from '../../values/choice';
import { unknown } from '../../values/holes';
import { namedAfter } from '../../values/naming';
import { known } from '../../values/text';
import { type Field, instance, type List, nothing, optionsOf, type Single, type Value } from '../../values/value';
import { asList, convert, toNumber, typeKeyOf } from './conversions';
import { setProcessDirectory } from '../builtins/dotnet/statics';
import { evaluate, observe } from './expressions';
import type { Machine } from '../state/machine';
import { add, arithmetic, coalesce } from './operators';
import { findDefinition, type Scope } from '../state/scope';
import { hasField, keyOf, writeField } from './tables';
import { hidesOuterVariable, writeVariable } from './variables';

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
        arithmetic(operator.charAt(0), a, b, node),
      );
  }
  return m.state.alive ? store(m, left, value, right, node) : value;
}

/** Puts a value, which `node` gave, into what is left of an `=`. */
export function store(m: Machine, target: Expression, value: Value, node: Node, assignment?: Assignment, type?: string): Value {
  switch (target.kind) {
    case 'variable': {
      value = namedAfter(value, target, node);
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
    case 'attributed':
      return store(m, target.operand, value, node, assignment, type);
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

function storeInside(m: Machine, target: Member | Index, value: Value, node: Node): void {
  const receivers = optionsOf(evaluate(m, target.receiver));
  const position = evaluate(m, target.kind === 'member' ? target.member : target.index);
  const name = keyOf(position);
  const [only] = receivers;
  const refusal = only && receivers.length === 1 ? refusalToStore(only, target, position) : undefined;
  if (refusal) m.fail(target, refusal);
  const isOneOfSeveral = receivers.filter(({ kind }) => kind === 'table').length > 1;
  for (const receiver of receivers) {
    const definition = receiver.kind === 'type' ? findDefinition(m.scope, 'class', receiver.type) : undefined;
    const table = definition?.kind === 'class' ? definition.statics : receiver;
    if (table.kind === 'table') {
      const field = name === undefined ? undefined : table.fields.get(name.toLowerCase());
      const converted = field?.type ? convert(m, value, field.type, node) : value;
      writeField(m.state, table, name, isOneOfSeveral ? union(converted, field?.value ?? nothing) : converted, node);
    } else if (receiver.kind === 'list') {
      replaceList(
        m,
        receiver,
        withItem(receiver, target.kind === 'index' && receivers.length === 1 ? toNumber(position) : undefined, value),
      );
    } else if (receiver.kind === 'type' && receiver.type === 'system.environment' && name?.toLowerCase() === 'currentdirectory') {
      setProcessDirectory(m, { node, value }, target);
    } else if (receiver.kind === 'instance' && !receiver.content && name !== undefined) {
      useDotnetProperty(m, `${receiver.type}.${name.toLowerCase()}`, { node, value }, target);
    } else if (receiver.kind === 'instance' && receiver.content) {
      const isVariable = receiver.type === 'psvariable' && receivers.length === 1 && name?.toLowerCase() === 'value';
      m.state.set<Value | undefined>(receiver.content, isVariable ? value : unknown('changed', target));
    }
  }
}

function refusalToStore(receiver: Single, target: Member | Index, position: Value): string | undefined {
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

/** An array is changed in place, so every variable that holds it sees the change. */
export function replaceList(m: Machine, before: List, after: List): void {
  const swap = (field: Field, depth: number): void => {
    m.steps++;
    if (!field.value) return;
    for (const option of optionsOf(field.value)) {
      if (option.kind === 'table' && depth < 2) option.fields.forEach((inner) => swap(inner, depth + 1));
      if (option === before)
        m.state.set(
          field,
          mapOptions(field.value, (one) => (one === before ? after : one)),
        );
    }
  };
  for (let scope: Scope | undefined = m.scope; scope; scope = scope.parent) scope.variables.forEach((field) => swap(field, 0));
}

/** `[ref] $x`: whoever gets it may set the variable at any time. */
export function referTo(m: Machine, node: Cast): Value {
  if (node.operand.kind !== 'variable') evaluate(m, node.operand);
  else writeVariable(m, node.operand, unknown('changed', node), node);
  return instance('ref', node);
}
