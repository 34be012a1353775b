// Cutting a path at a character or a position that is not always the right one.
import { binds } from '../../evaluate/facts/bindings';
import { mayHold } from '../../evaluate/facts/contents';
import { consumerOf, consumersOf, type Consumer, sourceOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Argument, Moment } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { someConditionReads, testsOf } from '../../evaluate/facts/knowledge';
import { listedExtensionOf, subjectOf } from '../../evaluate/facts/origins';
import { entryNamedBy, isFileName, isNameOfItem, isPath } from '../../evaluate/facts/path-evidence';
import { callsAt, indexBy, membersOf, select } from '../../evaluate/facts/selection';
import { isEndTested, type StringStep } from '../../evaluate/facts/string-steps';
import { platformOf } from '../../paths/target';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { constantOf, stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { entryOf, looksLikePath } from '../../values/path-facts';
import { flatten, holesOf, known, leadingHole, loneHole, textFrom } from '../../values/text';
import { optionsOf, type Text, type Value } from '../../values/value';
import { fix, operandOf, replaceNode } from '../fixing/edits';
import type { Fix, RuleContext } from '../rule';
import { checkRelativeRoot, checkUntidyRoot } from './prefixes';

export function checkSplit(context: RuleContext, step: StringStep): void {
  const { action, syntax, operand, rest, at } = step;
  if ((action !== 'split' && action !== 'indexof') || rest.length > 0 || isInTest(at)) return;
  const mark = constantOf(operand.value) ?? '';
  if (syntax === 'regex' ? /^(\\\.|\[\.\])$/.test(mark) : mark === '.') checkFirstDot(context, step);
  else if (action === 'split' && /^( |\\s)\+?$/.test(mark)) checkSpaces(context, step);
  else if (
    action === 'split' &&
    /^\[?(\\{1,2}\/?|\/(\\\\)?)\]?$/.test(mark) &&
    takesLast(context.analysis, consumerOf(context.analysis, step.node))
  )
    checkLastName(context, step.node, step.subject, at);
}

function takesLast(analysis: Analysis, { node }: Consumer): boolean {
  if (node.kind === 'index') return node.index.kind === 'number' && node.index.value === -1;
  return callsAt(analysis, node).some(({ key, binding }) => key === 'select-object' && binding?.bound.has('last'));
}

export function checkNameMethods(context: RuleContext): void {
  for (const { node, key, receiver, args, at } of membersOf(context.analysis, 'getfilename', 'getdirectoryname'))
    if (args[0] && receiver.kind === 'type' && !isInTest(at))
      checkLastName(context, node, args[0], at, key === 'getdirectoryname');
}

/** After a final separator, which tab completion adds, the last name is empty. Split-Path allows for that. */
function checkLastName({ analysis, report }: RuleContext, span: Node, { value }: Argument, at: Moment, isParent = false): void {
  const [path, other] = stringsOf(value);
  const holding = path && !other ? mayHold(path, 'finalSeparator', platformOf(analysis.target)) : undefined;
  if (
    !path ||
    holding?.origin !== 'caller' ||
    holding.when.length === 0 ||
    entryNamedBy(analysis, textFrom(holding.piece)) !== 'folder'
  )
    return;
  if (isEndTested(analysis, path) || testsOf(at, value).some(({ by }) => /endswith|match|like/.test(by))) return;
  report({
    span,
    when: holding.when,
    message: `If ${holding.clause}, this gives ${isParent ? 'the folder itself and not its parent' : 'an empty name'}. Split-Path allows for that.`,
  });
}

function checkFirstDot({ analysis, report }: RuleContext, step: StringStep): void {
  const { node, action, subject, at } = step;
  const names = stringsOf(subject.value);
  const isFile = (name: Text): boolean =>
    isFileName(name) ||
    entryNamedBy(analysis, name) === 'file' ||
    (loneHole(name)?.role === 'parameter' && isPath(analysis, name));
  const source = sourceOf(analysis, subject.node, at);
  const isLeaf =
    source.kind === 'invocation'
      ? source.key === 'getfilename'
      : callsAt(analysis, source).some((call) => call.key === 'split-path' && binds(call, 'leaf'));
  const isOfFile =
    names.some(isFile) || isNameOfItem(analysis, source) || (isLeaf && names.every((name) => entryOf(name) !== 'folder'));
  if (subject.value.kind === 'list' || !isOfFile || names.every((name) => known(name)?.split('.').length === 2)) return;
  const consumers = consumersOf(analysis, node);
  const takesStart = (one: Consumer): boolean =>
    action === 'split' ? takesFirstTwo(analysis, one) : one.name === 'substring' || one.name === 'remove';
  if (consumers.length === 0 || !consumers.every(takesStart) || testsOf(at, subject.value).some(({ by }) => /match/.test(by)))
    return;
  report({
    span: node,
    when: ['odd-name'],
    message: 'If the name has more than one dot, as app.v2.zip has, this cuts it at the first, and not before its extension.',
    fixes: [splitAtLastDot(analysis, step)],
  });
}

function takesFirstTwo(analysis: Analysis, { node }: Consumer): boolean {
  if (node.kind === 'index') return node.index.kind === 'number' && (node.index.value === 0 || node.index.value === 1);
  if (node.kind === 'assignment') return node.left.kind === 'array' && node.left.elements.length === 2;
  return callsAt(analysis, node).some(({ key, binding }) => key === 'select-object' && binding?.bound.has('first'));
}

function splitAtLastDot(analysis: Analysis, { node, subject }: StringStep): Fix | undefined {
  const [reader, name] = [consumerOf(analysis, node).node, operandOf(subject.node)];
  if (reader.kind !== 'index' || !name) return undefined;
  const isName = stringsOf(subject.value).every(
    (one) => !/[\\/]/.test(flatten(one)) && holesOf(one).every(({ form }) => form === 'name'),
  );
  const stem = isName ? `[IO.Path]::GetFileNameWithoutExtension(${name})` : undefined;
  const code = textOf(reader.index) === '0' ? stem : `[IO.Path]::GetExtension(${name}).TrimStart('.')`;
  return fix('Split at the last dot', false, replaceNode(analysis.script, reader, code, 'typed'));
}

const accessesByOrigin = indexBy('accesses', ({ paths, action }) =>
  action === 'hand' ? [] : paths.flatMap((path) => loneHole(path)?.origin ?? []),
);

function checkSpaces({ analysis, report }: RuleContext, { node, by, subject }: StringStep): void {
  const access = accessesByOrigin(analysis, node).find(({ effect }) => effect !== 'run');
  const isPath = stringsOf(subject.value).some(
    (path) => leadingHole(path)?.form === 'full' && mayHold(path, 'space', platformOf(analysis.target))?.when.length === 1,
  );
  if (!access && !isPath) return;
  report({
    span: node,
    when: ['space'],
    message: `If the path holds a space, as C:\\My Files does, ${by} cuts it in two${access ? `, and ${access.command} gets only a part` : ''}.`,
    related: access ? [{ span: access.node, message: 'The part is used as a path here.' }] : [],
  });
}

/** `.Split` takes a string for a set of characters on 5.1, and for one separator on 7. */
export function checkSplitAtText({ analysis, choice, report }: RuleContext, step: StringStep): void {
  const { action, syntax, subject, operand, rest } = step;
  const { node, value } = operand;
  if (action !== 'split' || syntax !== 'plain' || rest.length > 0 || value.kind !== 'text') return;
  const isDesktop = analysis.target === 'powershell-5.1';
  const isWrong = isDesktop
    ? leadingHole(value)?.form === 'full' ||
      (/^([\\/][a-z]{3,}[\\/]?|::)$/i.test(flatten(value)) && stringsOf(subject.value).some((path) => isPath(analysis, path)))
    : node.kind === 'string' && /^(\\\/|\/\\)$/.test(node.value);
  if (!isWrong) return;
  const hasOtherHost = choice.targets.some((target) => (target === 'powershell-5.1') !== isDesktop);
  report({
    span: node,
    severity: hasOtherHost && !choice.declared.includes(analysis.target) ? 'information' : 'warning',
    message: isDesktop
      ? `Windows PowerShell 5.1 splits at each character of ${excerpt(node, 40)}, not at that text.`
      : 'PowerShell 7 splits at that pair of characters, not at either of them, so the path stays whole.',
    fixes: [
      isDesktop
        ? fix('Split at the text', false, { span: node, text: `[string[]]${operandOf(node)}, 'None'` })
        : fix('Split at either one', false, replaceNode(analysis.script, node, `[char[]]${textOf(node)}`, 'operation')),
    ],
  });
}

export function checkCut(context: RuleContext, step: StringStep): void {
  const { action, subject, operand, rest, at } = step;
  if (action !== 'substring' || isInTest(at) || !stringsOf(subject.value).some((path) => isPath(context.analysis, path))) return;
  const length = optionsOf((rest[0] ?? operand).value).find((option) => option.kind === 'length');
  if (length && rest.length === 0) {
    if (length.plus === 1) checkPlusOne(context, step, length.of);
    if (!checkUntidyRoot(context, step, length.of)) checkRelativeRoot(context, step, length.of);
    return;
  }
  if (testsOf(at, subject.value).some(({ by }) => by !== 'truth' && by !== 'test-path')) return;
  if (length) checkExtensionLength(context, step, -length.plus);
  else checkFixedStart(context, step);
}

function checkPlusOne({ analysis, report }: RuleContext, step: StringStep, root: Text): void {
  const folder = loneHole(root);
  if (folder?.role !== 'location' && (folder?.role !== 'parameter' || folder.finalSeparator !== undefined)) return;
  report({
    span: step.operand.node,
    when: ['odd-name'],
    message: `If ${subjectOf(folder)} ends in a separator, as a drive's root does, the + 1 cuts off the first letter of the name.`,
    fixes: [trimInstead(analysis, step)],
  });
}

function trimInstead({ script }: Analysis, { node, by, subject, operand: { node: sum } }: StringStep): Fix | undefined {
  if (sum.kind !== 'binary' || textOf(sum.right) !== '1') return undefined;
  const code = `${textOf(subject.node)}.${by}(${textOf(sum.left)}).TrimStart('\\', '/')`;
  return fix('Trim the separator instead', false, replaceNode(script, node, code, code.startsWith('[') ? 'typed' : 'value'));
}

function checkExtensionLength({ analysis, report }: RuleContext, { node, subject, at }: StringStep, count: number): void {
  const last = stringsOf(subject.value)[0]?.pieces.at(-1);
  // A listing's pattern, or a test of the extension, may have settled its length.
  if (count < 3 || count > 5 || last?.kind !== 'hole' || listedExtensionOf(last)) return;
  if (someConditionReads(at, ({ node: read }) => read.kind === 'member' && read.key === 'extension')) return;
  const path = operandOf(subject.node);
  const code = count > 3 && path ? `[IO.Path]::ChangeExtension(${path}, [NullString]::Value)` : undefined;
  report({
    span: node,
    when: ['odd-name'],
    message: `If the extension has another length, as in ${count === 5 ? 'app.js' : 'app.json'}, cutting ${count} characters leaves a wrong name.`,
    fixes: [fix('Remove the extension', false, replaceNode(analysis.script, node, code, 'typed'))],
  });
}

/** A count of characters from the start of a folder that the script does not choose. */
function checkFixedStart({ analysis, report }: RuleContext, { node, subject, operand, rest }: StringStep): void {
  const [path] = stringsOf(subject.value);
  const start = path && leadingHole(path);
  const { value } = rest[0] ?? operand;
  const isDrive = rest.length > 0 && operand.value.kind === 'number' && operand.value.value === 0;
  if (
    !start ||
    (start.form !== 'full' && !(isDrive && start.role === 'parameter')) ||
    value.kind !== 'number' ||
    value.value === 0
  )
    return;
  // A script that compares the first characters is asking what kind of path it has.
  if (start.form !== 'full' && consumersOf(analysis, node).some(({ kind }) => kind === 'operand')) return;
  if (value.value > 3) {
    const message = `If ${subjectOf(start)} has another length than on the author's machine, position ${value.value} lies elsewhere in the path.`;
    return rest.length > 0 ? undefined : report({ span: node, when: ['other-machine'], message });
  }
  if (analysis.target === 'pwsh-unix' || !['script', 'location', 'parameter'].includes(start.role)) return;
  const message = `If ${subjectOf(start)} is on a share, its first characters are no drive, so this cuts \\\\server\\share in the wrong place.`;
  report({ span: node, when: ['share'], message });
}

function isLoneWhenSingle(value: Value): boolean {
  const isName = (item: Value): boolean =>
    item.kind === 'text' && (looksLikePath(item) || holesOf(item).some(({ role }) => role === 'name'));
  return value.kind === 'list' && value.open && value.unwrapped && value.items.length > 0 && value.items.every(isName);
}

const firstOfPaths = select(
  'operations',
  ({ node, left, right }) => node.kind === 'index' && right.kind === 'number' && right.value <= 0 && isLoneWhenSingle(left),
);

export function checkIndexes({ analysis, report }: RuleContext): void {
  const isCount = (node: Node): boolean => node.kind === 'member' && node.key === 'count';
  for (const { node, left, at } of firstOfPaths(analysis)) {
    if (node.kind !== 'index' || isInTest(at) || testsOf(at, left).some(({ by }) => by.startsWith('-is'))) continue;
    if (someConditionReads(at, (read) => isCount(read.node) && asksForSeveral(consumerOf(analysis, read.node).node))) continue;
    const { receiver } = node;
    const inner = receiver.kind === 'parentheses' ? receiver.inner : receiver;
    const taker = consumerOf(analysis, node).node;
    if (taker.kind === 'assignment' && taker.left === node) continue;
    report({
      span: node,
      message: `With just one result, ${excerpt(receiver, 40)} is a string and not an array, so this gives one character of it.`,
      // Another caller may give the variable a string, and mean its first character.
      fixes: [fix('Make it an array', inner.kind !== 'variable', { span: receiver, text: `@(${textOf(inner)})` })],
    });
  }
}

function asksForSeveral(test: Node): boolean {
  return test.kind === 'binary' && test.right.kind === 'number' && test.right.value >= (test.operator === '-ge' ? 2 : 1);
}
