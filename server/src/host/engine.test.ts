import assert from 'node:assert/strict';
import fc from 'fast-check';
import { flatMap } from './engine';

describe('the replacement for flatMap', () => {
  it("gives what V8's own gives, and calls its function in the same way", () => {
    function map(this: unknown, item, index, all) {
      return index % 2 === 0 ? item : [item, index, all.length, this];
    }
    fc.assert(
      fc.property(fc.array(fc.jsonValue()), (items) =>
        assert.deepEqual(flatMap.call(items, map, 'self'), items.flatMap(map, 'self')),
      ),
    );
  });

  it('leaves out the items that are added meanwhile', () => {
    const items = [1, 2];
    const results = flatMap.call(items, () => items.push(0));
    assert.deepEqual(results, [3, 4]);
  });
});
