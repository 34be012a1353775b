// Whole processes of `pathwise check`, beside a pwsh that does nothing but parse the same files.
import { spawnSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { root } from '../project.mjs';
import { megabytes, milliseconds, percentile, printTable, ratio } from './figures.mjs';
import { growing, moduleOf, smallScript, writeWorkspace } from './workloads.mjs';

const require = createRequire(import.meta.url);
require('tsx/cjs');
const { createDisk, hostPlatform } = require('../../server/src/host/disk');
const { fromNative, toNative } = require('../../server/src/paths/workspace-path');
const { Workspace } = require('../../server/src/service/workspace');
const { costlyScripts, hardScripts } = require('../../server/src/testing/hard-scripts');
const { findProgram } = require('../../server/src/testing/programs');

const pwsh = findProgram('pwsh');
const env = { ...process.env, POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' };
// Node reads these certificates at every start, which can take longer than checking a small file.
delete env.NODE_EXTRA_CA_CERTS;
const parseOnly =
  'foreach ($f in [IO.File]::ReadAllLines($env:BENCH_FILES)) ' +
  '{ $null = [Management.Automation.Language.Parser]::ParseFile($f, [ref]$null, [ref]$null) }';

export function pwshVersion() {
  return pwsh ? spawnSync(pwsh, ['--version'], { env, encoding: 'utf8' }).stdout.trim() : 'no pwsh on PATH, so no baseline';
}

function execute(program, args, options = {}) {
  const result = spawnSync(program, args, {
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    ...options,
  });
  if (result.status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${result.error ?? result.stderr}`);
  return result;
}

function check(paths, nodeArgs = []) {
  return execute(process.execPath, [...nodeArgs, join(root, 'dist', 'pathwise.js'), 'check', '--fail-on', 'never', ...paths]);
}

function baselineFor(files, scratch) {
  const list = join(scratch, 'files.txt');
  writeFileSync(list, files.join('\n'));
  return (
    pwsh &&
    (() => execute(pwsh, ['-NoProfile', '-NonInteractive', '-Command', parseOnly], { env: { ...env, BENCH_FILES: list } }))
  );
}

/** Each job's median. They take turns, so that a busy moment of the machine costs all of them. */
function timeByTurns(jobs, runs) {
  const samples = jobs.map(() => []);
  for (let round = 0; round <= runs; round++) {
    jobs.forEach((job, index) => {
      const start = performance.now();
      job?.();
      if (job && round > 0) samples[index].push(performance.now() - start);
    });
  }
  return samples.map((times) => percentile(times, 0.5));
}

/** From a run of its own, so that the probe is not timed. A run that hit a limit did less work, which its time would hide. */
function inspect(paths) {
  const { output, stdout } = check(paths, ['--require', join(root, 'scripts', 'bench', 'probe.cjs')]);
  return { peak: Number(output[3]), unparsed: stdout.match(/ unparsed-code: /g)?.length ?? 0 };
}

export function benchFolders({ scratch, folders, runs }) {
  const chosen = folders.length > 0 ? folders : [writeWorkspace(join(scratch, 'generated'), moduleOf(500))];
  const sets = [...chosen.map((folder) => [folder]), ...(chosen.length > 1 ? [chosen] : [])];
  const workspace = new Workspace(createDisk());
  const rows = sets.map((set) => {
    const files = set
      .flatMap((folder) => workspace.scriptsIn(fromNative(folder, hostPlatform)))
      .map((path) => toNative(path, hostPlatform));
    const bytes = files.reduce((sum, file) => sum + statSync(file).size, 0);
    const [ours, theirs] = timeByTurns([() => check(set), baselineFor(files, scratch)], runs);
    const { peak, unparsed } = inspect(set);
    const name = set.length > 1 ? 'all together' : basename(set[0]);
    return [
      name,
      files.length,
      megabytes(bytes),
      milliseconds(ours),
      milliseconds(theirs),
      ratio(ours, theirs),
      megabytes(peak),
      unparsed,
    ];
  });
  printTable('Folders', [
    ['Folder', 'Scripts', 'Size', 'pathwise check', 'pwsh ParseFile', 'Ratio', 'Peak memory', 'unparsed-code'],
    ...rows,
  ]);
}

export function benchStart({ scratch, runs }) {
  const file = join(writeWorkspace(join(scratch, 'small'), { 'a.ps1': smallScript }), 'a.ps1');
  const jobs = [() => check([file]), baselineFor([file], scratch), () => execute(process.execPath, ['-e', '0'])];
  const [ours, theirs, node] = timeByTurns(jobs, runs * 4);
  printTable(`One small file (${runs * 4} runs)`, [
    ['pathwise check', 'pwsh ParseFile', 'Ratio', 'node -e 0', 'Ratio'],
    [milliseconds(ours), milliseconds(theirs), ratio(ours, theirs), milliseconds(node), ratio(ours, node)],
  ]);
}

export function benchScaling({ scratch, runs }) {
  const rows = Object.entries(growing).map(([name, { size, filesOf }]) => {
    const folders = [size, size * 10].map((count) => writeWorkspace(join(scratch, `${name} ${count}`), filesOf(count)));
    const [before, after] = timeByTurns(
      folders.map((folder) => () => check([folder])),
      runs,
    );
    const [small, large] = folders.map((folder) => inspect([folder]));
    return [
      `${size} to ${size * 10} ${name}`,
      `${milliseconds(before)} to ${milliseconds(after)}`,
      ratio(after, before),
      `${megabytes(small.peak)} to ${megabytes(large.peak)}`,
      ratio(large.peak, small.peak),
      `${small.unparsed} to ${large.unparsed}`,
    ];
  });
  printTable('Ten times the size', [['Growth', 'Time', 'Ratio', 'Peak memory', 'Ratio', 'unparsed-code'], ...rows]);
}

export function benchLimits({ scratch, runs }) {
  const rows = [...hardScripts, ...costlyScripts].map(({ title, text }, index) => {
    const folder = writeWorkspace(join(scratch, `limit ${index}`), { 'a.ps1': text });
    const [time] = timeByTurns([() => check([folder])], runs);
    const { peak, unparsed } = inspect([folder]);
    return [title, milliseconds(time), megabytes(peak), unparsed];
  });
  printTable('Scripts at a limit', [['Script', 'Time', 'Peak memory', 'unparsed-code'], ...rows]);
}
