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
  20: ['--interrupt-budget=250000', '--max-bytecode-size-for-early-opt=0', '--max-inlined-bytecode-size-cumulative=0'],
  22: ['--invocation-count-for-turbofan=12000', '--max-inlined-bytecode-size-cumulative=0'],
};

/** The size of the space for new objects before Node 24, which lets it grow four times as large in each thread and gains nothing by it. */
const newSpaceMegabytes = 32;

/** From here on the heap grows in smaller steps, if a spare core can do the further collections. */
const largeHeap = 160 * 2 ** 20;

/** V8 counts the space for large new objects in this limit, at half the size. */
export const workerLimits = { maxYoungGenerationSizeMb: newSpaceMegabytes * 1.5 };

/** V8's own `flatMap` goes through its runtime for each item, and takes several times as long. No array here has holes. */
export function replaceFlatMap(): void {
  Object.defineProperty(Array.prototype, 'flatMap', { value: flatMap });
}

export function flatMap<T>(
  this: readonly T[],
  map: (item: T, index: number, all: readonly T[]) => unknown,
  self?: unknown,
): unknown[] {
  const results: unknown[] = [];
  for (let index = 0, { length } = this; index < length; index++) {
    const result = map.call(self, this[index] as T, index, this);
    if (!Array.isArray(result)) results.push(result);
    else for (let inner = 0; inner < result.length; inner++) results.push(result[inner]);
  }
  return results;
}

/**
 * Gives the function that tunes V8 for a check; call it before each file. V8 refuses a code cache that was made under other
 * flags, so wait until every thread has loaded its code.
 */
export async function engineTuning(threads: number): Promise<() => void> {
  const [v8, { availableParallelism }] = await Promise.all([import('node:v8'), import('node:os')]);
  const isCrowded = threads >= availableParallelism();
  const unset = [...engineFlags, ...((isCrowded && crowdedFlags[nodeVersion]) || [])];
  // The main thread's limits are fixed when it starts, so its growth is stopped instead.
  let mayOutgrow = nodeVersion >= 24;
  const isGrown = (): boolean =>
    v8
      .getHeapSpaceStatistics()
      .some((space) => space.space_name === 'new_space' && space.space_size >= newSpaceMegabytes * 2 ** 20);
  let mayTighten = !isCrowded;
  return () => {
    if (mayTighten && v8.getHeapStatistics().used_heap_size > largeHeap) {
      unset.push('--heap-growing-percent=25');
      mayTighten = false;
    }
    if (mayOutgrow && isGrown()) {
      unset.push('--semi-space-growth-factor=1');
      mayOutgrow = false;
    }
    for (const flag of unset.splice(0)) v8.setFlagsFromString(flag);
  };
}
