import assert from 'node:assert/strict';
import { edited, openScript } from '../testing/feature-cases';
import { check } from './check';
import { conversionsAt } from './convert';
import { insertPath } from './insert-path';
import { normalizeAt } from './normalize';

describe('Normalize Path', () => {
  for (const [marked, expected] of [
    ["gi 'C:\\a\\‸..\\b\\.\\c\\'", "gi 'C:\\b\\c\\'"],
    ['gc .\\src\\old\\‸..\\new', 'gc src\\new'],
    ['. .\\old\\‸..\\a.ps1', '. .\\a.ps1'],
    ['old\\‸..\\a.ps1', '.\\a.ps1'],
    ['Import-Module ./old/‸../m', 'Import-Module ./m'],
    ['using module .\\old\\‸..\\m.psm1', 'using module .\\m.psm1'],
    ['gc "$root\\a\\‸..\\..\\b"', 'gc "$root\\..\\b"'],
    ['gc "$root\\.\\$n\\‸..\\a\\..\\x$n"', 'gc "$root\\$n\\..\\x$n"'],
    ['gc "$root\\a\\‸.."', 'gc "$root"'],
    ['gc "a\\‸..\\$n"', 'gc ".\\$n"'],
    ["Join-Path $root '\\a\\‸..\\..\\b'", "Join-Path $root '\\..\\b'"],
    ['cd C:\\work; gc ..\\work\\‸a', 'cd C:\\work; gc a'],
    ["$k = ‸'HKLM:\\Software\\a\\..\\b'‸", "$k = 'HKLM:\\Software\\b'"],
    ["$k = '‸a/../c‸'", "$k = 'c'"],
    ['gc a\\‸..\\1kb', "gc '1kb'"],
    ['# see ‸C:\\a\\..\\b‸ too', '# see C:\\b too'],
    ["Write-Host 'see ‸a\\..\\b‸ too'", "Write-Host 'see b too'"],
    ['gc "$root\\‸..\\a"'],
    ["gc 'a\\‸b'"],
    ['$n = ‸1'],
    ['‸$a = 1; gc a\\..\\b‸'],
  ]) {
    it(`${expected ? 'rewrites' : 'refuses'} ${marked}`, () => {
      const { workspace, path, selection, text } = openScript(marked);
      const found = normalizeAt(workspace, path, selection);
      assert.equal(found.edits && edited(text, found.edits), expected);
    });
  }
});

describe('Convert Path', () => {
  function convert(marked, options) {
    const { workspace, path, selection, text, machine } = openScript(marked, {
      platform: 'windows',
      at: 'bin/main.ps1',
      files: ['lib/a.ps1'],
      ...options,
    });
    const found = conversionsAt(workspace, path, selection, machine);
    return found.refusal ?? Object.fromEntries(found.map(({ title, edits }) => [title, edited(text, edits)]));
  }

  it('offers each form that differs', () => {
    assert.deepEqual(convert("gc 'C:\\w\\lib\\‸a.ps1'"), {
      'Relative to the script': 'gc "$PSScriptRoot\\..\\lib\\a.ps1"',
      'Relative to the workspace': "gc '.\\lib\\a.ps1'",
      'Forward slashes': "gc 'C:/w/lib/a.ps1'",
    });
    assert.deepEqual(convert('. "$PSScript‸Root/../lib/a.ps1"'), {
      Absolute: '. "C:\\w\\lib\\a.ps1"',
      'Relative to the workspace': '. "./lib/a.ps1"',
      Backslashes: '. "$PSScriptRoot\\..\\lib\\a.ps1"',
    });
  });

  it('places a relative path only where it exists', () => {
    assert.equal(convert('lib\\‸a.ps1').Absolute, "& 'C:\\w\\lib\\a.ps1'");
    assert.deepEqual(Object.keys(convert('gc lib\\‸none')), ['Forward slashes']);
  });

  it("offers no form that only adds quotes, and no other start for a manifest's entry", () => {
    const titles = Object.keys(convert('. $PSScriptRoot\\..\\lib\\‸a.ps1'));
    assert.deepEqual([titles.includes('Absolute'), titles.includes('Relative to the script')], [true, false]);
    assert.deepEqual(Object.keys(convert("@{ RootModule = '..\\lib\\‸a.ps1' }", { at: 'bin/m.psd1' })), ['Forward slashes']);
  });

  it('leaves alone what is being assigned', () => {
    assert.match(convert('[string] $‸p = "$PSScriptRoot\\a"'), /cannot be converted/);
    assert.match(convert('$p = "$PSScriptRoot\\a"; $‸p += "b"'), /cannot be converted/);
  });

  it('keeps the slashes that matter', () => {
    assert.match(convert("gi 'HKLM:\\Software\\‸a'"), /cannot be converted/);
    assert.match(convert("gi '\\\\?\\C:\\‸a'"), /cannot be converted/);
    assert.match(convert("[IO.File]::Delete('a/‸b')", { targets: ['pwsh-unix'] }), /cannot be converted/);
  });

  it('refuses what is no path', () => assert.match(convert("Write-Host 'and/‸or'"), /no path/));
});

describe('Insert Path To File', () => {
  it('writes a name with brackets so that the file is found', () => {
    const isMissing = (file) => {
      const { workspace, path, selection, text } = openScript('Get-Content ‸', { files: ['r[1].txt'] });
      workspace.setBuffer(path, edited(text, insertPath(workspace, path, selection, `/w/${file}`).edits));
      return check(workspace, path).some(({ rule }) => rule === 'missing-file');
    };
    assert.deepEqual([isMissing('r[1].txt'), isMissing('gone.txt')], [false, true]);
  });

  for (const [marked, file, expected, options] of [
    ['. ‸', 'lib/a.ps1', '. "$PSScriptRoot\\lib\\a.ps1"'],
    ['gc‸', 'a', 'gc "$PSScriptRoot/a"', { targets: ['pwsh-unix'] }],
    ['$a = ‸1‸', '$b', '$a = "$PSScriptRoot\\..\\`$b"', { at: 'bin/main.ps1' }],
    ["gc '‸'", '[a]', 'gc "$PSScriptRoot\\``[a``]"'],
    ["gc -LiteralPath '‸'", '[a]', 'gc -LiteralPath "$PSScriptRoot\\[a]"'],
    ['"see ‸ now"', 'a', '"see $PSScriptRoot\\a now"'],
    ["'it''s $5: ‸'", 'a', '"it\'s `$5: $PSScriptRoot\\a"'],
    ["gc 'lib\\ol‸d.txt'", 'a', 'gc "$PSScriptRoot\\a"'],
    ['gc ol‸d.txt', 'a', 'gc "$PSScriptRoot\\a"'],
    ['@{ RootModule = ‸ }', 'm.psm1', "@{ RootModule = '.\\m.psm1' }", { at: 'm.psd1' }],
    ['gc ‸', 'a', "gc 'C:\\w\\a'", { at: 'untitled:1' }],
    ['gc ‸', 'é', 'gc "$PSScriptRoot\\é"', { targets: ['pwsh-windows'] }],
    ['gc ‸ # on 5.1, with no BOM', 'é', undefined],
    ['$na‸me', 'a', undefined],
    ['function f ‸{ }', 'a', undefined],
    ['if ($a) ‸{ }', 'a', undefined],
  ]) {
    it(`${expected ? 'writes at' : 'refuses'} ${marked}`, () => {
      const { workspace, path, selection, text } = openScript(marked, { platform: 'windows', ...options });
      const found = insertPath(workspace, path, selection, `c:/w/${file}`);
      assert.equal(found.edits && edited(text, found.edits), expected);
    });
  }
});
