import assert from 'node:assert/strict';
import { workspaceWith } from '../testing/analysis-cases';
import { check } from './check';

function rulesIn(script, folders, assume = undefined) {
  const starters = folders.map((folder, index) => [
    `${index}.cmd`,
    `cd /d "%~dp0${folder}"\npowershell -File "%~dp0tools\\it.ps1"`,
  ]);
  const workspace = workspaceWith({ ...Object.fromEntries(starters), 'tools/it.ps1': script, 'tools/lib.ps1': '' }, [], assume);
  return check(workspace, '/repo/tools/it.ps1').map(({ rule }) => rule);
}

describe('a relative path', () => {
  const script = '. .\\lib.ps1';

  it('depends on the location where no launch is known', () => assert.deepEqual(rulesIn(script, []), ['location-dependent']));
  it('is right from the folder that the script is started in', () => assert.deepEqual(rulesIn(script, ['tools']), []));
  it('is missing from another', () => assert.deepEqual(rulesIn(script, ['']), ['missing-file']));
  it('is judged from each', () => assert.deepEqual(rulesIn(script, ['tools', '']), ['missing-file']));
  it('depends on the location again where the user assumes others', () =>
    assert.deepEqual(rulesIn(script, ['tools'], ['elsewhere']), ['location-dependent']));
});
