// The wording and the fixes of stringified-item.
import type { Moment, PathUse } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import type { Edit, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { ancestorsOf, fix } from '../fixing/edits';
import { holdsOnlyItems } from '../fixing/safety';
import { fullNameFix, holderOf, type ItemProvenance, itemsIn, readProperty } from '../support/item-strings';

export function reportPath(
  context: RuleContext,
  via: ItemProvenance,
  at: Moment,
  outcome: string,
  use: PathUse | undefined,
  isOnCommandLine = false,
): void {
  report(context, via, at, (item) => `On Windows PowerShell 5.1 ${item} turns into only its name, so ${outcome}.`, {
    use,
    isOnCommandLine,
  });
}

export function reportName(context: RuleContext, via: ItemProvenance, at: Moment, outcome: string): void {
  report(context, via, at, (item) => `On PowerShell 7 ${item} turns into its full path, not its name, so ${outcome}.`, 'name');
}

function report(
  { analysis, choice, report: add }: RuleContext,
  via: ItemProvenance,
  at: Moment,
  words: (item: string) => string,
  wanted: 'name' | { readonly use: PathUse | undefined; readonly isOnCommandLine: boolean },
): void {
  const { script, target, members } = analysis;
  // A function that also reads the item's properties is meant to get an item, so the mistake is its own.
  const needsItem = members.some(
    (member) => member.at.frame === at.frame && itemsIn(member.receiver).some(({ origin }) => origin === via.of.origin),
  );
  const blamed = needsItem ? { node: via.at, related: [], value: undefined } : blame(via.at, at, via.of);
  const node = holderOf(blamed.node);
  const hint = choice.declared.includes(target)
    ? ''
    : ' If the script never runs there, declare its targets with # pathwise-target.';
  const holdsItem = blamed.value
    ? itemsIn(blamed.value).length > 0
    : !['binary', 'template', 'string', 'array'].includes(node.kind);
  const plain = holdsItem ? readProperty(script, node, wanted === 'name' ? 'Name' : 'FullName') : undefined;
  const edit = wanted !== 'name' && wanted.isOnCommandLine ? plain && inQuotes(script, node, plain) : plain;
  // A called function may use the item in other ways too.
  const isSafe = blamed.node === via.at && holdsOnlyItems(analysis, node, at);
  add({
    span: node,
    message: words(node.kind === 'command' || node.kind === 'pipeline' ? 'each item' : excerpt(node, 40)) + hint,
    related: [...blamed.related, { span: via.of.origin, message: 'The item comes from here.' }],
    fixes: [wanted === 'name' ? fix('Use .Name', isSafe, edit) : fullNameFix(analysis, wanted.use, edit, isSafe)],
  });
}

/** A full path may hold a space, so on a command line it needs quotes of its own. */
function inQuotes(script: Script, node: Node, edit: Edit): Edit | undefined {
  const template = ancestorsOf(script, node)
    .slice(0, 1)
    .find((parent) => parent.kind === 'template');
  if (!template) {
    return node.kind === 'variable' && edit.span === node ? { span: node, text: `"\`"$(${edit.text})\`""` } : undefined;
  }
  const before = node.source.text.slice(template.start + 1, node.start);
  if (before.endsWith('"')) return edit;
  const endsWord = /[\s"]/.test(node.source.text.charAt(node.end));
  return template.quoting === 'double' && endsWord ? { span: node, text: `\`"$(${textOf(node)}.FullName)\`"` } : undefined;
}
