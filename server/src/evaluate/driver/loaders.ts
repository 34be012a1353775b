// A file that others dot-source shares their variables, so one that it never sets has the value that they give it.
import type { Target } from '../../paths/target';
import type { Variable } from '../../syntax/tree';
import { unionOf } from '../../values/choice';
import { groupBy } from '../../values/groups';
import { unknown } from '../../values/holes';
import { absent, optionsOf, singlesIn, type Value } from '../../values/value';
import { newFacts } from '../facts/fact-lists';
import type { Assumptions, EmptyRead } from '../facts/facts';
import { adopt } from '../incremental/adoption';
import type { Load } from '../index/links';
import type { Project } from '../loading/project';
import { Machine } from '../state/machine';
import { settle } from './isolated-runs';
import { shareModules } from './module-context';
import { runScript, suitsBothEditions } from './start';
import { isTestFile } from '../facts/audience';

/** More scripts than this are not run for one library; what they may set is unknown. */
const maxLoaders = 4;
const keptRuns = 64;

/** What a script's statements leave to the files that it dot-sources. */
interface LoaderRun {
  /** Kept only in an editor, where it may survive an edit. */
  readonly machine: Machine | undefined;
  readonly suitsBothEditions: boolean;
  readonly values: ReadonlyMap<string, Value>;
  /** The lower-case paths of the files that it dot-sources into its own scope, and into no other. */
  readonly libraries: ReadonlySet<string>;
  /** The `readKey` of each variable that was read before anything had set it. */
  readonly missed: ReadonlySet<string>;
  version: number;
}

const runsByProject = new WeakMap<Project, Map<string, LoaderRun>>();

function sharesVariables({ how, process }: Load): boolean {
  return how === 'dot' && !process;
}

/** The variables that one library gets from the scripts that dot-source it. They are run only once one is missed. */
export class Loaders {
  private readonly used = new Map<string, { readonly path: string; readonly target: Target; readonly run?: LoaderRun }>();
  /** Each variable that was missed, with the `startsFor` it. */
  private readonly asked = new Map<string, ReturnType<Loaders['startsFor']>>();

  constructor(
    private readonly project: Project,
    private readonly path: string,
    private readonly assumptions: Assumptions,
  ) {}

  get hasRun(): boolean {
    return this.used.size > 0;
  }

  /** Whether, after an edit to the library, all the answers so far would be the same. */
  get isCurrent(): boolean {
    return (
      [...this.asked].every(([key, starts]) => JSON.stringify(starts) === JSON.stringify(this.startsFor(key))) &&
      [...this.used.values()].every(({ path, target, run }) => this.runOf(path, target) === run)
    );
  }

  /** Undefined where no loader is seen to set the variable. */
  readonly inherit = (m: Machine, variable: Variable): Value | undefined => {
    // Where the script is only taken to live elsewhere, its loaders are not.
    if (this.assumptions.scriptPath !== undefined) return undefined;
    if (variable.source.path !== this.path || m.scope.outside || (variable.scope ?? 'script') !== 'script') return undefined;
    const starts = this.asked.get(variable.key) ?? this.startsFor(variable.key);
    this.asked.set(variable.key, starts);
    const values = starts.paths.map((path) => {
      const id = `${m.host} ${path}`;
      const run = this.used.get(id)?.run ?? this.runOf(path, m.host);
      this.used.set(id, { path, target: m.host, run });
      m.dependsOnEdition ||= run !== undefined && !run.suitsBothEditions;
      return run && valueIn(run, variable);
    });
    if (values.every((value) => value === undefined)) return undefined;
    const other = unknown('input', variable, variable.name);
    return unionOf([...values.map((value) => value ?? other), ...(starts.areAll ? [] : [other])]);
  };

  /** The scripts at the top of the chains of dot-sourcing, if any file may set the variable. */
  private startsFor(key: string): { readonly paths: readonly string[]; readonly areAll: boolean } {
    const index = this.project.indexFor(this.path);
    const above = [...index.above([this.path], sharesVariables)];
    if (above.length < 2 || !index.isElsewhere('sets', key, this.path)) return { paths: [], areAll: false };
    const isTop = (path: string): boolean => !index.loadersOf(path).some(({ load }) => sharesVariables(load));
    const tops = above.slice(1).filter(isTop);
    // A script shows better than a test what the library is given.
    const scripts = tops.filter((path) => /\.ps1$/i.test(path) && !isTestFile(path)).sort();
    const runsAlone = above.some((path) => !isTop(path) && index.loadersOf(path).some(({ load }) => !sharesVariables(load)));
    const paths = scripts.slice(0, maxLoaders);
    return { paths, areAll: paths.length === tops.length && !runsAlone && index.isComplete };
  }

  private runOf(path: string, target: Target): LoaderRun | undefined {
    const modern = target === 'powershell-5.1' ? this.runOf(path, 'pwsh-windows') : undefined;
    if (modern?.suitsBothEditions) return modern;
    const { project } = this;
    const { variables, drives, home, remoteCommands } = this.assumptions;
    const runs = runsByProject.get(project) ?? new Map<string, LoaderRun>();
    runsByProject.set(project, runs);
    const key = JSON.stringify([path, target, home, remoteCommands, [...(variables ?? [])], [...(drives ?? [])]]);
    const kept = runs.get(key);
    const run =
      kept && this.survives(kept) ? kept : runLoader(project, path, target, { variables, drives, home, remoteCommands });
    runs.delete(key);
    if (run) runs.set(key, run);
    for (const oldest of runs.keys()) if (runs.size > keptRuns) runs.delete(oldest);
    return run;
  }

  private survives(run: LoaderRun): boolean {
    const { project } = this;
    if (run.version === project.version) return true;
    const { machine } = run;
    const path = project.onlyEditedSince(run.version);
    // The run may have looked in vain for a file that is not saved yet.
    if (!machine || path === undefined || project.files.kindOf(path) !== 'file') return false;
    const edited = [...machine.borrowed].some(({ paths }) => paths.has(path)) ? undefined : project.find(path);
    if (!edited || !adopt(machine, edited)) return false;
    run.version = project.version;
    return true;
  }
}

function runLoader(project: Project, path: string, target: Target, assumptions: Assumptions): LoaderRun | undefined {
  const script = project.find(path);
  if (!script) return undefined;
  const machine = new Machine(project, script, target, assumptions);
  shareModules(machine);
  const scope = runScript(machine);
  settle(machine, scope, true);
  const values = new Map<string, Value>();
  // Tables and objects can be changed, and belong to that run.
  for (const [key, { value }] of machine.facts.limits.length > 0 ? [] : scope.variables)
    if (value && !optionsOf(value).includes(absent) && singlesIn(value).every(({ kind }) => plainKinds.has(kind)))
      values.set(key, value);
  // The run may have changed a module that others borrow too.
  machine.state.undoTo(0);
  machine.state.trim();
  const { commands, emptyReads } = machine.facts;
  machine.facts = newFacts();
  const loads = groupBy(
    commands.filter(({ callee }) => callee === 'script'),
    ({ key }) => key,
  );
  return {
    machine: project.hasBuffers ? machine : undefined,
    suitsBothEditions: suitsBothEditions(machine),
    values,
    libraries: new Set([...loads.keys()].filter((key) => loads.get(key)?.every(({ at }) => at.scope === scope))),
    missed: new Set(emptyReads.map(({ node }) => readKey(node))),
    version: project.version,
  };
}

const plainKinds = new Set<Value['kind']>(['text', 'hole', 'null', 'item', 'pathInfo']);

/** A loader counts if it dot-sources the library into its own scope, and had set the variable wherever it got to this read. */
function valueIn({ values, libraries, missed }: LoaderRun, variable: Variable): Value | undefined {
  const counts = libraries.has(variable.source.path.toLowerCase()) && !missed.has(readKey(variable));
  return counts ? values.get(variable.key) : undefined;
}

function readKey({ source, key }: EmptyRead['node']): string {
  return `${source.path}\0${key}`;
}
