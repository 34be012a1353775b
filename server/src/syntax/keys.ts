import { interned, remembering } from './remembering';

const maxKeys = 20_000;

/** A name in lower case, in the form that V8 compares and looks up fastest. */
export const keyOf = remembering((name) => interned(name.toLowerCase()), maxKeys);

/** A function's or variable's name without a qualifier such as `global:`. */
export function unqualified(name: string): string {
  return name.replace(/^\w+:/, '');
}
