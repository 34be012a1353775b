/** Wraps a function of a string that is asked the same over and over. It starts afresh when full, so that memory stays flat. */
export function remembering<T>(compute: (key: string) => T, maxRemembered = 5000): (key: string) => T {
  const answers = new Map<string, T>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as T;
    if (answers.size >= maxRemembered) answers.clear();
    const answer = compute(key);
    answers.set(interned(key), answer);
    return answer;
  };
}

/** The same text as V8 keeps a property's name: once, compared by its address, and apart from the script that it was cut from. */
export function interned(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}
