import type { Analysis, MemberUse } from '../../evaluate/facts';
import { textOf } from '../../syntax/positions';
import type { Member, Node, Script } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { looksLikePath } from '../../values/path-facts';
import { leadingHole, loneHole, sameText } from '../../values/text';
import { optionsOf, type PathInfo, type Single, type Text, type Value } from '../../values/value';
import type { Fix, Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { argumentOf, fix, operandOf, replaceNode } from '../support/edits';
import { holderOf, stringified, swapProperty } from '../support/item-strings';
import { isOnlyTested } from '../support/statements';
import { guardsAt } from '../support/values';
import { checkWrongMember } from './wrong-members';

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

The reverse is reported too: a string's method on a file object or a \`PathInfo\`, \`.Path\` on a file object, and
\`.DirectoryName\` on a folder.

The rule is silent where the type is not known, and where the script tests for the property or for the type.`,
    wrong: `$root = (Resolve-Path .).FullName`,
    right: `$root = (Resolve-Path .).ProviderPath`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    const reads = context.analysis.members.filter(
      ({ node, key }) => node.kind === 'member' && (ownKeys.test(key) || commonKeys.test(key)),
    );
    for (const read of reads) if (read.node.kind === 'member') checkRead(context, read, read.node, reads);
    for (const member of context.analysis.members) checkWrongMember(context, member);
  },
};

const ownKeys = /^(fullname|basename|extension|directoryname|last(write|access)time(utc)?|creationtime(utc)?|versioninfo)$/;

/** Many kinds of object have these, so the string must be seen to be a path. */
const commonKeys = /^(name|directory|parent|exists|attributes|isreadonly)$/;

function singlesIn(value: Value): Single[] {
  const singles = optionsOf(value).flatMap((option) => (option.kind === 'list' ? option.items.flatMap(optionsOf) : [option]));
  return singles.filter(({ kind }) => kind !== 'null');
}

function isStringLike(single: Single): single is Text | PathInfo {
  return single.kind === 'text' || single.kind === 'pathInfo';
}

function isPath({ uses }: Analysis, value: Text | PathInfo): boolean {
  if (value.kind === 'pathInfo') return true;
  const first = leadingHole(value);
  return (
    looksLikePath(value) ||
    value.pieces[0]?.via !== undefined ||
    first?.role === 'name' ||
    (first !== undefined && uses.some(({ paths }) => paths.some((path) => sameText(path, value))))
  );
}

function checkRead({ analysis, report }: RuleContext, read: MemberUse, member: Member, reads: readonly MemberUse[]): void {
  const singles = singlesIn(read.receiver);
  // `$TestDrive` is a folder object up to Pester 4.
  if (!singles.every(isStringLike) || singles.some((one) => one.kind === 'text' && loneHole(one)?.name === 'TestDrive')) return;
  const value = singles.find((one) =>
    ownKeys.test(read.key) ? one.kind === 'pathInfo' || one.pieces.length > 0 : isPath(analysis, one),
  );
  if (!value || isExpected(analysis, read, member)) return;
  const { script } = analysis;
  const isAlways = reads.every((other) => other.node !== member || singlesIn(other.receiver).every(isStringLike));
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
    message: `${excerpt(member.receiver, 40)} is ${kind}, not a file object, so its ${property} is $null.`,
    related: via?.as === 'string' ? [{ span: holderOf(via.at), message: 'The object becomes a string here.' }] : [],
    fixes: singlesIn(read.receiver).length === optionsOf(read.receiver).length ? fixesFor(script, member, read.key, value) : [],
  });
}

/** Code that takes both strings and items asks first, and `Add-Member` can give a string any property. */
function isExpected({ script, commands }: Analysis, { key, at }: MemberUse, member: Member): boolean {
  const receiver = textOf(member.receiver).toLowerCase();
  const asksType = (condition: Node): boolean => {
    const written = textOf(condition).toLowerCase();
    return (
      written.includes(receiver) &&
      (/-is(not)?\b|-as\b|gettype|psobject|pstypenames|get-member/.test(written) || written.includes(`${receiver}.${key}`))
    );
  };
  if ((key !== 'exists' && isOnlyTested(script, member)) || guardsAt(at).some(({ condition }) => asksType(condition)))
    return true;
  return commands.some(
    (call) => /^(add-member|update-typedata)$/.test(call.key) && textOf(call.node).toLowerCase().includes(key),
  );
}

function fixesFor(script: Script, member: Member, key: string, value: Text | PathInfo): (Fix | undefined)[] {
  const [argument, operand] = [argumentOf(member.receiver), operandOf(member.receiver)];
  if (!argument || !operand) return [];
  const instead = (title: string, code: string, shape: 'value' | 'typed' | 'command'): Fix | undefined =>
    fix(title, false, replaceNode(script, member, code, shape));
  if (key === 'fullname' && value.kind === 'pathInfo') {
    return [fix('Use .ProviderPath', true, swapProperty(member, 'ProviderPath'))];
  }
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
