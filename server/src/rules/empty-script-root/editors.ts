// `$psISE` and `$psEditor` exist only in their editors. A script that does more with one than ask for its file is written for it.
import { consumerOf } from '../../evaluate/facts/dataflow';
import { membersOf } from '../../evaluate/facts/selection';
import { entryOf, isConditional } from '../../evaluate/facts/sequence';
import { occurrencesIn } from '../../evaluate/facts/variables';
import type { Moment } from '../../evaluate/facts/facts';
import type { Node } from '../../syntax/tree';
import type { RuleContext, Wording } from '../rule';
import { isReckonedWith, propertyRead, useInstead } from './own-place';

const maxReads = 50;

export function checkEditors({ analysis, report }: RuleContext): void {
  const { script, emptyReads } = analysis;
  const pathOf = (editor: Node): Node | undefined =>
    propertyRead(analysis, propertyRead(analysis, editor, 'currentfile'), 'fullpath', 'path');
  const readsOf = (key: string): Node[] =>
    (occurrencesIn(script).get(key) ?? []).slice(0, maxReads).map(({ variable }) => variable);
  const check = (editor: Node, at: Moment, all: readonly Node[], message: Wording): void => {
    const path = pathOf(editor);
    if (
      !path ||
      entryOf(at.frame).kind !== 'script' ||
      isConditional(at) ||
      !all.every(pathOf) ||
      isReckonedWith(analysis, path, at)
    )
      return;
    report({ span: path, message, fixes: [useInstead(script, path, '$PSCommandPath')] });
  };
  for (const { node, cause, at } of emptyReads) {
    if (cause === 'ise')
      check(node, at, readsOf('psise'), '$psISE exists only in the ISE, so in a console, a task or VS Code this path is $null.');
  }
  for (const { node, at } of membersOf(analysis, 'geteditorcontext')) {
    const contexts = readsOf('pseditor').map((read) => consumerOf(analysis, read).node);
    check(node, at, contexts, '$psEditor exists only in VS Code, so in a console or a task this fails.');
  }
}
