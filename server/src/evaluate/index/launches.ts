import { platformOf, type Target } from '../../paths/target';
import { isInSystem32, type Launch, system32 } from '../../units/launch';
import { isYaml } from '../../units/unit';
import { addTo } from '../../values/groups';
import { folderHole } from '../../values/holes';
import { text, textFrom } from '../../values/text';
import type { IndexedUnit } from './entries';
import type { Link, Load } from './links';
import { folderOfLaunch, type LoadGraph } from './load-graph';

/** How a script is started. */
export interface Launches {
  /** One of each kind, those of CI files first, then those of the shallowest. */
  readonly known: readonly Launch[];
  /** Whether there may be others: nothing else launches it, or a script that nothing launches loads it. */
  readonly isOpen: boolean;
}

export const noLaunches: Launches = { known: [], isOpen: true };

const movers = ['set-location', 'push-location', 'pop-location'];

/** Follows each launch through all that it loads, and through the functions there that it calls. */
export class LaunchFinder {
  private readonly byStarter = new Map<string, ReadonlyMap<string, readonly Launch[]>>();
  private readonly byLoaders = new Map<string, { readonly starters: readonly string[]; readonly isOpen: boolean }>();

  constructor(private readonly graph: LoadGraph) {}

  launchesOf(path: string): Launches {
    const { starters, isOpen } = this.waysTo(path);
    const known = new Map<string, Launch>();
    for (const launch of starters.flatMap((starter) => this.reachOf(starter).get(path) ?? []))
      if (!known.has(kindOf(launch))) known.set(kindOf(launch), launch);
    return { known: [...known.values()], isOpen: isOpen || !this.isLaunched(path, starters) };
  }

  /** The files of a module have the same loaders, and so share this. */
  private waysTo(path: string): { readonly starters: readonly string[]; readonly isOpen: boolean } {
    const { graph } = this;
    const loaders = graph.loadersOf(path);
    const key = loaders.map((loader) => `${loader.path}\0${isInProcess(loader.load)}`).join('\0');
    const known = this.byLoaders.get(key);
    if (known) return known;
    const depthOf = (file: string): number => (isYaml(file) ? 0 : file.split('/').length);
    const starters = [...graph.above(loaders.map((loader) => loader.path))]
      .filter((file) => graph.entries.unitsOf(file).some(startsAnything))
      .sort((a, b) => depthOf(a) - depthOf(b) || (a < b ? -1 : 1));
    const sharing = graph.above(
      loaders.flatMap((loader) => (isInProcess(loader.load) ? loader.path : [])),
      isInProcess,
    );
    // A manifest is no way in of its own.
    const isOpen = [...sharing].some((file) => /\.psm?1$/i.test(file) && !this.isLaunched(file, starters));
    this.byLoaders.set(key, { starters, isOpen });
    return { starters, isOpen };
  }

  /** A script that starts itself again was first started in some other way. */
  private isLaunched(path: string, starters: readonly string[]): boolean {
    return starters.some((starter) => starter !== path && this.reachOf(starter).has(path));
  }

  private reachOf(starter: string): ReadonlyMap<string, readonly Launch[]> {
    const reach = this.byStarter.get(starter) ?? follow(this.graph, starter);
    this.byStarter.set(starter, reach);
    return reach;
  }
}

function isInProcess({ process }: Load): boolean {
  return !process;
}

function startsAnything({ launches, links }: IndexedUnit): boolean {
  return launches.length > 0 || [...links.values()].some((list) => list.some((link) => 'load' in link && link.load.process));
}

function isCallOf(link: Link, ...names: string[]): boolean {
  return 'command' in link && names.includes(link.command);
}

function kindOf(launch: Launch): string {
  return [launch.target, launch.isAssumed, launch.isSystem, isInSystem32(launch), folderOfLaunch(launch)].join();
}

/** The launches that come of one file, by script. */
function follow(graph: LoadGraph, starter: string): Map<string, Launch[]> {
  const reach = new Map<string, Launch[]>();
  const seen = new Set<string>();
  const queue: { readonly path: string; readonly links: readonly Link[]; readonly launch: Launch }[] = [];
  /** By target and name: the calls so far, and the bodies that wait for one. */
  const callers = new Map<string, Launch>();
  const bodies = new Map<string, { readonly path: string; readonly links: readonly Link[] }[]>();

  const enter = (path: string, { links }: IndexedUnit, launch: Launch): void => {
    const mayBeMoved = [...links].some(([name, body]) => name !== '' && body.some((link) => isCallOf(link, 'set-location')));
    const start = mayBeMoved ? { ...launch, location: undefined } : launch;
    for (const [name, body] of links) {
      const caller = name === '' ? start : callers.get(`${launch.target} ${name}`);
      if (caller) queue.push({ path, links: body, launch: caller });
      else addTo(bodies, `${launch.target} ${name}`, { path, links: body });
    }
  };
  const call = (name: string, caller: Launch): void => {
    const key = `${caller.target} ${name}`;
    if (callers.has(key)) return;
    const launch = { ...caller, location: undefined };
    callers.set(key, launch);
    for (const body of bodies.get(key) ?? []) queue.push({ ...body, launch });
  };
  const run = (from: string, load: Load, parent: Launch | undefined): void => {
    const launch = launchBy(graph, load, parent);
    for (const path of launch ? graph.scriptsOf(from, load, parent && folderOfLaunch(parent)) : []) {
      if (!launch || seen.has(`${path} ${kindOf(launch)}`)) continue;
      seen.add(`${path} ${kindOf(launch)}`);
      addTo(reach, path, launch);
      for (const unit of graph.entries.unitsOf(path)) enter(path, unit, launch);
    }
  };

  for (const unit of graph.entries.unitsOf(starter)) {
    for (const launch of unit.launches) enter(starter, unit, launch);
    for (const link of unit.launches.length > 0 ? [] : [...unit.links.values()].flat())
      if ('load' in link && link.targets.some((target) => platformOf(target) === 'windows')) run(starter, link.load, undefined);
  }
  for (const { path, links, launch } of queue) {
    const adrift = { ...launch, location: undefined };
    // The functions of a dot-sourced file are called later, from wherever the script is by then.
    const moves = links.some((link) => isCallOf(link, ...movers));
    let present: Launch = launch;
    for (const link of links) {
      if (!link.targets.includes(launch.target)) continue;
      if ('load' in link) run(path, link.load, moves && link.load.how === 'dot' ? adrift : present);
      else if (movers.includes(link.command)) present = adrift;
      else call(link.command, present);
    }
  }
  return reach;
}

/** The launch of the scripts that a load runs, given that of the code which has it. */
function launchBy(graph: LoadGraph, load: Load, parent: Launch | undefined): Launch | undefined {
  const { process, how } = load;
  // A module's functions are called from anywhere.
  const folder = how === 'import' ? undefined : graph.locationOf(load, parent && folderOfLaunch(parent));
  const outside = process?.location === system32 ? text(system32) : undefined;
  const location = folder === undefined ? outside : textFrom(folderHole('script', folder));
  if (!process) return parent && { ...parent, location };
  const isOnUnix = parent?.target === 'pwsh-unix';
  if (process.host === 'powershell' && isOnUnix) return undefined;
  const target: Target = process.host === 'powershell' ? 'powershell-5.1' : isOnUnix ? 'pwsh-unix' : 'pwsh-windows';
  return {
    by: isOnUnix ? parent.by : process.by,
    target,
    // pwsh is on every system, so a script that starts it must itself be known to run on one.
    isAssumed: process.host === 'pwsh' && !process.isWindows && (parent?.isAssumed ?? true),
    location,
    environment: new Map(),
    isSystem: process.isSystem || parent?.isSystem || undefined,
    unix: parent?.unix,
  };
}
