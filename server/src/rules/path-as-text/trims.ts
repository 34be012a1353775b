// Trim and its kin take a set of characters.
import { originOfPiece, subjectOf } from '../../evaluate/facts/origins';
import { isPath, usesStartingWith } from '../../evaluate/facts/path-evidence';
import { testsOf } from '../../evaluate/facts/knowledge';
import type { StringStep } from '../../evaluate/facts/string-steps';
import { stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { regexEscape } from '../../values/dotnet/regex';
import { afterPrefix, formOfText, looksLikePath } from '../../values/path-facts';
import { flatten, known, leadingHole, loneHole, text } from '../../values/text';
import type { Text } from '../../values/value';
import { fix, operandOf, quote, replaceNode } from '../fixing/edits';
import type { Fix, RuleContext } from '../rule';
import { isUnknownExtension } from './extensions';

export function checkTrim(context: RuleContext, step: StringStep): void {
  const { node, by, action, subject, operand, rest } = step;
  if (!action.startsWith('trim')) return;
  const characters = [operand, ...rest].flatMap(({ value }) => stringsOf(value).map(flatten)).join('');
  if (/^[\\/]*\.[.\\/]*$/.test(characters)) return action === 'trimend' ? undefined : checkDots(context, step, characters);
  const subjects = stringsOf(subject.value);
  const words = rest.length > 0 || operand.value.kind === 'list' ? [] : stringsOf(operand.value);
  const word = words.find((one) => isMeantWhole(context, one, subjects, action));
  if (!word || subjects.every((one) => happensToWork(one, word, action))) return;
  const isExtension = isUnknownExtension(word) || flatten(word).startsWith('.');
  const isEnd = action === 'trimend' || (action === 'trim' && isExtension);
  // After a whole file name the trimming stops at the separator.
  if (isEnd && !isExtension && (loneHole(word)?.via?.as === 'name' || /^\w[^\\/]*\.\w+$/.test(known(word) ?? ''))) return;
  context.report({
    span: node,
    message: `${by} removes any run of the characters in ${excerpt(operand.node, 40)}, not that text, so it can also eat the ${isEnd ? 'end' : 'start'} of the name.`,
    fixes: trimFixes(context, step, word, isEnd),
  });
}

/** `TrimStart('.\')`, meant to take `.\` off. */
function checkDots({ analysis, report }: RuleContext, { node, by, subject, at }: StringStep, characters: string): void {
  const paths = stringsOf(subject.value);
  const hasSlash = /[\\/]/.test(characters);
  const operand = operandOf(subject.node);
  const fixes = [
    fix(
      'Remove only a leading .\\',
      false,
      replaceNode(analysis.script, node, operand && `${operand} -replace '^\\.[\\\\/]'`, 'operation'),
    ),
  ];
  if (hasSlash && paths.some((path) => /^\.[\\/]\.|^\.[\w.]/.test(flatten(path))))
    return report({
      span: node,
      message: `${by} removes every leading dot and slash, also the dots that belong to the path.`,
      fixes,
    });
  const start = paths.map(leadingHole).find((hole) => hole && hole.form !== 'full' && hole.form !== 'name');
  if (!start || testsOf(at, subject.value).some(({ by: taker }) => /startswith|match|like/.test(taker))) return;
  const isGivenPath = originOfPiece(start) === 'caller' && usesStartingWith(analysis, start).length > 0;
  if (!hasSlash && !isGivenPath) return;
  report({
    span: node,
    when: ['odd-name'],
    likely: isGivenPath,
    message: `If ${subjectOf(start)} is ..\\lib or .git, ${by} takes those dots off too, and leaves a path to another place.`,
    fixes,
  });
}

/** Whether the characters spell an extension or a path, and are no mere set of separators. */
function isMeantWhole({ analysis }: RuleContext, word: Text, subjects: readonly Text[], action: string): boolean {
  const whole = known(word);
  if (whole === undefined) {
    const startsWithIt = (path: Text): boolean => looksLikePath(path) && /^[\\/]/.test(flatten(afterPrefix(path, word) ?? word));
    return isUnknownExtension(word) || looksLikePath(word) || (action !== 'trimend' && subjects.some(startsWithIt));
  }
  if (!/[a-z]{2}|[a-z]\d|\d[a-z]/i.test(whole)) return false;
  if (looksLikePath(word) || (/^\.[\w.]+$/.test(whole) && looksLikePath(text(`a${whole}`)))) return true;
  return /^[\w .:\\/-]+$/.test(whole) && subjects.some((subject) => isPath(analysis, subject));
}

function happensToWork(subject: Text, word: Text, action: string): boolean {
  const [whole, part] = [flatten(subject), known(word)];
  if (part === undefined || action === 'trim') return false;
  const next =
    action === 'trimend' ? whole.endsWith(part) && whole.at(-part.length - 1) : whole.startsWith(part) && whole.at(part.length);
  return typeof next === 'string' && !`${part}\uFFFC`.includes(next);
}

function trimFixes({ analysis, choice }: RuleContext, step: StringStep, word: Text, isEnd: boolean): (Fix | undefined)[] {
  const { node, subject, operand } = step;
  const [path, part] = [operandOf(subject.node), operandOf(operand.node)];
  if (!path || !part) return [];
  const rewrite = (title: string, code: string): Fix | undefined =>
    fix(title, false, replaceNode(analysis.script, node, code, code.includes(' -replace ') ? 'operation' : 'typed'));
  const isExtension = isEnd && subject.value.kind !== 'list' && (/^\.\w+$/.test(flatten(word)) || isUnknownExtension(word));
  const isRoot =
    !isEnd && subject.value.kind === 'text' && afterPrefix(subject.value, word) && formOfText(word, 'windows') === 'absolute';
  const escaped = operand.node.kind === 'string' ? regexEscape(operand.node.value) : undefined;
  const written = escaped && quote(isEnd ? `${escaped}$` : `^${escaped}`);
  const computed = isEnd ? `([regex]::Escape(${part}) + '$')` : `('^' + [regex]::Escape(${part}))`;
  return [
    // With `$null`, which PowerShell turns into an empty string, the dot would stay.
    isExtension ? rewrite('Remove the extension', `[IO.Path]::ChangeExtension(${path}, [NullString]::Value)`) : undefined,
    isRoot && !choice.targets.includes('powershell-5.1')
      ? rewrite('Use GetRelativePath', `[IO.Path]::GetRelativePath(${part}, ${path})`)
      : undefined,
    rewrite(`Remove that text from the ${isEnd ? 'end' : 'start'}`, `${path} -replace ${written ?? computed}`),
  ];
}
