// Which code is meant for Windows only? The evaluator settles `$IsWindows`; this covers what it cannot settle.
import { findCmdlet } from '../../catalog/cmdlets';
import { contains } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { constantOf, enumNameOf, stringsOf } from '../../values/as-text';
import { groupBy } from '../../values/groups';
import { flatten, leadingHole } from '../../values/text';
import { type Hole, singlesIn, type Text } from '../../values/value';
import type { Project } from '../loading/project';
import { consumerOf } from './dataflow';
import type { Analysis, Argument, CommandCall, Frame, MemberUse, Moment, PathUse } from './facts';
import { dependsOnHost, someConditionReads } from './knowledge';
import { perRun } from './memo';
import { isWrittenForWindows } from './platform-branches';
import { callsAt, callsOf, indexBy, membersOf, select, selectAll } from './selection';
import { entryOf, framesAt, mayPrecede, onOneRun, sessionOf, sharedStart } from './sequence';

/** `everyday` ones have a counterpart on Unix. `installation` ones are where Windows and its programs lie. */
export function windowsVariableKind({ role, name }: Hole): 'everyday' | 'installation' | undefined {
  if (role !== 'environment') return undefined;
  if (/^(te?mp|userprofile|(local)?appdata|home(drive|path))$/i.test(name)) return 'everyday';
  const isInstallation =
    /^((common)?program(files(\(x86\))?|w6432|data)|allusersprofile|public|windir|system(root|drive))$/i.test(name);
  return isInstallation ? 'installation' : undefined;
}

export function isUnixVariable({ role, name }: Hole): boolean {
  return role === 'environment' && /^(home|tmpdir)$/i.test(name);
}

/** How Unix spells a variable that holds a list of folders. */
export function folderListNamed(name: string): string | undefined {
  return ['PATH', 'PSModulePath'].find((list) => list.toLowerCase() === name.toLowerCase());
}

const windowsPrograms = new Set(
  'attrib cacls choco cmd dism findstr fsutil icacls msiexec notepad powershell reg robocopy signtool subst takeown winget xcopy'.split(
    ' ',
  ),
);

export function isWindowsProgram(name: string): boolean {
  return windowsPrograms.has(name.toLowerCase()) || /\.(exe|cmd|bat)$/i.test(name);
}

/** Something that Unix does not have. */
export interface WindowsNeed {
  /** `other` has nothing to do with files: a service, WMI, COM, the registry. */
  readonly kind: 'program' | 'cmdlet' | 'place' | 'other';
  readonly name: string;
  readonly node: Node;
  readonly at: Moment;
}

const fileCmdlets = /-(acl|authenticodesignature|filecatalog|recyclebin|diskimage|smbshare|bitstransfer)$/;

function needOfCall(analysis: Analysis, { node, key, callee, binding, at }: CommandCall): WindowsNeed[] {
  if (callee === 'function') return [];
  const started = key === 'start-process' ? binding?.bound.get('filepath') : undefined;
  const [first, other] = started ? stringsOf(started.value).map((path) => flatten(path).replace(/^.*[\\/]/, '')) : [key];
  // A name that differs by branch may have been chosen for the system.
  const isOnlyName = other === undefined && callsAt(analysis, node).every((call) => call.key === key);
  if (first && isWindowsProgram(first))
    return isOnlyName ? [{ kind: 'program', name: first.replaceAll('\uFFFC', '…'), node: started?.node ?? node.name, at }] : [];
  const cmdlet = callee === 'unknown' && key !== 'clear-host' ? findCmdlet(key) : undefined;
  if (cmdlet?.windowsOnly || cmdlet?.desktopOnly)
    return [{ kind: fileCmdlets.test(key) ? 'cmdlet' : 'other', name: cmdlet.name, node: node.name, at }];
  return key === 'new-object' && binding?.bound.has('comobject') ? [{ kind: 'other', name: 'COM', node, at }] : [];
}

/** A drive letter, or a folder of the Windows installation. */
export function isWindowsPlace(path: Text): boolean {
  const first = leadingHole(path);
  return (
    (first !== undefined && windowsVariableKind(first) === 'installation') ||
    /^[a-z]:([\\/]|$)|^\uFFFC[\\/]appdata[\\/]/i.test(flatten(path))
  );
}

function needOfUse({ node, paths, effect, at }: PathUse): WindowsNeed[] {
  // A test for a folder may be how the script finds out where it is; one for an installed program is not.
  const isProgram = (path: Text): boolean => isWindowsPlace(path) && /\.exe$/i.test(flatten(path));
  if (!effect || (effect === 'test' && !paths.every(isProgram))) return [];
  if (paths.every((path) => /^(hk\w+:|registry::)/i.test(flatten(path))))
    return [{ kind: 'other', name: 'the registry', node, at }];
  if (paths.every((path) => /\.(msi|msu|lnk|cab|wim)$/i.test(flatten(path))))
    return [{ kind: 'other', name: 'a file for Windows', node, at }];
  return paths.every(isWindowsPlace) ? [{ kind: 'place', name: 'a folder of Windows', node, at }] : [];
}

/** Windows keeps the machine's and the user's variables in the registry; Unix has neither. */
function needOfVariable({ node, key, args, at }: MemberUse): WindowsNeed[] {
  const name = enumNameOf(args[key.startsWith('get') ? 1 : 2]?.value) ?? '';
  return /^(machine|user)$/i.test(name) ? [{ kind: 'other', name: 'the registry', node, at }] : [];
}

/** What the code that runs on this machine needs of Windows. Ask it of the analysis for Unix. */
export const windowsNeedsOf = perRun((analysis): WindowsNeed[] =>
  [
    ...analysis.commands.flatMap((call) => needOfCall(analysis, call)),
    ...analysis.uses.flatMap(needOfUse),
    ...membersOf(analysis, 'getenvironmentvariable', 'setenvironmentvariable').flatMap(needOfVariable),
  ].filter(({ at }) => sessionOf(at.frame)?.kind !== 'remote'),
);

/** The function, or the script, that the code is part of. */
export function routineOf(at: Moment): Frame {
  return framesAt(at).find(({ kind }) => kind === 'function' || kind === 'script') ?? entryOf(at.frame);
}

const needsByRoutine = perRun((analysis) => {
  const pairs = windowsNeedsOf(analysis).flatMap((need) => framesAt(need.at).map(({ body }) => ({ body, need })));
  return groupBy(pairs, ({ body }) => body);
});

const maxNeeds = 32;

/** Whether the function or script cannot get through this code on Unix anyway, since it needs something of Windows. */
export function needsWindowsAnyway(analysis: Analysis, at: Moment): boolean {
  const needs = needsByRoutine(analysis).get(routineOf(at).body) ?? [];
  const { branch: base } = at;
  return needs
    .slice(0, maxNeeds)
    .some(
      ({ need }) =>
        onOneRun(need.at, at) &&
        !hasAskedForSystem(analysis, need.at) &&
        !followsUnknownTest(analysis, need.at) &&
        (routineOf(at).kind === 'function' || sharedStart(need.at.branch, base) === need.at.branch),
    );
}

/** Whether this is a function for Windows that nothing is seen to call: that Unix loads its module does not show that it runs there. */
export function isUncalledForWindows({ module }: Analysis, at: Moment): boolean {
  const { kind, body } = entryOf(at.frame);
  return module !== undefined && kind === 'function' && isWrittenForWindows(body);
}

const platformReads = select('emptyReads', ({ cause, node }) => cause === 'platformVariable' && node.key === 'iswindows');

/** 5.1 has no `$IsWindows`, and so takes the branches that are meant for Unix. */
export function mayBeOnUnixBranch(analysis: Analysis, at: Moment): boolean {
  return platformReads(analysis).some((read) => read.at.frame === at.frame && mayPrecede(read.at, at));
}

const remoteCalls = selectAll('commands', ({ at }) => at.frame.kind === 'remote');
const remoteBlocks = perRun((analysis) => [...new Set(remoteCalls(analysis).map(({ at }) => at.frame.body))]);

/** Whether the code runs on another machine. A function that a remote block defines does, even where it is checked by itself. */
export function isRemote(analysis: Analysis, { frame }: Moment): boolean {
  const { kind, body } = entryOf(frame);
  return (
    sessionOf(frame)?.kind === 'remote' || (kind === 'function' && remoteBlocks(analysis).some((block) => contains(block, body)))
  );
}

/** Another machine is judged once, by the run for Windows: that the caller is on Unix says nothing of it. */
export function isRemoteFromUnix(analysis: Analysis, at: Moment): boolean {
  return analysis.target === 'pwsh-unix' && isRemote(analysis, at);
}

/** Whether the code lies in a block that is kept in a variable and not run by the script itself, as one for another machine is. */
export function mayBeSentAway(analysis: Analysis, at: Moment): boolean {
  return framesAt(at).some(
    ({ kind, body, call }) =>
      kind === 'block' &&
      consumerOf(analysis, body).kind === 'assigned' &&
      !callsAt(analysis, call).some(({ callee }) => callee === 'block'),
  );
}

const systemNames = /^\W*(win(dows|32|64)?|linux|unix|mac(os)?|osx|darwin)(?![a-z])/i;
const operationsOn = indexBy('operations', ({ node }): Node[] => (node.kind === 'binary' ? [node.left] : []));

/** Whether a condition on the way has read a variable or asked a question of which nothing is known, so that it may be about the system. */
export function followsUnknownTest(analysis: Analysis, at: Moment): boolean {
  return someConditionReads(
    at,
    ({ node, value }) =>
      singlesIn(value).some((one) => one.kind === 'hole' && one.reason === 'unset') ||
      callsAt(analysis, node).some(({ callee, words }) => callee === 'unknown' && words.length === 0),
  );
}

/** Whether a condition on the way was the script's own test of the system. */
function hasAskedForSystem(analysis: Analysis, at: Moment): boolean {
  const mayTell = ({ node, value }: Argument, holds: boolean): boolean =>
    (value.kind === 'hole' &&
      value.test?.question === 'exists' &&
      value.test.answer === holds &&
      stringsOf(value.test.subject).some(isWindowsPlace)) ||
    operationsOn(analysis, node).some(({ right }) => singlesIn(right).some((one) => systemNames.test(constantOf(one) ?? '')));
  const asksWhichUnix = ({ value }: Argument): boolean => value.kind === 'hole' && value.test?.question === 'linux';
  return (dependsOnHost(at) && !someConditionReads(at, asksWhichUnix)) || someConditionReads(at, mayTell);
}

/** Whether the code may never run on this target: in a remote block, after a test of the system, or in a function called only there. */
export function mayBeForOtherSystem(analysis: Analysis, project: Project, at: Moment, depth = 0): boolean {
  if (sessionOf(at.frame)?.kind === 'remote' || hasAskedForSystem(analysis, at)) return true;
  if (depth > 0 && followsUnknownTest(analysis, at)) return true;
  const { kind, name } = entryOf(at.frame);
  if (kind !== 'function' || depth > 3) return false;
  const { path } = analysis.script.source;
  const key = name.toLowerCase();
  if (!project.indexFor(path).filesThat('calls', key).includes(path)) return false;
  // A call that stands in the script, and that this run did not come to, lies on a branch for another target.
  return callsOf(analysis, key)
    .slice(0, 4)
    .every((call) => mayBeForOtherSystem(analysis, project, call.at, depth + 1));
}
