import { type Assignment, type Reply, takeFiles } from './batches';
import { openSession } from './session';
import { perform, type Task } from './tasks';

/** Set in the environment of a worker thread, which runs the same executable. Asking `node:worker_threads` would slow every start. */
export const threadMark = 'PATHWISE_WORKER_THREAD';

export async function work(): Promise<void> {
  const { parentPort, workerData } = await import('node:worker_threads');
  const assignment: Assignment = workerData;
  const session = openSession(assignment.setup);
  for (const path of takeFiles(assignment)) {
    parentPort?.postMessage([path, perform(assignment.task, session, path)] satisfies Reply<Task>);
  }
}
