// Ways of comparing and rebuilding a path that look right and are not.
import type { Join, MemberUse } from '../../evaluate/facts';
import { textOf } from '../../syntax/positions';
import { excerpt } from '../../values/describe';
import { afterPrefix, endsWithSeparator, looksLikePath } from '../../values/path-facts';
import { flatten, leadingHole, loneHole } from '../../values/text';
import type { RuleContext } from '../rule';
import { ancestorsOf, fix, replaceNode } from '../support/edits';
import { isOnlyTested } from '../support/statements';
import { stringsOf } from '../support/text-evidence';
import { textsOf } from '../support/values';

const cuts = /trim|replace|substring/i;
const readsExtension = /\.extension\b[^.]*$|::getextension\([^()]*\)\)?$/i;

export function checkPathMethod(context: RuleContext, member: MemberUse): void {
  const {
    analysis: { script },
    report,
  } = context;
  const {
    node,
    key,
    receiver,
    args: [, second],
  } = member;
  if (key === 'startswith') return checkPrefix(context, member);
  if (key === 'changeextension' && receiver.kind === 'type' && second && /^\$null$/i.test(textOf(second.node))) {
    const isCut = ancestorsOf(script, node).some((outer) => /^(invocation|binary)$/.test(outer.kind) && cuts.test(textOf(outer)));
    if (isCut) return;
    report({
      span: second.node,
      severity: 'information',
      message: 'PowerShell passes $null as an empty string, so the result still ends in a dot.',
      fixes: [fix('Pass a real null', false, { span: second.node, text: '[NullString]::Value' })],
    });
  }
}

export function checkSplitAtPair({ analysis: { script }, choice, report }: RuleContext, { node, args }: MemberUse): void {
  const [first, second] = args;
  if (node.isStatic || first?.node.kind !== 'string' || second || !/^(\\\/|\/\\)$/.test(first.node.value)) return;
  report({
    span: first.node,
    message: 'PowerShell 7 splits at that pair of characters, not at either of them, so the path stays whole.',
    fixes: [fix('Split at either one', false, replaceNode(script, first.node, `[char[]]${textOf(first.node)}`, 'operation'))],
  });
}

/** `C:\app-old` starts with `C:\app`. */
function checkPrefix(
  { analysis: { script, members }, report }: RuleContext,
  { node, receiver, args: [prefix] }: MemberUse,
): void {
  const [path, roots] = [stringsOf(receiver)[0], prefix ? textsOf(prefix.value) : []];
  const areFolders =
    roots.length > 0 &&
    roots.every(
      (root) =>
        leadingHole(root)?.form === 'full' &&
        !/^(environment|system|home)$/.test(leadingHole(root)?.role ?? '') &&
        endsWithSeparator(root) !== true &&
        !afterPrefix(path ?? root, root) &&
        (root.pieces.length === 1 || /[\\/]\w+$/.test(flatten(root))),
    );
  if (!prefix || prefix.node.kind !== 'variable' || !path || !areFolders || !looksLikePath(path) || !isOnlyTested(script, node))
    return;
  // The separator may have been added on a branch, or be looked for after the prefix.
  if (members.some(({ key }) => key === 'endswith' || key === 'directoryseparatorchar')) return;
  report({
    span: node,
    severity: 'information',
    message: `${excerpt(prefix.node, 40)} need not end in a separator, so a sibling whose name starts the same passes too.`,
  });
}

/** `"$($file.BaseName).$($file.Extension)"`. */
export function checkDoubledDot({ report }: RuleContext, { by, node, parts }: Join): void {
  for (const [index, part] of by === 'text' ? parts.entries() : []) {
    const before = parts[index - 1];
    if (!before || !readsExtension.test(textOf(part.node)) || cuts.test(textOf(part.node))) continue;
    if (!textsOf(part.value).some((one) => loneHole(one)?.name === '.*' || /^\.\w+$/.test(flatten(one)))) continue;
    if (!textsOf(before.value).some((one) => /(^|[^.*\\])\.$/.test(flatten(one)))) continue;
    report({ span: node, message: 'An extension starts with its own dot, so this name gets two.' });
  }
}
