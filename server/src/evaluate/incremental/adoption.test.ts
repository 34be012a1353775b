import assert from 'node:assert/strict';
import { readsOf, workspaceWith } from '../../testing/analysis-cases';
import { moduleContext } from '../driver/module-context';

const ps = String.raw;
const place = ps`function Get-Place { "$script:root\a" }`;
const files = {
  'm.psd1': "@{ RootModule = 'm.psm1' }",
  'm.psm1': ps`$script:root = 'C:\r'; dir $PSScriptRoot\parts\*.ps1 | % { . $_.FullName }; $script:first = Get-First`,
  'parts/first.ps1': ps`function Get-First { 'C:\first' }`,
  'parts/place.ps1': place,
  'parts/read.ps1': 'function Read-It { gc (Get-Place), $script:first, $script:root }',
  'user.ps1': ps`Import-Module $PSScriptRoot\m.psd1; gc (Get-Place)`,
};

function loadedMachine({ project }) {
  return moduleContext(project, project.script('/repo/m.psd1'), 'pwsh-windows', {}).machine;
}

describe("an edit to a loaded module's file", () => {
  const edits = [
    ['a new body', 'parts/place.ps1', ps`function Get-Place { "$script:root\b" }`, true],
    [
      'a new namespace',
      'parts/place.ps1',
      ps`using namespace System.IO; function Get-Place { [Path]::Combine('C:\n', 'a') }`,
      false,
    ],
    ['a new name', 'parts/place.ps1', ps`function Get-Other { 'C:\o' }`, false],
    ['a new statement', 'parts/place.ps1', `${place}; $script:root = 'C:/s'`, false],
    ["a write to the module's variable", 'parts/place.ps1', ps`function Get-Place { $script:root = 'C:\w'; 'C:\p' }`, false],
    ['a function that runs during the load', 'parts/first.ps1', ps`function Get-First { 'C:\second' }`, false],
    ['a new mistake', 'parts/place.ps1', 'function Get-Place { ( }', true],
  ];
  for (const [title, name, text, keepsLoad] of edits) {
    it(`gives what a fresh load gives, ${keepsLoad ? 'without' : 'by'} loading again, for ${title}`, () => {
      const readsIn = (workspace) => ['parts/read.ps1', 'user.ps1'].map((file) => readsOf(workspace, file));
      const workspace = workspaceWith(files);
      const [before, machine] = [readsIn(workspace), loadedMachine(workspace)];
      workspace.setBuffer(`/repo/${name}`, `${files[name]} `);
      assert.deepEqual(readsIn(workspace), before);
      workspace.setBuffer(`/repo/${name}`, text);
      assert.deepEqual(readsIn(workspace), readsIn(workspaceWith({ ...files, [name]: text })));
      assert.notDeepEqual(readsIn(workspace), before);
      assert.equal(loadedMachine(workspace) === machine, keepsLoad);
    });
  }

  it('loads again when another file changed as well', () => {
    const workspace = workspaceWith(files);
    readsOf(workspace, 'user.ps1');
    workspace.setBuffer('/repo/m.psm1', files['m.psm1'].replace(ps`C:\r`, ps`C:\q`));
    workspace.setBuffer('/repo/parts/place.ps1', `${place} `);
    assert.deepEqual(readsOf(workspace, 'user.ps1'), [ps`C:\q\a`]);
  });
});
