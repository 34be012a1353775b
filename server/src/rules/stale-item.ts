import { consumersOf } from '../evaluate/facts/dataflow';
import { accessesAfter, historyOf, isThere, onDisk } from '../evaluate/facts/disk';
import type { Access, Analysis, MemberUse, Moment } from '../evaluate/facts/facts';
import { expectsFailure } from '../evaluate/facts/failure';
import { itemBehind } from '../evaluate/facts/listings';
import { destinationOf, destinationsOf, type Place } from '../evaluate/facts/places';
import { callsAt, callsOf, indexBy, membersOf, select, usesOfArgument } from '../evaluate/facts/selection';
import { alwaysPrecedes, mayPrecede } from '../evaluate/facts/sequence';
import { contains, textOf } from '../syntax/positions';
import type { Node, Script } from '../syntax/tree';
import { excerpt } from '../values/describe';
import { samePath } from '../values/path-facts';
import type { Item } from '../values/value';
import { fix, replaceNode } from './fixing/edits';
import type { Fix, Rule, RuleContext } from './rule';
import { insertBefore, statementOf } from './fixing/statement-edits';
import { perRun } from '../evaluate/facts/memo';
import { isSetIn } from '../evaluate/facts/variables';
import { countWhile } from '../syntax/bisect';

export const staleItem: Rule = {
  id: 'stale-item',
  severity: 'warning',
  docs: {
    summary: "A file object's `.Exists` or `.Length` is read again after the item changed, and gives the old answer.",
    cause: `
A \`FileInfo\` or \`DirectoryInfo\` looks at the disk once: when \`Get-Item\` or \`Get-ChildItem\` makes it, or else when a
property is first read. It keeps those answers until \`.Refresh()\` is called, whatever the script creates, writes or
removes meanwhile. For the same reason, a loop that waits for \`.Exists\` to change never ends. Nor does the object
follow \`Rename-Item\` or \`Move-Item\`: its \`.FullName\` stays the old path.

The rule is silent after \`.Refresh()\`, on the size of an item that was removed or moved, where the old size is
compared with a fresh one, and where the change is only attempted, in a \`try\`.`,
    wrong: `$log = Get-Item C:\\logs\\app.log\nAdd-Content -LiteralPath $log.FullName -Value 'done'\n$log.Length`,
    right: `$log = Get-Item C:\\logs\\app.log\nAdd-Content -LiteralPath $log.FullName -Value 'done'\n$log.Refresh()\n$log.Length`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    for (const read of membersOf(context.analysis, 'exists', 'length')) {
      const { node, receiver } = read;
      if (receiver.kind === 'item' && node.receiver.kind === 'variable' && !checkWait(context, read, receiver))
        checkChange(context, read, receiver);
    }
    for (const move of moves(context.analysis)) checkMoved(context, move);
  },
};

const cause = 'since a file object reads the disk only once';
const cachedKeys = /^(exists|length|attributes|isreadonly|(last(write|access)|creation)time(utc)?)$/;

/** An object that is used more often than this is not looked into. */
const maxReads = 100;

const membersOfItem = indexBy('members', ({ receiver }): Node[] => (receiver.kind === 'item' ? [receiver.origin] : []));

function checkChange({ analysis, report }: RuleContext, read: MemberUse, item: Item): void {
  const place = destinationOf(analysis, item.path, read.at, 'dotnet');
  const changes = place
    ? historyOf(analysis, read.at, place).filter((access) => alters(analysis, access, read, item, place))
    : [];
  const since = changes.length > 0 ? cachedAt(analysis, read, item) : undefined;
  const change = since && changes.find(({ at }) => mayPrecede(since, at));
  // After an attempt that may fail, or beside a fresh size, the script wants to know what was there before.
  if (!change || (expectsFailure(change.at) && !expectsFailure(read.at)) || isFetchedAnew(analysis, read, change)) return;
  const verb = change.action === 'remove' ? 'removed' : read.key === 'exists' ? 'created' : 'changed';
  report({
    span: read.node,
    message: `${excerpt(read.node, 40)} still gives the answer from before ${change.command} ${verb} the item, ${cause}.`,
    related: [{ span: change.site, message: `The item is ${verb} here.` }],
    fixes: fixesFor(analysis.script, read, change.site),
  });
}

function alters(analysis: Analysis, { action, command, entry, at }: Access, read: MemberUse, item: Item, place: Place): boolean {
  // On PowerShell 7, an item's own methods drop what it had cached.
  if (/^(File|Directory)Info\./.test(command) && analysis.target !== 'powershell-5.1') return false;
  if (read.key === 'length')
    return (action === 'make' || action === 'change') && entry === 'file' && !/^(New-Item|Set-Auth)/.test(command);
  if (action === 'remove') return !onDisk(analysis, read.at, place).traces.some(({ how }) => how === 'found' || how === 'made');
  return (action === 'make' || action === 'fill') && !item.fromProvider && !onDisk(analysis, at, place).traces.every(isThere);
}

/** When the object last looked at the disk, if it has by the time of the read. */
function cachedAt(analysis: Analysis, read: MemberUse, item: Item): Moment | undefined {
  const all = membersOfItem(analysis, item.origin);
  if (all.length > maxReads) return undefined;
  const isEarlier = ({ at }: { readonly at: Moment }): boolean => mayPrecede(at, read.at);
  const command = callsAt(analysis, item.origin).findLast(isEarlier);
  const made = command ?? usesOfArgument(analysis, item.origin).findLast(isEarlier);
  const own = all.filter(
    (one) =>
      made &&
      mayPrecede(made.at, one.at) &&
      isEarlier(one) &&
      one.receiver.kind === 'item' &&
      samePath(one.receiver.path, item.path),
  );
  const refresh = own.findLast(({ key }) => key === 'refresh' || key === 'moveto');
  const isFetched = command?.key === 'get-item' || command?.key === 'get-childitem';
  return (refresh ?? (isFetched ? command : own.find(({ key }) => cachedKeys.test(key))))?.at;
}

function isFetchedAnew(analysis: Analysis, { key }: MemberUse, change: Access): boolean {
  return (
    key === 'length' &&
    accessesAfter(analysis, change).some(({ command }) => command === 'Get-Item' || command === 'Get-ChildItem')
  );
}

const moves = select(
  'accesses',
  ({ action, command, paths }) => action === 'remove' && /^(Move|Rename)-Item$/.test(command) && paths.length === 1,
);

/** An item that is read by its old path, right after it was renamed or moved. */
function checkMoved({ analysis, report }: RuleContext, move: Access): void {
  const item = itemBehind(move.value);
  const [place] = item ? destinationsOf(analysis, move) : [];
  if (!item || !place || !samePath(place.full, item.path)) return;
  for (const { effect, value, node, command, at } of accessesAfter(analysis, move)) {
    // Under another condition or in a `catch`, the move may not have happened.
    if (
      effect !== 'read' ||
      itemBehind(value)?.origin !== item.origin ||
      !alwaysPrecedes(move.at, at) ||
      expectsFailure(at) !== expectsFailure(move.at)
    )
      continue;
    report({
      span: node,
      message: `${excerpt(node, 40)} is still the path from before ${move.command}, so ${command} does not find the item.`,
      related: [{ span: move.site, message: 'With -PassThru this returns the item at its new place.' }],
    });
  }
}

/** The loop whose condition takes the result, itself or through operators. */
function loopDecidedBy(analysis: Analysis, result: Node, depth = 0): Node | undefined {
  for (const { kind, node } of depth < 4 ? consumersOf(analysis, result) : []) {
    const loop =
      node.kind === 'loop'
        ? node
        : (kind === 'tested' || kind === 'operand') && node.kind !== 'if'
          ? loopDecidedBy(analysis, node, depth + 1)
          : undefined;
    if (loop) return loop;
  }
  return undefined;
}

const sleepsIn = perRun((analysis) =>
  callsOf(analysis, 'start-sleep')
    .flatMap(({ node }) => (node.source === analysis.script.source ? [node] : []))
    .sort((one, other) => one.start - other.start),
);

/** `while (-not $file.Exists) { Start-Sleep 1 }`. Tells whether it reported. */
function checkWait({ analysis, report }: RuleContext, read: MemberUse, item: Item): boolean {
  const { node } = read;
  const sleeps = sleepsIn(analysis);
  const loop = sleeps.length > 0 ? loopDecidedBy(analysis, node) : undefined;
  if (
    !loop ||
    node.receiver.kind !== 'variable' ||
    !contains(loop, node) ||
    !contains(loop, sleeps[countWhile(sleeps, ({ start }) => start < loop.start)] ?? analysis.script.body)
  )
    return false;
  const isSetAgain = isSetIn(analysis.script, node.receiver, loop);
  if (isSetAgain || contains(loop, item.origin) || membersOfItem(analysis, item.origin).some(({ key }) => key === 'refresh'))
    return false;
  const message = `${excerpt(node, 40)} keeps its first answer, ${cause}, so this loop never sees a change.`;
  report({ span: node, message, fixes: fixesFor(analysis.script, read, loop) });
  return true;
}

function fixesFor(script: Script, { node, key }: MemberUse, change: Node): (Fix | undefined)[] {
  const variable = textOf(node.receiver);
  const path = `-LiteralPath ${variable}.FullName`;
  const statement = statementOf(script, node);
  // A refresh before the whole statement would come too early for a change inside it.
  const canRefresh = statement && statement.kind !== 'loop' && change.kind !== 'loop' && !contains(statement, change);
  const refresh = canRefresh ? fix('Call .Refresh() first', false, insertBefore(statement, `${variable}.Refresh()`)) : undefined;
  if (key === 'length')
    return [refresh ?? fix('Get the item again', false, replaceNode(script, node, `(Get-Item ${path}).Length`, 'value'))];
  return [fix('Ask the disk with Test-Path', false, replaceNode(script, node, `Test-Path ${path}`, 'command')), refresh];
}
