import type { Analysis, MemberUse, Moment, PathUse } from '../evaluate/facts/facts';
import { fullPathAt } from '../evaluate/facts/full-paths';
import { isFailure } from '../paths/outcome';
import { contains, textOf } from '../syntax/positions';
import type { Node, Script, Variable } from '../syntax/tree';
import { excerpt } from '../values/describe';
import { samePath } from '../values/path-facts';
import type { Item } from '../values/value';
import type { Fix, Rule, RuleContext } from './rule';
import { between, binds, callOfUse } from './support/call-facts';
import { ancestorsOf, fix, replaceNode } from './fixing/edits';
import { itemsIn } from './support/item-strings';
import { maxMentions, mentionsAfter } from './support/mentions';
import { perRun } from './support/per-run';
import { fullPathsOf, reach, usesAfter, visitsOf } from './support/same-place';
import { callsAt, callsOf, indexBy, membersOf, usesBy, usesOfArgument } from './support/selection';
import { insertBefore, statementOf } from './support/statements';
import { guardsAt } from './support/values';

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

The rule is silent after \`.Refresh()\`, on the size of an item that was removed or moved, and where the old size is
compared with a fresh one. It is information where the change is only attempted, in a \`try\`.`,
    wrong: `$log = Get-Item C:\\logs\\app.log\nAdd-Content -LiteralPath $log.FullName -Value 'done'\n$log.Length`,
    right: `$log = Get-Item C:\\logs\\app.log\nAdd-Content -LiteralPath $log.FullName -Value 'done'\n$log.Refresh()\n$log.Length`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    for (const read of membersOf(context.analysis, 'exists', 'length')) {
      const { node, receiver } = read;
      if (receiver.kind !== 'item' || node.receiver.kind !== 'variable') continue;
      if (!checkWait(context, read)) checkChange(context, read, receiver);
    }
    for (const use of usesBy(context.analysis, 'Rename-Item', 'Move-Item')) {
      if (use.command === 'Rename-Item' || use.effect === 'delete') checkMoved(context, use);
    }
  },
};

const cause = 'since a file object reads the disk only once';
const cachedKeys = /^(exists|length|attributes|isreadonly|(last(write|access)|creation)time(utc)?)$/;
const writesContent = /-Content$|^(Out-File|Export-|Tee-Object|Invoke-(Web|Rest))|>$|(Write|Append)All|\.(Save|DownloadFile)$/;
const creates = /^(New-Item|Copy-Item|Move-Item|Compress-Archive|Expand-Archive)$|(::|\.)(Create(Text|Directory)?|Copy|Move)$/;

function checkChange(context: RuleContext, read: MemberUse, item: Item): void {
  const { analysis } = context;
  const since = cachedAt(analysis, read, item);
  if (since === undefined) return;
  const change = between(analysis.uses, since, read.at.order)
    .slice(-reach)
    .findLast((use) => alters(analysis, use, read, item) && leadsTo(use.at, read.at) && names(analysis, use, item));
  if (!change || (read.key === 'length' && isComparedWithFresh(analysis, item, change))) return;
  const verb =
    change.effect === 'delete' || change.command === 'Rename-Item' ? 'removed' : read.key === 'exists' ? 'created' : 'changed';
  const message = `${excerpt(read.node, 40)} still gives the answer from before ${change.command} ${verb} the item, ${cause}.`;
  const related = [{ span: change.site, message: `The item is ${verb} here.` }];
  const statement = statementOf(analysis.script, read.node);
  // A refresh before the whole statement would come too early for a change inside it.
  const canRefresh = statement && statement.kind !== 'loop' && !contains(statement, change.site);
  const fixes = fixesFor(analysis.script, read, canRefresh ? statement : undefined);
  // After an attempt that may fail, the script may want to know what was there before.
  const severity = change.at.caught && !read.at.caught ? 'information' : 'warning';
  context.report({ span: read.node, severity, message, related, fixes });
}

/** An item that is read by its old path, right after it was renamed or moved. */
function checkMoved({ analysis, report }: RuleContext, move: PathUse): void {
  const itemOf = ({ value }: PathUse): Item | undefined => {
    const source = value.kind === 'text' ? value.pieces[0]?.via?.of : value;
    return source?.kind === 'item' ? source : undefined;
  };
  const item = move.site.source === analysis.script.source ? itemOf(move) : undefined;
  const [path, other] = item ? fullPathsOf(analysis, move) : [];
  if (!item || !path || other || !samePath(path, item.path) || binds(callOfUse(analysis, move), 'whatif')) return;
  const isReadLater = (use: PathUse): boolean => use.effect === 'read' && itemOf(use)?.origin === item.origin;
  if (!usesAfter(analysis, move).some(isReadLater)) return;
  const next = visitsOf(analysis, move, path).after.find(({ relation }) => relation !== 'above')?.use;
  if (next?.effect !== 'read' || itemOf(next)?.origin !== item.origin || next.at.frame !== move.at.frame) return;
  // Under another condition or in a `catch`, the move may not have happened.
  if (next.at.guards !== move.at.guards || next.at.caught !== move.at.caught || next.node.start < move.site.end) return;
  report({
    span: next.node,
    message: `${excerpt(next.node, 40)} is still the path from before ${move.command}, so ${next.command} does not find the item.`,
    related: [{ span: move.site, message: 'With -PassThru this returns the item at its new place.' }],
  });
}

const membersByOrigin = indexBy('members', ({ receiver }) => itemsIn(receiver).map(({ origin }) => origin));

/** When the object last looked at the disk, if it has by the time of the read. */
function cachedAt(analysis: Analysis, read: MemberUse, item: Item): number | undefined {
  const isEarlier = ({ at }: { at: Moment }): boolean => at.order < read.at.order;
  const command = callsAt(analysis, item.origin).findLast(isEarlier);
  const made = command ?? usesOfArgument(analysis, item.origin).findLast(isEarlier);
  if (!made) return undefined;
  const mentions = between(membersByOrigin(analysis, item.origin), made.at.order, read.at.order);
  if (mentions.length > maxMentions) return undefined;
  const own = mentions.filter((one) =>
    itemsIn(one.receiver).some(({ origin, path }) => origin === item.origin && samePath(path, item.path)),
  );
  const refresh = own.findLast(({ key }) => key === 'refresh' || key === 'moveto');
  if (refresh) return refresh.at.order;
  if (command?.key === 'get-item' || command?.key === 'get-childitem') return made.at.order;
  return own.find(({ key, at }) => cachedKeys.test(key) && leadsTo(at, read.at))?.at.order;
}

function alters({ target }: Analysis, use: PathUse, read: MemberUse, item: Item): boolean {
  const { effect, command, site } = use;
  if (/-whatif\b/i.test(site.kind === 'command' ? textOf(site) : '')) return false;
  // On PowerShell 7, an item's own methods drop what it had cached.
  if (/^(File|Directory)Info\./.test(command) && target !== 'powershell-5.1') return false;
  if (read.key === 'length') return effect === 'write' && writesContent.test(command);
  if (effect === 'delete' || command === 'Rename-Item') return !isKnownTo(read.at, item, false);
  return (
    effect === 'write' &&
    !item.fromProvider &&
    (writesContent.test(command) || creates.test(command)) &&
    !isKnownTo(use.at, item, true)
  );
}

function isKnownTo(at: Moment, item: Item, exist: boolean): boolean {
  return guardsAt(at).some(
    ({ test }) =>
      test?.question === 'exists' && test.answer === exist && test.subject.kind === 'text' && samePath(test.subject, item.path),
  );
}

function names(analysis: Analysis, use: PathUse, item: Item): boolean {
  return use.paths.some((path) => {
    const full = fullPathAt(analysis, path, use.at, use.consumer);
    return !isFailure(full) && samePath(full, item.path);
  });
}

/** Whether one run can pass both moments: no condition holds at one and fails at the other. */
function leadsTo(earlier: Moment, later: Moment): boolean {
  const guards = guardsAt(later);
  return !guardsAt(earlier).some(({ condition, holds }) =>
    guards.some((other) => other.condition === condition && other.holds !== holds),
  );
}

/** The old size is wanted where the script also fetches the item anew. */
function isComparedWithFresh(analysis: Analysis, item: Item, change: PathUse): boolean {
  const later = between(membersOf(analysis, 'length'), change.at.order, Infinity).slice(0, maxMentions);
  return later.some(
    ({ receiver }) => receiver.kind === 'item' && receiver.origin !== item.origin && samePath(receiver.path, item.path),
  );
}

const writesWith = indexBy('writes', ({ node, variable }): Node[] => [variable, node.right]);

const aroundSleeps = perRun(
  (analysis) => new Set(callsOf(analysis, 'start-sleep').flatMap(({ node }) => ancestorsOf(analysis.script, node))),
);

function isSetIn(analysis: Analysis, loop: Node, { key, scope }: Variable): boolean {
  return mentionsAfter(analysis.script, key, loop.start).some(
    (one) => one.end <= loop.end && one.scope === scope && writesWith(analysis, one).some(({ variable }) => variable === one),
  );
}

/** `while (-not $file.Exists) { Start-Sleep 1 }`. Tells whether it reported. */
function checkWait(context: RuleContext, read: MemberUse): boolean {
  const { analysis } = context;
  const { script } = analysis;
  const loop = ancestorsOf(script, read.node).find((node) => node.kind === 'loop');
  const condition = loop?.condition;
  if (!condition) return false;
  const [holder] = writesWith(analysis, read.node);
  const isAsked = holder && textOf(condition).toLowerCase().split(/\W+/).includes(holder.variable.key);
  if (!contains(condition, read.node) && !isAsked) return false;
  const { receiver } = read.node;
  const isRenewed =
    (receiver.kind === 'variable' && isSetIn(analysis, loop, receiver)) ||
    ancestorsOf(script, read.node).some(
      (one) => one.kind !== 'loop' && contains(loop, one) && (one.kind === 'foreach' || one.kind === 'scriptBlock'),
    ) ||
    membersOf(analysis, 'refresh').findLast(({ node, at }) => at.order > read.at.order || contains(loop, node));
  if (isRenewed || !aroundSleeps(analysis).has(loop.body)) return false;
  const message = `${excerpt(read.node, 40)} keeps its first answer, ${cause}, so this loop never sees a change.`;
  context.report({ span: read.node, message, fixes: fixesFor(script, read, undefined) });
  return true;
}

/** A refresh goes before `statement`, if there is one. */
function fixesFor(script: Script, { node, key }: MemberUse, statement: Node | undefined): (Fix | undefined)[] {
  const variable = textOf(node.receiver);
  const path = `-LiteralPath ${variable}.FullName`;
  const refresh = statement && fix('Call .Refresh() first', false, insertBefore(statement, `${variable}.Refresh()`));
  if (key === 'length') {
    return [refresh ?? fix('Get the item again', false, replaceNode(script, node, `(Get-Item ${path}).Length`, 'value'))];
  }
  return [fix('Ask the disk with Test-Path', false, replaceNode(script, node, `Test-Path ${path}`, 'command')), refresh];
}
