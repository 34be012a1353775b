import { setTimeout as pause } from 'node:timers/promises';

/** Tries an assertion until it holds, and gives its result. The limit only ends a test that has failed. */
export async function eventually(assertion, limit = 30_000) {
  const deadline = Date.now() + limit;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(25);
    }
  }
}
