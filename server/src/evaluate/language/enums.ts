import type { EnumDefinition, Node } from '../../syntax/tree';
import { known, text } from '../../values/text';
import { type Instance, instance, type Single, type Value } from '../../values/value';
import type { Machine } from '../state/machine';

export function enumMember(name: string, origin: Node): Instance {
  return instance('enum', origin, { 'tostring()': text(name) });
}

export function memberName(value: Value): string | undefined {
  const name = value.kind === 'instance' && value.type === 'enum' ? value.properties?.get('tostring()') : undefined;
  return name?.kind === 'text' ? known(name) : undefined;
}

/** An enumeration that the script of `at` declares; PowerShell defines these before any statement runs. */
export function findEnum(m: Machine, type: string, at: Node): EnumDefinition | undefined {
  const statements = type.includes('.') ? undefined : m.scripts.get(at.source)?.body.endBlock?.statements;
  return statements?.find((statement): statement is EnumDefinition => statement.kind === 'enum' && statement.name.key === type);
}

/** The member of that name. Members with values of their own may share one, and then show under either name. */
export function memberNamed(definition: EnumDefinition, key: string | undefined, origin: Node): Single | undefined {
  const member = definition.members.find(({ name }) => name.key === key);
  return member && definition.members.every(({ value }) => !value) ? enumMember(member.name.text, origin) : undefined;
}
