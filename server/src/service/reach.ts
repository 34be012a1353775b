// The scripts in which a path may lead to one of some files, so that a rename or a search for references can leave out the rest.
import { membersOf, moduleRootOf } from '../evaluate/driver/module-context';
import { perObject } from '../evaluate/facts/memo';
import { parentOf } from '../paths/workspace-path';
import type { Script, Span, Statement } from '../syntax/tree';
import { documentPathOf } from '../units/unit';
import { linksIn } from './links';
import { ownPlacesIn, SignFinder, type Signs, type Sought } from './signs';
import { goNowhere, standaloneCode } from './standalone';
import { scriptsOf, type Sweep, sweepFiles } from './sweeps';
import { inEachUnit } from './units';
import type { Workspace } from './workspace';

export interface Reach {
  readonly scripts: readonly string[];
  /** Whether one of them must be evaluated as a whole. */
  readonly needsWhole: (path: string) => boolean;
  /** The `standaloneCode` of a script's paths to the items; none unless all of them stand alone. */
  readonly codeIn: (script: Script) => readonly Statement[];
}

/**
 * Those that write a part of an item's name or a pattern for it, and those that these hand values to. Scripts that are `moving`
 * may hand on their own place.
 */
export async function scriptsReaching(
  workspace: Workspace,
  sought: readonly Sought[],
  sweep: Sweep,
  moving: readonly Required<Sought>[] = [],
): Promise<Reach> {
  const { project } = workspace;
  const all = scriptsOf(workspace, sweep);
  const finders = sought.map((item) => new SignFinder(item));
  const signsIn = (script: Script): Signs[] => finders.map((finder) => finder.signsIn(script));
  const codeOf = (script: Script, signs: readonly Signs[]): Statement[] | undefined =>
    standaloneCode(
      script,
      signs.flatMap(({ spellings }) => spellings),
    );
  const [stems, extensions] = [[] as string[], [] as string[]];
  const [whole, inPart] = [new Set(moving.map(({ from }) => project.keyOf(from))), new Set<string>()];
  const naming = await sweepFiles(workspace, all, sweep, (path) => {
    const source = { path, text: project.textOf(path) ?? '' };
    const units = finders.some((finder) => finder.mayBeIn(source)) ? project.unitsOf(path) : [];
    return units.flatMap((unit) => {
      const signs = signsIn(unit);
      const code = codeOf(unit, signs);
      if (signs.some(({ hasStem }) => hasStem)) stems.push(path);
      if (signs.some(({ hasExtension }) => hasExtension)) extensions.push(path);
      if (signs.some(({ mayCompute }) => mayCompute)) whole.add(project.keyOf(path));
      if (code?.length) inPart.add(project.keyOf(path));
      return code ? [] : path;
    });
  });
  const seeing = async (paths: readonly string[]): Promise<Set<string>> => {
    const keys = new Set<string>();
    await sweepFiles(workspace, paths, sweep, (path) => {
      for (const file of project.indexFor(path).isComplete ? around(workspace, path) : all) keys.add(project.keyOf(file));
      return [];
    });
    return keys;
  };
  const giving = moving.flatMap((move) => (handsOnItsPlace(workspace, move) ? move.from : []));
  for (const key of await seeing([...naming, ...giving])) whole.add(key);
  const withExtension = await seeing(stems.length > 0 ? extensions : []);
  // No script is seen to load a data file.
  const withStem = stems.some((path) => /\.psd1$/i.test(path))
    ? withExtension
    : await seeing(withExtension.size > 0 ? stems : []);
  for (const key of withStem) if (withExtension.has(key)) whole.add(key);
  // How brackets must be written depends on the command that reads them.
  const hasBrackets = sought.some(({ from, to = '' }) => /[[\]`]/.test(from + to));
  const isInPart = (path: string): boolean => inPart.has(project.keyOf(path));
  return {
    scripts: all.filter((path) => whole.has(project.keyOf(path)) || isInPart(path)),
    needsWhole: (path) => hasBrackets || whole.has(project.keyOf(documentPathOf(path))),
    codeIn: perObject(
      (script: Script) => (isInPart(script.source.path) && !hasBrackets && codeOf(script, signsIn(script))) || [],
    ),
  };
}

export async function referencesTo(workspace: Workspace, file: string, sweep: Sweep): Promise<Span[]> {
  const { project } = workspace;
  const { scripts } = await scriptsReaching(workspace, [{ from: file }], sweep);
  return sweepFiles(workspace, scripts, sweep, (path) =>
    inEachUnit(workspace, path, (unit) => linksIn(workspace, unit))
      .filter((link) => project.keyOf(link.file) === project.keyOf(file))
      .map(({ span }) => span),
  );
}

/** A module's folder is known to all its files. */
function handsOnItsPlace({ project }: Workspace, { from, to }: Required<Sought>): boolean {
  const script = project.find(from);
  const changesFolder = parentOf(from) !== parentOf(to);
  return !script || (changesFolder && !/\.ps1$/i.test(from)) || !goNowhere(script, ownPlacesIn(script, changesFolder));
}

/** A script, those that load it, and those that read its variables or call its functions. */
function around({ project }: Workspace, path: string): string[] {
  const index = project.indexFor(path);
  const script = project.find(path);
  const root = script && moduleRootOf(project, script)?.source.path;
  const members = root === undefined ? [] : [root, ...membersOf(project, root)];
  return [path, ...index.above([path, ...(root === undefined ? [] : [root])]), ...index.dotSourcedBy([path]), ...members];
}
