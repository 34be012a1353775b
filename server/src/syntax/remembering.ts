/** Wraps a function of a string that is asked the same over and over. It starts afresh when full, so that memory stays flat. */
export function remembering<T>(compute: (key: string) => T, maxRemembered = 5000): (key: string) => T {
  const answers = new Map<string, T>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as T;
    if (answers.size >= maxRemembered) answers.clear();
    const answer = compute(key);
    answers.set(copyOf(key), answer);
    return answer;
  };
}

/** A slice keeps the whole script that it was cut from alive; its copy does not. V8 copies a short one by itself. */
function copyOf(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}
