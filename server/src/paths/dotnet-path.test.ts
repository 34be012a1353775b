import assert from 'node:assert/strict';
import { win32 } from 'node:path';
import fc from 'fast-check';
import { textMadeOf } from '../testing/ask-pwsh';
import { callPathMethod, describeItem } from './dotnet-path';
import { isFailure } from './outcome';
import type { Target } from './target';

function call(target: Target, method: string, ...args: (string | null)[]) {
  const outcome = callPathMethod(method.toLowerCase(), args, target, target === 'pwsh-unix' ? '/start' : 'C:\\start');
  return isFailure(outcome) ? 'error' : outcome === undefined ? 'unknown' : outcome;
}

describe('System.IO.Path', () => {
  // The method, its arguments, and the answers of 5.1, of 7 on Windows and of 7 on Unix.
  for (const [method, args, ...expected] of [
    ['Combine', ['a', '\\b'], '\\b', '\\b', 'a/\\b'],
    ['Combine', ['C:', 'b'], 'C:b', 'C:\\b', 'C:/b'],
    ['Combine', ['a', 'b|c'], 'error', 'a\\b|c', 'a/b|c'],
    ['Join', ['a', '/b'], 'error', 'a/b', 'a/b'],
    ['GetFullPath', ['..\\x/'], 'C:\\x\\', 'C:\\x\\', '/start/..\\x/'],
    ['GetFullPath', ['/x'], 'C:\\x', 'C:\\x', '/x'],
    ['GetFullPath', ['c:x'], 'C:\\start\\x', 'C:\\start\\x', '/start/c:x'],
    ['GetFullPath', ['D:x'], 'unknown', 'unknown', '/start/D:x'],
    ['GetFullPath', ['a./b. '], 'unknown', 'C:\\start\\a\\b', '/start/a./b. '],
    ['GetFullPath', ['*.txt'], 'error', 'C:\\start\\*.txt', '/start/*.txt'],
    ['GetFullPath', ['Temp:/x'], 'error', 'C:\\start\\Temp:\\x', '/start/Temp:/x'],
    ['GetFullPath', ['//srv/docs/../..'], '\\\\srv\\docs', '\\\\srv\\docs', '/'],
    ['GetFullPath', ['PROGRA~1'], 'unknown', 'unknown', '/start/PROGRA~1'],
    ['GetFullPath', ['nul'], 'unknown', 'unknown', '/start/nul'],
    ['GetFullPath', [' '], 'error', 'error', '/start/ '],
    ['GetFullPath', ['E:x', 'D:\\base'], 'error', 'E:\\x', 'error'],
    ['GetFullPath', ['..\\..\\x', '\\\\?\\D:\\base'], 'error', '\\\\?\\D:\\x', 'error'],
    ['GetRelativePath', ['/A/b', '/a/c/'], 'error', '..\\c\\', '../../a/c/'],
    ['GetRelativePath', ['C:/a', 'D:/a'], 'error', 'D:\\a', '../../D:/a'],
    ['GetDirectoryName', ['a//b/c'], 'a\\b', 'a\\b', 'a/b'],
    ['GetDirectoryName', [''], 'error', null, null],
    ['GetDirectoryName', ['//srv/docs'], null, null, '/srv'],
    ['GetFileName', ['ab:c'], 'c', 'ab:c', 'ab:c'],
    ['GetFileName', ['//srv/docs'], 'docs', '', 'docs'],
    ['GetExtension', ['a.b\\c'], '', '', '.b\\c'],
    ['ChangeExtension', ['a.txt', null], 'a.', 'a.', 'a.'],
    ['GetPathRoot', ['d:/a'], 'd:\\', 'd:\\', ''],
    ['IsPathRooted', ['1:a'], true, false, false],
    ['IsPathFullyQualified', ['/a'], 'error', false, true],
    ['GetFileName', ['a', 'b'], 'error', 'error', 'error'],
  ]) {
    it(`${method}(${args.join(', ')})`, () => {
      assert.deepEqual(
        ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'].map((target) => call(target, method, ...args)),
        expected,
      );
    });
  }

  it('needs the process directory only for a path that is not full', () => {
    assert.equal(callPathMethod('getfullpath', ['\\a'], 'pwsh-windows', undefined), undefined);
    assert.equal(callPathMethod('getfullpath', ['D:/a'], 'pwsh-windows', undefined), 'D:\\a');
  });

  it('agrees with Node on ordinary Windows paths', () => {
    const holds = (start: string, middle: string) => {
      const path = `${start}${middle}x`;
      assert.equal(call('pwsh-windows', 'GetFullPath', path), win32.resolve('C:\\start', path));
    };
    const start = fc.constantFrom('', '\\', 'D:\\', '\\\\srv\\docs\\');
    fc.assert(fc.property(start, textMadeOf(['a\\', 'b//', '..\\', './'], 6), holds), { seed: 1, numRuns: 500 });
  });
});

describe('describeItem', () => {
  it('names a file and a folder', () => {
    assert.deepEqual(describeItem('a/b.tar.gz', 'file', 'powershell-5.1', 'C:\\'), {
      fullName: 'C:\\a\\b.tar.gz',
      name: 'b.tar.gz',
      baseName: 'b.tar',
      extension: '.gz',
      parent: 'C:\\a',
      root: 'C:\\',
    });
    assert.deepEqual(describeItem('D:\\', 'folder', 'pwsh-windows', undefined), {
      fullName: 'D:\\',
      name: 'D:\\',
      baseName: 'D:\\',
      extension: '',
      parent: null,
      root: 'D:\\',
    });
  });
});
