import assert from 'node:assert/strict';
import { textOf } from '../syntax/positions';
import { openScript } from '../testing/feature-cases';
import { hoverAt } from './hover';

function hover(marked, options) {
  const { workspace, path, offset, machine, touched } = openScript(marked, options);
  const found = hoverAt(workspace, path, offset, machine);
  const said = (phrase) => phrase.map((part) => part.code ?? part).join('');
  return (
    found && {
      on: textOf(found.span),
      local: found.local && `${found.local.native} ${found.local.state}`,
      touched,
      values: found.entries.map(({ values }) => values.join(' | ')),
      notes: found.entries.flatMap(({ notes }) => notes.map(said)).join('\n'),
    }
  );
}

describe('hover', () => {
  it('gives the value, its start and the place on this machine', () => {
    const found = hover('$lib = Join-Path $PSScriptRoot lib\n$x = "$lib\\X.ps1"\n. $‸x', { files: ['lib/x.ps1'] });
    assert.deepEqual([found.on, found.values, found.local], ['$x', ['<script folder>\\lib\\X.ps1'], '/w/lib/x.ps1 file']);
    assert.match(found.notes, /script's folder/);
  });

  for (const [marked, on] of [
    ["Join-Path $PSScriptRoot 'a‸b'", "Join-Path $PSScriptRoot 'ab'"],
    ["Join‸-Path $PSScriptRoot 'ab'", "Join-Path $PSScriptRoot 'ab'"],
    ["Join-Path $PSScript‸Root 'ab'", '$PSScriptRoot'],
    ['$n = "a"; gc "$PSScriptRoot\\$‸n.txt"', '"$PSScriptRoot\\$n.txt"'],
    ["$p = $PSScriptRoot + '\\a‸' + '\\b'", "$PSScriptRoot + '\\a' + '\\b'"],
    ["gc ('{0}\\a‸' -f $PSScriptRoot)", "'{0}\\a' -f $PSScriptRoot"],
    ['Write-Host "Copying $PSScript‸Root now"', '$PSScriptRoot'],
    ["$d‸ir = 'out'; Remove-Item $dir", '$dir'],
    ['param($Sou‸rce) Get-Content "$Source\\a"', '$Source'],
    ["$c = @{ Root = 'C:\\a' }; $c.Ro‸ot", '$c.Root'],
    ["gc (($PSScriptRoot, 'a‸') -join '\\')", "($PSScriptRoot, 'a') -join '\\'"],
    ['gci | % { $_.Full‸Name }', '$_.FullName'],
    ['$all = 1, 2, 3, 4, 5, 6, 7, 8, 9, (Get-Item C:\\a); $a‸ll', '$all'],
  ])
    it(`is on ${on} in ${marked}`, () => assert.equal(hover(marked)?.on, on));

  for (const marked of [
    '$co‸unt = 1',
    "$pa‸th = 'hello'",
    "Write-Host 'he‸llo'",
    'Get-Cont‸ent a.txt',
    'Get-Child‸Item C:\\a',
    '# C:\\a‸\\b',
    'Test-Path Env:PA‸TH',
    "$account = 'DOMAIN\\us‸er'",
    'Get-CimInstance -Namespace root\\cim‸v2 x',
    'Invoke-Sqlcmd -ServerInstance db\\SQLEX‸PRESS',
    "$x.SelectNodes('.//t‸r')",
    "$x.SelectNodes('/a/‸b[@id]')",
    "iwr 'https://exam‸ple.com/a.zip'",
    "$a -match 'src\\w‸w+'",
    'param($Pa‸th) $Path.Length',
    '$o = Get-Thing; $o.Cou‸nt; gc $o.File',
    '$n = 3; Write-Host "Got $‸n of 5"',
    'Write-Host "Copy‸ing $PSScriptRoot now"',
    'Get-Content a.txt -Encoding ut‸f8',
    "'a' | Set-Cont‸ent b.txt",
    "'te‸xt' | Set-Content b.txt",
  ])
    it(`is silent on ${marked}`, () => assert.equal(hover(marked), undefined));

  it('says why a path starts from the location or the process directory', () => {
    const moved = 'Set-Location $PSScriptRoot\n';
    const cmdlet = hover(`${moved}Get-Content 'a‸.txt'`);
    assert.match(
      cmdlet.notes,
      /location, because Get-Content reads it: <script folder>\\a.txt\nThe location was set by Set-Location \$PSScriptRoot on line 1/,
    );
    assert.equal(cmdlet.local, '/w/a.txt absent');
    const dotnet = hover(`$‸f = 'a.txt'\n${moved}[IO.File]::ReadAllText($f)`);
    assert.match(dotnet.notes, /process directory, because \[IO.File\]::ReadAllText is .NET/);
    assert.equal(dotnet.local, undefined);
  });

  it('does not place a name that is only joined to a folder', () => {
    const found = hover("Set-Location $HOME\n$n‸ame = 'a.txt'\ngc (Join-Path $PSScriptRoot $name)");
    assert.deepEqual([found.notes, found.local], ['It becomes part of <script folder>\\a.txt on line 3.', undefined]);
  });

  it('shows each target where they differ', () => {
    const found = hover('Join-Path $PSScriptRoot ‸a', { targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'] });
    assert.deepEqual(found.values, ['<script folder>\\a', '<script folder>/a']);
  });

  it('says why a value is unknown, and why PowerShell would fail', () => {
    assert.match(hover('$p = Get-Thing\nRemove-Item $‸p').notes, /output of Get-Thing \(line 1\)/);
    assert.match(hover("Join-‸Path '' a").notes, /PowerShell fails here/);
  });

  it("prefers a private function's calls to its unknown parameter", () => {
    assert.deepEqual(hover('function f($p) { gc $‸p }\nf C:\\a\nf C:\\b').values, ['C:\\a | C:\\b']);
  });

  it('names the alternative that a note is about', () => {
    const { notes } = hover('$p = if ($a) { "$PSScriptRoot\\a" } else { \'b\' }; gc $‸p');
    assert.match(notes, /^<script folder>\\a: Relative to the script's folder.*\nb: Relative to the location/);
  });

  it('lists unknown alternatives last, and says which part a reason is about and in which file', () => {
    const files = { 'lib.ps1': '\n$root = if ($a) { Get-Thing } elseif ($b) { $env:A } else { $env:B }' };
    const { values, notes } = hover('. $PSScriptRoot/lib.ps1\ngc "$root\\‸x"', { files });
    assert.deepEqual(values, ['<$env:A>\\x | <$env:B>\\x | <unknown>\\x']);
    assert.match(notes, /^<unknown>: It comes from the output of Get-Thing \(line 2 of lib\.ps1\)[^\n]*$/);
  });

  it("starts a manifest's entry and a using statement at their own file", () => {
    const files = ['m/lib/a.psm1'];
    const entry = hover("@{ RootModule = '.\\lib\\‸a.psm1' }", { files, at: 'm/m.psd1' });
    assert.deepEqual([entry.local, /manifest's folder/.test(entry.notes)], ['/w/m/lib/a.psm1 file', true]);
    const using = hover('using module ..\\m\\lib\\‸a.psm1', { files, at: 'bin/main.ps1', targets: ['pwsh-unix'] });
    assert.deepEqual([using.local, /script's folder/.test(using.notes)], ['/w/m/lib/a.psm1 file', true]);
  });

  it('says so where the code is never reached', () => {
    assert.match(hover('if ($false) { Test-Path "$bu‸cket\\.git" }').notes, /no way for this code to run/);
    assert.equal(hover('if ($false) { Write-Host "no ‸way" }'), undefined);
  });

  it('fills in well-known folders only', () => {
    assert.equal(hover('gc "$env:APPDATA\\‸a"', { platform: 'windows' }).local, 'C:\\Users\\me\\AppData\\a absent');
    assert.equal(hover('gc "$env:SECRET\\‸a"', { platform: 'windows' }).local, undefined);
    assert.equal(hover('gc ~\\‸a', { platform: 'windows' }).local, 'C:\\Users\\me\\a absent');
    assert.equal(hover('gc C:\\‸a').local, undefined);
  });

  for (const written of [
    '\\\\server\\share\\a',
    '//server/share/a',
    '\\\\.\\pipe\\a',
    '\\\\?\\UNC\\server\\share\\a',
    'FileSystem::\\\\server\\share\\a',
    'C:\\w\\COM1',
  ]) {
    it(`never asks the disk about ${written}`, () => {
      const { local, touched } = hover(`Get-Content ‸'${written}'`, { platform: 'windows' });
      assert.match(local ?? 'unchecked', /unchecked$/);
      assert.deepEqual(
        touched.filter((place) => /server|pipe|COM1/.test(place)),
        [],
      );
    });
  }

  it('looks beside a script whose workspace is on a share', () => {
    const found = hover('gc "$PSScriptRoot\\‸a"', { platform: 'windows', root: '//server/share/w', files: ['a'] });
    assert.equal(found.local, '\\\\server\\share\\w\\a file');
  });
});
