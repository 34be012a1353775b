// The first half of an analysis: a script's own statements, or the load of its module. Its functions are run from there.
import type { Target } from '../../paths/target';
import type { Script, ScriptBlock } from '../../syntax/tree';
import { text } from '../../values/text';
import type { Value } from '../../values/value';
import { type Progress, progressOf } from '../state/snapshot';
import { runEarlierSteps } from './earlier-steps';
import { settle } from './isolated-runs';
import type { Assumptions } from '../facts/facts';
import { runPreamble } from '../calls/scripts';
import { stepsFor } from '../state/budget';
import { activate, runBodyAlone } from '../calls/functions';
import type { Loaders } from './loaders';
import { Machine } from '../state/machine';
import { contextFor, type ModuleContext, shareModules } from './module-context';
import { Project } from '../loading/project';
import { ownVariable, type Scope } from '../state/scope';
import type { Changes } from '../state/state';
import { newTable } from '../language/tables';
import { Visits } from '../state/visits';

export interface Start {
  readonly machine: Machine;
  /** What the machine is set to before the functions are run. */
  readonly progress: Progress;
  /** What the statements changed, where that had to be taken back because it touches a module that others borrow too. */
  readonly undone: Changes;
  readonly module: ModuleContext | undefined;
  /** Whether Windows PowerShell 5.1 would have got to the same state. */
  readonly suitsBothEditions: boolean;
}

/** Runs the script's own statements, as if it were started with any arguments. */
export function runScript(m: Machine): Scope {
  const { entry } = m;
  const steps = stepsFor(entry);
  const scope = m.lastingScope('script', m.global, 'script');
  m.scripts.set(entry.source, entry);
  m.stepLimit = steps.own + 2 * steps.calls;
  m.callAllowance = steps.calls;
  m.state.set<Value | undefined>(ownVariable(m.global, 'psdefaultparametervalues'), newTable(m.state, 'hashtable'));
  const preference = m.launch?.errorPreference;
  if (preference) m.state.set<Value | undefined>(ownVariable(m.global, 'erroractionpreference'), text(preference));
  runEarlierSteps(m, (step) => startAlone(m.project, step, m.host, {}, undefined).progress.facts.exits);
  activate(m, m.frame, scope, () => {
    runPreamble(m, entry);
    runBodyAlone(m, entry.body, true, true);
  });
  return scope;
}

export function startAlone(
  project: Project,
  script: Script,
  target: Target,
  assumptions: Assumptions,
  replaced: Machine | undefined,
  loaders?: Loaders,
  barred?: ScriptBlock,
): Start {
  const m = new Machine(project, script, target, assumptions, replaced?.lastingScopes);
  shareModules(m);
  m.inherit = loaders?.inherit;
  if (barred) m.visits.bar(barred);
  if (assumptions.recordValues) m.observed = script.source;
  const scope = runScript(m);
  if (!barred) loaders?.offer(m, scope);
  for (const body of m.pending.keys()) if (body.source !== script.source) m.pending.delete(body);
  settle(m, scope);
  const progress = progressOf(m);
  const undone = m.borrowed.size > 0 ? m.state.changesSince(0) : undefined;
  if (undone) m.state.undoTo(0);
  return {
    machine: m,
    progress,
    undone,
    module: undefined,
    suitsBothEditions: suitsBothEditions(m),
  };
}

/** Undefined if the module does not load the script on this target. */
export function startInModule(
  project: Project,
  script: Script,
  root: Script,
  target: Target,
  assumptions: Assumptions,
  earlier: ModuleContext | undefined,
): Start | undefined {
  const context = contextFor(project, root, target, assumptions, script, earlier);
  const { machine } = context;
  const facts = context.facts.get(script.source.path);
  if (!facts || !machine.scripts.has(script.source)) return undefined;
  const earned = stepsFor(script);
  return {
    machine,
    progress: {
      ...progressOf(machine),
      facts,
      pending: context.pending.get(script.source.path) ?? new Map(),
      visits: new Visits(),
      borrowed: new Set(),
      steps: 0,
      stepLimit: earned.own + 2 * earned.calls,
      callAllowance: earned.calls,
      sawUnreadCode: machine.sawUnreadCode || context.broken.size > 0,
    },
    undone: undefined,
    module: context,
    suitsBothEditions: suitsBothEditions(machine),
  };
}

export function suitsBothEditions({ dependsOnEdition, borrowed }: Machine): boolean {
  return !dependsOnEdition && ![...borrowed].some(({ scope }) => scope.dependsOnEdition);
}
