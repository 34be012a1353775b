import assert from 'node:assert/strict';
import { workspaceWith } from '../../testing/analysis-cases';
import { known } from '../../values/text';
import { analyseSetters } from './setter-runs';

describe("another script's assignments to a variable, after an edit", () => {
  const library = String.raw`$script:base = 'C:\base'
function Get-Name { 'old' }
function Read-It { gc "$root\a" }`;
  const files = {
    'm.psm1': '. $PSScriptRoot/lib.ps1; . $PSScriptRoot/start.ps1',
    'start.ps1': String.raw`function Start-It { $script:root = "$base\$(Get-Name)" }`,
    'lib.ps1': library,
  };

  function writesAround(from, to) {
    const workspace = workspaceWith(files);
    const { project } = workspace;
    return [library, library.replace(from, to)].map((text) => {
      workspace.setBuffer('/repo/lib.ps1', text);
      const { writes } = analyseSetters(project, project.find('/repo/start.ps1'), 'pwsh-windows', 'root');
      return writes.find(({ variable }) => variable.key === 'root');
    });
  }

  it('are not run again if a function changed that they do not call', () => {
    const [before, after] = writesAround('\\a', '\\b');
    assert.equal(known(after.value), 'C:\\base\\old');
    assert.ok(after === before);
  });

  it('are run again if a function changed that they call', () =>
    assert.equal(known(writesAround('old', 'new')[1].value), 'C:\\base\\new'));

  it('are run again if a statement changed', () => assert.equal(known(writesAround('C:', 'D:')[1].value), 'D:\\base\\old'));
});
