// Usage: npm run bench [-- [FOLDER...] [--only folders,start,editor,scaling,limits,server] [--runs N] [--edits N]]
import { mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { benchFolders, benchLimits, benchScaling, benchStart, pwshVersion } from './bench/command-line.mjs';
import { benchEditor } from './bench/editor.mjs';
import { benchServer } from './bench/server.mjs';
import { moduleOf, writeWorkspace } from './bench/workloads.mjs';
import { fail, runScript } from './project.mjs';

const onFolders = { folders: benchFolders, start: benchStart, editor: benchEditor };
const parts = { ...onFolders, scaling: benchScaling, limits: benchLimits, server: benchServer };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    runs: { type: 'string', default: '3' },
    edits: { type: 'string', default: '2000' },
  },
});
const names = values.only?.split(',') ?? Object.keys(positionals.length > 0 ? onFolders : parts);
// npm runs a script from the project's root, and names the user's own folder in INIT_CWD.
const folders = positionals.map((folder) => resolve(process.env.INIT_CWD ?? '.', folder));
for (const name of names)
  if (!Object.hasOwn(parts, name)) fail(`There is no part '${name}'. Choose from: ${Object.keys(parts).join(', ')}.`);
for (const name of ['runs', 'edits']) if (!/^[1-9]\d*$/.test(values[name])) fail(`--${name} takes a number above 0.`);
for (const folder of folders) if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) fail(`${folder} is not a folder.`);

runScript('build.mjs');
console.log(`${availableParallelism()} x ${cpus()[0]?.model}, ${process.platform}, Node ${process.version}, ${pwshVersion()}`);
console.log(`Times are medians of ${values.runs} whole processes, run by turns.`);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pathwise-bench-')));
try {
  if (folders.length === 0) folders.push(writeWorkspace(join(scratch, 'generated'), moduleOf(500)));
  for (const name of names) await parts[name]({ scratch, folders, runs: Number(values.runs), edits: Number(values.edits) });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
