import { known, textFrom } from './text';
import { type Text, type Value } from './value';

const maxItems = 8;

/** The strings that a value stands for where text is expected: its alternatives, a list's items, an object's path. */
export function stringsOf(value: Value): Text[] {
  switch (value.kind) {
    case 'text':
      return [value];
    case 'hole':
      return [textFrom(value)];
    case 'item':
    case 'pathInfo':
      return [value.path];
    case 'choice':
      return stringsOfAll(value.options);
    case 'list':
      return stringsOfAll(value.items.slice(0, maxItems).filter(({ kind }) => kind !== 'list'));
    default:
      return [];
  }
}

function stringsOfAll(values: readonly Value[]): Text[] {
  const strings: Text[] = [];
  for (const value of values) {
    if (value.kind === 'text') strings.push(value);
    else strings.push(...stringsOf(value));
  }
  return strings;
}

/** The one string that a value is known to be. */
export function constantOf(value: Value | undefined): string | undefined {
  return value?.kind === 'text' ? known(value) : undefined;
}

/** The name of an enum's member, be it given as a string or as the member itself. */
export function enumNameOf(value: Value | undefined): string | undefined {
  return constantOf(value?.kind === 'instance' ? value.properties?.get('tostring()') : value);
}

/** The alternatives of a value that are strings. */
export function textsOf(value: Value): Text[] {
  if (value.kind === 'text') return [value];
  return value.kind === 'choice' ? value.options.filter((option) => option.kind === 'text') : [];
}
