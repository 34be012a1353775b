import assert from 'node:assert/strict';
import { memoryFiles } from '../../testing/memory-files';
import { Reads, watchFiles } from './reads';

describe('what the rules have read', () => {
  const startsWith = (sought, name) => name.startsWith(sought);

  it('concerns only the names that a search would find, in its folder', () => {
    const reads = new Reads();
    const files = watchFiles(memoryFiles({ '/w/data1.csv': '', '/w/a.log': '', '/w/sub/b': '' }), () => reads);
    assert.deepEqual([files.search('/w', 'data', startsWith), files.foldersIn('/w')], [['data1.csv'], ['sub']]);
    assert.deepEqual(
      ['/w/data2.csv', '/w/x.log', '/w/sub/data2.csv'].map((path) => reads.concern(path)),
      [true, false, false],
    );
  });
});
