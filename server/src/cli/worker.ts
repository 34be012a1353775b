import { parentPort, workerData } from 'node:worker_threads';
import { type Assignment, type Reply, takeFiles } from './batches';
import { openSession } from './session';
import { perform, type Task } from './tasks';

const assignment: Assignment = workerData;
const session = openSession(assignment.setup);
for (const path of takeFiles(assignment)) {
  parentPort?.postMessage([path, perform(assignment.task, session, path)] satisfies Reply<Task>);
}
