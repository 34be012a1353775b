import { consumersOf } from '../evaluate/facts/dataflow';
import { accessesAfter, accessesTo } from '../evaluate/facts/disk';
import type { Access, Analysis } from '../evaluate/facts/facts';
import { isMeantToFail } from '../evaluate/facts/failure';
import { destinationOf, destinationsOf, isBelow } from '../evaluate/facts/places';
import { callsAt, membersAt, membersOf, select } from '../evaluate/facts/selection';
import { alwaysPrecedes, mayPrecede } from '../evaluate/facts/sequence';
import { stagesFrom } from '../evaluate/facts/surrounding-code';
import { contains } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { excerpt } from '../values/describe';
import { fix, insertAt } from './fixing/edits';
import type { Rule, RuleContext } from './rule';
import { showPath } from './support/accesses';

export const itemInUse: Rule = {
  id: 'item-in-use',
  severity: 'warning',
  docs: {
    summary: 'The script writes, moves or deletes an item that it is itself still using.',
    cause: `
- All commands of a pipeline start together, so \`Out-File\`, \`Export-Csv\` and \`>\` empty a file before \`Get-Content\` or \`Import-Csv\`
  has read it. \`Set-Content\` waits for the first line, and on Windows then finds the file locked.
- PowerShell refuses to remove, move or rename the current location, or a folder above it.
- \`[IO.File]::Create\`, \`ZipFile::OpenRead\` and their kin keep the file open until their result is closed or disposed.

The rule is silent where the result is handed to other code, which may close it. The fix reads all of the file first.`,
    wrong: `Get-Content C:\\app\\hosts.txt | Sort-Object | Out-File C:\\app\\hosts.txt`,
    right: `(Get-Content C:\\app\\hosts.txt) | Sort-Object | Out-File C:\\app\\hosts.txt`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    for (const read of pipedReads(analysis)) checkPipeline(context, read);
    for (const removal of removalsAfterMove(analysis)) checkLocation(context, removal);
    for (const opening of openings(analysis)) checkHandle(context, opening);
  },
};

const pipedReads = select('accesses', ({ command, paths }) => /^(Get-Content|Import-Csv)$/.test(command) && paths.length === 1);
const removalsAfterMove = select(
  'accesses',
  ({ action, command, at }) => at.location.origin && action === 'remove' && /^(Remove|Move|Rename)-Item$/.test(command),
);
const openings = select('accesses', ({ command }) =>
  /^\[IO\.(File\]::(Create|AppendText|Open(Read|Text|Write))|Compression\.ZipFile\]::Open|Stream(Reader|Writer)\]::new)/.test(
    command,
  ),
);

/** Only so many of the writes to one place are looked at. */
const maxCompared = 50;

function checkPipeline({ analysis, report }: RuleContext, read: Access): void {
  const [place] = read.site.source === analysis.script.source ? destinationsOf(analysis, read) : [];
  const writes = place ? accessesTo(analysis, place, 'make').slice(0, maxCompared) : [];
  const stages = writes.length > 0 ? stagesFrom(analysis.script, read.site) : [];
  const isOwn = ({ site, at, paths, bound }: Access): boolean =>
    at.frame === read.at.frame && paths.length === 1 && !bound.has('append') && stages.some((stage) => contains(stage, site));
  const write = writes.find(isOwn);
  if (!place || !write) return;
  const empties = /^(Out-File|Export-Csv|>)$/.test(write.command);
  const passesOn = (stage: Node): boolean => /^(foreach|where)-object$/.test(callsAt(analysis, stage)[0]?.key ?? '');
  const isLocked = analysis.target !== 'pwsh-unix' && !read.bound.has('raw') && stages.slice(1, -1).every(passesOn);
  if (!empties && !(write.command === 'Set-Content' && isLocked)) return;
  const [file, { site }] = [showPath(analysis, read, place.path), read];
  report({
    span: write.node,
    message: empties
      ? `${write.command} empties ${file} before ${read.command} has read it, so all that it held is lost.`
      : `${read.command} still has ${file} open, so Set-Content fails.`,
    related: [{ span: site, message: 'It is read here.' }],
    fixes: [
      contains(site, write.site)
        ? undefined
        : fix('Read all of it first', false, insertAt(site, site.start, '('), insertAt(site, site.end, ')')),
    ],
  });
}

function checkLocation({ analysis, report }: RuleContext, removal: Access): void {
  const { at, site, command, bound } = removal;
  const here = destinationOf(analysis, at.location.providerPath, at, 'powershell');
  const [place, other] = destinationsOf(analysis, removal);
  if (!here || !place || other || !(here.key === place.key || isBelow(here, place)) || isMeantToFail(at)) return;
  if (!at.location.origin || ['filter', 'include', 'exclude'].some((key) => bound.has(key))) return;
  report({
    span: site,
    message: `The location is still in ${showPath(analysis, removal, place.path)}, so ${command} refuses it as in use.`,
    related: [{ span: at.location.origin, message: 'The script goes there here.' }],
  });
}

/** Whether nothing can have closed what a call has opened by the time of another access. */
function isStillOpen(analysis: Analysis, { site }: Access, next: Access): boolean {
  if (membersOf(analysis, 'collect').some(({ at }) => mayPrecede(at, next.at))) return false;
  return consumersOf(analysis, site).every(({ kind, name = '', node }) =>
    kind === 'member'
      ? !/^(close|dispose|basestream)$/.test(name) || !membersAt(analysis, node).some(({ at }) => mayPrecede(at, next.at))
      : kind === 'discarded' || kind === 'tested' || kind === 'output',
  );
}

function checkHandle({ analysis, report }: RuleContext, opening: Access): void {
  const [place, other] = opening.value.kind === 'hole' || opening.value.kind === 'text' ? destinationsOf(analysis, opening) : [];
  const isUnix = analysis.target === 'pwsh-unix';
  // Readers share a file with each other; Unix lets one change it too, and move any file.
  const clashes = ({ effect, action }: Access): boolean =>
    opening.effect === 'write'
      ? effect === 'write' || (action === 'need' && effect === 'read') || (effect === 'delete' && !isUnix)
      : !isUnix && (effect === 'write' || effect === 'delete');
  const next = accessesAfter(analysis, opening).find(
    (one) => one.entry !== 'folder' && one.site !== opening.site && one.at.frame === opening.at.frame && clashes(one),
  );
  if (!place || other || !next || (next.effect === 'read' && next.entry !== 'file') || isMeantToFail(next.at)) return;
  if (!alwaysPrecedes(opening.at, next.at) || !isStillOpen(analysis, opening, next)) return;
  report({
    span: next.site,
    message: `${excerpt(opening.site, 40)} has left ${showPath(analysis, opening, place.path)} open, so ${next.command} fails on it.`,
    related: [{ span: opening.site, message: 'Dispose of what this returns first.' }],
  });
}
