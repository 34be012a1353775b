import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createConnection } from 'vscode-languageserver/node';
import { createDisk } from '../host/disk';
import { thisMachine } from './machine';
import { serve } from './serve';

/** Serves on the transport that the process's arguments name: `--stdio` or `--node-ipc`. */
export function startServer(): void {
  serve(createConnection(), {
    files: createDisk(),
    machine: thisMachine(),
    // The pages are shipped beside dist/, so that they open without a network.
    rulePageUri: (rule) => pathToFileURL(join(__dirname, '..', 'docs', 'rules', `${rule}.md`)).href,
  });
}
