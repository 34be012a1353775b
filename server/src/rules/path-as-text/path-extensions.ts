import type { CommandCall, MemberUse, Operation } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { loneHole, sameText } from '../../values/text';
import type { Value } from '../../values/value';
import type { RuleContext } from '../rule';
import { binds, boundWord } from '../support/call-facts';
import { ancestorsOf, fix, quote } from '../fixing/edits';
import { membersOf, select } from '../support/selection';
import { constantOf, stringsOf } from '../support/text-evidence';

function readsExtension(node: Node): boolean {
  if (node.kind === 'parentheses') return readsExtension(node.inner);
  if (node.kind === 'member') return node.member.end - node.member.start === 9 && /^extension$/i.test(textOf(node.member));
  if (node.kind !== 'invocation') return false;
  return (
    /^getextension$/i.test(textOf(node.member)) ||
    (/^to(lower|upper)/i.test(textOf(node.member)) && readsExtension(node.receiver))
  );
}

function mayBeExtension(value: Value): boolean {
  if (value.kind === 'choice') return value.options.some(mayBeExtension);
  if (value.kind === 'list') return value.items[0] !== undefined && mayBeExtension(value.items[0]);
  return (value.kind === 'text' ? loneHole(value) : value.kind === 'hole' ? value : undefined)?.name === '.*';
}

/** A known object with a property of that name is no file. */
function isExtension({ analysis }: RuleContext, node: Node, value: Value): boolean {
  if (!readsExtension(node) && !mayBeExtension(value)) return false;
  const strings = stringsOf(value);
  const extension = strings.every((text) => loneHole(text)?.name === '.*') ? strings[0] : undefined;
  // An unknown extension keeps its identity when the dot is trimmed off.
  if (extension)
    return !membersOf(analysis, 'trim', 'trimstart', 'trimend').some(({ receiver }) =>
      stringsOf(receiver).some((one) => sameText(one, extension)),
    );
  return (
    readsExtension(node) &&
    strings.length > 0 &&
    strings.every((text) => constantOf(text)?.startsWith('.') ?? isOfUnknownFile(node, text.pieces.length))
  );
}

/** Phones, certificates and settings have an `Extension` too, so of an unknown object only `$_` and `GetExtension` count. */
function isOfUnknownFile(node: Node, pieces: number): boolean {
  return pieces === 1 && /getextension|^\(?\$(_|psitem)\./i.test(textOf(node));
}

export const extensionComparisons = select(
  'operations',
  ({ node, left, right }) =>
    node.kind === 'binary' &&
    (readsExtension(node.left) || readsExtension(node.right) || mayBeExtension(left) || mayBeExtension(right)),
);

export function checkExtensionComparison(context: RuleContext, { node, left, right }: Operation): void {
  if (node.kind !== 'binary' || !/^-c?(eq|ne|(not)?(in|contains|like))$/.test(node.operator)) return;
  const isLike = node.operator.endsWith('like');
  if (isExtension(context, node.left, left)) checkCandidates(context, node.right, right, isLike);
  else if (!isLike && isExtension(context, node.right, right)) checkCandidates(context, node.left, left, false);
}

/** `Where-Object Extension -eq bak`. */
export function checkExtensionFilter(context: RuleContext, call: CommandCall): void {
  const given =
    call.key === 'where-object' && boundWord(call, 'property') === 'extension' ? call.binding?.bound.get('value') : undefined;
  const isOfFiles = call.input?.value.kind === 'list' && call.input.value.items.some(({ kind }) => kind === 'item');
  if (given && isOfFiles && binds(call, 'eq', 'ceq', 'ne', 'cne', 'in', 'notin'))
    checkCandidates(context, given.node, given.value, false);
}

/** `switch ($file.Extension) { 'bak' { } }`. */
export function checkExtensionSwitch(context: RuleContext, { node, receiver }: MemberUse): void {
  const isOfFile = receiver.kind === 'item' || (receiver.kind === 'type' && receiver.type === 'system.io.path');
  const statement = isOfFile ? ancestorsOf(context.analysis.script, node).find((outer) => !readsExtension(outer)) : undefined;
  if (
    statement?.kind !== 'switch' ||
    !readsExtension(statement.subject) ||
    statement.flags.some((flag) => flag === 'regex' || flag === 'wildcard')
  )
    return;
  const patterns = statement.clauses.map(({ pattern }) => pattern);
  const words = patterns.flatMap((pattern) => (pattern.kind === 'string' ? pattern.value : []));
  const [first] = patterns.filter((pattern) => pattern.kind === 'string' && lacksDot(pattern.value, false));
  if (first)
    reportWords(
      context,
      first,
      words.filter((word) => lacksDot(word, false)),
      patterns,
      false,
    );
}

function lacksDot(word: string, isLike: boolean): boolean {
  return /^[a-z\d]*[a-z][a-z\d]*$/i.test(word) || (!isLike && /^\*\.\w+$/.test(word));
}

function checkCandidates(context: RuleContext, node: Node, value: Value, isLike: boolean): void {
  const all = stringsOf(value).flatMap((text) => constantOf(text) ?? []);
  // A list with both forms allows for either.
  const words = all.filter((word) => lacksDot(word, isLike) && !all.includes(`.${word}`));
  const inner =
    node.kind === 'parentheses'
      ? node.inner
      : node.kind === 'arrayExpression' && node.statements.length === 1
        ? node.statements[0]
        : node;
  if (words.length > 0 && inner) reportWords(context, node, words, inner.kind === 'array' ? inner.elements : [inner], isLike);
}

function reportWords(
  { report }: RuleContext,
  span: Node,
  words: readonly string[],
  written: readonly Node[],
  isLike: boolean,
): void {
  const edits = written.flatMap((node) =>
    node.kind === 'string' && lacksDot(node.value, isLike)
      ? {
          span: node,
          text: node.quoting === 'bare' ? quote(`.${node.value.replace('*.', '')}`) : textOf(node).replace(/(\*\.)?(?=\w)/, '.'),
        }
      : [],
  );
  const [word = ''] = words;
  report({
    span,
    message: `An extension starts with its dot, as in .${word.replace('*.', '')}, so it is never equal to ${word}.`,
    fixes: [edits.length === words.length ? fix('Start it with the dot', false, ...edits) : undefined],
  });
}
