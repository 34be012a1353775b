import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { createConnection } from 'vscode-languageserver/node';
import { createDisk } from '../host/disk';
import { engineFlags } from '../host/engine';
import { thisMachine } from './machine';
import { serve } from './serve';

/** Serves on the transport that the process's arguments name: `--stdio` or `--node-ipc`. */
export function startServer(): void {
  for (const flag of engineFlags) setFlagsFromString(flag);
  serve(createConnection(), {
    files: createDisk(),
    machine: thisMachine(),
    // The pages are shipped beside dist/, so that they open without a network.
    rulePageUri: (rule) => pathToFileURL(join(__dirname, '..', 'docs', 'rules', `${rule}.md`)).href,
  });
}
