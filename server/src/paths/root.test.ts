import assert from 'node:assert/strict';
import { driveOf, formOf } from './root';

describe('formOf', () => {
  for (const [path, onWindows, onUnix = onWindows] of [
    ['', 'empty'],
    ['a\\b:c', 'relative'],
    ['~name', 'relative'],
    ['~\\a', 'home'],
    ['\\a', 'rooted', 'absolute'],
    ['C:a', 'driveRelative', 'drive'],
    ['c:/a', 'absolute', 'drive'],
    ['\\\\srv\\share', 'unc', 'absolute'],
    ['\\\\?\\C:\\a', 'device', 'absolute'],
    ['Env:PATH', 'drive'],
    ['Temp://a', 'drive'],
    ['Microsoft.PowerShell.Core\\FileSystem::C:\\a', 'provider'],
    ['https://example.com/a', 'url'],
  ]) {
    it(`reads '${path}'`, () => assert.deepEqual([formOf(path, 'windows'), formOf(path, 'unix')], [onWindows, onUnix]));
  }
});

describe('driveOf', () => {
  it('gives the name of a drive, and of nothing else', () => {
    assert.deepEqual(['HKLM:\\a', 'C:', 'a/b:c', 'Registry::HKLM'].map(driveOf), ['HKLM', 'C', undefined, undefined]);
  });
});
