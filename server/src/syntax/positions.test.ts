import assert from 'node:assert/strict';
import { contains, lineEndOf, lineSpan, offsetAt, positionAt, textOf } from './positions';

describe('positions', () => {
  const source = { path: 'untitled:test', text: 'a\r\n😀b\rc\n\nd' };

  it('counts lines for every line end, and columns in UTF-16 units', () => {
    assert.deepEqual(
      [1, 2, 3, 4, 5].map((line) => textOf(lineSpan(source, line))),
      ['a', '😀b', 'c', '', 'd'],
    );
    assert.deepEqual(positionAt(source, 5), { line: 2, column: 3 });
    assert.equal(offsetAt(source, { line: 2, column: 3 }), 5);
    assert.equal(lineEndOf(source), '\r\n');
  });

  it('stays inside the text', () => {
    assert.deepEqual(positionAt(source, 99), { line: 5, column: 2 });
    assert.equal(offsetAt(source, { line: 1, column: 99 }), 1);
    assert.equal(offsetAt(source, { line: 99, column: 1 }), source.text.length);
  });

  it('contains only spans of the same source', () => {
    const whole = { source, start: 0, end: 9 };
    assert.equal(contains(whole, { source, start: 9, end: 9 }), true);
    assert.equal(contains(whole, { source, start: 8, end: 10 }), false);
    assert.equal(contains(whole, { source: { ...source }, start: 1, end: 2 }), false);
  });
});
