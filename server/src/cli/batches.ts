import { parentOf } from '../paths/workspace-path';
import { addTo } from '../values/groups';
import type { Setup } from './session';
import type { Done, Task } from './tasks';

/** What a worker thread is given. */
export interface Assignment {
  readonly task: Task;
  readonly setup: Setup;
  readonly batches: readonly (readonly string[])[];
  /** Shared by all threads: the next batch that nobody has taken, the number of files done, and of threads that have begun. */
  readonly counters: Int32Array;
}

/** What a worker thread sends back for each file. */
export type Reply<T extends Task> = readonly [path: string, done: Done<T>];

const nextBatch = 0;
const filesDone = 1;
const threadsStarted = 2;

export function createCounters(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
}

export function countDone(counters: Int32Array): number {
  return Atomics.load(counters, filesDone);
}

export function countStarted(counters: Int32Array): number {
  return Atomics.load(counters, threadsStarted);
}

/** The files of each batch that this thread is the first to take. */
export function* takeFiles({ batches, counters }: Assignment): Generator<string> {
  Atomics.add(counters, threadsStarted, 1);
  const take = (): readonly string[] | undefined => batches[Atomics.add(counters, nextBatch, 1)];
  for (let batch = take(); batch; batch = take()) {
    for (const path of batch) {
      yield path;
      Atomics.add(counters, filesDone, 1);
    }
  }
}

/**
 * A module's scripts, or else a folder's, read the same other files, so one thread takes them together. A group is split only
 * where it would leave the other threads idle. The largest come first, so that the threads end at about the same time.
 */
export function batchesOf(scripts: readonly string[], threads: number): string[][] {
  const modules = new Set(scripts.filter((path) => /\.psm1$/i.test(path)).map(parentOf));
  const groups = new Map<string | undefined, string[]>();
  for (const path of scripts) {
    let module = parentOf(path);
    while (module !== undefined && !modules.has(module)) module = parentOf(module);
    addTo(groups, module ?? parentOf(path), path);
  }
  const largest = Math.ceil(scripts.length / threads / 2);
  const split = (group: string[]): string[][] =>
    Array.from({ length: Math.ceil(group.length / largest) }, (_, index) => group.slice(index * largest, (index + 1) * largest));
  return [...groups.values()].flatMap(split).sort((a, b) => b.length - a.length);
}
