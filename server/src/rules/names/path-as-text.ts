import type { Argument, MemberUse, Moment, Operation } from '../../evaluate/facts';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { afterPrefix, formOfText, looksLikePath } from '../../values/path-facts';
import { flatten, holesOf, known, loneHole, sameText, text } from '../../values/text';
import { optionsOf, type Text, type Value } from '../../values/value';
import type { Fix, Rule, RuleContext } from '../rule';
import { isGuardedBy, isInPester } from '../support/call-facts';
import { ancestorsOf, fix, operandOf, quote, replaceNode } from '../support/edits';
import { checkExtensionComparison, checkExtensionFilter, checkExtensionSwitch } from './path-extensions';
import { checkPatternCommand, checkPatternMethod, checkPatternOperator } from './path-patterns';
import { checkDoubledDot, checkPathMethod } from './path-rebuilding';
import { constantOf, isFileName, isPathOrName, isUsedAsPath, stringsOf } from '../support/text-evidence';

export const pathAsText: Rule = {
  id: 'path-as-text',
  severity: 'warning',
  docs: {
    summary: 'A path is taken apart with a text operation that does something else than it seems to.',
    cause: `
- \`TrimEnd('.txt')\` and \`TrimStart($root)\` remove any run of those characters, so \`report.txt\` becomes \`repor\`.
- \`-replace\`, \`-match\` and \`-split\` take a regular expression, in which a path's backslashes are escapes.
- \`.Extension\` includes the dot, so it never equals \`'bak'\`, and needs no other dot before it.
- On PowerShell 7, \`.Split('\\/')\` splits only at that pair of characters.

Others go wrong only for some inputs, and are reported as information:

- \`Substring($root.Length + 1)\` cuts off a letter if the root ends in a separator, as that of a drive does.
- Splitting a file's name on \`.\` gives more parts than expected for \`app.v2.zip\`.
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
    const {
      members,
      operations,
      commands,
      script: { source },
    } = context.analysis;
    for (const member of members) {
      const {
        node,
        key,
        receiver,
        args: [first, second],
        at,
      } = member;
      if (node.source !== source) continue;
      checkPathMethod(context, member);
      if (key === 'extension' || key === 'getextension') checkExtensionSwitch(context, member);
      else if (node.isStatic) checkPatternMethod(context, member);
      else if (!first || second) continue;
      else if (/^trim(start|end)?$/.test(key)) checkTrim(context, member, first);
      else if (key === 'substring') checkSubstring(context, member, first);
      else if (key === 'split' && constantOf(first.value) === '.')
        checkSplit(context, node, { node: node.receiver, value: receiver }, at);
    }
    for (const operation of operations) {
      const { node, left, right, at } = operation;
      if (node.source !== source) continue;
      if (node.kind === 'index') checkIndex(context, operation);
      else if (node.operator === '-split' && /^(\\\.|\[\.\])$/.test(constantOf(right) ?? ''))
        checkSplit(context, node, { node: node.left, value: left }, at);
      checkPatternOperator(context, operation);
      checkExtensionComparison(context, operation);
    }
    for (const join of context.analysis.joins) checkDoubledDot(context, join);
    for (const call of commands) {
      checkExtensionFilter(context, call);
      checkPatternCommand(context, call);
    }
  },
};

function checkTrim(context: RuleContext, member: MemberUse, argument: Argument): void {
  const { node, key, receiver } = member;
  const subjects = stringsOf(receiver);
  const word =
    argument.value.kind === 'list' ? undefined : stringsOf(argument.value).find((one) => isMeantWhole(one, subjects, key));
  if (!word || subjects.every((subject) => happensToWork(subject, word, key))) return;
  const isEnd = key === 'trimend' || (key === 'trim' && (flatten(word).startsWith('.') || loneHole(word)?.name === '.*'));
  // After a whole file name the trimming stops at the separator, which hides the mistake.
  const isWholeName = isEnd && /^[^.\\/_ -][^\\/]*\.\w+$/.test(known(word) ?? '');
  context.report({
    span: node,
    severity: isWholeName ? 'information' : 'warning',
    message: `${textOf(node.member)} removes any run of the characters in ${excerpt(argument.node, 40)}, not that text, so it can also eat the ${isEnd ? 'end' : 'start'} of the name.`,
    fixes: trimFixes(context, member, argument, word, isEnd),
  });
}

/** Whether the characters spell an extension or a path, and are no mere set of separators. */
function isMeantWhole(word: Text, subjects: readonly Text[], key: string): boolean {
  const whole = known(word);
  if (whole === undefined) {
    if (loneHole(word)?.name === '.*' || looksLikePath(word)) return true;
    return (
      key !== 'trimend' &&
      subjects.some((subject) => looksLikePath(subject) && /^[\\/]/.test(flatten(afterPrefix(subject, word) ?? word)))
    );
  }
  if (/^\.[\\/]$/.test(whole) && key === 'trimstart')
    return subjects.some((subject) => /^\.[\\/]\.|^\.\w/.test(flatten(subject)));
  if (!/[a-z]{2}|[a-z]\d|\d[a-z]/i.test(whole)) return false;
  if (looksLikePath(word) || (/^\.[\w.]+$/.test(whole) && looksLikePath(text(`a${whole}`)))) return true;
  return /^[\w .:\\/-]+$/.test(whole) && subjects.some(isPathOrName);
}

function happensToWork(subject: Text, word: Text, key: string): boolean {
  const [whole, part] = [known(subject), known(word)];
  if (whole === undefined || part === undefined || key === 'trim') return false;
  const next =
    key === 'trimend' ? whole.endsWith(part) && whole.at(-part.length - 1) : whole.startsWith(part) && whole.at(part.length);
  return typeof next === 'string' && !part.includes(next);
}

function trimFixes(
  { analysis: { script }, choice }: RuleContext,
  { node, receiver }: MemberUse,
  argument: Argument,
  word: Text,
  isEnd: boolean,
): (Fix | undefined)[] {
  const [subject, part] = [operandOf(node.receiver), operandOf(argument.node)];
  if (!subject || !part) return [];
  const isExtension = isEnd && receiver.kind !== 'list' && (/^\.\w+$/.test(flatten(word)) || loneHole(word)?.name === '.*');
  const isRoot =
    !isEnd &&
    !choice.targets.includes('powershell-5.1') &&
    receiver.kind === 'text' &&
    afterPrefix(receiver, word) &&
    formOfText(word, 'windows') === 'absolute';
  const escaped = argument.node.kind === 'string' ? argument.node.value.replace(/[\\.*+?^$|[\](){}]/g, '\\$&') : undefined;
  const pattern =
    escaped !== undefined
      ? quote(isEnd ? `${escaped}$` : `^${escaped}`)
      : isEnd
        ? `([regex]::Escape(${part}) + '$')`
        : `('^' + [regex]::Escape(${part}))`;
  return [
    // With `$null`, which PowerShell turns into an empty string, the dot would stay.
    isExtension
      ? fix(
          'Remove the extension',
          false,
          replaceNode(script, node, `[IO.Path]::ChangeExtension(${subject}, [NullString]::Value)`, 'typed'),
        )
      : undefined,
    isRoot
      ? fix('Use GetRelativePath', false, replaceNode(script, node, `[IO.Path]::GetRelativePath(${part}, ${subject})`, 'typed'))
      : undefined,
    fix(
      `Remove that text from the ${isEnd ? 'end' : 'start'}`,
      false,
      replaceNode(script, node, `${subject} -replace ${pattern}`, 'operation'),
    ),
  ];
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
