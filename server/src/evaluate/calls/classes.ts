import type { ClassDefinition, ClassMethod, Node } from '../../syntax/tree';
import { unknown } from '../../values/holes';
import { no, noOutput, nothing, num, type Table, type Value } from '../../values/value';
import { findEnum } from '../language/enums';
import { bind } from './binding';
import { convert } from '../language/conversions';
import { typeKeyOf } from '../loading/type-keys';
import { payForItems } from '../state/costs';
import { evaluate } from '../language/expressions';
import type { Argument } from '../facts/facts';
import { forgetEffectsOf } from './escapes';
import { follow, isWorthFollowing, skipCall } from './following';
import { activate, frameFor, runBody } from './functions';
import type { Machine } from '../state/machine';
import type { MethodCall } from '../language/methods';
import { passArguments, setAutomatic } from './parameters';
import { define, findDefinition, newScope } from '../state/scope';
import { signatureOf } from '../facts/signatures';
import { addField, forgetTable, liveFields, newTable, writeField } from '../language/tables';

export function defineClass(m: Machine, node: ClassDefinition): void {
  const known = findDefinition(m.scope, 'class', node.name.key);
  if (known?.kind === 'class' && known.node === node) return;
  const statics = newTable(m.state, 'object');
  define(m.state, m.scope, 'class', node.name.key, { kind: 'class', node, home: m.scope, statics });
  initialise(m, statics, node, true);
  for (const member of node.members) {
    if (member.kind !== 'method') continue;
    m.pending.set(member.body, { definition: member, scope: m.scope, guards: m.guards.value });
    if (member.isStatic && member.name.key === node.name.key) forgetTable(m.state, statics, member);
  }
}

function initialise(m: Machine, object: Table, node: ClassDefinition, isStatic: boolean): void {
  for (const member of node.members) {
    if (member.kind !== 'property' || member.isStatic !== isStatic) continue;
    const type = member.type && typeKeyOf(member.type);
    const initial = member.initial && evaluate(m, member.initial);
    const empty = emptyProperty(m, type, member.variable);
    const value = initial && type ? convert(m, initial, type, member.initial ?? member) : (initial ?? empty);
    addField(object, member.variable.name, value, member.initial).type = type;
  }
}

function emptyProperty(m: Machine, type: string | undefined, node: Node): Value {
  if (type === 'system.boolean') return no;
  if (type && (/^system\.(int\d+|double)$/.test(type) || findEnum(m, type, node))) return convert(m, num(0), type, node);
  return !type || type === 'system.string' || type.endsWith('[]') ? nothing : unknown('member', node);
}

export function construct(m: Machine, node: ClassDefinition, args: readonly Argument[], site: Node): Table {
  const object = newTable(m.state, 'object', { definition: node });
  // An initial value may construct its own class.
  const isFollowed = m.depth < 60;
  const line = lineage(m, node);
  for (const one of isFollowed ? line.toReversed() : []) initialise(m, object, one, false);
  runConstructors(m, line, object, args, site);
  if (!isFollowed || line.at(-1)?.bases.length !== 0) forgetTable(m.state, object, site);
  return object;
}

/** A constructor runs its base's first: with the arguments of `: base(...)`, or else with none. */
function runConstructors(
  m: Machine,
  [own, ...bases]: readonly ClassDefinition[],
  object: Table,
  args: readonly Argument[],
  site: Node,
): void {
  if (!own) return;
  const [only, rival] = overloads(own, own.name.key, false, args.length);
  const runBase = (): void =>
    runConstructors(
      m,
      bases,
      object,
      (only?.baseArgs ?? []).map((node) => ({ node, value: evaluate(m, node) })),
      site,
    );
  if (rival) {
    forgetTable(m.state, object, site);
    for (const { body } of overloads(own, own.name.key, false, args.length)) forgetEffectsOf(m, body, m.scope, site);
  } else if (only) runMethod(m, own, only, object, args, site, bases.length > 0 ? runBase : undefined);
  else runBase();
}

/** `[Class]@{ Name = 'value' }`. */
export function constructFromTable(m: Machine, node: ClassDefinition, properties: Table, site: Node): Value {
  if (overloads(node, node.name.key, false, 1).length > 0) return unknown('operation', site);
  const object = construct(m, node, [], site);
  for (const { name, value, node: given } of liveFields(m.state, properties, 'copy')) {
    const field = object.fields.get(name.toLowerCase());
    if (!field) return unknown('operation', site);
    writeField(m.state, object, name, field.type ? convert(m, value, field.type, given ?? site) : value, given ?? site);
  }
  return object;
}

const maxLineage = 32;

/** The class and those of its bases that the script defines, nearest first. */
function lineage(m: Machine, node: ClassDefinition): ClassDefinition[] {
  const line = new Set([node]);
  for (const { bases, members } of line) {
    payForItems(m, members.length, 'read');
    const definition = bases[0] && findDefinition(m.scope, 'class', bases[0].key);
    if (definition?.kind === 'class' && line.size < maxLineage) line.add(definition.node);
  }
  return [...line];
}

export function callMethod(
  m: Machine,
  node: ClassDefinition,
  object: Table | undefined,
  { node: site, key, args }: Omit<MethodCall, 'node'> & { readonly node: Node },
): Value | undefined {
  // `([Base] $this).Method()` calls the base's own.
  const cast =
    site.kind === 'invocation' && site.receiver.kind === 'parentheses' && site.receiver.inner.kind === 'cast'
      ? site.receiver.inner
      : undefined;
  const line = lineage(m, node);
  const start =
    cast?.operand.kind === 'variable' && cast.operand.key === 'this'
      ? line.findIndex(({ name }) => name.key === cast.type.key)
      : 0;
  const [owner, other] = line.slice(Math.max(start, 0)).filter((one) => overloads(one, key, !object, args.length).length > 0);
  const [method, rival] = owner ? overloads(owner, key, !object, args.length) : [];
  // A base's method with other parameter types is an overload, not overridden.
  if (owner && method && !rival && !(other && args.length > 0)) return runMethod(m, owner, method, object, args, site);
  for (const one of owner ? line : [])
    for (const { body } of overloads(one, key, !object, args.length)) forgetEffectsOf(m, body, m.scope, site);
  return undefined;
}

function overloads(node: ClassDefinition, key: string, isStatic: boolean, count: number): ClassMethod[] {
  return node.members.filter(
    (member): member is ClassMethod =>
      member.kind === 'method' &&
      member.name.key === key &&
      member.isStatic === isStatic &&
      member.body.parameters.length === count,
  );
}

function runMethod(
  m: Machine,
  owner: ClassDefinition,
  method: ClassMethod,
  object: Table | undefined,
  args: readonly Argument[],
  site: Node,
  runBase?: () => void,
): Value {
  const { body, returnType } = method;
  const definition = findDefinition(m.scope, 'class', owner.name.key);
  const home = definition?.kind === 'class' ? definition.home : m.scope;
  const call = {
    node: site,
    words: args.map((argument) => ({ name: undefined, argument, node: argument.node })),
    input: undefined,
  };
  const value = m.capture(() => {
    const isFollowed =
      isWorthFollowing(m, body, call) &&
      follow(m, body, () =>
        activate(
          m,
          frameFor(m, 'function', method.name.text, body, call),
          () => newScope(m.state, home, 'local'),
          () => {
            if (object) setAutomatic(m, 'this', object);
            const { output, methodOutput } = m;
            m.methodOutput = { body, output };
            m.output = undefined;
            const binding = bind(signatureOf(body), call.words, false);
            if (runBase) passArguments(m, body, binding);
            runBase?.();
            runBody(m, body, binding, call);
            m.output = output;
            m.methodOutput = methodOutput;
          },
        ),
      );
    if (isFollowed) return;
    if (object) forgetTable(m.state, object, site);
    skipCall(m, body, home, call);
  });
  return !returnType || returnType.key === 'void' ? noOutput : convert(m, value, typeKeyOf(returnType), site);
}
