// A path's final backslash escapes the quote that follows it.
import { type CommandLine, programNamed } from '../../evaluate/facts/command-lines';
import { mayHold } from '../../evaluate/facts/contents';
import type { Argument, CommandCall } from '../../evaluate/facts/facts';
import type { LinePath } from '../../evaluate/facts/line-paths';
import { placeInScript } from '../../evaluate/facts/line-places';
import { entryNamedBy } from '../../evaluate/facts/path-evidence';
import { programsOf } from '../../evaluate/facts/selection';
import { isEndTested } from '../../evaluate/facts/string-steps';
import type { Node } from '../../syntax/tree';
import { constantOf, stringsOf } from '../../values/as-text';
import { flatten, slice, textFrom, writtenSpan } from '../../values/text';
import type { Literal, Text } from '../../values/value';
import { appendMember, fix, isOnlyFor } from '../fixing/edits';
import type { Edit, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { show } from '../support/wording';

/** These split their command line themselves, and know no escape. */
const knowsNoEscape = /^(cmd|xcopy|7z[ag]?|msiexec)$|\.(cmd|bat)$/;

/** These are known to split it by the C runtime's rules. */
const knowsEscape = /^(robocopy|(powershell|pwsh) -File|git|dotnet|msbuild|python|node|icacls)$/;

function finalBackslashOf(path: Text): Literal | undefined {
  const last = path.pieces.at(-1);
  return last?.kind === 'literal' && /^[^"]*[^\\"]\\$/.test(flatten(path)) ? last : undefined;
}

export function checkEscapedQuote(context: RuleContext, line: CommandLine, found: LinePath): void {
  const { analysis, report } = context;
  if (found.syntax !== 'arguments' || !knowsEscape.test(found.program) || analysis.target === 'pwsh-unix') return;
  const last = finalBackslashOf(found.path);
  // Tab completion puts a backslash after a folder.
  const given = last ? undefined : mayHold(found.path, 'finalSeparator', 'windows');
  if (!last && (given?.origin !== 'caller' || entryNamedBy(analysis, textFrom(given.piece)) === 'file')) return;
  const span = placeInScript(analysis, line, found)?.node ?? line.argument.node;
  if (!last) {
    const isFolder = found.program === 'robocopy' || entryNamedBy(analysis, found.path) === 'folder';
    const message = `If ${given?.clause}, that escapes the quote after it, so ${found.program} gets a mangled argument.`;
    return isFolder && !isEndTested(analysis, found.path) ? report({ span, when: ['odd-name'], message }) : undefined;
  }
  report({
    span,
    message: `The final backslash of ${show(analysis, found.path)} escapes the quote after it, so ${found.program} gets a mangled argument.`,
    fixes: [fix('Remove the final backslash', false, replacement(context, last, span, ''))],
  });
}

/** Windows PowerShell puts quotes around an argument that holds a space, and escapes nothing. */
export function checkDirectCalls(context: RuleContext): void {
  for (const call of programsOf(context.analysis)) {
    const args = call.words.flatMap(({ argument }) => argument ?? []);
    if (knowsNoEscape.test(programNamed(call.key)) || args.some(({ value }) => constantOf(value) === '--%')) continue;
    for (const argument of args) {
      for (const path of stringsOf(argument.value)) {
        checkArgument(context, call, argument, path);
        if (knowsEscape.test(programNamed(call.key))) checkQuotedArgument(context, call, argument, path);
      }
    }
  }
}

function checkArgument(context: RuleContext, { key, at }: CommandCall, argument: Argument, path: Text): void {
  const { analysis, report } = context;
  const last = finalBackslashOf(path);
  const space = last && mayHold(path, 'space', 'windows');
  if (!last || !space) return;
  const { node, related } = blame(argument.node, at, last);
  const effect = `Windows PowerShell 5.1 puts ${show(analysis, space.example)} in quotes, and its final backslash escapes the closing one, so ${key} gets a mangled argument.`;
  const trimmed = argument.value.kind === 'text' ? appendMember(analysis.script, node, "TrimEnd('\\')") : undefined;
  report({
    span: node,
    related,
    when: space.when,
    message: space.when.length > 0 ? `If ${space.clause}, ${effect}` : effect,
    fixes: [fix('Remove the final backslash', false, replacement(context, last, node, '') ?? trimmed)],
  });
}

/** `/p:OutDir="$folder\"`, in quotes of its own. */
function checkQuotedArgument(context: RuleContext, { key }: CommandCall, { node }: Argument, argument: Text): void {
  const flat = flatten(argument);
  const path = /^[^"]*"[^"]+"$/.test(flat) ? slice(argument, flat.indexOf('"') + 1, flat.length - 1) : undefined;
  const last = path && finalBackslashOf(path);
  if (!last) return;
  context.report({
    span: node,
    message: `In Windows PowerShell 5.1, the final backslash of ${show(context.analysis, path)} escapes the quote after it, so ${key} gets a mangled argument.`,
    fixes: [fix('Double the final backslash', false, replacement(context, last, node, '\\\\'))],
  });
}

function replacement({ analysis }: RuleContext, last: Literal, user: Node, text: string): Edit | undefined {
  const span = writtenSpan({ ...last, offset: last.offset + last.text.length - 1 }, 1);
  return span?.source.text.charAt(span.start) === '\\' && isOnlyFor(analysis.script, last, user) ? { span, text } : undefined;
}
