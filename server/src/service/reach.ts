// The scripts in which a path may lead to one of some files, so that a rename or a search for references can leave out the rest.
import { membersOf, moduleRootOf } from '../evaluate/driver/module-context';
import { nameOf, parentOf } from '../paths/workspace-path';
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
  const signs = places.map(signOf);
  const naming = await sweepFiles(workspace, all, sweep, (path) => {
    const text = project.textOf(path)?.toLowerCase() ?? '';
    const present = signs.filter((sign) => sign.test(text));
    return present.length > 0 && project.unitsOf(path).some((unit) => writesAny(unit, present)) ? [path] : [];
  });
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

/** A script may compute the rest of a name, or all of it but the extension, or list the folder. */
function signOf(place: string): RegExp {
  const [, stem = '', extension] = /^(.+?)(?:\.(\w+))?$/s.exec(nameOf(place).toLowerCase()) ?? [];
  const longest = (name: string): string | undefined => name.match(/[a-z]+|\d+/g)?.sort((a, b) => b.length - a.length)[0];
  const folder = longest(nameOf(parentOf(place) ?? '').toLowerCase()) ?? '';
  const computed =
    extension === undefined ? [] : [`[*?]\\S{0,80}\\.${extension}`, `(^|[^\\w])\\.${extension}`, `\\$\\w+\\.${extension}`];
  return new RegExp([longest(stem) ?? '', ...computed, `(^|${folder})[\\\\/]\\S{0,80}[*?]`].join('|'), 'm');
}

/** In a string. A comment names no file, and neither does the call of a function that has a file's name. */
function writesAny({ body }: Script, signs: readonly RegExp[]): boolean {
  const commandNames = new Set<Node>();
  let isFound = false;
  walk(body, (node) => {
    if (node.kind === 'command' && /^[\w-]+$/.test(node.key ?? '')) commandNames.add(node.name);
    if ((node.kind === 'string' || node.kind === 'templateText') && !commandNames.has(node))
      isFound ||= signs.some((sign) => sign.test(node.value.toLowerCase()));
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
