import type { Analysis, MemberUse } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Member, Node, Script } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { leadingHole, loneHole } from '../../values/text';
import { optionsOf, type PathInfo, type Single, type Text } from '../../values/value';
import type { Fix, Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { argumentOf, fix, operandOf, replaceNode } from '../fixing/edits';
import { holderOf, stringified, swapProperty } from '../support/item-strings';
import { perPart } from '../support/per-run';
import { callsOf, membersAt, select } from '../support/selection';
import { isOnlyTested } from '../support/statements';
import { guardsAt } from '../support/values';
import { checkLostItem, checkNamedProperty, propertyParameters } from './lost-items';
import { commonKeys, isPath, isStringLike, mayBePath, objectsIn, ownKeys } from './path-strings';
import { checkItemMethod, checkSize, checkSum, checkWrongMember, failedSumOf, mayBeWrongOnItem } from './wrong-members';

export const stringHasNoMember: Rule = {
  id: 'string-has-no-member',
  severity: 'warning',
  docs: {
    summary: "A file object's property is read from a string or a `PathInfo`, which gives `$null`.",
    cause: `
Only the items that \`Get-Item\` and \`Get-ChildItem\` give have \`.FullName\`, \`.Name\`, \`.Extension\` and their kin. A variable
declared \`[string]\` turns every item assigned to it back into a string. \`Get-ChildItem -Name\`, \`Join-Path\` and
\`Split-Path\` give strings, and \`Resolve-Path\`, \`Get-Location\` and \`$PWD\` give a \`PathInfo\`, which has \`.Path\` and
\`.ProviderPath\`. PowerShell reads a missing property as \`$null\` without a word, unless strict mode is on.
The same holds for a property that \`Where-Object\` or \`Sort-Object\` names, for the lines of \`Get-Content\`, and for an item
that \`Select-Object\`, \`Format-Table\` or a missing \`-PassThru\` has lost. A path's \`.Length\` counts its characters.

The reverse is reported too: a string's method or \`+\` on a file object or a \`PathInfo\`, \`.Path\` on a file object,
\`.Parent\` on a file and \`.DirectoryName\` on a folder.

The rule is silent where the type is not known, and where the script tests for the property or for the type.`,
    wrong: `$root = (Resolve-Path .).FullName`,
    right: `$root = (Resolve-Path .).ProviderPath`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    for (const read of doubtfulMembers(analysis)) {
      const { node, key, receiver } = read;
      if (receiver.kind === 'item' || receiver.kind === 'pathInfo') checkWrongMember(context, read);
      if (receiver.kind === 'item') continue;
      if (node.kind === 'member' && (ownKeys.has(key) || commonKeys.has(key))) checkRead(context, read, node);
      else if (receiver.kind === 'text') checkItemMethod(context, read, receiver);
    }
    for (const call of callsOf(analysis, ...propertyParameters.keys()))
      if (call.input) checkNamedProperty(context, call, call.input);
    for (const use of usesOfLostItems(analysis)) if (use.node.kind === 'member') checkLostItem(context, use, use.node);
    for (const { node } of sizeComparisons(analysis))
      if (node.kind === 'binary' && node.left.kind === 'member') checkSize(context, node, node.left);
    for (const sum of failedSums(analysis)) checkSum(context, sum);
  },
};

const doubtfulMembers = select('members', ({ key, receiver: { kind } }) =>
  kind === 'item' ? mayBeWrongOnItem(key) : kind !== 'hole' && kind !== 'type',
);
const usesOfLostItems = select(
  'uses',
  ({ node, value }) => node.kind === 'member' && (value.kind === 'null' || value.kind === 'hole'),
);
const sizeComparisons = select(
  'operations',
  ({ node }) => node.kind === 'binary' && node.right.kind === 'number' && node.left.kind === 'member',
);
const failedSums = perPart(({ uses, writes }) => [...uses, ...writes].flatMap(({ value }) => failedSumOf(value) ?? []));

function checkRead({ analysis, report }: RuleContext, read: MemberUse, member: Member): void {
  const singles = objectsIn(read.receiver);
  // `$TestDrive` is a folder object up to Pester 4.
  if (!singles.every(isStringLike) || singles.some((one) => one.kind === 'text' && loneHole(one)?.name === 'TestDrive')) return;
  const value = singles.find((one) => (ownKeys.has(read.key) ? mayBePath(one) : isPath(analysis, one)));
  if (read.key.endsWith('path') && singles.some(({ kind }) => kind === 'pathInfo')) return;
  if (!value || isExpected(analysis, read, member)) return;
  const { script } = analysis;
  const fits = (one: Single): boolean => (read.key.endsWith('path') ? one.kind === 'text' : isStringLike(one));
  const isAlways = membersAt(analysis, member).every((other) => objectsIn(other.receiver).every(fits));
  const blamed = blame(member.receiver, read.at, value);
  const property = `.${textOf(member.member)}`;
  const kind = value.kind === 'pathInfo' ? 'a PathInfo' : 'a string';
  if (!isAlways) {
    // Other callers pass items, so it is this one that is wrong.
    if (blamed.node === member.receiver) return;
    const argument = blamed.value === value ? argumentOf(blamed.node) : undefined;
    return report({
      span: blamed.node,
      message: `${excerpt(blamed.node, 40)} is ${kind}, but the called code reads its ${property}, which gives $null.`,
      related: blamed.related,
      fixes: [
        fix('Pass the item', false, replaceNode(script, blamed.node, argument && `Get-Item -LiteralPath ${argument}`, 'command')),
      ],
    });
  }
  const via = value.kind === 'text' ? value.pieces[0]?.via : undefined;
  report({
    span: member,
    message: `${excerpt(member.receiver, 40)} is ${kind}, not ${read.key.endsWith('path') ? 'a PathInfo' : 'a file object'}, so its ${property} is $null.`,
    related: via?.as === 'string' ? [{ span: holderOf(via.at), message: 'The object becomes a string here.' }] : [],
    fixes: objectsIn(read.receiver).length === optionsOf(read.receiver).length ? fixesFor(script, member, read.key, value) : [],
  });
}

/** Code that takes both strings and items asks first, and `Add-Member` can give a string any property. */
function isExpected(analysis: Analysis, { key, at }: MemberUse, member: Member): boolean {
  const receiver = textOf(member.receiver).toLowerCase();
  const asksType = (condition: Node): boolean => {
    const written = textOf(condition).toLowerCase();
    return (
      written.includes(receiver) &&
      (/-is(not)?\b|-as\b|gettype|psobject|pstypenames|get-member/.test(written) || written.includes(`${receiver}.${key}`))
    );
  };
  if ((key !== 'exists' && isOnlyTested(analysis.script, member)) || guardsAt(at).some(({ condition }) => asksType(condition)))
    return true;
  return callsOf(analysis, 'add-member', 'update-typedata').some(({ node }) => textOf(node).toLowerCase().includes(key));
}

function fixesFor(script: Script, member: Member, key: string, value: Text | PathInfo): (Fix | undefined)[] {
  const [argument, operand] = [argumentOf(member.receiver), operandOf(member.receiver)];
  if (!argument || !operand) return [];
  const instead = (title: string, code: string, shape: 'value' | 'typed' | 'command'): Fix | undefined =>
    fix(title, false, replaceNode(script, member, code, shape));
  if (key === 'fullname' && value.kind === 'pathInfo') {
    return [
      fix(
        'Use .ProviderPath',
        member.receiver.kind === 'parentheses' && member.receiver.inner.kind === 'command',
        swapProperty(member, 'ProviderPath'),
      ),
    ];
  }
  if (key.endsWith('path')) return [instead('Use the string itself', operand, operand.startsWith('[') ? 'typed' : 'value')];
  if (key === 'extension' || key === 'basename') {
    const method = key === 'extension' ? 'GetExtension' : 'GetFileNameWithoutExtension';
    return [instead(`Use ${method}`, `[IO.Path]::${method}(${operand})`, 'typed')];
  }
  if (key === 'name') return [instead('Use Split-Path -Leaf', `Split-Path ${argument} -Leaf`, 'command')];
  // A bare name has lost its folder, which no fix here can bring back.
  if (
    value.kind === 'text' &&
    (stringified(value.pieces[0]) || leadingHole(value)?.role === 'name' || value.pieces[0]?.via?.as === 'name')
  )
    return [];
  if (key === 'exists') return [instead('Use Test-Path', `Test-Path -LiteralPath ${argument}`, 'command')];
  return [
    key === 'directoryname' ? instead('Use Split-Path', `Split-Path ${argument} -Parent`, 'command') : undefined,
    instead('Get the item first', `(Get-Item -LiteralPath ${argument}).${textOf(member.member)}`, 'value'),
  ];
}
