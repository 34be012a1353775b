// Paths that start at the caller's location, and are meant to start at the script or at a folder above it.
import { isTestFile } from '../../evaluate/facts/audience';
import { pathUsesOf } from '../../evaluate/facts/dataflow';
import { accessesTo, onDisk, traceOf } from '../../evaluate/facts/disk';
import type { Analysis, CommandCall, PathUse } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { itemBehind } from '../../evaluate/facts/listings';
import { isFileName } from '../../evaluate/facts/path-evidence';
import { destinationOf, type Place } from '../../evaluate/facts/places';
import { entryUnder, fromLocation, isAtStart, isBuildFile } from '../../evaluate/facts/relative-paths';
import { callsOf, programsOf, select, selectAll } from '../../evaluate/facts/selection';
import { entryOf, mayPrecede } from '../../evaluate/facts/sequence';
import { childOf, isInside, parentOf, relativeFrom } from '../../paths/workspace-path';
import { contains } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { groupBy } from '../../values/groups';
import { flatten, known, leadingHole, loneHole } from '../../values/text';
import type { Text } from '../../values/value';
import { anchorEdit, scriptRootEdit } from '../fixing/anchors';
import { fix } from '../fixing/edits';
import type { Edit, Fix, Report, RuleContext, Wording } from '../rule';
import { blame, type Blame } from '../support/blame';
import { seekerOf, show } from '../support/wording';

/** A use of a path under the caller's location. */
interface Need {
  readonly use: PathUse;
  readonly path: Text;
  /** The same, from the location on. */
  readonly relative: Text;
  readonly place: Place;
  /** The way from the script's folder to the nearest folder of the workspace that has the item: empty, `..`, `../..`. */
  readonly route: string | undefined;
  /** Needs with one cause give one finding. */
  readonly cause: string;
}

function mayStartAtLocation({ consumer, command, paths, at }: PathUse): boolean {
  return (
    consumer !== 'dotnet' &&
    command !== 'New-PSDrive' &&
    isAtStart(at) &&
    paths.some((path) => (leadingHole(path)?.role ?? 'location') === 'location')
  );
}

const accesses = select('accesses', mayStartAtLocation);
const programArguments = select('uses', (use) => use.consumer === 'program' && !use.effect && mayStartAtLocation(use));

export function checkRelativePaths(context: RuleContext): void {
  const { analysis } = context;
  if (isBuildFile(analysis)) return;
  const uses = [...accesses(analysis), ...programArguments(analysis), ...callsOf(analysis, 'start-process').flatMap(bareLaunch)];
  const needs = uses.flatMap((use) => use.paths.flatMap((path) => needOf(context, use, path) ?? []));
  const findings = [...groupBy(needs, ({ cause }) => cause).values()].map((all) => findingOf(context, all));
  // A script loads all its parts in the same way, which is one mistake.
  for (const [first, ...others] of groupBy(findings, (one) => (one.isLoad ? one.report.likely : one)).values()) {
    const edits = [first, ...others].flatMap(
      ({ report }): readonly (Edit | undefined)[] => report.fixes?.[0]?.edits ?? [undefined],
    );
    context.report({
      ...first.report,
      related: [
        ...(first.report.related ?? []),
        ...others.map(({ report }) => ({ span: report.span, message: 'This is loaded in the same way.' })),
      ],
      fixes: [fix('Anchor at $PSScriptRoot', false, ...edits)],
    });
  }
}

/** `Start-Process` finds a bare name in the location too. */
function bareLaunch({ node: site, binding, at }: CommandCall): PathUse[] {
  const file = binding?.bound.get('filepath');
  if (
    file?.value.kind !== 'text' ||
    !/^[^\\/]+\.\w+$/.test(flatten(file.value)) ||
    binding?.bound.has('workingdirectory') ||
    !isAtStart(at)
  )
    return [];
  const role = { consumer: 'powershell', effect: undefined, entry: 'file', wildcards: false, piped: false } as const;
  return [{ ...role, ...file, site, command: 'Start-Process', paths: [file.value], at }];
}

/** Whether the argument is surely taken as a path. What a program or an unknown command makes of one is not known. */
function isSurelyPath({ effect, command }: PathUse): boolean {
  return effect !== undefined || /^(Resolve|Convert|Split)-Path$/.test(command);
}

function needOf(context: RuleContext, use: PathUse, path: Text): Need | undefined {
  const { analysis } = context;
  const relative = fromLocation(analysis, path);
  const [first] = path.pieces;
  // A name that was cut from another path is not the author's choice of a place.
  if (!relative || (first?.kind === 'literal' && !first.origin)) return undefined;
  const [flat, written] = [flatten(relative), flatten(path)];
  const isDotted = /^(\.\.?|\uFFFC)([\\/]|$)/.test(written);
  const hasName = /^(\.\.[\\/])*[^\\/*?\uFFFC]*[^\\/*?.\uFFFC]{2}/.test(flat);
  // `.`, `*` and `$PWD\$name` mean the location itself; `..` and a file with an unknown stem do not.
  if (!hasName && !/^\.\.([\\/]|$)|^\uFFFC\.\w+$/.test(flat)) return undefined;
  // `& name` and `Module\Verb-Noun` never look in the location.
  if (/^[&.]$/.test(use.command) && /^[^\\/]*$|^\w[\w.]*\\[\w-]+$/.test(written)) return undefined;
  const isSpeltAsPath = isDotted || /\w[\\/]\w/.test(flat) || isFileName(relative);
  if (!isSpeltAsPath && !isSurelyPath(use)) return undefined;
  // Code that looks for `.git` means whichever repository it is in.
  const route = hasName && !/^\.git\b/.test(flat) ? routeTo(context, relative) : undefined;
  const isOperand =
    route === undefined ? isDotted && use.consumer === 'program' : use.consumer === 'program' || !isInTest(use.at);
  // An item that was listed is reported at its listing.
  if (!(isSurelyPath(use) || isOperand) || itemBehind(use.value)?.listedIn) return undefined;
  const place = destinationOf(analysis, path, use.at, 'powershell');
  if (!place || (route === undefined && isInTest(use.at))) return undefined;
  // A program works in the location, wherever that is, and may have left the item there.
  if (route === undefined && use.effect !== 'write' && !/[\\/]|^\.\./.test(flat) && followsProgram(analysis, use))
    return undefined;
  // What the script has written itself is not the workspace's item of that name.
  const isOwn = use.effect === 'write' || traceOf(onDisk(analysis, use.at, place), 'made', 'filled', 'removed') !== undefined;
  // What the workspace does not have goes by its first name, so that a folder and all in it give one finding.
  const cause = route === undefined ? flat.toLowerCase().replace(/(?<=[^.\\/])[\\/].*/s, '') : place.key;
  return { use, path, relative, place, cause, route: isOwn ? undefined : route };
}

function followsProgram(analysis: Analysis, { at, site }: PathUse): boolean {
  return programsOf(analysis)
    .slice(0, maxCompanions)
    .some((call) => call.node !== site && call.at.frame === at.frame && mayPrecede(call.at, at));
}

function routeTo({ analysis: { script }, project }: RuleContext, relative: Text): string | undefined {
  const own = parentOf(script.source.path);
  const workspace = project.workspaceOf(script.source.path) ?? own;
  for (let folder = own; own && workspace && folder && isInside(workspace, folder); folder = parentOf(folder))
    if (entryUnder(project.files, folder, relative)) return relativeFrom(own, folder);
  return undefined;
}

/** The fix is not offered where it would have to change more other places than this. */
const maxCompanions = 50;

function findingOf(context: RuleContext, all: readonly [Need, ...Need[]]): { report: Report; isLoad: boolean } {
  const { analysis } = context;
  const need =
    all.find((one) => isEveryday(analysis, one)) ??
    all.find(({ use }) => use.effect !== 'test' && use.effect !== 'delete') ??
    all[0];
  const others = all.filter((one) => one !== need);
  const { use, path } = need;
  const blamed: Blame = path.pieces[0] ? blame(use.node, use.at, path.pieces[0]) : { ...use, related: [] };
  const span = startOf(analysis, need, blamed.node) ?? blamed.node;
  const report: Report = {
    span,
    when: ['elsewhere'],
    likely: isEveryday(analysis, need) && !isHabitOfFolder(analysis, need),
    message: describe(analysis, need),
    related: [
      ...blamed.related,
      { span: blamed.node, message: 'It is used here.' },
      ...others.slice(0, maxCompanions).map((one) => ({ span: one.use.node, message: 'It is used here too.' })),
    ],
    fixes: [anchorFix(context, need, others, blamed.node, span)],
  };
  return { report, isLoad: use.command === '.' && span.kind === 'string' };
}

function isEveryday(analysis: Analysis, { use, path, relative, route }: Need): boolean {
  const { effect, command, consumer, at } = use;
  // A command that is not known may start a relative path where it likes.
  const isOperand = command === 'Start-Process' || (consumer === 'program' && /^[.\uFFFC]+[\\/]/.test(flatten(path)));
  const isNeeded = isSurelyPath(use) ? effect !== 'test' && command !== 'Convert-Path' : isOperand;
  // An editor runs a test file from whichever folder it has open.
  if (route && effect === 'run' && isTestFile(analysis.script.source.path)) return true;
  if (route !== '' || !isNeeded) return false;
  if (entryOf(at.frame).kind === 'script' || isInTest(at)) return true;
  // Whoever calls a function may have moved first, to another folder that has such an item.
  return analysis.module !== undefined && analysis.index.endingLike(flatten(relative)).matches.length <= 1;
}

const anchoredUses = selectAll('uses', ({ paths }) => paths.some((path) => leadingHole(path)?.role === 'script'));

const severalScripts = 3;

/** Several scripts load one file from the location and this one never asks where it lies: something starts them all in their folder. */
function isHabitOfFolder(analysis: Analysis, { use, relative }: Need): boolean {
  const { path } = analysis.script.source;
  const [folder, name] = [parentOf(path), known(relative)];
  if (use.effect !== 'run' || !folder || !name || anchoredUses(analysis).length > 0) return false;
  const loaders = analysis.index.loadersOf(childOf(folder, name.replaceAll('\\', '/')));
  return (
    new Set(loaders.map((one) => one.path)).size >= severalScripts && loaders.every(({ load }) => load.pattern.startsWith('.'))
  );
}

const keptLocations = select('definitions', ({ value, from, target }) => {
  const [only, other] = stringsOf(value);
  return from !== target && only && !other && leadingHole(only)?.role === 'location';
});

/** Where the path is mended, if that is not in the argument: at its first literal, or where the location is put in a variable. */
function startOf(analysis: Analysis, { use, path }: Need, node: Node): Node | undefined {
  const [first] = path.pieces;
  const start =
    first?.kind === 'literal'
      ? first.origin
      : keptLocations(analysis)
          .slice(0, maxCompanions)
          .find(({ from, at }) => mayPrecede(at, use.at) && pathUsesOf(analysis, from).some((one) => one.node === use.node))
          ?.from;
  return start?.source === analysis.script.source && !contains(node, start) ? start : undefined;
}

function describe(analysis: Analysis, { relative, use, route }: Need): Wording {
  const path = `'${show(analysis, relative)}'`;
  if (route === undefined)
    return `If the script is started from another folder, ${seekerOf(use)} ${use.effect === 'write' ? 'writes' : 'looks for'} ${path} there.`;
  const outcome = use.effect === 'test' ? 'it is not found' : 'this fails';
  const start = route === '' ? "the script's folder" : 'a folder above the script';
  return `${path} ${path.startsWith("'..") ? 'is there when taken from' : 'lies under'} ${start}, but is looked for from the caller's location, so ${outcome} if the script is started from another folder.`;
}

/** A test or a later write of the same path has to move with it. */
function anchorFix(context: RuleContext, need: Need, others: readonly Need[], node: Node, start: Node): Fix | undefined {
  const { analysis } = context;
  const { use, path, place, route = '' } = need;
  const accessed = (['ask', 'make', 'change', 'remove'] as const).flatMap((action) => accessesTo(analysis, place, action));
  const paths = new Map<Node, Text>([
    ...accessed.map((one) => [one.node, path] as const),
    ...others.map((one) => [one.use.node, one.path] as const),
  ]);
  paths.delete(use.node);
  if (paths.size > maxCompanions) return undefined;
  const [first] = path.pieces;
  if (first?.kind === 'literal') {
    const edits = [[node, path] as const, ...paths].map(([one, its]) =>
      leadingHole(its) ? undefined : anchorEdit(context, use, one, its, route),
    );
    return fix('Anchor at $PSScriptRoot', false, ...edits);
  }
  const isWhole = keptLocations(analysis).some(({ from, value }) => from === start && stringsOf(value).every(loneHole));
  const spelt = isWhole ? start : first?.via?.at;
  const isAlone = spelt && first?.up === 0 && route === '' && contains(start, spelt) && (start !== node || paths.size === 0);
  const isInParameters = analysis.script.body.paramBlock !== undefined && contains(analysis.script.body.paramBlock, start);
  return fix('Anchor at $PSScriptRoot', false, isAlone && !isInParameters ? scriptRootEdit(analysis.script, spelt) : undefined);
}
