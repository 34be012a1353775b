// Deletions whose path starts from something other than a variable that the script leaves empty.
import type { PathUse } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { flatten, leadingHole, loneHole, textFrom } from '../../values/text';
import type { Hole, Text } from '../../values/value';
import type { RuleContext } from '../rule';
import { binds, callOfUse, expressionBehind, isInPester, lastWrite } from '../support/call-facts';
import { fix } from '../fixing/edits';
import { isInText } from '../support/per-run';
import { usesAtSite } from '../support/selection';
import { guardsAt } from '../support/values';
import { show } from '../support/wording';
import { isNear, isTested } from './empty-causes';

const alwaysSet =
  /^(te?mp|tmpdir|home\w*|userprofile|\w*appdata|(common)?program.*|allusersprofile|public|windir|system\w+|(github|runner|agent|build|system)_(workspace|temp\w*|\w*directory|tool_cache))$/i;

export function checkUnchecked(context: RuleContext, use: PathUse): void {
  const [path, other] = use.paths;
  if (!path || other || use.command !== 'Remove-Item' || !use.wildcards || isInPester(use.at)) return;
  const flat = flatten(path);
  if (/^(\.[\\/])?\*(\.\*)?$/.test(flat)) return checkMove(context, use);
  const first = leadingHole(path);
  if (first?.role !== 'environment' || alwaysSet.test(first.name) || !/^.[\\/]\*(\.\*)?$/.test(flat)) return;
  // Any earlier mention may set it or test it.
  const before = use.node.source.text.slice(0, use.node.start).toLowerCase();
  if (before.includes(first.name.toLowerCase())) return;
  // Join-Path refuses an empty parent.
  if (!/env:/i.test(textOf(use.node)) || /join-path/i.test(textOf(use.node))) return;
  context.report({
    span: use.node,
    severity: 'information',
    message: `If $env:${first.name} is not set, this deletes what is at the root of the drive.`,
  });
}

/** A `Set-Location` that fails does not stop the script. */
function checkMove({ analysis, report }: RuleContext, { node, at }: PathUse): void {
  const move = usesAtSite(analysis, at.location.origin).findLast(({ effect }) => effect === 'enter');
  if (!move || at.caught || binds(callOfUse(analysis, move), 'erroraction') || isInText(node.source, /ErrorActionPreference/i))
    return;
  const isSure =
    move.paths.every((path) => loneHole(path)?.entry === 'folder' || path.pieces[0]?.via !== undefined) ||
    guardsAt(at).some(({ test }) => test?.question === 'exists' && test.answer) ||
    analysis.uses.some((use) => use.command === 'New-Item' && use.at.order < move.at.order);
  if (isSure) return;
  report({
    span: node,
    severity: 'information',
    message: `If ${excerpt(move.site, 40)} fails, the script goes on, and this deletes what is in the folder that it was in.`,
    related: [{ span: move.site, message: 'With -ErrorAction Stop, a failure here would end the script.' }],
  });
}

/** Why a value from outside the script may be empty. */
function doubtAbout({ role, name, reason, origin, source, up, mayBeEmpty }: Hole): string | undefined {
  if (source || up > 0 || mayBeEmpty === false || !origin) return undefined;
  if (role === 'parameter') return name === 'args' ? 'the argument is left out' : undefined;
  if (reason !== 'command') return undefined;
  if (/^read-host\b/i.test(excerpt(origin, 12))) return name === '' ? 'the answer is empty' : undefined;
  return /^Get-ItemProperty.*\s-(ErrorAction|EA)[\s:]+['"]?(Silently|Ignore|0)/i.test(textOf(origin))
    ? 'the registry lacks the value'
    : undefined;
}

export function checkAnswers(
  { analysis, report }: RuleContext,
  source: PathUse,
  deletion: PathUse,
  path: Text,
  isHarmful: (before: string, after: string) => boolean,
): void {
  // Any condition on the way may be the test of it, and Join-Path refuses an empty parent.
  if (guardsAt(deletion.at).some(({ test }) => test?.question !== 'exists') || isInPester(deletion.at)) return;
  for (const [index, piece] of path.pieces.entries()) {
    const doubt = piece.kind === 'hole' ? doubtAbout(piece) : undefined;
    if (!doubt) continue;
    const [before, after] = [path.pieces.slice(0, index), path.pieces.slice(index + 1)];
    if (!isHarmful(flatten(textFrom(...before)), flatten(textFrom(...after)))) continue;
    if (index === 0 && (deletion.at.guards || /join-path/i.test(textOf(expressionBehind(analysis, source.node, source.at)))))
      continue;
    const left =
      before.length + after.length > 0 ? show(analysis, textFrom(...before, ...after)) : 'what is in the current location';
    return report({ span: source.node, severity: 'information', message: `If ${doubt}, ${deletion.command} deletes ${left}.` });
  }
}

/** `"$($config.OutDir)\*"` where the table has an `OutputDir`. */
export function checkMissingKey({ analysis, report }: RuleContext, part: Node, deletion: PathUse): void {
  const node = expressionBehind(analysis, part, deletion.at);
  if (node.kind !== 'member' || node.receiver.kind !== 'variable' || node.key === undefined) return;
  const [holder, key] = [node.receiver.key, node.key];
  const table = lastWrite(analysis, holder, deletion.at)?.value;
  if (table?.kind !== 'table' || table.fields.has(key) || isTested(deletion.at, [holder])) return;
  const isLike = (name: string): boolean => isNear(key, name) || name.startsWith(key.slice(0, 3));
  const meant = [...table.fields.values()].find(({ name }) => isLike(name.toLowerCase()));
  if (!meant) return;
  report({
    span: node,
    message: `${excerpt(node.receiver, 30)} has no ${textOf(node.member)} (it has ${meant.name}), so ${deletion.command} deletes far more than is meant.`,
    fixes: [fix(`Use ${meant.name}`, false, /^\w+$/.test(meant.name) ? { span: node.member, text: meant.name } : undefined)],
  });
}
