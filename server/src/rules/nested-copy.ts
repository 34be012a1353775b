import { accessesBelow, accessesTo, isEverRemoved, isThere, isUntouched, mayRepeatUnknown, onDisk } from '../evaluate/facts/disk';
import type { Access, Analysis } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { sourceOf } from '../evaluate/facts/dataflow';
import { itemTakenBy } from '../evaluate/facts/listings';
import { callsAt } from '../evaluate/facts/selection';
import { isFileName } from '../evaluate/facts/path-evidence';
import { type Destination, destinationsOf, isNewEachRun } from '../evaluate/facts/places';
import { mayPrecede } from '../evaluate/facts/sequence';
import { isKnownToExist, isStandardFolder } from '../evaluate/facts/standard-folders';
import { transfersIn } from '../evaluate/facts/transfers';
import { entryInWorkspace, isInWorkspace, segmentsOf } from '../evaluate/facts/workspace-files';
import { hasWildcards } from '../paths/wildcards';
import { endsWithSeparator, entryOf } from '../values/path-facts';
import { flatten, holeMark, loneHole } from '../values/text';
import { argumentOf, fix, replaceNode } from './fixing/edits';
import type { Fix, Rule, RuleContext } from './rule';
import { placeOfAccess, showPath } from './support/accesses';
import { show } from './support/wording';

export const nestedCopy: Rule = {
  id: 'nested-copy',
  severity: 'warning',
  yieldsTo: ['copy-into-itself', 'unset-in-path', 'invalid-argument'],
  docs: {
    summary: 'A folder is copied or moved to a destination that exists, and so lands inside it.',
    cause: `
\`Copy-Item a b -Recurse\` makes \`b\` a copy of \`a\` only while \`b\` is missing. Once \`b\` is there, the copy goes to \`b\\a\`, even with
\`-Force\`, and the old files in \`b\` stay as they were. \`Move-Item\` does the same.

The rule speaks where the destination is plainly meant to be the copy: it has the source's name, the script goes on to look in it
for something other than that name, or nothing shows that it is there before the first run. It is a warning where the script makes
the destination itself, or shows with \`-Force\` that it expects an earlier copy; otherwise it is held back. It is silent after
the destination is removed or found missing. The fixes copy the folder's contents, or name the folder above as the destination.
They are unsafe, since they change where the files go.`,
    wrong: `New-Item D:\\sites\\Portal -ItemType Directory -Force\nCopy-Item C:\\drop\\Portal D:\\sites\\Portal -Recurse -Force`,
    right: `New-Item D:\\sites\\Portal -ItemType Directory -Force\nCopy-Item C:\\drop\\Portal\\* D:\\sites\\Portal -Recurse -Force`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['rerun'],
  },
  check(context) {
    for (const { source, destination } of transfersIn(context.analysis)) {
      const { command, bound, at } = source;
      if ((command === 'Move-Item' || (command === 'Copy-Item' && bound.has('recurse'))) && !isInTest(at))
        checkCopy(context, source, destination);
    }
  },
};

function checkCopy(context: RuleContext, source: Access, destination: Access): void {
  const { analysis, report } = context;
  const [from] = destinationsOf(analysis, source);
  const [to] = destinationsOf(analysis, destination);
  if (!from || !to || !isFolder(context, source, from)) return;
  const isNamesake = nameOf(from) === nameOf(to) && !nameOf(to).endsWith('^');
  const state = onDisk(analysis, destination.at, to);
  const isMade = state.traces.every(isThere) && state.traces.every(({ by }) => by?.site !== destination.site);
  if (
    !isMade &&
    (!isUntouched(state) || mayRepeatUnknown(analysis, destination) || isNewEachRun(to) || isEverRemoved(analysis, to))
  )
    return;
  const isMeantAsCopy = isNamesake || isReadAsTheCopy(analysis, destination, from, to);
  if (!isMeantAsCopy && (isMade || !mayBeEither(context, source, destination, to))) return;
  const { node, related } = placeOfAccess(analysis, destination, to);
  const [folder, name] = [
    showPath(analysis, destination, to.path),
    show(analysis, segmentsOf((isNamesake ? to : from).full).at(-1)?.written ?? from.path),
  ];
  const maker = state.traces.find(({ how }) => how === 'made')?.by;
  const outcome = `the ${source.action === 'remove' ? 'folder' : 'copy'} lands in a subfolder ${name} of it`;
  report({
    span: node,
    when: isMade ? [] : ['rerun'],
    likely: isNamesake && destination.bound.has('force'),
    message: isMade
      ? `${folder} exists by now, so ${outcome}.`
      : isMeantAsCopy
        ? `If an earlier run has left ${folder}, ${outcome}, and the old files stay.`
        : `While ${folder} is missing it becomes the copy, but if an earlier run has left it, ${outcome}.`,
    related: [...related, ...(maker ? [{ span: maker.site, message: 'It is created here.' }] : [])],
    fixes: [isMade ? takeContents(analysis, source) : isNamesake ? aimAtParent(analysis, destination) : undefined],
  });
}

/** Nothing shows whether the destination is meant as the copy or as the folder for it, as a parent or many sources would. */
function mayBeEither({ analysis, project }: RuleContext, source: Access, { node, at }: Access, to: Destination): boolean {
  const isParent = callsAt(analysis, sourceOf(analysis, node, at))[0]?.key === 'split-path' || endsWithSeparator(to.path);
  if (source.command !== 'Copy-Item' || source.piped || itemTakenBy(source)?.listedIn || isParent) return false;
  const isThereAlready = loneHole(to.path)?.role === 'environment' || isKnownToExist(to.path) || isStandardFolder(to);
  return !isThereAlready && !isInWorkspace(analysis, project, to.full);
}

function nameOf({ names }: Destination): string {
  return names.at(-1)?.toLowerCase() ?? '';
}

/** `-Recurse` is often given for a file too, so it says that the source is a folder only where nothing says otherwise. */
function isFolder({ analysis, project }: RuleContext, { command, at, value }: Access, place: Destination): boolean {
  const { path, full } = place;
  if (value.kind === 'list' || hasWildcards(flatten(path))) return false;
  const entry = entryOf(path) ?? entryInWorkspace(analysis, project, full) ?? onDisk(analysis, at, place).entry;
  return entry ? entry === 'folder' : command === 'Copy-Item' && !isFileName(path);
}

/** Whether all that the script goes on to need in the destination lies outside the subfolder that a nested copy makes. */
function isReadAsTheCopy(analysis: Analysis, { at }: Access, from: Destination, to: Destination): boolean {
  const children = accessesBelow(analysis, to, 'need')
    .slice(0, 20)
    .filter((later) => mayPrecede(at, later.at))
    .flatMap((later) =>
      destinationsOf(analysis, later).filter((place) =>
        onDisk(analysis, later.at, place).traces.every(({ by }) => by?.at === at),
      ),
    )
    .map(({ names }) => names[to.names.length]?.toLowerCase() ?? '');
  const isPlain = (name: string): boolean => !name.includes(holeMark) && !hasWildcards(name);
  const isOnlyFiller = accessesTo(analysis, to, 'fill').every((other) => other.at === at);
  return (
    isOnlyFiller &&
    isPlain(nameOf(from)) &&
    children.length > 0 &&
    children.every((name) => isPlain(name) && name !== nameOf(from))
  );
}

function takeContents({ script }: Analysis, { node, parameter, piped }: Access): Fix | undefined {
  const argument = parameter?.key === 'path' && !piped ? argumentOf(node) : undefined;
  return fix("Take the folder's contents", false, replaceNode(script, node, argument && `Join-Path ${argument} *`, 'command'));
}

function aimAtParent({ script }: Analysis, { node }: Access): Fix | undefined {
  const argument = argumentOf(node);
  return fix(
    'Name the folder above as the destination',
    false,
    replaceNode(script, node, argument && `Split-Path ${argument}`, 'command'),
  );
}
