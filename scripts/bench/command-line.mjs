// Whole processes of `pathwise check`, beside a pwsh that does nothing but parse the same files.
import { spawnSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { root } from '../project.mjs';
import { megabytes, milliseconds, percentile, printTable, ratio } from './figures.mjs';
import { growing, nameOf, scriptsIn, smallScript, writeWorkspace } from './workloads.mjs';

const require = createRequire(import.meta.url);
require('tsx/cjs');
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

const commandLine = [join(root, 'dist', 'pathwise.js'), 'check', '--fail-on', 'never'];

export const startNode = () => execute(process.execPath, ['-e', '0']);

/** A job that checks some paths, and keeps its highest `peak`. A run that hit a limit did less work, which its time would hide. */
function checkOf(paths) {
  const job = () => {
    const probe = ['--require', join(root, 'scripts', 'bench', 'probe.cjs')];
    const { output, stdout } = execute(process.execPath, [...probe, ...commandLine, ...paths]);
    job.peak = Math.max(job.peak ?? 0, Number(output[3]));
    job.unparsed = stdout.match(/ unparsed-code: /g)?.length ?? 0;
  };
  return job;
}

export function baselineFor(scripts, scratch) {
  const list = join(scratch, 'files.txt');
  writeFileSync(list, scripts.map(({ path }) => path).join('\n'));
  return (
    pwsh &&
    (() => execute(pwsh, ['-NoProfile', '-NonInteractive', '-Command', parseOnly], { env: { ...env, BENCH_FILES: list } }))
  );
}

/** Each job's median. They take turns, so that a busy moment of the machine costs all of them. */
export function timeByTurns(jobs, runs) {
  const samples = jobs.map(() => []);
  for (let round = 0; round < runs; round++) {
    jobs.forEach((job, index) => {
      const start = performance.now();
      job?.();
      if (job) samples[index].push(performance.now() - start);
    });
  }
  return samples.map((times) => percentile(times, 0.5));
}

export function benchFolders({ scratch, folders, runs }) {
  const sets = [...folders.map((folder) => [folder]), ...(folders.length > 1 ? [folders] : [])];
  const rows = sets.map((set) => {
    // Reading them brings them into the system's cache, for both sides.
    const scripts = set.flatMap(scriptsIn);
    const bytes = scripts.reduce((sum, { path }) => sum + statSync(path).size, 0);
    const check = checkOf(set);
    const [ours, theirs] = timeByTurns([check, baselineFor(scripts, scratch)], runs);
    const name = set.length > 1 ? 'all together' : basename(set[0]);
    return [
      name,
      scripts.length,
      megabytes(bytes),
      milliseconds(ours),
      milliseconds(theirs),
      ratio(ours, theirs),
      megabytes(check.peak),
      check.unparsed,
    ];
  });
  printTable('Folders', [
    ['Folder', 'Scripts', 'Size', 'pathwise check', 'pwsh ParseFile', 'Ratio', 'Peak memory', 'unparsed-code'],
    ...rows,
  ]);
}

export function benchStart({ scratch, folders, runs }) {
  const file = join(writeWorkspace(join(scratch, 'small'), { 'a.ps1': smallScript }), 'a.ps1');
  const jobs = [() => execute(process.execPath, [...commandLine, file]), baselineFor([{ path: file }], scratch), startNode];
  const [ours, theirs, node] = timeByTurns(jobs, runs * 4);
  printTable(`One small file (${runs * 4} runs)`, [
    ['pathwise check', 'pwsh ParseFile', 'Ratio', 'node -e 0', 'Ratio'],
    [milliseconds(ours), milliseconds(theirs), ratio(ours, theirs), milliseconds(node), ratio(ours, node)],
  ]);
  const largest = folders.map(scriptsIn).sort((a, b) => b.length - a.length);
  const rows = largest.slice(0, 3).flatMap((scripts) => {
    const bySize = scripts.filter(({ path }) => /\.ps1$/i.test(path)).sort((a, b) => a.text.length - b.text.length);
    const middling = bySize[bySize.length >> 1];
    if (!middling) return [];
    const check = checkOf([middling.path]);
    const [time] = timeByTurns([check], runs);
    return [[nameOf(middling), scripts.length, milliseconds(time), megabytes(check.peak)]];
  });
  printTable('One file of median size in a large folder', [['Script', 'Among', 'pathwise check', 'Peak memory'], ...rows]);
}

export function benchScaling({ scratch, runs }) {
  const rows = Object.entries(growing).map(([name, { size, filesOf }]) => {
    const folders = [size, size * 10].map((count) => writeWorkspace(join(scratch, `${name} ${count}`), filesOf(count)));
    const [small, large] = folders.map((folder) => checkOf([folder]));
    const [before, after] = timeByTurns([small, large], runs);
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
    const check = checkOf([folder]);
    const [time] = timeByTurns([check], runs);
    return [title, milliseconds(time), megabytes(check.peak), check.unparsed];
  });
  printTable('Scripts at a limit', [['Script', 'Time', 'Peak memory', 'unparsed-code'], ...rows]);
}
