import { isCalledByPeople } from '../evaluate/facts/audience';
import { consumersOf } from '../evaluate/facts/dataflow';
import { accessesTo } from '../evaluate/facts/disk';
import type { Analysis, MemberUse, Moment, PathUse } from '../evaluate/facts/facts';
import { expectsFailure, isInTest } from '../evaluate/facts/failure';
import { destinationOf } from '../evaluate/facts/places';
import { callersStartOf, entryUnder, isRelative, moveBefore } from '../evaluate/facts/relative-paths';
import { indexBy, membersOf, selectAll } from '../evaluate/facts/selection';
import { entryOf, mayPrecede, sessionOf } from '../evaluate/facts/sequence';
import { parentOf, relativeFrom } from '../paths/workspace-path';
import type { Node } from '../syntax/tree';
import { excerpt } from '../values/describe';
import { groupBy } from '../values/groups';
import { looksLikePath, placeOf, samePath } from '../values/path-facts';
import { flatten, holesOf, leadingHole } from '../values/text';
import type { Hole, Piece, Text } from '../values/value';
import { fix, replaceNode } from './fixing/edits';
import type { Edit, Fix, Rule, RuleContext, Wording } from './rule';
import { anchorEdit, automaticAt, resolveFix } from './fixing/anchors';
import { type Blame, blame, originOf } from './support/blame';
import { argumentsOfProcesses, dotnetUses, isOpened } from './support/dotnet-uses';
import { itemsIn, stringified } from '../evaluate/facts/items';
import { show } from './support/wording';

export const processDirectory: Rule = {
  id: 'process-directory',
  severity: 'warning',
  yieldsTo: ['stringified-item', 'powershell-only-path', 'name-for-path', 'unexpanded-variable', 'job-location'],
  docs: {
    summary: 'A relative path reaches .NET or COM, which start from the process directory and not from `$PWD`.',
    cause: `
\`Set-Location\` moves PowerShell's location, but never the directory of the process, which stays where PowerShell was
started. Cmdlets and external programs use the location. .NET, COM and a program that .NET starts use the process directory, so after any \`cd\`,
by the script or by its user, one relative path names two different files.

A path that a caller gives is a warning for a function that a manifest exports by name, and for code that only tests call. Where the
workspace has other callers, their arguments are checked, and the parameter itself is held back. So is a scratch file that only
.NET writes and reads, and any path after code that may have set the process directory. The rule is silent once the script has set \`[Environment]::CurrentDirectory\`. Office is an
exception: it starts from a default folder of its own. \`Assembly::LoadFile\`, \`Mount-DiskImage\` and \`New-SmbShare\` take no
relative path at all. \`Convert-Path\` needs an item that exists; \`GetUnresolvedProviderPathFromPSPath\` does not.`,
    wrong: `Set-Location $PSScriptRoot\n[IO.File]::WriteAllText('version.txt', '1.0')`,
    right: `[IO.File]::WriteAllText((Join-Path $PSScriptRoot 'version.txt'), '1.0')`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['elsewhere'],
  },
  check(context) {
    const { analysis } = context;
    const all = [...dotnetUses(analysis), ...argumentsOfProcesses(analysis)].flatMap((use) =>
      use.paths.flatMap((path) => unresolved(analysis, use, path) ?? []),
    );
    for (const [first, ...others] of groupBy(all, ({ start, node }) => start.origin ?? node).values())
      reportPath(context, first, others);
    for (const member of membersOf(analysis, 'currentdirectory', 'getcurrentdirectory')) checkRead(context, member);
  },
};

interface Unresolved extends Blame {
  readonly use: PathUse;
  readonly path: Text;
  readonly start: Piece;
  /** The start, if a caller chooses it. */
  readonly given: Hole | undefined;
}

function unresolved(analysis: Analysis, use: PathUse, path: Text): Unresolved | undefined {
  const [start] = path.pieces;
  const session = sessionOf(use.at.frame);
  if (!start || stringified(start) || session?.kind === 'remote') return undefined;
  const given = callersStartOf(analysis, use, path);
  // A job's process starts in the job's location.
  if (given && session?.kind === 'job' && use.at.location.origin === session.call) return undefined;
  if (given ? given.parameter?.exposed === false && !isCalledElsewhere(analysis, use) : !isRelative(analysis, path))
    return undefined;
  if ((!isOffice(use) && !use.needsFullPath && followsLocation(use.at)) || (isInTest(use.at) && expectsFailure(use.at)))
    return undefined;
  // A program's bare name is looked up on PATH, and `Process::Start` also takes an address.
  if (use.effect === 'run' && (start.kind === 'hole' || !/[\\/]/.test(flatten(path)))) return undefined;
  // Where another file's setting is a full path on some branches, that file has likely dealt with the others.
  const isForeign = !given && start.origin?.source !== analysis.script.source;
  if ((isForeign && use.paths.some((other) => !isRelative(analysis, other))) || isOnlyForItsName(analysis, use)) return undefined;
  return { use, path, start, given, ...blame(use.node, use.at, start) };
}

/** The calls of a private function in its own file have been followed. */
function isCalledElsewhere({ index, script }: Analysis, { at }: PathUse): boolean {
  const { kind, name } = entryOf(at.frame);
  return kind === 'function' && index.isElsewhere('calls', name.toLowerCase(), script.source.path);
}

/** Office runs in a process of its own. */
function isOffice({ command }: PathUse): boolean {
  return /^(Workbooks?|Worksheet|Documents?|Presentations?)\./.test(command);
}

/** Code that was not followed, or another function of the script, has a statement that sets it. */
function mayBeSetUnseen(setBy: Node | undefined): boolean {
  return setBy?.kind === 'command' || setBy?.kind === 'scriptBlock';
}

/** Whether the script has set the process directory, and was not seen to move away from it since. */
function followsLocation({ processDirectorySetBy: setBy, processDirectory: directory, location }: Moment): boolean {
  if (!setBy || mayBeSetUnseen(setBy)) return false;
  const { origin, providerPath } = location;
  const isKnown = [directory, providerPath].every((path) => holesOf(path).every(({ role }) => role !== 'opaque'));
  const hasMovedSince = origin?.source === setBy.source && origin.start > setBy.end;
  return !isKnown || !hasMovedSince || samePath(directory, providerPath);
}

const membersOfItem = indexBy('members', ({ receiver }) => itemsIn(receiver).map(({ origin }) => origin));
const usesOfItem = indexBy('uses', ({ value }) => itemsIn(value).map(({ origin }) => origin));

const nameMembers = /^(name|basename|extension|tostring|gettype)$/;

/** `([IO.FileInfo] 'a.txt').BaseName` never looks at a folder, and the item turns back into the text that it was made of. */
function isOnlyForItsName(analysis: Analysis, use: PathUse): boolean {
  if (!/^\[IO\.(File|Directory)Info\]$/.test(use.command)) return false;
  const keys = membersOfItem(analysis, use.node).map(({ key }) => key);
  if (keys.length > 0) return keys.every((key) => nameMembers.test(key));
  if (use.site.kind === 'parameter' || isInTest(use.at) || !use.paths.some((path) => leadingHole(path) ?? looksLikePath(path)))
    return true;
  return usesOfItem(analysis, use.node).some(({ consumer }) => consumer !== 'dotnet');
}

function reportPath(context: RuleContext, first: Unresolved, rest: readonly Unresolved[]): void {
  const { analysis, report } = context;
  const { use, node, start, given } = first;
  const others = [...groupBy(rest, (one) => one.node).values()].flatMap(([one]) =>
    one.node !== node && one.node.source === node.source ? one : [],
  );
  const move = moveBefore(analysis, use.at)?.node;
  const mayFollow = !isOffice(use) && !use.needsFullPath && mayBeSetUnseen(use.at.processDirectorySetBy);
  const likely = given
    ? given.parameter?.exposed !== false && isGivenByUser(context, use)
    : move !== undefined || !isScratch(analysis, first);
  report({
    span: node,
    when: !given && !mayFollow && (move || isOffice(use) || use.needsFullPath) ? [] : ['elsewhere'],
    likely: likely && !mayFollow,
    message: describe(analysis, first, move?.name),
    related: [
      ...first.related,
      ...originOf(start, node, given ? 'It arrives unresolved.' : 'The relative path starts here.'),
      ...(move ? [{ span: move, message: 'This moves the location, but not the process directory.' }] : []),
      ...others.map((one) => ({ span: one.node, message: `${one.use.command} gets it too.` })),
    ],
    fixes: fixesFor(context, [first, ...others]),
  });
}

function describe(analysis: Analysis, { use, path, given }: Unresolved, mover: Node | undefined): Wording {
  const from = isOffice(use) ? "the application's own default folder" : 'the process directory';
  const where = mover ? `the location that ${excerpt(mover, 20)} chose` : "PowerShell's location";
  const name = given?.parameter ? `$${given.name}` : given?.role === 'parameter' ? 'the argument' : 'the answer';
  if (use.needsFullPath)
    return `${use.command} takes only a full path, so it fails ${given ? `if ${name} is relative` : `on '${show(analysis, path)}'`}.`;
  const subject = given
    ? `If ${name} is relative, ${use.command} resolves it`
    : `${use.command} resolves '${show(analysis, path)}'`;
  return `${subject} from ${from}, not from ${where}${mover || isOffice(use) ? '' : ', so the two differ after any cd'}.`;
}

function isGivenByUser({ analysis, project }: RuleContext, use: PathUse): boolean {
  const { at, site } = use;
  // Another file may see to relative paths in a way of its own.
  if (site.source !== analysis.script.source || !isOpened(analysis, use)) return false;
  if (site.kind === 'parameter' && site.attributes.some(({ named }) => named.some(({ key }) => key === 'valuefrompipeline')))
    return false;
  return isCalledByPeople(analysis, project, at);
}

/** A file that .NET writes and reads back, and that nothing else touches, may lie anywhere. */
function isScratch(analysis: Analysis, { use: { at }, path }: Unresolved): boolean {
  const [own, others] = [destinationOf(analysis, path, at, 'dotnet'), destinationOf(analysis, path, at, 'powershell')];
  const [made] = own ? accessesTo(analysis, own, 'make') : [];
  if (!own || !others || !made || !accessesTo(analysis, own, 'need').some((read) => mayPrecede(made.at, read.at))) return false;
  return (['make', 'need', 'ask', 'hand'] as const).every((action) => accessesTo(analysis, others, action).length === 0);
}

function fixesFor(context: RuleContext, all: readonly Unresolved[]): (Fix | undefined)[] {
  const { analysis, project } = context;
  // A command line holds more than the path.
  if (all.some(({ use, path }) => use.value.kind === 'text' && !samePath(use.value, path))) return [];
  if (all.some(({ value }) => value?.kind === 'table' || value?.kind === 'list')) return [];
  // A caller's argument may be only the start of the path, which need not exist.
  const resolving = all.map(({ use, node }) =>
    resolveFix(
      analysis.script,
      node === use.node ? use : { ...use, effect: undefined },
      node,
      'Resolve against the location',
      false,
    ),
  );
  const folder = parentOf(analysis.script.source.path);
  const anchoring = all.map(({ use, node, path, given }) => {
    const start = use.at.location.origin ? placeOf(use.at.location.providerPath) : folder;
    const route = folder === undefined || start === undefined || given ? undefined : relativeFrom(folder, start);
    if (route === undefined || (use.effect !== 'write' && !entryUnder(project.files, start ?? '', path))) return undefined;
    return anchorEdit(context, use, node, path, route);
  });
  const title = resolving.every((one) => one?.title === resolving[0]?.title) ? resolving[0]?.title : undefined;
  const edits = resolving.flatMap((one): readonly (Edit | undefined)[] => one?.edits ?? [undefined]);
  return [fix(title ?? 'Resolve against the location', false, ...edits), fix('Anchor at $PSScriptRoot', false, ...anchoring)];
}

const usesOfDirectory = selectAll('uses', ({ paths }) => paths.some((path) => leadingHole(path)?.role === 'process'));

/** `[Environment]::CurrentDirectory` taken for the location. A script that saves it to set it again knows the difference. */
function checkRead({ analysis, report }: RuleContext, { node, receiver, at }: MemberUse): void {
  if (receiver.kind !== 'type' || at.processDirectorySetBy || sessionOf(at.frame)?.kind === 'remote') return;
  const use = usesOfDirectory(analysis).find((one) => mayPrecede(at, one.at) && !one.at.processDirectorySetBy);
  if (!use || consumersOf(analysis, node).some(({ kind, name }) => kind === 'stored' || name === 'setcurrentdirectory')) return;
  const { script } = analysis;
  report({
    span: node,
    when: moveBefore(analysis, at) ? [] : ['elsewhere'],
    message: `The process directory does not follow Set-Location, so after any cd ${use.command} gets a path in another folder.`,
    fixes: [
      fix('Use the location', false, replaceNode(script, node, `${automaticAt(script, node, 'PWD')}.ProviderPath`, 'value')),
    ],
  });
}
