import assert from 'node:assert/strict';
import fc from 'fast-check';
import { literalOfPattern, regexEscape, regexMatch, regexReplace, regexSplit } from './regex';

const meter = { steps: 0 };

describe('.NET patterns', () => {
  it('number named groups after the others', () => {
    assert.equal(regexReplace(meter, 'ab', '(?<n>a)(b)', '$1$2${n}$3', false), 'baa$3');
  });

  it('let $ stand before a final line end', () => assert.equal(regexReplace(meter, 'a.PS1\n', '\\.ps1$', '', true), 'a\n'));

  it('keep captured separators in a split', () => {
    assert.deepEqual(regexSplit(meter, 'a/b\\c', '(/)|\\\\', true), ['a', '/', 'b', 'c']);
    assert.deepEqual(regexSplit(meter, 'a/b/c', '/', true, 2), ['a', 'b/c']);
  });

  it('list only the groups that took part', () => {
    assert.deepEqual(
      regexMatch(meter, 'v1', '(x)?v(?<n>\\d)', true),
      new Map([
        ['0', 'v1'],
        ['n', '1'],
      ]),
    );
    assert.equal(regexMatch(meter, 'v', '\\d', true), null);
  });

  it('fail on paths that are not patterns, and say why', () => {
    assert.match(regexMatch(meter, '', 'C:\\Users', true).error, /\\U is not an escape/);
    assert.match(regexMatch(meter, '', 'C:\\Program Files', true).error, /\\P is not an escape/);
    assert.match(regexMatch(meter, '', '\\', true).error, /ends in a backslash/);
    assert.match(regexMatch(meter, '', '*.txt', true).error, /nothing to repeat/);
  });

  it('give up on endless backtracking, deep recursion and rare constructs', () => {
    assert.equal(regexMatch(meter, 'a'.repeat(60), '^(a+)+b', false), undefined);
    assert.equal(regexMatch(meter, 'ab'.repeat(20_000), '^(ab)*$', false), undefined);
    assert.equal(regexMatch(meter, 'a', `${'('.repeat(900)}a${')'.repeat(900)}`, false), undefined);
    assert.equal(regexMatch(meter, 'a', '[a-z-[b]]', false), undefined);
  });

  it('see the text in an escaped pattern, and none in one with operators', () => {
    fc.assert(
      fc.property(fc.string(), (text) => literalOfPattern(regexEscape(text)) === text),
      { seed: 1 },
    );
    assert.deepEqual(['a.txt', '^a', 'a|b', '(?i)a'].map(literalOfPattern), [undefined, undefined, undefined, undefined]);
  });
});
