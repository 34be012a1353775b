import assert from 'node:assert/strict';
import { dateShape } from './dates';

describe('dateShape', () => {
  it('shows the slashes and colons that a format brings', () => {
    assert.deepEqual(
      [undefined, 'd', 's'].map((format) => dateShape(format, false)),
      ['12/25/2025 22:41:53', '12/25/2025', '2025-12-25T22:41:53'],
    );
    assert.equal(dateShape('%Y_%T', true), '2025_22:41:53');
  });

  it('leaves quoted and escaped letters alone', () => assert.equal(dateShape("'day'_dd\\h", false), 'day_25h'));
});
