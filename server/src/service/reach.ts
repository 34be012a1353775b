// The scripts in which a path may lead to one of some files, so that a rename or a search for references can leave out the rest.
import { membersOf, moduleRootOf } from '../evaluate/driver/module-context';
import { matchesWildcard } from '../paths/wildcards';
import { nameOf } from '../paths/workspace-path';
import type { Node, Script, Span } from '../syntax/tree';
import { walk } from '../syntax/walk';
import { linksIn } from './links';
import { scriptsOf, type Sweep, sweepFiles } from './sweeps';
import { inEachUnit } from './units';
import type { Workspace } from './workspace';

/** Those that write a part of a place's name or a pattern for it, and those that these and the `more` hand values to. */
export async function scriptsReaching(
  workspace: Workspace,
  places: readonly string[],
  sweep: Sweep,
  more: readonly string[] = [],
): Promise<string[]> {
  const { project } = workspace;
  const all = scriptsOf(workspace, sweep);
  const signs = places.map((place) => signOf(nameOf(place).toLowerCase()));
  const naming = await sweepFiles(workspace, all, sweep, (path) =>
    project.unitsOf(path).some((unit) => writesAny(unit, signs)) ? [path] : [],
  );
  const reached = new Set<string>();
  await sweepFiles(workspace, [...naming, ...more], sweep, (path) => {
    for (const file of workspace.project.indexFor(path).isComplete ? around(workspace, path) : all)
      reached.add(project.keyOf(file));
    return [];
  });
  return all.filter((path) => reached.has(project.keyOf(path)));
}

export async function referencesTo(workspace: Workspace, file: string, sweep: Sweep): Promise<Span[]> {
  const { project } = workspace;
  return sweepFiles(workspace, await scriptsReaching(workspace, [file], sweep), sweep, (path) =>
    inEachUnit(workspace, path, (unit) => linksIn(workspace, unit))
      .filter((link) => project.keyOf(link.file) === project.keyOf(file))
      .map(({ span }) => span),
  );
}

/** Whether a literal may be, or be part of, a path through an item of this name. A script may compute the rest, or list the item. */
function signOf(name: string): (literal: string) => boolean {
  const stem = name.replace(/(?<=.)\.\w+$/, '');
  return (literal) => {
    if (literal.includes(stem)) return true;
    const segments = literal.split(/[\\/]/);
    const [first = '', last = ''] = [segments[0], segments.at(-1)];
    const isPattern = (segment: string): boolean => /[*?]/.test(segment) && (segments.length > 1 || segment.includes('.'));
    const isPart = (/^[-_. ]./.test(first) && name.endsWith(first)) || (/.[-_. ]$/.test(last) && name.startsWith(last));
    return isPart || segments.some((segment) => isPattern(segment) && matchesWildcard(segment, name, false));
  };
}

/** In a string. A comment names no file, and neither does the call of a function that has a file's name. */
function writesAny({ body }: Script, signs: readonly ((literal: string) => boolean)[]): boolean {
  const commandNames = new Set<Node>();
  let isFound = false;
  walk(body, (node) => {
    if (node.kind === 'command' && /^[\w-]+$/.test(node.key ?? '')) commandNames.add(node.name);
    if ((node.kind === 'string' || node.kind === 'templateText') && !commandNames.has(node))
      isFound ||= signs.some((sign) => sign(node.value.toLowerCase()));
    return !isFound;
  });
  return isFound;
}

/** A script, those that load it, and those that read its variables or call its functions. */
function around({ project }: Workspace, path: string): string[] {
  const index = project.indexFor(path);
  const script = project.find(path);
  const root = script && moduleRootOf(project, script)?.source.path;
  const members = root === undefined ? [] : [root, ...membersOf(project, root)];
  return [path, ...index.above([path, ...(root === undefined ? [] : [root])]), ...index.dotSourcedBy([path]), ...members];
}
