// Code in a path that nothing runs, because it lacks the `$`, the `$( )` or the `-f` that would.
import { flatten, leadingHole, slice, writtenSpan } from '../../values/text';
import type { Literal, Text } from '../../values/value';
import type { Fix, RuleContext } from '../rule';
import { fix, insertAt } from '../fixing/edits';
import { show } from '../support/wording';
import { isMeantToFail } from '../support/intent';
import type { PathText } from '../support/path-flow';

interface Slip {
  readonly cause: string;
  readonly repair?: Fix | undefined;
}

/** Tells whether it reported. */
export function checkCodeAsText({ analysis, report }: RuleContext, { path, node, use }: PathText, piece: Literal): boolean {
  const { origin } = piece;
  const slip = origin && use?.effect && use.consumer !== 'program' ? slipIn(piece, path) : undefined;
  if (!origin || !use || !slip || isMeantToFail(analysis.script, use.site, use.at)) return false;
  report({
    span: origin.source === analysis.script.source ? origin : node,
    message: `${slip.cause}, so the path is ${show(analysis, path)}, letter for letter.`,
    related: [{ span: node, message: 'It is used as a path here.' }],
    fixes: [slip.repair],
  });
  return true;
}

function slipIn(piece: Literal, path: Text): Slip | undefined {
  const { text, origin } = piece;
  // A bare word is the business of split-argument.
  if (origin?.kind === 'string' && origin.quoting === 'bare') return undefined;
  // So is a `-f` among a command's arguments.
  if (origin && /^\s+-f\s/i.test(origin.source.text.slice(origin.end, origin.end + 6))) return undefined;
  const command = /(?<!\$)\((Get|Split|Join)-[A-Z]\w+[^()]*\)/i.exec(text);
  if (command) return { cause: `Without a $ before it, ${command[0]} is not run`, repair: insertion(piece, command, '$', '') };
  const call = /(?<!\$\()\[[\w.]+\]::\w+\([^()]*\)/.exec(text);
  if (call) return { cause: `Without $( ) around it, ${call[0]} is not run`, repair: insertion(piece, call, '$(', ')') };
  // An environment variable has nothing below it.
  const variable = path.pieces[0] === piece ? /^env:\w+(?=\\.)/i.exec(text) : null;
  if (variable)
    return { cause: `Without a $ before it, ${variable[0]} is not expanded`, repair: insertion(piece, variable, '$', '') };
  // A pattern that is kept in a variable may be filled in on other branches.
  if (/\{0(:[^{}]*)?\}/.test(text) && !/\$[\w:.]+\s+-f\s|::Format\(\s*\$/i.test(origin?.source.text ?? ''))
    return { cause: 'Nothing fills in {0}' };
  const isGlued = /^programfiles$/i.test(leadingHole(path)?.name ?? '') && /^\(x86\)/i.test(flatten(slice(path, 1)));
  return isGlued && origin?.kind === 'string' ? { cause: '(x86) follows without the space that the real folder has' } : undefined;
}

function insertion(piece: Literal, match: RegExpExecArray, before: string, after: string): Fix | undefined {
  const span = writtenSpan(piece, match.index + match[0].length);
  if (!span || (piece.origin?.kind === 'string' && piece.origin.quoting !== 'double')) return undefined;
  const closing = after ? [insertAt(span, span.end, after)] : [];
  return fix(`Write ${before}${match[0]}${after}`, false, insertAt(span, span.start + match.index, before), ...closing);
}
