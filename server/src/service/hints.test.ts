import assert from 'node:assert/strict';
import { textOf } from '../syntax/positions';
import { openScript } from '../testing/feature-cases';
import { hintsIn } from './hints';

function hints(text, start = 0) {
  const { workspace, path } = openScript(text);
  return hintsIn(workspace, path, { start, end: text.length }).map(({ span, label }) => `${textOf(span)} ${label}`);
}

describe('inlay hints', () => {
  const lib = '$lib = Join-Path $PSScriptRoot lib\n';

  it('shows a computed value once', () => {
    assert.deepEqual(hints(`${lib}$a = "$lib\\a.ps1"\n. $a`), ['"$lib\\a.ps1" → <script folder>\\lib\\a.ps1']);
  });

  it('shows it again where it is out of sight', () =>
    assert.deepEqual(hints(`${lib}${'\n'.repeat(20)}ri $lib`), ['$lib → <script folder>\\lib']));
  it('shows where a moved location leads', () =>
    assert.deepEqual(hints('cd $PSScriptRoot\\b\ngc a.txt'), ['a.txt → <script folder>\\b\\a.txt']));
  it("keeps the script's slashes where the targets differ in them", () =>
    assert.deepEqual(hints('$IsLinux\n$d = $PSScriptRoot\n$f = "$d\\a.txt"'), ['"$d\\a.txt" → <script folder>\\a.txt']));
  it("stands after the line's end, and names what it is about", () =>
    assert.deepEqual(hints(`${lib}Copy-Item "$lib\\a" "$lib\\b" -Force`), [
      '"$lib\\a" "$lib\\b" -Force "$lib\\a" → <script folder>\\lib\\a, "$lib\\b" → <script folder>\\lib\\b',
    ]));
  it('keeps to the range', () => assert.deepEqual(hints(`${lib}ri "$lib\\a"\n$n = 1`, lib.length + 13), []));
  it('cuts a long value short', () =>
    assert.match(hints(`$a = 'C:\\${'x'.repeat(90)}'\n${'\n'.repeat(9)}ri "$a\\end"`)[0], /→ C:\\x{13}…x{39}\\end$/));

  for (const text of [
    lib,
    "gc 'C:\\a'",
    'gc a.txt',
    'param($p) gc "$p\\a"',
    '$a = Get-Thing; gc "$a\\b"',
    '$n = \'x\'; $greeting = "hi $n"',
    'gc $env:TEMP\\a',
    "$a = if ($b) { 'C:\\x' } else { 'C:\\y' }; gc \"$a\\z\"",
    '$root = Split-Path $PSScriptRoot',
  ])
    it(`adds nothing to ${text.trim()}`, () => assert.deepEqual(hints(text), []));
});
