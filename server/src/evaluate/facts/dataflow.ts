// Where was this set, and what uses it?
import { countWhile } from '../../syntax/bisect';
import { contains } from '../../syntax/positions';
import type { Node, Variable } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { type Consumer, consumerIn } from './consumers';
import type { Analysis, Moment, PathUse, VariableDefinition, VariableScope } from './facts';
import { callsAt, indexBy, usesOfArgument } from './selection';
import { alwaysPrecedes, entryOf, mayPrecede } from './sequence';
import { keyOfVariable, readsOf } from './variables';

export type { Consumer } from './consumers';

/** Each time that a variable of this key got a value, in any scope. */
export const definitionsNamed = indexBy('definitions', ({ key }) => [key]);

const maxDefinitions = 64;

/** The definitions that may have given the variable its value at this moment, the latest first. */
export function definitionsOf(analysis: Analysis, variable: Variable, at: Moment): VariableDefinition[] {
  const all = definitionsNamed(analysis, keyOfVariable(variable));
  const end = countWhile(all, (one) => one.at.order < at.order);
  const found: VariableDefinition[] = [];
  for (const one of all.slice(Math.max(end - maxDefinitions, 0), end).reverse()) {
    if (!isVisible(one.scope, variable.scope === 'script' ? at.scope.script : at.scope)) continue;
    // A function that is run in isolation comes after all of the script's statements.
    const isOnOneRun = entryOf(one.at.frame) === entryOf(at.frame);
    if (isOnOneRun ? !mayPrecede(one.at, at) : entryOf(one.at.frame).kind !== 'script') continue;
    if (!found.some(({ from }) => from === one.from)) found.push(one);
    if (isOnOneRun ? alwaysPrecedes(one.at, at) : !one.at.branch) break;
  }
  return found;
}

function isVisible(scope: VariableScope | undefined, from: VariableScope | undefined): boolean {
  return scope === from || !scope || (from !== undefined && isVisible(scope, from.parent));
}

const maxHops = 8;

/** The expression behind a node: what its parentheses hold, or what gave its variable its value, as long as there is only one. */
export function sourceOf(analysis: Analysis, node: Node, at: Moment, hops = 0): Node {
  const [inner, more] =
    node.kind === 'parentheses'
      ? [node.inner]
      : node.kind === 'subexpression'
        ? node.statements
        : node.kind === 'template'
          ? node.parts
          : [];
  if (inner && !more && inner.kind !== 'templateText') return sourceOf(analysis, inner, at, hops);
  const [only, other] = node.kind === 'variable' && hops < maxHops ? definitionsOf(analysis, node, at) : [];
  if (!only || other) return node;
  const taking = consumerOf(analysis, only.from);
  const isPartial = taking.kind === 'iterated' || (taking.node.kind === 'assignment' && taking.node.operator !== '=');
  return isPartial || only.from === only.target ? node : sourceOf(analysis, only.from, only.at, hops + 1);
}

/** What takes the result of an expression or command where it stands. */
export function consumerOf({ script }: Pick<Analysis, 'script'>, node: Node): Consumer {
  const chain = node.source === script.source ? nodesAt(script.body, node.start, node.end) : [];
  const index = chain.indexOf(node);
  return index < 0 ? unknownConsumer(node) : consumerIn(chain.slice(0, index + 1));
}

function unknownConsumer(node: Node): Consumer {
  return { kind: 'unknown', node, expression: node, given: node, name: undefined, variable: undefined };
}

const maxFollowed = 100;

/** What takes the result in the end: it is followed through variables, and into and out of the script's own functions. */
export function consumersOf(analysis: Analysis, node: Node): Consumer[] {
  return follow(analysis, node, () => false);
}

/** Commands and members that give a path made from the one that they get. */
const pathSteps = new Set<string | undefined>(
  'join-path split-path combine join getfullpath getdirectoryname path providerpath fullname tostring trim trimend replace -replace -f'.split(
    ' ',
  ),
);

/** The same as `consumersOf`, and also what takes the longer texts and the paths that are made of the result. */
export function consumersOfPath(analysis: Analysis, node: Node): Consumer[] {
  return follow(analysis, node, ({ kind, name }) => kind === 'text' || pathSteps.has(name));
}

/** The uses of paths that the result goes into, whole or as a part. */
export function pathUsesOf(analysis: Analysis, node: Node): PathUse[] {
  const consumers = consumersOfPath(analysis, node);
  const argumentsOf = ({ given, expression }: Consumer): readonly Node[] =>
    given.kind === 'array' ? [given, ...given.elements.filter((one) => contains(one, expression))] : [given];
  return [...new Set(consumers.flatMap(argumentsOf))].flatMap((given) => usesOfArgument(analysis, given));
}

/** Whether a path leaves the code that can be seen: it is stored, returned, or given to a call that this run makes and cannot follow. */
export function goesOutOfSight(analysis: Analysis, node: Node): boolean {
  return consumersOfPath(analysis, node).some(
    ({ kind, node: taker }) =>
      kind === 'stored' ||
      kind === 'output' ||
      callsAt(analysis, taker).some(({ callee, key }) => callee === 'unknown' && !key.startsWith('write-')),
  );
}

/** Whether a `foreach` or a pipeline takes this very expression item by item. */
export function isLoopedOver(analysis: Pick<Analysis, 'script'>, node: Node): boolean {
  return /^(iterated|piped)$/.test(consumerOf(analysis, node).kind);
}

/** Whether the script does nothing with the result but ask whether there is one. */
export function isOnlyTested(analysis: Analysis, node: Node): boolean {
  const consumers = consumersOf(analysis, node);
  return consumers.length > 0 && consumers.every(({ kind }) => kind === 'tested');
}

/** Whether the script asks anywhere if the result is empty. `properties` are those to follow it into; `own` is a command that does not count. */
export function isEverTested(analysis: Analysis, node: Node, properties: readonly string[] = [], own?: string): boolean {
  return follow(analysis, node, ({ name }) => name === '[]' || properties.includes(name ?? '')).some(
    ({ kind, name }) => kind === 'tested' || kind === 'unknown' || name === 'count' || (name === 'test-path' && name !== own),
  );
}

function follow(analysis: Analysis, start: Node, passesOn: (consumer: Consumer) => boolean): Consumer[] {
  const found: Consumer[] = [];
  const nodes = new Set([start]);
  for (const node of nodes) {
    if (nodes.size > maxFollowed) return [...found, unknownConsumer(node)];
    const consumer = consumerOf(analysis, node);
    const next = nextHolders(analysis, consumer);
    if (!next) found.push(consumer.kind === 'assigned' ? unknownConsumer(node) : consumer);
    for (const one of next ?? (passesOn(consumer) ? [consumer.node] : [])) nodes.add(one);
  }
  return found;
}

const callsOfBody = indexBy('commands', ({ definition }): Node[] => (definition ? [definition.body] : []));

/** The expressions that have the value next; undefined where it ends here. */
function nextHolders(analysis: Analysis, { kind, node, given, variable }: Consumer): readonly Node[] | undefined {
  const { script } = analysis;
  if (variable) return readsOf(script, variable);
  const calls = kind === 'output' ? callsOfBody(analysis, node) : [];
  if (calls.length > 0) return calls.slice(0, maxFollowed).map((call) => call.node);
  const [call] = kind === 'argument' ? callsAt(analysis, node) : [];
  const bound = call?.definition && [...(call.binding?.bound.values() ?? [])].find((one) => one.node === given);
  const parameter = bound && call.definition.body.parameters.find((one) => one.variable.key === bound.parameter.key);
  return parameter?.source === script.source ? readsOf(script, parameter.variable) : undefined;
}
