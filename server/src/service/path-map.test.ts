import assert from 'node:assert/strict';
import { positionAt } from '../syntax/positions';
import { openScript } from '../testing/feature-cases';
import { pathMap } from './path-map';

function rows(text, files) {
  const { workspace, path } = openScript(text, { files, targets: ['pwsh-windows'] });
  return pathMap(workspace, path).map(
    (row) =>
      `${positionAt(row.span.source, row.span.start).line} ${row.command} ${row.effect} ${row.status} ${row.anchor} ${row.path}`,
  );
}

describe('the path map', () => {
  it('gives each use its effect, full path and anchor', () => {
    assert.deepEqual(
      rows(
        [
          'param([Parameter(Mandatory)] $In)',
          'Remove-Item "$PSScriptRoot\\out\\*"',
          'Copy-Item C:\\a\\..\\b $env:TEMP',
          "[IO.File]::ReadAllText('a')",
          'Test-Path $In',
          "'x' > ~\\log",
          'Set-Location $env:ProgramFiles',
          '.\\run.exe',
          'gc (Get-Thing)',
          'Join-Path a b',
        ].join('\n'),
      ),
      [
        '2 Remove-Item delete partial script <script folder>\\out\\*',
        '3 Copy-Item read known absolute C:\\b',
        '3 Copy-Item write partial temp <$env:TEMP>',
        '4 [IO.File]::ReadAllText read partial process <process directory>\\a',
        '5 Test-Path test partial parameter <full path of $In>',
        '6 > write partial home <home>\\log',
        '7 Set-Location enter partial environment <$env:ProgramFiles>',
        '8 & run partial environment <$env:ProgramFiles>\\run.exe',
        '9 Get-Content read unknown unknown <Get-Thing>',
      ],
    );
  });

  it("lists a function's use once for each path that its calls give", () => {
    assert.deepEqual(
      rows('function f($p) { ri $p }\nf C:\\a; f C:\\b; f C:\\a').map((row) => row.slice(-4)),
      ['C:\\a', 'C:\\b'],
    );
    assert.match(rows('function f($p) { ri $p }').join(), /^1 Remove-Item delete partial parameter [^,]*$/);
  });

  it("lists what another file's function does with this script's argument", () => {
    const files = { 'lib.ps1': 'function Clear-Folder($p) { Remove-Item "$p\\*"; gc C:\\own }' };
    assert.deepEqual(rows('. $PSScriptRoot\\lib.ps1\nClear-Folder C:\\a', files).slice(1), [
      '2 Remove-Item delete known absolute C:\\a\\*',
    ]);
  });

  it("lists what another file's function writes or deletes at the call, whatever its arguments", () => {
    const files = { 'lib.ps1': 'function Write-Log { ac C:\\log a; gc C:\\own }; filter Zap { ri -lp $_.FullName }' };
    assert.deepEqual(rows('. $PSScriptRoot\\lib.ps1\nWrite-Log\ngi C:\\a | Zap', files).slice(1), [
      '2 Add-Content write known absolute C:\\log',
      '3 Get-Item read known absolute C:\\a',
      '3 Remove-Item delete known absolute C:\\a',
    ]);
  });

  it('leaves out variables, functions and aliases', () => {
    assert.deepEqual(rows('Test-Path Env:A; ri variable:b; gi Function:\\c; gi "alias:$d"'), []);
    assert.equal(rows('cd Env:; gi PATH').length, 0);
  });
});
