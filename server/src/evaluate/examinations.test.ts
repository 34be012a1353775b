import assert from 'node:assert/strict';
import { readsOf, workspaceWith } from '../testing/analysis-cases';
import { assertForgetsEarlierTexts, editedScripts } from '../testing/fuzz-edits';

const ps = String.raw;
const scriptWith = (folder) => ps`
function Get-Folder { '${folder}' }
function Read-Near { gc "$(Get-Folder)\near" }
function Read-Far { gc C:\far }`;

function useOf(analysis, text) {
  return analysis.uses.find(({ node }) => node.source.text.slice(node.start, node.end).includes(text));
}

describe('an edit inside a function', () => {
  for (const name of ['a.ps1', 'a.psm1']) {
    it(`has its callers examined again, and no other function of ${name}`, () => {
      const workspace = workspaceWith({ [name]: '' });
      const analysed = (text) => {
        workspace.setBuffer(`/repo/${name}`, text);
        return workspace.analyse(`/repo/${name}`)[0];
      };
      const far = useOf(analysed(scriptWith(ps`C:\old`)), 'far');
      assert.equal(useOf(analysed(scriptWith(ps`C:\newer`)), 'far'), far);
      assert.ok(far);
      assert.deepEqual(readsOf(workspace, name), [ps`C:\newer\near`, ps`C:\far`]);
    });
  }

  it('gives the findings of a fresh check, in 25 generated workspaces', () => {
    const cases = editedScripts(1);
    for (let count = 0; count < 25; count++) assertForgetsEarlierTexts(cases.next().value);
  });
});

describe('the two Windows targets', () => {
  it('share the examination of a function in which they do not differ, and no other', () => {
    const script = ps`function Read-Far { gc C:\far }; function Read-Each { dir C:\d | % { gc "$_" } }`;
    const [desktop, modern] = workspaceWith({ 'a.ps1': script }, ['powershell-5.1', 'pwsh-windows']).analyse('/repo/a.ps1');
    assert.ok(useOf(desktop, 'far') && useOf(desktop, '$_'));
    assert.equal(useOf(desktop, 'far'), useOf(modern, 'far'));
    assert.notDeepEqual(useOf(desktop, '$_').paths, useOf(modern, '$_').paths);
  });
});
