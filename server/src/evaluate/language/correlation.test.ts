import assert from 'node:assert/strict';
import { readsIn } from '../../testing/analysis-cases';

const ps = String.raw;

function reads(cases) {
  for (const [script, ...expected] of cases) it(script, () => assert.deepEqual(readsIn(script).sort(), expected.sort()));
}

const [a, b] = [ps`C:\a`, ps`C:\b`];

describe('a flag that is set with a path', () => {
  const start = ps`$own = $false; $p = 'C:\a'; if (Test-X) { $own = $true; $p = 'C:\b' }; `;
  reads([
    [`${start}if ($own) { gc $p }`, b],
    [`${start}if (-not $own) { gc $p }`, a],
    [`${start}if ($own -and (Test-Y)) { gc $p }`, b],
    [`${start}if ($own -or (Test-Y)) { gc $p }`, a, b],
    [`${start}if ($own) { return }; gc $p`, a],
    [`${start}if (Test-Y) { $own = $true }; if ($own) { gc $p }`, a, b],
    [`${start}$q = $p.TrimEnd('x'); if ($own) { gc $q }`, b],
  ]);
});

describe('a test of the alternatives themselves', () => {
  const either = (first, second) => `$(if (Test-X) { ${first} } else { ${second} })`;
  const web = either('"https://$(Get-A)"', `'${a}'`);
  reads([
    [`$p = ${either("''", `'${a}'`)}; if ("$p" -eq '') { throw }; gc "$p\\x"`, ps`C:\a\x`],
    [`$p = ${either("''", `'${a}'`)}; if ("$p$q" -eq '') { throw }; gc "$p\\x"`, ps`C:\a\x`, ps`<drive>\x`],
    [`$t = @{ P = ${either(`'${a}'`, `'${b}'`)} }; if ($t.P -like '*a') { gc $t.P }`, a],
    [`$t = @{ P = ${either(`'${a}'`, `'${b}'`)} }; if ($t.P -like '*a') { 1 }; gc $t.P`, a, b],
    [
      `$p = switch (Get-It) { ${[...'abcdefghi'].map((one) => `${one} { '${one}' }`).join(' ')} default { 'z' } }; if (-not $p) { gc ${a} }; gc ${b}`,
      b,
    ],
    [
      `$p = switch (Get-It) { ${[...'abcdefghi'].map((one) => `${one} { '${one}' }`).join(' ')} default { '' } }; if (-not $p) { gc ${a} }; gc ${b}`,
      a,
      b,
    ],
    [`if ("$(Get-A)\\x" -eq '.') { gc ${a} } else { gc ${b} }`, b],
    [`if ("$(Get-A)\\x" -eq 'C:/X') { gc ${a} } else { gc ${b} }`, a, b],
    [`if ($PSScriptRoot -eq '.') { gc ${a} } else { gc ${b} }`, b],
    [`param($d) if ([IO.Path]::Combine($d, 'x') -eq 'x') { gc ${a} } else { gc ${b} }`, a, b],
    [`$p = ${web}; if ($p -notlike 'HTTPS://*') { gc $p }`, a],
    [`$p = ${web}; if (-not $p.StartsWith('HTTPS://', 'OrdinalIgnoreCase')) { gc $p }`, a],
    [`$p = ${web}; if ($p -notlike 'https://a*') { gc $p }`, a, 'https://<unknown>'],
    [`$p = ${web}; if ($p -cnotlike 'HTTPS://*') { gc $p }`, a, 'https://<unknown>'],
    [`if ("$PSScriptRoot\\a" -like 'http*') { gc ${a} } else { gc ${b} }`, b],
  ]);
});

describe('what a second operand sets', () => {
  reads([
    [ps`$p = 'C:\a'; if ((Test-X) -and (Test-Y ($p = 'C:\b'))) { gc $p }`, b],
    [ps`$p = 'C:\a'; if ((Test-X) -or (Test-Y ($p = 'C:\b'))) { gc $p }`, a, b],
    [ps`$n = 0; if ((Test-X) -or -not [int]::TryParse($s, [ref] $n)) { return }; gc C:\$n`, ps`C:\<unknown>`],
  ]);
});

describe('a condition that is tested again', () => {
  const start = ps`param($Fast, $Mode) $p = if ($Fast) { 'C:\a' } else { 'C:\b' }; `;
  reads([
    [`${start}if ($Fast) { gc $p }`, a],
    [`${start}if ($Mode) { gc $p }`, a, b],
    [`${start}if ($Fast -eq 1) { gc $p }`, a, b],
    [`${start}$Fast = Get-X; if ($Fast) { gc $p }`, a, b],
    [ps`${start}$n = if ($Fast) { 'x' } else { 'y' }; gc $p\$n`, ps`C:\a\x`, ps`C:\b\y`],
    [ps`param($f) $p = if (Test-Path $f) { 'C:\a' } else { 'C:\b' }; ni $f; if (Test-Path $f) { gc $p }`, a, b],
  ]);
});

describe('two variables that one branch sets', () => {
  const start = ps`if (Test-X) { $d = 'C:\a'; $n = 'x' } else { $d = 'C:\b'; $n = 'y' }; `;
  const [ax, by] = [ps`C:\a\x`, ps`C:\b\y`];
  reads([
    [ps`${start}gc "$d\$n"`, ax, by],
    [`${start}gc (Join-Path $d $n)`, ax, by],
    [`${start}gc ([IO.Path]::Combine($d, $n))`, ax, by],
    [ps`${start}if (Test-Y) { $n = 'y' }; gc "$d\$n"`, ax, ps`C:\a\y`, by],
    [
      ps`function f { if (Test-X) { 'a' } else { 'b' } }; gc "C:\$(f)\$(f)"`,
      ...['a\\a', 'a\\b', 'b\\a', 'b\\b'].map((rest) => `C:\\${rest}`),
    ],
  ]);
});

describe('a path that a loop sets', () => {
  reads([
    [ps`$p = 'C:\a'; while (Test-X) { $p = 'C:\b' }; gc $p`, a, b],
    [ps`$p = 'C:\a'; while (Test-X) { $p += 'b' }; gc $p`, a, ps`C:\ab`, ps`C:\abb`, ps`C:\a<unknown>`, ps`C:\a<unknown>b`],
  ]);
});

describe('tests that leave no way out', () => {
  const onUnix = (script) => readsIn(script, { target: 'pwsh-unix' }).sort();
  it('knows that Unix is Linux or macOS', () => {
    for (const tests of [
      "if ($IsLinux) { $p = '/l' }; if ($IsMacOS) { $p = '/m' }",
      "switch ($true) { $IsLinux { $p = '/l' } $IsMacOS { $p = '/m' } }",
    ])
      assert.deepEqual(onUnix(`$p = '/a'; ${tests}; gc $p`), ['/l', '/m']);
  });
  it('keeps the earlier value where one system is left out', () =>
    assert.deepEqual(onUnix("$p = '/a'; if ($IsLinux) { $p = '/l' }; gc $p"), ['/a', '/l']));
  reads([
    [ps`param($On) $p = 'C:\c'; if ($On) { $p = 'C:\a' }; if (-not $On) { $p = 'C:\b' }; gc $p`, a, b],
    [ps`param($On) $p = 'C:\c'; if ($On) { $p = 'C:\a' }; $On = Test-X; if (-not $On) { $p = 'C:\b' }; gc $p`, a, b, ps`C:\c`],
  ]);
});

describe('rounds of a loop that go different ways', () => {
  reads([
    [ps`$p = 'C:\b'; foreach ($x in Get-X) { if ($x) { $p = 'C:\a' }; if (-not $x) { gc $p } }`, a, b, ps`C:\<unknown>`],
    [ps`$p = 'C:\b'; Get-X | % { $x = $_; if ($x) { $p = 'C:\a' }; if (-not $x) { gc $p } }`, a, b, ps`C:\<unknown>`],
    [ps`$p = 'C:\b'; $f = $false; while (Test-X) { if (Test-Y) { $p = 'C:\a' } else { $f = $true } }; if ($f) { gc $p }`, a, b],
    [ps`foreach ($x in Get-X) { $p = 'C:\b'; if ($x) { $p = 'C:\a' }; if (-not $x) { gc $p } }`, b],
  ]);
});
