import type { Node, ScriptBlock } from '../../syntax/tree';
import { union } from '../../values/choice';
import { unknown } from '../../values/holes';
import { isFull, looksLikePath } from '../../values/path-facts';
import { loneHole } from '../../values/text';
import { optionsOf, type Single, type Value } from '../../values/value';
import { payForItems } from '../state/costs';
import { effectsOf } from './effects';
import { environmentVariable } from '../language/environment';
import type { Frame } from '../facts/facts';
import { locationAt, type Machine, unknownFolder } from '../state/machine';
import { findDefinition, findVariable, type Scope } from '../state/scope';
import { forgetTable } from '../language/tables';
import { singlesOf } from './uses';
import { argumentsOf, type Call } from './words';
import { forgetDisk } from './accesses';

// Which calls are followed with their real arguments. One that is not gives an unknown, and its function is still examined alone.

const maxCallDepth = 12;

/** The steps that one call from the script's own code may take, with all the calls under it. */
const stepsPerCall = 1500;

const maxOverdraft = 2 * stepsPerCall;
/** Sizes of a body, in nodes. */
const shortFunction = 80;
const longFunction = 240;
const hugeFunction = 800;

const movers = new Set(['set-location', 'push-location', 'pop-location', 'cd', 'chdir', 'sl', 'pushd', 'popd']);

export function isWorthFollowing(m: Machine, body: ScriptBlock, call: Call): boolean {
  const { size } = effectsOf(body);
  const isWanted = m.output !== undefined;
  const args = argumentsOf(call).flatMap(({ value }) => singlesOf(value));
  if (size < shortFunction && (isWanted || m.doubt === 0 || alwaysLeaves(body) || args.some(({ kind }) => kind === 'code')))
    return true;

  const isSuspect = args.some((value) => maySurprise(m, value));
  const isOwn = body.source === call.node.source;
  // Deep in a chain of calls, unknown arguments tell little that examining the function alone does not.
  const isIdle =
    m.callLimit > 0 && !isWanted && !args.some((value) => value.kind === 'table' || (value.kind === 'text' && !loneHole(value)));
  let allowed = isSuspect || (isWanted && m.doubt === 0) ? 24 : isIdle ? 1 : 6;
  if (size >= longFunction) allowed = size > hugeFunction && !isOwn ? 0 : isSuspect ? 2 : Number(isOwn);
  const { reached, followed } = m.visits.consult(body);
  if (followed < allowed) m.visits.set(body, { reached, followed: followed + 1 });
  return followed < allowed || (size < shortFunction && isSuspect);
}

/** A function such as `abort` makes a guard of the branch that calls it. */
function alwaysLeaves({ endBlock }: ScriptBlock): boolean {
  return endBlock?.statements.some((statement) => statement.kind === 'jump' && statement.keyword !== 'return') ?? false;
}

function maySurprise(m: Machine, value: Single): boolean {
  if (value.kind !== 'text') return value.kind === 'item' || value.kind === 'pathInfo';
  return !isFull(value, m.platform) && looksLikePath(value);
}

/** Runs a call if the steps set aside for calls allow. Recursion is followed only while no unknown branch decides it. */
export function follow(m: Machine, body: ScriptBlock, run: () => void): boolean {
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
  const seen = new Set([body]);
  for (const one of seen) {
    const { calls, changed, setsProcessDirectory } = effectsOf(one);
    m.steps += calls.size >> 3;
    payForItems(m, changed.size, 'copy');
    for (const key of changed) forgetVariable(m, key, [m.scope, home], call.node);
    if (setsProcessDirectory) m.state.set(m.processDirectory, { path: unknownFolder(call.node), setBy: call.node });
    const isBalanced = calls.has('push-location') === calls.has('pop-location') && calls.has('pushd') === calls.has('popd');
    for (const name of calls) {
      const callee = findDefinition(home, 'function', name);
      if (callee?.kind === 'function') seen.add(callee.node.body);
      else if (movers.has(name) && !(isBalanced && name.startsWith('p')))
        m.state.set(m.location, locationAt(unknownFolder(call.node), call.node));
    }
    if (!m.visits.consult(one).reached) m.visits.reach(one, 'skipped');
  }
  payForItems(m, seen.size, 'copy');
  if (effectsOf(body).changed.size > 0) {
    for (const { argument } of call.words) if (argument?.value.kind === 'table') forgetTable(m.state, argument.value, call.node);
  }
  forgetDisk(m, call.node, argumentsOf(call).concat(call.input ?? []));
  m.emit(unknown('command', call.node));
}

/** Lets a variable be what it is, or anything. */
export function forgetVariable(m: Machine, key: string, scopes: readonly Scope[], by: Node | undefined): void {
  const fields = key.startsWith('env:')
    ? [environmentVariable(m, key.slice(4), by)]
    : scopes.map((scope) => findVariable(scope, key));
  for (const field of fields) {
    if (!field?.value) continue;
    const options = optionsOf(field.value);
    for (const option of options) {
      if (option.kind === 'table') forgetTable(m.state, option, by);
      if (option.kind === 'instance' && option.content) m.state.set<Value | undefined>(option.content, unknown('changed', by));
    }
    if (options.some((option) => option.kind === 'hole')) continue;
    // A placeholder that a function fills in later says nothing about the value.
    const isPlaceholder = options.every(
      (option) => option.kind === 'null' || (option.kind === 'text' && option.pieces.length === 0),
    );
    m.state.set<Value | undefined>(field, isPlaceholder ? unknown('changed', by) : union(field.value, unknown('changed', by)));
  }
}
