import assert from 'node:assert/strict';
import { isFailure } from '../../paths/outcome';
import { callStringMethod } from './strings';

function onBothHosts(text: string, key: string, ...args) {
  return (['powershell-5.1', 'pwsh-windows'] as const)
    .map((target) => callStringMethod(text, key, args, target))
    .map((outcome) => (isFailure(outcome) ? 'error' : outcome));
}

describe('string methods', () => {
  it('trim a set of characters, not a suffix', () =>
    assert.deepEqual(onBothHosts('report.txt', 'trimend', '.txt'), ['repor', 'repor']));

  it('split at each character of a string on 5.1 only', () => {
    assert.deepEqual(onBothHosts('a/b\\c', 'split', '\\/'), [['a', 'b', 'c'], ['a/b\\c']]);
    assert.deepEqual(onBothHosts('a/b\\c', 'split', '\\', '/'), [['a', 'b', 'c'], 'error']);
    assert.deepEqual(onBothHosts('/a//b', 'split', [{ char: '/' }], { member: 'RemoveEmptyEntries' }), [
      ['a', 'b'],
      ['a', 'b'],
    ]);
  });

  it('lack the newer overloads on 5.1', () => {
    assert.deepEqual(onBothHosts('aB', 'replace', 'b', '$&', 'OrdinalIgnoreCase'), ['error', 'a$&']);
  });

  it('refuse to remove from the very end on 5.1', () => assert.deepEqual(onBothHosts('ab', 'remove', 2), ['error', 'ab']));

  it('fail outside the string', () => assert.deepEqual(onBothHosts('ab', 'substring', 1, 2), ['error', 'error']));

  it('do not guess what a culture does', () => {
    assert.deepEqual(onBothHosts('Straße', 'endswith', 'sse'), [undefined, undefined]);
    assert.deepEqual(onBothHosts('Straße', 'toupper'), [undefined, undefined]);
  });
});
