// The one place that lists what a machine holds. State that is added to `Machine` is added here, to be saved, restored and compared.
import type { Machine } from './machine';
import type { Scope } from './scope';

/** What a run has gathered and spent. Unlike the cells, a branch does not take it back. */
export type Progress = Pick<
  Machine,
  | 'host'
  | 'observed'
  | 'facts'
  | 'values'
  | 'pending'
  | 'visits'
  | 'borrowed'
  | 'dependsOnEdition'
  | 'sawUnreadCode'
  | 'steps'
  | 'stepLimit'
  | 'callAllowance'
  | 'order'
>;

type Collection = Map<unknown, unknown> | Set<unknown>;

export interface Snapshot {
  readonly progress: Progress;
  readonly mark: number;
  /** The sizes of what only ever grows. */
  readonly sizes: ReadonlyMap<Collection, number>;
  readonly scripts: number;
  readonly stops: number;
}

export function progressOf(m: Machine): Progress {
  const { host, observed, facts, values, pending, visits, borrowed, dependsOnEdition, sawUnreadCode } = m;
  const { steps, stepLimit, callAllowance, order } = m;
  return {
    host,
    observed,
    facts,
    values,
    pending,
    visits,
    borrowed,
    dependsOnEdition,
    sawUnreadCode,
    steps,
    stepLimit,
    callAllowance,
    order,
  };
}

/** The state that any code may depend on, whatever names it looks up. The disk is left out: an isolated run starts with none. */
export function sessionStateOf(m: Machine): object {
  return [m.location, m.pushed, m.namedStacks, m.visitedDrives, m.processDirectory, m.drives, m.unloadedModules];
}

/** `scope` is the one that the next code will run under. */
export function save(m: Machine, scope: Scope = m.scope): Snapshot {
  const growing = [m.environment, m.namedStacks, m.visitedDrives, m.unloadedModules, m.global.variables, scope.script.variables];
  return {
    progress: progressOf(m),
    mark: m.state.mark(),
    sizes: new Map<Collection, number>(growing.map((collection) => [collection, collection.size])),
    scripts: m.scripts.size,
    stops: m.stops.length,
  };
}

export function restore(m: Machine, snapshot: Snapshot): void {
  restoreState(m, snapshot);
  Object.assign(m, snapshot.progress);
  truncate(m.scripts, snapshot.scripts);
  m.state.trim();
  m.failures.length = 0;
}

/** As `restore`, but the steps that were taken since stay spent, and the files that were read stay part of the run. */
export function restoreKeepingCosts(m: Machine, snapshot: Snapshot): void {
  const { steps, stepLimit, callAllowance, order } = m;
  restoreState(m, snapshot);
  Object.assign(m, snapshot.progress, { steps, stepLimit, callAllowance, order });
}

function restoreState(m: Machine, { mark, sizes, stops }: Snapshot): void {
  m.state.undoTo(mark);
  sizes.forEach((size, collection) => truncate(collection, size));
  m.stops.length = stops;
}

function truncate(collection: Collection, size: number): void {
  if (collection.size > size) for (const key of [...collection.keys()].slice(size)) collection.delete(key);
}
