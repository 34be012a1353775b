import type { Attribute, Expression, Statement } from './tree';

export function attributesNamed(attributes: readonly Attribute[], key: string): Attribute[] {
  return attributes.filter(({ name }) => name.key.includes(key) && name.key.replace(/^.*\.|attribute$/g, '') === key);
}

export function attributeArguments(attributes: readonly Attribute[], key: string): Expression[] {
  return attributesNamed(attributes, key).flatMap(({ positional }) => positional);
}

/** In lower case. */
export function aliasesIn(attributes: readonly Attribute[]): string[] {
  return attributeArguments(attributes, 'alias')
    .flatMap(stringsIn)
    .map((alias) => alias.toLowerCase());
}

/** The plain strings of a string or a list of them. */
export function stringsIn(node: Statement | undefined): string[] {
  switch (node?.kind) {
    case 'string':
      return [node.value];
    case 'number':
      return [node.source.text.slice(node.start, node.end)];
    case 'array':
      return node.elements.flatMap(stringsIn);
    case 'arrayExpression':
      return node.statements.flatMap(stringsIn);
    case 'parentheses':
      return stringsIn(node.inner);
    default:
      return [];
  }
}
