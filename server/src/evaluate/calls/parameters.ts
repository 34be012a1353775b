import type { Parameter, ScriptBlock } from '../../syntax/tree';
import { failAndRaise } from '../language/errors';
import { givenFor } from '../language/variables';
import { list, openList, union } from '../../values/choice';
import { answerTo, hole, unknown } from '../../values/holes';
import { emptyText, known, text } from '../../values/text';
import { absent, type Field, instance, no, nothing, num, optionsOf, type Single, type Value } from '../../values/value';
import { argumentOf, bindInput, type SetBinding, type Signature } from './binding';
import { forEachItem } from '../builtins/cmdlets/pipeline';
import { convertOrRaise } from '../language/conversions';
import { typeKeyOf } from '../loading/type-keys';
import { itemProperty } from '../builtins/dotnet/items';
import { evaluate, observe } from '../language/expressions';
import type { Argument, Bound, Word } from '../facts/facts';
import { noteBlock } from './functions';
import type { Machine } from '../state/machine';
import { ownVariable, parameterVariable } from '../state/scope';
import { chosenSet, signatureOf } from '../facts/signatures';
import { attributeArguments, attributesNamed } from '../../syntax/attribute-values';
import { addField, hasField, newTable, readField, writeField } from '../language/tables';
import { noteDefinition } from '../language/variables';
import { acceptedBy, refusalOf } from './validation';
import { wordsOfArgs } from './words';

function declare(m: Machine, parameter: Parameter, value: Value, from: Argument['node']): Value {
  const { variable } = parameter;
  const field = parameterVariable(m.scope, m.frame.body, variable.name, variable.key);
  field.type = parameter.type && typeKeyOf(parameter.type);
  field.node = from;
  const converted = field.type ? convertOrRaise(m, value, field.type, from, parameter) : value;
  m.state.set<Value | undefined>(field, converted);
  noteDefinition(m, variable, m.scope, from, converted);
  observe(m, variable, converted);
  return converted;
}

export function setAutomatic(m: Machine, name: string, value: Value): void {
  m.state.set<Value | undefined>(parameterVariable(m.scope, m.frame.body, name), value);
}

/** Gives the parameters what a call bound to them, and their defaults. */
export function passArguments(m: Machine, body: ScriptBlock, binding: SetBinding): void {
  const { parameters: infos, advanced } = signatureOf(body);
  const table = newTable(m.state, 'hashtable');
  if (binding.incomplete) table.rest.value = unknown('input', body);
  const unbound: Parameter[] = [];
  for (const parameter of body.parameters) {
    const bound = binding.bound.get(parameter.variable.key);
    if (!bound) {
      unbound.push(parameter);
      continue;
    }
    const mandatory = bound.parameter.sets.every((use) => use.mandatory);
    const refusal = refusalOf(m, parameter, bound.value, { advanced, mandatory });
    if (refusal) failAndRaise(m, bound.node, refusal);
    const value = acceptedBy(parameter, asTyped(bound, parameter), mandatory);
    addField(table, parameter.variable.name, declare(m, parameter, value, bound.node), bound.node);
  }
  for (const bound of binding.bound.values())
    if (!infos.includes(bound.parameter)) addField(table, bound.parameter.name, bound.value, bound.node);
  setAutomatic(m, 'psboundparameters', table);
  for (const parameter of unbound) {
    const value = parameter.initial ? evaluate(m, parameter.initial) : emptyOf(parameter);
    const isAsked = infos
      .find(({ key }) => key === parameter.variable.key)
      ?.sets.every((use) => use.mandatory && use.set === '*');
    const given = unknown('input', parameter.variable);
    declare(
      m,
      parameter,
      isAsked ? given : binding.incomplete ? (parameter.initial ? union(value, given) : given) : value,
      parameter.initial ?? parameter.variable,
    );
  }
  if (advanced) {
    const action = binding.bound.get('erroraction');
    if (action) setAutomatic(m, 'erroractionpreference', action.value);
    const set = binding.incomplete ? undefined : chosenSet(body, binding);
    setAutomatic(m, 'pscmdlet', instance('pscmdlet', body, set === undefined ? undefined : { parametersetname: text(set) }));
    return;
  }
  const args = binding.incomplete ? openList([unknown('input', body)]) : list(binding.rest.flatMap(argsOfWord));
  if (!binding.incomplete && binding.rest.length > 0) wordsOfArgs.set(args, binding.rest);
  setAutomatic(m, 'args', args);
}

/** `-Name:value` becomes two of `$args`. */
function argsOfWord(word: Word): Value[] {
  const { value } = argumentOf(word);
  if (word.name === undefined || !word.argument) return [value];
  return [word.node.kind === 'commandParameter' ? text(`-${word.node.name}:`) : unknown('input', word.node), value];
}

/** A number such as `007` keeps the way it was typed when it becomes a string. */
function asTyped({ node, value }: Bound, parameter: Parameter): Value {
  const typed = node.kind === 'number' ? node.source.text.slice(node.start, node.end) : undefined;
  if (typed === undefined || value.kind !== 'number' || typed === String(value.value)) return value;
  return parameter.type?.key === 'string'
    ? text(typed)
    : /^(int|long|double)/.test(parameter.type?.key ?? '')
      ? value
      : unknown('operation', node);
}

function emptyOf({ type }: Parameter): Single {
  if (!type) return nothing;
  if (/^(system\.)?string$/.test(type.key)) return emptyText;
  return /^(system\.)?(int\d*|long|double)$/.test(type.key) ? num(0) : /switch|^bool/.test(type.key) ? no : nothing;
}

/** Gives the parameters what any caller might pass. The default of an exposed one counts as one more caller. */
export function passUnknownArguments(m: Machine, body: ScriptBlock, exposed: boolean, useAssumptions: boolean): void {
  const { parameters: infos } = signatureOf(body);
  const table = newTable(m.state, 'hashtable');
  setAutomatic(m, 'psboundparameters', table);
  setAutomatic(m, 'args', openList([hole('parameter', { name: 'args', origin: body })]));
  for (const [index, parameter] of body.parameters.entries()) {
    const { variable, initial, type, attributes } = parameter;
    const assumed = useAssumptions ? givenFor(m, variable.key, m.frame.kind === 'function' ? m.frame.name : '') : undefined;
    const mandatory = infos[index]?.sets.some((use) => use.mandatory) ?? false;
    const validated = attributes.some(({ name }) => /^(.*\.)?validate/.test(name.key));
    const isPiped = infos[index]?.sets.some((use) => use.byValue || use.byPropertyName);
    const allowsEmpty = attributesNamed(attributes, 'allowemptystring').length > 0;
    const facts = {
      owner: body,
      exposed,
      mandatory,
      validated,
      hasDefault: initial !== undefined,
      type: type && typeKeyOf(type),
    };
    const mayBeEmpty =
      exposed && !mandatory && !validated && !initial && !isPiped
        ? true
        : mandatory && !allowsEmpty && facts.type === 'system.string' && infos[index]?.sets.every((use) => use.set === '*')
          ? false
          : undefined;
    const passed = hole('parameter', { name: variable.name, origin: variable, parameter: facts, mayBeEmpty });
    const given =
      assumed !== undefined
        ? assumedValue(assumed, infos[index]?.type)
        : infos[index]?.type === 'switch'
          ? answerTo('filled', passed, variable)
          : passed;
    const mark = m.state.mark();
    const { alive } = m.state;
    const result = initial && evaluate(m, initial);
    // `= $(throw ...)` makes the parameter one that the caller must give.
    const throws = alive && !m.state.alive;
    if (throws) m.state.undoTo(mark);
    const fallback = throws ? undefined : result;
    const own =
      initial && fallback && exposed && !mandatory && assumed === undefined
        ? declare(m, parameter, fallback, initial)
        : undefined;
    const value = declare(m, parameter, given, variable);
    checkValidation(m, parameter, value);
    if (own) m.state.set<Value | undefined>(ownVariable(m.scope, variable.key), union(own, value));
    addField(table, variable.name, mandatory || assumed !== undefined ? value : union(value, absent), undefined);
  }
}

/** Runs a parameter's `ValidateScript` blocks, for their own uses of the value. */
function checkValidation(m: Machine, { attributes }: Parameter, value: Value): void {
  for (const block of attributeArguments(attributes, 'validatescript')) {
    if (block.kind !== 'scriptBlock') continue;
    m.speculate(() => forEachItem(m, value.kind === 'list' ? value : list([value]), noteBlock(m, block), block));
  }
}

function assumedValue(written: string, type: string | undefined): Value {
  return type === 'switch' || type === 'bool' ? (/^\$?(false|0)?$/i.test(written) ? no : num(1)) : text(written);
}

/** The parameters that one piped object binds. */
export function bindPiped(m: Machine, signature: Signature, binding: SetBinding, input: Argument & { value: Single }): Bound[] {
  const { node, value } = input;
  const piped = bindInput(signature, binding, input, (key) => {
    if (value.kind === 'table')
      return value.flavour === 'object' && hasField(value, key) !== false ? readField(value, key, node) : undefined;
    if (value.kind === 'instance') return value.properties?.has('pspath') ? value.properties.get(key) : undefined;
    if (value.kind === 'pathInfo') return key === 'path' ? value : undefined;
    const found =
      value.kind === 'item' && /^(pspath|fullname|name|basename|extension)$/.test(key)
        ? itemProperty(m, value, key, node)
        : undefined;
    return found?.kind === 'null' ? undefined : found;
  });
  // A script block as an argument takes the object itself.
  const isLeftOver =
    piped.length === 0 && signature.advanced && !binding.incomplete && value.kind === 'text' && known(value) !== undefined;
  if (isLeftOver && ![...binding.bound.values()].some((bound) => bound.value.kind === 'code'))
    m.fail(node, 'No parameter is left to take the piped input.');
  return piped;
}

/** What each parameter held before a piped object bound it; the next object starts from that again. */
const beforeInput = new WeakMap<Field, Value | undefined>();

/** Before a `process` block runs for one piped object. */
export function passPiped(m: Machine, body: ScriptBlock, binding: SetBinding, item: Value, node: Argument['node']): void {
  const values = new Map<string, Value>();
  for (const value of optionsOf(item)) {
    for (const bound of bindPiped(m, signatureOf(body), binding, { node, value })) {
      values.set(bound.parameter.key, union(values.get(bound.parameter.key) ?? bound.value, bound.value));
    }
  }
  const table = m.scope.variables.get('psboundparameters')?.value;
  for (const [index, parameter] of body.parameters.entries()) {
    const { key, name } = parameter.variable;
    const mayBind =
      item.kind !== 'text' &&
      item.kind !== 'table' &&
      !binding.bound.has(key) &&
      signatureOf(body).parameters[index]?.sets.some((use) => use.byPropertyName);
    const value = values.get(key) ?? (mayBind ? unknown('input', parameter.variable) : undefined);
    const field = ownVariable(m.scope, name, key);
    if (!beforeInput.has(field) && value) beforeInput.set(field, field.value);
    if (!value) {
      if (beforeInput.has(field)) m.state.set(field, beforeInput.get(field));
      continue;
    }
    const converted = declare(m, parameter, value, node);
    if (table?.kind === 'table') writeField(m.state, table, name, converted, node);
  }
}
