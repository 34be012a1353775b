import { replaceFlatMap } from '../host/engine';
import { run } from './run';
import { processTerminal } from './terminal';
import { threadMark, work } from './worker';

replaceFlatMap();

if (process.env[threadMark]) {
  void work();
} else {
  void run(process.argv.slice(2), processTerminal()).then((status) => {
    process.exitCode = status;
  });
}
