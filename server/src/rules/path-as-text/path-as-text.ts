import type { Argument, MemberUse, Moment, Operation } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { looksLikePath } from '../../values/path-facts';
import { flatten, holesOf, known, loneHole, sameText } from '../../values/text';
import { optionsOf, type Text, type Value } from '../../values/value';
import type { Rule, RuleContext } from '../rule';
import { isGuardedBy, isInPester } from '../support/call-facts';
import { ancestorsOf, fix, operandOf, replaceNode } from '../fixing/edits';
import { oncePerRun } from '../support/per-run';
import { callsOf, membersOf, select } from '../support/selection';
import { constantOf, isFileName, isUsedAsPath, stringsOf } from '../support/text-evidence';
import { checkExtensionComparison, checkExtensionFilter, checkExtensionSwitch, extensionComparisons } from './path-extensions';
import {
  checkPatternCommand,
  checkPatternMethod,
  checkPatternOperator,
  checkPatternSwitches,
  mayBeMisread,
} from './path-patterns';
import { checkDoubledDot, checkPathMethod, checkSplitAtPair, joinsOfExtensions } from './path-rebuilding';
import { checkTrim } from './path-trimming';

export const pathAsText: Rule = {
  id: 'path-as-text',
  severity: 'warning',
  docs: {
    summary: 'A path is taken apart with a text operation that does something else than it seems to.',
    cause: `
- \`TrimEnd('.txt')\` and \`TrimStart($root)\` remove any run of those characters, so \`report.txt\` becomes \`repor\`.
- \`-replace\`, \`-match\` and \`-split\` take a regular expression, in which a path's backslashes are escapes.
- \`.Extension\` includes the dot, so it never equals \`'bak'\`, and needs no other dot before it.
- On PowerShell 7, \`.Split('\\/')\` splits only at that pair of characters (information if 7 was only assumed).

Others go wrong only for some inputs, and are reported as information:

- \`Substring($root.Length + 1)\` cuts off a letter if the root ends in a separator, as that of a drive does.
- Splitting a file's name on \`.\`, or cutting it at the first one, goes wrong for \`app.v2.zip\`.
- \`-replace '.txt'\` matches any character before \`txt\`, anywhere in the name.
- \`$paths[0]\` is the first character if the pipeline gave just one string.
- \`$path.StartsWith($root)\` is true for a sibling such as \`C:\\app-old\` too.
- \`ChangeExtension($path, $null)\` leaves the dot.

The rule is silent where separators are trimmed and where the pattern went through \`[regex]::Escape\`. Only \`@( )\` is a
safe fix; the others change the result.`,
    wrong: `Get-ChildItem C:\\in -Filter *.txt | ForEach-Object { $_.Name.TrimEnd('.txt') }`,
    right: `Get-ChildItem C:\\in -Filter *.txt | ForEach-Object { $_.BaseName }`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    oncePerRun(context, checkAll);
    if (context.analysis.target === 'powershell-5.1') return;
    for (const member of membersOf(context.analysis, 'split')) checkSplitAtPair(context, member);
  },
};

const textMethods = ['trim', 'trimstart', 'trimend', 'substring', 'split', 'startswith', 'indexof', 'replace', 'changeextension'];
const patternMethods = ['ismatch', 'match', 'matches'];
const patternOperators: ReadonlySet<string> = new Set(
  ['replace', 'match', 'notmatch', 'split'].flatMap((name) => [`-${name}`, `-c${name}`]),
);

const doubtfulOperations = select('operations', mayConcernPath);

function mayConcernPath({ node, left, right }: Operation): boolean {
  if (node.kind === 'index') return left.kind === 'list' && left.unwrapped;
  return patternOperators.has(node.operator) && mayBeMisread(right);
}

function checkAll(context: RuleContext): void {
  const { analysis } = context;
  const { script } = analysis;
  const isOwn = ({ node }: { readonly node: Node }): boolean => node.source === script.source;
  for (const member of membersOf(analysis, ...textMethods, ...patternMethods).filter(isOwn)) checkMember(context, member);
  for (const operation of doubtfulOperations(analysis).filter(isOwn)) checkOperation(context, operation);
  const extensions = membersOf(analysis, 'extension', 'getextension');
  for (const member of extensions.filter(isOwn)) checkExtensionSwitch(context, member);
  if (extensions.length > 0 || script.source.text.includes('xtension')) {
    for (const operation of extensionComparisons(analysis).filter(isOwn)) checkExtensionComparison(context, operation);
    for (const join of joinsOfExtensions(analysis).filter(isOwn)) checkDoubledDot(context, join);
  }
  checkPatternSwitches(context);
  for (const call of callsOf(analysis, 'where-object', 'select-string')) {
    checkExtensionFilter(context, call);
    checkPatternCommand(context, call);
  }
}

function checkMember(context: RuleContext, member: MemberUse): void {
  const { node, key, receiver, args, at } = member;

  const first = args[0];
  if (!first) return;
  checkPathMethod(context, member);
  if (node.isStatic) checkPatternMethod(context, member);
  else if (args.length > 1) return;
  else if (key === 'trim' || key === 'trimstart' || key === 'trimend') checkTrim(context, member, first);
  else if (key === 'substring') checkSubstring(context, member, first);
  else if (key === 'split' && constantOf(first.value) === '.')
    checkSplit(context, node, { node: node.receiver, value: receiver }, at);
}

function checkOperation(context: RuleContext, operation: Operation): void {
  const { node, left, right, at } = operation;
  if (node.kind === 'index') return checkIndex(context, operation);
  if (node.operator === '-split' && /^(\\\.|\[\.\])$/.test(constantOf(right) ?? ''))
    checkSplit(context, node, { node: node.left, value: left }, at);
  checkPatternOperator(context, operation);
}

function checkSubstring(
  { analysis: { script, members }, report }: RuleContext,
  { node, receiver }: MemberUse,
  { node: written, value: given }: Argument,
): void {
  const value = optionsOf(given).find((option) => option.kind === 'length');
  if (!value || value.plus !== 1 || !stringsOf(receiver).some(looksLikePath)) return;
  const root = loneHole(value.of);
  const mayEndInSeparator = root?.role === 'location' || (root?.role === 'parameter' && root.finalSeparator === undefined);
  const isTrimmed = members.some(
    (other) => other.key.startsWith('trim') && stringsOf(other.receiver).some((one) => sameText(one, value.of)),
  );
  if (!root || !mayEndInSeparator || isTrimmed) return;
  const length =
    written.kind === 'binary' && written.operator === '+' && textOf(written.right) === '1' ? written.left : undefined;
  const code = length && `${textOf(node.receiver)}.${textOf(node.member)}(${textOf(length)}).TrimStart('\\', '/')`;
  report({
    span: written,
    severity: 'information',
    message: `If ${root.role === 'location' ? "the location is a drive's root, which ends" : `$${root.name} ends`} in a separator, the + 1 cuts off the first letter of the name.`,
    fixes: [fix('Trim the separator instead', false, replaceNode(script, node, code, code?.startsWith('[') ? 'typed' : 'value'))],
  });
}

function checkSplit({ analysis, report }: RuleContext, node: Node, subject: Argument, at: Moment): void {
  const { script } = analysis;
  const isFile = (name: Text): boolean =>
    isFileName(name) || holesOf(name).some((hole) => hole === loneHole(name) && isUsedAsPath(analysis, hole, 'file'));
  const names = stringsOf(subject.value);
  const isSure = (name: Text): boolean => known(name)?.split('.').length === 2;
  if (subject.value.kind === 'list' || !names.some(isFile) || names.every(isSure) || isGuardedBy(at, /count|match/i)) return;
  const ancestors = ancestorsOf(script, node);
  const reader = ancestors.find(({ kind }) => kind !== 'parentheses');
  const position = reader?.kind === 'index' ? textOf(reader.index) : undefined;
  const takesFirst = reader?.kind === 'pipeline' && /^select(-object)?\s+-f/i.test(textOf(reader.stages[1] ?? reader));
  const takesTwo =
    reader?.kind === 'assignment' &&
    (reader.left.kind === 'array' ? reader.left.elements.length === 2 : isIndexedFromStart(reader.left));
  if (position !== '0' && position !== '1' && !takesFirst && !takesTwo) return;
  const operand = operandOf(subject.node);
  const code =
    operand &&
    (position === '0'
      ? `[IO.Path]::GetFileNameWithoutExtension(${operand})`
      : `[IO.Path]::GetExtension(${operand}).TrimStart('.')`);
  const isName = names.every((name) => !/[\\/]/.test(flatten(name)) && holesOf(name).every(({ form }) => form === 'name'));
  report({
    span: node,
    severity: 'information',
    message: `A name with more than one dot, such as app.v2.zip, splits into more than a base name and an extension.`,
    fixes: [
      reader && position && (isName || position === '1')
        ? fix('Split at the last dot', false, replaceNode(script, reader, code, 'typed'))
        : undefined,
    ],
  });
}

/** `$parts[0]` and `$parts[1]`, with nothing that allows for more parts. */
function isIndexedFromStart(target: Node): boolean {
  if (target.kind !== 'variable' || !/^\w+$/.test(target.name)) return false;
  const reads = [...target.source.text.matchAll(new RegExp(`\\$${target.name}\\b(\\[[01]\\])?`, 'gi'))].filter(
    ({ index }) => index !== target.start,
  );
  return reads.length > 0 && reads.every(([, position]) => position);
}

function isLoneWhenSingle(value: Value): boolean {
  return (
    value.kind === 'list' &&
    value.open &&
    value.unwrapped &&
    value.items.length > 0 &&
    value.items.every(
      (item) =>
        item.kind === 'text' &&
        (looksLikePath(item) || item.pieces.some((piece) => piece.kind === 'hole' && piece.role === 'name')),
    )
  );
}

function checkIndex({ analysis: { script }, report }: RuleContext, { node, left, right, at }: Operation): void {
  if (node.kind !== 'index' || right.kind !== 'number' || (right.value !== 0 && right.value !== -1) || !isLoneWhenSingle(left))
    return;
  if (isInPester(at) || isGuardedBy(at, /-is(not)?\s*\[|count\s+-(gt\s+[1-9]|ge\s+[2-9])/i)) return;
  const { receiver } = node;
  const [parent] = ancestorsOf(script, node);
  const code = `@(${textOf(receiver.kind === 'parentheses' ? receiver.inner : receiver)})`;
  report({
    span: node,
    severity: 'information',
    message: `With just one result, ${excerpt(receiver, 40)} is a string and not an array, so this gives one character of it.`,
    fixes: [
      parent?.kind === 'assignment' && parent.left === node
        ? undefined
        : fix('Make it an array', true, { span: receiver, text: code }),
    ],
  });
}
