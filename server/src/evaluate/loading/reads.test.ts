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

  it('goes through a folder once for each search, until its listing changes', () => {
    let [entries, tries] = [[{ name: 'data1.csv', kind: 'file' as const }], 0];
    const counted = (sought, name) => (tries++, startsWith(sought, name));
    const files = watchFiles({ ...memoryFiles({}), list: () => entries }, () => undefined);
    const search = (sought) => [files.search('/w', sought, counted), tries];
    assert.deepEqual(['data', 'data', 'log'].map(search), [
      [['data1.csv'], 1],
      [['data1.csv'], 1],
      [[], 2],
    ]);
    entries = [{ name: 'data2.csv', kind: 'file' }];
    assert.deepEqual(search('data'), [['data2.csv'], 3]);
  });
});
