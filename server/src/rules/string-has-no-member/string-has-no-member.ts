import { boundWord } from '../../evaluate/facts/bindings';
import type { Analysis, Argument, CommandCall, MemberUse } from '../../evaluate/facts/facts';
import { stringified } from '../../evaluate/facts/items';
import { isPath } from '../../evaluate/facts/path-evidence';
import { callsAt, callsOf, membersAt, select } from '../../evaluate/facts/selection';
import { textOf } from '../../syntax/positions';
import type { Member, Script } from '../../syntax/tree';
import { constantOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { known, leadingHole, loneHole } from '../../values/text';
import { optionsOf, type PathInfo, type Single, singlesIn, type Text, type Value } from '../../values/value';
import { argumentOf, fix, operandOf, replaceNode, type Shape } from '../fixing/edits';
import { holderOf, swapProperty } from '../fixing/items';
import type { Fix, Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { checkLostItems } from './lost-items';
import { checkWrongMembers, isAskedFor } from './wrong-members';
import { checkWrongVariables } from './wrong-variables';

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
\`.Parent\` on a file and \`.DirectoryName\` on a folder. So is a variable that does not hold the item at all: \`$_\` in a
\`catch\` or a \`foreach\` statement, and the whole list inside the loop over it.

The rule is silent where the type is not known, and where the script tests for the property or for the type.`,
    wrong: `$root = (Resolve-Path .).FullName`,
    right: `$root = (Resolve-Path .).ProviderPath`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    for (const read of readsOfItemProperties(context.analysis))
      if (read.node.kind === 'member') checkRead(context, read, read.node);
    for (const [key, parameter] of propertyParameters)
      for (const call of callsOf(context.analysis, key)) checkNamedProperty(context, call, parameter);
    checkLostItems(context);
    checkWrongMembers(context);
    checkWrongVariables(context);
  },
};

/** The properties that only a file object has. */
const ownKeys = /^(fullname|basename|extension|directoryname|versioninfo|(lastwrite|lastaccess|creation)time(utc)?)$/;

/** Many kinds of object have these, so the string must be seen to be a path. */
const commonKeys = /^(name|directory|parent|exists|attributes|isreadonly|(provider)?path)$/;

const objectsIn = (value: Value): Single[] => singlesIn(value).filter(({ kind }) => kind !== 'null');
const isStringLike = (one: Single): one is Text | PathInfo => one.kind === 'text' || one.kind === 'pathInfo';

const readsOfItemProperties = select(
  'members',
  ({ key, receiver }) => receiver.kind !== 'hole' && receiver.kind !== 'item' && (ownKeys.test(key) || commonKeys.test(key)),
);

function holdsPath(analysis: Analysis, one: Single): boolean {
  return one.kind === 'pathInfo' || (one.kind === 'text' && (one.pieces[0]?.via !== undefined || isPath(analysis, one)));
}

function checkRead({ analysis, report }: RuleContext, read: MemberUse, member: Member): void {
  const { key, receiver, at } = read;
  const isOfPathInfo = key.endsWith('path');
  const lacksIt = (one: Single): boolean => (isOfPathInfo ? one.kind === 'text' : isStringLike(one));
  const singles = objectsIn(receiver);
  // `$TestDrive` is a folder object up to Pester 4.
  if (!singles.every(lacksIt) || singles.some((one) => one.kind === 'text' && loneHole(one)?.name === 'TestDrive')) return;
  // A sentence is what a function gives in place of its objects, as in `return 'No folders'`.
  const mayBePath = (one: Single): boolean => ownKeys.test(key) && one.kind === 'text' && !/^$| /.test(known(one) ?? '.');
  const value = singles.filter(isStringLike).find((one) => holdsPath(analysis, one) || mayBePath(one));
  if (!value || isAskedFor(analysis, read)) return;
  const { script } = analysis;
  const kind = value.kind === 'pathInfo' ? 'a PathInfo' : 'a string';
  if (membersAt(analysis, member).every((other) => objectsIn(other.receiver).every(lacksIt))) {
    const via = value.kind === 'text' ? value.pieces[0]?.via : undefined;
    return report({
      span: member,
      message: `${excerpt(member.receiver, 40)} is ${kind}, not ${isOfPathInfo ? 'a PathInfo' : 'a file object'}, so its .${textOf(member.member)} is $null.`,
      related: via?.as === 'string' ? [{ span: holderOf(via.at), message: 'The object becomes a string here.' }] : [],
      fixes: singles.length === optionsOf(receiver).length ? fixesFor(script, member, key, value) : [],
    });
  }
  // Other callers pass items, so it is this one that is wrong.
  const { node, value: given, related } = blame(member.receiver, at, value);
  if (node === member.receiver) return;
  const argument = given === value ? argumentOf(node) : undefined;
  report({
    span: node,
    message: `${excerpt(node, 40)} is ${kind}, but the called code reads its .${textOf(member.member)}, which gives $null.`,
    related,
    fixes: [fix('Pass the item', false, replaceNode(script, node, argument && `Get-Item -LiteralPath ${argument}`, 'command'))],
  });
}

const propertyParameters: ReadonlyMap<string, string> = new Map([
  ['where-object', 'property'],
  ['sort-object', 'property'],
  ['group-object', 'property'],
  ['select-object', 'expandproperty'],
  ['foreach-object', 'membername'],
]);

/** `$names | Sort-Object LastWriteTime`. */
function checkNamedProperty({ analysis, report }: RuleContext, call: CommandCall, parameter: string): void {
  const given = call.binding?.bound.get(parameter);
  const [first] = call.input && ownKeys.test(boundWord(call, parameter) ?? '') ? objectsIn(call.input.value) : [];
  const holdsPaths = (input: Argument | undefined): boolean =>
    input !== undefined && objectsIn(input.value).every((one) => holdsPath(analysis, one));
  if (!given || !first || !callsAt(analysis, call.node).every(({ input }) => holdsPaths(input))) return;
  report({
    span: given.node,
    message: `${call.cmdlet?.name} gets ${first.kind === 'text' ? 'strings' : 'PathInfo objects'}, not file objects, so they have no ${constantOf(given.value)}.`,
  });
}

function fixesFor(script: Script, member: Member, key: string, value: Text | PathInfo): (Fix | undefined)[] {
  const [argument, operand] = [argumentOf(member.receiver), operandOf(member.receiver)];
  if (!argument || !operand) return [];
  const instead = (title: string, code: string, shape: Shape): Fix | undefined =>
    fix(title, false, replaceNode(script, member, code, shape));
  const isOfCommand = member.receiver.kind === 'parentheses' && member.receiver.inner.kind === 'command';
  if (key === 'fullname' && value.kind === 'pathInfo')
    return [fix('Use .ProviderPath', isOfCommand, swapProperty(member, 'ProviderPath'))];
  if (key.endsWith('path')) return [instead('Use the string itself', operand, operand.startsWith('[') ? 'typed' : 'value')];
  const method = key === 'extension' ? 'GetExtension' : key === 'basename' ? 'GetFileNameWithoutExtension' : undefined;
  if (method) return [instead(`Use ${method}`, `[IO.Path]::${method}(${operand})`, 'typed')];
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
