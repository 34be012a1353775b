// A member that the string or the object in hand does not have, or that means something else on it.
import { isOnlyTested, sourceOf } from '../../evaluate/facts/dataflow';
import type { Analysis, MemberUse, Moment, Operation } from '../../evaluate/facts/facts';
import { someConditionReads, testsOf } from '../../evaluate/facts/knowledge';
import { perPart } from '../../evaluate/facts/memo';
import { callsAt, callsOf, joinsAt, membersAt, select } from '../../evaluate/facts/selection';
import { textOf } from '../../syntax/positions';
import type { Binary, Node } from '../../syntax/tree';
import { constantOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { looksLikePath } from '../../values/path-facts';
import { optionsOf, type Single } from '../../values/value';
import { appendMember, argumentOf, fix, replaceNode } from '../fixing/edits';
import { swapProperty } from '../fixing/items';
import type { RuleContext } from '../rule';

const stringMethods = /^(replace|substring|split|trim(start|end)?|(starts|ends)with|contains|to(lower|upper)|(last)?indexof)$/;
const itemMethods = /^(delete|moveto|refresh|create|getfiles|getdirectories|openread|opentext)$/;

/** What an item lacks, or only a file or a folder does, each with the property that was meant. */
const borrowed = new Map<string, readonly [meant: string, lackedBy?: string]>([
  ['path', ['FullName']],
  ['fullpath', ['FullName']],
  ['filepath', ['FullName']],
  ['filename', ['Name']],
  ['parent', ['Directory', 'file']],
  ['directory', ['Parent', 'folder']],
  ['directoryname', ['Parent.FullName', 'folder']],
]);

const doubtfulMembers = select('members', ({ key, receiver: { kind } }) =>
  kind === 'text'
    ? itemMethods.test(key)
    : (kind === 'item' || kind === 'pathInfo') && (stringMethods.test(key) || borrowed.has(key)),
);

/** No path is longer than 32,767 characters. */
const sizeComparisons = select(
  'operations',
  ({ left, right }) => right.kind === 'number' && right.value > 32768 && left.kind !== 'hole',
);

/** Only a file object or a `PathInfo` with text added to it fails so. */
const failedSums = perPart(({ uses, writes }) =>
  [...uses, ...writes].flatMap(({ value, at }) => {
    const first = value.kind === 'text' ? value.pieces[0] : value;
    const sum = first?.kind === 'hole' && first.reason === 'failed' ? (first.origin as Node | undefined) : undefined;
    return sum?.kind === 'binary' && sum.operator === '+' ? { sum, at } : [];
  }),
);

export function checkWrongMembers(context: RuleContext): void {
  for (const read of doubtfulMembers(context.analysis)) checkMember(context, read);
  for (const operation of sizeComparisons(context.analysis)) checkSize(context, operation);
  for (const { sum, at } of failedSums(context.analysis)) checkSum(context, sum, at);
}

const typeTests = /^(-is|-isnot|-as|get-member|\.(gettype|psobject|pstypenames|psiscontainer))$/;

/** Code that takes several kinds of object asks first, and `Add-Member` can give anything any property. */
export function isAskedFor(analysis: Analysis, { node, key, receiver, at }: MemberUse): boolean {
  return (
    (node.kind === 'member' && key !== 'exists' && isOnlyTested(analysis, node)) ||
    testsOf(at, receiver).some(({ by }) => typeTests.test(by) || by === `.${key}`) ||
    someConditionReads(at, (read) => read.node.kind === 'member' && read.node.key === 'psiscontainer') ||
    callsOf(analysis, 'add-member', 'update-typedata').some((call) =>
      call.words.some(({ argument }) => argument?.value.kind === 'table' || constantOf(argument?.value)?.toLowerCase() === key),
    )
  );
}

function checkMember({ analysis, report }: RuleContext, read: MemberUse): void {
  const { node, key, receiver, args } = read;
  const [meant, lackedBy] = (node.kind === 'member' && receiver.kind === 'item' && borrowed.get(key)) || [];
  // `FileInfo.Replace` swaps two files, so only a string's arguments show the mistake.
  const takesFiles =
    key === 'replace' && (args.length !== 2 || args.every(({ value }) => /\.\w+$/.test(constantOf(value) ?? '.x')));
  const isMethod = node.kind === 'invocation' && !node.isStatic && !takesFiles;
  const isWrong = receiver.kind === 'text' ? isMethod && looksLikePath(receiver) : meant || (isMethod && stringMethods.test(key));
  const isAlike = (one: Single): boolean =>
    one.kind === receiver.kind && (!lackedBy || (one.kind === 'item' && one.entry === lackedBy));
  if (
    !isWrong ||
    !membersAt(analysis, node).every((other) => optionsOf(other.receiver).every(isAlike)) ||
    isAskedFor(analysis, read)
  )
    return;
  if (receiver.kind === 'text')
    return report({
      span: node,
      message: `${excerpt(node.receiver, 40)} is a string, not a file object, so it has no .${textOf(node.member)}() and this fails.`,
    });
  const property = meant ?? (receiver.kind === 'item' ? 'FullName' : 'Path');
  const kind = receiver.kind !== 'item' ? 'a PathInfo' : receiver.entry === 'folder' ? 'a folder object' : 'a file object';
  report({
    span: node,
    message: meant
      ? `${excerpt(node.receiver, 40)} is ${kind}, which has no .${textOf(node.member)}, so this is $null.`
      : `${excerpt(node.receiver, 40)} is ${kind}, not a string, so .${textOf(node.member)}() does not work on its text.`,
    fixes: [
      fix(`Use .${property}`, false, meant ? swapProperty(node, meant) : appendMember(analysis.script, node.receiver, property)),
    ],
  });
}

/** `$path.Length -gt 10MB`. */
function checkSize({ analysis, report }: RuleContext, { node }: Operation): void {
  const member = node.kind === 'binary' ? node.left : undefined;
  if (member?.kind !== 'member' || member.key !== 'length') return;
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

/** `(Get-Location) + '\logs'`. */
function checkSum({ analysis, report }: RuleContext, sum: Binary, at: Moment): void {
  // On other runs it is a string.
  if (joinsAt(analysis, sum).length > 0) return;
  const source = sourceOf(analysis, sum.left, at);
  const giver = source.kind === 'variable' ? source.key : callsAt(analysis, source)[0]?.key;
  const isLocation = giver === 'pwd' || giver === 'get-location' || giver === 'resolve-path';
  const [kind, property] = isLocation ? ['a PathInfo', 'Path'] : ['a file object', 'FullName'];
  report({
    span: sum.left,
    message: `${excerpt(sum.left, 40)} is ${kind}, not a string, so adding text to it with + fails.`,
    fixes: [fix(`Use .${property}`, false, appendMember(analysis.script, sum.left, property))],
  });
}
