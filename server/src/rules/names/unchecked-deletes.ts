// Deletions that depend on something outside the script, which is why they are only information.
import type { PathUse } from '../../evaluate/facts';
import { textOf } from '../../syntax/positions';
import { excerpt } from '../../values/describe';
import { flatten, leadingHole, loneHole } from '../../values/text';
import type { RuleContext } from '../rule';
import { binds, callOfUse, isInPester } from '../support/call-facts';
import { guardsAt } from '../support/values';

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
  const move = analysis.uses.findLast(({ site, effect }) => site === at.location.origin && effect === 'enter');
  if (!move || at.caught || binds(callOfUse(analysis, move), 'erroraction') || /ErrorActionPreference/i.test(node.source.text))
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
