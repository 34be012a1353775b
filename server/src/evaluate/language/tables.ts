import type { Node } from '../../syntax/tree';
import { mapOptions, union, unionOf } from '../../values/choice';
import { unknown } from '../../values/holes';
import { known, text } from '../../values/text';
import { absent, type Field, nothing, num, optionsOf, type Table, type Value } from '../../values/value';
import { payForItems } from '../state/costs';
import { newField } from '../state/scope';
import type { State } from '../state/state';

export function newTable(
  state: State,
  flavour: Table['flavour'],
  traits: Partial<Pick<Table, 'definition' | 'isCaseSensitive' | 'valueType'>> = {},
): Table {
  const { definition, isCaseSensitive = false, valueType } = traits;
  const rest = newField('', undefined, undefined, state.newOwner());
  return { kind: 'table', flavour, fields: new Map(), rest, definition, isCaseSensitive, valueType };
}

function slotOf(table: Table, name: string): string {
  return table.isCaseSensitive ? name : name.toLowerCase();
}

export function fieldNamed(table: Table, name: string): Field | undefined {
  return table.fields.get(slotOf(table, name));
}

/** An entry of an ordered table, by its position. */
export function fieldAt(state: State, table: Table, index: number): LiveField | undefined {
  return hasFixedKeys(state, table) ? liveFields(state, table)[index] : undefined;
}

/** Gives a table that was just made one of its first fields. */
export function addField(table: Table, name: string, value: Value | undefined, node: Node | undefined): Field {
  const field = newField(name, value, node, table.rest.owner);
  table.fields.set(slotOf(table, name), field);
  return field;
}

export function keyOf(value: Value): string | undefined {
  if (value.kind === 'number') return String(value.value);
  const name = value.kind === 'text' ? known(value) : undefined;
  return name === undefined ? undefined : keyOfName(name);
}

/** `1` and `'1'` are different keys, so the string keeps its quotes. */
export function keyOfName(name: string): string {
  const first = name.charCodeAt(0);
  return first >= 48 && first <= 57 && /^\d+$/.test(name) ? `'${name}'` : name;
}

/** The key of a field, as the script wrote it. */
export function keyAsValue({ name }: Field): Value {
  return /^\d+$/.test(name) ? num(Number(name)) : text(name.replace(/^'(\d+)'$/, '$1'));
}

type LiveField = Field & { value: Value };

/** `work` is what the caller does with each. */
export function liveFields(state: State, table: Table, work: 'read' | 'copy' = 'read'): LiveField[] {
  payForItems(state.meter, table.fields.size, work);
  return [...table.fields.values()].filter((field): field is LiveField => field.value !== undefined);
}

/** As `readField`, but a key that is not known may be any. */
export function readKey(state: State, table: Table, name: string | undefined, node: Node): Value {
  if (name !== undefined) return readField(table, name, node);
  const values = table.rest.value ? [] : liveFields(state, table, 'copy').map((field) => field.value);
  return values.length > 0
    ? withoutAbsent(unionOf([...values, unknown('member', node)]), () => nothing)
    : unknown('member', node);
}

export function readField(table: Table, name: string, node: Node): Value {
  const field = fieldNamed(table, name);
  const missing = (): Value => (table.rest.value ? unknown('changed', originOf(table.rest.value)) : nothing);
  if (field?.value) return withoutAbsent(field.value, missing);
  // An object's properties are found by a number or a string alike.
  if (table.flavour === 'object' && /^'?\d+'?$/.test(name)) return unknown('member', node);
  return missing();
}

/** Whether the table has the key; `undefined` where that depends on the run. */
export function hasField(table: Table, name: string): boolean | undefined {
  const value = fieldNamed(table, name)?.value;
  if (!value) return table.rest.value ? undefined : false;
  return optionsOf(value).includes(absent) ? undefined : true;
}

/** Whether its keys are the same on every run. */
export function hasFixedKeys(state: State, table: Table): boolean {
  return !table.rest.value && liveFields(state, table).every((field) => !optionsOf(field.value).includes(absent));
}

/** Sets a key, or with no value removes it. A key that is not known may be any. */
export function writeField(state: State, table: Table, name: string | undefined, value: Value | undefined, node: Node): void {
  if (name === undefined) return forgetTable(state, table, node);
  const field = fieldNamed(table, name) ?? addField(table, name, undefined, node);
  // A key that was removed comes back at the end.
  if (!field.value && table.fields.delete(slotOf(table, name))) table.fields.set(slotOf(table, name), field);
  if (value) field.node = node;
  state.set(field, value);
}

/** After code that we cannot see had the table: each field may be as it was, or anything. */
export function forgetTable(state: State, table: Table, by: Node | undefined): void {
  const tables = new Set([table]);
  for (const one of tables) {
    for (const field of liveFields(state, one)) {
      const options = optionsOf(field.value);
      for (const option of options) if (option.kind === 'table') tables.add(option);
      if (!options.some(({ kind }) => kind === 'hole'))
        state.set<Value | undefined>(field, union(field.value, unknown('changed', by)));
    }
    if (!one.rest.value) state.set(one.rest, unknown('changed', by));
  }
  payForItems(state.meter, tables.size, 'copy');
}

export function copyTable(state: State, flavour: Table['flavour'], ...sources: readonly Table[]): Table {
  const copy = newTable(state, flavour, {
    isCaseSensitive: flavour !== 'object' && sources.length === 1 && sources[0]?.isCaseSensitive,
  });
  for (const source of sources) {
    for (const field of liveFields(state, source, 'copy')) addField(copy, field.name, field.value, field.node);
    copy.rest.value ??= source.rest.value;
  }
  return copy;
}

function withoutAbsent(value: Value, missing: () => Value): Value {
  return value.kind === 'choice' && value.options.includes(absent)
    ? mapOptions(value, (option) => (option === absent ? missing() : option))
    : value;
}

function originOf(value: Value): Node | undefined {
  return value.kind === 'hole' ? (value.origin as Node | undefined) : undefined;
}
