import assert from 'node:assert/strict';
import { edited, openScript } from '../testing/feature-cases';
import { resolveHere } from './resolve-here';

describe('Resolve Here', () => {
  function here(marked, answers = {}, options = { platform: 'windows' }) {
    const { workspace, path, selection, machine, text } = openScript(marked, options);
    const found = resolveHere(workspace, path, selection, answers, machine);
    return found.refusal
      ? found
      : {
          ...found,
          keys: found.questions.map(({ key }) => key),
          said: found.readings.map(({ reader, status, text: shown }) => [reader, status, shown].filter(Boolean).join(' ')),
          replaced: found.readings[0].replacement && edited(text, [found.readings[0].replacement]),
        };
  }

  it('needs no answer for a path from the script, which need not exist', () => {
    const found = here('gc (Join-Path $PSScriptRoot "it\'s‸.txt")');
    assert.deepEqual([found.keys, found.said, found.readings[0].local.state], [[], ["known C:\\w\\it's.txt"], 'absent']);
    assert.equal(found.replaced, "gc ('C:\\w\\it''s.txt')");
  });

  for (const [answer, folder] of [
    ['"C:\\My Files"', 'C:\\My Files'],
    [" 'C:\\x' ", 'C:\\x'],
    ['~\\x', 'C:\\Users\\me\\x'],
    ['$HOME', 'C:\\Users\\me'],
    ['%TEMP%\\x', 'C:\\Temp\\x'],
    ['"$env:AppData"', 'C:\\Users\\me\\AppData'],
  ]) {
    it(`takes the answer ${answer}`, () => {
      assert.equal(here('param($Root) gc "$Root\\‸a"', { $root: answer }).said[0], `known ${folder}\\a`);
      assert.equal(here('gc ‸a', { location: answer }).readings[0].text, `${folder}\\a`);
    });
  }

  it('takes a Unix folder on a Unix machine, although the script is for Windows', () => {
    assert.deepEqual(here('param($Root) gc "$Root\\‸a"', { $root: '~/data' }, {}).said, ['known /home/me/data/a']);
    assert.equal(here('gc ‸a', { location: '/srv' }, {}).readings[0].text, '/srv/a');
  });

  it("does not use the answer for one function's parameter for another's", () => {
    const script = (one, two) => `param($Path)\nfunction One($Path) { gc $Pa${one}th }\nfunction Two($Path) { gc $Pa${two}th }`;
    const answers = { '$path in one': 'C:\\one', $path: 'C:\\script' };
    assert.deepEqual(here(script('‸', ''), answers).said, ['known C:\\one']);
    const other = here(script('', '‸'), answers);
    assert.deepEqual([other.keys[0], other.readings[0].status], ['$path in two', 'partial']);
  });

  it("needs no answer for a manifest's entry", () => {
    const found = here("@{ FileList = @('lib/‸a.txt') }", {}, { platform: 'windows', at: 'm/m.psd1' });
    assert.deepEqual([found.keys, found.said], [[], ['known C:\\w\\m\\lib\\a.txt']]);
  });

  it('shows both readings of a relative path, that of the use first', () => {
    assert.deepEqual(here("gc 'a‸'").keys, ['location', 'process']);
    const answers = { location: 'C:\\here', process: 'C:\\there' };
    assert.deepEqual(here("gc 'a‸'", answers).said, ['PowerShell known C:\\here\\a', '.NET known C:\\there\\a']);
    assert.deepEqual(here("[IO.File]::Delete('a‸')", answers).said, ['.NET known C:\\there\\a', 'PowerShell known C:\\here\\a']);
    assert.deepEqual(here("gc 'a‸'", { location: 'sub', process: 'sub' }).said, ['known C:\\w\\sub\\a']);
  });

  it('asks for a parameter, offers its default, and then asks what the answer needs', () => {
    const script = 'param($Out = \'C:\\out\')\ngc "$Out\\‸a"';
    assert.deepEqual(
      here(script).questions.map(({ key, suggestion }) => [key, suggestion]),
      [['$out', 'C:\\out']],
    );
    assert.deepEqual(here(script, { $out: 'D:\\x', location: 'C:\\y' }).said, ['known D:\\x\\a']);
    assert.deepEqual(here(script, { $out: 'x' }).keys, ['$out', 'location', 'process']);
  });

  it('asks where an untitled script will lie', () => {
    const options = { platform: 'windows', at: 'untitled:1' };
    assert.deepEqual(here('gc $PSScriptRoot\\‸a', {}, options).keys, ['script']);
    assert.deepEqual(here('gc $PSScriptRoot\\‸a', { script: 'C:\\s' }, options).said, ['known C:\\s\\a']);
  });

  it('places a Windows script on a Linux disk', () => {
    assert.deepEqual(here('gc $PSScriptRoot\\‸a', {}, {}).said, ['known /w/a']);
    assert.deepEqual(here('gc a\\‸b', { location: '/x', process: '/x' }, {}).said, ['known /x/a/b']);
  });

  it('escapes the brackets of a folder for a reader of patterns', () => {
    const options = { platform: 'windows', root: 'c:/[w]' };
    assert.equal(here('gc $PSScriptRoot\\‸a', {}, options).replaced, "gc 'C:\\`[w`]\\a'");
    assert.equal(here('gc -LiteralPath $PSScriptRoot\\‸a', {}, options).replaced, "gc -LiteralPath 'C:\\[w]\\a'");
  });

  it('keeps a script that is run a command', () =>
    assert.equal(here('.\\‸a.ps1', { location: 'C:\\x' }).replaced, "& 'C:\\x\\a.ps1'"));
  it("takes a command's path from its name or its parameter", () => {
    assert.deepEqual(here('Copy-‸Item C:\\a -Destination C:\\b').said, ['known C:\\a']);
    assert.deepEqual(here('Copy-Item C:\\a -Desti‸nation C:\\b').said, ['known C:\\b']);
  });

  for (const marked of ["[string] $‸p = 'C:\\a'", "$‸p, $q = 'C:\\a', 1", '$f = gi C:\\a; $‸f.Length', 'cd C:\\a; $P‸WD.Path']) {
    it(`offers no literal in ${marked}`, () =>
      assert.deepEqual([here(marked).said, here(marked).replaced], [['known C:\\a'], undefined]));
  }

  it('never replaces with nothing', () => assert.equal(here("gc 'File‸System::'").replaced, undefined));

  it('takes the whole string from a variable at its start', () => {
    assert.equal(here('gc "$PSScript‸Root\\a"').replaced, "gc 'C:\\w\\a'");
    assert.deepEqual(here('Write-Host "in $PSScript‸Root now"').said, ['known C:\\w']);
  });

  it('takes the selection', () => assert.deepEqual(here('gc "‸$PSScriptRoot‸\\a"').said, ['known C:\\w']));
  it('gives the reason for an unknown', () =>
    assert.match(here('$p = Get-Thing; gc $‸p').said[0], /^unknown It comes from the output/));
  it('refuses what is no path', () => assert.match(here('$n = ‸1').refusal, /no path/));
});
