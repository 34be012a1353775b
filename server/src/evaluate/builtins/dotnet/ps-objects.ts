// What PowerShell adds to a custom object: `.PSObject`, and members that are script blocks.
import type { Node } from '../../../syntax/tree';
import { list } from '../../../values/choice';
import { unknown } from '../../../values/holes';
import { text } from '../../../values/text';
import { type Code, type Instance, instance, noOutput, nothing, type Table, type Value } from '../../../values/value';
import { runBlock } from '../../calls/functions';
import { setAutomatic } from '../../calls/parameters';
import type { Argument } from '../../facts/facts';
import { asList } from '../../language/conversions';
import type { MethodCall } from '../../language/methods';
import { toKnownString } from '../../language/strings';
import { copyTable, fieldNamed, forgetTable, hasFixedKeys, liveFields, writeField } from '../../language/tables';
import { Machine } from '../../state/machine';
import { newField, newScope } from '../../state/scope';

export const propertiesType = 'system.collections.psproperties';

export function psObjectOf(m: Machine, object: Table, node: Node): Value {
  const isPlain =
    object.flavour === 'object' &&
    !object.definition &&
    hasFixedKeys(m.state, object) &&
    liveFields(m.state, object).every(({ value }) => !scriptOf(value));
  if (isPlain) return instance('psobject', node, { baseobject: object });
  forgetTable(m.state, object, node);
  return unknown('member', node);
}

function objectOf({ properties }: Instance): Table {
  return properties?.get('baseobject') as Table;
}

export function psObjectProperty(m: Machine, receiver: Instance, key: string, node: Node): Value | undefined {
  const object = objectOf(receiver);
  if (key !== 'properties') return key === 'typenames' ? undefined : void forgetTable(m.state, object, node);
  const items = liveFields(m.state, object, 'copy').map((field) => ({
    ...instance('psvariable', node, { name: text(field.name) }),
    content: field,
  }));
  return {
    ...instance(propertiesType, node, { baseobject: object }),
    content: newField('', list(items), node, m.state.newOwner()),
  };
}

export function propertyNamed(properties: Instance, name: string | undefined): Value | undefined {
  if (name === undefined) return undefined;
  const field = fieldNamed(objectOf(properties), name);
  return asList(properties).items.find((item) => item.kind === 'instance' && item.content === field) ?? nothing;
}

export function callPsObjectMethod(m: Machine, receiver: Instance, { node, key, args: [first] }: MethodCall): Value | undefined {
  const object = objectOf(receiver);
  if (key === 'copy') return copyTable(m.state, 'object', object);
  if (key === 'match' || key === 'item') return undefined;
  writeField(m.state, object, key === 'remove' ? toKnownString(m, first?.value, node) : undefined, undefined, node);
  return key === 'remove' || key === 'add' ? noOutput : undefined;
}

/** The name of a variable that no script can write. Once it is set, some string may have a member of this name. */
export function addedMember(key: string): string {
  return `\0member ${key}`;
}

/** What `Add-Member ScriptMethod` or `ScriptProperty` puts in an object's field. */
export function scriptMember(kind: string, code: Code, node: Node): Value {
  return instance(kind, node, { 'script()': code });
}

function scriptOf(value: Value | undefined): Code | undefined {
  const code = value?.kind === 'instance' ? value.properties?.get('script()') : undefined;
  return code?.kind === 'code' ? code : undefined;
}

export function isScriptMember(object: Table, key: string, kind: 'scriptmethod' | 'scriptproperty'): boolean {
  const value = fieldNamed(object, key)?.value;
  return value?.kind === 'instance' && value.type === kind;
}

export function runScriptMember(
  m: Machine,
  object: Table,
  key: string,
  args: readonly Argument[],
  node: Node,
): Value | undefined {
  const code = scriptOf(fieldNamed(object, key)?.value);
  if (!code) return undefined;
  const { scope } = m;
  const words = args.map((argument) => ({ name: undefined, argument, node: argument.node }));
  m.scope = newScope(m.state, scope, 'local');
  setAutomatic(m, 'this', object);
  const value = m.capture(() => runBlock(m, code, { node, words, input: undefined }, 'child'));
  m.scope = scope;
  return value;
}
