import type { Argument, CommandCall, MemberUse, Moment, Operation } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import { nodesMatching } from '../../syntax/walk';
import { excerpt } from '../../values/describe';
import { afterPrefix, looksLikePath } from '../../values/path-facts';
import { flatten, holesOf, known, textFrom } from '../../values/text';
import { type Hole, nothing, type Text, type Value } from '../../values/value';
import type { Edit, RuleContext } from '../rule';
import { binds } from '../support/call-facts';
import { fix, operandOf, quote, replaceNode } from '../fixing/edits';
import { isFileName, isPathOrName, isUsedAsPath, stringsOf } from '../support/text-evidence';
import { show } from '../support/wording';

/** Nearly every pattern is written out, and has none of the marks of a path or a wildcard. */
export function mayBeMisread(pattern: Value): boolean {
  if (pattern.kind === 'list') return pattern.items[0] !== undefined && mayBeMisread(pattern.items[0]);
  const only = pattern.kind === 'text' && pattern.pieces.length === 1 ? pattern.pieces[0] : undefined;
  return only?.kind !== 'literal' || /^[.*]|\\$|:\\|\\[a-z]{3}|\(x86|^\\\.$|^\[\.\]$/i.test(only.text);
}

/** `-replace`, `-match` and `-split`. */
export function checkPatternOperator(context: RuleContext, { node, left, right, at }: Operation): void {
  if (node.kind !== 'binary') return;
  if (right.kind !== 'list') return checkPattern(context, node.operator, left, { node: node.right, value: right }, at);
  const written = node.right.kind === 'parentheses' ? node.right.inner : node.right;
  const [value, , options] = right.items;
  const pattern = written.kind === 'array' ? written.elements[0] : undefined;
  if (value && pattern && !options) checkPattern(context, node.operator, left, { node: pattern, value }, at);
}

/** `[regex]::Replace($text, $pattern, …)` and its kin. */
export function checkPatternMethod(context: RuleContext, { node, key, receiver, args: [input, pattern], at }: MemberUse): void {
  if (receiver.kind !== 'type' || !/(^|\.)regex$/.test(receiver.type) || !/^(replace|ismatch|match|matches|split)$/.test(key))
    return;
  if (input && pattern) checkPattern(context, `[regex]::${textOf(node.member)}`, input.value, pattern, at);
}

/** `Where-Object FullName -match …` and `Select-String -Pattern …`. */
export function checkPatternCommand(context: RuleContext, call: CommandCall): void {
  const { key, binding, input, at } = call;
  const isMatching =
    key === 'where-object' ? binds(call, 'match', 'notmatch') : key === 'select-string' && !binds(call, 'simplematch');
  const pattern =
    isMatching && !binding?.incomplete ? binding?.bound.get(key === 'where-object' ? 'value' : 'pattern') : undefined;
  if (pattern && call.cmdlet) checkPattern(context, call.cmdlet.name, input?.value ?? nothing, pattern, at);
}

/** `switch -Regex ($path) { 'C:\Users' { } }`. */
export function checkPatternSwitches({ analysis: { script }, report }: RuleContext): void {
  for (const { flags, clauses } of nodesMatching(script.body, /witch -[Rr]/g, 'switch')) {
    for (const { pattern } of flags.includes('regex') ? clauses : []) {
      if (pattern.kind !== 'string' || faultOfLiteral(pattern.value, nothing) !== backslashes) continue;
      report({
        span: pattern,
        message: `switch -Regex reads ${pattern.value} as a regular expression, in which ${backslashes.words}.`,
      });
    }
  }
}

function checkPattern(context: RuleContext, by: string, subject: Value, pattern: Argument, at: Moment): void {
  const { analysis, report } = context;
  if (pattern.node.source !== analysis.script.source || pattern.value.kind === 'list') return;
  for (const text of stringsOf(pattern.value)) {
    // A lone dot is the usual way to let everything pass a filter.
    if (known(text) === '.' && pattern.node.kind !== 'string' && !/replace|split/i.test(by)) continue;
    const fault = known(text) === undefined ? faultOfPartial(context, text, subject) : faultOfLiteral(flatten(text), subject);
    if (
      !fault ||
      (at.caught && known(text) !== undefined && !stringsOf(subject).some(isPathOrName) && !/^\\$/.test(flatten(text)))
    )
      continue;
    report({
      span: pattern.node,
      severity: fault.isCertain ? 'warning' : 'information',
      message: `${by} reads ${known(text) === undefined ? excerpt(pattern.node, 40) : show(analysis, text)} as a regular expression, in which ${fault.words}.`,
      // A wildcard or a row of alternatives is not meant word for word.
      fixes: [/^\*|\|/.test(known(text) ?? '') ? undefined : fix('Escape it', false, ...escapes(context, pattern, text))],
    });
  }
}

interface Fault {
  readonly words: string;
  readonly isCertain: boolean;
}

const backslashes: Fault = { words: 'each backslash starts an escape, so it fails or does not match', isCertain: true };

function faultOfLiteral(pattern: string, subject: Value): Fault | undefined {
  if (/^\*[\w.]/.test(pattern) && (/^\*\.\w+$/.test(pattern) || stringsOf(subject).some(isPathOrName)))
    return { words: 'a leading * is an error; -like takes wildcards', isCertain: true };
  if (/(?<!\\)\(x86\)(?![?*])/i.test(pattern) && /Program Files \(/i.test(pattern))
    return { words: 'parentheses only group, so it does not match (x86)', isCertain: true };
  if (!pattern.includes('\\')) return faultOfDot(pattern, subject);
  if (/^\^?\\\\[\w-]+(\\[A-Za-z][a-z]{2,}[\w $-]*)+$/.test(pattern)) return backslashes;
  if (/^[A-Z]:\\\w[^()]*\|[A-Z]:\\\w/.test(pattern)) return backslashes;
  if (/(^|[^\\])(\\\\)*\\$/.test(pattern)) return { words: 'a final backslash is an error', isCertain: true };
  if (
    /^\^?[a-z]:\\(?![\\/.]|[sdwSDW][*+?{]?$)[^*+{[|]*$/i.test(pattern) &&
    (/^\^?[A-Z]/.test(pattern) || /\\\w{3}/.test(pattern))
  )
    return backslashes;
  const isRelativePath =
    /^[\w .-]*(\\[A-Za-z][a-z]{2,}[\w .-]*)+$/.test(pattern) && !/\\b$|\\[sd][a-z]+\\[sd]|^\\b(?!in$|uild|ackup)/.test(pattern);
  return isRelativePath && stringsOf(subject).some(looksLikePath) ? backslashes : undefined;
}

function faultOfDot(pattern: string, subject: Value): Fault | undefined {
  if (pattern === '.' && stringsOf(subject).some(isFileName))
    return { words: 'the dot stands for every character', isCertain: true };
  const isExtension = /^\.[a-z]\w{1,3}$/i.test(pattern) && stringsOf(subject).some(isFileName);
  return isExtension
    ? { words: 'the dot stands for any character, so it also matches inside a name', isCertain: false }
    : undefined;
}

function isPathHole({ form, via, role }: Hole): boolean {
  return form === 'full' || (via !== undefined && via.as !== 'name' && role !== 'name');
}

function faultOfPartial({ analysis }: RuleContext, pattern: Text, subject: Value): Fault | undefined {
  const [start] = holesOf(pattern);
  const rest = start && textFrom(...pattern.pieces.slice(pattern.pieces.indexOf(start)));
  // `$env:SystemDrive` is `C:`, which holds nothing special.
  if (!start || !rest || start.name === 'escaped' || /drive$/i.test(start.name)) return undefined;
  const isItsStart =
    start.source === undefined &&
    stringsOf(subject).some(
      (text) => looksLikePath(text) && /^[\\/]/.test(flatten(afterPrefix(text, textFrom(start)) ?? textFrom())),
    );
  if (!isPathHole(start) && !isItsStart) {
    return start.role === 'parameter' && !start.source && isUsedAsPath(analysis, start, 'folder')
      ? { ...backslashes, isCertain: false }
      : undefined;
  }
  // What the user types may be a bare name, which is a sound pattern.
  if (!isPathHole(start) && start.reason === 'command' && /^read-host/i.test(excerpt(start.origin ?? analysis.script.body, 12)))
    return { ...backslashes, isCertain: false };
  return analysis.target === 'pwsh-unix'
    ? { words: 'a + or a bracket in a folder name keeps it from matching', isCertain: false }
    : backslashes;
}

function escapes({ analysis: { script } }: RuleContext, { node }: Argument, text: Text): (Edit | undefined)[] {
  const escape = (operand: string | undefined): string | undefined => operand && `[regex]::Escape(${operand})`;
  if (node.kind === 'string' && !node.value.startsWith('^') && !node.value.endsWith('$')) {
    if (/^(\\|\.\w*)$/.test(node.value))
      return [{ span: node, text: quote(`\\${node.value}${node.value.length > 1 ? '$' : ''}`) }];
    return [replaceNode(script, node, escape(quote(node.value)), 'typed')];
  }
  const isPlainPath = !/[*+?^$|[\]()]|\\[\\.]/.test(flatten(text));
  if (isPlainPath) return [replaceNode(script, node, escape(operandOf(node)), 'typed')];
  // The rest is a real pattern, so only what is put into it is escaped.
  if (node.kind !== 'template' || /(?<!\\)\\[a-z]{3}/i.test(flatten(text))) return [undefined];
  const [variable, more] = node.parts.filter((part) => part.kind !== 'templateText');
  const inner = variable?.kind === 'subexpression' && variable.statements.length === 1 ? variable.statements[0] : variable;
  return [variable && inner && !more ? replaceNode(script, variable, escape(operandOf(inner)), 'typed') : undefined];
}
