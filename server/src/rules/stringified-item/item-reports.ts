// The wording and the fixes of stringified-item.
import type { Moment, PathUse } from '../../evaluate/facts/facts';
import { type ItemProvenance, itemsIn } from '../../evaluate/facts/items';
import { indexBy } from '../../evaluate/facts/selection';
import { looksMeantForSeven } from '../../evaluate/facts/versions';
import { textOf } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { ancestorsOf, fix } from '../fixing/edits';
import { fullNameFix, holderOf, readProperty } from '../fixing/items';
import { holdsOnlyItems } from '../fixing/safety';
import type { Edit, RuleContext, Wording } from '../rule';
import { blame } from '../support/blame';

const readsOfItems = indexBy('members', ({ receiver }) => itemsIn(receiver).map(({ origin }) => origin));

/** `wanted` is the item's name, or its path: for a use, for a command that is not followed, or on a command line. */
export function reportItem(
  { analysis, choice, project, report }: RuleContext,
  via: ItemProvenance,
  at: Moment,
  outcome: Wording,
  wanted: 'name' | 'path' | 'line' | PathUse,
): void {
  const { script, target } = analysis;
  // A function that also reads the item's properties is meant to get an item, so the mistake is its own.
  const needsItem = readsOfItems(analysis, via.of.origin).some((read) => read.at.frame === at.frame);
  const blamed = needsItem ? { node: via.at, related: [], value: undefined } : blame(via.at, at, via.of);
  const node = holderOf(blamed.node);
  const holdsItem = blamed.value
    ? itemsIn(blamed.value).length > 0
    : !['binary', 'template', 'string', 'array'].includes(node.kind);
  const plain = holdsItem ? readProperty(script, node, wanted === 'name' ? 'Name' : 'FullName') : undefined;
  const edit = plain && wanted === 'line' ? inQuotes(script, node, plain) : plain;
  // A called function may use the item in other ways too.
  const isSafe = blamed.node === via.at && holdsOnlyItems(analysis, node, at);
  const isDeclared = choice.declared.includes(target);
  const isMeantForSeven =
    !isDeclared && wanted !== 'name' && (choice.declared.length > 0 || looksMeantForSeven(analysis, project));
  report({
    span: node,
    severity: isMeantForSeven ? 'information' : 'warning',
    message:
      (wanted === 'name'
        ? `On PowerShell 7 ${subjectOf(node)} turns into its full path, not its name, so ${outcome}.`
        : `On Windows PowerShell 5.1 ${subjectOf(node)} turns into only its name, so ${outcome}.`) +
      (isDeclared ? '' : ' If the script never runs there, declare its targets with # pathwise-target.'),
    related: [...blamed.related, { span: via.of.origin, message: 'The item comes from here.' }],
    fixes: [
      wanted === 'name'
        ? fix('Use .Name', isSafe, edit)
        : fullNameFix(analysis, typeof wanted === 'string' ? undefined : wanted, edit, isSafe),
    ],
  });
}

function subjectOf(node: Node): Wording {
  return node.kind === 'command' || node.kind === 'pipeline' ? 'each item' : excerpt(node, 40);
}

/** A full path may hold a space, so on a command line it needs quotes of its own. */
function inQuotes(script: Script, node: Node, edit: Edit): Edit | undefined {
  const [template] = ancestorsOf(script, node);
  if (template?.kind !== 'template')
    return node.kind === 'variable' && edit.span === node ? { span: node, text: `"\`"$(${edit.text})\`""` } : undefined;
  if (node.start > template.start + 1 && /["']/.test(node.source.text.charAt(node.start - 1))) return edit;
  const endsWord = /[\s"]/.test(node.source.text.charAt(node.end));
  return template.quoting === 'double' && endsWord ? { span: node, text: `\`"$(${textOf(node)}.FullName)\`"` } : undefined;
}
