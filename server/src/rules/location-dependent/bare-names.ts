// PowerShell looks for a command's bare name on PATH only: not in the location, and not beside the script.
import { definitionsNamed } from '../../evaluate/facts/dataflow';
import { dependsOnHost } from '../../evaluate/facts/knowledge';
import { entryUnder } from '../../evaluate/facts/relative-paths';
import { select } from '../../evaluate/facts/selection';
import { sessionOf } from '../../evaluate/facts/sequence';
import { stepOf } from '../../evaluate/facts/steps';
import { parentOf } from '../../paths/workspace-path';
import { groupBy } from '../../values/groups';
import { placeOf } from '../../values/path-facts';
import { text } from '../../values/text';
import { escapeInQuotes, fix, replaceNode } from '../fixing/edits';
import type { RuleContext } from '../rule';

const bareCalls = select(
  'commands',
  ({ node, callee }) =>
    (callee === 'program' || callee === 'unknown') && /^[\w.-]+\.(exe|cmd|bat|ps1)$|^\w+$/.test(node.key ?? ''),
);

export function checkBareNames({ analysis, project, choice, report }: RuleContext): void {
  const { script } = analysis;
  const isStep = stepOf(analysis) !== undefined;
  const calls = bareCalls(analysis).filter(
    ({ node, at }) => node.source === script.source && !sessionOf(at.frame) && !dependsOnHost(at),
  );
  if (definitionsNamed(analysis, 'env:path').length > 0) return;
  for (const [key = '', group] of groupBy(calls, ({ node }) => node.key)) {
    const extension = key.includes('.') ? '' : '.exe';
    const index = project.indexFor(script.source.path);
    const location = group[0]?.at.location.providerPath;
    const folder = isStep ? location && placeOf(location) : parentOf(script.source.path);
    if (
      folder === undefined ||
      entryUnder(project.files, folder, text(key + extension)) !== 'file' ||
      index.isAnywhere('defines', key)
    )
      continue;
    const names = [...new Set(group.map(({ node }) => node.name))].filter((name) => name.kind === 'string');
    const [first, ...others] = names;
    if (!first) continue;
    const file = first.value + extension;
    const code = `"$PSScriptRoot${choice.targets.includes('pwsh-unix') ? '/' : '\\'}${escapeInQuotes(file)}"`;
    const anchor = isStep
      ? fix(`Use ./${file}`, false, ...names.map((span) => ({ span, text: `./${file}` })))
      : fix('Anchor at $PSScriptRoot', false, ...names.map((name) => replaceNode(script, name, code, 'value')));
    report({
      span: first,
      when: ['other-machine'],
      likely: !index.isAnywhere('sets', 'env:path'),
      message: `${file} lies ${isStep ? "in the step's location" : 'beside the script'}, but PowerShell looks for a bare name only on PATH, so this fails on a machine that has none there.`,
      related: others.map((span) => ({ span, message: 'It is called here too.' })),
      fixes: [anchor],
    });
  }
}
