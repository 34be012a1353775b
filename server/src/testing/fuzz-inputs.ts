import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { rules } from '../rules/all';
import { check } from '../service/check';
import { workspaceWith } from './analysis-cases';
import { readJsonLines } from './json-lines';

const fixtures = join(__dirname, '../../../test-fixtures');

function rowsOf(folder) {
  const tables = readdirSync(join(fixtures, folder)).filter((name) => name.endsWith('.jsonl'));
  return tables.flatMap((name) => readJsonLines(join(fixtures, folder, name)));
}

/** Whole scripts to break: the sample bugs, the recorded programs and the rules' examples. */
export function fuzzSeeds() {
  const programs = rowsOf('truth')
    .map(({ code }) => code)
    .filter((code) => /[;{|]/.test(code));
  return [
    ...rowsOf('cases').flatMap(({ bad, good }) => (bad ? [bad, good] : [good])),
    ...programs,
    ...rules.map(({ docs }) => docs.wrong),
  ];
}

/** Gives the function that draws a number below `count`, repeatably. */
export function dice(seed) {
  let state = seed;
  return (count) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
}

/** An endless, repeatable stream of prefixes, token deletions, swaps, graftings and nestings. */
export function* fuzzInputs(seed) {
  const seeds = fuzzSeeds();
  const below = dice(seed);
  const tokensOf = () => seeds[below(seeds.length)].match(/'[^']*'|[$-]?\w[\w-]*|\s+|./g) ?? [''];
  const frames = [
    'function f($p) { @ }; f a',
    'foreach ($x in (dir)) { @ }',
    'try { @ } catch { @ }',
    'if ($a) { @ } else { return }',
    'Start-Job { @ }',
    '$r = @(@)',
  ];
  for (;;) {
    const tokens = tokensOf();
    const [a, b] = [below(tokens.length), below(tokens.length)];
    const other = tokensOf();
    const kind = below(6);
    if (kind === 1) tokens.splice(a, 1);
    if (kind === 2) [tokens[a], tokens[b]] = [tokens[b], tokens[a]];
    if (kind === 3) tokens.splice(a, 1, other[below(other.length)]);
    if (kind === 4) tokens.push('\n', ...other);
    const text = tokens.join('');
    yield kind === 0
      ? text.slice(0, below(text.length + 1))
      : kind === 5
        ? frames[below(frames.length)].replaceAll(/@(?!\()/g, () => text)
        : text;
  }
}

/** No rule or file fault, and every range inside the text, on all targets. */
export function assertSurvives(text) {
  const workspace = workspaceWith({ 'a.ps1': text }, ['powershell-5.1', 'pwsh-windows', 'pwsh-unix']);
  for (const { message, span, related, fixes } of check(workspace, '/repo/a.ps1')) {
    assert.doesNotMatch(message, /failed on this file/, `${message}\nin: ${text}`);
    for (const { start, end, source } of [
      span,
      ...related.map((one) => one.span),
      ...fixes.flatMap(({ edits }) => edits.map((edit) => edit.span)),
    ]) {
      assert.ok(start >= 0 && start <= end && end <= source.text.length, `a range lies outside: ${text}`);
    }
  }
}
