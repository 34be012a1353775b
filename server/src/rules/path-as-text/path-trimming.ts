import type { Argument, MemberUse } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import { excerpt } from '../../values/describe';
import { afterPrefix, formOfText, looksLikePath } from '../../values/path-facts';
import { flatten, known, loneHole, text } from '../../values/text';
import { type Text } from '../../values/value';
import type { Fix, RuleContext } from '../rule';
import { fix, operandOf, quote, replaceNode } from '../fixing/edits';
import { isPathOrName, stringsOf } from '../support/text-evidence';

export function checkTrim(context: RuleContext, member: MemberUse, argument: Argument): void {
  const { node, key, receiver } = member;
  const subjects = stringsOf(receiver);
  const word =
    argument.value.kind === 'list' ? undefined : stringsOf(argument.value).find((one) => isMeantWhole(one, subjects, key));
  if (!word || subjects.every((subject) => happensToWork(subject, word, key))) return;
  const isEnd = key === 'trimend' || (key === 'trim' && (flatten(word).startsWith('.') || loneHole(word)?.name === '.*'));
  // After a whole file name the trimming stops at the separator, which hides the mistake.
  const isWholeName =
    isEnd &&
    ((loneHole(word)?.via?.as === 'name' && loneHole(word)?.name !== '.*') || /^[^.\\/_ -][^\\/]*\.\w+$/.test(known(word) ?? ''));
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
