// A member that the string or the object in hand does not have, or that means something else on it.
import type { MemberUse } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Binary, Member, Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { looksLikePath } from '../../values/path-facts';
import { optionsOf, type Text, type Value } from '../../values/value';
import type { RuleContext } from '../rule';
import { isGuardedBy } from '../support/call-facts';
import { appendMember, argumentOf, fix, replaceNode } from '../fixing/edits';
import { swapProperty } from '../support/item-strings';
import { callsOf, joinsAt, membersAt } from '../support/selection';
import { isOnlyTested } from '../support/statements';

const stringMethods = /^(replace|substring|split|trim(start|end)?|(starts|ends)with|contains|to(lower|upper)|(last)?indexof)$/;

/** Properties of other objects, each with what a file object calls it. */
const borrowedKeys: ReadonlyMap<string, string> = new Map([
  ['path', 'FullName'],
  ['fullpath', 'FullName'],
  ['filepath', 'FullName'],
  ['filename', 'Name'],
]);

export function mayBeWrongOnItem(key: string): boolean {
  return stringMethods.test(key) || borrowedKeys.has(key) || /^(parent|directory(name)?)$/.test(key);
}

export function checkWrongMember({ analysis, report }: RuleContext, read: MemberUse): void {
  const { script } = analysis;
  const { node, key, receiver, at } = read;
  if (receiver.kind !== 'item' && receiver.kind !== 'pathInfo') return;
  const entry =
    receiver.kind === 'item' && key === 'parent' ? 'file' : key === 'directory' || key === 'directoryname' ? 'folder' : undefined;
  const isOfOtherEntry = receiver.kind === 'item' && entry !== undefined && receiver.entry === entry;
  // `FileInfo.Replace` swaps two files, so only a string's arguments show the mistake.
  const isOfString = node.kind === 'invocation' && stringMethods.test(key) && (key !== 'replace' || !takesFiles(read));
  if (!isOfString && !(node.kind === 'member' && receiver.kind === 'item' && (borrowedKeys.has(key) || isOfOtherEntry))) return;
  const isAlways = membersAt(analysis, node).every((other) =>
    optionsOf(other.receiver).every(
      (one) => one.kind === receiver.kind && (!isOfOtherEntry || (one.kind === 'item' && one.entry === entry)),
    ),
  );
  if (!isAlways || (isOnlyTested(script, node) && !isOfString) || isGuardedBy(at, /-is\b|gettype|psobject|container/i)) return;
  if (callsOf(analysis, 'add-member', 'update-typedata').length > 0) return;
  const [subject, member] = [excerpt(node.receiver, 40), textOf(node.member)];
  const counterpart = key === 'parent' ? 'Directory' : key === 'directory' ? 'Parent' : 'Parent.FullName';
  const property = receiver.kind === 'pathInfo' ? 'Path' : isOfOtherEntry ? counterpart : (borrowedKeys.get(key) ?? 'FullName');
  const kind = receiver.kind === 'pathInfo' ? 'a PathInfo' : receiver.entry === 'folder' ? 'a folder object' : 'a file object';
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

const itemMethods = new Set(['delete', 'moveto', 'refresh', 'create', 'getfiles', 'getdirectories', 'openread', 'opentext']);

export function checkItemMethod({ analysis, report }: RuleContext, { node, key, at }: MemberUse, receiver: Text): void {
  if (!itemMethods.has(key) || node.isStatic || !looksLikePath(receiver) || isGuardedBy(at, /-is\b|gettype|psobject/i)) return;
  if (!membersAt(analysis, node).every((other) => other.receiver.kind === 'text')) return;
  report({
    span: node,
    message: `${excerpt(node.receiver, 40)} is a string, not a file object, so it has no .${textOf(node.member)}() and this fails.`,
  });
}

/** `$path.Length -gt 10MB`. */
export function checkSize({ analysis, report }: RuleContext, { right }: Binary, member: Member): void {
  if (right.kind !== 'number' || !/[kmg]b$/i.test(textOf(right)) || !/^length$/i.test(textOf(member.member))) return;
  const reads = membersAt(analysis, member);
  if (reads.length === 0 || !reads.every(({ receiver }) => receiver.kind === 'text' && looksLikePath(receiver))) return;
  const argument = argumentOf(member.receiver);
  const code = argument && `(Get-Item -LiteralPath ${argument}).Length`;
  report({
    span: member,
    message: `${excerpt(member.receiver, 40)} is a string, so its .Length counts the characters of the path and not the file's bytes.`,
    fixes: [fix('Get the item first', false, replaceNode(analysis.script, member, code, 'value'))],
  });
}

/** The sum that failed to give a value, or its start. Only a file object or a `PathInfo` with text added to it does. */
export function failedSumOf(value: Value): Binary | undefined {
  const first = value.kind === 'text' ? value.pieces[0] : value;
  const origin = first?.kind === 'hole' && first.reason === 'failed' ? (first.origin as Node | undefined) : undefined;
  return origin?.kind === 'binary' && origin.operator === '+' ? origin : undefined;
}

/** `(Get-Location) + '\logs'`. */
export function checkSum({ analysis, report }: RuleContext, sum: Binary): void {
  const { script, writes } = analysis;
  const { left } = sum;
  // On other runs it is a string.
  if (joinsAt(analysis, sum).length > 0) return;
  const isLocation =
    /^[($\s]*(pwd|gl|get-location|resolve-path)\b/i.test(textOf(left)) ||
    writes.some(({ variable, value }) => left.kind === 'variable' && variable.key === left.key && value.kind === 'pathInfo');
  const [kind, property] = isLocation ? ['a PathInfo', 'Path'] : ['a file object', 'FullName'];
  report({
    span: left,
    message: `${excerpt(left, 40)} is ${kind}, not a string, so adding text to it with + fails.`,
    fixes: [fix(`Use .${property}`, false, appendMember(script, left, property))],
  });
}
