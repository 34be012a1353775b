// `$env:PATH` is one string, not a list of folders.
import { folderListIn } from '../../evaluate/facts/folder-lists';
import { testsOf } from '../../evaluate/facts/knowledge';
import { folderListNamed } from '../../evaluate/facts/platforms';
import { select } from '../../evaluate/facts/selection';
import { textOf } from '../../syntax/positions';
import { stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { textFrom } from '../../values/text';
import type { Text } from '../../values/value';
import { fix } from '../fixing/edits';
import type { RuleContext } from '../rule';

const membershipTests = select(
  'operations',
  ({ node }) => node.kind === 'binary' && /^-[ci]?(not)?(contains|in)$/.test(node.operator),
);

/** A folder stands right before or after the list. */
function lacksSeparator(text: Text): boolean {
  return text.pieces.some((piece, index) => {
    const [before, after] = [text.pieces[index - 1], text.pieces[index + 1]];
    const startsFolder = after?.kind === 'literal' ? /^([a-z]:\\|\/\w)/i.test(after.text) : after?.form === 'full';
    const endsFolder = before?.kind === 'literal' && /[\\/][\w.-]+$/.test(before.text);
    return folderListIn(textFrom(piece)) && (startsFolder || endsFolder);
  });
}

const gluedFolders = select(
  'joins',
  ({ by, result }) => by === 'text' && stringsOf(result).length > 0 && stringsOf(result).every(lacksSeparator),
);

export function checkFolderLists({ analysis, report }: RuleContext): void {
  for (const { node, at, parts } of gluedFolders(analysis))
    if (!parts.some(({ value }) => testsOf(at, value).some(({ by }) => by === '.endswith')))
      report({
        span: node,
        when: ['other-machine'],
        likely: true,
        message:
          'Unless the list happens to have a separator at that end, this runs two of its folders together, and loses both.',
      });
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
