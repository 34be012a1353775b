import assert from 'node:assert/strict';
import { keyOf } from './keys';

describe("a name's key", () => {
  it('is the name in lower case, also for names that an object treats specially', () => {
    const names = ['Get-Item', '', '__Proto__', 'Constructor', '7', '007', '-0', '4294967295', 'Größe'];
    assert.deepEqual(names.map(keyOf), ['get-item', '', '__proto__', 'constructor', '7', '007', '-0', '4294967295', 'größe']);
  });
});
