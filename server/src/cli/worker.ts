import { engineTuning } from '../host/engine';
import { type Assignment, countStarted, type Reply, takeFiles } from './sharing';
import { openSession } from './session';
import { perform, type Task } from './tasks';

/** Set in the environment of a worker thread, which runs the same executable. Asking `node:worker_threads` would slow every start. */
export const threadMark = 'PATHWISE_WORKER_THREAD';

export async function work(): Promise<void> {
  const { parentPort, workerData } = await import('node:worker_threads');
  const assignment: Assignment = workerData;
  const session = openSession(assignment.setup);
  const { threads, counters } = assignment;
  // The flags hold for the whole process, and the main thread may be long over its first file.
  let tune = assignment.isTuned ? await engineTuning(threads) : undefined;
  for (const path of takeFiles(assignment)) {
    if (countStarted(counters) === threads) tune?.();
    tune = undefined;
    parentPort?.postMessage([path, perform(assignment.task, session, path)] satisfies Reply<Task>);
  }
}
