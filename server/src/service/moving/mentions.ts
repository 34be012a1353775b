// What no evaluation can follow is found as text: the old name in any file, and a pattern that matched it.
import { matchesWildcard } from '../../paths/wildcards';
import { childOf, nameOf, parentOf } from '../../paths/workspace-path';
import { remembering } from '../../syntax/remembering';
import type { Source } from '../../syntax/tree';
import type { Missed, Move } from '../feature-types';
import { findEntry } from '../support/places';
import { type Sweep, sweepFiles } from '../sweeps';
import { scriptName, unvisitedFolder, type Workspace } from '../workspace';

const runnableName = /\.(?:ps[md]?1|cmd|bat)$/i;
/** A word from its first `*` on, with what comes before that as a group. */
const starredWord = /\*(?<=([\p{L}\p{N}_.?-]*)\*)[\p{L}\p{N}_.*?-]*/gu;
/** How far to either side of a name its surroundings are read. */
const reach = 200;

interface Search {
  readonly workspace: Workspace;
  /** Each file that stays, as its whole path and as its last two names, in lower case. */
  readonly namesakes: ReadonlySet<string>;
}

/** Scripts and batch files count even where Git ignores them. Other files count when a script moves. */
export async function mentionsOf(workspace: Workspace, moves: readonly Move[], sweep: Sweep): Promise<Missed[]> {
  const { project, files, settings } = workspace;
  const everyFile = await filesIn(workspace, settings.folders ?? [], sweep);
  const movesScripts = moves.some(({ from }) =>
    files.kindOf(from) === 'folder' ? workspace.scriptsIn(from).some((path) => scriptName.test(path)) : runnableName.test(from),
  );
  const leaving = new Set(moves.map(({ from }) => from.toLowerCase()));
  const staying = everyFile.map((path) => path.toLowerCase()).filter((path) => !leaving.has(path));
  const search = { workspace, namesakes: new Set(staying.flatMap((path) => [path, path.split('/').slice(-2).join('/')])) };
  // Asking Git about each file costs more than searching it, so that waits until something is found.
  const isFolderIgnored = remembering((folder) => project.isIgnored(folder, 'folder'));
  const searched = everyFile.filter(
    (path) => runnableName.test(path) || (movesScripts && !isFolderIgnored(parentOf(path) ?? '')),
  );
  const counts = (path: string): boolean => runnableName.test(path) || sweep.open.includes(path) || !project.isIgnored(path);
  const names = moves.map((move) => ({ move, sieve: sieveFor(nameOf(move.from)), pattern: patternFor(nameOf(move.from)) }));
  return sweepFiles(workspace, [...searched, ...sweep.open], sweep, (path) => {
    const source = { path, text: project.textOf(path) ?? '' };
    const named = names.flatMap(({ move, sieve, pattern }) =>
      sieve.test(source.text) ? namings(search, source, move, pattern) : [],
    );
    return [...(named.length > 0 && counts(path) ? named : []), ...lostPatterns(source, moves)];
  });
}

async function filesIn({ files }: Workspace, tops: readonly string[], sweep: Sweep): Promise<string[]> {
  const [folders, found] = [[...tops], [] as string[]];
  for (const [done, folder] of folders.entries()) {
    await sweep.step(done, folders.length);
    for (const { name, kind, isLink } of files.list(folder)) {
      if (kind === 'file') found.push(childOf(folder, name));
      else if (!isLink && !unvisitedFolder.test(name)) folders.push(childOf(folder, name));
    }
  }
  return found;
}

/** Far quicker than the pattern, and matches wherever that does. */
function sieveFor(name: string): RegExp {
  return new RegExp(name.match(/[a-z\d]+/gi)?.reduce((a, b) => (b.length > a.length ? b : a)) ?? '', 'i');
}

/** The name as a whole word, also as a string, a wildcard pattern or a regular expression escapes it. */
function patternFor(name: string): RegExp {
  const escaped = name.replace(/[^\p{L}\p{N}]/gu, (mark) => `[\`\\\\']{0,2}\\u{${mark.codePointAt(0)?.toString(16)}}`);
  return new RegExp(`(?<=^|[^\\p{L}\\p{N}_.$-]|%~dp0)${escaped}(?![\\p{L}\\p{N}_-]|\\.[\\p{L}\\p{N}])`, 'giu');
}

function namings(search: Search, source: Source, move: Move, pattern: RegExp): Missed[] {
  const isFile = search.workspace.files.kindOf(move.from) === 'file';
  const reason = scriptName.test(source.path)
    ? `It mentions ${nameOf(move.from)}, but Pathwise cannot tell that it means the one that moved.`
    : `It mentions ${nameOf(move.from)}, in text that Pathwise does not rewrite.`;
  return [...source.text.matchAll(pattern)].flatMap(({ 0: found, index: start }) => {
    const end = start + found.length;
    const around = surroundingsOf(source, start, end);
    return (isFile ? mayBeFile : mayBeFolder)(search, move, around) ? { span: { source, start, end }, reason } : [];
  });
}

interface Surroundings {
  readonly path: string;
  /** The line up to the name. */
  readonly before: string;
  readonly hasSeparator: boolean;
  /** The names that are written out on either side of it in the same path, in lower case. */
  readonly parent: string | undefined;
  readonly child: string | undefined;
}

function surroundingsOf({ path, text }: Source, start: number, end: number): Surroundings {
  const lines = text.slice(Math.max(0, start - reach), start).toLowerCase();
  const before = lines.slice(lines.lastIndexOf('\n') + 1);
  const after = text.slice(end, end + reach).toLowerCase();
  return {
    path,
    before,
    hasSeparator: /(?:[\\/]|%~dp0)$/.test(before) || /^[\\/]/.test(after),
    parent: /(?:^|[\\/\s'"]|%~dp0)(\.?\w[\w.-]*)[\\/]+$/.exec(before)?.[1],
    child: /^[\\/]+(\w[\w.-]*)(?:$|[\\/'"\r\n])/.exec(after)?.[1],
  };
}

function mayBeFile({ namesakes }: Search, { from, to }: Move, { path, hasSeparator, parent }: Surroundings): boolean {
  // The bare name is still right after a move, except for what looks for it in the old folder.
  if (nameOf(from) === nameOf(to) && !hasSeparator && !runnableName.test(path)) return false;
  if (parent === nameOf(parentOf(from) ?? '').toLowerCase()) return true;
  return !namesakes.has(`${parent ?? parentOf(path)}/${nameOf(from)}`.toLowerCase());
}

/** A folder's name is often an everyday word, so it must stand in a path that fits. */
function mayBeFolder(
  { workspace }: Search,
  { from }: Move,
  { path, before, hasSeparator, parent, child }: Surroundings,
): boolean {
  if (!hasSeparator)
    return runnableName.test(path) && /join-path|combine\(|-location|\b(?:cd|pushd)\b|-filter|\.name\b/.test(before);
  if (parent === nameOf(parentOf(from) ?? '').toLowerCase()) return true;
  const holdsChild = child === undefined ? undefined : findEntry(workspace.files, childOf(from, child), 'windows') !== undefined;
  // A checkout may have any name.
  return parent === undefined ? holdsChild !== false : holdsChild === true && workspace.workspaceOf(from) === parentOf(from);
}

function lostPatterns(source: Source, moves: readonly Move[]): Missed[] {
  if (!runnableName.test(source.path)) return [];
  return [...source.text.matchAll(starredWord)].flatMap(({ 0: rest, 1: first = '', index }) => {
    const [word, start] = [first + rest, index - first.length];
    if (!/\p{L}/u.test(word)) return [];
    const matches = (path: string): boolean => matchesWildcard(word, nameOf(path), false) === true;
    const lost = moves.find(({ from, to }) => matches(from) && !matches(to));
    const span = { source, start, end: start + word.length };
    return lost ? { span, reason: `This pattern will no longer match ${nameOf(lost.from)}.` } : [];
  });
}
