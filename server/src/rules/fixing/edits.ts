import { occurrencesIn } from '../../evaluate/facts/variables';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Script, Span, Template } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import type { Literal } from '../../values/value';
import type { Edit, Fix, Report } from '../rule';

/**
 * What new code is, which decides where it needs parentheses: `value` is a variable, a quoted string, or a member or
 * call on one; `typed` starts with `[`; `operation` has an operator at its top; `command` is a command or pipeline.
 */
export type Shape = 'value' | 'typed' | 'operation' | 'command';

/** A fix, or none if one of its edits could not be made. */
export function fix(title: string, safe: boolean, ...edits: readonly (Edit | undefined)[]): Fix | undefined {
  const made = edits.filter((edit) => edit !== undefined);
  return made.length === edits.length && made.length > 0 ? { title, safe, edits: made } : undefined;
}

/** The first report's fix, with the edits of the others that the same fix mends. */
export function fixOfAll(reports: readonly Pick<Report, 'fixes'>[]): Fix | undefined {
  const [own, ...others] = reports.map(({ fixes }) => fixes?.[0]);
  if (!own) return undefined;
  const alike = [own, ...others.flatMap((one) => (one?.title === own.title ? one : []))];
  const edits = alike.flatMap((one) => one.edits).sort((a, b) => a.span.start - b.span.start);
  const isApart = ({ span }: Edit, index: number): boolean => {
    const before = edits[index - 1]?.span;
    return !before || (span.start >= before.end && span.start > before.start);
  };
  return { title: own.title, safe: alike.every(({ safe }) => safe), edits: edits.filter(isApart) };
}

export function insertAt({ source }: Span, offset: number, text: string): Edit {
  return { span: { source, start: offset, end: offset }, text };
}

/** The node's ancestors, the nearest first. */
export function ancestorsOf(script: Script, node: Node): Node[] {
  if (node.source !== script.source) return [];
  const chain = nodesAt(script.body, node.start, node.end);
  const index = chain.indexOf(node);
  return index >= 0 ? chain.slice(0, index).reverse() : [];
}

/** A single-quoted string. PowerShell ends one at a typographic quote too. */
export function quote(text: string): string {
  return `'${text.replace(/['\u2018-\u201B]/g, '$&$&')}'`;
}

/** Text as it must stand inside double quotes. */
export function escapeInQuotes(text: string): string {
  return text
    .replace(/[`$"\u201C-\u201E]/g, '`$&')
    .replaceAll('\n', '`n')
    .replaceAll('\r', '`r');
}

/** A bare word such as `$root\logs` in double quotes, with `code` in the place of one part if that is given. */
function quoteWord({ parts }: Template, replaced?: Node, code?: string): string {
  return `"${parts
    .map((part, index) => {
      if (part === replaced) return `$(${code})`;
      if (part.kind === 'templateText') return escapeInQuotes(part.value);
      const next = parts[index + 1];
      const runsOn =
        part.kind === 'variable' && next?.kind === 'templateText' && /^[\w:?]/.test(next.value) && !textOf(part).endsWith('}');
      return runsOn ? `\${${textOf(part).slice(1)}}` : textOf(part);
    })
    .join('')}"`;
}

/** The node as one operand: something that `.Member` can follow, and that can stand as an argument of a method. */
export function operandOf(node: Node): string | undefined {
  switch (node.kind) {
    case 'string':
      return node.quoting === 'bare' ? quote(node.value) : textOf(node);
    case 'template':
      return node.quoting === 'bare' ? quoteWord(node) : textOf(node);
    case 'variable':
      return node.splatted ? undefined : textOf(node);
    case 'member':
    case 'invocation':
    case 'index':
    case 'parentheses':
    case 'subexpression':
    case 'arrayExpression':
      return textOf(node);
    case 'number':
    case 'cast':
    case 'binary':
    case 'unary':
    case 'ternary':
    case 'array':
    case 'command':
    case 'pipeline':
      return `(${textOf(node)})`;
    default:
      return undefined;
  }
}

/** The node as one argument of a command. */
export function argumentOf(node: Node): string | undefined {
  const operand = operandOf(node);
  return operand?.startsWith('[') ? `(${operand})` : operand;
}

/** Puts code in a node's place, with the parentheses or `$( )` that the place needs. */
export function replaceNode(script: Script, node: Node, code: string | undefined, shape: Shape): Edit | undefined {
  const [parent, grandparent] = ancestorsOf(script, node);
  if (
    code === undefined ||
    !parent ||
    node.kind === 'templateText' ||
    (node.kind === 'variable' && (node.splatted || (parent.kind === 'parameter' && parent.variable === node)))
  )
    return undefined;
  const edit = (text: string): Edit => ({ span: node, text });
  const enclosed = (isNeeded: boolean): Edit => edit(isNeeded ? `(${code})` : code);
  switch (parent.kind) {
    // A bare word that starts with `$( )` would end there.
    case 'template':
      return parent.quoting === 'bare' ? { span: parent, text: quoteWord(parent, node, code) } : edit(`$(${code})`);
    case 'command':
      // A command's name is a string only after `&` or `.`.
      if (parent.name === node && !parent.operator) return edit(`& ${shape === 'value' ? code : `(${code})`}`);
      return enclosed(shape !== 'value');
    case 'commandParameter':
    case 'redirection':
      return enclosed(shape !== 'value');
    case 'array':
      return enclosed(
        shape !== 'value' && (shape !== 'typed' || grandparent?.kind === 'command' || grandparent?.kind === 'commandParameter'),
      );
    case 'member':
    case 'index':
    case 'invocation':
      return enclosed(shape === 'command' || (shape === 'operation' && (parent.receiver === node || code.includes(','))));
    case 'binary':
    case 'unary':
    case 'cast':
    case 'ternary':
      return enclosed(shape === 'command' || shape === 'operation');
    case 'parameter':
    case 'property':
    case 'redirected':
      return enclosed(shape === 'command' || (shape === 'operation' && code.includes(',')));
    case 'pipeline':
      return parent.stages[0] === node || shape === 'command' ? edit(code) : undefined;
    case 'assignment':
      return parent.left === node ? undefined : edit(code);
    case 'switch':
      return enclosed(parent.subject !== node && shape !== 'value');
    case 'foreach':
      return parent.variable === node ? undefined : edit(code);
    default:
      return edit(code);
  }
}

/** Adds `.Member` or `.Method()` to a node. */
export function appendMember(script: Script, node: Node, member: string): Edit | undefined {
  const operand = operandOf(node);
  return replaceNode(script, node, operand && `${operand}.${member}`, operand?.startsWith('[') ? 'typed' : 'value');
}

/** Whether a literal can be edited where it was written: it lies in `node`, or reaches it through variables that nothing else reads. */
export function isOnlyFor(script: Script, literal: Literal, node: Node): boolean {
  let written: Node | undefined = literal.origin;
  for (let hops = 0; written && hops < 4; hops++) {
    if (contains(node, written)) return true;
    const ancestors = ancestorsOf(script, written);
    const holder = ancestors.find(
      ({ kind }) =>
        kind === 'assignment' || kind === 'parameter' || kind === 'hashtable' || kind === 'scriptBlock' || kind === 'foreach',
    );
    const target =
      holder?.kind === 'assignment'
        ? holder.left
        : holder?.kind === 'parameter' || holder?.kind === 'foreach'
          ? holder.variable
          : undefined;
    const variable = target?.kind === 'cast' ? target.operand : target;
    if (variable?.kind !== 'variable' || (variable.scope !== undefined && variable.scope !== 'script')) return false;
    const mentions = (occurrencesIn(script).get(variable.key) ?? []).map((one) => one.variable);
    written = mentions.length === 2 ? mentions.find((other) => other !== variable) : undefined;
  }
  return false;
}
