import assert from 'node:assert/strict';
import { workspaceWith } from '../testing/analysis-cases';
import { scriptsReaching } from './reach';

describe('the scripts that can reach a file', () => {
  it('are those that name it or list it, and those that these hand values to', async () => {
    const reaching = {
      'names.ps1': "function Get-It { 'data/Settings.json' }",
      'loads.ps1': '. ./names.ps1; gc (Get-It)',
      'lists.ps1': 'gci data -Filter *.json',
      'computes.ps1': 'gc "data/$name.json"',
      'sets.ps1': "$name = 'settings'; . ./reads.ps1",
      'reads.ps1': 'gc $name',
    };
    const others = { 'comments.ps1': '# data/settings.json', 'calls.ps1': 'Get-Settings', 'other.ps1': 'gc data/other.json' };
    const workspace = workspaceWith({ ...reaching, ...others, 'data/settings.json': '' });
    workspace.configure({ folders: ['/repo'] });
    const sweep = { open: [], step: async () => {}, fault: assert.fail };
    const found = await scriptsReaching(workspace, ['/repo/data/settings.json'], sweep);
    assert.deepEqual(
      found,
      Object.keys(reaching)
        .sort()
        .map((name) => `/repo/${name}`),
    );
  });
});
