import assert from 'node:assert/strict';
import { Reads } from '../../evaluate/loading/reads';
import { textOf } from '../../syntax/positions';
import { workspaceWith } from '../../testing/analysis-cases';
import { editsForMoves } from '../moves';
import { workspaceAfter } from '../moving/moved-files';
import { planMoves } from '../moving/plan';
import { scriptsReaching } from './reach';

const sweep = { open: [], step: async () => {}, fault: assert.fail };

function opened(files) {
  const workspace = workspaceWith(files);
  workspace.configure({ folders: ['/repo'] });
  return workspace;
}

/** Each script that is evaluated for a move, with its code where that is not the whole. */
async function reached(files, from, to) {
  const workspace = opened({ [from]: '', ...files });
  const move = { from: `/repo/${from}`, to: to && `/repo/${to}` };
  const { scripts, needsWhole, codeIn } = await scriptsReaching(workspace, [move], sweep, from in files ? [move] : []);
  return scripts.map((path) =>
    [path.slice('/repo/'.length), ...(needsWhole(path) ? [] : codeIn(workspace.script(path)).map(textOf))].join(' | '),
  );
}

describe('the scripts that can reach a file', () => {
  it('are those that name it or list it, and those that these hand values to', async () => {
    const reaching = {
      'names.ps1': "function Get-It { 'data/My-Settings.json' }",
      'loads.ps1': '. ./names.ps1; gc (Get-It)',
      'lists.ps1': 'gci data -Filter *.json',
      'computes.ps1': '$a, $b = "my", "settings"; gc "data/$a-$b.json"',
      'splits.ps1': "'a.json my-settings.json' -split ' ' | gc",
      'starts.ps1': 'gc "data/my-$name.json"',
      'my-settings.Tests.ps1': "gc ($PSCommandPath -replace 'Tests.ps1', 'json')",
      'sets.ps1': "$name = 'my-settings'; . ./reads.ps1",
      'reads.ps1': 'gc "$name.json"',
      'runs.ps1': '& "$PSScriptRoot/data/my-settings"',
    };
    const others = {
      'comments.ps1': '# data/my-settings.json',
      'calls.ps1': 'Get-My-Settings',
      'other.ps1': 'gc data/other.json, "data/$name.json"',
      'stem.ps1': 'gc my-settings/a.txt',
      'says.ps1': 'Write-Host "Read my-settings.json in $folder"',
    };
    assert.deepEqual(await reached({ ...reaching, ...others }, 'data/my-settings.json'), Object.keys(reaching).sort());
  });

  describe('in a module', () => {
    const module = (texts) => ({
      'm.psm1': 'Get-ChildItem $PSScriptRoot/*-*.ps1 | ForEach-Object { . $_.FullName }',
      'Get-Near.ps1': 'function Get-Near { gc (Get-It) }',
      'Get-Far.ps1': 'function Get-Far { gc $script:file }',
      'use.ps1': 'Import-Module $PSScriptRoot/m.psm1; Get-Near',
      ...texts,
    });

    it("are a function's callers, if it only returns the name", async () => {
      const files = module({ 'Get-It.ps1': "function Get-It { 'a.json' }" });
      assert.deepEqual(await reached(files, 'a.json', 'b.json'), ['Get-It.ps1', 'Get-Near.ps1', 'use.ps1']);
    });

    it('are all of its files, if a function keeps the name in a variable', async () => {
      const files = module({ 'Get-It.ps1': "function Get-It { $script:file = 'a.json' }" });
      assert.deepEqual(await reached(files, 'a.json', 'b.json'), Object.keys(files).sort());
    });

    it("are not the tests that mock a function which has the file's name", async () => {
      const loader = { 'Get-It.ps1': 'function Get-It($name) { . "$PSScriptRoot/$name.ps1" }' };
      const reachedWith = (call) =>
        reached(
          module({ ...loader, 'use.ps1': `Import-Module $PSScriptRoot/m.psm1; ${call} Set-Zip` }),
          'Set-Zip.ps1',
          'Set-Tar.ps1',
        );
      assert.deepEqual([await reachedWith('Mock'), await reachedWith('Get-It')], [[], ['use.ps1']]);
    });
  });

  it("include one that imports a module's folder, which another names", async () => {
    const files = { 'set.ps1': '$module = "$PSScriptRoot/zip"', 'use.ps1': '. $PSScriptRoot/set.ps1; Import-Module $module' };
    assert.ok((await reached(files, 'zip/zip.psm1', 'zip/tar.psm1')).includes('use.ps1'));
    assert.deepEqual(await reached({ 'set.ps1': files['set.ps1'] }, 'zip/zip.psm1', 'zip/tar.psm1'), []);
  });

  it('include one that adds the extension, if a data file may give the rest', async () => {
    const files = { 'load.ps1': '(Import-PowerShellDataFile $PSScriptRoot/parts.psd1).All | % { . "$PSScriptRoot/$_.ps1" }' };
    assert.deepEqual(await reached({ ...files, 'parts.psd1': "@{ All = 'zip' }" }, 'zip.ps1'), ['load.ps1']);
    assert.deepEqual(await reached({ ...files, 'parts.psd1': "@{ All = 'tar' }" }, 'zip.ps1'), []);
  });

  it('include one with a pattern only if that loses the file', async () => {
    const files = { 'load.ps1': 'gci $PSScriptRoot/parts/*.ps1' };
    assert.deepEqual(await reached(files, 'parts/zip.ps1', 'parts/tar.ps1'), []);
    assert.deepEqual(await reached(files, 'parts/zip.ps1', 'parts/zip.txt'), ['load.ps1']);
    assert.deepEqual(await reached(files, 'parts/zip.ps1', 'zip.ps1'), ['load.ps1']);
  });

  for (const [text, to, isHandedOn] of [
    ['$root = $PSScriptRoot', 'tar.ps1', false],
    ['$root = $PSScriptRoot', 'lib/zip.ps1', true],
    ['. $PSScriptRoot/other.ps1', 'lib/zip.ps1', false],
    ['function f($name) { . (Join-Path $PSScriptRoot $name) }', 'lib/zip.ps1', true],
    ['$own = $MyInvocation.MyCommand', 'tar.ps1', true],
    ['function f { $MyInvocation.MyCommand }', 'tar.ps1', false],
    ['function f { $PSCommandPath }', 'tar.ps1', true],
  ]) {
    it(`${isHandedOn ? 'include' : 'leave out'} the loaders' loaders, if it moves to ${to} with ${text}`, async () => {
      const files = { 'zip.ps1': text, 'a.ps1': '. $PSScriptRoot/zip.ps1', 'b.ps1': '. $PSScriptRoot/a.ps1' };
      assert.equal((await reached(files, 'zip.ps1', to)).includes('b.ps1'), isHandedOn);
    });
  }
});

describe('a path that stands alone', () => {
  const around = (text) => ({ 'a.ps1': `gc other.txt\n${text}`, 'b.ps1': '. $PSScriptRoot/a.ps1' });
  const shown = (edits) => [...new Set(edits.map(({ span, text }) => `${span.start}-${span.end} ${text}`))];

  for (const [text, ...code] of [
    ['. $PSScriptRoot\\lib\\zip.ps1', '$PSScriptRoot\\lib\\zip.ps1'],
    ['function f { if (Test-Path "$PSScriptRoot/lib/zip.ps1") { } }', '"$PSScriptRoot/lib/zip.ps1"'],
    ['Import-Module -Name (Join-Path $PSScriptRoot lib zip.ps1) -Force', '(Join-Path $PSScriptRoot lib zip.ps1)'],
    ['$d = Split-Path $PSCommandPath; $x = 1; & "$d\\lib\\zip.ps1"', '$d = Split-Path $PSCommandPath', '"$d\\lib\\zip.ps1"'],
  ]) {
    it(`is all that is evaluated of ${text}, and gets the edits that the whole would`, async () => {
      assert.deepEqual(await reached(around(text), 'lib/zip.ps1', 'lib/tar.ps1'), [['a.ps1', ...code].join(' | ')]);
      for (const to of ['/repo/lib/my tar.ps1', '/repo/src/deep/zip.ps1']) {
        const [workspace, moves] = [opened({ ...around(text), 'lib/zip.ps1': '' }), [{ from: '/repo/lib/zip.ps1', to }]];
        const { edits, missed } = await planMoves(workspace, moves, sweep);
        assert.ok(edits.length > 0);
        assert.deepEqual([shown(edits), missed], [shown(editsForMoves(workspace, '/repo/a.ps1', moves).edits), []]);
      }
    });
  }

  it('spares a script that is evaluated as a whole its second evaluation', async () => {
    const lostPattern = 'gci $PSScriptRoot/lib/z*.ps1';
    const readsInFuture = async (text) => {
      const workspace = opened({
        'a.ps1': `${text}; ${lostPattern}; . $PSScriptRoot/other.ps1`,
        'lib/zip.ps1': '',
        'other.ps1': '',
      });
      const moves = [{ from: '/repo/lib/zip.ps1', to: '/repo/lib/tar.ps1' }];
      const [future, reach] = [workspaceAfter(workspace, moves), await scriptsReaching(workspace, moves, sweep)];
      const reads = (future.project.reads = new Reads());
      const { edits, missed } = editsForMoves(workspace, '/repo/a.ps1', moves, future, reach);
      assert.deepEqual([edits.map((edit) => edit.text), missed.length > 0], [['/lib/tar.ps1'], true]);
      return reads.scripts.has('/repo/other.ps1');
    };
    assert.equal(await readsInFuture('. $PSScriptRoot/lib/zip.ps1'), false);
    assert.equal(await readsInFuture('$p = "$PSScriptRoot/lib/zip.ps1"; . $p'), true);
  });

  for (const text of [
    '$p = "$PSScriptRoot\\lib\\zip.ps1"; . $p',
    '. .\\lib\\zip.ps1',
    'Get-Command .\\lib\\zip.ps1',
    '. "$root\\lib\\zip.ps1"',
    'if ($x) { $d = $PSScriptRoot }; . "$d\\lib\\zip.ps1"',
    '$d = $PSScriptRoot; $d += "\\.."; . "$d\\lib\\zip.ps1"',
    'function f { . "$(Split-Path $MyInvocation.MyCommand.Path)\\lib\\zip.ps1" }',
    '. (Get-It "$PSScriptRoot\\lib\\zip.ps1")',
    '$m = Import-Module $PSScriptRoot\\lib\\zip.ps1 -PassThru',
  ]) {
    it(`is not ${text}`, async () => assert.ok((await reached(around(text), 'lib/zip.ps1')).includes('a.ps1')));
  }
});
