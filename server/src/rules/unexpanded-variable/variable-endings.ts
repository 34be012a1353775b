// Text after a variable that was meant as a part of it.
import { type Consumer, consumerOf, pathUsesOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Argument, Join } from '../../evaluate/facts/facts';
import { perPart } from '../../evaluate/facts/memo';
import { callsAt, callsOf } from '../../evaluate/facts/selection';
import { maxOccurrences, occurrencesIn } from '../../evaluate/facts/variables';
import { textOf } from '../../syntax/positions';
import type { Node, TemplateText, Variable } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { literal, writtenSpan } from '../../values/text';
import type { Hole } from '../../values/value';
import { fix, insertAt } from '../fixing/edits';
import { interpolate, spanning } from '../fixing/rewriting';
import type { RuleContext } from '../rule';
import { show } from '../support/wording';
import { pathLiteralsOf } from './path-literals';

const pathProperties =
  /^\.(FullName|BaseName|Name|DirectoryName|Directory|Parent|Extension|Path|ProviderPath|PSPath|PSChildName|LastWriteTime|CreationTime|ToString|Trim\w*|Replace)\b/i;
const recordProperties = /^\.([A-Z]\w*)?(Name|Path|Folder|Dir|Directory|Root|Location|Id|ID)(?=[\\/_]|\.[a-z]+$|$)/;
const dateProperties = /^\.(Year|Month|Day|Hour|Minute|Ticks)\b/i;
const endsInExtension = /^\.([a-z\d]{1,6}|[A-Z\d]{1,4})$/;
const fileExtension = /^\.([a-z\d]{1,6}|[A-Z\d]{1,4})\b/;

interface Ending {
  readonly part: Argument;
  readonly variable: Variable;
  readonly next: TemplateText;
  readonly join: Join;
}

/** Text right after a variable that reads as a property, a call or an index. */
const endings = perPart(({ joins }, { script }) =>
  joins
    .filter(({ node }) => node.kind === 'template' && node.source === script.source)
    .flatMap((join) =>
      join.parts.flatMap((part, index): Ending[] => {
        const [variable, next] = [part.node, join.parts[index + 1]?.node];
        // A name in braces is longer than its spelling, and ends where its author meant it to.
        const isOpen =
          variable.kind === 'variable' &&
          variable.end - variable.start === variable.name.length + (variable.scope?.length ?? -1) + 2;
        return isOpen && next?.kind === 'templateText' && /^[.([]/.test(next.value) ? [{ part, variable, next, join }] : [];
      }),
    ),
);

export function checkVariableEndings(context: RuleContext): void {
  for (const ending of endings(context.analysis)) {
    if (ending.variable.scope === 'env') checkX86(context, ending);
    else if (ending.variable.key === 'env') checkDottedEnvironment(context, ending);
    else checkAccess(context, ending);
  }
  for (const { node } of callsOf(context.analysis, 'x86')) checkBareX86(context, node);
}

function checkX86({ report }: RuleContext, { variable, next }: Ending): void {
  const isGlued = ['programfiles', 'commonprogramfiles'].includes(variable.key) && /^\(x86\)/i.test(next.value);
  const suffix = isGlued ? writtenSpan(literal(next.value, next), 5) : undefined;
  if (!suffix) return;
  const span = spanning(variable, suffix);
  report({
    span,
    message: `Only ${textOf(variable)} is expanded, and (x86) follows it as text, without the space that the real folder has.`,
    fixes: [fix('Put the whole name in braces', false, { span, text: `\${${textOf(span).slice(1)}}` })],
  });
}

/** Outside quotes, the parentheses run a command called `x86`. */
function checkBareX86({ analysis, report }: RuleContext, node: Node): void {
  const { node: command, given } = consumerOf(analysis, node);
  const words = command.kind === 'command' ? [command.name, ...command.elements] : [];
  const variable = words.find(({ end }) => end === given.start);
  const rest = words.find(({ start }) => start === given.end);
  if (variable?.kind !== 'variable' || variable.scope !== 'env') return;
  const span = spanning(variable, rest ?? given);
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

function checkDottedEnvironment({ report }: RuleContext, { part, variable, next }: Ending): void {
  const [dotted, name] = /^\.(\w+)(?=[\\/])/.exec(next.value) ?? [];
  const first = stringsOf(part.value)[0]?.pieces[0];
  const dot =
    dotted && first?.kind === 'hole' && first.reason === 'unset' ? writtenSpan(literal(next.value, next), 1) : undefined;
  if (!dot) return;
  report({
    span: spanning(variable, dot),
    message: `An environment variable is written with a colon, so this is an empty $env and the text ${dotted}.`,
    fixes: [fix(`Write $env:${name}`, false, { span: dot, text: ':' })],
  });
}

function checkAccess({ analysis, report }: RuleContext, { part, variable, next, join }: Ending): void {
  const reads = propertyReadsOf(analysis, variable);
  const twin = isPathElsewhere(analysis, reads, next.value);
  const access = accessAfter(analysis, part, next.value, twin || (reads.length > 0 && !endsInExtension.test(next.value)));
  const written = access === undefined ? undefined : writtenSpan(literal(next.value, next), access.length);
  // Wherever the text goes, a backslash after the property shows a path.
  const [path] = twin || next.value.charAt(access?.length ?? 0) === '\\' ? stringsOf(join.result) : [];
  const found = written && (pathLiteralsOf(analysis).get(next) ?? (path && { path, node: join.node }));
  if (!written || !found) return;
  const span = spanning(variable, written);
  report({
    span,
    message: `Inside a string only ${textOf(variable)} is expanded, and ${access} stays as text, so the path is ${show(analysis, found.path)}.`,
    related: [{ span: found.node, message: 'It is used as a path here.' }],
    fixes: [fix(`Write $(${excerpt(span, 40)})`, false, insertAt(span, span.start, '$('), insertAt(span, span.end, ')'))],
  });
}

/** The places where the script reads a property of this variable. A string has only `Length`. */
function propertyReadsOf(analysis: Analysis, { key }: Variable): Consumer[] {
  return (occurrencesIn(analysis.script).get(key) ?? [])
    .slice(0, maxOccurrences)
    .map(({ variable }) => consumerOf(analysis, variable))
    .filter(({ kind, node, name }) => kind === 'member' && node.kind === 'member' && name !== 'length' && name !== 'count');
}

/** Whether the script elsewhere reads the property at the start of the text, and uses it as a path. */
function isPathElsewhere(analysis: Analysis, reads: readonly Consumer[], text: string): boolean {
  const wanted = /^\.(\w+)(?![\w.(])/.exec(text)?.[1]?.toLowerCase();
  return reads.some(
    ({ name, node }) => name === wanted && pathUsesOf(analysis, node).some((use) => use.effect && use.node === node),
  );
}

/** The properties, call or index at the start of the text, if the variable before it holds something that has them. */
function accessAfter(analysis: Analysis, { node, value }: Argument, text: string, hasProperties: boolean): string | undefined {
  if (text.startsWith('[')) return /^\[(-?\d+|'\w+')\](?=[\\/.]|$)/.exec(text)?.[0];
  const [first, second] = stringsOf(value)[0]?.pieces ?? [];
  // Only a table or another object turns into an unknown right at the variable; its text is never wanted in a path.
  const isObject =
    first?.kind === 'hole' &&
    first.form === undefined &&
    ((first.origin === node && first.reason === 'operation') ||
      (!second && ((hasProperties && !first.via) || (isRecord(analysis, first) && !endsInExtension.test(text)))));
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

const recordReaders = new Set([
  'import-csv',
  'import-powershelldatafile',
  'convertfrom-json',
  'convertfrom-csv',
  'convertfrom-stringdata',
]);

/** A row of a table or a parsed document, as opposed to one of its properties, which has a name. */
function isRecord(analysis: Analysis, { reason, name, origin, source }: Hole): boolean {
  return reason === 'command' && name === '' && !source && recordReaders.has(callsAt(analysis, origin)[0]?.key ?? '');
}
