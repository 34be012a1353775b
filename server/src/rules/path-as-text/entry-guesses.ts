// Telling a folder from a file by whether its name has an extension.
import { consumerOf } from '../../evaluate/facts/dataflow';
import type { Analysis, MemberUse, PathUse } from '../../evaluate/facts/facts';
import { someConditionReads } from '../../evaluate/facts/knowledge';
import { membersOf, selectAll } from '../../evaluate/facts/selection';
import { isConditional } from '../../evaluate/facts/sequence';
import { stringsOf } from '../../values/as-text';
import { known, sameText } from '../../values/text';
import type { RuleContext } from '../rule';

const makingFolders = selectAll(
  'accesses',
  ({ action, entry, at }) => action === 'make' && entry === 'folder' && isConditional(at),
);
const folderObjects = selectAll('uses', ({ command, at }) => /DirectoryInfo/i.test(command) && isConditional(at));

/** Each question is compared with each folder, so only this many are. */
const maxQuestions = 50;

export function checkEntryGuesses({ analysis, report }: RuleContext): void {
  const questions = membersOf(analysis, 'hasextension', 'getextension', 'extension').slice(0, maxQuestions);
  for (const question of questions.filter(({ node }) => consumerOf(analysis, node).kind === 'tested')) {
    const use = folderDecidedBy(analysis, question);
    if (use)
      report({
        span: question.node,
        when: ['odd-name'],
        message: 'If a folder has a dot in its name, as v1.2 does, or a file has none, this takes the one for the other.',
        related: [{ span: use.site, message: 'It is taken for a folder here.' }],
      });
  }
}

function folderDecidedBy(analysis: Analysis, { node, receiver, args }: MemberUse): PathUse | undefined {
  const asked = stringsOf(args[0]?.value ?? receiver).filter((path) => known(path) === undefined);
  return [...makingFolders(analysis), ...folderObjects(analysis)].find(
    ({ paths, at }) =>
      paths.some((path) => asked.some((one) => sameText(one, path))) && someConditionReads(at, (read) => read.node === node),
  );
}
