import { unqualified } from '../../syntax/keys';
import type { Script, ScriptBlock } from '../../syntax/tree';
import { unknown } from '../../values/holes';
import { optionsOf, type Value } from '../../values/value';
import { forgetVariable } from '../calls/escapes';
import { payForItems } from '../state/costs';
import { effectsOf } from '../../syntax/effects';
import { type IsolatedRun, type IsolatedRuns, runOrReuse, type Plan } from '../incremental/run-cache';
import { activate, runBodyAlone } from '../calls/functions';
import { type Machine, type Pending } from '../state/machine';
import { locationAt, unknownFolder } from '../state/location';
import { isExported } from '../calls/modules';
import { setAutomatic } from '../calls/parameters';
import { findVariable, isField, newScope, type Scope } from '../state/scope';

/** Once the statements have run: a function may be called at any time, so what changes over time is no longer known. */
export function settle(m: Machine, scope: Scope, isNeeded = m.pending.size > 0): void {
  m.state.revive();
  m.scope = scope;
  if (!isNeeded) return;
  const changed = new Set<string>();
  for (const [cell, earlier] of m.state.historySince(0)) {
    if (earlier.length > 1 && isField(cell) && cell.owner === scope.owner) changed.add(cell.name.toLowerCase());
  }
  let setsProcessDirectory = false;
  for (const { body } of m.scripts.values()) {
    const effects = effectsOf(body);
    effects.changedByFunctions.forEach((key) => changed.add(key));
    setsProcessDirectory ||= effects.setsProcessDirectory;
  }
  for (const key of changed) forgetVariable(m, key, [scope], undefined);
  const { origin } = m.location.value;
  if (origin) m.state.set(m.location, locationAt(unknownFolder(origin), origin));
  if (setsProcessDirectory)
    m.state.set(m.processDirectory, { path: unknownFolder(undefined), setBy: m.processDirectory.value.setBy ?? m.entry.body });
  m.state.set(m.pushed, undefined);
}

/** Runs, as any caller might, each function, method and block of the script that its own calls did not cover. */
export function runPending(
  m: Machine,
  script: Script,
  earlier: readonly IsolatedRuns[],
  only: (body: ScriptBlock) => boolean = () => true,
): IsolatedRuns {
  const done = new Set<ScriptBlock>();
  const isolatedRuns = new Map<ScriptBlock, IsolatedRun>();
  // Functions that the script never names go first, since their calls may cover the others.
  for (let onlyUncalled = true, count = -1; onlyUncalled || count < done.size; onlyUncalled = false) {
    count = onlyUncalled ? -1 : done.size;
    m.pending.forEach((pending, body) => {
      const plan = body.source === script.source && !done.has(body) && only(body) ? planFor(m, script, body, pending) : undefined;
      if (!plan || (onlyUncalled && !plan.exposed)) return;
      done.add(body);

      const candidates = earlier.some(({ size }) => size > 0) ? earlier.flatMap((one) => one.get(body) ?? []) : undefined;
      isolatedRuns.set(
        body,
        runOrReuse(m, plan, candidates, () => runIsolated(m, script, body, plan)),
      );
    });
  }
  return isolatedRuns;
}

function planFor(m: Machine, script: Script, body: ScriptBlock, pending: Pending): Plan | undefined {
  const { definition, scope } = pending;
  const { reached } = m.visits.peek(body);
  const planned = (exposed: boolean): Plan => ({ pending, exposed, isLost: !exposed && movesAround(script, !definition) });
  if (!definition) return reached && reached !== 'skipped' ? undefined : planned(false);
  const key = unqualified(definition.name.key);
  const isCalled = definition.kind === 'function' && effectsOf(script.body).calls.has(key);
  const isInModule = scope.top !== m.global;
  if (definition.kind === 'function' && (isInModule ? scope === scope.top && isExported(scope, key) : !isCalled && !reached))
    return planned(true);
  // A function that is named but never reached is guarded off on this target.
  if (isCalled && !reached && !isInModule) return undefined;
  // Other files may call it too, so its calls here never make a value known.
  // What a wrapper forwards depends on which parameters a caller gives.
  return reached === 'covered' && !m.observed && !effectsOf(body).splatsBoundParameters ? undefined : planned(false);
}

function runIsolated(m: Machine, script: Script, body: ScriptBlock, { pending, exposed, isLost }: Plan): void {
  const { definition, scope, guards } = pending;
  const frame = {
    kind: definition ? 'function' : 'block',
    name: definition?.name.text ?? '',
    body,
    call: undefined,
    args: [],
    parent: undefined,
  } as const;
  m.speculate(() => {
    m.state.set(m.guards, guards);
    if (pending.isCleanUp && m.steps <= m.stepLimit) dropLastValues(m, script, scope);
    if (isLost && !m.assumptions.location && !m.location.value.origin)
      m.state.set(m.location, locationAt(unknownFolder(undefined), body));
    activate(
      m,
      frame,
      () => newScope(m.state, scope, 'local'),
      () => {
        if (definition?.kind === 'method') setAutomatic(m, 'this', unknown('input', definition.name));
        runBodyAlone(m, body, exposed, true);
      },
    );
  });
}

/** `settle` keeps the last value of a variable that changes, as one that a later caller may see. */
function dropLastValues(m: Machine, script: Script, scope: Scope): void {
  const keys = effectsOf(script.body).changed;
  payForItems(m, keys.size, 'read');
  for (const key of keys) {
    const field = findVariable(scope, key);
    const changed =
      field?.value && optionsOf(field.value).find((option) => option.kind === 'hole' && option.reason === 'changed');
    if (field && changed) m.state.set<Value | undefined>(field, changed);
  }
}

/** Whether a caller in this file may have moved the location first. A block that others run lies in no push that is popped. */
function movesAround(script: Script, isBlock: boolean): boolean {
  const { calls } = effectsOf(script.body);
  const isPopped = isBlock && (calls.has('pop-location') || calls.has('popd'));
  return ['set-location', 'cd', ...(isPopped ? [] : ['push-location', 'pushd'])].some((name) => calls.has(name));
}
