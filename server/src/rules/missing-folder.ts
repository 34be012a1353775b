import { accessesBelow, accessesTo, isThere, makesFolders, mayRepeatUnknown, onDisk, traceOf } from '../evaluate/facts/disk';
import type { Access, Analysis } from '../evaluate/facts/facts';
import { hasFallback, isInTest, onFailure } from '../evaluate/facts/failure';
import { isRemoteFromUnix } from '../evaluate/facts/platforms';
import { shareCondition } from '../evaluate/facts/knowledge';
import { entryNamedBy, isFileName } from '../evaluate/facts/path-evidence';
import { type Destination, destinationsOf, folderOf, foldersAbove, isProfile, type Place } from '../evaluate/facts/places';
import { programsOf, select, selectAll, usesBy } from '../evaluate/facts/selection';
import { entryOf, mayPrecede } from '../evaluate/facts/sequence';
import { isKnownToExist, isStandardFolder, isUnsetPolicy } from '../evaluate/facts/standard-folders';
import { isInWorkspace } from '../evaluate/facts/workspace-files';
import { hasWildcards } from '../paths/wildcards';
import { stringsOf } from '../values/as-text';
import { cmdletSlashes, parentText } from '../values/path-algebra';
import { endsWithSeparator, isFull, samePath } from '../values/path-facts';
import { flatten, leadingHole, loneHole, slice } from '../values/text';
import type { Text } from '../values/value';
import { pathArgumentOf } from './fixing/commands';
import { fix } from './fixing/edits';
import type { Fix, Rule, RuleContext, Wording } from './rule';
import { placeOfAccess, rulesOnMalformedPaths, showPath } from './support/accesses';
import { show } from './support/wording';
import { insertBefore, statementOf } from './fixing/statement-edits';
import { platformOf } from '../paths/target';

export const missingFolder: Rule = {
  id: 'missing-folder',
  severity: 'warning',
  yieldsTo: [...rulesOnMalformedPaths, 'absolute-child', 'proxy-extra-parameter'],
  docs: {
    summary: 'A file or a registry value is written into a folder or key that nothing has created.',
    cause: `
\`Set-Content\`, \`Out-File\`, \`Export-Csv\`, a download, the log of \`msiexec\` and their kin create a file but not its folder, even with \`-Force\`, and
\`Set-ItemProperty\` creates a value but not its key. Copying or moving a file or \`folder\\*\` to a folder that is missing gives no error: the
first item takes the folder's name, and the layout is lost. Such a script works wherever an earlier run or its author has made the folder.

It is a warning where the script has removed the folder or found it missing, where it creates the folder only later or on another
branch, and for what a new account, machine or run lacks: the folder of \`$PROFILE\`, a policy's key, and a folder with a name that
this run has made up. Otherwise it is held back. The rule is silent on the folders and
keys that every machine has, on one that lies in the workspace or that an object names as its own, and on one that the script has tested, read or given to other
code. The fix creates it first.`,
    wrong: `if ($args) { $null = New-Item C:\\Logs\\Demo -ItemType Directory -Force }\nelse { Set-Content C:\\Logs\\Demo\\run.log 'idle' }`,
    right: `$null = New-Item C:\\Logs\\Demo -ItemType Directory -Force\nif (-not $args) { Set-Content C:\\Logs\\Demo\\run.log 'idle' }`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['first-run'],
  },
  check(context) {
    for (const access of writes(context.analysis)) {
      for (const place of destinationsOf(context.analysis, access)) {
        const need = needOf(context.analysis, access, place);
        if (need) checkNeed(context, access, place, need);
      }
    }
  },
};

const writes = select('accesses', ({ effect, action, consumer, at }) => {
  const outcome = effect === 'write' && action !== 'hand' && onFailure(at, consumer === 'dotnet' ? 'exception' : 'error');
  return outcome && outcome !== 'silenced' && outcome !== 'expected' && !hasFallback(at) && !isInTest(at);
});

/** `New-Item $file.Directory` may be any folder. */
const unknownFoldersMade = selectAll(
  'accesses',
  ({ action, entry, paths }) =>
    action === 'make' &&
    entry === 'folder' &&
    paths.some((path) => loneHole(slice(path, flatten(path).length - 1))?.role === 'opaque'),
);

/** The folder that an access needs: its own place, or the one above. */
interface Need {
  readonly folder: Place;
  readonly full: Text;
  readonly isOwn: boolean;
  /** Without it, the command goes wrong and does not fail. */
  readonly isSilent?: boolean;
}

function needOf(analysis: Analysis, access: Access, place: Destination): Need | undefined {
  const { action, command, bound, parameter } = access;
  const own = { folder: place, full: place.full, isOwn: true };
  if (parameter?.key === 'certstorelocation') return undefined;
  if (action === 'change') return /^(Set|New)-ItemProperty$/.test(command) && place.isRegistryKey ? own : undefined;
  const source = parameter?.key === 'destination' ? (bound.get('path') ?? bound.get('literalpath')) : undefined;
  const from = source?.value.kind === 'text' ? source.value : undefined;
  if (action === 'fill' && !isFileName(place.path)) {
    if (from && source?.parameter.key === 'path' && hasWildcards(flatten(from)))
      return { ...own, isSilent: !endsWithSeparator(place.path) };
    if (source && endsWithSeparator(place.path) && !bound.has('recurse')) return own;
    const isFolder = /(^|[\\/])[\w -]+$/.test(flatten(place.path)) || entryNamedBy(analysis, place.path) === 'folder';
    const sources = source ? stringsOf(source.value) : [];
    // Without -Recurse, only a file is worth copying.
    const isCopiedInto = command === 'Copy-Item' && !bound.has('recurse') && isJoinedTo(analysis, place.path);
    if (sources.length > 0 && isFolder && (sources.every(isFileName) || isCopiedInto)) return { ...own, isSilent: true };
    if (makesFolders(access) || isFolder) return undefined;
  }
  const folder = folderOf(place);
  if (!folder || (action !== 'make' && action !== 'fill') || (makesFolders(access) && !(source && isFileName(place.path))))
    return undefined;
  const full = beforeLastName(place.full) ?? parentText(place.full, cmdletSlashes(platformOf(analysis.target)), undefined);
  return { folder, full, isOwn: false };
}

function isJoinedTo(analysis: Analysis, folder: Text): boolean {
  return usesBy(analysis, 'Join-Path')
    .slice(0, maxMakers)
    .some(({ paths }) => paths.some((path) => samePath(path, folder)));
}

function checkNeed(context: RuleContext, access: Access, place: Destination, need: Need): void {
  const { analysis, report } = context;
  if (isRemoteFromUnix(analysis, access.at)) return;
  const { folder, full, isOwn, isSilent } = need;
  const state = onDisk(analysis, access.at, folder);
  const gone =
    state.isCurrent && state.traces.every(({ how }) => how === 'missed' || how === 'removed')
      ? traceOf(state, 'missed', 'removed')
      : undefined;
  // On the other ways a file in it was found, or a branch has made it.
  const isOpen =
    traceOf(state, 'untouched') &&
    state.traces.every(
      (trace) =>
        trace.how === 'untouched' ||
        (isThere(trace) && !(trace.how === 'made' && trace.by && shareCondition(trace.by.at, access.at))),
    );
  if (!gone && (!isOpen || !mayBeMissing(place, need) || isInWorkspace(analysis, context.project, full))) return;
  // Of a path's alternatives, each may have been made on the branch that chose it.
  if (
    !gone &&
    (mayRepeatUnknown(analysis, access) ||
      (access.value.kind === 'choice' && state.traces.some((one) => isThere(one) && one.by?.action !== 'ask')))
  )
    return;
  if (unknownFoldersMade(analysis).some(({ at }) => at.frame === access.at.frame && mayPrecede(at, access.at))) return;
  // An item that is moved within its folder shows that the folder is there.
  if (accessesBelow(analysis, folder, 'remove').some(({ site }) => site === access.site)) return;
  const makers = gone ? [] : makersOf(analysis, folder).filter((maker) => maker.site !== access.site);
  // Code that is not followed may have seen to it.
  if (makers.some(({ action, at }) => action === 'hand' && mayPrecede(at, access.at))) return;
  // A script's own statements have run by the time that its functions are called.
  if (entryOf(access.at.frame).kind !== 'script' && makers.some(({ at }) => entryOf(at.frame).kind === 'script')) return;
  // A function that runs at another time may have made it too, as may the caller who names the folder.
  const isOwnTask =
    [full, place.path].every(({ pieces }) => pieces.at(-1)?.kind === 'literal' || isProfile(place)) &&
    makers.every(({ at }) => entryOf(at.frame) === entryOf(access.at.frame));
  const maker = makers.find(
    ({ action, entry }) =>
      isOwnTask && !state.traces.some(isThere) && action === 'make' && (entry === 'folder' || place.isRegistryKey),
  );
  const { node, related } = placeOfAccess(analysis, access, place);
  const evidence = gone?.by ?? maker;
  const noun = place.isRegistryKey ? 'key' : 'folder';
  const shown = isProfile(place) ? "the profile's folder" : showFolder(analysis, access, place.path, isOwn);
  const outcome = isSilent
    ? `${access.command} gives that name to the first item, and does not put the items in it`
    : `${access.command} fails: it does not create the ${noun}`;
  report({
    span: node,
    when: gone?.how === 'removed' ? [] : ['first-run'],
    likely: evidence !== undefined || (makers.length === 0 && isMissingAtFirst(analysis, access, place, need)),
    message: gone?.how === 'removed' ? `${shown} has been removed, so ${outcome}.` : `If ${shown} is not there yet, ${outcome}.`,
    related: [
      ...related,
      ...(evidence
        ? [
            {
              span: evidence.site,
              message: gone
                ? `It is ${gone.how === 'removed' ? 'removed' : 'found to be missing'} here.`
                : 'It is created only here.',
            },
          ]
        : []),
    ],
    fixes: [createFirst(analysis, access, place, isOwn)],
  });
}

/** Whether a new account, machine or run lacks the folder, and nothing else in sight would bring it. */
function isMissingAtFirst(analysis: Analysis, { at }: Access, place: Destination, { folder, full }: Need): boolean {
  if (isProfile(place) || isUnsetPolicy(folder)) return true;
  return isJustNamed(full) && !programsOf(analysis).some((call) => mayPrecede(call.at, at));
}

/** Its last name is made up by this run, as a GUID is. */
function isJustNamed({ pieces }: Text): boolean {
  const last = pieces.at(-1);
  return last?.kind === 'hole' && last.role === 'name' && last.reason === 'operation' && !last.source && !last.entry;
}

function showFolder(analysis: Analysis, access: Access, path: Text, isOwn: boolean): Wording {
  if (isOwn) return showPath(analysis, access, path);
  const folder = beforeLastName(path);
  return folder && loneHole(folder)?.role !== 'opaque'
    ? show(analysis, folder)
    : `the folder of ${showPath(analysis, access, path)}`;
}

/** An unknown in the last name may hold more folders, but this one is needed in any case. */
function beforeLastName(path: Text): Text | undefined {
  const cut = flatten(path).search(/(?<=[^\\/:])[\\/]+[^\\/]+$/);
  return cut > 0 ? slice(path, 0, cut) : undefined;
}

function mayBeMissing(place: Destination, { folder, full, isOwn }: Need): boolean {
  // The profiles of all users lie in PowerShell's own folder.
  if (isProfile(place)) return !loneHole(place.path)?.name.startsWith('$PROFILE.AllUsers');
  // A drive's root is there, whatever its letter.
  if (!isOwn && /^[^\\/]+:[\\/][^\\/]+$/.test(flatten(place.path))) return false;
  // A status that a function returned in a path's place was written nowhere.
  const [first] = place.path.pieces;
  if (first?.kind === 'literal' ? !first.origin : first?.parameter?.exposed === false) return false;
  // An object that names its own folder has mostly come from there.
  if (
    first?.kind === 'hole' &&
    first.role === 'opaque' &&
    (first.reason === 'member' || first.name.startsWith('.')) &&
    !isOwn &&
    place.path.pieces.length > 1
  )
    return false;
  // Where all of a file's path is unknown, only a caller's may lead into a folder that nobody has seen.
  const whole = isOwn ? undefined : loneHole(place.path);
  const isSeen = whole ? !whole.parameter || isKnownToExist(place.path) : isKnownToExist(full) && !isJustNamed(full);
  return !isSeen && !/[*?[%<]|(^|[\\/])\$/.test(flatten(full)) && !isStandardFolder(folder);
}

const maxMakers = 50;

/** What may create the folder anywhere in the script, or shows that it is looked after. */
function makersOf(analysis: Analysis, folder: Place): Access[] {
  const first = (accesses: readonly Access[]): readonly Access[] => accesses.slice(0, maxMakers);
  return [
    ...(['make', 'hand'] as const).flatMap((action) => first(accessesTo(analysis, folder, action))),
    ...first(accessesBelow(analysis, folder, 'make')).filter(makesFolders),
    ...first(accessesBelow(analysis, folder, 'hand')),
    ...[folder, ...foldersAbove(folder)].flatMap((one) => first(accessesTo(analysis, one, 'fill')).filter(makesFolders)),
  ];
}

function createFirst({ script, target }: Analysis, access: Access, place: Destination, isOwn: boolean): Fix | undefined {
  const { isRegistryKey } = place;
  // .NET starts a relative path elsewhere than New-Item does.
  if (access.consumer === 'dotnet' && !isFull(place.path, platformOf(target))) return undefined;
  // `Split-Path` gives nothing for a bare name, and more than this folder if an unknown name holds a separator.
  const [folder, parent] = [beforeLastName(place.path), parentText(place.path, cmdletSlashes(platformOf(target)), undefined)];
  if (!isOwn && !isProfile(place) && (folder ? !samePath(folder, parent) : leadingHole(place.path))) return undefined;
  const [given, statement] = [pathArgumentOf(script, access), statementOf(script, access.site)];
  // An argument such as `$_.Name` has no value yet before the statement.
  if (!given || !statement || statement.kind === 'loop' || /\$(_|PSItem)\b/i.test(given)) return undefined;
  const path = isOwn ? given : `(Split-Path ${given})`;
  const code = isRegistryKey
    ? `if (-not (Test-Path -LiteralPath ${path})) { $null = New-Item -Path ${path} -Force }`
    : `$null = New-Item -ItemType Directory -Path ${path} -Force`;
  return fix(`Create the ${isRegistryKey ? 'key' : 'folder'} first`, false, insertBefore(statement, code));
}
