// Relative paths that are meant to start at the script, or at a folder above it.
import { accessesTo, onDisk, traceOf } from '../../evaluate/facts/disk';
import type { Analysis, CommandCall, PathUse } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { destinationOf, type Place } from '../../evaluate/facts/places';
import { entryUnder, isAtStart, isRelative } from '../../evaluate/facts/relative-paths';
import { callsOf, programsOf, select } from '../../evaluate/facts/selection';
import { entryOf, mayPrecede } from '../../evaluate/facts/sequence';
import { isInside, parentOf, relativeFrom } from '../../paths/workspace-path';
import { contains } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { groupBy } from '../../values/groups';
import { bare } from '../../values/path-facts';
import { flatten, leadingHole, loneHole, slice } from '../../values/text';
import type { Text } from '../../values/value';
import { fix } from '../fixing/edits';
import type { Edit, Fix, Report, RuleContext, Wording } from '../rule';
import { anchorEdit, scriptRootEdit } from '../fixing/anchors';
import { blame, originOf } from '../support/blame';
import { show } from '../support/wording';

/** A use that needs something to be there, under the caller's location. */
interface Need {
  readonly use: PathUse;
  readonly path: Text;
  /** The same, from the location on. */
  readonly relative: Text;
  /** The `$PWD` or `(Get-Location)` that it starts with. */
  readonly spelt: Node | undefined;
  readonly place: Place;
}

const reads = select('uses', ({ consumer, effect, command, paths, at }) => {
  const needsIt = consumer === 'program' || /^(run|read|enter)$/.test(effect ?? '') || command === 'Resolve-Path';
  return (
    needsIt &&
    consumer !== 'dotnet' &&
    command !== 'New-PSDrive' &&
    isAtStart(at) &&
    paths.some((path) => (leadingHole(path)?.role ?? 'location') === 'location')
  );
});

export function checkRelativePaths(context: RuleContext): void {
  const { analysis } = context;
  if (isBuildFile(analysis)) return;
  const uses = [...reads(analysis), ...callsOf(analysis, 'start-process').flatMap(bareLaunch)];
  const needs = uses.flatMap((use) => use.paths.flatMap((path) => needOf(analysis, use, path) ?? []));
  const findings = [...groupBy(needs, ({ place }) => place.key).values()].flatMap(
    ([first, ...others]) => findingOf(context, first, others) ?? [],
  );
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

export function isBuildFile(analysis: Analysis): boolean {
  return callsOf(analysis, 'task', 'add-buildtask').length > 0;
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
  const role = { consumer: 'powershell', effect: 'run', entry: 'file', wildcards: false, piped: false } as const;
  return [{ ...role, ...file, site, command: 'Start-Process', paths: [file.value], at }];
}

function needOf(analysis: Analysis, use: PathUse, path: Text): Need | undefined {
  const via = path.pieces[0]?.via;
  const isSpelt = via?.of.kind === 'pathInfo' && loneHole(via.of.path)?.role === 'location' && /^.[\\/]/.test(flatten(path));
  const relative = bare(isSpelt ? slice(path, 2) : path);
  const flat = flatten(relative);
  // Without a name of its own, a path means the location itself.
  if (!isRelative(analysis, relative) || !/^(\.\.[\\/])*[^\\/*?\uFFFC]*[^\\/*?.\uFFFC]{2}/.test(flat)) return undefined;
  // What a program makes of a bare word is not known, and `& name` never looks in the location.
  const isBare = !isSpelt && !/[\\/]/.test(flatten(path));
  if ((isBare || /^\w[\w.]*\\[\w-]+$/.test(flatten(path))) && (use.command === '&' || use.command === '.')) return undefined;
  if (use.consumer === 'program' && !isSpelt && !/^\.\.?[\\/]/.test(flatten(path))) return undefined;
  const place = destinationOf(analysis, path, use.at, 'powershell');
  if (!place || traceOf(onDisk(analysis, use.at, place), 'made', 'filled', 'handed', 'removed')) return undefined;
  return { use, path, relative, spelt: isSpelt ? via.at : undefined, place };
}

function findingOf(context: RuleContext, need: Need, others: readonly Need[]): { report: Report; isLoad: boolean } | undefined {
  const { analysis } = context;
  const { use, path } = need;
  const [start] = path.pieces;
  const route = routeTo(context, need);
  if (!start || (route === undefined && !isInput(analysis, need))) return undefined;
  const { node, related } = blame(use.node, use.at, start);
  const report: Report = {
    span: node,
    when: ['elsewhere'],
    // Whoever calls a script's function from outside may have moved first.
    likely: route === '' && (entryOf(use.at.frame).kind === 'script' || analysis.module !== undefined || isInTest(use.at)),
    message: describe(analysis, need, route),
    related: [
      ...related,
      ...originOf(start, node),
      ...others.slice(0, maxCompanions).map((one) => ({ span: one.use.node, message: 'It is used here too.' })),
    ],
    fixes: [anchorFix(context, need, others, node, route ?? '')],
  };
  return { report, isLoad: use.command === '.' && node.kind === 'string' };
}

function describe(analysis: Analysis, { relative, use }: Need, route: string | undefined): Wording {
  const path = `'${show(analysis, relative)}'`;
  if (route === undefined) return `If the script is started from another folder, ${use.command} looks for ${path} there.`;
  return `${path} lies under ${route === '' ? "the script's folder" : 'a folder above the script'}, but is looked for from the caller's location, so this fails if the script is started from another folder.`;
}

/** The way from the script's folder to the nearest folder of the workspace that has the item: empty, `..`, `../..`. */
function routeTo({ analysis: { script }, project }: RuleContext, { relative }: Need): string | undefined {
  const own = parentOf(script.source.path);
  const workspace = project.workspaceOf(script.source.path) ?? own;
  for (let folder = own; own && workspace && folder && isInside(workspace, folder); folder = parentOf(folder))
    if (entryUnder(project.files, folder, relative)) return relativeFrom(own, folder);
  return undefined;
}

/** A file that the script's own statements read, and that no earlier program can have put there. */
function isInput(analysis: Analysis, { use: { at, effect, command, paths }, path, spelt }: Need): boolean {
  const isLaunch = command === 'Start-Process' && !/[\\/]/.test(flatten(path));
  if (!effect || isLaunch || spelt || paths.length > 1 || entryOf(at.frame).kind !== 'script' || isInTest(at)) return false;
  return !programsOf(analysis)
    .slice(0, maxCompanions)
    .some((call) => mayPrecede(call.at, at));
}

/** The fix is not offered where it would have to change more other places than this. */
const maxCompanions = 50;

/** A test or a later write of the same path has to move with it. */
function anchorFix(context: RuleContext, need: Need, others: readonly Need[], node: Node, route: string): Fix | undefined {
  const { analysis } = context;
  const { use, path, spelt, place } = need;
  const accesses = (['ask', 'make', 'change', 'remove'] as const).flatMap((action) => accessesTo(analysis, place, action));
  const companions = [...new Set([...others.map((one) => one.use), ...accesses].map((one) => one.node))].filter(
    (one) => one !== use.node,
  );
  if (companions.length > maxCompanions) return undefined;
  if (!spelt)
    return fix(
      'Anchor at $PSScriptRoot',
      false,
      ...[node, ...companions].map((one) => anchorEdit(context, use, one, path, route)),
    );
  const isAlone = contains(node, spelt) && companions.length === 0 && route === '';
  return fix('Anchor at $PSScriptRoot', false, isAlone ? scriptRootEdit(analysis.script, spelt) : undefined);
}
