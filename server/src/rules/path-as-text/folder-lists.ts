// `$env:PATH` is one string, not a list of folders.
import type { CommandCall, MemberUse } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { folderListIn } from '../../evaluate/facts/folder-lists';
import { testsOf } from '../../evaluate/facts/knowledge';
import { folderListNamed } from '../../evaluate/facts/platforms';
import { callsOf, membersOf, select } from '../../evaluate/facts/selection';
import { mayPrecede } from '../../evaluate/facts/sequence';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { constantOf, enumNameOf, stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { isFull } from '../../values/path-facts';
import { flatten, holesOf, textFrom } from '../../values/text';
import type { Piece, Text } from '../../values/value';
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

function isOneFolder(text: Text): boolean {
  return isFull(text, 'windows') && !flatten(text).includes(';') && holesOf(text).every(({ role }) => role !== 'opaque');
}

/** What is stored as the user's or the machine's list replaces that list. */
function checkStoredList({ analysis, report }: RuleContext, { args: [name, list, scope], at }: MemberUse): void {
  const owner = (enumNameOf(scope?.value) ?? '').toLowerCase();
  const texts = list && constantOf(name?.value)?.toLowerCase() === 'path' ? stringsOf(list.value) : [];
  if (!list || !/^(user|machine)$/.test(owner) || texts.length === 0 || isInTest(at)) return;
  const isSessions = (piece: Piece): boolean =>
    piece.kind === 'hole' &&
    folderListIn(textFrom(piece)) !== undefined &&
    (piece.origin as Node | undefined)?.kind === 'variable';
  // A script that has read the list may have found it empty.
  const isRead = membersOf(analysis, 'getenvironmentvariable').some((read) => mayPrecede(read.at, at));
  if (texts.every(isOneFolder) && !(isRead && at.branch))
    report({
      span: list.node,
      message: `This replaces the ${owner}'s whole PATH with ${excerpt(list.node, 40)}, and its other folders are lost.`,
    });
  else if (texts.every(({ pieces }) => pieces.some(isSessions)) && analysis.target !== 'pwsh-unix')
    report({
      span: list.node,
      message: `$env:PATH holds the folders of the machine, the user and this session, so this stores them all in the ${owner}'s PATH for good.`,
    });
}

/** `setx PATH …` stores the list too, and keeps only its start. */
function checkSetx({ report }: RuleContext, { words, at }: CommandCall): void {
  const [name, list] = words.flatMap(({ argument }) =>
    argument && !constantOf(argument.value)?.startsWith('/') ? argument : [],
  );
  if (!list || constantOf(name?.value)?.toLowerCase() !== 'path' || isInTest(at)) return;
  if (constantOf(list.value) !== undefined || (list.value.kind === 'text' && isOneFolder(list.value)))
    return report({
      span: list.node,
      message: `This replaces the stored PATH with ${excerpt(list.node, 40)}, and its other folders are lost.`,
    });
  report({
    span: list.node,
    when: ['other-machine'],
    likely: true,
    message: 'setx keeps only 1,024 characters, so where PATH is longer, its other folders are lost for good.',
  });
}

export function checkFolderLists(context: RuleContext): void {
  const { analysis, report } = context;
  for (const call of analysis.target === 'pwsh-unix' ? [] : callsOf(analysis, 'setx', 'setx.exe')) checkSetx(context, call);
  for (const call of membersOf(analysis, 'setenvironmentvariable')) checkStoredList(context, call);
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
