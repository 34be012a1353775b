// Neighbouring scripts share modules, libraries and an index, which each thread loads for itself. So the threads keep apart:
// two work towards each other from the ends of a stretch of the sorted scripts, and only where they meet do both load the same.
import type { Setup } from './session';
import type { Done, Task } from './tasks';

/** What a worker thread is given. */
export interface Assignment {
  readonly task: Task;
  readonly setup: Setup;
  readonly scripts: readonly string[];
  readonly threads: number;
  /** Whether the run is long enough for the tuning of V8 to pay. */
  readonly isTuned: boolean;
  /** Shared by all threads: the number of files done and of threads that have begun, and a mark for each file that is taken. */
  readonly counters: Int32Array;
}

/** What a worker thread sends back for each file. */
export type Reply<T extends Task> = readonly [path: string, done: Done<T>];

/** The bytes of script past which one more thread is taken. Each warms up the whole analyser again, and has its own heap. */
const threadSteps = [2e5, 16e6, 32e6];

/**
 * This much is mostly one large module, which each thread must load for itself, so half of the cores are left to V8's collector.
 * Less is quick to load, and more is several repositories.
 */
const sparing = { from: 8e6, to: 16e6 };

export function threadsFor(bytes: number, cores: number): number {
  const usable = bytes > sparing.from && bytes <= sparing.to ? Math.ceil(cores / 2) : cores;
  return Math.min(usable, 1 + threadSteps.filter((step) => bytes > step).length);
}

const filesDone = 0;
const threadsStarted = 1;
const firstMark = 2;

export function createCounters(scripts: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer((firstMark + scripts) * Int32Array.BYTES_PER_ELEMENT));
}

export function countDone(counters: Int32Array): number {
  return Atomics.load(counters, filesDone);
}

export function countStarted(counters: Int32Array): number {
  return Atomics.load(counters, threadsStarted);
}

/** The files that this thread is the first to take. */
export function* takeFiles({
  scripts,
  threads,
  counters,
}: Pick<Assignment, 'scripts' | 'threads' | 'counters'>): Generator<string> {
  const thread = Atomics.add(counters, threadsStarted, 1);
  const marks = counters.subarray(firstMark);
  const border = Math.round((scripts.length * Math.ceil(thread / 2)) / Math.ceil(threads / 2));
  let step = thread % 2 === 0 ? 1 : -1;
  let next: number | undefined = step > 0 ? border : border - 1;
  while (next !== undefined) {
    const path = scripts[next];
    if (path !== undefined && Atomics.exchange(marks, next, 1) === 0) {
      yield path;
      Atomics.add(counters, filesDone, 1);
      next += step;
    } else {
      [next, step] = [middleOfLongestGap(marks), 1];
    }
  }
}

function middleOfLongestGap(marks: Int32Array): number | undefined {
  let middle: number | undefined;
  for (let index = 0, length = 0, longest = 0; index < marks.length; index++) {
    length = Atomics.load(marks, index) === 0 ? length + 1 : 0;
    if (length > longest) [longest, middle] = [length, index - (length >> 1)];
  }
  return middle;
}
