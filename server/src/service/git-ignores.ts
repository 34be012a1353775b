import ignore, { type Ignore } from 'ignore';
import { type FileSystem, type FolderEntry, UnreadableFile } from '../paths/file-system';
import { childOf, parentOf } from '../paths/workspace-path';

interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

/** Answers from .gitignore files alone: a user's global and local excludes would make results differ by machine. */
export class GitIgnores {
  private readonly byFolder = new Map<string, readonly IgnoreFile[]>();

  constructor(private readonly files: FileSystem) {}

  /** With `top`, the .gitignore files above that folder have no say. */
  ignores(path: string, kind: FolderEntry['kind'], top = ''): boolean {
    for (const { folder, patterns } of this.filesFor(parentOf(path))) {
      if (folder.length < top.length) break;
      const relative = `${path.slice(folder.length).replace(/^\//, '')}${kind === 'folder' ? '/' : ''}`;
      const { ignored, unignored } = patterns.test(relative);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The nearest first, up to the repository's root. */
  private filesFor(folder: string | undefined): readonly IgnoreFile[] {
    if (folder === undefined) return [];
    let found = this.byFolder.get(folder);
    if (!found) {
      const outer = this.files.kindOf(childOf(folder, '.git')) ? [] : this.filesFor(parentOf(folder));
      const patterns = this.patternsIn(childOf(folder, '.gitignore'));
      found = patterns ? [{ folder, patterns }, ...outer] : outer;
      this.byFolder.set(folder, found);
    }
    return found;
  }

  private patternsIn(path: string): Ignore | undefined {
    if (this.files.kindOf(path) !== 'file') return undefined;
    try {
      return ignore({ ignoreCase: this.files.ignoresCase, allowRelativePaths: true }).add(this.files.read(path));
    } catch (error) {
      if (error instanceof UnreadableFile) return undefined;
      throw error;
    }
  }
}
