import type { EnumDefinition, Node } from '../../syntax/tree';
import { unknown } from '../../values/holes';
import { known, text } from '../../values/text';
import { type Instance, instance, num, type Single, type Value } from '../../values/value';
import { Machine } from '../state/machine';

export function enumMember(name: string, origin: Node, number?: number): Instance {
  return instance('enum', origin, { 'tostring()': text(name), ...(number === undefined ? {} : { value__: num(number) }) });
}

export function memberName(value: Value): string | undefined {
  const name = value.kind === 'instance' && value.type === 'enum' ? value.properties?.get('tostring()') : undefined;
  return name?.kind === 'text' ? known(name) : undefined;
}

export function memberNumber(value: Value): number | undefined {
  const number = value.kind === 'instance' && value.type === 'enum' ? value.properties?.get('value__') : undefined;
  return number?.kind === 'number' ? number.value : undefined;
}

/** An enumeration that the script of `at` declares; PowerShell defines these before any statement runs. */
export function findEnum(m: Machine, type: string, at: Node): EnumDefinition | undefined {
  const statements = type.includes('.') ? undefined : m.scripts.get(at.source)?.body.endBlock?.statements;
  return statements?.find((statement): statement is EnumDefinition => statement.kind === 'enum' && statement.name.key === type);
}

/** In the order of their numbers. None if a number is computed, or if two share one and so show under either name. */
export function enumMembers({ members }: EnumDefinition, origin: Node): Instance[] | undefined {
  const names = new Map<number, string>();
  let number = -1;
  for (const { name, value } of members) {
    if (value && value.kind !== 'number') return undefined;
    number = value ? value.value : number + 1;
    names.set(number, name.text);
  }
  return names.size < members.length
    ? undefined
    : [...names].sort(([a], [b]) => a - b).map(([value, name]) => enumMember(name, origin, value));
}

export function memberNamed(definition: EnumDefinition, key: string | undefined, origin: Node): Single | undefined {
  return enumMembers(definition, origin)?.find((member) => memberName(member)?.toLowerCase() === key);
}

export function toEnum(m: Machine, definition: EnumDefinition, value: Single, site: Node): Value {
  if (value.kind === 'null' || value.kind === 'hole' || memberName(value) !== undefined) return value;
  const key = value.kind === 'text' ? known(value)?.toLowerCase() : undefined;
  const found =
    value.kind === 'number'
      ? enumMembers(definition, site)?.find((member) => memberNumber(member) === value.value)
      : memberNamed(definition, key, site);
  // A name may be shortened.
  const isStranger =
    key !== undefined && /^[a-z]\w*$/.test(key) && !definition.members.some(({ name }) => name.key.startsWith(key));
  return found ?? (isStranger ? m.fail(site, `${definition.name.text} has no member of this name.`) : unknown('operation', site));
}
