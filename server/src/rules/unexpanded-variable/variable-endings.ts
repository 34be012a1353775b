// Text after a variable that was meant as a part of it.
import type { Argument } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Node, Span, TemplateText, Variable } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { literal, writtenSpan } from '../../values/text';
import type { Hole } from '../../values/value';
import type { Report, RuleContext } from '../rule';
import { ancestorsOf, fix, insertAt } from '../fixing/edits';
import { textsOf } from '../support/values';
import { show } from '../support/wording';
import { pathWith } from '../support/path-flow';
import { interpolate, spanning } from '../fixing/rewriting';

const pathProperties =
  /^\.(FullName|BaseName|Name|DirectoryName|Directory|Parent|Extension|Path|ProviderPath|PSPath|PSChildName|LastWriteTime|CreationTime|ToString|Trim\w*|Replace)\b/i;
const recordProperties = /^\.([A-Z]\w*)?(Name|Path|Folder|Dir|Directory|Root|Location|Id|ID)(?=[\\/_]|\.[a-z]+$|$)/;
const dateProperties = /^\.(Year|Month|Day|Hour|Minute|Ticks)\b/i;
const endsInExtension = /^\.([a-z\d]{1,6}|[A-Z\d]{1,4})$/;
const fileExtension = /^\.([a-z\d]{1,6}|[A-Z\d]{1,4})\b/;

export function mayBeSuffix(part: Argument, { scope, key }: Variable, { value }: TemplateText): boolean {
  return scope === 'env' || key === 'env' || accessAfter(part, value) !== undefined;
}

export function checkSuffix({ analysis, report }: RuleContext, part: Argument, variable: Variable, next: TemplateText): void {
  const name = textOf(variable);
  if (variable.scope === 'env') {
    const suffix =
      variable.key.endsWith('programfiles') && /^\(x86\)/i.test(next.value)
        ? writtenSpan(literal(next.value, next), 5)
        : undefined;
    if (suffix && !name.endsWith('}')) report(quotedX86(spanning(variable, suffix)));
    return;
  }
  const dotted = variable.key === 'env' && !variable.scope ? /^\.(\w+)(?=[\\/])/.exec(next.value) : null;
  const mistyped = dotted && isUnset(part) ? writtenSpan(literal(next.value, next), 1) : undefined;
  if (dotted && mistyped) {
    return report({
      span: spanning(variable, mistyped),
      message: `An environment variable is written with a colon, so this is an empty $env and the text ${dotted[0]}.`,
      fixes: [fix(`Write $env:${dotted[1]}`, false, { span: mistyped, text: ':' })],
    });
  }
  const access = accessAfter(part, next.value);
  const written = access === undefined ? undefined : writtenSpan(literal(next.value, next), access.length);
  const found = written && !name.endsWith('}') ? pathWith(analysis, next) : undefined;
  if (!written || !found) return;
  const span = spanning(variable, written);
  report({
    span,
    message: `Inside a string only ${name} is expanded, and ${access} stays as text, so the path is ${show(analysis, found.path)}.`,
    related: [{ span: found.node, message: 'It is used as a path here.' }],
    fixes: [fix(`Write $(${excerpt(span, 40)})`, false, insertAt(span, span.start, '$('), insertAt(span, span.end, ')'))],
  });
}

function isUnset({ value }: Argument): boolean {
  const first = textsOf(value)[0]?.pieces[0];
  return first?.kind === 'hole' && first.reason === 'unset';
}

/** The properties, call or index at the start of the text, if the variable before it holds something that has them. */
function accessAfter({ node, value }: Argument, text: string): string | undefined {
  if (text.startsWith('[')) return /^\[(-?\d+|'\w+')\](?=[\\/.]|$)/.exec(text)?.[0];
  const [first, second] = textsOf(value)[0]?.pieces ?? [];
  // Only a table or another object turns into an unknown right at the variable; its text is never wanted in a path.
  const isObject =
    first?.kind === 'hole' &&
    first.form === undefined &&
    ((first.origin === node && first.reason === 'operation') || (!second && isRecord(first) && !endsInExtension.test(text)));
  const isUnknown = first?.kind === 'hole' && !second && first.form === undefined && first.parameter?.type !== 'system.string';
  const mayHaveIt = first?.via?.as === 'string' || isUnknown || /^\.\w+\(/.test(text);
  const isDatePart = first?.kind === 'hole' && first.role === 'date' && first.name === '' && dateProperties.test(text);
  if (!isObject && !isDatePart && !(mayHaveIt && pathProperties.test(text)) && !(isUnknown && recordProperties.test(text)))
    return undefined;
  // `$stem.name` and `$unit.path` may be names of files.
  if (!isObject && !first?.via && /^\.(name|path|parent|directory|extension)$/.test(text)) return undefined;
  let access = /^\.[a-z_]\w*(\([^()]*\))?/i.exec(text)?.[0] ?? '';
  for (let more = access; more && !fileExtension.test(text.slice(access.length)); access += more) {
    more = /^\.[a-z_]\w*(\([^()]*\))?/i.exec(text.slice(access.length))?.[0] ?? '';
  }
  return access === '' || text.charAt(access.length) === '(' ? undefined : access;
}

/** A row of a table or a parsed document, as opposed to one of its properties, which has a name. */
function isRecord({ reason, name, origin, source }: Hole): boolean {
  return (
    reason === 'command' &&
    name === '' &&
    !source &&
    origin !== undefined &&
    /^(import-(csv|powershelldatafile)|convertfrom-(json|csv|stringdata))\b/i.test(textOf(origin))
  );
}

/** Outside quotes, the parentheses run a command called `x86`. */
export function checkBareX86({ analysis: { script }, report }: RuleContext, node: Node): void {
  const [parentheses, command] = ancestorsOf(script, node);
  if (!parentheses || command?.kind !== 'command') return;
  const words = [command.name, ...command.elements];
  const variable = words.find(({ end }) => end === parentheses.start);
  const rest = words.find(({ start }) => start === parentheses.end);
  if (variable?.kind !== 'variable' || variable.scope !== 'env') return;
  const span = spanning(variable, rest ?? parentheses);
  report({
    span,
    message: `The variable's name ends before (x86), which is then run as a command.`,
    fixes: [
      fix('Put the whole name in braces', true, {
        span,
        text: `"\${${textOf(variable).slice(1)}(x86)}${interpolate(rest ? [rest] : []).slice(1)}`,
      }),
    ],
  });
}

function quotedX86(span: Span): Report {
  const name = textOf(span).slice(1);
  return {
    span,
    message: `Only $${name.slice(0, -5)} is expanded, and (x86) follows it as text, without the space that the real folder has.`,
    fixes: [fix('Put the whole name in braces', false, { span, text: `\${${name}}` })],
  };
}
