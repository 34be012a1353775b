import type { Target } from '../paths/target';
import type { Script } from '../syntax/tree';
import type { Value } from '../values/value';
import { homeFolder } from './automatic';
import { examinePending, settle } from './examine';
import type { Analysis, Assumptions, Facts } from './facts';
import { runPreamble, stepsFor } from './files';
import { activate, runBodyAlone } from './functions';
import { Machine, newFacts } from './machine';
import { contextFor, moduleRootOf } from './module-context';
import type { Project } from './project';
import { newScope, ownVariable, type Scope } from './scope';
import { newTable } from './tables';

interface Run {
  readonly analysisFor: (target: Target) => Analysis;
  readonly dependsOnEdition: boolean;
}

/** Evaluates the script for each target. The two Windows targets share one run unless it met something that they do differently. */
export function analyse(project: Project, script: Script, targets: readonly Target[], assumptions: Assumptions = {}): Analysis[] {
  const root = moduleRootOf(project, script);
  const run = (target: Target): Run =>
    (root && runInModule(project, script, root, target, assumptions)) ?? runAlone(project, script, target, assumptions);
  const modern = targets.includes('pwsh-windows') ? run('pwsh-windows') : undefined;
  return targets.map((target) => {
    const isShared = modern && (target === 'pwsh-windows' || (target === 'powershell-5.1' && !modern.dependsOnEdition));
    return (isShared ? modern : run(target)).analysisFor(target);
  });
}

/** Runs the script's own statements, as if it were started with any arguments. */
export function runScript(m: Machine): Scope {
  const { entry } = m;
  const steps = stepsFor(entry);
  const scope = newScope(m.state, m.global, 'script');
  m.scripts.set(entry.source, entry);
  m.stepLimit = steps.own + 2 * steps.calls;
  m.callAllowance = steps.calls;
  m.state.set<Value | undefined>(ownVariable(m.global, 'psdefaultparametervalues'), newTable(m.state, 'hashtable'));
  activate(m, m.frame, scope, () => {
    runPreamble(m, entry);
    runBodyAlone(m, entry.body, true, true);
  });
  return scope;
}

function runAlone(project: Project, script: Script, target: Target, assumptions: Assumptions): Run {
  const m = new Machine(project, script, target, assumptions);
  if (assumptions.recordValues) m.observed = script.source;
  const scope = runScript(m);
  for (const body of m.pending.keys()) if (body.source !== script.source) m.pending.delete(body);
  settle(m, scope);
  examinePending(m, script);
  const result = resultOf(m, script, undefined, new Set());
  if (m.borrowed.size > 0) m.state.undoTo(0);
  return result;
}

const perFileState = [
  'facts',
  'pending',
  'reached',
  'environment',
  'observed',
  'values',
  'steps',
  'stepLimit',
  'callAllowance',
  'dependsOnEdition',
  'sawUnreadCode',
] as const;

function runInModule(project: Project, script: Script, root: Script, target: Target, assumptions: Assumptions): Run | undefined {
  const context = contextFor(project, root, target, assumptions, script);
  const m = context.machine;
  const loading = context.facts.get(script.source.path);
  if (!loading || !m.scripts.has(script.source)) return undefined;
  // The machine serves every file of the module, so each leaves it as it found it.
  const found = perFileState.map((key) => [key, m[key]] as const);
  const earned = stepsFor(script);
  const count = m.scripts.size;
  Object.assign(m, {
    facts: copyFacts(loading),
    pending: new Map(context.pending.get(script.source)),
    reached: new Map(),
    followed: new Map(),
    borrowed: new Set(),
    unloadedModules: new Set(),
    environment: new Map(m.environment),
    observed: assumptions.recordValues ? script.source : undefined,
    values: m.observed ? m.values : new Map(),
    steps: 0,
    stepLimit: earned.own + 2 * earned.calls,
    callAllowance: earned.calls,
  });
  examinePending(m, script);
  const result = resultOf(m, script, root.source.path, context.paths);
  if (m.scripts.size > count) m.scripts = new Map([...m.scripts].slice(0, count));
  m.failures.length = 0;
  Object.assign(m, Object.fromEntries(found));
  return result;
}

function copyFacts(facts: Facts): Facts {
  return Object.fromEntries(Object.keys(newFacts()).map((key) => [key, [...facts[key as keyof Facts]]])) as unknown as Facts;
}

function resultOf(m: Machine, script: Script, module: string | undefined, loaded: ReadonlySet<string>): Run {
  const sets = [
    loaded,
    ...m.borrowed,
    new Set(m.scripts.size > loaded.size ? [...m.scripts.keys()].map(({ path }) => path) : []),
  ].filter(({ size }) => size > 0);
  const dependencies = sets.length > 1 ? new Set(sets.flatMap((set) => [...set])) : (sets[0] ?? loaded);
  const { uses, commands, members, joins, operations, writes, emptyReads, exits, limits } = m.facts;
  const { values, sawUnreadCode, dependsOnEdition } = m;
  const home = homeFolder(m);
  // Written out, so that every analysis has one shape: the rules read it in their inner loops.
  const analysisFor = (target: Target): Analysis => ({
    uses,
    commands,
    members,
    joins,
    operations,
    writes,
    emptyReads,
    exits,
    limits,
    script,
    target,
    home,
    values,
    sawUnreadCode,
    module,
    dependencies,
  });
  return { analysisFor, dependsOnEdition };
}
