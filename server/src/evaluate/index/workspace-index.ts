import type { Project } from '../loading/project';
import { isInside } from '../../paths/workspace-path';
import { Listing } from './listing';
import { type Names, namesIn } from './names';
import { sieveFor, wordsIn } from './words';

const maxScripts = 10_000;
const scriptName = /\.ps[md]?1$/i;

/** What is known of one file. It is plain data, so that no tree or text is held. */
interface Entry {
  readonly words: ReadonlySet<number>;
  names?: Names;
}

/**
 * What the files of a workspace define, set, call, load and start. Nothing is read before the first question, and a file is
 * parsed only if its words could answer one. Names are in lower case, and files come shallowest first.
 */
export class WorkspaceIndex {
  private listed: { readonly listing: Listing; readonly scripts: readonly string[] } | undefined;
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly project: Project,
    readonly root: string | undefined,
  ) {}

  /** False where the workspace is too large to be listed in full, so that finding nothing proves nothing. */
  get isComplete(): boolean {
    return this.list().listing.isComplete && this.list().scripts.length < maxScripts;
  }

  /** Whether a file other than `path` may define a command, set a variable (or `env:name`), or mount a drive. */
  isElsewhere(what: keyof Names, name: string, path: string): boolean {
    const isOther = (file: string): boolean => this.project.keyOf(file) !== this.project.keyOf(path);
    return (
      !this.isComplete ||
      this.mentioning([withoutDrive(name)]).some((file) => isOther(file) && this.namesOf(file)?.[what].has(name))
    );
  }

  filesThat(what: keyof Names, name: string): string[] {
    return this.mentioning([withoutDrive(name)]).filter((file) => this.namesOf(file)?.[what].has(name));
  }

  /** The files and folders that share the most of a path's last names, in any letter case, and how many names that is. */
  endingLike(path: string): { readonly matches: readonly string[]; readonly shared: number } {
    const names = path.split(/[\\/]/).filter(Boolean);
    // The workspace's own name counts too.
    const depth = (this.root ?? '').split('/').length - 1;
    let found = { matches: [] as string[], shared: 0 };
    for (let shared = 1; shared <= names.length; shared++) {
      const matches = this.list().listing.endingIn(names.slice(-shared));
      const inside = matches.filter((match) => match.split('/').length - depth >= shared);
      if (inside.length === 0) break;
      found = { matches: inside, shared };
    }
    return found;
  }

  /** The scripts whose text, comments included, may hold any of these. */
  mentioning(names: readonly string[]): string[] {
    const mayHold = sieveFor(names);
    return this.list().scripts.filter((path) => mayHold(this.entryOf(path).words));
  }

  /** Call it when a file's text changed. */
  edited(path: string): void {
    this.entries.delete(this.project.keyOf(path));
  }

  /** Call it when a file or folder was created, changed or removed on disk. */
  changedOnDisk(path: string): void {
    const changed = this.project.keyOf(path);
    for (const key of this.entries.keys()) if (isInside(changed, key)) this.entries.delete(key);
    this.listed = undefined;
  }

  private list(): NonNullable<typeof this.listed> {
    if (this.listed) return this.listed;
    const listing = new Listing(this.project.files, this.root, (folder) => this.project.isIgnored(folder));
    return (this.listed = { listing, scripts: listing.files.filter((path) => scriptName.test(path)).slice(0, maxScripts) });
  }

  private entryOf(path: string): Entry {
    const key = this.project.keyOf(path);
    let entry = this.entries.get(key);
    if (!entry) this.entries.set(key, (entry = { words: wordsIn(this.project.textOf(path) ?? '') }));
    return entry;
  }

  private namesOf(path: string): Names | undefined {
    const entry = this.entryOf(path);
    const script = entry.names ? undefined : this.project.find(path);
    return (entry.names ??= script && namesIn(script));
  }
}

/** `SetEnvironmentVariable` names no drive. */
function withoutDrive(name: string): string {
  return name.replace(/^env:/, '');
}
