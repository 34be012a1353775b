import type { Value } from './value';

/** What `if` makes of a value; `undefined` where that cannot be told. */
export function truthOf(value: Value): boolean | undefined {
  switch (value.kind) {
    case 'null':
      return false;
    case 'boolean':
      return value.value;
    case 'number':
      return value.value !== 0;
    case 'text':
      if (value.pieces.length === 0) return false;
      return value.pieces.some((piece) => piece.kind === 'literal' || piece.mayBeEmpty === false) || undefined;
    case 'hole':
    case 'length':
      return undefined;
    case 'list': {
      const [first] = value.items;
      if (value.open || (value.items.length === 1 && first?.kind === 'list')) return undefined;
      return first ? value.items.length > 1 || truthOf(first) : false;
    }
    case 'choice': {
      const [first, ...rest] = value.options.map(truthOf);
      return rest.every((other) => other === first) ? first : undefined;
    }
    case 'instance':
      if (value.type === 'enum')
        return value.properties?.has('value__') ? truthOf(value.properties.get('value__') as Value) : undefined;
      if (value.content?.value?.kind === 'list' && /^system\.collections\.(arraylist|list)/.test(value.type))
        return truthOf(value.content.value);
      return value.content || value.type === 'system.datetime' ? undefined : true;
    case 'table':
    case 'item':
    case 'pathInfo':
    case 'code':
    case 'type':
      return true;
  }
}
