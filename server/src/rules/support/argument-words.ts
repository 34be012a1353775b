import type { CommandCall } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Command, Node, Span } from '../../syntax/tree';
import { looksLikePath } from '../../values/path-facts';
import { textsOf } from './values';

export interface BrokenArgument {
  readonly span: Span;
  readonly message: string;
  readonly title: string;
  /** The argument as it was meant. */
  readonly repair: string | undefined;
}

/** A command's arguments with `-Name:` taken off; a parameter without an argument stays as it is. */
export type Elements = readonly Command['elements'][number][];

export type Shape = (call: CommandCall, elements: Elements, index: number) => BrokenArgument | undefined;

export function isBare(node: Node | undefined, pattern: RegExp): boolean {
  return (node?.kind === 'string' || node?.kind === 'template') && node.quoting === 'bare' && pattern.test(textOf(node));
}

export function touches(left: Span | undefined, right: Span | undefined): boolean {
  return left !== undefined && left.end === right?.start;
}

export function takesPath({ binding, cmdlet }: CommandCall, element: Node): boolean {
  for (const { node, parameter } of cmdlet ? (binding?.bound.values() ?? []) : []) {
    if (node !== element) continue;
    return (
      parameter.path !== undefined ||
      /childpath$|^newname$/.test(parameter.key) ||
      (parameter.key === 'name' && /^(new-item|import-module)$/.test(cmdlet?.key ?? ''))
    );
  }
  return false;
}

export function holdsPath({ words }: CommandCall, element: Node): boolean {
  const value = words.find(({ argument }) => argument?.node === element)?.argument?.value;
  return value !== undefined && (value.kind === 'item' || value.kind === 'pathInfo' || textsOf(value).some(looksLikePath));
}
