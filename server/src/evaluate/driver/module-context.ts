import type { Target } from '../../paths/target';
import { childOf, isInside, parentOf } from '../../paths/workspace-path';
import type { Script, ScriptBlock, Statement } from '../../syntax/tree';
import { settle } from './isolated-runs';
import type { Assumptions, Facts } from '../facts/facts';
import { stepsFor } from '../state/budget';
import { type LoadedModule, Machine, type Pending } from '../state/machine';
import { readManifest } from '../loading/manifests';
import { loadModule } from '../calls/modules';
import type { Project } from '../loading/project';
import { adopt } from '../incremental/adoption';
import { compareLoads, type LookupTest, watchLookups } from '../incremental/entry-state';

/** A machine that has loaded a module, with what each of the module's files did meanwhile. */
export interface ModuleContext extends LoadedModule {
  /** The path of its manifest or `.psm1`. */
  readonly root: string;
  readonly facts: ReadonlyMap<string, Facts>;

  /** By path, as `facts` is. */
  readonly pending: ReadonlyMap<string, Map<ScriptBlock, Pending>>;
  /** The paths of the files that do not parse. */
  readonly broken: Set<string>;
}

interface Cache {
  version: number;
  readonly contexts: Map<string, ModuleContext>;
  /** The scopes of the contexts that the latest edit has ended, for the loads that replace them. */
  readonly ended: Map<string, Machine['lastingScopes']>;
  /** The files that each module root loads. */
  readonly members: Map<string, ReadonlySet<string>>;
  readonly roots: Map<string, readonly string[]>;
}

/** Modules that lie side by side often share their files, so what counts is the length of all the texts, each once. */
const keptCharacters = 2_500_000;
/** The fewest are two modules on every target. */
const keptContexts = { fewest: 6, most: 48 };

/** Outside a workspace, a module's root is looked for this many folders up. */
const maxLevels = 3;

const caches = new WeakMap<Project, Cache>();

function cacheOf(project: Project): Cache {
  let cache = caches.get(project);
  if (!cache || (cache.version !== project.version && !catchUp(project, cache)))
    caches.set(
      project,
      (cache = { version: project.version, contexts: new Map(), ended: new Map(), members: new Map(), roots: new Map() }),
    );
  return cache;
}

/** Keeps the loaded modules through edits to a script, where that gives what loading them again would. */
function catchUp(project: Project, cache: Cache): boolean {
  const path = project.onlyEditedSince(cache.version);
  // A module may have looked in vain for a file that is not saved yet.
  const isSaved = path !== undefined && /\.psm?1$/i.test(path) && project.files.kindOf(path) === 'file';
  const script = isSaved ? project.find(path) : undefined;
  if (!script || cache.contexts.size === 0) return false;
  cache.ended.clear();
  for (const [key, context] of cache.contexts) {
    if (followsEdit(context, script)) continue;
    cache.contexts.delete(key);
    cache.ended.set(key, context.machine.lastingScopes);
  }
  const kept = new Set([...cache.contexts.values()].map(({ root }) => root));
  for (const root of cache.members.keys()) if (!kept.has(root)) cache.members.delete(root);
  if (/\.psm1$/i.test(script.source.path)) cache.roots.clear();
  cache.version = project.version;
  return true;
}

function followsEdit({ machine, facts, broken }: ModuleContext, script: Script): boolean {
  const { path } = script.source;
  if (!adopt(machine, script)) return false;
  if (script.problems.length > 0 && facts.has(path)) broken.add(path);
  else broken.delete(path);
  return true;
}

/** The manifest or `.psm1` that loads the script, which may be the script itself. */
export function moduleRootOf(project: Project, script: Script): Script | undefined {
  const { path } = script.source;
  const workspace = project.workspaceOf(path);
  let folder = /\.(psd1|ya?ml(#\d+)?)$/i.test(path) ? undefined : parentOf(path);
  for (
    let level = 0;
    folder !== undefined && (workspace === undefined ? level < maxLevels : folder === workspace || isInside(workspace, folder));
    level++
  ) {
    const root = rootsIn(project, folder).find((candidate) => membersOf(project, candidate).has(project.keyOf(path)));
    if (root !== undefined) return project.find(root);
    folder = parentOf(folder);
  }
  return /\.psm1$/i.test(path) ? script : undefined;
}

/** Manifests first; a `.psm1` only if it may dot-source something. */
function rootsIn(project: Project, folder: string): readonly string[] {
  const { roots } = cacheOf(project);
  let found = roots.get(folder);
  if (!found) {
    const named = (ending: RegExp, fits: (script: Script) => boolean): string[] =>
      project.files.list(folder).flatMap(({ name, kind }) => {
        const script = kind === 'file' && ending.test(name) ? project.find(childOf(folder, name)) : undefined;
        return script && fits(script) ? [script.source.path] : [];
      });
    found = [
      ...named(/\.psd1$/i, (script) => readManifest(script) !== undefined),
      ...named(/\.psm1$/i, ({ source }) => /(^|[\s{;(])\.\s*[$("']/.test(source.text)),
    ];
    roots.set(folder, found);
  }
  return found;
}

/** By their keys. */
export function membersOf(project: Project, path: string): ReadonlySet<string> {
  const { members } = cacheOf(project);
  let found = members.get(path);
  if (!found) {
    const root = project.find(path);
    const loaded = root ? [...moduleContext(project, root, 'pwsh-windows', {}).facts.keys()] : [];
    // A module that this one merely imports is its own.
    const isOwn = (file: string): boolean =>
      isInside(parentOf(path) ?? '', file) && (!/\.psm1$/i.test(file) || /\.psd1$/i.test(path));
    members.set(path, (found = new Set(loaded.filter(isOwn).map((file) => project.keyOf(file)))));
  }
  return found;
}

/**
 * The load to analyse one of the module's files in: the shared one, unless values are recorded of code that runs during it.
 * `earlier` is the answer for the text before an edit.
 */
export function contextFor(
  project: Project,
  root: Script,
  target: Target,
  assumptions: Assumptions,
  script: Script,
  earlier: ModuleContext | undefined,
): ModuleContext {
  const own = earlier?.machine.observed && earlier.root === root.source.path ? earlier : undefined;
  if (own && followsEdit(own, script)) return own;
  const { recordValues, ...plain } = assumptions;
  const shared = plain.scriptPath === undefined ? moduleContext(project, root, target, plain) : undefined;
  return shared && (!recordValues || isIdle(shared, script))
    ? shared
    : load(project, root, target, assumptions, recordValues ? script : undefined, own?.machine.lastingScopes);
}

/** Whether the script holds only `idle` statements and functions, none of which ran while the module loaded. */
export function isIdle(
  { machine, facts }: ModuleContext,
  { source, body, usings }: Script,
  idle?: (one: Statement) => boolean,
): boolean {
  const hasMore = body.paramBlock ?? body.beginBlock ?? body.processBlock ?? usings.find(({ what }) => what === 'module');
  const wasLoadedOnce = facts.get(source.path)?.exits.length === 1;
  const statements = body.endBlock?.statements ?? [];
  return (
    wasLoadedOnce &&
    !hasMore &&
    statements.every((one) => (one.kind === 'function' ? !machine.visits.peek(one.body).reached : idle?.(one)))
  );
}

/** Lets a machine borrow the modules that it imports, in place of loading each again. */
export function shareModules(m: Machine): void {
  m.findLoadedModule = (root) => {
    const loadOn = (target: Target): ModuleContext =>
      moduleContext(m.project, root, target, { ...m.assumptions, recordValues: undefined });
    const context = loadOn(m.host);
    if (m.host !== 'pwsh-windows' || !context.scope.dependsOnEdition || context.machine === m) return context;
    const desktop = loadOn('powershell-5.1');
    const isSame = lookupTestOf(context, desktop);
    const exportsAlike = isSame(new Set([context, desktop].flatMap(namesHandedOver)));
    context.scope.runsAlike = exportsAlike ? watcherOf(context.machine, isSame) : undefined;
    m.borrowed.add(desktop);
    return context;
  };
}

/** An importer looks these up in its own scopes, where that is not watched. */
function namesHandedOver({ scope, machine: { global } }: ModuleContext): string[] {
  const tables = [global.variables, ...[scope, global].flatMap(({ definitions = {} }) => Object.values(definitions))];
  return tables.flatMap((table) => [...table.keys()]);
}

function watcherOf(machine: Machine, isSame: LookupTest): (run: () => void) => boolean {
  watchLookups(machine);
  return (run) => {
    const outer = machine.lookups;
    const lookups = (machine.lookups = new Set<string>());
    run();
    machine.lookups = outer;
    return isSame(lookups);
  };
}

const comparisons = new WeakMap<ModuleContext, { readonly desktop: ModuleContext; readonly isSame: LookupTest }>();

/** Compares PowerShell 7's load of a module with 5.1's. */
export function lookupTestOf(modern: ModuleContext, desktop: ModuleContext): LookupTest {
  const known = comparisons.get(modern);
  if (known?.desktop === desktop) return known.isSame;
  const hasSameFiles = modern.paths.size === desktop.paths.size && [...modern.paths].every((path) => desktop.paths.has(path));
  const isComparable = hasSameFiles && modern.machine.sawUnreadCode === desktop.machine.sawUnreadCode;
  const isSame = isComparable ? compareLoads(modern.machine, desktop.machine) : () => false;
  comparisons.set(modern, { desktop, isSame });
  return isSame;
}

/** Loads the module, or reuses an earlier load. */
export function moduleContext(project: Project, root: Script, target: Target, assumptions: Assumptions): ModuleContext {
  const { contexts, ended } = cacheOf(project);
  const key = JSON.stringify([root.source.path, target, assumptions], (_, value: unknown) =>
    value instanceof Map ? (value.size > 0 ? [...value] : undefined) : value,
  );
  const context = contexts.get(key) ?? load(project, root, target, assumptions, undefined, ended.get(key));
  ended.delete(key);
  const isNew = !contexts.delete(key);
  contexts.set(key, context);
  if (isNew) project.keep(makeRoom(contexts));
  return context;
}

/** Drops the loads that were used longest ago, and gives the scripts of the others. */
function makeRoom(contexts: Cache['contexts']): Script[] {
  const scripts = new Set<Script>();
  let characters = 0;
  for (const [age, [key, { machine }]] of [...contexts].reverse().entries()) {
    const more = [...machine.scripts.values()].filter((script) => !scripts.has(script));
    characters += more.reduce((sum, { source }) => sum + source.text.length, 0);
    if (age >= keptContexts.most || (age >= keptContexts.fewest && characters > keptCharacters)) contexts.delete(key);
    else for (const script of more) scripts.add(script);
  }
  return [...scripts];
}

function load(
  project: Project,
  root: Script,
  target: Target,
  assumptions: Assumptions,
  observed: Script | undefined,
  replacedScopes: Machine['lastingScopes'] | undefined,
): ModuleContext {
  const machine = new Machine(project, observed ?? root, target, assumptions, replacedScopes);
  const facts = (machine.factsByFile = new Map<string, Facts>());
  shareModules(machine);
  machine.observed = observed?.source;
  machine.frame = { ...machine.frame, body: { ...root.body } };
  machine.stepLimit = stepsFor(root).own;
  const scope = loadModule(machine, root, root.body);
  settle(machine, scope);
  scope.dependsOnEdition = machine.dependsOnEdition;
  machine.factsByFile = undefined;
  machine.state.trim();
  const pending = new Map<string, Map<ScriptBlock, Pending>>();
  for (const [body, entry] of machine.pending) {
    const { path } = body.source;
    if (entry.definition || !machine.visits.peek(body).reached)
      pending.set(path, (pending.get(path) ?? new Map<ScriptBlock, Pending>()).set(body, entry));
  }
  const scripts = [...machine.scripts.values()];
  const pathsOf = (some: readonly Script[]): Set<string> => new Set(some.map(({ source }) => source.path));
  const broken = pathsOf(scripts.filter(({ source, problems }) => problems.length > 0 && facts.has(source.path)));
  return { machine, root: root.source.path, facts, pending, scope, paths: pathsOf(scripts), broken };
}
