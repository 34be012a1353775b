import assert from 'node:assert/strict';
import { textOf } from '../syntax/positions';
import { openScript } from '../testing/feature-cases';
import { definitionAt, linksIn } from './links';

const files = ['lib/a.ps1', 'lib/b.ps1', 'lib/m.psm1', 'data[1].txt', 'top.txt'];

function links(text, options) {
  const { workspace, path, top } = openScript(text, { files, ...options });
  return linksIn(workspace, path).map(({ span, file }) => `${textOf(span)} ${file.slice(top.length + 1)}`);
}

for (const platform of ['unix', 'windows']) {
  describe(`links on a ${platform} disk`, () => {
    for (const [text, ...expected] of [
      ["$lib = Join-Path $PSScriptRoot lib; . (Join-Path $lib 'a.ps1')", "'a.ps1' lib/a.ps1"],
      ['$a = "$PSScriptRoot\\lib\\a.ps1"; . $a', '"$PSScriptRoot\\lib\\a.ps1" lib/a.ps1', '$a lib/a.ps1'],
      ['.\\lib\\a.ps1', '.\\lib\\a.ps1 lib/a.ps1'],
      ["foreach ($f in 'a.ps1', 'b.ps1') { . \"$PSScriptRoot\\lib\\$f\" }", "'a.ps1' lib/a.ps1", "'b.ps1' lib/b.ps1"],
      ['using module .\\lib\\m.psm1', '.\\lib\\m.psm1 lib/m.psm1'],
      ['Import-Module $PSScriptRoot/lib/m.psm1', '$PSScriptRoot/lib/m.psm1 lib/m.psm1'],
      ["gc 'data`[1`].txt'", "'data`[1`].txt' data[1].txt"],
      ["gc $PSScriptRoot\\lib; gc $PSScriptRoot\\none.txt; Write-Host 'top.txt'; Join-Path $other top.txt"],
      ['Set-Location C:\\elsewhere; gc top.txt'],
      ["gc top.txt; [IO.File]::ReadAllText('lib/a.ps1')", 'top.txt top.txt'],
    ])
      it(text, () => assert.deepEqual(links(text, { platform }), expected));

    it("links a manifest's entries", () => {
      assert.deepEqual(links("@{ RootModule = 'm.psm1'; Author = 'a.ps1' }", { platform, at: 'lib/m.psd1' }), [
        "'m.psm1' lib/m.psm1",
      ]);
    });

    it('links an imported folder to its module', () => {
      assert.deepEqual(links('Import-Module ./m; gci ./m', { platform, files: ['m/m.psd1', 'm/m.psm1'] }), ['./m m/m.psd1']);
    });

    it('goes from a variable to its file', () => {
      const { workspace, path, offset, top } = openScript('$‸a = Join-Path $PSScriptRoot lib\\a.ps1', { files, platform });
      assert.equal(definitionAt(workspace, path, offset).file, `${top}/lib/a.ps1`);
    });
  });
}

describe('links', () => {
  it('ignores letter case only for Windows', () => {
    assert.equal(links('. $PSScriptRoot/LIB/A.ps1').length, 1);
    assert.equal(links('. $PSScriptRoot/LIB/A.ps1', { targets: ['pwsh-unix'] }).length, 0);
  });

  it('never asks the disk about a share or a URL', () => {
    const text = ". \\\\server\\share\\a.ps1; gc (Join-Path '\\\\server\\share' a); cd //server/share; gc a; gc https://server/a";
    const { workspace, path, touched } = openScript(text, { platform: 'windows' });
    assert.deepEqual([linksIn(workspace, path), touched.filter((place) => place.includes('server'))], [[], []]);
  });
});
