import type { Target } from '../../paths/target';
import type { Script, ScriptBlock } from '../../syntax/tree';
import { joinGroups } from '../../values/groups';
import { homeFolder } from '../language/automatic';
import { type IsolatedRuns } from '../incremental/run-cache';
import { restore, save } from '../state/snapshot';
import { runPending } from './isolated-runs';
import { factsAfter } from '../facts/fact-lists';
import type { Analysis, Assumptions, Facts, Part } from '../facts/facts';
import { newDerived } from '../facts/memo';
import { Machine } from '../state/machine';
import { type Reliance, reliancesIn } from '../state/visits';
import { servesDesktop } from './editions';
import { Loaders } from './loaders';
import { moduleRootOf } from './module-context';
import { Project } from '../loading/project';
import { adopt } from '../incremental/adoption';
import { type Start, startAlone, startInModule } from './start';
import { reconcile, entryStateOf, watchLookups } from '../incremental/entry-state';

interface Run {
  readonly start: Start;
  readonly isolatedRuns: IsolatedRuns;
  readonly analysisFor: (target: Target) => Analysis;
  readonly dependsOnEdition: boolean;
}

type Remains = Pick<Run, 'start' | 'isolatedRuns'>;

/** Narrows an analysis to what one question needs. */
export interface Focus {
  /** Limits the functions and blocks that are run in isolation. */
  readonly only: (body: ScriptBlock) => boolean;
  /** A function whose calls are noted, and never followed. */
  readonly barred?: ScriptBlock;
}

interface Request {
  readonly script: Script;
  readonly target: Target;
  readonly assumptions: Assumptions;
  readonly isOpen: boolean;
  readonly focus: Focus | undefined;
  readonly instead?: (m: Machine) => void;
}

/** What the latest analysis of an open script leaves for the next. */
export interface Memory {
  version: number;
  runs: ReadonlyMap<Target, Remains>;
  loaders?: Loaders;
  /** Where the script was taken to start, and on which versions. */
  setting?: string;
}

/**
 * Evaluates the script for each target. The two Windows targets share all of a run that met nothing which they do differently,
 * and else the parts that did not. A `memory` must always come with the same assumptions, but for the starting folder.
 */
export function analyse(
  project: Project,
  script: Script,
  targets: readonly Target[],
  assumptions: Assumptions = {},
  memory?: Memory,
  focus?: Focus,
): Analysis[] {
  const root = moduleRootOf(project, script);
  const setting = [assumptions.locationFolder, script.requires.version].join('\0');
  const isEdit = memory && (memory.version === project.version || project.onlyEditedSince(memory.version) === script.source.path);
  const usable = isEdit && memory.setting === setting && memory.loaders?.isCurrent ? memory : undefined;
  const earlier = usable?.runs;
  const loaders = usable?.loaders ?? new Loaders(project, script.source.path, assumptions);
  const runs = new Map<Target, Run>();
  const startOn = (target: Target): Start => {
    const last = earlier?.get(target)?.start;
    const kept = last?.machine.host === target ? last : undefined;
    const inModule = root && startInModule(project, script, root, target, assumptions, kept?.module);
    if (inModule) return inModule;
    const alone = kept?.module ? undefined : kept;
    if (alone && adopt(alone.machine, script)) return alone;
    return startAlone(project, script, target, assumptions, alone?.machine, loaders, focus?.barred);
  };
  const runOn = (target: Target, start = startOn(target), modern?: Run): Run => {
    const others = [modern, earlier?.get(target)].filter((run) => run !== undefined);
    const run = finish(start, { script, target, assumptions, isOpen: memory !== undefined && !focus?.barred, focus }, others);
    runs.set(target, run);
    return run;
  };
  const runOnDesktop = (modern: Run): Run => {
    const target = 'powershell-5.1';
    if (!modern.dependsOnEdition) return modern;
    if (modern.start.suitsBothEditions) return runOn(target, modern.start, modern);
    const own = startOn(target);
    if (!servesDesktop(script, modern, own)) return runOn(target, own);
    const isAlike = [...modern.isolatedRuns.values()].every(({ onlyOn }) => onlyOn === undefined);
    const run = isAlike ? modern : runOn(target, modern.start, modern);
    return servesDesktop(script, run, own) ? run : runOn(target, own);
  };
  const modern = targets.includes('pwsh-windows') ? runOn('pwsh-windows') : undefined;
  const analyses = targets.map((target) => {
    if (!modern || target === 'pwsh-unix') return runOn(target).analysisFor(target);
    return (target === 'powershell-5.1' ? runOnDesktop(modern) : modern).analysisFor(target);
  });
  if (memory) Object.assign(memory, { version: project.version, runs, loaders, setting });
  return analyses;
}

/** The functions and blocks of a file, named by `isInFile`, that an analysis has relied on. Its loaders may have relied on more. */
export function bodiesReliedOn({ runs }: Memory, isInFile: (path: string) => boolean): Reliance[] {
  const bodiesOf = ({ start, isolatedRuns }: Remains): Reliance[] => {
    const isolated = [...isolatedRuns.values()];
    const borrowed = [start.progress, ...isolated].flatMap((one) => [...one.borrowed]);
    return [
      ...[start, ...new Set(borrowed)].flatMap(({ machine }) => machine.visits.reliances()),
      ...isolated.flatMap(({ visitsAfter }) => reliancesIn(visitsAfter)),
    ];
  };
  return [...runs.values()].flatMap(bodiesOf).filter(({ body }) => body.start > 0 && isInFile(body.source.path));
}

/** Does `work` where the script's functions would be run in isolation. A `memory` must be of the present text. */
export function fromStart<T>(
  project: Project,
  script: Script,
  target: Target,
  assumptions: Assumptions,
  memory: Memory | undefined,
  work: (m: Machine) => T,
): T | undefined {
  const root = moduleRootOf(project, script);
  const kept = (memory?.runs.get(target) ?? memory?.runs.get('pwsh-windows'))?.start;
  const start =
    (kept?.machine.host === target || kept?.suitsBothEditions ? kept : undefined) ??
    (root && startInModule(project, script, root, target, assumptions, undefined)) ??
    startAlone(project, script, target, assumptions, undefined, new Loaders(project, script.source.path, assumptions));
  let result: T | undefined;
  const instead = (m: Machine): void => void (result = work(m));
  finish(start, { script, target, assumptions, isOpen: false, focus: { only: () => false }, instead }, []);
  return result;
}

/** Runs the script's functions in isolation. A machine serves many runs, so each leaves it as it found it. */
function finish(start: Start, { script, target, assumptions, isOpen, focus, instead }: Request, others: readonly Remains[]): Run {
  const { machine: m, progress } = start;
  const snapshot = save(m);
  Object.assign(m, progress);
  m.host = target;
  m.facts = factsAfter(progress.facts);
  m.pending = new Map();
  // An edit may have given a function another body.
  progress.pending.forEach((one, body) => m.pending.set(one.definition?.body ?? body, one));
  m.visits = progress.visits.copy();
  m.borrowed = new Set(progress.borrowed);
  m.observed = assumptions.recordValues ? script.source : undefined;
  if (start.undone) m.state.merge([start.undone]);
  if (isOpen && m.pending.size > 0) entryStateOf(m);
  if (start.module && !start.suitsBothEditions && target === 'pwsh-windows') watchLookups(m);
  if (focus?.barred) m.visits.bar(focus.barred);
  instead?.(m);

  const isolatedRuns = runPending(
    m,
    script,
    others.map((other) => usableOn(m, other)),
    focus?.only,
  );
  const isolated = [...isolatedRuns.values()];
  const parts = isOpen ? [progress, ...isolated].map((one) => partOf(one.facts)) : undefined;
  const values = joinGroups([m, ...(m.observed ? isolated : [])].map((one) => one.values));
  const run = {
    start,
    isolatedRuns,
    analysisFor: analysisOf(m, script, start, { parts, values }),
    dependsOnEdition: m.dependsOnEdition,
  };

  restore(m, snapshot);
  return run;
}

function usableOn(m: Machine, { start, isolatedRuns }: Remains): IsolatedRuns {
  if (start.machine === m || isolatedRuns.size === 0) return isolatedRuns;
  const getsSameAnswers = reconcile(entryStateOf(start.machine), entryStateOf(m));
  return new Map([...isolatedRuns].filter(([, { lookups }]) => getsSameAnswers(lookups)));
}

function analysisOf(
  m: Machine,
  script: Script,
  { module: loaded }: Start,
  { parts, values }: Pick<Analysis, 'parts' | 'values'>,
): Run['analysisFor'] {
  const { uses, accesses, commands, members, joins, operations, writes, definitions, emptyReads, exits, limits } = m.facts;
  const { propertyWrites, listItems, switchCases } = m.facts;
  const { sawUnreadCode } = m;
  const [home, module, dependencies] = [homeFolder(m), loaded?.root, dependenciesOf(m, loaded?.paths ?? new Set())];
  const index = m.project.indexFor(script.source.path);
  const derived = newDerived();
  // Written out, so that every analysis has one shape: the rules read it in their inner loops.
  return (target) => ({
    uses,
    accesses,
    commands,
    members,
    joins,
    operations,
    switchCases,
    writes,
    propertyWrites,
    listItems,
    definitions,
    emptyReads,
    exits,
    limits,
    script,
    target,
    home,
    values,
    sawUnreadCode,
    module,
    index,
    dependencies,
    parts,
    derived,
  });
}

/** Most files of a module depend on the module's files alone, and then share one set. */
function dependenciesOf({ borrowed, scripts }: Machine, loaded: ReadonlySet<string>): ReadonlySet<string> {
  const sets = [
    loaded,
    ...[...borrowed].map(({ paths }) => paths),
    new Set(scripts.size > loaded.size ? [...scripts.keys()].map(({ path }) => path) : []),
  ].filter(({ size }) => size > 0);
  return sets.length > 1 ? new Set(sets.flatMap((set) => [...set])) : (sets[0] ?? loaded);
}

const partsByFacts = new WeakMap<Facts, Part>();

function partOf(facts: Facts): Part {
  let part = partsByFacts.get(facts);
  if (!part) partsByFacts.set(facts, (part = { facts, derived: [] }));
  return part;
}
