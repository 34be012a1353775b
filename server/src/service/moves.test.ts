import assert from 'node:assert/strict';
import { textOf } from '../syntax/positions';
import { edited, openScript } from '../testing/feature-cases';
import { editsForMoves } from './moves';

const files = { 'lib/a.ps1': '', 'lib/b.ps1': '', 'lib/m.psm1': '', 'data.txt': '' };

function move(script, from, to, options) {
  const { workspace, path, top, text } = openScript(script, { files, ...options });
  const { edits, missed } = editsForMoves(workspace, path, [{ from: `${top}/${from}`, to: `${top}/${to}` }]);
  return {
    text: edited(
      text,
      edits.filter(({ span }) => span.source.path === path),
    ),
    missed: [...new Set(missed.map(({ span }) => textOf(span)))],
    edits,
  };
}

const lib = '$lib = Join-Path $PSScriptRoot lib; ';

for (const platform of ['unix', 'windows']) {
  describe(`moves on a ${platform} disk`, () => {
    for (const [script, from, to, expected = script] of [
      ['. "$PSScriptRoot\\lib\\a.ps1"', 'lib/a.ps1', 'src/deep/c.ps1', '. "$PSScriptRoot\\src\\deep\\c.ps1"'],
      ['. $PSScriptRoot/lib/a.ps1', 'lib/a.ps1', 'a.ps1', '. $PSScriptRoot/a.ps1'],
      ['. $PSScriptRoot/LIB/A.ps1', 'lib/a.ps1', 'lib/c.ps1', /^\. \$PSScriptRoot\/lib\/c.ps1$/i],
      ['. $PSScriptRoot/lib/a.ps1', 'lib/a.ps1', 'lib/A.ps1', '. $PSScriptRoot/lib/A.ps1'],
      [
        `${lib}. (Join-Path $lib 'a.ps1'); . $lib\\b.ps1`,
        'lib',
        'src',
        "$lib = Join-Path $PSScriptRoot src; . (Join-Path $lib 'a.ps1'); . $lib\\b.ps1",
      ],
      [
        `${lib}. (Join-Path $lib 'a.ps1'); . $lib\\b.ps1`,
        'lib/a.ps1',
        'x/a.ps1',
        `${lib}. (Join-Path $lib '..\\x\\a.ps1'); . $lib\\b.ps1`,
      ],
      [
        ". (Join-Path (Join-Path $PSScriptRoot lib) 'a.ps1')",
        'lib/a.ps1',
        'x/y/c.ps1',
        ". (Join-Path (Join-Path $PSScriptRoot x\\y) 'c.ps1')",
      ],
      ["gc ($PSScriptRoot + '\\lib\\' + 'a.ps1')", 'lib/a.ps1', 'a.ps1', "gc ($PSScriptRoot + '\\' + 'a.ps1')"],
      ["gc ('{0}\\lib\\a.ps1' -f $PSScriptRoot)", 'lib', 'src', "gc ('{0}\\src\\a.ps1' -f $PSScriptRoot)"],
      ["gc ('{0}\\lib\\a.ps1' -f $PSScriptRoot)", 'lib', '{x}', "gc ('{0}\\{{x}}\\a.ps1' -f $PSScriptRoot)"],
      ["'a', 'b' | % { gc $PSScriptRoot\\lib\\$_.ps1 }", 'lib', 'src', "'a', 'b' | % { gc $PSScriptRoot\\src\\$_.ps1 }"],
      [
        "foreach ($n in 'a', 'b') { . $PSScriptRoot\\lib\\$n.ps1 }",
        'lib/b.ps1',
        'lib/c.ps1',
        "foreach ($n in 'a', 'c') { . $PSScriptRoot\\lib\\$n.ps1 }",
      ],
      [
        'gci $PSScriptRoot\\lib\\*.ps1 | % { . $_.FullName }',
        'lib',
        'src',
        'gci $PSScriptRoot\\src\\*.ps1 | % { . $_.FullName }',
      ],
      ['gci $PSScriptRoot\\lib\\*.ps1 | % { . $_.FullName }', 'lib/a.ps1', 'lib/c.ps1'],
      ['param($n) gc "$PSScriptRoot\\lib\\$n"', 'lib', 'src', 'param($n) gc "$PSScriptRoot\\src\\$n"'],
      [
        'function f($n) { . "$PSScriptRoot\\$n" }; f lib\\a.ps1; f lib\\b.ps1',
        'lib/a.ps1',
        'c.ps1',
        'function f($n) { . "$PSScriptRoot\\$n" }; f c.ps1; f lib\\b.ps1',
      ],
      ['.\\lib\\a.ps1', 'lib/a.ps1', 'c.ps1', '.\\c.ps1'],
      ['Invoke-Pester -Path ./lib/a.ps1', 'lib', 'src', 'Invoke-Pester -Path ./src/a.ps1'],
      ['Join-Path $PSScriptRoot lib a.ps1', 'lib/a.ps1', 'c.ps1', 'Join-Path $PSScriptRoot c.ps1'],
      ["Join-Path (Join-Path $PSScriptRoot 'lib') a.ps1", 'lib/a.ps1', 'a.ps1', 'Join-Path $PSScriptRoot a.ps1'],
      ["[IO.Path]::Combine($PSScriptRoot, 'lib', 'a.ps1')", 'lib/a.ps1', 'a.ps1', "[IO.Path]::Combine($PSScriptRoot, 'a.ps1')"],
      ['& lib/a.ps1', 'lib/a.ps1', 'c.ps1', '& ./c.ps1'],
      ['cd $PSScriptRoot\\lib; gc a.ps1', 'lib', 'src', 'cd $PSScriptRoot\\src; gc a.ps1'],
      ['using module .\\lib\\m.psm1', 'lib', 'my lib', "using module '.\\my lib\\m.psm1'"],
      ['. $PSScriptRoot\\lib\\b.ps1; gc $PSScriptRoot\\library', 'lib/a.ps1', 'c.ps1'],
      // Awkward names.
      ['.\\lib\\a.ps1 -x', 'lib/a.ps1', "lib/it's.ps1", "& '.\\lib\\it''s.ps1' -x"],
      ['. $PSScriptRoot\\lib\\a.ps1', 'lib', '$a b', '. "$PSScriptRoot\\`$a b\\a.ps1"'],
      ['gc "$PSScriptRoot\\data.txt"', 'data.txt', '[1].txt', 'gc "$PSScriptRoot\\``[1``].txt"'],
      ['gc -LiteralPath "$PSScriptRoot\\data.txt"', 'data.txt', '[1].txt', 'gc -LiteralPath "$PSScriptRoot\\[1].txt"'],
      ['gc data.txt', 'data.txt', '1kb', "gc '1kb'"],
      // The script itself.
      [
        '. $PSScriptRoot\\lib\\a.ps1; ni $PSScriptRoot\\new.log',
        'main.ps1',
        'bin/main.ps1',
        '. $PSScriptRoot\\..\\lib\\a.ps1; ni $PSScriptRoot\\..\\new.log',
      ],
      ['. $PSScriptRoot\\lib\\a.ps1; gc $PSCommandPath', 'main.ps1', 'lib/main.ps1', '. $PSScriptRoot\\a.ps1; gc $PSCommandPath'],
      ['. $PSScriptRoot\\lib\\a.ps1', 'main.ps1', 'other.ps1'],
      ['cd $PSScriptRoot; gc data.txt', 'main.ps1', 'bin/main.ps1', 'cd $PSScriptRoot; gc ..\\data.txt'],
      [
        '$r = Resolve-Path "$PSScriptRoot\\.."; gc "$r\\x"',
        'main.ps1',
        'bin/main.ps1',
        '$r = Resolve-Path "$PSScriptRoot\\..\\.."; gc "$r\\x"',
      ],
      ['$r = Split-Path $PSScriptRoot; gc "$r\\x"', 'main.ps1', 'bin/main.ps1', '$r = Split-Path $PSScriptRoot; gc "$r\\..\\x"'],
    ]) {
      it(`${from} to ${to} in ${script}`, () => {
        const { text, missed } = move(script, from, to, { platform });
        (expected instanceof RegExp ? assert.match : assert.equal)(text, expected);
        assert.deepEqual(missed, []);
      });
    }

    for (const [script, from, to, ...expected] of [
      ['$n = \'a.ps1\'; . "$PSScriptRoot\\lib\\$n"; Write-Host $n', 'lib/a.ps1', 'lib/c.ps1', '"$PSScriptRoot\\lib\\$n"'],
      ['function f($d) { gc "$d\\a.ps1" }; f $PSScriptRoot\\lib', 'lib/a.ps1', 'lib/c.ps1', '"$d\\a.ps1"'],
      ['$p = "$PSScriptRoot\\data.txt"; gc $p; [IO.File]::Delete($p)', 'data.txt', '[1].txt', '"$PSScriptRoot\\data.txt"', '$p'],
      ['gc data.txt', 'main.ps1', 'bin/main.ps1', 'data.txt'],
      ['gci (Split-Path $PSScriptRoot)', 'main.ps1', 'bin/main.ps1', '(Split-Path $PSScriptRoot)'],
    ]) {
      it(`lists what it cannot rewrite in ${script}`, () => {
        const { text, missed } = move(script, from, to, { platform });
        assert.deepEqual([text, missed], [script, expected]);
      });
    }

    it("rewrites a manifest's entries", () => {
      const { text } = move("@{ RootModule = 'm.psm1'; Description = 'm.psm1' }", 'lib/m.psm1', 'lib/n.psm1', {
        platform,
        at: 'lib/m.psd1',
      });
      assert.equal(text, "@{ RootModule = 'n.psm1'; Description = 'm.psm1' }");
    });

    it("lists an import of a folder whose module will no longer have the folder's name", () => {
      const options = { platform, files: ['m/m.psm1'] };
      assert.deepEqual(move('Import-Module ./m', 'm/m.psm1', 'm/n.psm1', options).missed, ['./m']);
      assert.deepEqual(move('Import-Module ./m', 'm', 'n', options).missed, ['./m']);
      assert.deepEqual(move('Import-Module ./m', 'm', 'x/m', options).missed, []);
    });

    it('edits a folder in the file that sets it', () => {
      const script = '. $PSScriptRoot\\set.ps1; . $lib\\a.ps1';
      const { text, missed, edits } = move(script, 'lib', 'src', {
        platform,
        files: { ...files, 'set.ps1': '$lib = "$PSScriptRoot\\lib"' },
      });
      assert.deepEqual([text, missed, edits.map((edit) => edit.text)], [script, [], ['\\src']]);
    });

    it('leaves a folder alone that moves with all that it names', () => {
      assert.deepEqual(move('. $PSScriptRoot\\a.ps1', 'lib', 'x/src', { platform, at: 'lib/main.ps1' }).edits, []);
    });
  });
}

describe('moves', () => {
  it('rewrites the folder of a partly known name that is used through a variable', () => {
    const script = 'param($c) $p = "$PSScriptRoot\\lib\\x-$c.ps1"; & $p';
    const { text, missed } = move(script, 'lib', 'src');
    assert.deepEqual([text, missed], [script.replace('lib', 'src'), []]);
  });

  it('keeps the other edits where one would hide its own path', () => {
    const script = ". $PSScriptRoot\\lib\\a.ps1; $p = 'lib\\b.ps1'; if ($p -like 'lib*') { gc $p }";
    const { text, missed } = move(script, 'lib', 'src');
    assert.deepEqual([text, missed], [script.replace('lib', 'src'), ['$p']]);
  });

  it('rewrites a path from $PSScriptRoot in code that does not run today', () => {
    const script = '$debug = $false; if ($debug) { . $PSScriptRoot\\lib\\a.ps1 }; exit; gc "$PSScriptRoot/lib/a.ps1"';
    const { text, missed } = move(script, 'lib/a.ps1', 'lib/c.ps1');
    assert.deepEqual([text, missed], [script.replaceAll('a.ps1', 'c.ps1'), []]);
    assert.equal(move(script, 'main.ps1', 'lib/main.ps1').text, script.replace(/.lib/g, ''));
  });

  it('lists a folder above the location only where it is used as a path', () => {
    const missedIn = (script) => move(script, 'main.ps1', 'bin/main.ps1').missed;
    assert.deepEqual(
      [missedIn('$x.StartsWith("$(Split-Path $PWD)/")'), missedIn('gci "$(Split-Path $PWD)/"')],
      [[], ['"$(Split-Path $PWD)/"']],
    );
  });

  it('rewrites a full path of this machine', () => {
    const script = 'gc C:\\w\\lib\\a.ps1; $d = \'C:\\w\\lib\'; gc "$d\\b.ps1"';
    assert.equal(move(script, 'lib', 'src', { platform: 'windows' }).text, script.replaceAll('lib', 'src'));
  });
});
