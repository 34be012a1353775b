import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { createConnection } from 'vscode-languageserver/node';
import { createDisk, hostPlatform } from '../host/disk';
import { engineFlags, replaceFlatMap } from '../host/engine';
import { toNative } from '../paths/workspace-path';
import { thisMachine } from './machine';
import { serve } from './serve';

function stampOf(path: string): string | undefined {
  try {
    const { mtimeMs, size, ino } = statSync(toNative(path, hostPlatform));
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return undefined;
  }
}

/** Serves on the transport that the process's arguments name: `--stdio` or `--node-ipc`. */
export function startServer(): void {
  for (const flag of engineFlags) setFlagsFromString(flag);
  replaceFlatMap();
  serve(createConnection(), {
    files: createDisk(),
    stampOf,
    typingPause: 4000,
    machine: thisMachine(),
    // The pages are shipped beside dist/, so that they open without a network.
    rulePageUri: (rule) => pathToFileURL(join(__dirname, '..', 'docs', 'rules', `${rule}.md`)).href,
  });
}
