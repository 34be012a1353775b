import type { Argument, CommandCall } from '../../evaluate/facts';
import { textOf } from '../../syntax/positions';
import { flatten, known, writtenSpan } from '../../values/text';
import type { RuleContext } from '../rule';
import { blame } from '../support/blame';
import { appendMember, fix, isOnlyFor } from '../support/edits';
import { show } from '../support/wording';
import { pathsInLine } from './command-lines';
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
