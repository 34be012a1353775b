import assert from 'node:assert/strict';
import { isFailure } from '../../paths/outcome';
import { formatNumber, parseFormat } from './format';

describe('format strings', () => {
  it('keep the place of each piece of text', () => {
    assert.deepEqual(parseFormat('{{a\\{1,-3:HH:mm}'), [
      { text: '{', offset: 0 },
      { text: 'a\\', offset: 2 },
      { index: 1, alignment: -3, format: 'HH:mm' },
    ]);
  });

  it('fail on a stray brace', () => assert.deepEqual(['{0', '{name}', '}'].map(parseFormat).map(isFailure), [true, true, true]));

  it('format numbers only where the culture plays no part', () => {
    assert.deepEqual([formatNumber(-7, 'D3'), formatNumber(255, 'X4'), formatNumber(7, '00')], ['-007', '00FF', '07']);
    assert.deepEqual([formatNumber(1.5, undefined), formatNumber(1000, 'N0')], [undefined, undefined]);
  });
});
