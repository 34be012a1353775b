import assert from 'node:assert/strict';
import { edited, openScript } from '../testing/feature-cases';
import { describeWithPwsh, runPwsh } from '../testing/pwsh';
import { completionsAt } from './completion';
import { conversionsAt } from './convert';
import { insertPath } from './insert-path';
import { editsForMoves } from './moves';
import { normalizeAt } from './normalize';
import { refactoringsAt } from './refactorings';

const prelude = "Set-Location $PSScriptRoot; $root = $PSScriptRoot; $n = 'na me'; $i = 7; $o = @{ Dir = $root; Name = 'x' }\n";
const options = { targets: ['pwsh-unix', 'pwsh-windows'] };

/** Where each script's output leads, from the folder that they all run in. */
function placesOf(scripts) {
  const { stdout, stderr } = runPwsh(
    [
      "$ErrorActionPreference = 'Stop'; [Console]::OutputEncoding = [Text.Encoding]::UTF8",
      'function Place($path) {',
      '  $full = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($path)',
      "  [IO.Path]::GetRelativePath($PSScriptRoot, $full).Replace('\\', '/')",
      '}',
      ...scripts.map((script) => `Place (& {\n${script}\n})`),
    ].join('\n'),
  );
  assert.equal(stderr, '');
  return stdout.trimEnd().split(/\r?\n/);
}

describeWithPwsh('edits, run in pwsh', () => {
  it('keeps the place through each refactoring, normalization and conversion', () => {
    const pairs = [
      "$root ‸+ '\\a.txt'",
      '"$root/‸a/$n.txt"',
      "$root + '/' ‸+ $n + 'x' + $i",
      "$o.Dir + '/it''s $5/' ‸+ $o.Name",
      '"$($o.Dir)\\‸`$a ``c"',
      '"$root/‸${n}:x"',
      "$root + '/a' ‸+ ($i + 1)",
      "$root + '/a' ‸+ $i * 2",
      '"$root/‸$i"',
      "$root ‸+ '/\u2019\u2019q\u201D' + $n",
      '"$root/a/./‸../b/$n/../c"',
      'Join-Path (Join-Path (Join-Path $root ‸a) 007) "$n"',
      'Join-Path -Path (Join-Path $root ‸a) -ChildPath 1kb',
      'Join-Path $root ‸a .. $n 010',
      'Join-Path -ChildPath (Join-Path a ‸b) -Path $root',
      "Join-Path $root 'a/‸../../b/.'",
      "Split-Path './it''s‸ $5/a/b'",
      'Split-Path "logs/‸$n/b"',
    ].flatMap((marked) => {
      const { workspace, path, selection, text, machine } = openScript(prelude + marked, options);
      const conversions = conversionsAt(workspace, path, selection, machine);
      const fixes = [
        ...refactoringsAt(workspace, path, selection),
        normalizeAt(workspace, path, selection),
        ...(conversions.refusal ? [] : conversions),
      ];
      assert.ok(
        fixes.some(({ edits }) => edits),
        marked,
      );
      // The workspace of the test is not the folder that pwsh runs in.
      return fixes.filter(({ edits, title }) => edits && title !== 'Absolute').map(({ edits }) => [text, edited(text, edits)]);
    });
    const places = placesOf(pairs.flat());
    assert.equal(places.length, 2 * pairs.length);
    for (const [index, [, after]] of pairs.entries()) assert.equal(places[2 * index + 1], places[2 * index], after);
  });

  it('writes awkward names so that PowerShell reads them back', () => {
    const names = [
      "it's",
      '$HOME',
      'a b',
      '$(throw 1)',
      'a`nb',
      '\u2018a\u201D',
      '#a;b',
      '@a,b',
      '(a)&{b}',
      '-a',
      '1kb',
      '[a]',
      'é😀',
    ];
    const cases = names.flatMap((name) => {
      const renamed = [
        'Write-Output $PSScriptRoot/old',
        'Join-Path $PSScriptRoot old',
        "Join-Path $PSScriptRoot 'old'",
        "'{0}/old' -f $PSScriptRoot",
      ].map((script) => {
        const { workspace, path, text } = openScript(script, { ...options, files: ['old'] });
        return edited(text, editsForMoves(workspace, path, [{ from: '/w/old', to: `/w/${name}` }]).edits);
      });
      const completed = [
        'Write-Output $PSScriptRoot/‸',
        'Join-Path $PSScriptRoot ‸',
        'Join-Path $PSScriptRoot x‸',
        '"$PSScriptRoot/‸"',
      ].map((script) => {
        const { workspace, path, text, offset, machine } = openScript(script, { ...options, files: [name] });
        const { edit, otherEdits } = completionsAt(workspace, path, offset, machine).find((item) => item.name === name);
        return edited(text, [edit, ...otherEdits]);
      });
      const inserted = ['Write-Output ‸', "'‸'"].map((script) => {
        const { workspace, path, text, selection } = openScript(script, options);
        return edited(text, insertPath(workspace, path, selection, `/w/${name}`).edits);
      });
      return [...renamed, ...completed, ...inserted].map((script) => ({ name, script }));
    });
    const places = placesOf(cases.map(({ script }) => script));
    for (const [index, { name, script }] of cases.entries()) assert.equal(places[index], name, script);
  });
});
