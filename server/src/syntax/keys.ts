const maxKeys = 20_000;

const keys = new Map<string, string>();

/** A name in lower case. Each is kept once, in the form that V8 compares and looks up fastest: that of a property's name. */
export function keyOf(name: string): string {
  let key = keys.get(name);
  if (key === undefined) {
    if (keys.size >= maxKeys) keys.clear();
    keys.set(asPropertyName(name), (key = asPropertyName(name.toLowerCase())));
  }
  return key;
}

/** It is also a copy, whereas a slice would keep its whole script alive. */
export function asPropertyName(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}
