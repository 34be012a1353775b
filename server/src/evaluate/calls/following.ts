import { textOf } from '../../syntax/positions';
import type { ScriptBlock } from '../../syntax/tree';
import { unknown } from '../../values/holes';
import { isFull, looksLikePath } from '../../values/path-facts';
import { loneHole } from '../../values/text';
import { type Single } from '../../values/value';
import { effectsOf } from '../../syntax/effects';
import type { Frame } from '../facts/facts';
import { type Machine } from '../state/machine';
import { type Scope } from '../state/scope';
import { isBarred } from '../state/visits';
import { forgetContents, forgetEffectsOf, forgetVariable, handOver } from './escapes';
import { takersOfParameters } from './remote-helpers';
import { singlesOf } from './uses';
import { argumentsOf, type Call } from './words';
import { forgetDisk } from './accesses';

// Which calls are followed with their real arguments. One that is not gives an unknown, and its function is still run in isolation.

const maxCallDepth = 24;
/** Leaves a function room for its own nesting, below the limit on the depth of evaluation. */
const maxDepthOfCall = 250;

/** The steps that one call from the script's own code may take, with all the calls under it. */
const stepsPerCall = 1500;

const maxOverdraft = 2 * stepsPerCall;
/** Sizes of a body, in nodes. */
const shortFunction = 80;
const longFunction = 240;
const hugeFunction = 800;

export function isWorthFollowing(m: Machine, body: ScriptBlock, call: Call): boolean {
  if (isBarred(m.visits.peek(body))) return false;
  const { size } = effectsOf(body);
  const isWanted = m.output !== undefined;
  if (size < shortFunction && (isWanted || m.doubt === 0 || alwaysLeaves(body))) return true;
  const args: Single[] = [];
  for (const { argument } of call.words) if (argument) args.push(...singlesOf(argument.value));
  if (size < shortFunction && args.some(({ kind }) => kind === 'code')) return true;

  const isSuspect = args.some((value) => maySurprise(m, value));
  const isOwn = body.source === call.node.source;
  // Deep in a chain of calls, unknown arguments tell little that running the function in isolation does not.
  const isIdle =
    m.callLimit > 0 && !isWanted && !args.some((value) => value.kind === 'table' || (value.kind === 'text' && !loneHole(value)));
  let allowed = isSuspect || (isWanted && m.doubt === 0) ? 24 : isIdle ? 1 : 6;
  if (size >= longFunction) allowed = size > hugeFunction && !isOwn ? 0 : isSuspect ? 2 : Number(isOwn);
  if (handsOverLine(body) && args.some(holdsPath)) allowed = Math.max(allowed, size > hugeFunction ? 4 : 24);
  const { reached, followed, isRead } = m.visits.consult(body);
  if (followed < allowed) m.visits.set(body, { reached, followed: followed + 1, isRead });
  return followed < allowed || (size < shortFunction && isSuspect);
}

/** All that a run takes from a function that it does not enter, and all that decides whether it does. */
export function outlineOf(body: ScriptBlock): string {
  const { calls, changed, mutates, setsProcessDirectory, size } = effectsOf(body);
  return JSON.stringify([
    [[...body.attributes, ...body.parameters].map(textOf), !body.dynamicParamBlock],
    [[...calls], [...changed], mutates, setsProcessDirectory, takersOfParameters(body)],
    [size < shortFunction, size < longFunction, size > hugeFunction, alwaysLeaves(body), handsOverLine(body)],
  ]);
}

/** A function such as `abort` makes a guard of the branch that calls it. */
function alwaysLeaves({ endBlock }: ScriptBlock): boolean {
  return endBlock?.statements.some((statement) => statement.kind === 'jump' && statement.keyword !== 'return') ?? false;
}

/** What such a helper does with a path depends on the quotes that its caller has put around it. */
function handsOverLine(body: ScriptBlock): boolean {
  const { calls, setsArguments } = effectsOf(body);
  return setsArguments || ['start-process', 'invoke-expression', 'iex', 'cmd', 'cmd.exe'].some((name) => calls.has(name));
}

function holdsPath(value: Single): boolean {
  return (
    value.kind === 'text' &&
    value.pieces.some((piece) => (piece.kind === 'hole' ? piece.form === 'full' : piece.text.includes('\\')))
  );
}

function maySurprise(m: Machine, value: Single): boolean {
  if (value.kind !== 'text') return value.kind === 'item' || value.kind === 'pathInfo';
  return !isFull(value, m.platform) && looksLikePath(value);
}

/** Runs a call if the steps set aside for calls allow. Recursion is followed only while no unknown branch decides it. */
export function follow(m: Machine, body: ScriptBlock, run: () => void): boolean {
  if (m.depth > maxDepthOfCall) return false;
  let depth = 0;
  for (let frame: Frame | undefined = m.frame; frame; frame = frame.parent) {
    if (
      (frame.body === body && (m.doubt > 0 || frame.kind === 'script' || m.steps > m.callLimit - stepsPerCall / 2)) ||
      ++depth > maxCallDepth
    )
      return false;
  }
  const isNestedCall = m.callLimit > 0;
  // Short functions are the ones that build paths, so they may overdraw.
  const isShort = effectsOf(body).size < shortFunction;
  const isPaid = isNestedCall
    ? m.steps <= m.callLimit + (isShort ? maxOverdraft : 0)
    : paysFor(m.callAllowance) === 'any' || (isShort && paysFor(m.callAllowance) === 'short');
  if (!isPaid) return false;
  if (isNestedCall) {
    run();
    return true;
  }
  const start = m.steps;
  m.callLimit = start + stepsPerCall;
  run();
  m.callLimit = 0;
  m.callAllowance -= m.steps - start;
  return true;
}

/** Which calls an allowance pays for. Only that bears on a run, not its amount. */
export function paysFor(allowance: number): 'any' | 'short' | 'none' {
  return allowance > 0 ? 'any' : allowance + 2 * maxOverdraft > 0 ? 'short' : 'none';
}

/** A call that is not followed gives an unknown, and makes unknown whatever its text may change. */
export function skipCall(m: Machine, body: ScriptBlock, home: Scope, call: Call): void {
  m.risks++;
  m.visits.reach(body, 'skipped');
  let mutates = false;
  for (const one of forgetEffectsOf(m, body, home, call.node)) {
    mutates ||= effectsOf(one).mutates;
    if (!m.visits.consult(one).reached) m.visits.reach(one, 'skipped');
  }
  if (call.node.kind === 'command' && call.node.operator === '.') {
    m.visits.read(body);
    for (const key of effectsOf(body).assigned) forgetVariable(m, key, [m.scope], call.node, 'wholly');
  }
  for (const { value } of argumentsOf(call).concat(call.input ?? [])) {
    handOver(m, value, call.node);
    if (mutates) forgetContents(m, value, call.node);
  }
  forgetDisk(m, call.node, argumentsOf(call).concat(call.input ?? []));
  m.emit(unknown('command', call.node));
}
