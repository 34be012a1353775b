import assert from 'node:assert/strict';
import { alikeUses, byFolder } from './path-map-groups';

describe("the Path Map's groups", () => {
  const grouped = (paths) => byFolder(paths, (path) => path).map(({ folder, items }) => `${folder ?? '-'}: ${items.length}`);
  const files = (folder, count) => Array.from({ length: count }, (_, index) => `${folder}${index}.txt`);

  it('leaves a short list as it is', () => {
    assert.deepEqual(grouped(files('C:\\a\\', 10)), ['-: 10']);
  });

  it('puts a long list under the deepest folders that its paths share', () => {
    const paths = [...files('C:\\a\\b\\', 5), ...files('/tmp/', 4), '<home>\\x\\1', '<home>\\y\\2', 'D:\\alone'];
    assert.deepEqual(grouped(paths).sort(), ['-: 1', '/tmp: 4', '<home>: 2', 'C:\\a\\b: 5']);
  });

  it('folds paths that share only a drive once they are many', () => {
    assert.deepEqual(grouped([...files('C:\\', 3), ...files('D:\\', 11)]), ['D:: 11', '-: 3']);
  });

  it('takes no part of an unknown for a folder', () => {
    assert.deepEqual(grouped(files('<Get-It a\\b>', 11)), ['-: 11']);
  });

  it('makes one row of the uses that read the same', () => {
    const use = { command: 'Remove-Item', effect: 'delete', path: 'C:\\a', notes: [], onlyOn: [] };
    const groups = alikeUses([use, { ...use, notes: ['recursive'] }, { ...use }]);
    assert.deepEqual(
      groups.map(({ length }) => length),
      [2, 1],
    );
  });
});
