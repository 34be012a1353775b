import assert from 'node:assert/strict';
import { readsOf, workspaceWith } from '../../testing/analysis-cases';
import { known } from '../../values/text';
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

describe('an edit to a function that its callers do not follow', () => {
  const long = ps`function Get-Long { $pad = ${'1, '.repeat(900)}1; 'C:\old' }`;
  const edits = [
    ['a string', 'old', 'new', true],
    ['a new statement', '$pad =', '$other = 1; $pad =', true],
    ['a new command', '$pad =', 'cd ..; $pad =', false],
    ['a new parameter', '$pad =', 'param($a) $pad =', false],
    ['a length at which it is followed', /\$pad = .*;/, '', false],
  ];

  function around(files, text, from, to, ask) {
    const workspace = workspaceWith({ ...files, 'a.ps1': text });
    return [text, text.replace(from, to)].map((one) => {
      workspace.setBuffer('/repo/a.ps1', one);
      return ask(workspace);
    });
  }

  const lastUse = (extra) => (workspace) =>
    workspace.analyse('/repo/a.ps1', extra)[0].uses.findLast(({ command }) => command === 'Get-Content');

  for (const [title, from, to, isKept] of edits) {
    it(`${isKept ? 'keeps' : 'ends'} the run of a loader, for ${title}`, () => {
      const loader = { 'use.ps1': ps`. $PSScriptRoot/a.ps1; $data = 'C:\data'; Get-Long` };
      const [before, after] = around(loader, `${long}\nfunction Read-It { gc "$data/a"; $other }`, from, to, (workspace) => {
        // Another start asks the loaders again.
        const [{ uses }] = workspace.analyse('/repo/a.ps1', { home: 'C:\\h' });
        return uses.findLast(({ command }) => command === 'Get-Content').paths[0];
      });
      assert.equal(known(after), 'C:\\data/a');
      assert.equal(after.pieces[0] === before.pieces[0], isKept);
    });
  }

  // A long function is followed only from its own file.
  const helper = { 'helper.ps1': 'function Use-Long { Get-Long }' };
  for (const [caller, code] of [
    ["the script's statements", ps`Use-Long; gc C:\far`],
    ['a function', ps`function Read-It { Use-Long; gc C:\far }`],
  ]) {
    const text = `${long}\n. $PSScriptRoot/helper.ps1\n${code}`;
    for (const [title, from, to, isKept] of edits) {
      it(`${isKept ? 'keeps' : 'ends'} a hover's run of ${caller}, for ${title}`, () => {
        const [before, after] = around(helper, text, from, to, lastUse({ recordValues: true }));
        assert.equal(known(after.paths[0]), 'C:\\far');
        assert.equal(after === before, isKept);
      });
    }

    it(`ends a check's run of ${caller}, since rules read the function`, () => {
      const [before, after] = around(helper, text, 'old', 'new', lastUse({}));
      assert.notEqual(after, before);
    });
  }
});
