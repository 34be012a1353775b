import { remembering } from './remembering';

const maxKeys = 20_000;

/** A name in lower case. Each is kept once, in the form that V8 compares and looks up fastest: that of a property's name. */
export const keyOf = remembering((name) => asPropertyName(name.toLowerCase()), maxKeys);

function asPropertyName(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}
