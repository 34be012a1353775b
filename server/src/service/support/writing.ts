// Writing paths into a script, so that each character of a name stays a character of that name.
import type { Analysis } from '../../evaluate/facts/facts';
import type { Edit } from '../../rules/rule';
import { ancestorsOf, escapeInQuotes, operandOf, quote, replaceNode } from '../../rules/fixing/edits';
import { perObject } from '../../evaluate/facts/memo';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Script, Source, StringLiteral, Template, TemplateText } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { placeholdersAsLetters } from '../../units/pasting';
import type { Wildcards } from './usage';

export type Written = StringLiteral | TemplateText;
export type Separator = '\\' | '/';

export function separatorIn(text: string): Separator | undefined {
  return /[\\/]/.exec(text)?.[0] as Separator | undefined;
}

/** The separator of `sample`, else one that works on every target, else the one that the script puts after its variables. */
export function separatorFor(analyses: readonly Analysis[], sample = ''): Separator {
  const own = separatorIn(sample);
  if (own) return own;
  if (analyses.some(({ target }) => target === 'pwsh-unix')) return '/';
  return analyses[0] ? habitOf(analyses[0].script.source) : '\\';
}

const habitOf = perObject(({ text }: Source) => separatorIn(/\$\w+([\\/])[\w.]/.exec(text)?.[1] ?? '') ?? '\\');

/** A name as its readers must be given it. Undefined where they disagree about its brackets. */
export function nameFor(name: string, wildcards: Wildcards): string | undefined {
  if (wildcards === 'never' || !/[[\]]/.test(name)) return name;
  return wildcards === 'always' ? name.replace(/[[\]`]/g, '`$&') : undefined;
}

/** Whether the characters mean themselves in a word without quotes. */
export function isPlain(text: string): boolean {
  return /^[\p{L}\p{N}_.\\/:*?~+=%^-]*$/u.test(text);
}

/** A word that starts like a number or a parameter would be read as one. */
export function isPlainWord(text: string): boolean {
  return isPlain(text) && /^(?:[\p{L}_\\/~*]|\.(?!\d))/u.test(text);
}

export function doubleQuoted(text: string): string {
  return `"${escapeInQuotes(text)}"`;
}

/** `"$PSScriptRoot\route"`; the route has forward slashes. */
export function anchored(route: string, separator: Separator): string {
  return route === '' ? '$PSScriptRoot' : `"$PSScriptRoot${separator}${escapeInQuotes(route.replaceAll('/', separator))}"`;
}

export function withoutParentheses(node: Node): Node {
  if (node.kind === 'parentheses') return withoutParentheses(node.inner);
  const [statement, other] = node.kind === 'subexpression' ? node.statements : [];
  return statement && !other ? withoutParentheses(statement) : node;
}

/** The pieces of text that are written inside an expression, without the names of commands and members. */
export function literalsIn(node: Node): Written[] {
  const found: Written[] = [];
  const names = new Set<Node>();
  walk(node, (inner) => {
    if (inner.kind === 'command') names.add(inner.name);
    if (inner.kind === 'member' || inner.kind === 'invocation') names.add(inner.member);
    if ((inner.kind === 'string' || inner.kind === 'templateText') && !names.has(inner)) found.push(inner);
    return inner.kind !== 'scriptBlock';
  });
  return found;
}

export function writtenIn(node: Node): string {
  return literalsIn(node)
    .map(({ value }) => value)
    .join('');
}

/** Puts a string's code in a node's place, unless the node is being assigned. */
export function replaceValue(script: Script, node: Node, code: string | undefined): Edit | undefined {
  const outer = [node, ...ancestorsOf(script, node)].find(
    (one) => one.kind === 'assignment' || !(one === node || one.kind === 'cast' || one.kind === 'array'),
  );
  const isAssigned = outer?.kind === 'assignment' && (outer === node || contains(outer.left, node));
  return isAssigned ? undefined : replaceNode(script, node, code, 'value');
}

/** The string or template that a piece of text is written in, unless that is a here-string. */
export function holderOf(script: Script, written: Written): StringLiteral | Template | undefined {
  const holder = written.kind === 'string' ? written : ancestorsOf(script, written)[0];
  return (holder?.kind === 'string' || holder?.kind === 'template') && !holder.quoting.startsWith('here') ? holder : undefined;
}

/** Gives pieces of text new values, in their own quoting where that can hold them. Undefined if one cannot be rewritten. */
export function rewrite(script: Script, values: ReadonlyMap<Written, string>): Edit[] | undefined {
  const holders = new Set(
    [...values].filter(([written, value]) => written.value !== value).map(([written]) => holderOf(script, written)),
  );
  const edits = [...holders]
    .map((holder) => {
      if (holder?.kind === 'string') return [rewriteString(script, holder, values.get(holder) ?? holder.value)];
      return holder ? rewriteTemplate(script, holder, values) : [undefined];
    })
    .flat();
  return edits.every((edit) => edit !== undefined) ? edits : undefined;
}

function rewriteString(script: Script, node: StringLiteral, value: string): Edit | undefined {
  if (node.quoting !== 'bare') return { span: node, text: node.quoting === 'double' ? doubleQuoted(value) : quote(value) };
  if (isPlainWord(placeholdersAsLetters(node, value))) return { span: node, text: value };
  // The name after `using module` is not part of the tree.
  return ancestorsOf(script, node).length > 0
    ? replaceNode(script, node, quote(value), 'value')
    : { span: node, text: quote(value) };
}

function rewriteTemplate(script: Script, node: Template, values: ReadonlyMap<Written, string>): (Edit | undefined)[] {
  const parts = node.parts.map((part) =>
    part.kind === 'templateText' ? { ...part, value: values.get(part) ?? part.value } : part,
  );
  const changes = node.parts.flatMap((part, index) => {
    const value = part.kind === 'templateText' ? values.get(part) : undefined;
    return part.kind !== 'templateText' || value === undefined || value === part.value
      ? []
      : [{ part, value, before: node.parts[index - 1] }];
  });
  // Text straight after a variable could become part of its name.
  const fitsInPlace = changes.every(
    ({ part, value, before }) =>
      (before?.kind !== 'variable' || /^[\\/]/.test(value)) &&
      (node.quoting === 'double' ||
        (textOf(part) === part.value && (before ? isPlain : isPlainWord)(placeholdersAsLetters(part, value)))),
  );
  if (fitsInPlace) return changes.map(({ part, value }) => ({ span: part, text: escapeInQuotes(value) }));
  return [replaceNode(script, node, operandOf({ ...node, quoting: 'bare', parts }), 'value')];
}
