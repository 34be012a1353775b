/** Work that stops now and then, so that an editor's requests can be answered meanwhile. */
export type Steps<T> = Generator<void, T>;

export function completed<T>(steps: Steps<T>): T {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
