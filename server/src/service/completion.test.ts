import assert from 'node:assert/strict';
import { edited, openScript } from '../testing/feature-cases';
import { completionsAt } from './completion';
import { applyEdits } from './fixes';

const files = ['src/a.ps1', 'src/deep/b.ps1', "src/it's $5 [x].txt", 'top.txt'];

function complete(marked, options) {
  const { workspace, path, offset, machine, text, touched } = openScript(marked, { files, ...options });
  const items = completionsAt(workspace, path, offset, machine);
  const editsOf = (name) => items.filter((item) => item.name.startsWith(name)).flatMap((item) => [item.edit, ...item.otherEdits]);
  return { names: items.map(({ name }) => name), text, editsOf, touched };
}

for (const platform of ['unix', 'windows']) {
  describe(`completion on a ${platform} disk`, () => {
    for (const [marked, name, expected] of [
      ['$root = $PSScriptRoot; "$root\\sr‸"', 'src', '$root = $PSScriptRoot; "$root\\src\\"'],
      ['. $PSScriptRoot/src/‸', 'deep', '. $PSScriptRoot/src/deep/'],
      ['. "$PSScriptRoot\\s‸c\\a.ps1"', 'src', '. "$PSScriptRoot\\src\\a.ps1"'],
      ['Join-Path $PSScriptRoot ‸', 'top', "Join-Path $PSScriptRoot 'top.txt'"],
      ['. (Join-Path $PSScriptRoot -ChildPath ‸)', 'src', ". (Join-Path $PSScriptRoot -ChildPath 'src')"],
      ["Join-Path $PSScriptRoot '‸'", 'top', "Join-Path $PSScriptRoot 'top.txt'"],
      ["Join-Path (Join-Path $PSScriptRoot src) 'deep/‸'", 'b', "Join-Path (Join-Path $PSScriptRoot src) 'deep/b.ps1'"],
      ['$d = \'src\'; Join-Path $PSScriptRoot "$d\\‸"', 'a', '$d = \'src\'; Join-Path $PSScriptRoot "$d\\a.ps1"'],
      ["[IO.Path]::Combine($PSScriptRoot, 'src', '‸')", 'a', "[IO.Path]::Combine($PSScriptRoot, 'src', 'a.ps1')"],
      ["$PSScriptRoot + '\\src' + '\\‸'", 'a', "$PSScriptRoot + '\\src' + '\\a.ps1'"],
      ['Get-Content .\\src\\‸', 'a', 'Get-Content .\\src\\a.ps1'],
      ["Get-Content '‸'", 'top', "Get-Content 'top.txt'"],
      ['"$PSScriptRoot\\src\\‸"', 'it', '"$PSScriptRoot\\src\\it\'s `$5 [x].txt"'],
      ['gc "$PSScriptRoot\\src\\‸"', 'it', 'gc "$PSScriptRoot\\src\\it\'s `$5 ``[x``].txt"'],
      ['gc -LiteralPath $PSScriptRoot\\src\\‸', 'it', 'gc -LiteralPath "$PSScriptRoot\\src\\it\'s `$5 [x].txt"'],
      ['.\\src\\i‸ -Force', 'it', "& '.\\src\\it''s $5 [x].txt' -Force"],
      ['using module .\\src\\‸', 'a', 'using module .\\src\\a.ps1'],
    ]) {
      it(marked, () => {
        const { text, editsOf } = complete(marked, { platform });
        assert.equal(edited(text, editsOf(name)), expected);
      });
    }
  });
}

describe('completion', () => {
  for (const marked of [
    "Write-Host '‸'",
    "Write-Host '/‸'",
    'Write-Host ‸',
    "$a -replace '\\‸'",
    '"$unknown\\‸"',
    '# $PSScriptRoot\\‸',
    '"$PSScriptRoot\\none\\‸"',
    "Get-Content 'a'‸",
    '"$PSScriptRoot‸"',
    'Join-Path $PSScriptRoot -Resolve:$true -Credential ‸',
    'Get-Con‸',
    'gc Temp:‸',
    'Join-Path $PSScriptRoot -‸',
  ])
    it(`offers nothing in ${marked}`, () => assert.deepEqual(complete(marked).names, []));

  it('offers only folders where a folder is needed', () =>
    assert.deepEqual(complete('Set-Location $PSScriptRoot\\‸').names, ['src']));

  it('works in a string that is not closed yet', () => {
    const { text, editsOf } = complete('. "$PSScriptRoot\\src\\‸\nexit');
    assert.equal(applyEdits(text, editsOf('a')), '. "$PSScriptRoot\\src\\a.ps1\nexit');
  });

  it('never lists a share', () => {
    const { names, touched } = complete("gc '\\\\server\\share\\‸'", { platform: 'windows' });
    assert.deepEqual([names, touched.filter((place) => place.includes('server'))], [[], []]);
  });
});
