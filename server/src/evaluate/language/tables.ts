import type { ClassDefinition, Node } from '../../syntax/tree';
import { mapOptions, union, unionOf } from '../../values/choice';
import { unknown } from '../../values/holes';
import { known, text } from '../../values/text';
import { absent, type Field, nothing, num, optionsOf, type Table, type Value } from '../../values/value';
import { payForItems } from '../state/costs';
import { newField } from '../state/scope';
import type { State } from '../state/state';

export function newTable(state: State, flavour: Table['flavour'], definition?: ClassDefinition): Table {
  return { kind: 'table', flavour, fields: new Map(), rest: newField('', undefined, undefined, state.newOwner()), definition };
}

/** Gives a table that was just made one of its first fields. */
export function addField(table: Table, name: string, value: Value | undefined, node: Node | undefined): Field {
  const field = newField(name, value, node, table.rest.owner);
  table.fields.set(name.toLowerCase(), field);
  return field;
}

/** Tables that were made by .NET's own constructor, which does not ignore case as `@{ }` does. */
export const caseSensitiveTables = new WeakSet<Table>();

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
  return values.length > 0 ? withoutAbsent(unionOf([...values, unknown('member', node)])) : unknown('member', node);
}

export function readField(table: Table, name: string, node: Node): Value {
  const field = table.fields.get(name.toLowerCase());
  if (field?.value)
    return withoutAbsent(
      field.name !== name && caseSensitiveTables.has(table) ? union(field.value, unknown('member', node)) : field.value,
    );
  // An object's properties are found by a number or a string alike.
  if (table.flavour === 'object' && /^'?\d+'?$/.test(name)) return unknown('member', node);
  return table.rest.value ? unknown('changed', originOf(table.rest.value)) : nothing;
}

/** Whether the table has the key; `undefined` where that depends on the run. */
export function hasField(table: Table, name: string): boolean | undefined {
  const value = table.fields.get(name.toLowerCase())?.value;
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
  const field = table.fields.get(name.toLowerCase()) ?? addField(table, name, undefined, node);
  field.node = node;
  state.set(field, value);
}

/** After code that we cannot see had the table: each field may be as it was, or anything. */
export function forgetTable(state: State, table: Table, by: Node | undefined): void {
  for (const field of liveFields(state, table)) {
    if (!optionsOf(field.value).some((option) => option.kind === 'hole'))
      state.set<Value | undefined>(field, union(field.value, unknown('changed', by)));
  }
  if (!table.rest.value) state.set(table.rest, unknown('changed', by));
}

export function copyTable(state: State, flavour: Table['flavour'], ...sources: readonly Table[]): Table {
  const copy = newTable(state, flavour);
  for (const source of sources) {
    for (const field of liveFields(state, source, 'copy')) addField(copy, field.name, field.value, field.node);
    copy.rest.value ??= source.rest.value;
  }
  return copy;
}

function withoutAbsent(value: Value): Value {
  return value.kind === 'choice' && value.options.includes(absent)
    ? mapOptions(value, (option) => (option === absent ? nothing : option))
    : value;
}

function originOf(value: Value): Node | undefined {
  return value.kind === 'hole' ? (value.origin as Node | undefined) : undefined;
}
