import assert from 'node:assert/strict';
import { Workspace } from '../../service/workspace';
import { memoryFiles } from '../../testing/memory-files';
import { assignmentTo, isInOtherFile } from './other-files';

describe('the search through other files', () => {
  it('reads them again after a change on disk, and not after typing', () => {
    const disk = { '/repo/.git/HEAD': '', '/repo/a.ps1': '', '/repo/b.ps1': '' };
    const files = memoryFiles(disk);
    let reads = 0;
    const read = (path) => ((reads += Number(path === '/repo/b.ps1')), files.read(path));
    const workspace = new Workspace({ ...files, read });
    const isSetAfterTyping = (text) => {
      workspace.setBuffer('/repo/a.ps1', text);
      return isInOtherFile(workspace.project, workspace.script('/repo/a.ps1'), assignmentTo('root'));
    };
    assert.deepEqual([isSetAfterTyping('$r'), isSetAfterTyping('$root = 1'), reads], [false, false, 1]);
    disk['/repo/b.ps1'] = '$root = 2';
    workspace.fileChanged('/repo/b.ps1');
    assert.equal(isSetAfterTyping('$root'), true);
  });
});
