const maxRemembered = 2000;

/** Wraps a function of a string that is asked the same over and over. It starts afresh when full, so that memory stays flat. */
export function remembering<T>(compute: (key: string) => T): (key: string) => T {
  const answers = new Map<string, T>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as T;
    if (answers.size >= maxRemembered) answers.clear();
    const answer = compute(key);
    // A slice keeps the whole script that it was cut from alive; its copy does not.
    answers.set(` ${key}`.slice(1), answer);
    return answer;
  };
}
