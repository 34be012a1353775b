import assert from 'node:assert/strict';
import { groupBy, joinGroups } from './groups';

describe('joined groups', () => {
  const numbers = Array.from({ length: 900 }, (_, index) => index);
  const byRest = (some) => groupBy(some, (number) => number % 250);
  const parts = [byRest(numbers.slice(0, 100)), byRest([]), byRest(numbers.slice(100))];

  it('answer as one grouping does, however many keys are asked for', () => {
    const joined = joinGroups(parts);
    for (const key of [-1, ...byRest(numbers).keys(), -2]) {
      assert.deepEqual([joined.has(key), joined.get(key)], [key >= 0, byRest(numbers).get(key)]);
    }
  });

  it('list the same groups, and leave the parts as they were', () => {
    assert.deepEqual(new Map(joinGroups(parts)), byRest(numbers));
    assert.deepEqual(parts[0], byRest(numbers.slice(0, 100)));
  });
});
