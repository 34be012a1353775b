import assert from 'node:assert/strict';
import { readsOf, workspaceWith } from '../../testing/analysis-cases';

const library = 'function Read-It { Get-Content -LiteralPath "$data\\a.txt" }';
const loader = (value) => `$data = ${value}; . $PSScriptRoot/lib.ps1`;
const reads = (files) => readsOf(workspaceWith({ 'lib.ps1': library, ...files }), 'lib.ps1');

describe('a library', () => {
  const [unset, unknown] = [reads({})[0], '<unknown>\\a.txt'];

  for (const [title, files, expected] of [
    ['its loader', { 'a.ps1': loader("'C:\\a'") }, ['C:\\a\\a.txt']],
    [
      "its loader's folder",
      { 'bin/a.ps1': '. $PSScriptRoot/../lib.ps1; $data = $PSScriptRoot' },
      ['<script folder>\\bin\\a.txt'],
    ],
    ['each loader', { 'a.ps1': loader("'C:\\a'"), 'b.ps1': loader("'C:\\b'") }, ['C:\\a\\a.txt', 'C:\\b\\a.txt']],
    [
      'a loader of its loader',
      { 'a.ps1': "$data = 'C:\\a'; . $PSScriptRoot/b.ps1", 'b.ps1': '. $PSScriptRoot/lib.ps1' },
      ['C:\\a\\a.txt'],
    ],
    [
      'a file loaded beside it',
      { 'a.ps1': '. $PSScriptRoot/b.ps1; . $PSScriptRoot/lib.ps1', 'b.ps1': "$data = 'C:\\b'" },
      ['C:\\b\\a.txt'],
    ],
    ['one loader of two', { 'a.ps1': loader("'C:\\a'"), 'b.ps1': '. $PSScriptRoot/lib.ps1' }, ['C:\\a\\a.txt', unknown]],
    ['a loader that changes it', { 'a.ps1': `${loader("'C:\\a'")}; Read-It; $data = 'C:\\b'` }, ['C:\\b\\a.txt', unknown]],
    ['no script that only runs it', { 'a.ps1': "$data = 'C:\\a'; & $PSScriptRoot/lib.ps1" }, [unset]],
    ['no script that does not load it', { 'a.ps1': "$data = 'C:\\a'", 'b.ps1': '. $PSScriptRoot/lib.ps1' }, [unset]],
    ['no loader that sets it too late', { 'a.ps1': ". $PSScriptRoot/lib.ps1; Read-It; $data = 'C:\\a'" }, [unset]],
  ]) {
    it(`takes a variable from ${title}`, () => assert.deepEqual(reads(files), expected));
  }

  describe('whose loader has been analysed', () => {
    const folderIn = (workspace, name, assumptions?) => {
      const [{ definitions, uses }] = workspace.analyse(`/repo/${name}`, assumptions);
      return name === 'a.ps1' ? definitions.find(({ key }) => key === 'data').value.pieces[0] : uses.at(-1).paths[0].pieces[0];
    };
    const files = { 'lib.ps1': library, 'a.ps1': loader("'C:\\a'") };

    it('does not run it again', () => {
      const workspace = workspaceWith(files);
      assert.equal(folderIn(workspace, 'a.ps1'), folderIn(workspace, 'lib.ps1'));
    });

    it('runs it again if that analysis assumed more', () => {
      const workspace = workspaceWith({ ...files, 'a.ps1': loader('"$PWD"') });
      assert.equal(folderIn(workspace, 'a.ps1', { location: 'C:\\a' }).text, 'C:\\a');
      assert.equal(folderIn(workspace, 'lib.ps1').role, 'location');
    });

    it('runs it again once it has changed', () => {
      const workspace = workspaceWith(files);
      folderIn(workspace, 'a.ps1');
      workspace.setBuffer('/repo/a.ps1', loader("'C:\\b'"));
      assert.equal(folderIn(workspace, 'lib.ps1').text, 'C:\\b');
    });

    it('runs it again if its own tree has been dropped meanwhile', () => {
      const giving = `function Get-Data { 'C:\\a' }\n${library}`;
      const long = Object.fromEntries(['x.ps1', 'y.ps1'].map((name) => [name, '#'.repeat(1_600_000)]));
      const workspace = workspaceWith({ 'lib.ps1': giving, 'a.ps1': '. $PSScriptRoot/lib.ps1; $data = Get-Data', ...long });
      const { source } = folderIn(workspace, 'a.ps1').origin;
      for (const name of Object.keys(long)) workspace.project.find(`/repo/${name}`);
      assert.notEqual(workspace.script('/repo/lib.ps1').source, source);
      assert.equal(folderIn(workspace, 'lib.ps1').origin.source, workspace.script('/repo/lib.ps1').source);
    });
  });

  it('follows edits to itself and to its loader', () => {
    const workspace = workspaceWith({ 'lib.ps1': '', 'a.ps1': `. $PSScriptRoot/lib.ps1; $data = Get-Data` });
    const typed = (folder) => {
      workspace.setBuffer('/repo/lib.ps1', `function Get-Data { '${folder}' }\n${library}`);
      return readsOf(workspace, 'lib.ps1');
    };
    assert.deepEqual([typed('C:\\a'), typed('C:\\b')], [['C:\\a\\a.txt'], ['C:\\b\\a.txt']]);
    workspace.setBuffer('/repo/a.ps1', loader("'C:\\c'"));
    assert.equal(workspace.dependsOn('/repo/lib.ps1', '/repo/a.ps1'), true);
    assert.deepEqual(readsOf(workspace, 'lib.ps1'), ['C:\\c\\a.txt']);
  });
});
