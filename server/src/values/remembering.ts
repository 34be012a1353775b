import { copyOf } from '../syntax/keys';

const maxRemembered = 5000;

/** Wraps a function of a string that is asked the same over and over. It starts afresh when full, so that memory stays flat. */
export function remembering<T>(compute: (key: string) => T): (key: string) => T {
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
