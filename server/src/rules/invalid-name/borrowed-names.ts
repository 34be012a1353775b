// Names that hold text from the system, or that go to a command of which nothing is known.
import type { CommandCall } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import { sameHole } from '../../values/holes';
import { flatten, slice } from '../../values/text';
import type { Piece } from '../../values/value';
import type { RuleContext } from '../rule';
import { expressionBehind } from '../support/call-facts';
import { checkDates, type Naming } from './date-names';

function isDate(piece: Piece): boolean {
  return piece.kind === 'hole' && piece.role === 'date';
}

export function isForeignWriter({ callee, key }: CommandCall): boolean {
  return callee === 'program' || (callee === 'unknown' && /^(export|save|backup|out)-/.test(key));
}

/** `Export-Excel "C:\out\$date.xlsx"`, `robocopy /LOG:C:\logs\$date.log`. */
export function checkForeignDates(context: RuleContext, { words, at }: CommandCall): void {
  for (const { argument } of words) {
    if (argument?.value.kind !== 'text' || !argument.value.pieces.some(isDate)) continue;
    const option = /^[-/][\w+-]+[:=]/.exec(flatten(argument.value))?.[0] ?? '';
    const path = slice(argument.value, option.length);
    // A date that is a whole segment may be there to make folders.
    if (!/^([a-z]:\\|\\\\|\.[\\/]|\uFFFC\\)[^\r\n"]*\uFFFC[^\\/]*\.\w{2,4}$/i.test(flatten(path))) continue;
    if (path.pieces.some((piece) => piece.kind === 'hole' && isDate(piece) && /^y+\//.test(piece.name))) continue;
    checkDates(context, { node: argument.node, at, path, use: undefined });
  }
}

export function checkSystemText({ analysis, report }: RuleContext, { node, path, at }: Naming): void {
  if (analysis.target === 'pwsh-unix') return;
  for (const [index, piece] of path.pieces.entries()) {
    if (piece.kind !== 'hole' || piece.role !== 'opaque' || !piece.origin || piece.source || index === 0) continue;
    const written = textOf(piece.origin);
    if (!/^whoami(\.exe)?$|WindowsIdentity\]::GetCurrent\(\)$|\.TimeOfDay$/i.test(written)) continue;
    // A property of an unknown keeps its origin, so the expression that enters the name has to be read.
    const part = analysis.joins
      .flatMap(({ parts }) => parts)
      .find(
        ({ value }) =>
          value.kind === 'text' &&
          value.pieces.length === 1 &&
          value.pieces[0]?.kind === 'hole' &&
          sameHole(value.pieces[0], piece),
      );
    const entered = part ? textOf(expressionBehind(analysis, part.node, at)) : '';
    const isAccount = /^whoami(\.exe)?$|GetCurrent\(\)\)?\.Name$/i.test(entered);
    const isInName = path.pieces.slice(index + 1).every((rest) => rest.kind === 'hole' || !/[\\/]/.test(rest.text));
    if (isAccount && isInName) {
      report({ span: node, message: 'An account is named DOMAIN\\user, and the backslash starts a folder that is not meant.' });
    } else if (/\.TimeOfDay$/i.test(entered)) {
      report({ span: node, message: 'TimeOfDay gives text such as 22:41:53.1234567, and Windows allows no colon in a name.' });
    }
  }
}
