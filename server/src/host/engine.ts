// V8's defaults suit a few hot loops. An analysis spreads its time over thousands of functions.

export const engineFlags = [
  // A heap would otherwise grow to four times what is live.
  '--heap-growing-percent=50',
  '--max-inlined-bytecode-size-cumulative=150',
  // Trees outlive a few collections and facts do not, and each change of mind about that throws optimised code away.
  '--no-allocation-site-pretenuring',
  '--no-flush-bytecode',
];

const nodeVersion = parseInt(process.versions.node, 10);

/**
 * With no core to spare, the optimiser takes its time from the threads, so it is to wait longer. Later versions have a cheaper one.
 * Set only budgets here: turning one of its phases off in a running process can crash V8.
 */
const crowdedFlags: Readonly<Record<number, readonly string[]>> = {
  20: ['--interrupt-budget=250000', '--max-inlined-bytecode-size-cumulative=0'],
  22: ['--invocation-count-for-turbofan=12000', '--max-inlined-bytecode-size-cumulative=0'],
};

/** Node 24 lets a thread's new objects take 128 MB. The main thread's share is fixed at its start, so the others take less. */
export const workerLimits = nodeVersion >= 24 ? { maxYoungGenerationSizeMb: 24 } : {};

/**
 * Gives the function that sets the flags for a check. V8 refuses a code cache that was made under other flags, so call it once
 * every thread has loaded its code.
 */
export async function engineTuning(threads: number): Promise<() => void> {
  const [{ setFlagsFromString }, { availableParallelism }] = await Promise.all([import('node:v8'), import('node:os')]);
  const flags = [...engineFlags, ...((threads >= availableParallelism() && crowdedFlags[nodeVersion]) || [])];
  return () => flags.forEach((flag) => setFlagsFromString(flag));
}
