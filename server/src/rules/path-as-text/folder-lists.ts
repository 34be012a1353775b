// `$env:PATH` is one string, not a list of folders.
import { folderListNamed } from '../../evaluate/facts/platforms';
import { select } from '../../evaluate/facts/selection';
import { textOf } from '../../syntax/positions';
import { excerpt } from '../../values/describe';
import { fix } from '../fixing/edits';
import type { RuleContext } from '../rule';

const membershipTests = select(
  'operations',
  ({ node }) => node.kind === 'binary' && /^-[ci]?(not)?(contains|in)$/.test(node.operator),
);

export function checkFolderLists({ analysis, report }: RuleContext): void {
  for (const { node } of membershipTests(analysis)) {
    if (node.kind !== 'binary') continue;
    const list = node.operator.endsWith('contains') ? node.left : node.right;
    if (list.kind !== 'variable' || list.scope !== 'env' || !folderListNamed(list.key)) continue;
    report({
      span: list,
      message: `${excerpt(list)} is one string, so ${node.operator} compares all of it and never finds one folder among several.`,
      fixes: [fix('Split it into folders', false, { span: list, text: `(${textOf(list)} -split [IO.Path]::PathSeparator)` })],
    });
  }
}
