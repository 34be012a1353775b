// V8's defaults suit a few hot loops. An analysis spreads its time over thousands of functions.

export const engineFlags = [
  // A heap would otherwise grow to four times what is live.
  '--heap-growing-percent=50',
  '--max-inlined-bytecode-size-cumulative=150',
  // Trees outlive a few collections and facts do not, and each change of mind about that throws optimised code away.
  '--no-allocation-site-pretenuring',
  '--no-flush-bytecode',
];

// Set only budgets here: turning one of the optimiser's phases off in a running process can crash V8.
const crowdedFlags = ['--interrupt-budget=250000', '--max-inlined-bytecode-size-cumulative=0'];

/**
 * Gives the function that sets the flags for a check. V8 refuses a code cache that was made under other flags, so call it once
 * every thread has loaded its code.
 */
export async function engineTuning(threads: number): Promise<() => void> {
  const [{ setFlagsFromString }, { availableParallelism }] = await Promise.all([import('node:v8'), import('node:os')]);
  // With no core to spare, the optimiser takes its time from the threads. Later versions have a cheaper one, and lack the flag.
  const isCrowded = threads >= availableParallelism() && process.versions.v8.startsWith('11.');
  const flags = isCrowded ? [...engineFlags, ...crowdedFlags] : engineFlags;
  return () => flags.forEach((flag) => setFlagsFromString(flag));
}
