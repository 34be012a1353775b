import { known, textFrom } from './text';
import { optionsOf, type Text, type Value } from './value';

const maxItems = 8;

/** The strings that a value stands for where text is expected: its alternatives, a list's items, an object's path. */
export function stringsOf(value: Value): Text[] {
  return optionsOf(value).flatMap((option): Text[] => {
    switch (option.kind) {
      case 'text':
        return [option];
      case 'hole':
        return [textFrom(option)];
      case 'item':
      case 'pathInfo':
        return [option.path];
      case 'list':
        return option.items.slice(0, maxItems).flatMap((item) => (item.kind === 'list' ? [] : stringsOf(item)));
      default:
        return [];
    }
  });
}

/** The one string that a value is known to be. */
export function constantOf(value: Value | undefined): string | undefined {
  return value?.kind === 'text' ? known(value) : undefined;
}

/** The alternatives of a value that are strings. */
export function textsOf(value: Value): Text[] {
  if (value.kind === 'text') return [value];
  return value.kind === 'choice' ? value.options.filter((option) => option.kind === 'text') : [];
}
