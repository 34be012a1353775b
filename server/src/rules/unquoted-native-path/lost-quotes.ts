// Paths that have their quotes, and lose them on the way to the program.
import type { Argument, CommandCall } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { flatten, known, writtenSpan } from '../../values/text';
import type { Text } from '../../values/value';
import type { RuleContext } from '../rule';
import { blame } from '../support/blame';
import { appendMember, fix, isOnlyFor } from '../fixing/edits';
import { show } from '../support/wording';
import { type EmbeddedPath, pathsInLine, type Reading } from './command-lines';
import { stringsOf } from '../support/text-evidence';

export function checkFinalBackslashes(context: RuleContext, call: CommandCall): void {
  if (/^cmd(\.exe)?$|\.(cmd|bat)$/.test(call.key)) return;
  if (call.node.elements.some((one) => one.kind === 'string' && one.value === '--%')) return;
  for (const { argument } of call.words) if (argument) checkFinalBackslash(context, call, argument);
}

function checkFinalBackslash({ analysis, report }: RuleContext, call: CommandCall, argument: Argument): void {
  for (const path of stringsOf(argument.value)) {
    const last = path.pieces.at(-1);
    if (last?.kind !== 'literal' || !last.text.endsWith('\\')) continue;
    const flat = flatten(path);
    const hasSpace = flat.includes(' ') || pathsInLine(analysis, path, '', true).some(({ space }) => space === 'has');
    if (!/[^\\]\\$/.test(flat) || flat.includes('"') || !hasSpace) continue;
    const { node, related } = blame(argument.node, call.at, last);
    const span =
      isOnlyFor(analysis.script, last, node) && known(path) !== '\\'
        ? writtenSpan({ ...last, offset: last.offset + last.text.length - 1 }, 1)
        : undefined;
    const isWritten = span !== undefined && textOf(span) === '\\';
    report({
      span: node,
      related,
      // These split their command line themselves, and are commonly given such a path.
      severity: /^(xcopy|7z[ag]?|msiexec)(\.exe)?$/.test(call.key) ? 'information' : 'warning',
      message: `Windows PowerShell 5.1 puts ${show(analysis, path)} in quotes, and its final backslash escapes the closing one, so ${call.key} gets a mangled argument.`,
      fixes: [
        fix(
          'Remove the final backslash',
          false,
          isWritten
            ? { span, text: '' }
            : argument.value.kind === 'text'
              ? appendMember(analysis.script, node, "TrimEnd('\\')")
              : undefined,
        ),
      ],
    });
  }
}

export function checkQuoted(
  { analysis, report }: RuleContext,
  span: Node,
  line: Text,
  { path, start, end, space }: EmbeddedPath,
  { reader }: Reading,
): void {
  const flat = flatten(line);
  if (/^(robocopy|powershell|pwsh|git|dotnet|python|node|icacls)$/.test(reader) && /[^\\]\\"$/.test(flat.slice(start, end + 1))) {
    report({
      span,
      message: `The final backslash of ${show(analysis, path)} escapes the quote after it, so ${reader} gets a mangled argument.`,
    });
  } else if (
    /^(powershell|pwsh)$/.test(reader) &&
    space !== 'none' &&
    /(^|\s)-c(ommand)?\s+([&.]\s*)?"$/i.test(flat.slice(0, start)) &&
    flat.charAt(end) === '"' &&
    /\.ps1$/i.test(flatten(path))
  ) {
    report({
      span,
      severity: space === 'has' ? 'warning' : 'information',
      message: `${reader} -Command drops the double quotes around ${show(analysis, path)}, so a space splits it. Use -File, or & and single quotes.`,
    });
  }
}
