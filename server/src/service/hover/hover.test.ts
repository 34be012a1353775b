import assert from 'node:assert/strict';
import { textOf } from '../../syntax/positions';
import { openScript } from '../../testing/feature-cases';
import { lineOf } from '../../values/describe';
import { hoverAt } from './hover';

function hover(marked, options) {
  const { workspace, path, offset, machine, touched } = openScript(marked, options);
  const found = hoverAt(workspace, path, offset, machine);
  const lines = found?.lines.map((phrase) => phrase.map((part) => part.code ?? part.words ?? part).join(''));
  const [, native, state] =
    /^(?:On this machine: )?(.*) \((?:a )?(file|folder|does not exist|not looked for)\)$/m.exec(lines?.join('\n') ?? '') ?? [];
  const links = found?.lines
    .flat()
    .filter((part) => typeof part === 'object')
    .flatMap(({ code, words, link }) => (link ? `${code ?? words} -> ${lineOf(link)}` : []));
  return (
    found && { on: textOf(found.span), local: native && `${native} ${state}`, touched, lines, links, notes: lines.join('\n') }
  );
}

describe('hover', () => {
  it('keeps a collection that a command gives', () => {
    const script = "$l = New-Object Collections.ArrayList; $null = $l.Add('C:\\a'); foreach ($p in $l) { gi $‸p }";
    assert.equal(hover(script, { targets: ['pwsh-windows'] }).lines[0], 'C:\\a');
  });

  it('says what an alternative needs, with a link to that line', () => {
    const { lines, links } = hover("$r = ''\nif ($env:A) { $r = 'C:\\a' }\ngi \"$r\\‸b\"", { targets: ['pwsh-windows'] });
    assert.deepEqual(lines.slice(0, 2), ['C:\\a\\b only if $env:A', 'or \\b only if $r is empty']);
    assert.deepEqual(links, ['$env:A -> line 2', '$r -> line 3']);
  });

  it('does not take the names that two calls make up for one', () => {
    const start = 'function f { Join-Path $env:TEMP (New-Guid) }; $a = f; $b = f\ngi $‸a\n';
    assert.match(hover(`${start}ri $a`).notes, /Deleted/);
    assert.doesNotMatch(hover(`${start}ri $b`).notes, /Deleted/);
  });

  it('says that a text becomes part of a path only if all of it does', () => {
    const script = (name) => `function f($n) { "aa\\bb$n" }\n$a = f 1\n$b = f 2\n$‸a\ngi "C:\\x\\$${name}"`;
    assert.match(hover(script('a')).notes, /becomes part of C:\\x\\aa\\bb1/);
    assert.doesNotMatch(hover(script('b'))?.notes ?? '', /becomes part/);
  });

  it('shows an empty alternative as such, after the paths', () => {
    const { lines } = hover("$p = ''; if ($env:A) { $p = 'C:\\a' }; gi $‸p", { targets: ['pwsh-windows'] });
    assert.deepEqual(lines, ['C:\\a only if $env:A', "or '' only if -not $env:A"]);
  });

  it('explains an unknown by its ordinary source, and not by what a handler prints', () => {
    const script = 'function f { try { Get-It } catch { warn a } }; $c = f; gi "C:\\a\\$($c.Name)\\‸b"';
    assert.match(hover(script).notes, /output of Get-It/);
  });

  it('tells a pattern for names from a relative path', () => {
    const options = { targets: ['pwsh-windows'] };
    assert.deepEqual(hover("gci C:\\a -Filter 'se‸tup.exe'", options).lines, [
      'setup.exe',
      'A pattern that picks items by name, among those that Get-ChildItem finds at C:\\a.',
    ]);
    assert.match(hover("ri C:\\a\\* -Exclude a.txt, 'b‸.txt'", options).notes, /leaves out items by name/);
    assert.match(hover("gci 'se‸tup.exe'", options).notes, /Relative to/);
  });

  it('speaks of no drive in a script that is written for Unix', () => {
    assert.doesNotMatch(hover("sudo apt update; gc '/etc/ho‸sts'").notes, /drive/);
    assert.match(hover("gc '/data/ho‸sts'").notes, /no drive/);
  });

  it('explains a property by its variable where that is not set', () => {
    assert.match(hover('gi "$($config.Root)\\‸a"').notes, /Nothing sets \$config before/);
    assert.match(hover('$config = Get-It; gi "$($config.Root)\\‸a"').notes, /output of Get-It/);
  });

  it('takes no parent twice of a value that has too many alternatives', () => {
    const cases = [...'abcdefghi'].map((name) => `${name} { '${name}\\x' }`).join(' ');
    const script = `$p = switch (Get-It) { ${cases} }\ngi (Spl‸it-Path "$p")`;
    assert.doesNotMatch(hover(script, { targets: ['pwsh-windows'] }).lines[0], /Split-Path.*\.\./);
  });

  it('does not say that a dry run deletes', () => {
    assert.match(hover("$‸p = 'C:\\a'\nri $p").notes, /Deleted/);
    assert.doesNotMatch(hover("$‸p = 'C:\\a'\nri $p -WhatIf").notes, /Deleted/);
  });

  it('does not take a path that leads out of a folder for one below it', () => {
    assert.match(hover('gi $‸PSScriptRoot\nri $PSScriptRoot\\a').notes, /below it is deleted/);
    assert.doesNotMatch(hover('gi $‸PSScriptRoot\nri $PSScriptRoot\\..\\a').notes, /below it/);
    assert.doesNotMatch(hover('param($p) gi $‸p\nri "$(Split-Path $p)\\a"').notes, /below it/);
  });

  it('does not take one generated name for another', () => {
    const made = '[IO.Path]::GetTempFileName()';
    assert.match(hover(`$‸a = ${made}\nri $a`).notes, /Deleted/);
    assert.doesNotMatch(hover(`$‸a = ${made}\n$b = ${made}\nri $b`).notes, /Deleted/);
  });

  it('takes an item together with its .FullName, and alone elsewhere', () => {
    assert.equal(hover('gci C:\\a | % { ri $‸_.FullName }').on, '$_.FullName');
    assert.equal(hover('gci C:\\a | % { ri $‸_ }').on, '$_');
  });

  it('says that a variable is not set only where no branch sets it', () => {
    assert.doesNotMatch(hover('if ($args) { $v = Get-It }; $p = "C:\\$v"; gi $‸p').notes, /not set/);
    assert.match(hover('$p = "C:\\$v"; gi $‸p').notes, /not set/);
  });

  it('gives each place that branches may have moved to, and what unread code may have left as it was', () => {
    assert.deepEqual(hover('if ($args) { cd C:\\a } else { cd C:\\b }; gi ‸x', { targets: ['pwsh-windows'] }).lines.slice(0, 2), [
      'C:\\a\\x',
      'or C:\\b\\x',
    ]);
    assert.deepEqual(hover("$p = 'C:\\a'; iex $args; gi $‸p", { targets: ['pwsh-windows'] }).lines.slice(0, 2), [
      'C:\\a',
      'or <$p>',
    ]);
  });

  it('gives the value, its start and the place on this machine', () => {
    const found = hover('$lib = Join-Path $PSScriptRoot lib\n$x = "$lib\\X.ps1"\n. $‸x', { files: ['lib/x.ps1'] });
    assert.deepEqual([found.on, ...found.lines], ['$x', '<script folder>\\lib\\X.ps1', 'On this machine: /w/lib/x.ps1 (a file)']);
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
    ['Split-Path $MyInvo‸cation.MyCommand.Path', '$MyInvocation.MyCommand.Path'],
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
    assert.deepEqual(cmdlet.lines, [
      '<script folder>\\a.txt',
      'Relative to the location, set on line 1.',
      'On this machine: /w/a.txt (does not exist)',
    ]);
    const dotnet = hover(`$‸f = 'a.txt'\n${moved}[IO.File]::ReadAllText($f)`);
    assert.deepEqual(dotnet.lines, [
      '<process directory>\\a.txt',
      '.NET starts it from the process directory, not the location.',
      'Read by [IO.File]::ReadAllText on line 3.',
    ]);
  });

  it('does not place a name that is only joined to a folder', () => {
    const found = hover("Set-Location $HOME\n$n‸ame = 'a.txt'\ngc (Join-Path $PSScriptRoot $name)");
    assert.deepEqual(found.lines, ['a.txt', 'It becomes part of <script folder>\\a.txt on line 3.']);
  });

  it('names the targets only where they differ in more than their slashes', () => {
    const targets = ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'];
    assert.deepEqual(hover('param($n = 1) Join-Path $PSHOME ‸a', { targets }).lines, ['<$PSHOME>\\a']);
    const { lines } = hover("$p = if ($IsLinux -or $IsMacOS) { '/opt/a' } else { 'C:\\a' }; gc $‸p", { targets });
    assert.deepEqual(lines.slice(0, 2), ['C:\\a on Windows', '/opt/a on PowerShell 7 on Linux and macOS']);
  });

  it('prints no path twice', () =>
    assert.deepEqual(hover('gc C:\\w\\x\\..\\‸a', { platform: 'windows', files: ['a'] }).lines, ['C:\\w\\a (a file)']));

  it('names each unknown for where it comes from, with a link to the line that sets it', () => {
    const { lines, links } = hover(`param([Parameter(Mandatory)]$Root)
$project = Read-Host
$cfg = Get-Settings
Set-Content "$Root\\$project\\$($cfg.name)-$(git describe)‸.txt" 1`);
    assert.equal(lines[0], '<$Root>\\<$project>\\<$cfg.name>-<git describe>.txt');
    assert.deepEqual(links, ['$Root -> line 1', '$project -> line 2', '$cfg.name -> line 3', 'git describe -> line 4']);
  });

  it("does not pass a parameter's new value off as the caller's", () => {
    const script = (name) => `param($File) $dir = Split-Path $File; ${name} = Read-Host; gc "$dir\\${name}‸.txt"`;
    assert.equal(hover(script('$File')).lines[0], '<$File>\\..\\<Read-Host>.txt');
    assert.equal(hover(script('$name')).lines[0], '<$File>\\..\\<$name>.txt');
  });

  it('does not say that what only may fail does', () => {
    const helper = 'function Get-Place($u) { if (-not $u) { return \'\' }; "C:\\$u" }\n';
    const { lines } = hover(`${helper}$p = Join-Path (Get-Place $env:WHO) a\ngc $‸p`);
    assert.deepEqual(lines, ['C:\\<$env:WHO>\\a', 'On some runs the command that gives it may fail.']);
    assert.match(hover(`${helper}$p = Join-‸Path (Get-Place '') a`).lines[0], /^PowerShell fails here/);
  });

  it('tells a move from a delete', () => {
    assert.equal(hover('$p = "C:\\a"; gc $‸p\nMove-Item $p C:\\b').lines.at(-1), 'Moved by Move-Item on line 2.');
  });

  it('keeps to six lines, however many values there are', () => {
    const { lines } = hover('param($r) foreach ($n in 1..7) { $p = "$r\\$n\\$(Get-Thing)"\nri $p\ngc $‸p }');
    assert.deepEqual(
      [lines.length, lines[2], lines[4]],
      [5, 'or <$r>\\3\\<Get-Thing>, and 4 more', 'Deleted by Remove-Item on line 2.'],
    );
  });

  it('says why a value is unknown, and why PowerShell would fail', () => {
    assert.match(hover('$p = Get-Thing\nRemove-Item $‸p').notes, /output of Get-Thing \(line 1\)/);
    assert.match(hover("Join-‸Path '' a").notes, /PowerShell fails here/);
  });

  it("prefers a private function's calls to its unknown parameter, and says which gives what", () => {
    assert.deepEqual(hover('function f($p) { gc $‸p }\nf C:\\a\nf C:\\b').lines, [
      'C:\\a from the call on line 2',
      'or C:\\b from the call on line 3',
    ]);
  });

  it('gives no note that holds for only one alternative', () => {
    const { lines } = hover('$p = if ($a) { "$PSScriptRoot\\a" } else { \'b\' }; gc $‸p');
    assert.deepEqual(lines, ['<script folder>\\a only if $a', 'or <location>\\b only if -not $a']);
  });

  it('lists unknown alternatives last, and says which part a reason is about and in which file', () => {
    const files = { 'lib.ps1': '\n$root = if ($a) { Get-Thing } elseif ($b) { $env:A } else { $env:B }' };
    const { lines } = hover('. $PSScriptRoot/lib.ps1\ngc "$root\\‸x"', { files });
    assert.deepEqual(lines.slice(0, 3), [
      '<$env:A>\\x only if $b',
      'or <$env:B>\\x only if -not $b',
      'or <$root in lib.ps1>\\x only if $a',
    ]);
    assert.match(lines[3], /^\$root in lib\.ps1: It comes from the output of Get-Thing \(line 2 of lib\.ps1\)/);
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

  it('does not take a device for a missing file', () => {
    assert.equal(hover('gc /dev/‸null', { targets: ['pwsh-unix'] }).local, '/dev/null not looked for');
  });

  it('fills in well-known folders only', () => {
    assert.equal(hover('gc "$env:APPDATA\\‸a"', { platform: 'windows' }).local, 'C:\\Users\\me\\AppData\\a does not exist');
    assert.equal(hover('gc "$env:SECRET\\‸a"', { platform: 'windows' }).local, undefined);
    assert.equal(hover('gc ~\\‸a', { platform: 'windows' }).local, 'C:\\Users\\me\\a does not exist');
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
      assert.match(local ?? 'not looked for', /not looked for$/);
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
