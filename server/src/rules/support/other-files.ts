import { UnreadableFile } from '../../paths/file-system';
import { childOf, parentOf } from '../../paths/workspace-path';
import type { Project } from '../../evaluate/loading/project';
import type { Script } from '../../syntax/tree';

const maxFolders = 400;
const maxFiles = 1500;

interface Texts {
  readonly version: number;
  readonly root: string;
  readonly byPath: ReadonlyMap<string, string>;
  /** By pattern: up to two of the files that match it. */
  readonly matching: Map<string, readonly string[]>;
}

const cache = new WeakMap<Project, Texts>();

/** Whether another script of the workspace matches. It reads many files, so ask only when about to report. */
export function isInOtherFile(project: Project, { source }: Script, pattern: RegExp): boolean {
  const root = project.workspaceOf(source.path) ?? parentOf(source.path);
  if (root === undefined) return false;
  let texts = cache.get(project);
  // The texts are those on disk, which typing does not change.
  if (texts?.root !== root || (texts.version !== project.version && !project.onlyEditedSince(texts.version))) {
    cache.set(project, (texts = { version: project.version, root, byPath: readScripts(project, root), matching: new Map() }));
  }
  const paths = texts.matching.get(String(pattern)) ?? firstMatching(texts.byPath, pattern);
  texts.matching.set(String(pattern), paths);
  return paths.some((path) => path !== project.keyOf(source.path));
}

function firstMatching(byPath: Texts['byPath'], pattern: RegExp): string[] {
  const paths: string[] = [];
  for (const [path, text] of byPath) if (pattern.test(text) && paths.push(path) === 2) break;
  return paths;
}

/** Matches the text of an assignment to the variable. */
export function assignmentTo(name: string): RegExp {
  return new RegExp(`\\$(\\w+:)?${name.replace(/\W/g, '.')}\\s*\\+?=`, 'i');
}

function readScripts(project: Project, root: string): Map<string, string> {
  const texts = new Map<string, string>();
  const folders = [root];
  for (const folder of folders) {
    for (const { name, kind } of project.files.list(folder)) {
      const path = childOf(folder, name);
      if (kind === 'folder' && folders.length < maxFolders && !/^(\.git|node_modules)$/.test(name)) folders.push(path);
      if (kind !== 'file' || texts.size >= maxFiles || !/\.psm?1$/i.test(name)) continue;
      try {
        texts.set(project.keyOf(path), project.files.read(path));
      } catch (error) {
        if (!(error instanceof UnreadableFile)) throw error;
      }
    }
  }
  return texts;
}
