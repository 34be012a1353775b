// Measures how much of the path map is anchored: npx tsx scripts/measure-path-map.ts [--sample SEED] FOLDER...
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { createDisk, hostPlatform } from '../server/src/host/disk';
import { fromNative } from '../server/src/paths/workspace-path';
import { pathMap, type TracedPath } from '../server/src/service/path-map';
import { notesOf } from '../server/src/service/path-notes';
import { Workspace } from '../server/src/service/workspace';
import { lineSpan, positionAt, textOf } from '../server/src/syntax/positions';
import type { Span } from '../server/src/syntax/tree';
import { excerpt } from '../server/src/values/describe';
import { groupBy } from '../server/src/values/groups';
import { leadingHole } from '../server/src/values/text';

const sampleSize = 60;
const listedReasons = 30;

function rowsIn(folder: string): TracedPath[] {
  const top = fromNative(resolve(folder), hostPlatform);
  const workspace = new Workspace(createDisk(), { folders: [top] });
  return workspace.scriptsIn(top).flatMap((path) => pathMap(workspace, path));
}

function isNameless({ path }: TracedPath): boolean {
  return path.includes('<unknown>');
}

function shares(title: string, rows: readonly TracedPath[]): string {
  const share = (fits: (row: TracedPath) => boolean, among = rows): string =>
    `${((100 * among.filter(fits).length) / among.length).toFixed(1)}%`;
  const isAnchored = ({ anchor }: TracedPath): boolean => anchor !== 'unknown';
  const understood = rows.filter(({ effect }) => effect !== 'unknown');
  return [
    `${title}: ${rows.length} rows`,
    `${share(isAnchored)} anchored`,
    `${share((row) => isAnchored(row) && row.anchor !== 'parameter')} at other than a parameter`,
    `${share(isNameless)} nameless`,
    `${share(({ effect }) => effect === 'unknown')} of unknown effect`,
    `${share(isAnchored, understood)} of the others anchored`,
  ].join(', ');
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
  const groups = groupBy(rows, keyOf);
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
  for (const { span, target, command, effect, path, anchor, details } of sample) {
    const line = textOf(lineSpan(span.source, positionAt(span.source, span.start).line)).trim();
    console.log(
      `\n${placeOf(span)} ${target}\n  ${line}\n  ${command}, ${effect}, ${anchor}: ${[path, ...notesOf(details)].join('; ')}`,
    );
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
    printCommonest('Nameless unknowns', all.filter(isNameless), ({ span }) => placeOf(span));
    printCommonest(
      'Commands whose effect is unknown',
      all.filter(({ effect }) => effect === 'unknown'),
      ({ command, details }) => `${command} (${details.unread})`,
    );
  } else {
    printSample(all, Number(values.sample));
  }
}
