// `git`, `npm`, `dotnet` and a listing with no path work on the location, which need not be where the script's other paths lead.
import { isAtStart, worksInLocation, isBuildFile } from '../../evaluate/facts/relative-paths';
import { select } from '../../evaluate/facts/selection';
import { entryOf } from '../../evaluate/facts/sequence';
import { excerpt } from '../../values/describe';
import { groupBy } from '../../values/groups';
import { leadingHole } from '../../values/text';
import { fix, insertAt } from '../fixing/edits';
import type { RuleContext } from '../rule';

const anchoredUses = select('uses', ({ paths }) => paths.some((path) => leadingHole(path)?.role === 'script'));
const inLocation = select('commands', (call) => isAtStart(call.at) && worksInLocation(call));

export function checkProjectCommands({ analysis, report }: RuleContext): void {
  const { source } = analysis.script;
  const calls = inLocation(analysis).filter(({ node }) => node.source === source);
  const sign = calls.length > 0 && !isBuildFile(analysis) && anchoredUses(analysis).find(({ node }) => node.source === source);
  if (!sign) return;
  for (const group of groupBy(calls, ({ at }) => entryOf(at.frame)).values()) {
    for (const [{ node, key }, ...others] of groupBy(group, (call) => call.key).values()) {
      const nodes = [...new Set([node, ...others.map((call) => call.node)])];
      const edits = nodes.map((one) => (key.startsWith('git') ? insertAt(one, one.name.end, ' -C $PSScriptRoot') : undefined));
      report({
        span: node,
        when: ['elsewhere'],
        message: `If the caller is in another folder, ${excerpt(node, 40)} works on that one, while other paths here start at the script's.`,
        related: [
          { span: sign.node, message: "This starts at the script's folder." },
          ...nodes.map((span) => ({ span, message: 'This works on the location too.' })),
        ],
        fixes: [fix("Run git in the script's folder", false, ...edits)],
      });
    }
  }
}
