import { instanceMember } from '../../catalog/dotnet';
import type { Invocation } from '../../syntax/tree';
import { mapOptions, unionFor } from '../../values/choice';
import { formatNumber } from '../../values/dotnet/format';
import { isStringMethod } from '../../values/dotnet/strings';
import { unknown } from '../../values/holes';
import { textFrom } from '../../values/text';
import { instance, noOutput, nothing, type Single, type Value } from '../../values/value';
import { callCollectionMethod, callListMethod, listType } from '../builtins/dotnet/collections';
import { callItemMethod } from '../builtins/dotnet/items';
import { callCodeMethod, callObjectMethod } from '../builtins/dotnet/objects';
import { callPsObjectMethod, isScriptMember, propertiesType, runScriptMember } from '../builtins/dotnet/ps-objects';
import { callStatic } from '../builtins/dotnet/statics';
import { callTextMethod } from '../builtins/dotnet/string-methods';
import { callTableMethod } from '../builtins/dotnet/table-methods';
import { callMethod } from '../calls/classes';
import { handOver } from '../calls/escapes';
import { useDotnetArguments } from '../calls/uses';
import type { Argument } from '../facts/facts';
import { payForReading } from '../state/costs';
import type { Machine } from '../state/machine';
import { asList } from './conversions';
import { throwError } from './errors';
import { evaluate } from './expressions';
import { iterate } from './loops';
import { eachItem, memberKey } from './members';
import { fromOutcome, toKnownString, toText } from './strings';
import { forgetTable } from './tables';

/** A method call with its arguments evaluated. */
export interface MethodCall {
  readonly node: Invocation;
  readonly key: string;
  readonly args: readonly Argument[];
}

const textMethodsOnUnknowns = new Set(['trim', 'trimend', 'trimstart', 'substring', 'replace', 'tolower', 'toupper', 'tostring']);

/** These give nothing, whatever they are called on. */
const voidMethods = new Set(['dispose', 'close', 'flush']);

export function evaluateInvocation(m: Machine, node: Invocation): Value {
  const receiver = evaluate(m, node.receiver);
  const key = memberKey(m, node) ?? '';
  const args = node.args.map((argument) => ({ node: argument, value: evaluate(m, argument) }));
  m.facts.members.push({ node, key, receiver, args, at: m.now() });
  payForReading(m, receiver);
  for (const { value } of args) payForReading(m, value);
  const call = { node, key, args };
  // .NET may call a block that it is given, and fill a `[ref]`. What does so here for real is left alone.
  const isRun =
    receiver.kind === 'code' || (receiver.kind === 'table' && receiver.definition) || /^(foreach|where|add|set_item)$/.test(key);
  if (!isRun) for (const { value } of args) handOver(m, value, node);
  if (receiver.kind !== 'choice') return invoke(m, receiver, call);
  const results: Value[] = [];
  m.fork(receiver.options, (option) => results.push(invoke(m, option, call)));
  return unionFor(receiver, results);
}

export function invoke(m: Machine, receiver: Single, call: MethodCall): Value {
  const result = method(m, receiver, call);
  if (result) return result;
  m.risks++;
  if (receiver.kind === 'table') forgetTable(m.state, receiver, call.node);
  // .NET may keep a table that it is given, or give it back under another name.
  if (receiver.kind === 'type')
    for (const { value } of call.args) if (value.kind === 'table') forgetTable(m.state, value, call.node);
  const member = receiver.kind === 'instance' ? instanceMember(receiver.type, call.key, call.args.length) : undefined;
  if (member) useDotnetArguments(m, member, call.args, call.node);
  if (call.args.length === 0 && voidMethods.has(call.key)) return noOutput;
  return member?.returns ? instance(member.returns, call.node) : unknown('member', call.node);
}

function isTextOnly(key: string): boolean {
  return isStringMethod(key) && key !== 'tostring' && key !== 'equals';
}

function method(m: Machine, receiver: Single, call: MethodCall): Value | undefined {
  const { node, key, args } = call;
  if (node.isStatic) return receiver.kind === 'type' ? callStatic(m, receiver.type, call) : undefined;
  // A `List` has a `ForEach` of its own, which passes each item as an argument.
  if (key === 'foreach' && receiver.kind === 'instance' && receiver.type.startsWith(listType) && args[0]?.value.kind === 'code') {
    const code = args[0].value;
    m.capture(() =>
      iterate(m, asList(receiver), (value) => callCodeMethod(m, code, { node, key: 'invoke', args: [{ node, value }] })),
    );
    return noOutput;
  }
  if (receiver.kind !== 'list' && (key === 'foreach' || key === 'where') && receiver.kind !== 'null')
    return callListMethod(m, asList(receiver), call);
  switch (receiver.kind) {
    case 'text':
      return callTextMethod(m, receiver, call);
    case 'hole':
      if (key === 'throwterminatingerror') return void throwError(m, unknown('input', node), node);
      return textMethodsOnUnknowns.has(key) && (key !== 'tostring' || args.length === 0)
        ? callTextMethod(m, textFrom(receiver), call)
        : undefined;
    case 'null':
      return node.nullConditional ? nothing : m.fail(node, 'A method cannot be called on $null.');
    case 'table':
      if (isScriptMember(receiver, key, 'scriptmethod')) return runScriptMember(m, receiver, key, args, node);
      return receiver.definition ? callMethod(m, receiver.definition, receiver, call) : callTableMethod(m, receiver, call);
    case 'item':
      if (isTextOnly(key) && key !== 'replace') return m.fail(node, 'A file object is not a string; use its FullName.');
      return key === 'tostring' ? toText(m, receiver, node.receiver) : callItemMethod(m, receiver, call);
    case 'code':
      return callCodeMethod(m, receiver, call);
    case 'instance':
      if (receiver.type === 'psobject' || receiver.type === propertiesType) return callPsObjectMethod(m, receiver, call);
      return receiver.content && receiver.type !== 'psvariable'
        ? callCollectionMethod(m, receiver, receiver.content, call)
        : callObjectMethod(m, receiver, call);
    case 'list':
      if (key === 'tostring' && !receiver.open) return unknown('member', node);
      return (
        callListMethod(m, receiver, call) ?? eachItem(receiver, (item) => mapOptions(item, (option) => invoke(m, option, call)))
      );
    case 'pathInfo':
    case 'boolean':
    case 'number': {
      if (receiver.kind === 'pathInfo' && isTextOnly(key)) return m.fail(node, 'A PathInfo is not a string; use its Path.');
      const [first] = args;
      if (key !== 'tostring' || args.length > 1) return undefined;
      if (!first) return toText(m, receiver, node.receiver);
      const style = toKnownString(m, first.value, first.node);
      return receiver.kind === 'number' && style !== undefined
        ? fromOutcome(m, formatNumber(receiver.value, style), node)
        : undefined;
    }
    case 'type':
    case 'length':
      return undefined;
  }
}
