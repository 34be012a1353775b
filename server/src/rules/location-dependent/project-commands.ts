// `git`, `npm` and `dotnet` work on the location, which need not be the repository that the script lies in.
import { isAtStart, worksInLocation } from '../../evaluate/facts/relative-paths';
import { programsOf, select } from '../../evaluate/facts/selection';
import { entryOf } from '../../evaluate/facts/sequence';
import { excerpt } from '../../values/describe';
import { groupBy } from '../../values/groups';
import { leadingHole } from '../../values/text';
import { fix, insertAt } from '../fixing/edits';
import type { RuleContext } from '../rule';
import { isBuildFile } from './relative-paths';

/** Loading a library from beside the script says nothing about where its work lies. */
const anchoredUses = select(
  'uses',
  ({ effect, paths }) => effect && effect !== 'run' && paths.some((path) => leadingHole(path)?.role === 'script'),
);

export function checkProjectCommands({ analysis, report }: RuleContext): void {
  const { source } = analysis.script;
  const calls = programsOf(analysis).filter((call) => call.node.source === source && isAtStart(call.at) && worksInLocation(call));
  if (calls.length === 0 || isBuildFile(analysis)) return;
  const anchored = groupBy(anchoredUses(analysis), ({ at }) => at.frame.body);
  for (const [{ body }, group] of groupBy(calls, ({ at }) => entryOf(at.frame))) {
    const [sign] = anchored.get(body) ?? [];
    const [{ node }] = group;
    const nodes = [...new Set(group.map((call) => call.node))];
    if (!sign) continue;
    report({
      span: node,
      when: ['elsewhere'],
      message: `If the caller is in another folder, ${excerpt(node, 40)} works on that one, while other paths here start at the script's.`,
      related: [
        { span: sign.node, message: "This starts at the script's folder." },
        ...nodes.map((span) => ({ span, message: 'This works on the location too.' })),
      ],
      fixes: [
        fix(
          "Run git in the script's folder",
          false,
          ...nodes.map((one) => (one.key?.startsWith('git') ? insertAt(one, one.name.end, ' -C $PSScriptRoot') : undefined)),
        ),
      ],
    });
  }
}
