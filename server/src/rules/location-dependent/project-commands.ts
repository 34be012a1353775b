// `git`, `npm`, `dotnet` and a relative write work on the location, which need not be where the script's other paths lead.
import { isFileName } from '../../evaluate/facts/path-evidence';
import { isAtStart, isRelative, worksInLocation } from '../../evaluate/facts/relative-paths';
import { programsOf, select } from '../../evaluate/facts/selection';
import { entryOf } from '../../evaluate/facts/sequence';
import { excerpt } from '../../values/describe';
import { groupBy } from '../../values/groups';
import { flatten, leadingHole } from '../../values/text';
import { fix, insertAt } from '../fixing/edits';
import type { RuleContext } from '../rule';
import { show } from '../support/wording';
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

/** A path that is written out in the command itself is no caller's choice. */
const writesInLocation = select(
  'accesses',
  ({ action, consumer, node, at }) =>
    action === 'make' && consumer === 'powershell' && (node.kind === 'string' || node.kind === 'template') && isAtStart(at),
);

export function checkRelativeWrites({ analysis, report }: RuleContext): void {
  const writes = writesInLocation(analysis).flatMap(({ node, command, paths }) => {
    const path = paths.find((one) => !leadingHole(one) && isRelative(analysis, one) && isFileName(one));
    return path && node.source === analysis.script.source ? { node, command, path } : [];
  });
  const [sign] = writes.length > 0 && !isBuildFile(analysis) ? anchoredUses(analysis) : [];
  if (!sign) return;
  for (const [{ node, command, path }, ...others] of groupBy(writes, (one) => flatten(one.path).toLowerCase()).values())
    report({
      span: node,
      when: ['elsewhere'],
      message: `If the caller is in another folder, ${command} leaves ${show(analysis, path)} there, while other paths here start at the script's.`,
      related: [
        { span: sign.node, message: "This starts at the script's folder." },
        ...others.map((other) => ({ span: other.node, message: 'It is written here too.' })),
      ],
    });
}
