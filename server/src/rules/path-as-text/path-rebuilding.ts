// Ways of comparing and rebuilding a path that look right and are not.
import type { Join, MemberUse } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import { excerpt } from '../../values/describe';
import { afterPrefix, endsWithSeparator, looksLikePath } from '../../values/path-facts';
import { flatten, known, leadingHole, loneHole } from '../../values/text';
import type { RuleContext } from '../rule';
import { ancestorsOf, fix, replaceNode } from '../fixing/edits';
import { select } from '../support/selection';
import { isOnlyTested } from '../support/statements';
import { constantOf, isFileName, stringsOf } from '../support/text-evidence';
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
  if (key === 'indexof' || key === 'replace') return checkFirstMatch(context, member);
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
    severity:
      choice.targets.includes('powershell-5.1') && choice.declared.length < choice.targets.length ? 'information' : 'warning',
    message: 'PowerShell 7 splits at that pair of characters, not at either of them, so the path stays whole.',
    fixes: [fix('Split at either one', false, replaceNode(script, first.node, `[char[]]${textOf(first.node)}`, 'operation'))],
  });
}

/** Cutting a name at its first dot, or replacing its extension wherever that text stands. */
function checkFirstMatch(
  { analysis: { script }, report }: RuleContext,
  { node, key, receiver, args: [first, second] }: MemberUse,
): void {
  if (!first || node.isStatic || receiver.kind !== 'text') return;
  const isCut =
    key === 'indexof'
      ? !second && constantOf(first.value) === '.'
      : first.node.kind === 'member' && /^extension$/i.test(textOf(first.node.member));
  if (!isCut || !isFileName(receiver) || known(receiver) !== undefined) return;
  const [parent] = ancestorsOf(script, node);
  if (key === 'indexof' && !(parent?.kind === 'invocation' && /^(substring|remove)$/i.test(textOf(parent.member)))) return;
  report({
    span: node,
    severity: 'information',
    message:
      key === 'indexof'
        ? 'IndexOf finds the first dot, so a name such as app.v2.zip is cut too early.'
        : 'Replace changes every match, also one in the middle of a name such as app.json.js, and fails if there is no extension.',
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

export const joinsOfExtensions = select(
  'joins',
  ({ by, parts }) => by === 'text' && parts.some(({ node }) => readsExtension.test(textOf(node))),
);

/** `"$($file.BaseName).$($file.Extension)"`. */
export function checkDoubledDot({ report }: RuleContext, { node, parts }: Join): void {
  for (const [index, part] of parts.entries()) {
    const before = parts[index - 1];
    if (!before || !readsExtension.test(textOf(part.node)) || cuts.test(textOf(part.node))) continue;
    if (!textsOf(part.value).some((one) => loneHole(one)?.name === '.*' || /^\.\w+$/.test(flatten(one)))) continue;
    if (!textsOf(before.value).some((one) => /(^|[^.*\\])\.$/.test(flatten(one)))) continue;
    report({ span: node, message: 'An extension starts with its own dot, so this name gets two.' });
  }
}
