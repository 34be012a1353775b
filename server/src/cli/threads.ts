import { statSync } from 'node:fs';
import { join } from 'node:path';
import { hostPlatform } from '../host/disk';
import { engineTuning, workerLimits } from '../host/engine';
import { toNative } from '../paths/workspace-path';
import { type Assignment, countDone, countStarted, createCounters, type Reply, takeFiles, threadsFor } from './sharing';
import type { Inputs } from './inputs';
import { type Done, perform, type Task, type TaskResults } from './tasks';
import type { Terminal } from './terminal';
import { threadMark } from './worker';

/** The bytes of script from which threads and the tuning of V8 can pay. */
const manyBytes = 1e5;
const quietMilliseconds = 1000;

/** Does a task on every script. Results and failures keep the scripts' order, whichever thread did the work. */
export async function performAll<T extends Task>(
  task: T,
  { session, scripts, jobs }: Inputs,
  terminal: Terminal,
): Promise<TaskResults[T][]> {
  const bytes = scripts.reduce((sum, path) => sum + sizeOf(path), 0);
  const isTuned = bytes > manyBytes;
  const cores = isTuned ? (await import('node:os')).availableParallelism() : 1;
  const threads = Math.min(jobs ?? threadsFor(bytes, cores), scripts.length);
  const counters = createCounters(scripts.length);
  const assignment: Assignment = { task, setup: session.setup, scripts, threads, isTuned, counters };
  const outcomes = new Map<string, Done<T>>();
  const workers = threads > 1 ? await startWorkers(threads - 1, assignment, outcomes, terminal) : [];
  const tune = isTuned ? await engineTuning(threads) : undefined;

  const quietUntil = Date.now() + quietMilliseconds;
  let nextUpdate = quietUntil;
  for (const path of takeFiles(assignment)) {
    if (countStarted(counters) === threads) tune?.();
    outcomes.set(path, perform(task, session, path));
    if (Date.now() < nextUpdate) continue;
    terminal.showProgress(`${countDone(counters)} of ${scripts.length} scripts`);
    nextUpdate = Date.now() + 100;
  }
  await Promise.all(workers);
  if (nextUpdate > quietUntil) terminal.showProgress('');

  const results: TaskResults[T][] = [];
  for (const path of scripts) {
    const done = outcomes.get(path) ?? perform(task, session, path);
    if ('result' in done) results.push(done.result);
    else session.failures.push(done.failure);
    if ('result' in done && done.isUndecoded) session.undecoded.add(path);
  }
  return results;
}

function sizeOf(path: string): number {
  try {
    return statSync(toNative(path, hostPlatform)).size;
  } catch {
    return 0;
  }
}

/** Gives a promise for the end of each. */
async function startWorkers<T extends Task>(
  count: number,
  assignment: Assignment,
  outcomes: Map<string, Done<T>>,
  terminal: Terminal,
): Promise<Promise<unknown>[]> {
  const { Worker } = await import('node:worker_threads');
  return Array.from({ length: count }, () => {
    const worker = new Worker(join(__dirname, 'pathwise.js'), {
      workerData: assignment,
      env: { [threadMark]: '1' },
      resourceLimits: workerLimits,
    });
    worker.on('message', ([path, done]: Reply<T>) => outcomes.set(path, done));
    worker.on('error', (error) =>
      terminal.say(`pathwise: A thread failed, and the main thread takes its files: ${error.message}`),
    );
    return new Promise((resolve) => worker.on('exit', resolve));
  });
}
