const maxKeys = 20_000;

const keys = new Map<string, string>();

/** A name in lower case. Each is kept once, in the form that V8 compares and looks up fastest: that of a property's name. */
export function keyOf(name: string): string {
  let key = keys.get(name);
  if (key === undefined) {
    if (keys.size >= maxKeys) keys.clear();
    keys.set(copyOf(name), (key = asPropertyName(name.toLowerCase())));
  }
  return key;
}

/** A slice keeps the whole script that it was cut from alive; its copy does not. V8 copies a short one by itself. */
export function copyOf(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

function asPropertyName(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}
