// Each mends the string where it was written, so that all its uses get the same path.
import type { Script, StringLiteral, TemplateText } from '../../syntax/tree';
import { writtenSpan } from '../../values/text';
import type { Literal } from '../../values/value';
import { ancestorsOf, escapeInQuotes, fix, insertAt, replaceNode } from '../fixing/edits';
import type { Fix } from '../rule';

export const percentVariable = /%(?:env:)?([a-z_]\w{2,}(?:\(x86\))?)%|%~dp0/gi;

/** These would not parse in double quotes, or would be the same mistake in another form. */
const unfitForDoubleQuotes =
  /\$(?!env:|script:|global:|using:)\w+:|\$\w+\.[A-Z]|\$env:ProgramFiles\(|\$\{[^}]*$|\$\([^)]*$|["`\u201C-\u201E]/;

export function doubleQuotesFix(origin: StringLiteral): Fix | undefined {
  if (origin.quoting !== 'single' || unfitForDoubleQuotes.test(origin.value)) return undefined;
  return fix('Use double quotes', false, { span: origin, text: `"${origin.value}"` });
}

export function environmentFix(script: Script, origin: StringLiteral | TemplateText): Fix | undefined {
  // A profile need not lie in C:\Users, or bear its user's name.
  const value = origin.value.replace(/^C:\\Users\\%USERNAME%/i, '%USERPROFILE%');
  let [code, from] = ['', 0];
  for (const { 0: whole, 1: name, index } of value.matchAll(percentVariable)) {
    const variable = name === undefined ? 'PSScriptRoot' : `env:${name}`;
    const rest = name === undefined && !/^[\\/]/.test(value.slice(index + whole.length)) ? '\\' : '';
    const needsBraces = variable.includes('(') || (!rest && /^[\w:?]/.test(value.slice(index + whole.length)));
    code += `${escapeInQuotes(value.slice(from, index))}$${needsBraces ? `{${variable}}` : variable}${rest}`;
    from = index + whole.length;
  }
  code += escapeInQuotes(value.slice(from));
  const title = "Use PowerShell's own variable";
  if (origin.kind === 'string')
    return origin.quoting.startsWith('here') ? undefined : fix(title, false, replaceNode(script, origin, `"${code}"`, 'value'));
  const [template] = ancestorsOf(script, origin);
  return template?.kind === 'template' && template.quoting === 'double'
    ? fix(title, false, { span: origin, text: code })
    : undefined;
}

export function insertionFix(piece: Literal, match: RegExpExecArray, before: string, after: string): Fix | undefined {
  const span = writtenSpan(piece, match.index + match[0].length);
  if (!span || (piece.origin?.kind === 'string' && piece.origin.quoting !== 'double')) return undefined;
  const closing = after ? [insertAt(span, span.end, after)] : [];
  return fix(`Write ${before}${match[0]}${after}`, false, insertAt(span, span.start + match.index, before), ...closing);
}
