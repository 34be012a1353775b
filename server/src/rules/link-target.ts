import type { PathUse } from '../evaluate/facts/facts';
import { fullPathAt } from '../evaluate/facts/full-paths';
import { isFailure } from '../paths/outcome';
import { platformOf } from '../paths/target';
import { childOf, parentOf } from '../paths/workspace-path';
import { cmdletSlashes, parentText } from '../values/path-algebra';
import { formOfText, isFull, samePath } from '../values/path-facts';
import { known, leadingHole } from '../values/text';
import type { Text } from '../values/value';
import type { Rule, RuleContext } from './rule';
import { blame } from './support/blame';
import { callOfUse, isInPester, itemTypeOf } from './support/call-facts';
import { argumentOf, fix, replaceNode } from './fixing/edits';
import { fullPathsOf, visitsOf } from './support/same-place';
import { usesBy } from './support/selection';
import { textsOf } from './support/values';
import { show } from './support/wording';

export const linkTarget: Rule = {
  id: 'link-target',
  severity: 'information',
  docs: {
    summary: 'A link is given a relative target, which Windows PowerShell 5.1 and PowerShell 7 start from different folders.',
    cause: `
5.1 makes the target of a symbolic link absolute against the current location. PowerShell 7 stores it as it is, so it
starts from the folder that holds the link. For a junction, 7 refuses a relative target altogether.

For 7 alone, the rule speaks only on a junction, and on a target that the script itself reaches from the location or that
lies beside it. It is silent on a symbolic link that is made in the current location. The fix makes the target absolute,
as 5.1 does. It is unsafe, since it changes where the link leads on 7.`,
    wrong: `New-Item -ItemType SymbolicLink -Path links\\current -Target .\\v2`,
    right: `New-Item -ItemType SymbolicLink -Path links\\current -Target (Convert-Path .\\v2)`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis, choice, report } = context;
    const hasDesktop = choice.targets.includes('powershell-5.1');
    if (hasDesktop && (analysis.target !== 'powershell-5.1' || choice.targets.length < 2)) return;
    const platform = platformOf(analysis.target);
    for (const use of usesBy(analysis, 'New-Item')) {
      const call = callOfUse(analysis, use);
      const type = itemTypeOf(call);
      const given = call?.binding?.bound.get('value');
      if (!given || (type !== 'symboliclink' && type !== 'junction') || isInPester(use.at)) continue;
      const folder = fullPathsOf(analysis, use)
        .map((link) => parentText(link, cmdletSlashes(platform), undefined))
        .find((one) => type === 'junction' || !samePath(one, use.at.location.providerPath));
      const target = textsOf(given.value).find((text) => formOfText(text, platform) === 'relative');
      const onDesktop = target && fullPathAt(analysis, target, use.at, 'powershell');
      if (!folder || !target || !onDesktop || isFailure(onDesktop)) continue;
      if (!hasDesktop && type !== 'junction' && !isMeantFromLocation(context, use, target, onDesktop)) continue;
      const { node, related } = blame(given.node, use.at, target.pieces[0] ?? target);
      const argument = argumentOf(node);
      const onModern =
        type === 'junction'
          ? 'refuses a relative target for a junction'
          : `starts it from the link's folder, ${show(analysis, folder)}`;
      report({
        span: node,
        related,
        message: `${hasDesktop ? 'On Windows PowerShell 5.1' : 'From the location'} this target is ${show(analysis, onDesktop)}, but PowerShell 7 ${onModern}.`,
        fixes: [
          fix(
            'Make the target absolute',
            false,
            replaceNode(analysis.script, node, argument && `Convert-Path -LiteralPath ${argument}`, 'command'),
          ),
        ],
      });
    }
  },
};

function isMeantFromLocation({ analysis, project }: RuleContext, use: PathUse, target: Text, full: Text): boolean {
  const plain = known(target);
  const isFarAway = use.paths.every((link) => isFull(link, platformOf(analysis.target)) && leadingHole(link)?.role !== 'script');
  return (
    (isFarAway &&
      plain !== undefined &&
      project.files.kindOf(childOf(parentOf(analysis.script.source.path) ?? '/', plain)) !== undefined) ||
    visitsOf(analysis, use, full).before.some(({ relation }) => relation !== 'above')
  );
}
