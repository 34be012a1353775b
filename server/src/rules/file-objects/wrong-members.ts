// The reverse of a file object's property on a string: a member that the object in hand does not have.
import type { MemberUse } from '../../evaluate/facts';
import { textOf } from '../../syntax/positions';
import { excerpt } from '../../values/describe';
import { optionsOf } from '../../values/value';
import type { RuleContext } from '../rule';
import { isGuardedBy } from '../support/call-facts';
import { appendMember, fix } from '../support/edits';
import { swapProperty } from '../support/item-strings';
import { isOnlyTested } from '../support/statements';

const stringMethods = /^(replace|substring|split|trim(start|end)?|(starts|ends)with|contains|to(lower|upper)|(last)?indexof)$/;

export function checkWrongMember({ analysis: { script, members, commands }, report }: RuleContext, read: MemberUse): void {
  const { node, key, receiver, at } = read;
  if (receiver.kind !== 'item' && receiver.kind !== 'pathInfo') return;
  const isOfFolder = receiver.kind === 'item' && receiver.entry === 'folder' && /^directory(name)?$/.test(key);
  // `FileInfo.Replace` swaps two files, so only a string's arguments show the mistake.
  const isOfString = node.kind === 'invocation' && stringMethods.test(key) && (key !== 'replace' || !takesFiles(read));
  if (!isOfString && !(node.kind === 'member' && receiver.kind === 'item' && (key === 'path' || isOfFolder))) return;
  const isAlways = members.every(
    (other) =>
      other.node !== node ||
      optionsOf(other.receiver).every(
        (one) => one.kind === receiver.kind && (!isOfFolder || (one.kind === 'item' && one.entry === 'folder')),
      ),
  );
  if (!isAlways || (isOnlyTested(script, node) && !isOfString) || isGuardedBy(at, /-is\b|gettype|psobject|container/i)) return;
  if (commands.some((call) => /^(add-member|update-typedata)$/.test(call.key))) return;
  const [subject, member] = [excerpt(node.receiver, 40), textOf(node.member)];
  const property = receiver.kind === 'pathInfo' ? 'Path' : isOfFolder ? 'Parent.FullName' : 'FullName';
  const kind = receiver.kind === 'pathInfo' ? 'a PathInfo' : isOfFolder ? 'a folder object' : 'a file object';
  const edit = isOfString ? appendMember(script, node.receiver, property) : swapProperty(node, property);
  report({
    span: node,
    message: isOfString
      ? `${subject} is ${kind}, not a string, so .${member}() does not work on its text.`
      : `${subject} is ${kind}, which has no .${member}, so this is $null.`,
    fixes: [fix(`Use .${property}`, false, edit)],
  });
}

function takesFiles({ args }: MemberUse): boolean {
  return args.length !== 2 || !args.some(({ node }) => node.kind === 'string' && !/\.\w+$/.test(node.value));
}
