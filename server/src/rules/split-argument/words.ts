// The words of a command, as argument mode has cut them.
import type { CommandCall } from '../../evaluate/facts/facts';
import type { Node, Span } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { looksLikePath } from '../../values/path-facts';
import { holeMark } from '../../values/text';

/** The value of a string, with a mark for each variable in it. */
export function spellingOf(node: Node | undefined): string {
  if (node?.kind === 'template') return node.parts.map((part) => (part.kind === 'templateText' ? part.value : holeMark)).join('');
  return node?.kind === 'string' ? node.value : '';
}

export function isQuoted(node: Node | undefined): boolean {
  return (node?.kind === 'string' || node?.kind === 'template') && node.quoting !== 'bare';
}

export function isBare(node: Node | undefined, pattern: RegExp): boolean {
  return (node?.kind === 'string' || node?.kind === 'template') && node.quoting === 'bare' && pattern.test(spellingOf(node));
}

export function touches(left: Span | undefined, right: Span | undefined): boolean {
  return left !== undefined && left.end === right?.start;
}

export function takesPath({ binding, cmdlet, key }: CommandCall, word: Node): boolean {
  const parameter = cmdlet && [...(binding?.bound.values() ?? [])].find(({ node }) => node === word)?.parameter;
  if (!parameter) return false;
  const isName = parameter.key === 'name' && (key === 'new-item' || key === 'import-module');
  return parameter.path !== undefined || isName || /childpath$|^newname$/.test(parameter.key);
}

export function holdsPath({ words }: CommandCall, word: Node): boolean {
  const value = words.find(({ argument }) => argument?.node === word)?.argument?.value;
  return value !== undefined && stringsOf(value).some(looksLikePath);
}
