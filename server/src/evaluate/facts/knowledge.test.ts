import assert from 'node:assert/strict';
import { probesIn } from '../../testing/probes';
import { dependsOnHost, isEmpty, isRootedAt, isTested, testsOf } from './knowledge';

function table(title, ask, rows) {
  describe(title, () => {
    for (const [script, expected] of rows)
      it(script, () => assert.deepEqual(ask(probesIn(`param([string] $a, [string] $b)\n${script}`)[0]), expected));
  });
}

table('whether a value is empty', ({ at, value }) => isEmpty(at, value), [
  ['Probe $a', undefined],
  ['if ($a) { Probe $a }', false],
  ['if (-not $a) { Probe $a }', true],
  ['if ($a) { } else { Probe $a }', true],
  ['if ($b) { Probe $a }', undefined],
  ['if ([string]::IsNullOrEmpty($a)) { throw }; Probe $a', false],
  ['if (!$a -or !$b) { return }; Probe $a', false],
  ['if (Test-Path $a) { Probe $a }', false],
  ['if (Test-Path "$a\\*") { Probe $a }', undefined],
  ['if ($a) { $a = $b; Probe $a }', undefined],
]);

table('whether a path is rooted', ({ at, value }) => isRootedAt(at, value, 'windows'), [
  ['Probe $a', undefined],
  ['if ([IO.Path]::IsPathRooted($a)) { Probe "$a\\x" }', true],
  ['if (-not [IO.Path]::IsPathRooted($a)) { Probe $a }', false],
]);

table('what has tested a value', ({ at, value }) => testsOf(at, value).map(({ by, holds }) => `${by} ${holds}`), [
  ['if ($a) { Probe $a }', ['truth true']],
  ['if ($a -notlike "x*") { return }; Probe $a', ['-notlike false']],
  ['if (-not $a.EndsWith("\\")) { Probe $a }', ['.endswith false']],
  ['$c = $a; if (Test-Path -Path $c) { Probe $a }', ['test-path true']],
  ['if ($a -match "x" -or $b) { Probe $a }', ['-match true']],
  ['if (Test-Path "$a\\x") { Probe $a }', []],
  ['if ($a -match "x") { }; Probe $a', []],
]);

table('whether a value is tested at all', ({ at, value }) => isTested(at, value), [
  ['$ok = Test-Path $a; if ($ok) { Probe $a }', true],
  ['$ok = Test-Path $b; if ($ok) { Probe $a }', false],
]);

table('whether code depends on the host', ({ at }) => dependsOnHost(at), [
  ['if ([Environment]::OSVersion.VersionString -match $a) { Probe 1 }', true],
  ['$tool = Get-Command robocopy -ea 0; if ($tool) { Probe 1 }', true],
  ['$onWindows = $a; if ($onWindows) { Probe 1 }', false],
]);
