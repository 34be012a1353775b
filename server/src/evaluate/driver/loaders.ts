// A file that others dot-source shares their variables, so one that it never sets has the value that they give it.
import type { Target } from '../../paths/target';
import type { Source, Variable } from '../../syntax/tree';
import { unionOf } from '../../values/choice';
import { groupBy } from '../../values/groups';
import { unknown } from '../../values/holes';
import { absent, optionsOf, singlesIn, type Value } from '../../values/value';
import { newFacts } from '../facts/fact-lists';
import type { Assumptions, EmptyRead } from '../facts/facts';
import { perObject } from '../facts/memo';
import { adopt } from '../incremental/adoption';
import type { Load } from '../index/links';
import type { Project } from '../loading/project';
import { Machine } from '../state/machine';
import type { Scope } from '../state/scope';
import { restore, save } from '../state/snapshot';
import { settle } from './isolated-runs';
import { shareModules } from './module-context';
import { runScript, suitsBothEditions } from './start';
import { isTestFile } from '../facts/audience';

/** More scripts than this are not run for one library; what they may set is unknown. */
const maxLoaders = 4;
/** Each of them on every target. */
const maxOffers = 3 * maxLoaders;
const keptRuns = 128;

/** What a script's statements leave to the files that it dot-sources. */
interface LoaderRun {
  /** Kept only in an editor, where it may survive an edit. */
  readonly machine: Machine | undefined;
  readonly suitsBothEditions: boolean;
  readonly values: ReadonlyMap<string, Value>;
  /** The files that it dot-sources into its own scope, and into no other, by their lower-case paths. */
  readonly libraries: ReadonlyMap<string, Source>;
  /** The `readKey` of each variable that was read before anything had set it. */
  readonly missed: ReadonlySet<string>;
  version: number;
}

const runsOf = perObject<Project, Map<string, LoaderRun>>(() => new Map());

function sharesVariables({ how, process }: Load): boolean {
  return how === 'dot' && !process;
}

/** A script shows better than a test what the library is given. */
function mayLoadFor(path: string): boolean {
  return /\.ps1$/i.test(path) && !isTestFile(path);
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

  /** Takes the run of the script's own statements, so that its libraries need not run them again. */
  offer(m: Machine, scope: Scope): void {
    const { project, path, assumptions } = this;
    const { location, locationFolder, processDirectory, scriptPath, recordValues } = assumptions;
    const isPlain = (location ?? locationFolder ?? processDirectory ?? scriptPath ?? recordValues) === undefined;
    if (!isPlain || this.hasRun || project.hasBuffers || m.scripts.size < 2 || !mayLoadFor(path)) return;
    const others = [...runsOf(project).values()];
    const isWanted = (library: string): boolean => others.filter(({ libraries }) => libraries.has(library)).length < maxOffers;
    if ([...librariesOf(m, scope).keys()].some(isWanted)) this.keep(path, m.host, remainsOf(m, scope));
  }

  /** The scripts at the top of the chains of dot-sourcing, if any file may set the variable. */
  private startsFor(key: string): { readonly paths: readonly string[]; readonly areAll: boolean } {
    const index = this.project.indexFor(this.path);
    const above = [...index.above([this.path], sharesVariables)];
    if (above.length < 2 || !index.isElsewhere('sets', key, this.path)) return { paths: [], areAll: false };
    const isTop = (path: string): boolean => !index.loadersOf(path).some(({ load }) => sharesVariables(load));
    const tops = above.slice(1).filter(isTop);
    const scripts = tops.filter(mayLoadFor).sort();
    const runsAlone = above.some((path) => !isTop(path) && index.loadersOf(path).some(({ load }) => !sharesVariables(load)));
    const paths = scripts.slice(0, maxLoaders);
    return { paths, areAll: paths.length === tops.length && !runsAlone && index.isComplete };
  }

  private runOf(path: string, target: Target): LoaderRun | undefined {
    const modern = target === 'powershell-5.1' ? this.runOf(path, 'pwsh-windows') : undefined;
    if (modern?.suitsBothEditions) return modern;
    const { project } = this;
    const { variables, drives, home, remoteCommands } = this.assumptions;
    const kept = runsOf(project).get(this.keyOf(path, target));
    const run =
      kept && this.survives(kept) ? kept : runLoader(project, path, target, { variables, drives, home, remoteCommands });
    this.keep(path, target, run);
    return run;
  }

  private keyOf(path: string, target: Target): string {
    const { variables, drives, home, remoteCommands } = this.assumptions;
    return JSON.stringify([path, target, home, remoteCommands, [...(variables ?? [])], [...(drives ?? [])]]);
  }

  private keep(path: string, target: Target, run: LoaderRun | undefined): void {
    const [runs, key] = [runsOf(this.project), this.keyOf(path, target)];
    runs.delete(key);
    if (run) runs.set(key, run);
    for (const oldest of runs.keys()) if (runs.size > keptRuns) runs.delete(oldest);
  }

  private survives(run: LoaderRun): boolean {
    const { project } = this;
    const { machine } = run;
    // Its values may have been written in the library, whose tree may have been dropped since.
    const library = machine ? undefined : run.libraries.get(this.path.toLowerCase());
    if (run.version === project.version) return !library || library === project.find(this.path)?.source;
    const path = project.onlyEditedSince(run.version);
    // The run may have looked in vain for a file that is not saved yet.
    if (!machine || path === undefined || project.files.kindOf(path) !== 'file') return false;
    const edited = [...machine.borrowed].some(({ paths }) => paths.has(path)) ? undefined : project.find(path);
    if (!edited || !adopt(machine, edited, true)) return false;
    run.version = project.version;
    return true;
  }
}

function runLoader(project: Project, path: string, target: Target, assumptions: Assumptions): LoaderRun | undefined {
  const script = project.find(path);
  if (!script) return undefined;
  const machine = new Machine(project, script, target, assumptions);
  shareModules(machine);
  const run = remainsOf(machine, runScript(machine));
  // The run may have changed a module that others borrow too.
  machine.state.undoTo(0);
  machine.state.trim();
  machine.facts = newFacts();
  return run;
}

/** Leaves the machine as it finds it. */
function remainsOf(m: Machine, scope: Scope): LoaderRun {
  const snapshot = save(m, scope);
  settle(m, scope, true);
  const values = new Map<string, Value>();
  // Tables and objects can be changed, and belong to that run.
  for (const [key, { value }] of m.facts.limits.length > 0 ? [] : scope.variables)
    if (value && !optionsOf(value).includes(absent) && singlesIn(value).every(({ kind }) => plainKinds.has(kind)))
      values.set(key, value);
  restore(m, snapshot);
  return {
    machine: m.project.hasBuffers ? m : undefined,
    suitsBothEditions: suitsBothEditions(m),
    values,
    libraries: librariesOf(m, scope),
    missed: new Set(m.facts.emptyReads.map(({ node }) => readKey(node))),
    version: m.project.version,
  };
}

function librariesOf({ facts, scripts }: Machine, scope: Scope): LoaderRun['libraries'] {
  const loads = groupBy(
    facts.commands.filter(({ callee }) => callee === 'script'),
    ({ key }) => key,
  );
  const sources = [...scripts.keys()].map((source) => [source.path.toLowerCase(), source] as const);
  return new Map(sources.filter(([key]) => loads.get(key)?.every(({ at }) => at.scope === scope)));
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
