// Measures how much of the path map is anchored: npx tsx scripts/measure-path-map.ts [--sample SEED] FOLDER...
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { createDisk, hostPlatform } from '../server/src/host/disk';
import { fromNative } from '../server/src/paths/workspace-path';
import { type TracedPath, tracePaths } from '../server/src/service/path-map';
import { Workspace } from '../server/src/service/workspace';
import { lineSpan, positionAt, textOf } from '../server/src/syntax/positions';
import type { Span } from '../server/src/syntax/tree';
import { excerpt } from '../server/src/values/describe';
import { leadingHole } from '../server/src/values/text';

const sampleSize = 50;
const listedReasons = 30;

function rowsIn(folder: string): TracedPath[] {
  const top = fromNative(resolve(folder), hostPlatform);
  const workspace = new Workspace(createDisk(), { folders: [top] });
  return workspace.scriptsIn(top).flatMap((path) => workspace.analyse(path).flatMap(tracePaths));
}

function shares(title: string, rows: readonly TracedPath[]): string {
  const without = (...anchors: string[]): string =>
    `${((100 * rows.filter(({ anchor }) => !anchors.includes(anchor)).length) / rows.length).toFixed(1)}%`;
  return `${title}: ${rows.length} rows, ${without('unknown')} anchored, ${without('unknown', 'parameter')} at other than a parameter`;
}

function placeOf({ source, start }: Span): string {
  return `${source.path}:${positionAt(source, start).line}`;
}

function reasonOf({ full }: TracedPath): string {
  const hole = leadingHole(full);
  if (!hole) return full.pieces.length === 0 ? 'empty' : 'a drive with an unknown rest';
  return `${hole.reason ?? 'operation'}: ${hole.origin ? excerpt(hole.origin, 40) : 'no origin'}`;
}

function printCommonest(title: string, rows: readonly TracedPath[], keyOf: (row: TracedPath) => string): void {
  const groups = new Map<string, TracedPath[]>();
  for (const row of rows) groups.set(keyOf(row), [...(groups.get(keyOf(row)) ?? []), row]);
  console.log(`\n${title}`);
  for (const [key, group] of [...groups].sort(([, a], [, b]) => b.length - a.length).slice(0, listedReasons)) {
    console.log(`${String(group.length).padStart(6)}  ${key}  ${group[0] ? placeOf(group[0].span) : ''}`);
  }
}

function printSample(rows: readonly TracedPath[], seed: number): void {
  const size = Math.min(sampleSize, rows.length);
  const [sample = []] = fc.sample(fc.noBias(fc.shuffledSubarray([...rows], { minLength: size, maxLength: size })), {
    seed,
    numRuns: 1,
  });
  for (const { span, target, command, effect, path, anchor } of sample) {
    const line = textOf(lineSpan(span.source, positionAt(span.source, span.start).line)).trim();
    console.log(`\n${placeOf(span)} ${target}\n  ${line}\n  ${command}, ${effect}, ${anchor}: ${path}`);
  }
}

const { values, positionals: folders } = parseArgs({ options: { sample: { type: 'string' } }, allowPositionals: true });
const byFolder = folders.map((folder) => ({ folder, rows: rowsIn(folder) }));
const all = byFolder.flatMap(({ rows }) => rows);
if (all.length === 0) {
  console.error('measure-path-map: name at least one folder of scripts that use paths.');
  process.exitCode = 2;
} else {
  for (const { folder, rows } of byFolder) console.log(shares(folder, rows));
  console.log(shares('all', all));
  const unknown = all.filter(({ anchor }) => anchor === 'unknown');
  if (values.sample === undefined) {
    printCommonest('Kinds of reason for an unknown anchor', unknown, (row) => reasonOf(row).split(':')[0] ?? '');
    printCommonest('Commonest reasons', unknown, reasonOf);
  } else {
    printSample(all, Number(values.sample));
  }
}
