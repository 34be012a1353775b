import ignore, { type Ignore } from 'ignore';
import { type FileSystem, type FolderEntry, UnreadableFile } from '../paths/file-system';
import { childOf, parentOf } from '../paths/workspace-path';

interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

/** Letter case is ignored everywhere, so that a repository gives the same scripts on every system. */
function noPatterns(): Ignore {
  return ignore({ ignoreCase: true, allowRelativePaths: true });
}

function entryName(folder: string, path: string, kind: FolderEntry['kind']): string {
  return `${path.slice(folder.length).replace(/^\//, '')}${kind === 'folder' ? '/' : ''}`;
}

/** Answers from .gitignore files alone: a user's global and local excludes would make results differ by machine. */
export class GitIgnores {
  private readonly byFolder = new Map<string, readonly IgnoreFile[]>();

  constructor(private readonly files: FileSystem) {}

  /** With `top`, the .gitignore files above that folder have no say. */
  ignores(path: string, kind: FolderEntry['kind'], top = ''): boolean {
    for (const { folder, patterns } of this.filesFor(parentOf(path))) {
      if (folder.length < top.length) break;
      const { ignored, unignored } = patterns.test(entryName(folder, path, kind));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The nearest first, up to the repository's root. */
  private filesFor(folder: string | undefined): readonly IgnoreFile[] {
    if (folder === undefined) return [];
    let found = this.byFolder.get(folder);
    if (!found) {
      const outer = this.files.kindOf(childOf(folder, '.git')) ? [] : this.inheritedBy(folder);
      const patterns = this.patternsIn(childOf(folder, '.gitignore'));
      found = patterns ? [{ folder, patterns }, ...outer] : outer;
      this.byFolder.set(folder, found);
    }
    return found;
  }

  /** Once a nearer file has taken a folder back with `!`, an outer one no longer ignores what lies in it for that folder's sake. */
  private inheritedBy(inner: string): readonly IgnoreFile[] {
    const outer = this.filesFor(parentOf(inner));
    if (outer.length < 2 || this.ignores(inner, 'folder')) return outer;
    return outer.map(({ folder, patterns }) => {
      const name = entryName(folder, inner, 'folder');
      return {
        folder,
        patterns: patterns.ignores(name)
          ? noPatterns()
              .add(patterns)
              .add(`!/${name.replace(/[*?[\]\\]/g, '\\$&')}`)
          : patterns,
      };
    });
  }

  private patternsIn(path: string): Ignore | undefined {
    if (this.files.kindOf(path) !== 'file') return undefined;
    try {
      return noPatterns().add(this.files.read(path));
    } catch (error) {
      if (error instanceof UnreadableFile) return undefined;
      throw error;
    }
  }
}
