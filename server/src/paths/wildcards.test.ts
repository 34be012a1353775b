import assert from 'node:assert/strict';
import fc from 'fast-check';
import { textMadeOf } from '../testing/ask-pwsh';
import { escapeWildcards, hasWildcards, matchesWildcard } from './wildcards';

describe('wildcards', () => {
  it('take brackets for a set, so a name with brackets does not match itself', () => {
    assert.equal(matchesWildcard('log[1].txt', 'log[1].txt', false), false);
    assert.equal(matchesWildcard('log[0-9]*.TXT', 'log12.txt', false), true);
    assert.equal(matchesWildcard('*.TXT', 'a.txt', true), false);
  });

  it('have no answer for a pattern that PowerShell rejects', () => {
    assert.deepEqual(
      ['a[', '[z-a]'].map((pattern) => matchesWildcard(pattern, 'a', false)),
      [undefined, undefined],
    );
  });

  it('get through many stars', () => {
    assert.equal(matchesWildcard(`${'*a'.repeat(50)}b`, 'a'.repeat(500), false), false);
  });

  it('match an escaped text with itself', () => {
    const holds = (text: string) => !hasWildcards(escapeWildcards(text)) && matchesWildcard(escapeWildcards(text), text, true);
    fc.assert(fc.property(textMadeOf([...'a*?[]`-'], 6), holds), { seed: 1 });
  });
});
