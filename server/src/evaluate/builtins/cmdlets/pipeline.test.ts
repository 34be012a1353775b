import assert from 'node:assert/strict';
import { itResolvesOnWindows } from '../../../testing/resolutions';
import { resolveCode } from '../../driver/resolve';

describe('pipeline cmdlets', () => {
  itResolvesOnWindows([
    ['Get-Item $PSScriptRoot\\a.txt | ForEach-Object Name', 'a.txt'],
    ["'a\\b' | ForEach-Object Replace '\\' '/'", 'a/b'],
    [
      "[IO.FileInfo]'C:\\a.txt', [IO.FileInfo]'C:\\b.log' | Where-Object Extension -eq .LOG | ForEach-Object FullName",
      'C:\\b.log',
    ],
    ["'b', 'A', 'b' | Sort-Object -Unique", 'A|b'],
    ["$PSScriptRoot, 'a', 'b' | Select-Object -SkipLast 2", '<script folder>'],
  ]);

  it('do not guess an order that the culture decides', () => {
    assert.notEqual(resolveCode("'a-c', 'ab' | Sort-Object", 'powershell-5.1', {}).status, 'known');
  });
});
