// Testing for an extension, and putting one on.
import { type Consumer, consumersOf, definitionsOf, sourceOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Argument, Moment } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { originOfPiece } from '../../evaluate/facts/origins';
import { isNameOfItem, isPath } from '../../evaluate/facts/path-evidence';
import { joinsAt, membersOf, select } from '../../evaluate/facts/selection';
import { stepsBehind, type StringStep } from '../../evaluate/facts/string-steps';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { constantOf, stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { looksLikePath } from '../../values/path-facts';
import { flatten, holesOf, known, leadingHole, loneHole, text } from '../../values/text';
import { singlesIn, type Text } from '../../values/value';
import { fix, insertAt, quote } from '../fixing/edits';
import { interpolate, replaceCall } from '../fixing/rewriting';
import type { Edit, RuleContext } from '../rule';
import { show } from '../support/wording';

export function isUnknownExtension(value: Text): boolean {
  return loneHole(value)?.name === '.*';
}

/** Phones and certificates have an `Extension` too, so of an unknown object only that of `$_` counts. */
function isExtension(analysis: Analysis, { node, value }: Argument, at: Moment): boolean {
  const strings = stringsOf(value);
  if (strings.length === 0 || strings.some((one) => known(one)?.startsWith('.') === false)) return false;
  if (strings.every(isUnknownExtension)) return !stepsBehind(analysis, node, at).some((name) => name.startsWith('trim'));
  const outer = sourceOf(analysis, node, at);
  const source = outer.kind === 'invocation' && outer.key?.startsWith('tolower') ? sourceOf(analysis, outer.receiver, at) : outer;
  if (source.kind === 'invocation') return source.key === 'getextension';
  return (
    source.kind === 'member' && source.key === 'extension' && source.receiver.kind === 'variable' && source.receiver.key === '_'
  );
}

export function checkExtension(context: RuleContext, step: StringStep): void {
  const words = stringsOf(step.operand.value).flatMap((one) => known(one) ?? []);
  if (words.length === 0) return;
  if (step.action === 'equals' || step.action === 'like') checkForm(context, step, words);
  const [word = ''] = words;
  if (step.action === 'match') checkLooseDot(context, step, word);
  if (!/^\\?\.[a-z][a-z\d]{1,5}$/i.test(word) || isInTest(step.at)) return;
  checkLetterCase(context, step, word);
  checkAnchor(context, step, word);
}

/** `.zip$` and `.(zip|rar)$`, alone or as alternatives. */
const looseEnding = /(?<=^|\|)\.\(?([a-z\d]{1,5})(\|[a-z\d|]+\))?\$(?=\||$)/i;

function checkLooseDot({ analysis, report }: RuleContext, { by, subject, operand, at }: StringStep, pattern: string): void {
  const letters = looseEnding.exec(pattern)?.[1];
  if (!letters || isInTest(at) || !(isExtension(analysis, subject, at) || endsInUnknownName(analysis, subject, `.${letters}`)))
    return;
  const { node } = operand;
  const edit = node.kind === 'string' ? { span: node, text: quote(pattern.replace(/(?<=^|\|)\./g, '\\.')) } : undefined;
  report({
    span: node,
    when: ['odd-name'],
    message: `If a name ends in .x${letters}, ${by} takes it for .${letters}: a dot in a pattern stands for any character.`,
    fixes: [fix('Escape the dot', false, edit)],
  });
}

/** Comparisons that can never be true. */
function checkForm({ analysis, report }: RuleContext, { action, subject, operand, at }: StringStep, words: string[]): void {
  const lacksDot = (word: string): boolean =>
    /^[a-z\d]*[a-z][a-z\d]*$/i.test(word) || (action === 'equals' && /^\*\.\w+$/.test(word));
  const items = singlesIn(subject.value);
  const extension = words.find((word) => /^\.\w+$/.test(word) && word !== '.config' && looksLikePath(text(`a${word}`)));
  if (extension && items.length > 0 && items.every(({ kind }) => kind === 'item')) {
    const message = `This compares ${extension} with the file itself, not with its extension, so it never matches.`;
    const edit = subject.node.kind === 'variable' ? insertAt(subject.node, subject.node.end, '.Extension') : undefined;
    return report({ span: subject.node, message, fixes: [fix('Compare its extension', false, edit)] });
  }
  const double = words.find((word) => /^\.\w+\.\w+$/.test(word));
  if (double && isExtension(analysis, subject, at))
    return report({ span: operand.node, message: `An extension starts at the last dot, so it is never equal to ${double}.` });
  // A list with both forms allows for either.
  const wrong = words.filter((word) => lacksDot(word) && !words.includes(`.${word}`));
  if (!wrong[0] || !isExtension(analysis, subject, at)) return;
  report({
    span: operand.node,
    message: `An extension starts with its dot, as in .${wrong[0].replace('*.', '')}, so it is never equal to ${wrong[0]}.`,
    fixes: [fix('Start it with the dot', false, ...wrong.map((word) => addDot(operand.node, word)))],
  });
}

function addDot(node: Node, word: string): Edit | undefined {
  if (node.kind === 'string' && node.value === word)
    return {
      span: node,
      text: node.quoting === 'bare' ? quote(`.${word.replace('*.', '')}`) : textOf(node).replace(/(\*\.)?(?=\w)/, '.'),
    };
  const inner = node.kind === 'parentheses' ? [node.inner] : node.kind === 'arrayExpression' ? node.statements : [];
  return (node.kind === 'array' ? node.elements : inner).map((one) => addDot(one, word)).find(Boolean);
}

/** Whether the subject is a file's name or path whose end someone else chose. */
function endsInUnknownName(analysis: Analysis, { node, value }: Argument, extension: string): boolean {
  if (isNameOfItem(analysis, node)) return true;
  const isGivenFile = (name: Text): boolean => loneHole(name)?.role === 'parameter' && looksLikePath(text(`a${extension}`));
  return stringsOf(value).some((name) => name.pieces.at(-1)?.kind === 'hole' && (isPath(analysis, name) || isGivenFile(name)));
}

/** Unlike the operators, .NET's methods heed letter case. */
function checkLetterCase({ analysis, report }: RuleContext, step: StringStep, word: string): void {
  const { node, by, action, subject, operand, rest, at } = step;
  if (node.kind !== 'invocation' || rest.length > 0 || analysis.target === 'pwsh-unix' || word.startsWith('\\')) return;
  const isTest =
    action === 'endswith'
      ? endsInUnknownName(analysis, subject, word)
      : action === 'equals' && isExtension(analysis, subject, at);
  if (!isTest || stepsBehind(analysis, subject.node, at).some((name) => /^to(lower|upper)/.test(name))) return;
  const other = word === word.toUpperCase() ? word.toLowerCase() : word.toUpperCase();
  const edit = node.key === 'contains' ? undefined : insertAt(node, operand.node.end, ", 'OrdinalIgnoreCase'");
  report({
    span: node,
    when: ['odd-name'],
    message: `If the name ends in ${other}, ${by} does not take it for ${word}: it heeds letter case, which Windows does not.`,
    fixes: [fix('Ignore letter case', false, edit)],
  });
}

function checkAnchor({ analysis, report }: RuleContext, step: StringStep, word: string): void {
  const { by, action, syntax, subject, operand } = step;
  const extension = word.replace('\\', '');
  const isSearch =
    syntax === 'regex' ? action !== 'split' && by !== 'Select-String' : action === 'contains' || action === 'replace';
  const isTemporary = (path: Text): boolean => word !== extension && leadingHole(path)?.role === 'temp';
  const isFixed = (path: Text): boolean => holesOf(path).every((hole) => /^(system|programs)$/.test(originOfPiece(hole)));
  if (!isSearch || stringsOf(subject.value).every((one) => isUnknownExtension(one) || isTemporary(one) || isFixed(one))) return;
  if (
    !endsInUnknownName(analysis, subject, extension) &&
    !stringsOf(subject.value).some((one) => !known(one) && looksLikePath(one))
  )
    return;
  const example = word === extension && syntax === 'regex' ? `my${extension.slice(1)}` : `a${extension}.bak`;
  const edit =
    syntax === 'regex' && operand.node.kind === 'string' ? { span: operand.node, text: quote(`\\${extension}$`) } : undefined;
  report({
    span: operand.node,
    when: ['odd-name'],
    message: `If the path holds a name such as ${example}, ${by} finds ${word} there too, and not only as the extension.`,
    fixes: [fix('Match it at the end only', false, edit)],
  });
}

/** No folder or dot file goes by these names, as some do by `.config` or `.log`. */
const onlyExtensions =
  /^\.(exe|msi|dll|ps[dm]?1|zip|7z|tar\.gz|nupkg|txt|csv|json|xml|html?|pdf|xlsx?|docx?|png|jpg|iso|vhdx?|pfx|cer|lnk)$/i;

const extensionsAsChildren = select(
  'joins',
  ({ by, parts }) => by !== 'text' && parts.length > 1 && onlyExtensions.test(constantOf(parts.at(-1)?.value) ?? ''),
);

const endsInDot = ({ value }: Argument): boolean => stringsOf(value).some((one) => /(^|[^.*\\])\.$/.test(flatten(one)));
const joinsAfterDots = select('joins', ({ by, parts }) => by === 'text' && parts.slice(0, -1).some(endsInDot));

function isFollowedByLetter(analysis: Analysis, { node, given }: Consumer): boolean {
  const parts = joinsAt(analysis, node)[0]?.parts ?? [];
  const next = parts[parts.findIndex((part) => part.node === given) + 1];
  return next !== undefined && stringsOf(next.value).some((one) => /^[\w\uFFFC*]/.test(flatten(one)));
}

export function checkBuiltExtensions({ analysis, report }: RuleContext): void {
  for (const { node, by, parts, result, at } of extensionsAsChildren(analysis)) {
    const [[base, extension, more], [path]] = [parts, stringsOf(result)];
    if (!base || !extension || !path || isInTest(at)) continue;
    const edit = more ? undefined : replaceCall(analysis.script, node, interpolate([base.node, extension.node]), 'value');
    report({
      span: parts.at(-1)?.node ?? node,
      message: `${by} puts a separator before the extension, which gives ${show(analysis, path)}.`,
      fixes: [fix('Append it in a string', false, edit)],
    });
  }
  for (const { node, parts, at } of joinsAfterDots(analysis)) {
    const mayBeExtension = (part: Argument): boolean =>
      isExtension(analysis, part, at) ||
      (part.node.kind === 'variable' &&
        definitionsOf(analysis, part.node, at).some(({ from, value, at: then }) =>
          isExtension(analysis, { node: from, value }, then),
        ));
    if (parts.some((part, index) => index > 0 && endsInDot(parts[index - 1] ?? part) && mayBeExtension(part)))
      report({ span: node, message: 'An extension starts with its own dot, so this name gets two.' });
  }
  for (const { node, receiver, args } of membersOf(analysis, 'changeextension')) {
    const extension = args[1]?.node;
    if (receiver.kind !== 'type' || extension?.kind !== 'variable' || extension.key !== 'null') continue;
    // The dot may be cut off afterwards, or be wanted before another extension.
    if (
      consumersOf(analysis, node).some(
        (one) => /trim|replace|substring/.test(one.name ?? '') || isFollowedByLetter(analysis, one),
      )
    )
      continue;
    report({
      span: extension,
      message: `PowerShell passes ${excerpt(extension)} as an empty string, so the result still ends in a dot.`,
      fixes: [fix('Pass a real null', false, { span: extension, text: '[NullString]::Value' })],
    });
  }
}
