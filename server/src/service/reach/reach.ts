// The scripts in which a path may lead to one of some files, so that a rename or a search for references can leave out the rest.
import { perObject } from '../../evaluate/facts/memo';
import { parentOf } from '../../paths/workspace-path';
import type { Node, Script, Span, Statement } from '../../syntax/tree';
import { documentPathOf } from '../../units/unit';
import type { Move } from '../feature-types';
import { linksIn } from '../links';
import { Receivers } from './receivers';
import { ownPlacesIn, SignFinder, type Signs, type Sought } from './signs';
import { goNowhere, standaloneCode } from './standalone';
import { scriptsOf, type Sweep, sweepFiles } from '../sweeps';
import { inEachUnit } from '../units';
import type { Workspace } from '../workspace';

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
  moving: readonly Move[] = [],
): Promise<Reach> {
  const { project } = workspace;
  const all = scriptsOf(workspace, sweep);
  const finders = sought.map((item) => new SignFinder(item));
  const signsIn = (script: Script): Signs[] => finders.map((finder) => finder.signsIn(script));
  const [whole, inPart] = [new Set(moving.map(({ from }) => project.keyOf(from))), new Set<string>()];
  const [stems, extensions] = [[] as string[], [] as string[]];
  const receivers = new Receivers(project);
  await sweepFiles(workspace, all, sweep, (path) => {
    const source = { path, text: project.textOf(path) ?? '' };
    for (const unit of finders.some((finder) => finder.mayBeIn(source)) ? project.unitsOf(path) : []) {
      const signs = signsIn(unit);
      const code = standaloneCode(unit, spellingsAmong(signs));
      if (!code) receivers.addFor(unit, spellingsAmong(signs));
      else if (code.length > 0) inPart.add(project.keyOf(path));
      if (signs.some(({ mayCompute }) => mayCompute)) whole.add(project.keyOf(path));
      if (signs.some(({ hasStem }) => hasStem)) stems.push(path);
      if (signs.some(({ hasExtension }) => hasExtension)) extensions.push(path);
    }
    return [];
  });
  const destinations = new Map(moving.map(({ from, to }) => [from, to]));
  await sweepFiles(workspace, [...destinations.keys()], sweep, (from) => {
    if (handsOnItsPlace(workspace, from, destinations.get(from) ?? from)) receivers.addAround(from);
    return [];
  });
  const withBoth = await withBothHalves(workspace, stems, extensions, sweep);
  const isUnsure = receivers.scripts.size + stems.length > 0 && sought.some(({ from }) => !project.indexFor(from).isComplete);
  for (const path of [...receivers.scripts, ...(isUnsure ? all : withBoth)]) whole.add(project.keyOf(path));
  // How brackets must be written depends on the command that reads them.
  const hasBrackets = sought.some(({ from, to = '' }) => /[[\]`]/.test(from + to));
  const isInPart = (path: string): boolean => inPart.has(project.keyOf(path));
  return {
    scripts: all.filter((path) => whole.has(project.keyOf(path)) || isInPart(path)),
    needsWhole: (path) => hasBrackets || whole.has(project.keyOf(documentPathOf(path))),
    codeIn: perObject(
      (script: Script) =>
        (isInPart(script.source.path) && !hasBrackets && standaloneCode(script, spellingsAmong(signsIn(script)))) || [],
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
function handsOnItsPlace({ project }: Workspace, from: string, to: string): boolean {
  const script = project.find(from);
  const changesFolder = parentOf(from) !== parentOf(to);
  return !script || (changesFolder && !/\.ps1$/i.test(from)) || !goNowhere(script, ownPlacesIn(script, changesFolder));
}

function spellingsAmong(signs: readonly Signs[]): Node[] {
  return signs.flatMap(({ spellings }) => spellings);
}

/** The scripts that write one half of a name, and may get the other. */
async function withBothHalves(
  workspace: Workspace,
  stems: readonly string[],
  extensions: readonly string[],
  sweep: Sweep,
): Promise<string[]> {
  const { project } = workspace;
  const getting = async (paths: readonly string[], givers: readonly string[]): Promise<string[]> => {
    const receivers = new Receivers(project);
    await sweepFiles(workspace, paths.length > 0 ? givers : [], sweep, (path) => [receivers.addAround(path)]);
    return paths.filter((path) => receivers.scripts.has(project.keyOf(path)));
  };
  // No script is seen to load a data file.
  const isInData = stems.some((path) => /\.psd1$/i.test(path));
  return [...(await getting(stems, extensions)), ...(isInData ? extensions : await getting(extensions, stems))];
}
