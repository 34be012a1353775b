import assert from 'node:assert/strict';
import { posix } from 'node:path';
import fc from 'fast-check';
import cases from '../../../test-fixtures/normalize.json';
import { textMadeOf } from '../testing/ask-pwsh';
import { normalizePath } from './normalize';

describe('normalizePath', () => {
  for (const { path, location, normalized } of cases) {
    it(`${path} from ${location}`, () => assert.equal(normalizePath(path, 'windows', location ?? undefined), normalized));
  }

  it('keeps a .. whose start is not known', () => {
    assert.equal(normalizePath('~/a/../../b', 'unix', '/work'), '~/../b');
    assert.equal(normalizePath('C:..\\a\\.', 'windows', 'C:\\work'), 'C:..\\a');
  });

  it('keeps a hive and a device root', () => {
    assert.equal(normalizePath('Registry::HKEY_USERS\\..\\a', 'windows', undefined), 'Registry::HKEY_USERS\\a');
    assert.equal(normalizePath('\\\\?\\C:\\a\\..\\..\\b', 'windows', undefined), '\\\\?\\C:\\b');
  });

  it('never turns a name into a root', () => {
    assert.equal(normalizePath('./~/a', 'unix', undefined), './~/a');
  });

  it('names the same place, and is done in one go', () => {
    const holds = (path: string) => {
      const normalized = normalizePath(path, 'unix', '/a/b');
      assert.equal(posix.resolve('/a/b', normalized), posix.resolve('/a/b', path));
      assert.equal(normalizePath(normalized, 'unix', '/a/b'), normalized);
    };
    fc.assert(fc.property(textMadeOf(['a/', 'b/', 'B', '../', './', '/', '..'], 7), holds), { seed: 1, numRuns: 1000 });
  });
});
