import { nameOf } from '../../paths/workspace-path';
import type { Project } from '../loading/project';
import { Entries, type Entry } from './entries';
import { LaunchFinder, type Launches, noLaunches } from './launches';
import type { Load } from './links';
import { Listing } from './listing';
import { type Loader, LoadGraph } from './load-graph';
import type { Names } from './names';
import { sieveFor } from './words';

/**
 * What the files of a workspace define, set, call, load and start. Nothing is read before the first question, and a file is
 * parsed only if its text could answer one. Names are in lower case, and files come shallowest first.
 */
export class WorkspaceIndex {
  private readonly entries: Entries;
  private listed: Listing | undefined;
  private linked: { readonly graph: LoadGraph; readonly finder: LaunchFinder } | undefined;
  /** What was known of the files that were edited since. */
  private readonly replaced = new Map<string, Entry>();
  private readonly questions = new Map<string, readonly [keyof Names, string]>();
  private changes = 0;
  private readonly holders = new Map<string, readonly string[]>();

  constructor(
    readonly project: Project,
    readonly root: string | undefined,
  ) {
    this.entries = new Entries(project, root ?? '');
  }

  /** False where the workspace is too large to be listed in full, so that finding nothing proves nothing. */
  get isComplete(): boolean {
    return this.listing.isComplete;
  }

  /** Grows with each edit that may change an answer given so far. */
  get revision(): number {
    this.catchUp();
    return this.changes;
  }

  /** Whether a file other than `path` may define a command, set a variable (or `env:name`), or mount a drive. */
  isElsewhere(what: keyof Names, name: string, path: string): boolean {
    this.questions.set(`${what} ${name}`, [what, name]);
    const isOther = (file: string): boolean => this.project.keyOf(file) !== this.project.keyOf(path);
    return !this.isComplete || this.mayHold(name).some((file) => isOther(file) && this.does(file, what, name));
  }

  /** Stops at the first file that does, so that the others need not be parsed. */
  isAnywhere(what: keyof Names, name: string): boolean {
    this.questions.set(`${what} ${name}`, [what, name]);
    return this.mayHold(name).some((file) => this.does(file, what, name));
  }

  filesThat(what: keyof Names, name: string, among: (path: string) => boolean = () => true): string[] {
    this.questions.set(`${what} ${name}`, [what, name]);
    return this.mayHold(name).filter((file) => among(file) && this.does(file, what, name));
  }

  does(path: string, what: keyof Names, name: string): boolean {
    return this.entries.namesOf(path)?.[what].has(name) ?? false;
  }

  /** The files and folders that share the most of a path's last names, in any letter case, and how many names that is. */
  endingLike(path: string): { readonly matches: readonly string[]; readonly shared: number } {
    const names = path.split(/[\\/]/).filter(Boolean);
    this.project.reads?.names.add(names.at(-1)?.toLowerCase() ?? '');
    // The workspace's own name counts too.
    const depth = (this.root ?? '').split('/').length - 1;
    let found = { matches: [] as string[], shared: 0 };
    for (let shared = 1; shared <= names.length; shared++) {
      const matches = this.listing.endingIn(names.slice(-shared)).filter((match) => match.split('/').length - depth >= shared);
      if (matches.length === 0) break;
      found = { matches, shared };
    }
    return found;
  }

  /** The scripts, CI files and batch files that run a script. */
  loadersOf(path: string): readonly Loader[] {
    const listed = this.listing.find(path);
    return listed === undefined ? [] : this.links.graph.loadersOf(listed);
  }

  /** These scripts, and the files that lead to them by the loads that count. */
  above(paths: readonly string[], counts?: (load: Load) => boolean): ReadonlySet<string> {
    const listed = paths.flatMap((path) => this.listing.find(path) ?? []);
    return listed.length === 0 ? new Set() : this.links.graph.above(listed, counts);
  }

  /** The scripts that may share variables with this one: those that dot-source it, and all that they and it dot-source. */
  sharingWith(path: string): ReadonlySet<string> {
    return this.dotSourcedBy(this.above([path], ({ how }) => how === 'dot'));
  }

  /** These scripts, and those that they dot-source at any depth. */
  dotSourcedBy(paths: Iterable<string>): ReadonlySet<string> {
    const all = new Set(paths);
    for (const file of all) for (const library of this.links.graph.dotSourcedIn(file)) all.add(library);
    return all;
  }

  /** A file of a `module` is started as that is, also where the index cannot tell how the module loads it. */
  launchesOf(path: string, module?: string): Launches {
    const listed = this.listing.find(module !== undefined && this.loadersOf(path).length === 0 ? module : path);
    return listed === undefined ? noLaunches : this.links.finder.launchesOf(listed);
  }

  /** Call it when a file's text changed. */
  edited(path: string): void {
    const entry = this.entries.forget(path);
    if (entry && !this.replaced.has(path)) this.replaced.set(path, entry);
    this.holders.clear();
  }

  /** Call it when a file or folder was created, changed or removed on disk. */
  changedOnDisk(path: string): void {
    // Saving a file is the commonest change, and leaves the listing as it is.
    if (this.stillLists(path) && nameOf(path) !== '.gitignore') return this.edited(path);
    this.entries.forgetBelow(path);
    this.holders.clear();
    this.listed = this.linked = undefined;
  }

  /** Whether a file was there when the workspace was listed, and is there now. */
  stillLists(path: string): boolean {
    return this.listed?.find(path) === path && this.project.files.kindOf(path) === 'file';
  }

  /** The scripts whose text may hold a name. */
  mayHold(name: string): readonly string[] {
    let paths = this.holders.get(name);
    if (!paths) {
      const mayHold = sieveOf(name);
      this.holders.set(name, (paths = this.listing.scripts.filter((path) => mayHold(this.entries.wordsOf(path)))));
    }
    return paths;
  }

  private catchUp(): void {
    for (const [path, earlier] of this.replaced) {
      const isRelinked = earlier.mentions && !this.entries.loadsAsBefore(path, earlier);
      const differs = ([what, name]: readonly [keyof Names, string]): boolean =>
        (earlier.names?.[what].has(name) ?? false) !== (sieveOf(name)(this.entries.wordsOf(path)) && this.does(path, what, name));
      if (isRelinked) this.linked = undefined;
      if (isRelinked || [...this.questions.values()].some(differs)) this.changes++;
    }
    this.replaced.clear();
  }

  private get listing(): Listing {
    return (this.listed ??= new Listing(this.project.files, this.root, (folder) => this.project.isIgnored(folder, 'folder')));
  }

  private get links(): NonNullable<typeof this.linked> {
    this.catchUp();
    if (this.linked) return this.linked;
    const graph = new LoadGraph(this.root ?? '', this.entries, this.listing);
    return (this.linked = { graph, finder: new LaunchFinder(graph) });
  }
}

/** `SetEnvironmentVariable` writes no `env:`. */
function sieveOf(name: string): ReturnType<typeof sieveFor> {
  return sieveFor([name.replace(/^env:/, '')]);
}
