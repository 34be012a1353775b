import type { FileSystem } from '../../paths/file-system';
import { childOf, nameOf } from '../../paths/workspace-path';
import { groupBy } from '../../values/groups';

const maxFolders = 5000;
const maxScripts = 10_000;
const unvisitedFolder = /^(?:\.git|node_modules)$/i;

/** The files and folders of a workspace, without the folders that Git ignores and other repositories. */
export class Listing {
  /** The shallowest first. */
  readonly files: string[] = [];
  readonly folders: string[];
  readonly scripts: readonly string[];
  readonly isComplete: boolean;
  private paths: ReadonlySet<string> | undefined;
  private byName: Map<string, string[]> | undefined;

  constructor(disk: FileSystem, root: string | undefined, isIgnored: (folder: string) => boolean) {
    this.folders = root === undefined ? [] : [root];
    const isWanted = (folder: string): boolean => !isIgnored(folder) || isIgnored(root ?? folder);
    for (const [count, folder] of this.folders.entries()) {
      if (count === maxFolders) break;
      const entries = disk.list(folder);
      if (count > 0 && entries.some(({ name }) => name === '.git')) continue;
      for (const { name, kind, isLink } of entries) {
        const path = childOf(folder, name);
        if (kind === 'file') this.files.push(path);
        else if (!isLink && !unvisitedFolder.test(name) && isWanted(path)) this.folders.push(path);
      }
    }
    this.scripts = this.files.filter((path) => /\.ps[md]?1$/i.test(path)).slice(0, maxScripts);
    this.isComplete = this.folders.length <= maxFolders && this.scripts.length < maxScripts;
  }

  /** The listing's own spelling of a path. */
  find(path: string): string | undefined {
    if ((this.paths ??= new Set([...this.files, ...this.folders])).has(path)) return path;
    return this.endingIn([nameOf(path)]).find((one) => one.toLowerCase() === path.toLowerCase());
  }

  /** Those whose last names are these, in any letter case. */
  endingIn(names: readonly string[]): string[] {
    this.byName ??= groupBy([...this.files, ...this.folders], (path) => nameOf(path).toLowerCase());
    const ending = `/${names.join('/')}`.toLowerCase();
    return (this.byName.get(names.at(-1)?.toLowerCase() ?? '') ?? []).filter((path) => path.toLowerCase().endsWith(ending));
  }
}
