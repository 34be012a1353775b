// A function that hands a script block to Invoke-Command for another machine, or a command that the user says does so.
import { matchesWildcard } from '../../paths/wildcards';
import type { Command, Expression, Node, ScriptBlock, Variable } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { unknown } from '../../values/holes';
import { argumentsOfBlock, remoteTargets, runElsewhere } from '../builtins/cmdlets/jobs';
import type { Binding } from '../facts/facts';
import { perObject } from '../facts/memo';
import type { Machine } from '../state/machine';
import { findDefinition, type Scope } from '../state/scope';
import type { Call } from './words';

/** How many helpers may pass a block on, one to the next. */
const maxHops = 3;

/** The commands that a body gives each of its variables to. */
const takersIn = perObject((body: ScriptBlock) => {
  const commands: Command[] = [];
  /** By the variable that holds a table: its keys, with the variables that they are set to. */
  const tables = new Map<string, Map<string, Node>>();
  const setKey = (table: Node, key: Expression, value: Node): void => {
    if (table.kind !== 'variable' || key.kind !== 'string') return;
    tables.set(table.key, (tables.get(table.key) ?? new Map<string, Node>()).set(key.value.toLowerCase(), value));
  };
  walk(body, (node) => {
    if (node.kind === 'command') commands.push(node);
    if (node.kind !== 'assignment') return;
    const { left, right } = node;
    if (left.kind === 'member' || left.kind === 'index')
      setKey(left.receiver, left.kind === 'member' ? left.member : left.index, right);
    else if (right.kind === 'hashtable') for (const { key, value } of right.entries) setKey(left, key, value);
  });
  return commands.map(({ key, elements }) => {
    const splats = elements.flatMap((one) => (one.kind === 'variable' && one.splatted ? [...(tables.get(one.key) ?? [])] : []));
    const names = [
      ...elements.flatMap((one) => (one.kind === 'commandParameter' ? one.key : [])),
      ...splats.map(([name]) => name),
    ];
    const values = [
      ...elements.map((one) => (one.kind === 'commandParameter' ? one.argument : one)),
      ...splats.map(([, one]) => one),
    ];
    const isRemote =
      (key === 'invoke-command' || key === 'icm') &&
      names.some((name) => remoteTargets.some((one) => one.startsWith(name) && name.length > 3));
    return { key, isRemote, variables: values.filter((one): one is Variable => one?.kind === 'variable').map((one) => one.key) };
  });
});

/** All that is read of a function to tell where it sends a block. */
export function takersOfParameters(body: ScriptBlock): unknown[] {
  const parameters = new Set(body.parameters.map(({ variable }) => variable.key));
  return takersIn(body)
    .map((taker) => ({ ...taker, variables: taker.variables.filter((key) => parameters.has(key)) }))
    .filter(({ variables }) => variables.length > 0);
}

function isListed(m: Machine, key: string | undefined): boolean {
  return key !== undefined && (m.assumptions.remoteCommands?.some((pattern) => matchesWildcard(pattern, key, false)) ?? false);
}

function sendsAway(m: Machine, body: ScriptBlock, home: Scope, parameter: string, hops: number): boolean {
  m.visits.consult(body);
  return takersIn(body).some(({ key, isRemote, variables }) => {
    if (!variables.includes(parameter)) return false;
    if (isRemote || isListed(m, key)) return true;
    const next = key !== undefined && hops < maxHops ? findDefinition(home, 'function', key) : undefined;
    if (next?.kind !== 'function') return false;
    const blocks = next.node.body.parameters.filter(({ type }) => type?.key.endsWith('scriptblock'));
    return blocks.some(({ variable }) => sendsAway(m, next.node.body, next.home, variable.key, hops + 1));
  });
}

/** Runs the blocks that a call sends to another machine as if there, and gives the call without them. */
export function withoutRemoteBlocks(
  m: Machine,
  key: string,
  call: Call,
  helper?: { readonly body: ScriptBlock; readonly home: Scope; readonly binding: Binding },
): Call {
  if (!call.words.some(({ argument }) => argument?.value.kind === 'code')) return call;
  const isSent = (node: Node): boolean => {
    const bound = [...(helper?.binding.bound.values() ?? [])].find((one) => one.node === node);
    return isListed(m, key) || (!!helper && !!bound && sendsAway(m, helper.body, helper.home, bound.parameter.key, 0));
  };
  const bound = helper?.binding.bound;
  const given = bound?.has('argumentlist')
    ? argumentsOfBlock({ node: call.node, bound, input: undefined })
    : { node: call.node, words: [], input: undefined, incomplete: true };
  const words = call.words.map((word) => {
    const { argument } = word;
    if (argument?.value.kind !== 'code' || !isSent(argument.node)) return word;
    const code = argument.value;
    m.capture(() =>
      runElsewhere(m, 'remote', code, {
        node: call.node,
        name: key,
        given,
      }),
    );
    return { ...word, argument: { node: argument.node, value: unknown('input', argument.node) } };
  });
  return words.every((word, index) => word === call.words[index]) ? call : { ...call, words };
}
