import assert from 'node:assert/strict';
import { textOf } from '../../syntax/positions';
import { probesIn } from '../../testing/probes';
import { consumersOf, definitionsOf, pathUsesOf, sourceOf } from './dataflow';
import { alwaysPrecedes, mayPrecede } from './sequence';

function table(title, ask, rows) {
  describe(title, () => {
    for (const [script, expected] of rows) it(script, () => assert.deepEqual(ask(...probesIn(script)), expected));
  });
}

table('where a variable was set', ({ analysis, node, at }) => definitionsOf(analysis, node, at).map(({ from }) => textOf(from)), [
  ['$a = 1; $a = 2; Probe $a; $a = 3', ['2']],
  ['$a = 1; if ($args) { $a = 2 }; Probe $a', ['2', '1']],
  ['$a = 1; if ($args) { $a = 2 } else { Probe $a }', ['1']],
  ['$a = 1; if ($x) { $a = 2; return }; Probe $a', ['1']],
  ['$a = 1; function f { $a = $PWD }; f; Probe $a', ['1']],
  ['$a = 1; function f { $script:a = 2 }; f; Probe $a', ['2']],
  ['$a = 1; function f($a) { Probe $a }; f 2', ['2']],
  ['$a = 1; function f { Probe $a; Get-Item b }', ['1']],
  ['foreach ($a in 1, 2) { Probe $a }', ['1, 2']],
  ['$env:a = 1; Probe $a', []],
]);

table('the expression behind a value', ({ analysis, node, at }) => textOf(sourceOf(analysis, node, at)), [
  ['$a = Read-Host; $b = ($a); Probe "$b"', 'Read-Host'],
  ['$a = Read-Host; if ($args) { $a = 1 }; Probe $a', '$a'],
  ['$a = 1; $a += 2; Probe $a', '$a'],
]);

table(
  'what takes a result',
  ({ analysis, call }) => consumersOf(analysis, call).map(({ kind, name }) => (name ? `${kind} ${name}` : kind)),
  [
    ['Probe', ['output']],
    ['if (Probe) {}', ['tested']],
    ['$null = Probe', ['discarded']],
    ['Probe | Sort-Object', ['piped sort-object']],
    ['$a = Probe; $a.Path; Get-Item -Path $a; "$a\\b"', ['member path', 'argument get-item', 'text']],
    ['$a = Probe; $a = 1; $a.Path', []],
    ['$a = Probe; if ($args) { $a = 1 }; $a.Path', ['member path']],
    ['$a = Probe; function f($a) { $a.Path }; function g { $a.Name }', ['member name']],
    ['function f($b) { $b.Path }; f (Probe)', ['member path']],
    ['function f { return Probe }; [void] (f)', ['discarded']],
  ],
);

table(
  'the paths that a result goes into',
  ({ analysis, call }) => pathUsesOf(analysis, call).flatMap(({ command, effect }) => (effect ? command : [])),
  [
    ['$a = Split-Path (Probe); Get-Content "$a\\b"', ['Get-Content']],
    ['$a = Probe; Set-Content b $a', []],
  ],
);

table('whether one moment comes before another', (a, b) => [mayPrecede(a.at, b.at), alwaysPrecedes(a.at, b.at)], [
  ['Probe; if ($x) { Probe }', [true, true]],
  ['if ($x) { Probe }; Probe', [true, false]],
  ['if ($x) { Probe } else { return }; Probe', [true, true]],
  ['if ($x) { Probe } else { Probe }', [false, false]],
  ['switch ($x) { 1 { Probe } 2 { Probe } }', [false, false]],
]);
