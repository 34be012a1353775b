import { isRemote } from '../evaluate/language/automatic';
import type { Analysis, MemberUse, Moment, PathUse } from '../evaluate/facts/facts';
import { platformOf } from '../paths/target';
import { textOf } from '../syntax/positions';
import { excerpt } from '../values/describe';
import { formOfText, looksLikePath, samePath } from '../values/path-facts';
import { flatten, holesOf, leadingHole } from '../values/text';
import type { Hole, Text } from '../values/value';
import type { Rule, RuleContext } from './rule';
import { blame, originOf } from './support/blame';
import { isInPester } from './support/call-facts';
import { dotnetUses } from './support/dotnet-uses';
import { fix, replaceNode } from './fixing/edits';
import { itemsIn, stringified } from './support/item-strings';
import { candidatesFor, isGiven, isUsed } from './support/path-index';
import { isInText } from './support/per-run';
import { indexBy, membersOf } from './support/selection';
import { isExpectedToThrow } from './support/statements';
import { show } from './support/wording';
import { anchorEdit, automaticAt, isStandIn, kindBeside, plainText, resolveFix } from './support/anchors';

export const processDirectory: Rule = {
  id: 'process-directory',
  severity: 'warning',
  yieldsTo: ['stringified-item', 'powershell-only-path', 'name-for-path', 'unexpanded-variable', 'job-location'],
  docs: {
    summary: 'A relative path reaches .NET or COM, which start from the process directory and not from `$PWD`.',
    cause: `
\`Set-Location\` moves PowerShell's location, but never the directory of the process, which stays where PowerShell was
started. Cmdlets and external programs use the location. .NET and COM use the process directory, so after any \`cd\`,
by the script or by its user, one relative path names two different files.

For a script's or an exported function's own parameter this is information, since it depends on what the caller passes. So
it is for a scratch file that only .NET writes and reads. The rule is silent once the script has set
\`[Environment]::CurrentDirectory\`, and on helpers whose callers all pass full paths. Office is an exception: it starts
from a default folder of its own. \`Assembly::LoadFile\`, \`Mount-DiskImage\` and \`New-SmbShare\` take no relative path at all.
\`Convert-Path\` needs an item that exists; \`GetUnresolvedProviderPathFromPSPath\` does
not.`,
    wrong: `Set-Location $PSScriptRoot\n[IO.File]::WriteAllText('version.txt', '1.0')`,
    right: `[IO.File]::WriteAllText((Join-Path $PSScriptRoot 'version.txt'), '1.0')`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    for (const use of dotnetUses(context.analysis)) {
      if (isRemote(use.at.frame) || (!isOffice(use) && !use.needsFullPath && followsLocation(use.at))) continue;
      for (const path of use.paths) checkPath(context, use, path);
    }
    for (const member of membersOf(context.analysis, 'currentdirectory', 'getcurrentdirectory')) checkRead(context, member);
  },
};

const nameMembers = /^(name|basename|extension|tostring|gettype)$/;

/** Office runs in a process of its own. */
function isOffice({ command }: PathUse): boolean {
  return /^(Workbooks?|Worksheet|Documents?|Presentations?)\./.test(command);
}

/** Whether the script has set the process directory, and was not seen to move away from it since. */
function followsLocation({ processDirectorySetBy: setBy, processDirectory: directory, location }: Moment): boolean {
  if (!setBy) return false;
  const { origin, providerPath } = location;
  const isKnown = [directory, providerPath].every((path) => holesOf(path).every(({ role }) => role !== 'opaque'));
  const hasMovedSince = origin?.source === setBy.source && origin.start > setBy.end;
  return !isKnown || !hasMovedSince || samePath(directory, providerPath);
}

const membersOfItem = indexBy('members', ({ receiver }) => itemsIn(receiver).map(({ origin }) => origin));
const usesOfItem = indexBy('uses', ({ value }) => itemsIn(value).map(({ origin }) => origin));

/** `([IO.FileInfo] 'a.txt').BaseName` never looks at a folder, and the item turns back into the text that it was made of. */
function isOnlyForItsName(analysis: Analysis, use: PathUse): boolean {
  if (!/^\[IO\.(File|Directory)Info\]$/.test(use.command)) return false;
  const keys = membersOfItem(analysis, use.node).map(({ key }) => key);
  if (keys.length > 0) return keys.every((key) => nameMembers.test(key));
  if (use.site.kind === 'parameter' || isInPester(use.at) || !use.paths.some((path) => leadingHole(path) ?? looksLikePath(path)))
    return true;
  return usesOfItem(analysis, use.node).some(({ consumer }) => consumer !== 'dotnet');
}

function checkPath({ analysis, project, report }: RuleContext, use: PathUse, path: Text): void {
  const [first] = path.pieces;
  const hole = leadingHole(path);
  const parameter = hole && givenByUser(analysis, hole);
  if (!first || stringified(first) || (parameter === undefined && !isRelative(analysis, path))) return;
  // A program's bare name is looked up on PATH, and `Process::Start` also takes an address.
  if (use.effect === 'run' && (hole || !/[\\/]/.test(flatten(path)))) return;
  const { script } = analysis;
  // Where another file's setting is a full path on some branches, that file has likely dealt with the others.
  if (!parameter && first.origin?.source !== script.source && use.paths.some((other) => !isRelative(analysis, other))) return;
  // A bare word in a `try` is how tests provoke a failure.
  if (use.at.caught && use.effect === 'delete' && /^[\w-]+$/.test(flatten(path))) return;
  if (isOnlyForItsName(analysis, use) || isExpectedToThrow(script, use.node)) return;
  const { node, related, value } = blame(use.node, use.at, first);
  const moved = use.at.location.origin?.kind === 'command' ? use.at.location.origin : undefined;
  const from = isOffice(use) ? "the application's own default folder" : 'the process directory';
  const where = moved ? `the location that ${excerpt(moved.name, 20)} chose` : "PowerShell's location";
  const outcome = moved || isOffice(use) ? '' : ', so the two differ after any cd';
  const subject = parameter
    ? `If ${parameter} is relative, ${use.command} resolves it`
    : `${use.command} resolves '${show(analysis, path)}'`;
  const plain = plainText(path);
  const isAbsent =
    (use.effect === 'read' || use.effect === 'run') && plain !== undefined && !kindBeside(project.files, script, plain);
  const isOnePath = value?.kind !== 'table' && value?.kind !== 'list';
  report({
    span: node,
    severity: parameter || (!moved && isScratch(analysis, path)) ? 'information' : 'warning',
    message: use.needsFullPath
      ? `${use.command} takes only a full path, so it fails ${parameter ? `if ${parameter} is relative` : `on '${show(analysis, path)}'`}.`
      : `${subject} from ${from}, not from ${where}${outcome}.`,
    related: [
      ...related,
      ...originOf(first, node, parameter ? 'It arrives unresolved.' : 'The relative path starts here.'),
      ...(moved ? [{ span: moved, message: 'This moves the location, but not the process directory.' }] : []),
    ],
    fixes: !isOnePath
      ? []
      : [
          // A caller's argument may be only the start of the path, which need not exist.
          resolveFix(
            script,
            node === use.node ? use : { ...use, effect: undefined },
            node,
            'Resolve against the location',
            false,
          ),
          parameter || isAbsent ? undefined : fix('Anchor at $PSScriptRoot', false, anchorEdit(script, use, node, path)),
        ],
  });
}

/** A file that .NET writes and reads back, and that nothing else touches, may lie anywhere. */
function isScratch(analysis: Analysis, path: Text): boolean {
  return (
    candidatesFor(analysis, path).find((use) => isGiven(use, path))?.effect === 'write' &&
    isUsed(analysis, path, ({ effect }) => effect === 'read') &&
    !isUsed(analysis, path, ({ consumer }) => consumer !== 'dotnet')
  );
}

/** What to call a path that whoever runs the code chooses, unless it has been resolved or must be rooted. */
function givenByUser({ script }: Analysis, { role, name, form, origin, source, parameter }: Hole): string | undefined {
  if (form === 'full' || !origin) return undefined;
  if (role === 'parameter' && origin === script.body) return 'the argument';
  if (role === 'opaque' && name === '' && !source && /^read-host\b/i.test(excerpt(origin, 12))) return 'the answer';
  const declared = parameter?.exposed ? parameter.owner.parameters.find(({ variable }) => variable.name === name) : undefined;
  return declared && !/ispathrooted|fullyqualified|isabsolute/i.test(textOf(declared)) ? `$${name}` : undefined;
}

/** `[Environment]::CurrentDirectory` taken for the location. A script that also sets it knows the difference. */
function checkRead({ analysis: { script, uses }, report }: RuleContext, { node, receiver, at }: MemberUse): void {
  if (receiver.kind !== 'type' || isInText(node.source, /setcurrentdirectory|currentdirectory\s*=/i) || isRemote(at.frame))
    return;
  const use = uses.find((one) => one.at.order > at.order && one.paths.some((path) => leadingHole(path)?.role === 'process'));
  if (!use) return;
  report({
    span: node,
    severity: at.location.origin?.kind === 'command' ? 'warning' : 'information',
    message: `The process directory does not follow Set-Location, so ${use.command} may get a path in another folder.`,
    fixes: [
      fix('Use the location', false, replaceNode(script, node, `${automaticAt(script, node, 'PWD')}.ProviderPath`, 'value')),
    ],
  });
}

function isRelative({ target }: Analysis, path: Text): boolean {
  const first = leadingHole(path);
  // A cast to a number also gives an unknown without separators.
  if (first && !['date', 'name', 'environment'].includes(first.role) && first.reason !== 'command') return false;
  return formOfText(path, platformOf(target)) === 'relative' && !isStandIn(path) && !flatten(path).includes(':');
}
